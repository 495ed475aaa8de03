(* What is not modelled stops its own definition, and is not read as something else. *)

let reordered () =
  let ~y, ~x = ~x:1, ~y:2 in (* ERROR labelled tuples *)
  y - x
(*@ r = reordered () ensures r = -1 *)

let partial () = match ~x:1, 2, 3 with a, .. -> a (* ERROR labelled tuples *)
(*@ r = partial () ensures r = 1 *)

let typed (p : x:int * y:int) = p (* ERROR labelled tuples *)
(*@ r = typed p ensures r <> p *)

let handled () = match 1 with x -> x | effect _, _ -> 2 (* ERROR effect handlers *)
(*@ r = handled () ensures r = 2 *)

let not_caught () = try raise Not_found with effect _, _ -> 2 (* ERROR effect handlers *)
(*@ r = not_caught () ensures r = 2 *)

let performed e = Effect.perform e; 1 (* ERROR Effect.perform *)
(*@ r = performed e ensures r = 1 *)

let punned x = let%ext x in x (* ERROR extension nodes *)
(*@ r = punned x ensures r = x *)

let quoted () = {%ext|a|} (* ERROR extension nodes *)
(*@ r = quoted () ensures r = "a" *)

type order = First | Second
let local () = let type t = Second | First in First < Second (* ERROR local definitions *)
(*@ r = local () ensures r *)

let both (f : 'a. 'a -> 'a) = f 1, f true (* ERROR polymorphic parameters *)

module M = struct type t = bool end
type t = int
let opened (x : M.(t)) = x (* ERROR local opens in types *)
(*@ r = opened x ensures r <> x *)

type handle = external "handle"
let same (h : handle) = h (* ERROR external types *)
(*@ r = same h ensures r <> h *)

let dependent (f : (module X : Set.OrderedType) -> X.t -> int) = f (* ERROR module-dependent *)

let b = 1
let%ext a = 2 and b = 2 (* ERROR extension nodes *)
let hidden () = b (* ERROR extension nodes *)
(*@ r = hidden () ensures r = 1 *)

module%ext N = struct let v = 1 end (* ERROR extension nodes *)
let rewritten () = N.v (* ERROR extension nodes *)
(*@ r = rewritten () ensures r = 1 *)

let retract _ = 1
let newer () = Result.(retract (Ok 2)) (* ERROR version of OCaml *)
(*@ r = newer () ensures r = 1 *)

let rest () = 1
(*@ r = rest () ensures r = 2 *) (* REFUTED postcondition *)
