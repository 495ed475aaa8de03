(* When OCaml evaluates what, and which exception a handler has in hand. *)

(* A default is taken once, when the call is whole... *)

let default_of_whole_call () =
  let r = ref 0 in
  let f ?(x = !r) () = x in
  let first = f () in
  r := 5;
  assert (first = 0);
  assert (f () = 0) (* REFUTED assertion *)

let default_before_later_pattern () =
  let r = ref 0 in
  let f ?(x = (r := 1; 0)) { contents = y } = x + y in
  assert (f r = 1);
  r := 0;
  assert (f r = 0) (* REFUTED assertion *)

(* ...but OCaml 4.13 moves it into a function that follows. *)

let default_under_annotation () =
  let r = ref 0 in
  let f ?(x = !r) () = (fun y -> x + y : int -> int) in (* ERROR "when they take this default" *)
  let g = f () in
  r := 5;
  assert (g 0 = 0)

let default_under_one_case () =
  let f ?(x = raise Exit) = function () -> fun y -> x + y in (* ERROR "when they take this default" *)
  assert (try let _ = f () in false with Exit -> true)

let default_with_pattern r =
  let f ?x:({ contents = x } = r) () = (fun y -> x + y :> int -> int) in (* ERROR "when they take this default" *)
  let g = f () in
  incr r;
  assert (g 0 < !r)

let level = ref 0

let default_past_header ?(x = !level) () = fun y -> x + y (* ERROR "when they take this default" *)
(*@ g = default_past_header ?x () ensures x = None -> g 0 = !level *)

let constant_default () =
  let f ?(x = 2 + 3) () = (fun y -> x + y : int -> int) in
  assert (f () 1 = 6)

(* A handler that several exceptions reach knows nothing of one from another. *)

let translated c =
  try if c then raise Exit else raise Not_found with
  | e -> (match e with Exit -> 1 | _ -> 2)
(*@ r = translated c
      ensures c -> r = 1
      ensures r = 1 *) (* REFUTED postcondition *)

let chosen_in_handler c d =
  try if c then raise Exit else raise Not_found with
  | e ->
    let chosen = if (match e with Exit -> true | _ -> d) then Exit else Not_found in
    match chosen with Exit -> 1 | _ -> 2
(*@ r = chosen_in_handler c d
      ensures c || d -> r = 1
      ensures r = 1 *) (* REFUTED postcondition *)

let matched_in_handler c d =
  try if c then raise Exit else raise Not_found with
  | e ->
    match if (match e with Exit -> true | _ -> d) then Exit else Not_found with
    | Exit -> 1 (* ERROR "exceptions inside" *)
    | _ -> 2
(*@ r = matched_in_handler c d ensures r = 1 *)

(* Branches may choose an exception, or a function that acts. *)

let chosen_exception c = raise (if c then Exit else Failure "no")
(*@ chosen_exception c
      raises Exit -> c
      raises Failure _ -> c *) (* REFUTED exceptional-postcondition *)

let chosen_function up r = (if up then incr else decr) r
(*@ chosen_function up r
      ensures up -> !r = old !r + 1
      ensures !r = old !r + 1 *) (* REFUTED postcondition *)

let chosen_closure o r =
  let act = match o with Some k -> (fun () -> r := k) | None -> (fun () -> incr r) in
  act ();
  act ()
(*@ chosen_closure o r
      ensures o = Some 3 -> !r = 3
      ensures o = None -> !r = old !r + 2
      ensures !r = old !r + 2 *) (* REFUTED postcondition *)

let chosen_operator c r =
  let write () = r := 1 in
  (if c then write else ignore) ();
  ignore ((if c then ( && ) else ( || )) false true);
  let both = if c then ( && ) else ( || ) in
  ignore (both false (r := 2; true));
  assert (!r = 2)

(* A claim that holds in ocamlc's order alone is open, and one that fails there is refuted. *)

let tuple_with_handler () =
  let r = ref 0 in
  match (incr r; !r), (incr r; !r) with
  | exception Exit -> ()
  | a, b ->
    assert (a + b = 3);
    assert (a = 2) (* OPEN assertion *)

let tuple_without_handler () =
  let r = ref 0 in
  match (incr r; !r), (incr r; !r) with
  | a, _ -> assert (a = 2) (* OPEN assertion *)

let arguments_past_a_gap () =
  let r = ref 0 in
  let f ~a ~b ~c = a + b + c in
  let g = f ~c:!r ~b:(incr r; 0) in
  assert (g ~a:0 = 1) (* OPEN assertion *)

let function_before_a_gap () =
  let r = ref 0 in
  let g = (incr r; fun ~a ~b -> a + b) ~b:!r in
  assert (g ~a:0 = 0) (* OPEN assertion *)

(* The first side that matches binds the variables, whatever the guard then says. *)

let first_side p =
  match p with
  | (0, y) | (1, y) | (y, 0) | (_, y) when y > 0 -> y
  | _ -> -1
(*@ r = first_side p
      ensures p = (1, 0) -> r = -1
      ensures p = (2, 0) -> r = 2
      ensures p = (2, 3) -> r = 3
      ensures p = (1, 0) -> r = 1 *) (* REFUTED postcondition *)
