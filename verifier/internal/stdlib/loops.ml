(* What a call of an iterator means where its function has effects or an
   invariant. The text is inlined at the call, and goes by the same rules as a
   user's.

   A driver is given the number of elements, a way to get each, their sequence
   as it now is, the function as [f index accumulator element], and the first
   accumulator. *)

(* The invariant of the one loop stands for the user's, about the elements
   [over] and the accumulator or the output so far. *)
(*@ predicate walks (over: 'a sequence) (state: 'b) *)

(*@ function from_start (a: 'a array) : 'a sequence = Array.to_seq a *)
(*@ function from_end (a: 'a array) : 'a sequence = Sequence.rev (Array.to_seq a) *)
(*@ function so_far (l: 'a list) : 'a sequence = Sequence.of_list l *)
(*@ function size (l: 'a list) : integer = Sequence.length (Sequence.of_list l) *)

external count : 'a sequence -> int = ""
(*@ n = count s
      ensures n = Sequence.length s *)

(* No memory bounds the number of visits that a user's iterator makes. *)
external visits : 'a sequence -> int = "" [@@overflows]
(*@ n = visits s
      ensures n = Sequence.length s *)

external item : 'a sequence -> int -> 'a = "" [@@once]
(*@ x = item s i
      ensures x = Sequence.get s i *)

external of_list : 'a list -> 'a sequence = "" [@@once]
(*@ s = of_list l
      ensures s = Sequence.of_list l *)

external of_list_backward : 'a list -> 'a sequence = "" [@@once]
(*@ s = of_list_backward l
      ensures s = Sequence.rev (Sequence.of_list l) *)

external of_string : string -> char sequence = ""
(*@ s = of_string text
      ensures s = Sequence.init (String.length text) (fun i -> String.get text i) *)

external of_string_backward : string -> char sequence = ""
(*@ s = of_string_backward text
      ensures s = Sequence.init (String.length text) (fun i -> String.get text (String.length text - 1 - i)) *)

external same_length : 'a list -> 'b list -> unit = ""
(*@ same_length a b
      requires List.length a = List.length b *)

external below : int -> int sequence = ""
(*@ s = below n
      checks  n >= 0
      ensures s = Sequence.init n (fun i -> i) *)

external push : 'a list -> 'a -> 'a list = "" [@@once]
(*@ r = push l x
      ensures r = l @ (x :: [])
      ensures List.length r = List.length l + 1
      ensures Sequence.of_list r = Sequence.snoc (Sequence.of_list l) x *)

external letters : char list -> string = "" [@@overflows]
(*@ s = letters l
      ensures String.length s = List.length l
      ensures forall i [String.get s i]. 0 <= i < List.length l -> String.get s i = List.nth l i *)

let walk n get (over : unit -> 'a sequence) (state : unit -> 'b) (holds : int -> bool) step =
  for index = 0 to n - 1 do
    (*@ invariant walks (over ()) (state ())
        invariant holds index *)
    step index (get index)
  done

(* Where the elements come from. An array is read as the loop goes. *)

let listed s driver = driver (count s) (fun i -> item s i) (fun () -> s)
let recorded s driver = driver (visits s) (fun i -> item s i) (fun () -> s)
let members l driver = listed (of_list l) driver
let reversed l driver = listed (of_list_backward l) driver
let characters text driver = listed (of_string text) driver
let characters_backward text driver = listed (of_string_backward text) driver
let pairs (a, b) driver = same_length a b; members (List.combine a b) driver
let indices n driver = listed (below n) driver
let forward a driver = driver (Array.length a) (fun i -> a.(i)) (fun () -> from_start a)
let backward a driver = driver (Array.length a) (fun i -> a.(Array.length a - 1 - i)) (fun () -> from_end a)

(* The drivers. *)

let iter n get over f () = walk n get over (fun () -> ()) (fun _ -> true) (fun i x -> f i () x)

let fold n get over f first =
  let accumulator = ref first in
  walk n get over (fun () -> !accumulator) (fun _ -> true) (fun i x -> accumulator := f i !accumulator x);
  !accumulator

let exists n get over f () =
  let exception Stop in
  try iter n get over (fun i () x -> if f i () x then raise Stop) (); false with Stop -> true

let for_all n get over f () = not (exists n get over (fun i () x -> not (f i () x)) ())

let find_opt (type a) n (get : int -> a) over f () =
  let exception Stop of int in
  try iter n get over (fun i () x -> if f i () x then raise (Stop i)) (); None with Stop i -> Some (get i)

let find n get over f () = match find_opt n get over f () with Some x -> x | None -> raise Not_found

let find_map n get over f () =
  let exception Stop in
  let found = ref None in
  let step i () x = match f i () x with Some y -> found := Some y; raise Stop | None -> () in
  try iter n get over step (); None with Stop -> !found

(* The function may have written over the element that it accepts. *)
let find_as_read n get over f () = find_map n get over (fun i () x -> if f i () x then Some x else None) ()

let gather n get over fits step =
  let out = ref [] in
  walk n get over (fun () -> so_far !out) (fun i -> fits (size !out) i) (fun i x -> step out i x);
  !out

let map n get over f () =
  gather n get over (fun made i -> made = i) (fun out i x -> let y = f i () x in out := push !out y)

let rev_map n get over f () = List.rev (map n get over f ())

(* The room is taken first, since the function may never let the loop end. *)
let map_array n get over f () = ignore (Array.make n ()); Array.of_list (map n get over f ())
let map_string n get over f () = ignore (String.make n ' '); letters (map n get over f ())

let filter n get over f () =
  gather n get over (fun made i -> made <= i) (fun out i x -> if f i () x then out := push !out x)

let filter_map n get over f () =
  gather n get over (fun made i -> made <= i) (fun out i x ->
    match f i () x with Some y -> out := push !out y | None -> ())

let concat_map n get over f () =
  gather n get over (fun _ _ -> true) (fun out i x -> let ys = f i () x in out := !out @ ys)

let partition n get over f () =
  let others = ref [] in
  let chosen =
    gather n get over (fun made i -> made + size !others = i) (fun out i x ->
      if f i () x then out := push !out x else others := push !others x)
  in
  (chosen, !others)

(* An option or a result needs no loop. These take the arguments as they are. *)

let option_iter f o = match o with Some x -> f x | None -> ()
let option_map f o = match o with Some x -> Some (f x) | None -> None
let option_bind o f = match o with Some x -> f x | None -> None
let option_fold none some o = match o with Some x -> some x | None -> none
let result_iter f r = match r with Ok x -> f x | Error _ -> ()
let result_iter_error f r = match r with Ok _ -> () | Error e -> f e
let result_map f r = match r with Ok x -> Ok (f x) | Error e -> Error e
let result_map_error f r = match r with Ok x -> Ok x | Error e -> Error (f e)
let result_bind r f = match r with Ok x -> f x | Error e -> Error e

(* A user's iterator is proved as a function that returns the elements which it
   visits. Its own function only records them, and may return anything. *)

external nothing : unit -> 'a sequence = "" [@@once]
(*@ s = nothing ()
      ensures s = Sequence.empty *)

external snoc : 'a sequence -> 'a -> 'a sequence = "" [@@once]
(*@ r = snoc s x
      ensures r = Sequence.snoc s x *)

external append : 'a sequence -> 'a sequence -> 'a sequence = "" [@@once]
(*@ r = append a b
      ensures r = Sequence.append a b *)

external prefix : 'a sequence -> 'a sequence = "" [@@once] [@@nondeterministic]
(*@ p = prefix s
      ensures Sequence.length p <= Sequence.length s
      ensures forall i [Sequence.get p i]. 0 <= i < Sequence.length p -> Sequence.get p i = Sequence.get s i *)

external another : 'a -> 'a = "" [@@once] [@@nondeterministic]
(*@ r = another x *)

external threads : 'a -> 'a -> unit = ""
(*@ threads given latest
      requires given = latest *)
