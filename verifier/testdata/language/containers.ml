module Numbers = Set.Make (Int)
module Families = Set.Make (Numbers)
module Nested = Set.Make (Set.Make (Int))
module Rates = Map.Make (Int)

let either_way a b = Families.mem (Numbers.add a (Numbers.singleton b)) (Families.singleton (Numbers.add b (Numbers.singleton a)))
(*@ r = either_way a b
      ensures r *)

let apart a b = Families.mem (Numbers.singleton a) (Families.singleton (Numbers.singleton b))
(*@ r = apart a b
      ensures r (* OPEN postcondition *) *)

let book n taken = Numbers.add n taken
(*@ s = book n taken
      ensures s.Numbers.dom = Set.add n taken.Numbers.dom
      ensures s.Numbers.dom = taken.Numbers.dom (* OPEN postcondition *) *)

let quote n (rates : int Rates.t) = Rates.find n rates
(*@ p = quote n rates
      requires Set.mem n rates.Rates.dom
      ensures p = rates.Rates.view n *)

(* A domain is finite, so it has one element of each class. *)
module Alike = Set.Make (struct type t = int let compare _ _ = 0 end)

let one () = Alike.singleton 1
(*@ s = one ()
      ensures Alike.mem 2 s
      ensures Set.mem 2 s.Alike.dom (* OPEN postcondition *) *)

module Names = Hashtbl.Make (struct type t = string let equal = String.equal let hash = Hashtbl.hash end)
module Words = Hashtbl.Make (String)
module Signs = Hashtbl.Make (struct type t = int let equal a b = (a < 0) = (b < 0) let hash a = if a < 0 then 1 else 0 end)

module Scattered = Hashtbl.Make (struct type t = int let equal _ _ = true let hash (a : int) = a end) (* REFUTED refinement *)

let visit (log : unit Names.t) name = Names.replace log name ()
(*@ visit log name
      modifies log
      ensures Set.mem name log.Names.dom
      ensures log.Names.size = old log.Names.size + 1 (* OPEN postcondition *) *)

let through_another_key () =
  let h = Signs.create 1 in
  Signs.add h 1 (ref 0);
  Signs.find h 2 := 5;
  !(Signs.find h 1)
(*@ r = through_another_key ()
      ensures r = 0 (* OPEN postcondition *) *)

let empty_but_bound h k = Hashtbl.length h = 0 && Hashtbl.mem h k
(*@ r = empty_but_bound h k
      ensures not r *)

let by_code (a : char) b = compare a b
(*@ r = by_code a b
      ensures r < 0 <-> a < b
      ensures r = Char.code a - Char.code b (* REFUTED postcondition *) *)

let earlier (a : int * int) b = a < b
(*@ r = earlier a b
      ensures r <-> fst a < fst b \/ fst a = fst b /\ snd a < snd b
      ensures r -> snd a <= snd b (* REFUTED postcondition *) *)

let words () = ("ab" < "b", "ab" < "a")
(*@ x, y = words ()
      ensures x && not y *)

let[@logic] triple (mark : int) = Array.make 3 mark
let[@logic] row n = Array.make n 0 (* OPEN unexpected-exception *)

let middle mark = (triple mark).(1)
(*@ r = middle mark
      ensures r = mark *)

let halves n l = List.(take n l, drop n l)
(*@ a, b = halves n l
      requires 0 <= n
      ensures a @ b = l
      ensures List.length a = n (* REFUTED postcondition *) *)

(* A set holds its elements, also where the functor that makes it is not seen. *)
module Of_any_set (Cells : Set.S with type elt = int ref) = struct
  let moved () =
    let cell = ref 0 in
    let cells = Cells.singleton cell in
    cell := 1; (* ERROR "a key or an element" *)
    Cells.mem (ref 0) cells
end

module Of_any_map (Cells : Map.S with type key = int ref) = struct
  let moved () =
    let cell = ref 0 in
    let cells = Cells.singleton cell 0 in
    cell := 1; (* ERROR "a key or an element" *)
    Cells.mem (ref 0) cells
end
