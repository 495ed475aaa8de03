(* The less common functions of Array. *)

(*@ function rec concat (l: 'a array list) : 'a array =
      match l with
      | [] -> Array.init 0 List.arbitrary
      | a :: r ->
        let n = Array.length a in
        Array.init (n + Array.length (concat r)) (fun i -> if i < n then a.(i) else (concat r).(i - n)) *)

val concat : 'a array list -> 'a array [@@once]
(*@ r = concat l
      ensures r = concat l *)

val create_float : int -> float array [@@nondeterministic]
(*@ a = create_float n
      checks  n >= 0
      ensures Array.length a = n *)

val init_matrix : int -> int -> (int -> int -> 'a) -> 'a array array
(*@ m = init_matrix rows columns f
      requires rows <> 0 \/ columns >= 0
      checks   rows >= 0 /\ columns >= 0
      ensures  Array.length m = rows
      ensures  forall i [m.(i)]. 0 <= i < rows -> Array.length m.(i) = columns
      ensures  forall i j [m.(i).(j)]. 0 <= i < rows -> 0 <= j < columns -> m.(i).(j) = f i j *)

val combine : 'a array -> 'b array -> ('a * 'b) array [@@once]
(*@ r = combine a b
      checks  Array.length a = Array.length b
      ensures Array.length r = Array.length a
      ensures forall i [r.(i)]. 0 <= i < Array.length a -> r.(i) = (a.(i), b.(i)) *)

val split : ('a * 'b) array -> 'a array * 'b array [@@once]
(*@ a, b = split pairs
      ensures Array.length a = Array.length pairs /\ Array.length b = Array.length pairs
      ensures forall i [a.(i) | b.(i)]. 0 <= i < Array.length pairs -> pairs.(i) = (a.(i), b.(i)) *)

val map2 : ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
(*@ r = map2 f a b
      checks  Array.length a = Array.length b
      ensures Array.length r = Array.length a
      ensures forall i [r.(i)]. 0 <= i < Array.length a -> r.(i) = f a.(i) b.(i) *)

val iter2 : ('a -> 'b -> unit) -> 'a array -> 'b array -> unit [@@loop "listed iter x x"]
(*@ iter2 f a b
      requires Array.length a = Array.length b
      iters    ~complete:(fun v -> v = Sequence.init (Array.length a) (fun i -> (a.(i), b.(i)))) *)

val for_all2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
(*@ r = for_all2 p a b
      checks  Array.length a = Array.length b
      ensures r <-> forall i [a.(i) | b.(i)]. 0 <= i < Array.length a -> p a.(i) b.(i) *)

val exists2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
(*@ r = exists2 p a b
      checks  Array.length a = Array.length b
      ensures r <-> exists i [a.(i) | b.(i)]. 0 <= i < Array.length a /\ p a.(i) b.(i) *)

val equal : ('a -> 'a -> bool) -> 'a array -> 'a array -> bool
(*@ r = equal eq a b
      ensures r <-> Array.length a = Array.length b /\
        forall i [a.(i) | b.(i)]. 0 <= i < Array.length a -> eq a.(i) b.(i) *)

val map_inplace : ('a -> 'a) -> 'a array -> unit
(*@ map_inplace f a
      modifies a
      ensures  forall i [a.(i)]. 0 <= i < Array.length a -> a.(i) = f (old a).(i) *)

val mapi_inplace : (int -> 'a -> 'a) -> 'a array -> unit
(*@ mapi_inplace f a
      modifies a
      ensures  forall i [a.(i)]. 0 <= i < Array.length a -> a.(i) = f i (old a).(i) *)

val find_index : ('a -> bool) -> 'a array -> int option
(*@ r = find_index p a
      ensures match r with
        | None -> (forall i [a.(i)]. 0 <= i < Array.length a -> not (p a.(i)))
        | Some i -> 0 <= i < Array.length a /\ p a.(i) /\ forall j [a.(j)]. 0 <= j < i -> not (p a.(j)) *)

val find_map : ('a -> 'b option) -> 'a array -> 'b option [@@once] [@@loop "forward find_map x"]
(*@ r = find_map f a
      ensures r = None -> forall i [a.(i)]. 0 <= i < Array.length a -> f a.(i) = None
      ensures r <> None -> exists i. 0 <= i < Array.length a /\ r = f a.(i) /\
        forall j [a.(j)]. 0 <= j < i -> f a.(j) = None
      iters   ~member:(fun x -> Array.mem x a) *)

val find_mapi : (int -> 'a -> 'b option) -> 'a array -> 'b option [@@once] [@@loop "forward find_map i x"]
(*@ r = find_mapi f a
      ensures r = None -> forall i [a.(i)]. 0 <= i < Array.length a -> f i a.(i) = None
      ensures r <> None -> exists i. 0 <= i < Array.length a /\ r = f i a.(i) /\
        forall j [a.(j)]. 0 <= j < i -> f j a.(j) = None
      iters   ~member:(fun i x -> 0 <= i < Array.length a /\ x = a.(i)) *)

val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b array -> 'a * 'c array
(*@ last, r = fold_left_map f acc a
      ensures Array.length r = Array.length a
      ensures last = Array.fold_left_prefix (fun s x -> fst (f s x)) acc a (Array.length a)
      ensures forall i [r.(i)]. 0 <= i < Array.length a ->
        r.(i) = snd (f (Array.fold_left_prefix (fun s x -> fst (f s x)) acc a i) a.(i)) *)

val fast_sort : ('a -> 'a -> int) -> 'a array -> unit [@@once]
(*@ fast_sort cmp a
      modifies a
      ensures  Array.permut a (old a)
      ensures  Order.is_pre_order cmp -> forall i j [a.(i), a.(j)]. 0 <= i <= j < Array.length a -> cmp a.(i) a.(j) <= 0
      ensures  Order.is_total_order cmp -> Array.is_stable_sort cmp (old a) a *)
