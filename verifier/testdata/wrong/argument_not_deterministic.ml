(* expect: not-proved *)
(* X.f is random, so M.same () is false. *)
module F (X : sig val f : unit -> int end) = struct
  let a = X.f ()
  let b = X.f ()
  let same () = a = b
  (*@ r = same ()
        ensures r *)
end
module M = F (struct let f () = Random.int 1000000 end)
