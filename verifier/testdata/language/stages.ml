(* Functions that act before they have all their arguments. *)

let calls = ref 0

let add a b = a + b
(*@ s = add a b ensures s = a + b *)

(* Only the last parameter reads, so one argument does nothing. *)
let add_cell a { contents = b } = a + b
(*@ s = add_cell a cell ensures s = a + !cell *)

let late_read () =
  let cell = ref 0 in
  let g = add_cell 1 in
  cell := 1;
  assert (g cell = 2)

let cell_add { contents = a } b = a + b
(*@ s = cell_add cell b ensures s = !cell + b *)

let early_read () =
  let cell = ref 0 in
  let g = cell_add cell in (* ERROR "partial application" *)
  cell := 1;
  assert (g 0 = 1)

let some_add (Some a) b = a + b
(*@ s = some_add o b requires o <> None *)

let fails_on_load = some_add None (* ERROR "partial application" *)

let renamed = some_add
(*@ s = renamed o b requires o <> None *)

let fails_by_other_name () = ignore (renamed None); 0 (* ERROR "partial application" *)

(* The arguments of a partial application are evaluated once. *)

type counter = { mutable count : int }

let counter = { count = 0 }
let add_first_count = add counter.count

let not_read_again () =
  counter.count <- 1;
  assert (add_first_count 0 = 1) (* OPEN assertion *)

let add_one = add (incr calls; 1)

let not_written_again () =
  calls := 0;
  ignore (add_one 0);
  assert (!calls = 1) (* OPEN assertion *)

(* A signature shows two parameters where the code has one. *)

module Counted : sig
  val first : int -> int -> int
  (*@ r = first a b modifies calls ensures r = a *)
end = struct
  let first a = incr calls; fun (_ : int) -> a
end

let whole_call () = assert (Counted.first 1 2 = 1)

let half_call () =
  let before = !calls in
  let _ = Counted.first 1 in (* ERROR "partial application" *)
  assert (!calls = before)

module Half (X : sig
  val f : int option -> int -> int
  (*@ r = f o b requires o <> None *)
end) =
struct
  let run () = let _ = X.f None in 0 (* ERROR "partial application" *)
end

module Halved = Half (struct let f = some_add end)

let staged a = let k = 1 / a in fun b -> b + k
(*@ r = staged a b *) (* ERROR "more parameters than the code takes at once" *)

(* Labels change when OCaml passes an argument. *)

let skipped_label () =
  let c = ref 0 in
  let f x = incr c; fun ~a ~b -> x + a + b in
  let g = f 1 ~b:2 in
  assert (!c = 1 && g ~a:3 = 6 && !c = 1);
  assert (!c = 0) (* REFUTED assertion *)

let counting ?d = incr calls; fun (y : int) -> y

let dropped_optional () =
  calls := 0;
  ignore (List.map counting [ 1; 2 ]);
  assert (!calls = 1) (* REFUTED assertion *)

(* && skips its second operand only when one application gives both. *)

let both_at_once () =
  let c = ref 0 in
  ignore (( && ) false (incr c; true));
  assert (!c = 0)

let one_by_one () =
  let c = ref 0 in
  ignore ((( && ) false) (incr c; true));
  ignore (( || ) true @@ (incr c; true));
  ignore ((incr c; true) |> ( && ) false);
  assert (!c = 3);
  assert (!c = 0) (* REFUTED assertion *)

let piped_to_a_label () =
  let f ~first second = first + (10 * second) in
  assert (2 |> f 1 = 12);
  assert (2 |> f 1 = 21) (* REFUTED assertion *)
