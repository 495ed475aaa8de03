(* expect: not-proved *)
(* The result is nan, though Drover cannot type it. *)
let[@trusted] f () = Int64.float_of_bits (-1L)
let g () = [f ()]
let main () = let h () = g () in let x = h () in assert (x = x)
(*@ main () ensures true *)
