(* expect: proved *)
(* A shared record may be stored in a table, returned as a handle, and passed back with the table. *)
type 'a entry = { payload : 'a; mutable index : int } (*@ shared *)
let register (table : 'a entry option array) i payload =
  let e = { payload; index = i } in
  table.(i) <- Some e;
  e
(*@ e = register table i payload
      requires 0 <= i < Array.length table
      ensures e.index = i *)
let unregister (table : 'a entry option array) e =
  table.(e.index) <- None;
  e.index <- -1
(*@ unregister table e
      requires 0 <= e.index < Array.length table
      ensures e.index = -1 *)
let round_trip () =
  let table = Array.init 4 (fun _ -> None) in
  let e = register table 2 "x" in
  unregister table e;
  e.index
(*@ r = round_trip ()
      ensures r = -1 *)
