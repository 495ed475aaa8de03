(* Guessed annotations count only once they are proved, so each has a wrong twin. *)

let upto n = let i = ref 0 in while !i < n do incr i done; !i
(*@ r = upto n
      requires n >= 0
      ensures r = n *)

let overshoots n = let i = ref 0 in while !i <= n do incr i done; !i
(*@ r = overshoots n
      requires n >= 0
      ensures r = n (* REFUTED postcondition *) *)

let stuck n = let i = ref 0 in while !i < n do decr i done (* OPEN termination *)

let fill (a : int array) v = for i = 0 to Array.length a - 1 do a.(i) <- v done
(*@ fill a v
      ensures forall k. 0 <= k < Array.length a -> a.(k) = v *)

let misses_one (a : int array) v = for i = 1 to Array.length a - 1 do a.(i) <- v done
(*@ misses_one a v
      ensures forall k. 0 <= k < Array.length a -> a.(k) = v (* REFUTED postcondition *) *)

let zeroes (a : int array) =
  let i = ref 0 in
  while !i < Array.length a do
    (*@ invariant forall k. 0 <= k < !i -> a.(k) = 0
        variant Array.length a - !i *)
    a.(!i) <- 0;
    incr i
  done

let count l = let n = ref 0 in List.iter (fun _ -> incr n) l; !n
(*@ r = count l
      ensures r = List.length l *)

let skips l = let n = ref 0 in List.iter (fun x -> if x > 0 then incr n) l; !n
(*@ r = skips l
      ensures 0 <= r <= List.length l
      ensures r = List.length l (* REFUTED postcondition *) *)

let top l = List.fold_left (fun best x -> max best x) 0 l
(*@ r = top l
      ensures forall x. List.mem x l -> x <= r *)

(* A guess that makes a loop of the call does not hide what its function raises. *)
let[@logic] strict l = List.fold_left (fun n x -> if x < 0 then raise Exit else n + 1) 0 l (* OPEN unexpected-exception *)

let rec between lo hi = if lo >= hi then [] else lo :: between (lo + 1) hi
let rec away lo hi = if lo >= hi then [] else lo :: away (lo - 1) hi (* OPEN termination *)

(*@ function rec triangle (n: integer) : integer = if n <= 0 then 0 else n + triangle (n - 1) *)

let sum n = let s = ref 0 in for i = 1 to n do s := !s + i done; !s
(*@ r = sum n
      requires n >= 0
      ensures r = triangle n *)

(* A function without a contract is seen through. *)
let double x = x + x
let bump r = r := double !r + 1

let odd r = bump r
(*@ odd r
      ensures !r = 2 * old !r + 1 *)

let even r = bump r
(*@ even r
      ensures !r = 2 * old !r (* REFUTED postcondition *) *)

(* An assertion is a goal, and then a hypothesis. *)
let claims (r : int ref) =
  incr r;
  (*@ assert !r = old !r + 1 *)
  incr r;
  (*@ assert !r = old !r + 1 (* REFUTED assertion *) *)
  ()

(*@ function hidden (n: integer) : integer *)
(*@ predicate never (n: integer) *)
(*@ axiom dormant: forall n [never n]. hidden n > n *)

let wakes n = (*@ use: dormant (n + 1) *) n
(*@ r = wakes n
      ensures hidden (n + 1) > r *)

let misuses (b : bool) = (*@ use: dormant b (* ERROR "does not have the type" *) *) ()
let unknown () = (*@ use: missing 1 (* ERROR "No lemma or axiom" *) *) ()

(* OCaml sees neither kind of claim, so they leave the value of a sequence as it is. *)
let trailing (r : int ref) = incr r; !r; (*@ assert !r = old !r + 1 *)
(*@ n = trailing r
      ensures n = !r *)

let kept x = (x; (*@ assert true *))
let confused () = assert (kept 1 = kept 2) (* REFUTED assertion *)
let own_unit () : unit = 1; ((*@ assert true *))

let skipped (r : int ref) = ((*@ assert true *) (&&)) false (incr r; true) (* ERROR "beside a function" *)
let delayed (r : int ref) ?(x = (incr r; 1)) () = (*@ assert true *) fun () -> x (* ERROR "beside a function" *)
let staged (n : int) = (*@ assert n = n *) (); fun m -> n + m
