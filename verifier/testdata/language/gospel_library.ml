(* GOSPEL's rarer library symbols, and names that only its contracts may use. *)

let zeros n = Array.make n 0
(*@ new = zeros n
      requires n >= 0
      ensures  new = Array.make n 0 && Array.for_all (fun x -> integer_of_int x = 0) new
      ensures  Array._exists (fun x -> x = 0) new (* REFUTED postcondition *) *)

let doubled a = Array.map (fun x -> 2 * x) a
(*@ r = doubled a
      ensures r = Array.map (fun x -> x + x) a
      ensures r = Array.map (fun x -> x) a (* REFUTED postcondition *) *)

(*@ lemma indices: List.mapi (fun i x -> i + x) (5 :: 5 :: []) = 5 :: 6 :: [] *)
(*@ lemma uneven: List.for_all2 (fun x y -> x = y) (1 :: []) [] (* REFUTED lemma *) *)
(*@ lemma parts: forall s: int set. Set.for_all (fun x -> x > 0) (fst (Set.partition (fun x -> x > 0) s)) *)

let size = 1

let size = size + 1
(*@ ensures size = 2
    ensures size = 1 (* REFUTED postcondition *) *)

module type SIZED = sig
  val names : string array
  (*@ ensures Array.length names >= 1 *)
end

(*@ lemma finite: forall s: int fset. Fset.cardinal (Fset.add 1 s) > 0 *)
