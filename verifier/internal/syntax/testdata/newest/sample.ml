(* Syntax that OCaml 4.13 lacks or that came with it. *)
type _ request = Ask : 'a. 'a -> 'a request
type +-'a phantom
type handle = external "handle"
type point = x:int * y:int
type opened = List.(int t * bool t)
let \#type ~\#val ?\#new:(n = 0) (x : '\#if) = \#val + n
let été = {é|text|é} and Été = ()
let run f = try f () with effect Ask x, k | effect (Other x), k -> resume k x
let effect effect = match effect with effect :: _ | [ _; effect ] -> effect
let swap (~x, ~y:(Some y), ..) = (); ~x:y, ~(y : int), x
let both (f : 'a. 'a -> 'a) = f 1, f true
let local = let type t = A in let external id : t -> t = "%identity" in id A
let punned x y = let* x and* y in let%lwt x and y in {%sql|select|}
{%%header text| anything |text}
let size = object method size = 1 end # size
class c = let open List in object end
module Fresh : () -> sig end = functor () -> struct end
