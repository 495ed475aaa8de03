let share sweets children = (sweets / children, sweets mod children)
(*@ each, left = share sweets children
      ensures each * children + left = sweets
      ensures 0 <= left < children *)
(* BEGIN your contract *)
(*@ requires true *)
(* END *)

let party sweets guests =
  if sweets < 0 || guests < 0 then None else Some (share sweets (guests + 1))
