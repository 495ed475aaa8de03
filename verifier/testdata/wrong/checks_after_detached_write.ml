(* expect: not-proved *)
(* The failing call leaves p with an equal value, but has written to the reference that p held: test () is 1. *)
let renew i p = if i < 0 then (let held = !p in p := ref !held; incr held; invalid_arg "renew")
(*@ renew i p checks 0 <= i *)
let test () =
  let c = ref 0 in
  (try renew (-1) (ref c) with Invalid_argument _ -> ());
  !c
(*@ r = test () ensures r = 0 *)
