(* expect: proved *)
(* A recursive logic function tests equality through a parameter's [@@logic] val. *)
module type STAFF = sig
  type t

  val same : t -> t -> bool [@@logic]
  (*@ b = same p q
      ensures b <-> p = q *)
end

module Rota (S : STAFF) = struct
  (*@ function rec turns (p: S.t) (rota: S.t list) : integer =
        match rota with
        | [] -> 0
        | q :: later -> (if S.same p q then 1 else 0) + turns p later *)

  (*@ predicate fair (rota: S.t list) = forall p. turns p rota <= 2 *)

  (*@ lemma fair_later: forall q: S.t, later: S.t list. fair (q :: later) -> fair later *)
end
