(* Prints the compiler's parse tree in the form that canonical_test.go gives to Drover's.

   Each input is a line "ml LENGTH" or "mli LENGTH" and that many bytes. Each
   answer is one line: "rejected", or the specification comments and the tree. *)

open Asttypes
open Parsetree

let node head parts = "(" ^ String.concat " " (head :: parts) ^ ")"
let all print list = node "" (List.map print list)
let maybe print = function None -> "-" | Some x -> print x
let opaque what = node "opaque" [ what ]
let flag = string_of_bool
let name (n : string loc) = n.txt
let module_name (n : string option loc) = Option.value n.txt ~default:"_"

let hex s =
  let digits c = Printf.sprintf "%02x" (Char.code c) in
  "x" ^ String.concat "" (List.of_seq (Seq.map digits (String.to_seq s)))

let rec applies_functor : Longident.t -> bool = function
  | Lident _ -> false
  | Ldot (prefix, _) -> applies_functor prefix
  | Lapply _ -> true

let path (p : Longident.t loc) =
  if applies_functor p.txt then "applied" else String.concat "." (Longident.flatten p.txt)

let label = function Nolabel -> "-" | Labelled l -> "~" ^ l | Optional l -> "?" ^ l

let attribute a =
  match a.attr_payload with
  | PStr [ { pstr_desc = Pstr_eval ({ pexp_desc = Pexp_constant (Pconst_string (s, _, _)) }, _) } ] ->
      a.attr_name.txt ^ "=" ^ hex s
  | _ -> a.attr_name.txt ^ "=" ^ hex ""

let attributed attrs text =
  if attrs = [] then text else node "@" (List.sort compare (List.map attribute attrs) @ [ text ])

(* Integers are converted as the type checker converts them. *)
let constant c =
  let open Misc.Int_literal_converter in
  let integer kind convert print digits = node kind [ (try print (convert digits) with Failure _ -> "beyond") ] in
  match c with
  | Pconst_integer (s, None) -> integer "int" int string_of_int s
  | Pconst_integer (s, Some 'l') -> integer "int32" int32 Int32.to_string s
  | Pconst_integer (s, Some 'L') -> integer "int64" int64 Int64.to_string s
  | Pconst_integer (s, Some 'n') -> integer "nativeint" nativeint Nativeint.to_string s
  | Pconst_char c -> node "char" [ hex (String.make 1 c) ]
  | Pconst_string (s, _, _) -> node "string" [ hex s ]
  | Pconst_float (s, None) -> node "float" [ s ]
  | Pconst_integer _ | Pconst_float _ -> raise Exit

let rec typ t =
  attributed t.ptyp_attributes
    (match t.ptyp_desc with
    | Ptyp_any -> "_"
    | Ptyp_var v -> "'" ^ v
    | Ptyp_arrow (l, a, b) -> node "arrow" [ label l; typ a; typ b ]
    | Ptyp_tuple ts -> node "tuple" (List.map typ ts)
    | Ptyp_constr (p, _) when applies_functor p.txt -> opaque "functor applications in type paths"
    | Ptyp_constr (p, ts) -> node "named" (path p :: List.map typ ts)
    | Ptyp_alias (t, v) -> node "alias" [ typ t; v ]
    | Ptyp_poly (vs, t) -> node "poly" [ all name vs; typ t ]
    | Ptyp_object _ -> opaque "objects"
    | Ptyp_class _ -> opaque "classes"
    | Ptyp_variant _ -> opaque "polymorphic variants"
    | Ptyp_package _ -> opaque "first-class modules"
    | Ptyp_extension _ -> opaque "extension nodes")

let rec pattern p =
  attributed p.ppat_attributes
    (match p.ppat_desc with
    | Ppat_any -> "_"
    | Ppat_var v -> node "var" [ v.txt ]
    | Ppat_alias (p, v) -> node "alias" [ pattern p; v.txt ]
    | Ppat_constant c -> constant c
    | Ppat_interval (a, b) -> node "range" [ constant a; constant b ]
    | Ppat_tuple ps -> node "tuple" (List.map pattern ps)
    | Ppat_construct (c, arg) -> node "construct" [ path c; maybe (fun (_, p) -> pattern p) arg ]
    | Ppat_record (fields, closed) ->
        node "record" [ all (fun (f, p) -> node (path f) [ pattern p ]) fields; flag (closed = Open) ]
    | Ppat_array ps -> node "array" (List.map pattern ps)
    | Ppat_or (a, b) -> node "or" [ pattern a; pattern b ]
    | Ppat_unpack _ -> opaque "first-class modules"
    (* The positions tell (module M : S) from ((module M) : (module S)). *)
    | Ppat_constraint ({ ppat_desc = Ppat_unpack m; ppat_loc }, _) when ppat_loc = m.loc -> opaque "first-class modules"
    (* For let x : t = e the compiler annotates both sides. One is enough. *)
    | Ppat_constraint (p, { ptyp_desc = Ptyp_poly ([], _) }) -> pattern p
    | Ppat_constraint (p, t) -> node "typed" [ pattern p; typ t ]
    | Ppat_lazy p -> node "lazy" [ pattern p ]
    | Ppat_exception p -> node "exception" [ pattern p ]
    | Ppat_open (m, p) -> node "open" [ path m; pattern p ]
    | Ppat_variant _ | Ppat_type _ -> opaque "polymorphic variants"
    | Ppat_extension _ -> opaque "extension nodes")

let field f = attributed f.pld_attributes (node f.pld_name.txt [ flag (f.pld_mutable = Mutable); typ f.pld_type ])

let constructor n args result =
  let args = match args with Pcstr_tuple ts -> all typ ts | Pcstr_record fs -> node "fields" (List.map field fs) in
  node n.txt [ args; maybe typ result ]

let extension e =
  attributed e.pext_attributes
    (match e.pext_kind with
    | Pext_decl (args, result) -> constructor e.pext_name args result
    | Pext_rebind p -> node e.pext_name.txt [ "="; path p ])

let type_params params = all (fun (t, _) -> typ t) params

let type_decl d =
  let variant c = attributed c.pcd_attributes (constructor c.pcd_name c.pcd_args c.pcd_res) in
  let kind =
    match d.ptype_kind with
    | Ptype_abstract -> "abstract"
    | Ptype_open -> "open"
    | Ptype_variant cs -> node "variant" (List.map variant cs)
    | Ptype_record fs -> node "fields" (List.map field fs)
  in
  let constraints = all (fun (a, b, _) -> all typ [ a; b ]) d.ptype_cstrs in
  attributed d.ptype_attributes
    (node d.ptype_name.txt
       [ type_params d.ptype_params; maybe typ d.ptype_manifest; flag (d.ptype_private = Private); kind; constraints ])

let types r decls = node "type" (flag (r = Nonrecursive) :: "false" :: List.map type_decl decls)
let type_extension e = node "extend" [ path e.ptyext_path; type_params e.ptyext_params; all extension e.ptyext_constructors ]
let value v = attributed v.pval_attributes (node "val" [ v.pval_name.txt; typ v.pval_type; all hex v.pval_prim ])
let refused what names = node "opaque" (what :: names)
let classes list = refused "classes" (List.map (fun c -> c.pci_name.txt) list)

let rec expr e =
  attributed e.pexp_attributes
    (match e.pexp_desc with
    | Pexp_ident p -> node "ident" [ path p ]
    | Pexp_constant c -> constant c
    | Pexp_let (r, bs, body) -> node "let" [ bindings r bs; expr body ]
    | Pexp_function cs -> node "function" [ all case cs ]
    | Pexp_fun (l, default, p, body) -> node "fun" [ label l; maybe expr default; pattern p; expr body ]
    | Pexp_newtype (t, body) -> node "newtype" [ t.txt; expr body ]
    | Pexp_apply ({ pexp_desc = Pexp_ident p; pexp_loc = { loc_ghost = true } }, _)
      when String.starts_with ~prefix:"Bigarray." (path p) -> opaque "big arrays"
    | Pexp_apply ({ pexp_desc = Pexp_ident p; pexp_loc = { loc_ghost = true } }, _)
      when (Longident.last p.txt).[0] = '.' -> opaque "user-defined indexing operators"
    | Pexp_apply (f, args) -> node "apply" (expr f :: List.map (fun (l, a) -> node (label l) [ expr a ]) args)
    | Pexp_match (e, cs) -> node "match" [ expr e; all case cs ]
    | Pexp_try (e, cs) -> node "try" [ expr e; all case cs ]
    | Pexp_tuple es -> node "tuple" (List.map expr es)
    | Pexp_construct (c, arg) -> node "construct" [ path c; maybe expr arg ]
    | Pexp_record (fields, base) -> node "record" [ all (fun (f, e) -> node (path f) [ expr e ]) fields; maybe expr base ]
    | Pexp_field (e, f) -> node "field" [ expr e; path f ]
    | Pexp_setfield (e, f, v) -> node "setfield" [ expr e; path f; expr v ]
    | Pexp_array es -> node "array" (List.map expr es)
    | Pexp_ifthenelse (c, a, b) -> node "if" [ expr c; expr a; maybe expr b ]
    | Pexp_sequence (a, b) -> node "sequence" [ expr a; expr b ]
    | Pexp_while (c, body) -> node "while" [ expr c; expr body ]
    | Pexp_for (v, a, b, direction, body) -> node "for" [ pattern v; expr a; expr b; flag (direction = Downto); expr body ]
    | Pexp_pack _ -> opaque "first-class modules"
    | Pexp_constraint ({ pexp_desc = Pexp_pack _; pexp_loc }, _) when pexp_loc.loc_ghost -> opaque "first-class modules"
    | Pexp_constraint (e, t) -> node "typed" [ expr e; typ t ]
    | Pexp_coerce (e, a, b) -> node "coerce" [ expr e; maybe typ a; typ b ]
    | Pexp_letmodule (n, m, body) -> node "let" [ node "module" [ module_name n; module_expr m ]; expr body ]
    | Pexp_letexception (c, body) -> node "let" [ node "exception" [ extension c ]; expr body ]
    | Pexp_open (o, body) -> node "let" [ node "open" [ module_expr o.popen_expr ]; expr body ]
    | Pexp_assert e -> node "assert" [ expr e ]
    | Pexp_lazy e -> node "lazy" [ expr e ]
    | Pexp_variant _ -> opaque "polymorphic variants"
    | Pexp_send _ | Pexp_new _ | Pexp_override _ | Pexp_poly _ | Pexp_object _ -> opaque "objects"
    | Pexp_setinstvar _ -> raise Exit
    | Pexp_letop _ -> opaque "binding operators"
    | Pexp_extension _ -> opaque "extension nodes"
    | Pexp_unreachable -> opaque "refutation cases")

and case c = node "case" [ pattern c.pc_lhs; maybe expr c.pc_guard; expr c.pc_rhs ]
and binding b = attributed b.pvb_attributes (node "bind" [ pattern b.pvb_pat; expr b.pvb_expr ])
and bindings r list = node "values" (flag (r = Recursive) :: List.map binding list)
and parameter = function Unit -> "()" | Named (n, t) -> node (module_name n) [ module_type t ]

and module_expr m =
  match m.pmod_desc with
  | Pmod_ident p -> path p
  | Pmod_structure items -> structure items
  | Pmod_functor (p, body) -> node "functor" [ parameter p; module_expr body ]
  | Pmod_apply (f, arg) -> node "apply" [ module_expr f; module_expr arg ]
  | Pmod_constraint (m, t) -> node "typed" [ module_expr m; module_type t ]
  | Pmod_unpack _ -> opaque "first-class modules"
  | Pmod_extension _ -> opaque "extension nodes"

and module_type t =
  let on_module_type = function Pwith_modtype _ | Pwith_modtypesubst _ -> true | _ -> false in
  match t.pmty_desc with
  | Pmty_ident p when applies_functor p.txt -> opaque "functor applications in type paths"
  | Pmty_ident p | Pmty_alias p -> path p
  | Pmty_signature items -> signature items
  | Pmty_functor (p, result) -> node "functor" [ parameter p; module_type result ]
  | Pmty_with (_, cs) when List.exists on_module_type cs -> opaque "constraints on module types"
  | Pmty_with (t, cs) -> node "with" (module_type t :: List.map equation cs)
  | Pmty_typeof m -> node "typeof" [ module_expr m ]
  | Pmty_extension _ -> opaque "extension nodes"

and equation c =
  let on_type subst p d = node "type" [ flag subst; path p; type_params d.ptype_params; maybe typ d.ptype_manifest ] in
  match c with
  | Pwith_type (p, d) -> on_type false p d
  | Pwith_typesubst (p, d) -> on_type true p d
  | Pwith_module (p, target) -> node "module" [ "false"; path p; path target ]
  | Pwith_modsubst (p, target) -> node "module" [ "true"; path p; path target ]
  | Pwith_modtype _ | Pwith_modtypesubst _ -> assert false

and module_type_decl d = node "moduletype" [ d.pmtd_name.txt; maybe module_type d.pmtd_type ]

and structure_item i =
  match i.pstr_desc with
  | Pstr_eval (e, _) -> [ node "values" [ "false"; node "bind" [ "_"; expr e ] ] ]
  | Pstr_value (r, bs) -> [ bindings r bs ]
  | Pstr_primitive v -> [ value v ]
  | Pstr_type (r, decls) -> [ types r decls ]
  | Pstr_typext e -> [ type_extension e ]
  | Pstr_exception e -> [ node "exception" [ extension e.ptyexn_constructor ] ]
  | Pstr_module b -> [ node "module" [ module_name b.pmb_name; module_expr b.pmb_expr ] ]
  | Pstr_recmodule bs -> [ refused "recursive modules" (List.map (fun b -> module_name b.pmb_name) bs) ]
  | Pstr_modtype d -> [ module_type_decl d ]
  | Pstr_open o -> [ node "open" [ module_expr o.popen_expr ] ]
  | Pstr_include i -> [ node "include" [ module_expr i.pincl_mod ] ]
  | Pstr_class cs -> [ classes cs ]
  | Pstr_class_type cs -> [ classes cs ]
  | Pstr_extension _ -> [ opaque "extension nodes" ]
  | Pstr_attribute _ -> []

and signature_item i =
  match i.psig_desc with
  | Psig_value v -> [ value v ]
  | Psig_type (r, decls) -> [ types r decls ]
  | Psig_typesubst decls -> [ node "type" ("false" :: "true" :: List.map type_decl decls) ]
  | Psig_typext e -> [ type_extension e ]
  | Psig_exception e -> [ node "exception" [ extension e.ptyexn_constructor ] ]
  | Psig_module { pmd_name; pmd_type = { pmty_desc = Pmty_alias p } } -> [ node "module" [ module_name pmd_name; path p ] ]
  | Psig_module d -> [ node "module" [ module_name d.pmd_name; ":"; module_type d.pmd_type ] ]
  | Psig_modsubst s -> [ node "module" [ s.pms_name.txt; ":="; path s.pms_manifest ] ]
  | Psig_recmodule ds -> [ refused "recursive modules" (List.map (fun d -> module_name d.pmd_name) ds) ]
  | Psig_modtype d | Psig_modtypesubst d -> [ module_type_decl d ]
  | Psig_open o -> [ node "open" [ path o.popen_expr ] ]
  | Psig_include i -> [ node "include" [ module_type i.pincl_mod ] ]
  | Psig_class cs -> [ classes cs ]
  | Psig_class_type cs -> [ classes cs ]
  | Psig_extension _ -> [ opaque "extension nodes" ]
  | Psig_attribute _ -> []

and structure items = node "items" (List.concat_map structure_item items)
and signature items = node "items" (List.concat_map signature_item items)

let specifications text =
  let inside (_, (at : Location.t)) =
    let first = at.loc_start.pos_cnum + 2 in
    if text.[first] = '@' then Some (String.sub text (first + 1) (at.loc_end.pos_cnum - first - 3)) else None
  in
  all hex (List.filter_map inside (Lexer.comments ()))

let answer kind text =
  let lexbuf = Lexing.from_string text in
  match if kind = "mli" then signature (Parse.interface lexbuf) else structure (Parse.implementation lexbuf) with
  | tree -> specifications text ^ " " ^ tree
  (* Exit is for what the compiler parses and then always rejects. *)
  | exception (Lexer.Error _ | Syntaxerr.Error _ | Exit) -> "rejected"

let () =
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  Lexer.handle_docstrings := false;
  set_binary_mode_in stdin true;
  try
    while true do
      Scanf.sscanf (input_line stdin) "%s %d" (fun kind length ->
          print_endline (answer kind (really_input_string stdin length)))
    done
  with End_of_file -> ()
