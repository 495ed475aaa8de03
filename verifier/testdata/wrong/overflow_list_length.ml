(* expect: not-proved with --overflow *)
(* len is proved for lists of machine length only, but ghost code may call it on a longer one. *)
let len (l : 'a list) = List.length l
(*@ r = len l
      ensures r = List.length l <= max_int *)
let[@ghost] rec units (n : int) : unit list = if n <= 0 then [] else () :: units (n - 1)
(*@ l = units n
      requires n >= 0
      variant n
      ensures List.length l = n *)
let[@lemma] bad () = ignore (len (units (max_int + 1)))
(*@ bad ()
      ensures 0 = 1 *)
