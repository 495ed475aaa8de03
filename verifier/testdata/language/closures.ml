let double x = 2 * x
(*@ r = double x
      ensures r = 2 * x *)

let doubled l = List.map double l
(*@ r = doubled l
      ensures List.length r = List.length l
      ensures forall i. 0 <= i < List.length l -> List.nth r i = 2 * List.nth l i
      ensures r = l (* REFUTED postcondition *) *)

let add a b = a + b
(*@ r = add a b
      ensures r = a + b *)

let plus_three = add 3
let six () = plus_three 3
(*@ r = six ()
      ensures r = 6 *)

let total l = List.fold_left ( + ) 0 l
(*@ r = total l
      ensures r = List.fold_left (fun a b -> a + b) 0 l *)

let positives l = List.filter (fun x -> x > 0) l
(*@ r = positives l
      ensures forall x. List.mem x r -> x > 0 && List.mem x l *)

let halve x = 10 / x
(*@ r = halve x
      requires x > 0 *)

let with_precondition = Some halve (* ERROR "has a precondition" *)
let for_all_arguments l = List.map (fun x -> 10 / x) l (* REFUTED division *)
let raising (l : int list list) = Some (List.hd : int list -> int) (* ERROR "may raise" *)
let writing l = let n = ref 0 in List.sort (fun x y -> incr n; x - y) l (* ERROR "writes to n" *)
let dice l = List.sort (fun _ _ -> Random.int 6) l (* ERROR "different results" *)
let counter () = let n = ref 0 in Some (fun () -> !n) (* ERROR "reads the mutable n" *)

let with_a_loop l =
  List.map (fun n -> let s = ref 0 in for i = 1 to n do (*@ invariant !s >= 0 *) s := !s + i done; !s) l
(*@ r = with_a_loop l
      ensures forall y. List.mem y r -> y >= 0
      ensures forall y. List.mem y r -> y = 0 (* REFUTED postcondition *) *)

let successors a = Array.init (Array.length a) (fun i -> a.(i) + 1)
(*@ b = successors a
      ensures forall i. 0 <= i < Array.length a -> b.(i) = a.(i) + 1 *)

let past_the_end a = Array.init (Array.length a) (fun i -> a.(i + 1)) (* REFUTED bounds *)

let local_higher_order () =
  let n = ref 0 in
  let twice f = f (); f () in
  twice (fun () -> incr n);
  !n
(*@ r = local_higher_order ()
      ensures r = 2 *)

let polymorphic () =
  let id x = x in
  if id true then id 1 else 0
(*@ r = polymorphic ()
      ensures r = 1 *)

let search a x =
  let rec from i = if i >= Array.length a then false else a.(i) = x || from (i + 1)
  (*@ b = from i
        requires 0 <= i <= Array.length a
        variant Array.length a - i
        ensures b <-> exists j. i <= j < Array.length a && a.(j) = x *)
  in
  from 0
(*@ b = search a x
      ensures b <-> exists j. 0 <= j < Array.length a && a.(j) = x *)

let knows_what_never_changes a =
  let first () = a.(0)
  (*@ r = first ()
        ensures r > 0 *)
  in
  first ()
(*@ r = knows_what_never_changes a
      requires Array.length a > 0 && a.(0) > 0
      ensures r > 0 *)

let forgets_what_does () =
  let x = ref 1 in
  let get () = !x
  (*@ r = get ()
        ensures r = 1 (* REFUTED postcondition *) *)
  in
  x := 2;
  get ()

let changed_between_calls n =
  let x = ref 1 in
  let get () = !x
  (*@ r = get ()
        ensures r = 1 (* REFUTED postcondition *) *)
  in
  for _ = 1 to n do ignore (get ()); incr x done

let accumulates l =
  let n = ref 0 in
  let rec go = function [] -> () | _ :: r -> incr n; go r
  (*@ go l
        ensures !n = old !n + List.length l *)
  in
  go l;
  !n
(*@ r = accumulates l
      ensures r = List.length l *)

let compose f g x = f (g x)
(*@ r = compose f g x
      ensures r = f (g x) *)

let quadruple x = compose double double x
(*@ r = quadruple x
      ensures r = 4 * x *)

let rec through_a_closure (n : int) : int = compose (fun x -> x) (fun _ -> through_a_closure n) 0 (* OPEN termination *)

type knot = Knot of (knot -> int)

let untie (Knot f as k) = f k (* ERROR "recurs through a function" *)

let equal x y = x = y
let on_functions () = equal double double (* ERROR "comparing functions" *)
let on_floats () = List.mem 1.0 [ 2.0 ] (* ERROR "comparing floats" *)

let tests = Some (fun x -> x = x)
let test_integer () = match tests with Some f -> assert (f 1) | None -> ()
let test_float () = match tests with Some f -> assert (f (0. /. 0.)) | None -> () (* ERROR "comparing floats" *)

(* A function that has some of its arguments goes on reading them. *)

let whole (g : int ref -> int -> int) r = g r 0
let halfway (g : int ref -> int -> int) r = g r (* ERROR "inside a function" *)
let readers (l : int ref list) = List.map (fun r (_ : int) -> !r) l (* ERROR "inside a function" *)
let adders (l : int list) = List.map (fun a b -> a + b) l
let total (l : int ref list) = List.fold_right (fun r sum -> !r + sum) l 0

let compare_later x y = Some (fun () -> x = y)
let compares_integers () = compare_later 1 2
let compares_cells () = compare_later (ref 1) (ref 2) (* ERROR "inside a function" *)

let kept = ref (fun (_ : int) -> 0)
let keep_halfway g x = kept := g x
let keeps_a_cell () = keep_halfway (fun r _ -> !r) (ref 0) (* ERROR "inside a function" *)
