open Format

type tree = Leaf | Node of tree * int * tree

let rec pp f = function
  | Leaf -> pp_print_string f "."
  | Node (l, x, r) -> fprintf f "@[<hov 2>(%a@ %d@ %a)@]" pp l x pp r

let show t = asprintf "%a" pp t
let all l = printf "%a@." (pp_print_list ~pp_sep:pp_print_space pp) l

let rec for_ever f t = fprintf f "%a" for_ever t (* OPEN termination *)

let inverse f n = pp_print_int f (100 / n)
(*@ inverse f n
      requires n <> 0 (* OPEN precondition *) *)

let of_one () = printf "%a" inverse 1
let of_zero () = printf "%a" inverse 0

let counted () =
  let n = ref 0 in
  let later = printf "%t%d" (fun _ -> incr n) in
  let before = !n in
  later 1;
  (before, !n)
(*@ before, after = counted ()
      ensures before = 0 && after = 1
      ensures after = 0 (* OPEN postcondition *) *)

(* Printers that the logic takes for equal may print different texts. *)
let[@logic] text print = asprintf "%t" print (* ERROR "different results" *)

let odd_box () = printf "@[<wide>@]" (* ERROR "a box that is not written" *)
let into b = formatter_of_buffer b (* ERROR "Format.formatter_of_buffer is not specified" *)

(* OCaml ignores the star, so the call is whole and runs its printer. *)
let idle_star () =
  let n = ref 0 in
  let _ = Printf.sprintf "%t%.*%" (fun () -> incr n; "") in
  !n
(*@ n = idle_star ()
      ensures n = 1
      ensures n = 0 (* OPEN postcondition *) *)
