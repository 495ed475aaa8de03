(* The symbols of Bag that go through a list of its elements. *)

(*@ function to_list (b: 'a bag) : 'a list *)

(*@ axiom occurrences_to_list: forall b: 'a bag [to_list b].
      List.length (to_list b) = Bag.cardinal b /\
      forall x [List.occurrences x (to_list b) | List.mem x (to_list b) | Bag.occurrences x b].
        List.occurrences x (to_list b) = Bag.occurrences x b *)

(*@ function to_seq (b: 'a bag) : 'a sequence = Sequence.of_list (to_list b) *)
(*@ function choose (b: 'a bag) : 'a = List.hd (to_list b) *)
(*@ function choose_opt (b: 'a bag) : 'a option = if Bag.is_empty b then None else Some (choose b) *)
(*@ function map (f: 'a -> 'b) (b: 'a bag) : 'b bag = Bag.of_list (List.map f (to_list b)) *)
(*@ function fold (f: 'a -> 'b -> 'b) (b: 'a bag) (acc: 'b) : 'b = List.fold_right f (to_list b) acc *)
(*@ function filter (p: 'a -> bool) (b: 'a bag) : 'a bag = Bag.of_list (List.filter p (to_list b)) *)
(*@ function filter_map (f: 'a -> 'b option) (b: 'a bag) : 'b bag = Bag.of_list (List.filter_map f (to_list b)) *)
(*@ function partition (p: 'a -> bool) (b: 'a bag) : 'a bag * 'a bag = (filter p b, filter (fun x -> not (p x)) b) *)

(*@ lemma mem_choose: forall b: 'a bag [choose b].
      b = Bag.empty \/ (match to_list b with [] -> false | x :: _ -> x = choose b /\ Bag.mem x b) *)

(*@ lemma occurrences_filter: forall p x, b: 'a bag [Bag.occurrences x (filter p b)].
      Bag.occurrences x (filter p b) = if p x then Bag.occurrences x b else 0 *)

(*@ lemma mem_to_list: forall x, b: 'a bag [List.mem x (to_list b) | to_list b, Bag.occurrences x b].
      List.mem x (to_list b) <-> Bag.mem x b *)

(*@ lemma mem_map: forall f: 'a -> 'b, y, b: 'a bag [Bag.occurrences y (map f b)].
      Bag.mem y (map f b) <-> List.mem y (List.map f (to_list b)) *)
