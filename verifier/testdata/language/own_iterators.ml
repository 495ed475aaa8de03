(* Iterators with an iters or folds contract, and their wrong twins. *)

type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

(*@ function rec elements (t: 'a tree) : 'a sequence =
      match t with Leaf -> Sequence.empty | Node (l, x, r) -> Sequence.snoc (elements l) x ++ elements r *)

(*@ predicate starts (v s: 'a sequence) =
      Sequence.length v <= Sequence.length s && forall k. 0 <= k < Sequence.length v -> v[k] = s[k] *)

let rec iter f t = match t with Leaf -> () | Node (l, x, r) -> iter f l; f x; iter f r
(*@ iter f t
      iters ~permitted:(fun v -> starts v (elements collection))
            ~complete:(fun v -> v = elements collection)
      with structure = ('a tree), elt = 'a *)

let rec fold f acc t = match t with Leaf -> acc | Node (l, x, r) -> fold f (f (fold f acc l) x) r
(*@ r = fold f acc t
      folds ~permitted:(fun v -> starts v (elements collection))
            ~complete:(fun v -> v = elements collection)
      with structure = ('a tree), elt = 'a, accumulator = acc *)

let size t = fold (fun n _ -> (*@ with seen invariant n = Sequence.length seen *) n + 1) 0 t
(*@ r = size t
      ensures r = Sequence.length (elements t) *)

let top t =
  let best = ref 0 in
  iter (fun x -> best := max !best x) t
  (*@ iters ~inv:(fun v -> forall k. 0 <= k < Sequence.length v -> v[k] <= !best) ~collection:t
            ~convergence:(fun c v -> Sequence.length (elements c) - Sequence.length v) *);
  !best
(*@ r = top t
      ensures forall x. Sequence.mem (elements t) x -> x <= r
      ensures r = 0 (* REFUTED postcondition *) *)

let rec skips f t = match t with Leaf -> () | Node (l, x, _) -> skips f l; f x
(*@ skips f t
      iters ~complete:(fun v -> v = elements t) (* REFUTED postcondition *) *)

let backward f (x, y) = f y; f x
(*@ backward f p
      iters ~permitted:(fun v -> Sequence.length v > 0 -> v[0] = fst p (* REFUTED postcondition *)) *)

let drops f acc (x : int) = ignore (f acc x); acc (* OPEN precondition *)
(*@ r = drops f acc x
      folds ~complete:(fun v -> true) with accumulator = acc *)

(* A test does not take for granted what a fold does with its accumulator. Both claims are true. *)
let dropped () = drops (fun n _ -> (*@ invariant true *) n + 1) 0 5
(*@ r = dropped ()
      ensures r = 0 (* OPEN postcondition *) *)

let while_zero f acc = let next = f acc 1 in if next = 0 then f next 2 else next
(*@ r = while_zero f acc
      folds ~complete:(fun v -> true) with accumulator = acc *)

let once () = while_zero (fun n (_ : int) -> (*@ invariant true *) n + 1) 0
(*@ r = once ()
      ensures r = 1 (* OPEN postcondition *) *)

let range f n =
  for i = 0 to n - 1 do
    (*@ invariant Sequence.length visited = i && forall k. 0 <= k < i -> visited[k] = k *)
    f i
  done
(*@ range f n
      requires n >= 0
      iters ~permitted:(fun v -> forall k. 0 <= k < Sequence.length v -> v[k] = k)
            ~complete:(fun v -> Sequence.length v = n) *)

let clear (a : int array) = range (fun i -> (*@ with seen invariant forall k. 0 <= k < Sequence.length seen -> a.(k) = 0 *) a.(i) <- 0) (Array.length a)
(*@ clear a
      ensures forall k. 0 <= k < Array.length a -> a.(k) = 0 *)

let each f (a : int array) = Array.iter (fun x -> (*@ with seen invariant visited = seen *) f x) a
(*@ each f a
      iters ~complete:(fun v -> v = Array.to_seq a) *)

let disturbs a = each (fun _ -> Array.fill a 0 0 0) a (* ERROR "collection that is being walked" *)

let swallows f (x : int) = try f x with Exit -> () (* ERROR "under a handler" *)
(*@ swallows f x
      iters ~complete:(fun v -> true) *)

let limit = ref 0

let peeks f (x : int) = if !limit > 0 then f x (* ERROR "mutable global" *)
(*@ peeks f x
      iters ~complete:(fun v -> true) *)

let writes f r = f 0; incr r (* ERROR "does not list under modifies" *)
(*@ writes f r
      iters ~complete:(fun v -> true) *)

let keeps f (x : int) = ignore [ f ]; f x (* ERROR "passing or storing a function" *)
(*@ keeps f x
      iters ~complete:(fun v -> true) *)

module Sealed : sig
  val both : (int -> unit) -> int -> unit
  (*@ both f x
        iters ~complete:(fun v -> Sequence.length v = 2) *)
end = struct
  let both f x = f x; f (x + 1)
end

let two () = let n = ref 0 in Sealed.both (fun _ -> (*@ with seen invariant !n = Sequence.length seen *) incr n) 5; !n
(*@ r = two ()
      ensures r = 2 *)

let quietly f x = try f x with Exit -> () (* ERROR "under a handler" *)

let swallows_elsewhere f (x : int) = quietly f x
(*@ swallows_elsewhere f x
      iters ~complete:(fun v -> true) *)

let asks f (x : int) = f x
(*@ asks f x (* ERROR "cannot mention f" *)
      requires f x = ()
      iters ~complete:(fun v -> true) *)

(* It makes no visit, yet runs a function that acts on its first argument. *)
let begins (f : int -> int -> unit) (x : int) = let _rest = f x in ()
(*@ begins f x
      iters ~complete:(fun v -> Sequence.length v = 0) *)

let waits () = begins (fun _ -> function _ -> assert false) 1

let hurries () = begins (fun _ -> assert false) 1 (* ERROR "before it has all its arguments" *)

let hurries_after () =
  begins (fun _ -> assert false) 1 (*@ iters ~inv:(fun v -> true) *) (* ERROR "before it has all its arguments" *)

let hurries_by_name n =
  let step (_ : int) = incr n; fun (_ : int) -> () in
  begins step 1 (*@ iters ~inv:(fun v -> true) *) (* ERROR "before it has all its arguments" *)

(* An equal accumulator need not be the same one. *)
let swaps (f : 'b -> int -> 'b) (acc : 'b) (other : 'b) = other
(*@ r = swaps f acc other (* ERROR "type variable in common" *)
      requires acc = other
      folds ~complete:(fun v -> true) with accumulator = acc *)

let settles f acc (x : int) = let r = f acc x in if r = acc then acc else r (* ERROR "may not compare accumulators" *)
(*@ r = settles f acc x
      folds ~complete:(fun v -> true) with accumulator = acc *)

let first (f : int list -> int -> int list) acc l = match l with [] -> acc | x :: _ -> f acc x
(*@ r = first f acc l
      folds ~complete:(fun v -> Sequence.length v <= 1) with accumulator = acc *)

let over_list f acc l = List.fold_left f acc l
(*@ r = over_list f acc l
      folds ~complete:(fun v -> v = Sequence.of_list l) with accumulator = acc *)

let over_tail f (l : int list) = List.iter f (0 :: l)
(*@ over_tail f l
      iters ~complete:(fun v -> Sequence.length v = List.length l (* REFUTED postcondition *)) *)
