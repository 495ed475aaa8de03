(* What the generated programs seldom do. *)

type box = { mutable cell : int ref }
type shelf = { box : box }

(* The callee stores into a record that the caller also knows by a name of its own. *)
let store s r = s.box.cell <- r

let stored_below_the_argument () =
  let box = { cell = ref 0 } in
  let r = ref 1 in
  store { box } r;
  r := 2;
  !(box.cell)

(* What a local function captures changes before it is called. *)
let written_after_the_definition () =
  let r = ref 0 in
  let read () = !r + 1
  (*@ n = read () ensures n = !r + 1 *) in
  r := 5;
  read ()

let counter = ref 0
let read_global () = !counter + 1

let global_written_before_the_call () =
  counter := 3;
  read_global ()
