let prepend (x : int) l = x :: l
(*@ r = prepend x l
      ensures of_list r = Sequence.cons x (of_list l)
      ensures Sequence.(==) r (Sequence.cons x l)
      ensures Sequence.(==) r l (* REFUTED postcondition *) *)

(*@ lemma truncated: shift_right_trunc (-5) 1 = -2 *)
(*@ lemma joined: forall a b: int array. Array.length (Array.concat (a :: b :: [])) = Array.length a + Array.length b *)
(*@ lemma chosen: forall x: int. Bag.choose (Bag.singleton x) = x *)
(*@ lemma parted: forall x: int, b p. Bag.mem x (fst (Bag.partition p b)) <-> Bag.mem x b /\ p x *)
(*@ lemma mapped: forall x: int, b, f: int -> int. Bag.mem x b -> Bag.mem (f x) (Bag.map f b) *)
(*@ lemma kept: forall x: int, s, f: int -> int option. Set.mem x s -> f x = Some 1 -> Set.mem 1 (Set.filter_map f s) *)
(*@ lemma tied: forall a b: int set. Set.compare a b = 0 <-> a = b *)
(*@ lemma room: Sys.max_string_length > Sys.max_array_length *)

(*@ open SeqOfList *)
(*@ open ListOfSeq *)
(*@ open Permut *)
(*@ open Numof *)
(*@ open FsetSum *)

let couple (a : int) b = [ b; a ]
(*@ l = couple a b
      ensures (of_list l)[0] = b
      ensures permut l (a :: b :: [])
      ensures permut l (a :: a :: []) (* REFUTED postcondition *) *)

let starts_with (votes : int array) c = if votes.(0) = c then 1 else 0
(*@ n = starts_with votes c
      requires Array.length votes > 0
      ensures n = numof votes c 0 1 *)

(*@ lemma listed: forall x: int. to_list (Sequence.singleton x) = x :: [] *)
(*@ lemma summed: forall x: int, f. sum (Set.singleton x) f = f x *)
(*@ lemma swapped: forall x y: int. SeqPermut.permut (x :: y :: []) (y :: x :: []) 0 2 *)
