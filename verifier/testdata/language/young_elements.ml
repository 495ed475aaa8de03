(* A fold's elements are older than its first visit only if it cannot find them in its accumulator. *)

type cell = { mutable v : int }
(*@ shared *)

let feed (f : cell -> cell -> cell) a = let b = f a a in f b b
(*@ r = feed f a
      folds ~permitted:(fun v -> true) ~complete:(fun v -> true) with accumulator = a *)

let direct a = feed (fun _ x -> assert (x.v = 0); { v = 1 }) a (* ERROR "has just made" *)
(*@ requires forall c: cell. c.v = 0 *)

type source = { get : int -> cell }

let draw (f : source -> cell -> source) a = let b = f a (a.get 0) in f b (b.get 0)
(*@ r = draw f a
      folds ~permitted:(fun v -> true) ~complete:(fun v -> true) with accumulator = a *)

let always c = { get = (fun _ -> c) }

let by_function a = draw (fun _ x -> assert (x.v = 0); always { v = 1 }) (always a) (* ERROR "has just made" *)
(*@ requires forall c: cell. c.v = 0 *)

let twice f acc (x : cell) = f (f acc x) x
(*@ r = twice f acc x
      folds ~permitted:(fun v -> true) ~complete:(fun v -> true) with accumulator = acc *)

let opaque a = twice (fun _ _ -> { v = 1 }) a a
