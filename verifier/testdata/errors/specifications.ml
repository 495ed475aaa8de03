let id x = x
let a x = x
(*@ r = a x ensures r = id x (* ERROR "mark it [@logic]" *) *)
let b x = x
(*@ r = b x y (* ERROR "does not have" *) *)
let c x = x + 1
(*@ r = c x ensures r (* ERROR "expected of type bool" *) *)
let d x = x
(*@ r = d x requires r = x (* ERROR "Unbound value r" *) *)
let e x = x
(*@ r = other x (* WARNING "names other" *) *)
module M : sig
  type t (*@ model view : int *) (* ERROR "Nothing provides the model view" *)
end = struct type t = int end
