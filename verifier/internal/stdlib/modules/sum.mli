(* Sums over a range: [sum f lo hi] adds [f i] for [lo <= i < hi]. *)

(*@ function rec sum (f: integer -> integer) (lo hi: integer) : integer =
      if hi <= lo then 0 else sum f lo (hi - 1) + f (hi - 1) *)
(*@ variant hi - lo *)

(*@ lemma sum_split: forall f lo mid hi [sum f lo mid, sum f mid hi | sum f lo hi, sum f mid hi].
      lo <= mid <= hi -> sum f lo hi = sum f lo mid + sum f mid hi *)

(*@ lemma sum_left: forall f lo next hi [sum f lo hi, sum f next hi].
      lo < hi -> next = lo + 1 -> sum f lo hi = f lo + sum f next hi *)

(*@ lemma sum_congruent: forall f g lo hi top [sum f lo hi, sum g lo top].
      hi = top -> (forall i. lo <= i < hi -> f i = g i) -> sum f lo hi = sum g lo top *)
