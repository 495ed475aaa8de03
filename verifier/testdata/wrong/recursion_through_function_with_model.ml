(* expect: not-proved *)
(* The call never returns, and a model does not make the type well founded. *)
type t = { f : t -> bool; size : int }
(*@ model size : int *)
let liar x = not (x.f x)
(*@ r = liar x ensures r = not (x.f x) *)
let test () = ignore (liar { f = liar; size = 0 }); 0
(*@ r = test () ensures false *)
