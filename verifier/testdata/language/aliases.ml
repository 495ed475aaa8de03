type buffer = { mutable data : int array; mutable used : int }
type pair = { left : int ref; right : int ref }

let row_of_matrix m =
  let row = m.(0) in
  row.(0) <- 7;
  m.(0).(0)
(*@ r = row_of_matrix m
      requires Array.length m > 0 && Array.length m.(0) > 0
      ensures r = 7
      ensures r = old m.(0).(0) (* REFUTED postcondition *) *)

let two_rows m i j =
  let a = m.(i) and b = m.(j) in
  a.(0) <- 1;
  b.(0) <- 2;
  a.(0)
(*@ r = two_rows m i j
      requires 0 <= i < Array.length m && 0 <= j < Array.length m
      requires forall k. 0 <= k < Array.length m -> Array.length m.(k) > 0
      ensures i <> j -> r = 1
      ensures r = 1 (* REFUTED postcondition *) *)

let old_slot b =
  let before = b.data in
  b.data <- Array.make 1 5;
  before.(0) <- 9;
  b.data.(0)
(*@ r = old_slot b
      requires Array.length b.data > 0
      ensures r = 5 *)

let stored_then_written b =
  let fresh = Array.make 1 0 in
  b.data <- fresh;
  fresh.(0) <- 3;
  b.data.(0)
(*@ r = stored_then_written b
      ensures r = 3
      ensures r = 0 (* REFUTED postcondition *) *)

let same_ref_twice () =
  let r = ref 0 in
  let p = { left = r; right = r } in
  p.left := 1;
  !(p.right)
(*@ v = same_ref_twice ()
      ensures v = 1
      ensures v = 0 (* REFUTED postcondition *) *)

let set_pair p = p.left := 1; p.right := 2
(*@ set_pair p
      ensures !(p.left) = 1 *)

let pair_with_itself () =
  let r = ref 0 in
  set_pair { left = r; right = r } (* ERROR "by another path" *)

let make_pair () = let r = ref 0 in { left = r; right = r }
let from_callee () = set_pair (make_pair ()) (* ERROR "by another path" *)

let either c =
  let a = ref 0 and b = ref 0 in
  let chosen = if c then a else b in
  chosen := 1;
  assert (!chosen = 1);
  assert (!a = 0) (* REFUTED assertion *)

let either_only_read c (a : int array) b = Array.length (if c then a else b)
(*@ n = either_only_read c a b
      ensures n = if c then Array.length a else Array.length b *)

let keep b a = b.data <- a

let kept_by_callee b =
  let a = Array.make 1 0 in
  keep b a;
  a.(0) <- 1;
  assert (b.data = [| 0 |]) (* REFUTED assertion *)

let take b =
  let a = b.data in
  b.data <- [||];
  a

let taken_twice b =
  let mine = b.data in
  let theirs = take b in
  if Array.length theirs > 0 && Array.length mine > 0 then begin
    mine.(0) <- 0;
    theirs.(0) <- 1;
    assert (mine.(0) = 0) (* REFUTED assertion *)
  end

let in_a_list () =
  let r = ref 0 in
  let l = [ r ] in
  (match l with x :: _ -> x := 1 | [] -> ());
  assert (!r = 1);
  assert (!r = 0) (* REFUTED assertion *)

let in_an_option () =
  let r = ref 0 in
  (match Some r with Some x -> x := 1 | None -> ());
  !r
(*@ v = in_an_option ()
      ensures v = 1 *)

let in_a_stack () =
  let r = ref 0 and s = Stack.create () in
  Stack.push r s;
  Stack.top s := 1;
  assert (!(Stack.top s) = 1);
  assert (!r = 0) (* REFUTED assertion *)

exception Carry of int ref

let in_an_exception r = try raise (Carry r) with Carry x -> x := 1 (* ERROR "would carry mutable data" *)

let in_a_closure (r : int ref) = Some (fun () -> r) (* ERROR "not its own" *)

let from_a_callback () =
  let r = ref 0 in
  List.hd (List.map (fun _ -> r) [ 1 ]) := 1;
  assert (!r = 0) (* REFUTED assertion *)

let filled_in_a_loop () =
  let m = [| ref 0; ref 0 |] and cell = ref 0 in
  for i = 0 to 1 do
    m.(i) <- cell
  done;
  let before = !(m.(1)) in
  m.(0) := before + 1;
  assert (!(m.(1)) = before) (* REFUTED assertion *)

let fresh_rows n =
  let m = Array.init n (fun _ -> Array.make n 0) in
  m.(0).(0) <- 1;
  m.(1).(0)
(*@ r = fresh_rows n
      requires n >= 2
      ensures r = 0 *)

let shared_rows () =
  let row = Array.make 1 0 in
  let m = Array.init 2 (fun _ -> row) in
  m.(0).(0) <- 1;
  assert (m.(1).(0) = 0) (* REFUTED assertion *)

let shallow_copy () =
  let m = [| [| 0 |] |] in
  let c = Array.copy m in
  c.(0).(0) <- 1;
  assert (m.(0).(0) = 0) (* REFUTED assertion *)

let record_copy b =
  let c = { b with used = 0 } in
  c.data.(0) <- 4;
  c.used <- 1;
  (b.data.(0), b.used)
(*@ d, u = record_copy b
      requires Array.length b.data > 0
      ensures d = 4 && u = old b.used *)

type screens = { mutable front : int array; mutable back : int array }

let flip s =
  let shown = s.front in
  s.front <- s.back;
  s.back <- shown
(*@ flip s
      ensures s.front = old s.back && s.back = old s.front *)

let flip_then_draw s =
  flip s;
  s.front.(0) <- 1;
  s.back.(0)
(*@ r = flip_then_draw s
      requires Array.length s.front > 0 && Array.length s.back > 0
      ensures r = old s.front.(0) *)

let shift a = Array.blit a 0 a 1 (Array.length a - 1)
(*@ shift a
      requires Array.length a > 1
      ensures a.(1) = old a.(0) *)

let renamed_in_a_loop n =
  let total = ref 0 in
  let same = total in
  for _ = 1 to n do incr same done;
  !total
(*@ r = renamed_in_a_loop n
      ensures r = 0 (* REFUTED postcondition *) *)

let aliased_by_a_later_iteration n =
  let a = ref 0 in
  let current = ref (ref 0) in
  for _ = 1 to n do
    !current := 5;
    current := a
  done;
  assert (!a = 0) (* REFUTED assertion *)

type node = { mutable next : node option; marks : int array }

let tie n = n.next <- Some n (* ERROR "hold itself" *)

(* Data that a callee takes out of its argument may still have a name here. *)

let renew (r : int ref ref) = r := ref 1
(*@ renew r ensures !(!r) = 1 *)

let kept_apart () =
  let x = ref 5 in
  renew (ref x);
  assert (!x = 5)

let write_and_renew (r : int ref ref) = !r := 0; r := ref 1
(*@ write_and_renew r ensures !(!r) = 1 *)

let only_the_holder () =
  let r = ref (ref 5) in
  write_and_renew r;
  assert (!(!r) = 1)

let not_the_new_cell () =
  let x = ref 5 in
  write_and_renew (ref x);
  assert (!x = 1) (* REFUTED assertion *)

let take (r : int ref ref) = let old = !r in r := ref 0; old
let writes_what_it_took r = take r := 2

let taken_and_written () =
  let x = ref 5 in
  writes_what_it_took (ref x);
  assert (!x = 5) (* REFUTED assertion *)

let drawn_on_the_back () =
  let back = [| 0 |] in
  ignore (flip_then_draw { front = [| 0 |]; back });
  assert (back.(0) = 0) (* REFUTED assertion *)

let hides_the_write (r : int ref list ref) =
  if !r <> [] then List.hd !r := 2;
  r := []

let sees_the_write () =
  let x = ref 5 in
  hides_the_write (ref [ x ]);
  assert (!x = 5) (* REFUTED assertion *)

type 'a source = { get : unit -> 'a }

let constantly x = { get = (fun () -> x) }
let in_a_closure () = constantly (ref 0) (* ERROR "inside a function" *)

(* Two arguments may be different parts of data that has two names. *)

type two = { left : int ref; right : int ref }

let set_both a b = a := 1; b := 2
(*@ set_both a b ensures !a = 1 && !b = 2 *)

let by_two_names () =
  let p = { left = ref 0; right = ref 0 } in
  let holder = ref p in
  set_both p.left !holder.right;
  assert (!(!holder.left) = 1 && !(p.right) = 2);
  assert (!(p.left) = 0) (* REFUTED assertion *)

type chain = End | Link of chain ref

let extended () = let r = ref End in r := Link (ref End); !r
let knot () = let r = ref End in r := Link r; !r (* ERROR "hold itself" *)

type nest = Nest of nest Queue.t

let swallowed () = let q = Queue.create () in Queue.push (Nest q) q (* ERROR "same mutable data twice" *)

(* Tests give up on data that is cyclic, or huge as a tree. *)

let tied () = let r = ref End in r := Link r; !r (* ERROR "hold itself" *)
(*@ c = tied () ensures true *)

let compares_cycles () = assert (tied () = tied ()) (* OPEN assertion *)

type shape = Leaf | Fork of shape * shape

let rec full n = if n <= 0 then Leaf else let s = full (n - 1) in Fork (s, s)
(*@ s = full n variant n *)

let huge () = let s = full 60 in assert (s = Leaf) (* OPEN assertion *)
