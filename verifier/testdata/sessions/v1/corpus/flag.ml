(* The Dutch national flag: three colours sorted in one pass. *)

type colour = Red | White | Blue

(*@ predicate all (a: colour array) (lo hi: integer) (c: colour) =
      forall i. lo <= i < hi -> a.(i) = c *)

let swap a i j =
  let kept = a.(i) in
  a.(i) <- a.(j);
  a.(j) <- kept
(*@ swap a i j
      requires 0 <= i < Array.length a && 0 <= j < Array.length a
      ensures  a.(i) = old a.(j) && a.(j) = old a.(i)
      ensures  forall k. k <> i -> k <> j -> a.(k) = old a.(k)
      ensures  Array.permut a (old a) *)

let arrange a =
  let reds = ref 0 and seen = ref 0 and blues = ref (Array.length a) in
  while !seen < !blues do
    (*@ invariant 0 <= !reds <= !seen <= !blues <= Array.length a
        invariant all a 0 !reds Red && all a !reds !seen White && all a !blues (Array.length a) Blue
        invariant Array.permut a (old a)
        variant   !blues - !seen *)
    match a.(!seen) with
    | Red -> swap a !reds !seen; incr reds; incr seen
    | White -> incr seen
    | Blue -> decr blues; swap a !seen !blues
  done;
  (!reds, !blues)
(*@ reds, blues = arrange a
      ensures all a 0 reds Red && all a reds blues White && all a blues (Array.length a) Blue
      ensures Array.permut a (old a) *)
