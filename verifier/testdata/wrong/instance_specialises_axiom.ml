(* expect: not-proved *)
(* The functor assumes the axiom at all types, and the argument meets it at unit only: M.f 1 2 is false. *)
module F (X : sig
  (*@ predicate p x *)
  (*@ axiom all_equal: forall x y. let _ = p x in x = y *)
end) = struct
  let f (a : int) (b : int) = a = b
  (*@ r = f a b
        ensures r *)
end
module M = F (struct (*@ predicate p (x: unit) = true *) end)
