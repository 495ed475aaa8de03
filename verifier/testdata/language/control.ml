exception Stop of int

let both_may_raise a b = List.hd a + List.hd b
(*@ r = both_may_raise a b
      raises Failure _ -> a = [] || b = [] *)

let guard_in_the_other_operand a =
  (if Array.length a = 0 then raise Exit else 0) + a.(0) (* OPEN bounds *)

let rethrown x = try (if x > 0 then raise (Stop x)); 0 with Exit -> 1 | e -> raise e
(*@ r = rethrown x
      raises Stop n -> n = x && n > 0
      ensures r = 0 *)

let by_argument x = try raise (Stop x) with Stop 0 -> 0 | Stop n when n > 0 -> 1
(*@ r = by_argument x
      raises Stop n -> n < 0
      raises Stop n -> n < -1 (* REFUTED exceptional-postcondition *)
      ensures x >= 0 *)

let inferred x = if x < 0 then failwith "negative" else x
let sees_inferred x = inferred x (* REFUTED unexpected-exception *)
(*@ r = sees_inferred x *)

let escapes () = let exception Local in raise Local (* OPEN unexpected-exception *)

let forgets_to_check n = n
(*@ r = forgets_to_check n
      checks n > 0 (* REFUTED postcondition *) *)

let negative_size n = Array.make n 0 (* REFUTED unexpected-exception *)
(*@ a = negative_size n *)

let rec spin () : unit = spin ()
(*@ spin ()
      diverges *)

let calls_spin () = spin () (* OPEN termination *)
let no_variant n = while !n > 1 do n := if !n mod 2 = 0 then !n / 2 else 3 * !n + 1 done (* OPEN termination *)

let not_decreasing n =
  while !n > 0 do
    (*@ variant !n (* REFUTED termination *) *)
    n := !n * 1
  done

let rec ackermann m n =
  if m = 0 then n + 1 else if n = 0 then ackermann (m - 1) 1 else ackermann (m - 1) (ackermann m (n - 1))
(*@ r = ackermann m n
      requires m >= 0 && n >= 0
      variant m, n
      ensures r > 0 *)

let rec interleave a b = match a with [] -> b | x :: r -> x :: interleave b r
let rec zip a b = match (a, b) with x :: r, y :: s -> (x, y) :: zip r s | _ -> []
let rec even = function [] -> true | _ :: r -> odd r and odd = function [] -> false | _ :: r -> even r
let rec ping l = pong l (* OPEN termination *)
and pong (l : int list) : int = ping l (* OPEN termination *)
let rec regrows = function [] -> 0 | x :: r -> regrows (x :: r) (* OPEN termination *)

let countdown n =
  let seen = ref [] in
  for i = n downto 1 do
    (*@ invariant List.length !seen = n - i *)
    seen := i :: !seen
  done;
  !seen
(*@ l = countdown n
      ensures List.length l = max n 0 *)

let or_pattern = function 0, x | x, 0 -> x | _ -> -1
(*@ r = or_pattern p
      ensures p = (0, 5) -> r = 5
      ensures p = (5, 0) -> r = 5
      ensures r <> 0 (* REFUTED postcondition *) *)

let array_pattern = function [| x |] -> x | [| x; y |] -> x + y | _ -> 0
(*@ r = array_pattern a
      ensures Array.length a = 2 -> r = a.(0) + a.(1) *)

let bind r f = match r with Ok x -> f x | Error _ as e -> e
(*@ s = bind r f
      ensures match r with Ok x -> s = f x | Error e -> s = Error e *)

let refutable l = let x :: _ = l in x (* REFUTED match *)

let greeting = function "hi" -> 1 | "ho" -> 2 | _ -> 0
(*@ r = greeting s
      ensures s = "ho" -> r = 2
      ensures s = "h" ^ "i" -> r = 1
      ensures r < 2 (* OPEN postcondition *) *)

let initial s = if String.length s > 0 then s.[0] else ' '
(*@ c = initial s
      ensures s = "abc" -> c = 'a' *)

let scale ?(by = 2) ~from () = by * from
(*@ r = scale ?by ~from ()
      ensures r = from * (match by with None -> 2 | Some k -> k) *)

let labels () = let later = scale ~from:5 in scale ~from:1 () + scale ~by:3 ~from:1 () + later ()
(*@ r = labels ()
      ensures r = 15 *)

let ( +! ) a b = a + b + 1
(*@ r = ( +! ) a b
      ensures r = a + b + 1 *)

let operator () = 1 +! 1
(*@ r = operator ()
      ensures r = 3 *)

let an_object = object method m = 1 end (* ERROR "objects" *)
let a_tag x = `Tag x (* ERROR "polymorphic variants" *)
let unspecified l = List.to_seq l (* ERROR "List.to_seq is not specified" *)
let a_digest () = Digest.string "" (* ERROR "Digest.string is not specified" *)

let refused_but_specified x = ignore (lazy x); x (* ERROR "lazy" *)
(*@ r = refused_but_specified x
      ensures r = x *)

let its_caller () = refused_but_specified 1
(*@ r = its_caller ()
      ensures r = 1 *)

type pair = { mutable kept : int; changed : int }

let copy_of_written p = { (p.kept <- 1; p) with changed = 0 }
(*@ r = copy_of_written p
      ensures r.kept = 1 *)

let written_while_copied p = { p with changed = (p.kept <- 1; 0) }
(*@ r = written_while_copied p
      ensures r.kept = 1 || r.kept = old p.kept
      ensures r.kept = old p.kept (* OPEN postcondition *) *)

let base_and_field p = { (ignore p; p) with changed = (p.kept <- 1; 0) } (* ERROR "order" *)

(* a.(i) means Array.get a i, whichever module that is. *)
module Own_accessors = struct
  module Array = struct
    let get (_ : int array) (_ : int) = 1 (*@ r = get a i ensures r = 1 *)
    let set (_ : int array) (_ : int) (_ : int) = ()
  end

  let reads () = assert ([| 0 |].(5) = 1)
  let reads_wrongly () = assert ([| 0 |].(0) = 0) (* REFUTED assertion *)

  let writes a = a.(0) <- 1
  (*@ writes a
        requires Stdlib.Array.length a > 0
        ensures  a.(0) = 1 *) (* REFUTED postcondition *)
end

let ( #+ ) a b = a + (2 * b)
(*@ r = ( #+ ) a b ensures r = a + 2 * b *)

let dot_before_hash p = assert (1 #+ p.changed #+ 1 = 3 + (2 * p.changed))

(* A guard sees only the first alternative that matches, in the logic as in code. *)
let[@logic] positive_part p = match p with (x, _) | (_, x) when x > 0 -> x | _ -> 0

(*@ lemma first_only : positive_part (0, 1) = 0 *)
(*@ lemma either : positive_part (0, 1) = 1 *) (* REFUTED lemma *)
