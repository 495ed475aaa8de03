(* expect: not-proved *)
(* f means the earlier f in the instance too. If it meant itself, f 0 = 1 + f 0 would follow. *)
(*@ function f (n: integer) : integer = n *)
module F (X : sig type t (*@ function conv (x: t) : integer *) end) = struct
  (*@ function f (x: X.t) : integer = 1 + f (X.conv x) *)
end
module M = F (struct type t = int (*@ function conv (x: t) : integer = x *) end)
(*@ lemma bad: M.f 0 = 0 && M.f 0 = 1 *)
