(* Prints what the compiler makes of each file among the arguments:
     file PATH             then nothing more if it is rejected
     KIND FROM TO AT UPTO  the name at those offsets is declared at these, or -1 -1 in another file
     type FROM TO TYPE     the type of the module-level variable at those offsets *)
#directory "+compiler-libs";;
#load "ocamlcommon.cma";;

open Typedtree

let first (loc : Location.t) = loc.loc_start.pos_cnum
let last (loc : Location.t) = loc.loc_end.pos_cnum

let show env t =
  let variables = ref [] in
  let rec show t =
    let t = Ctype.expand_head env t in
    let node name args = name ^ "(" ^ String.concat "," (List.rev (List.fold_left (fun l t -> show t :: l) [] args)) ^ ")" in
    match t.desc with
    | Tarrow (_, param, result, _) -> node "->" [ param; result ]
    | Ttuple elems -> node "*" elems
    | Tconstr (path, args, _) -> node (Path.last path) args
    | Tpoly (t, _) -> show t
    | _ ->
        if not (List.mem_assq t !variables) then variables := (t, List.length !variables) :: !variables;
        string_of_int (List.assq t !variables)
  in
  show t

let describe path tree =
  (* A signature or an equation repeats constructors and fields, which Drover knows by their first declaration. *)
  let repeats = ref [] in
  let say kind (at : Location.t) (declared : Location.t) =
    let inside outer = first outer <= first declared && last declared <= last outer in
    if declared.loc_start.pos_fname <> path then Printf.printf "%s %d %d -1 -1\n" kind (first at) (last at)
    else if kind = "value" || not (List.exists inside !repeats) then
      Printf.printf "%s %d %d %d %d\n" kind (first at) (last at) (first declared) (last declared)
  in
  let default = Tast_iterator.default_iterator in
  let expr self e =
    (match e.exp_desc with
    | Texp_ident (_, _, v) -> say "value" e.exp_loc v.val_loc
    | Texp_construct (name, k, _) when not name.loc.loc_ghost -> say "constructor" e.exp_loc k.cstr_loc
    | Texp_field (_, _, l) | Texp_setfield (_, _, l, _) -> say "field" e.exp_loc l.lbl_loc
    | Texp_record { fields; _ } -> say "field" e.exp_loc (fst fields.(0)).lbl_loc
    | _ -> ());
    default.expr self e
  in
  let pat : type k. _ -> k general_pattern -> unit =
   fun self p ->
    (match p.pat_desc with
    | Tpat_construct (_, k, _, _) -> say "constructor" p.pat_loc k.cstr_loc
    | Tpat_record ((_, l, _) :: _, _) -> say "field" p.pat_loc l.lbl_all.(0).lbl_loc
    | _ -> ());
    default.pat self p
  in
  let structure_item self item =
    let variable (_, (name : string Location.loc), t) =
      Printf.printf "type %d %d %s\n" (first name.loc) (last name.loc) (show item.str_env t)
    in
    (match item.str_desc with
    | Tstr_value (_, bindings) -> List.iter variable (let_bound_idents_full bindings)
    | _ -> ());
    default.structure_item self item
  in
  let module_type self t =
    repeats := t.mty_loc :: !repeats;
    default.module_type self t
  in
  let type_declaration self d =
    if d.typ_manifest <> None then repeats := d.typ_loc :: !repeats;
    default.type_declaration self d
  in
  let iterator = { default with expr; pat; structure_item; module_type; type_declaration } in
  iterator.structure iterator tree

let check path =
  Printf.printf "file %s\n" path;
  let channel = open_in_bin path in
  let lexbuf = Lexing.from_channel channel in
  Location.init lexbuf path;
  (match Typemod.type_structure (Compmisc.initial_env ()) (Parse.implementation lexbuf) with
  | tree, _, _, _ -> describe path tree
  | exception _ -> ());
  close_in channel

let () =
  Compmisc.init_path ();
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  List.iter check (List.tl (Array.to_list Sys.argv))
