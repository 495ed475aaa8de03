(* gives up after the first cell *)
let find (wanted : int) (items : int array) : int =
  if Array.length items > 0 && items.(0) = wanted then 0 else raise Not_found
