(* The first index of a value in an array, over any type with an equality test. *)

module type ELEMENT = sig
  type t

  val equal : t -> t -> bool
  (*@ same = equal a b
        ensures same <-> a = b *)
end

module Search (Element : ELEMENT) = struct
  exception At of int

  let find wanted items =
    match
      for i = 0 to Array.length items - 1 do
        (*@ invariant forall k. 0 <= k < i -> items.(k) <> wanted *)
        if Element.equal items.(i) wanted then raise (At i)
      done
    with
    | () -> raise Not_found
    | exception At i -> i
  (*@ index = find wanted items
        ensures 0 <= index < Array.length items && items.(index) = wanted
        ensures forall k. 0 <= k < index -> items.(k) <> wanted
        raises  Not_found -> not (Array.mem wanted items) *)
end
