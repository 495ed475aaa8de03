(* Each way to write a name means the same name. *)

let foo = 1
let \#foo = 2
let raw () = foo
(*@ r = raw () ensures r = 2 *)
let raw_wrong () = foo
(*@ r = raw_wrong () ensures r = 1 *) (* REFUTED postcondition *)

let \#method ~\#val ~\#to:\#requires = \#val - \#requires
(*@ r = \#method ~\#val ~\#to ensures r = \#val - \#to *)
let keywords () = \#method ~\#to:1 ~\#val:3
(*@ r = keywords () ensures r = 2 *)
let keywords_wrong () = \#method ~\#to:1 ~\#val:3
(*@ r = keywords_wrong () ensures r = -2 *) (* REFUTED postcondition *)

let boolean () = let \#true = false in \#true
(*@ r = boolean () ensures r = true *) (* REFUTED postcondition *)

let operator () = let \#mod _ _ = 9 in 7 mod 2
(*@ r = operator () ensures r = 9 *)
let operator_wrong () = let \#mod _ _ = 9 in 7 mod 2
(*@ r = operator_wrong () ensures r = 1 *) (* REFUTED postcondition *)

(* The second is written with combining accents. *)
let été = 1
let été = 2
let ètè = 3
let accents () = été
(*@ r = accents () ensures r = 2 && r <> ètè *)
let accents_wrong () = été
(*@ r = accents_wrong () ensures r = 1 *) (* REFUTED postcondition *)

(* An accented capital starts a constructor, which matches only itself. *)
type saison = Été | Hiver
let chaud = function Été -> true | _ -> false
(*@ r = chaud s ensures r <-> s = Été *)
let chaud_wrong = function Été -> true | _ -> false
(*@ r = chaud_wrong s ensures r *) (* REFUTED postcondition *)

let effect effect = match effect with effect, _ -> effect + 1
(*@ r = effect p ensures r = fst p + 1 *)
