(* The less common functions of Int. *)

val hash : int -> int [@@logic]
(*@ h = hash n
      ensures h = Hashtbl.hash n *)
