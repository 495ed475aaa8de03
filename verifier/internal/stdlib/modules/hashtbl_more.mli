(* The less common functions of Hashtbl. *)

val hash : 'a -> int [@@logic] [@@compares]
(*@ h = hash x
      ensures h >= 0 *)

val seeded_hash : int -> 'a -> int [@@logic] [@@compares]
(*@ h = seeded_hash seed x
      ensures h >= 0 *)

val randomize : unit -> unit
(*@ randomize () *)

val filter_map_inplace : ('a -> 'b -> 'b option) -> ('a, 'b) Hashtbl.t -> unit
(*@ filter_map_inplace f h
      modifies h
      ensures  forall k [h.view k]. h.view k = List.filter_map (f k) (old (h.view k))
      ensures  0 <= h.size <= old h.size *)
