(* For each line of the input, prints the arguments that it takes as a format. *)

open CamlinternalFormat

(* A format between %{ and %} is read for its type alone. *)
let arguments text =
  match fmt_ebb_of_string ("%{" ^ text ^ "%}") with
  | Fmt_EBB (CamlinternalFormatBasics.Format_arg (_, types, _)) -> string_of_fmtty types
  | _ | (exception Failure _) -> "invalid"

let () =
  try
    while true do
      print_endline (arguments (input_line stdin))
    done
  with End_of_file -> ()
