(* Prints what the installed compiler's interfaces export, one "module kind name" a line.
   The arguments are paths such as List, or Set.S for a module type. *)
#directory "+compiler-libs";;
#load "ocamlcommon.cma";;

open Types

let print path signature =
  let say kind id = Printf.printf "%s %s %s\n" path kind (Ident.name id) in
  let item = function
    | Sig_value (id, _, _) -> say "values" id
    | Sig_typext (id, _, _, _) -> say "constructors" id
    | Sig_module (id, _, _, _, _) -> say "modules" id
    | Sig_modtype (id, _, _) -> say "signatures" id
    | Sig_type (id, decl, _, _) -> (
        say "types" id;
        match decl.type_kind with
        | Type_record (labels, _) -> List.iter (fun l -> say "fields" l.ld_id) labels
        | Type_variant (cases, _) -> List.iter (fun k -> say "constructors" k.cd_id) cases
        | _ -> ())
    | _ -> ()
  in
  List.iter item signature

let () =
  Compmisc.init_path ();
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  let env = Compmisc.initial_env () in
  let show path =
    let text = if String.contains path '.' then path else "module type of " ^ path in
    match Typemod.type_interface env (Parse.interface (Lexing.from_string ("include " ^ text))) with
    | exception Env.Error _ -> () (* this version does not have it *)
    | typed -> print path typed.sig_type
  in
  List.iter show (List.tl (Array.to_list Sys.argv))
