(* Strings that can be written. A write keeps the size. *)

type bytes
(*@ model size: integer
    mutable model view: string *)

type t = bytes

(*@ function length (b: t) : integer = String.length b.view *)
(*@ function get (b: t) (i: integer) : char = String.get b.view i *)
(*@ function to_string (b: t) : string = b.view *)

(*@ axiom size_of_view: forall b: t [b.view]. String.length b.view = b.size *)

val length : t -> int
(*@ n = length b
      ensures n = length b *)

val get : t -> int -> char
(*@ c = get b i
      checks  0 <= i < length b
      ensures c = get b i *)

val set : t -> int -> char -> unit
(*@ set b i c
      checks   0 <= i < length b
      modifies b
      ensures  forall j [String.get b.view j]. 0 <= j < length b -> get b j = if j = i then c else get (old b) j *)

val unsafe_set : t -> int -> char -> unit
(*@ unsafe_set b i c
      requires 0 <= i < length b
      modifies b
      ensures  forall j [String.get b.view j]. 0 <= j < length b -> get b j = if j = i then c else get (old b) j *)

val empty : t
(*@ b = empty
      ensures length b = 0 *)

val create : int -> t [@@nondeterministic] [@@overflows]
(*@ b = create n
      checks  n >= 0
      ensures length b = n *)

val make : int -> char -> t [@@overflows]
(*@ b = make n c
      checks  n >= 0
      ensures length b = n
      ensures forall i [String.get b.view i]. 0 <= i < n -> get b i = c *)

val init : int -> (int -> char) -> t [@@overflows]
(*@ b = init n f
      checks  n >= 0
      ensures length b = n
      ensures forall i [String.get b.view i]. 0 <= i < n -> get b i = f i *)

val copy : t -> t
(*@ r = copy b
      ensures r.view = b.view *)

val of_string : string -> t
(*@ b = of_string s
      ensures b.view = s *)

val to_string : t -> string
(*@ s = to_string b
      ensures s = b.view *)

(* The string is the same block, so the bytes may not be written again. *)
val unsafe_to_string : t -> string
(*@ s = unsafe_to_string b
      consumes b
      ensures  s = old b.view *)

val sub : t -> int -> int -> t
(*@ r = sub b start n
      checks  0 <= start /\ 0 <= n /\ start + n <= length b
      ensures r.view = String.sub b.view start n *)

val sub_string : t -> int -> int -> string
(*@ s = sub_string b start n
      checks  0 <= start /\ 0 <= n /\ start + n <= length b
      ensures s = String.sub b.view start n *)

val cat : t -> t -> t [@@overflows]
(*@ r = cat a b
      ensures r.view = a.view ^ b.view *)

val concat : t -> t list -> t [@@overflows]
(*@ r = concat separator l
      ensures r.view = String.concat separator.view (List.map to_string l) *)

val fill : t -> int -> int -> char -> unit
(*@ fill b start n c
      checks   0 <= start /\ 0 <= n /\ start + n <= length b
      modifies b
      ensures  forall i [String.get b.view i]. 0 <= i < length b -> get b i = if start <= i < start + n then c else get (old b) i *)

val blit : t -> int -> t -> int -> int -> unit [@@overlaps]
(*@ blit source from target start n
      checks   0 <= n /\ 0 <= from /\ from + n <= length source
      checks   0 <= start /\ start + n <= length target
      modifies target
      ensures  forall i [String.get target.view i]. 0 <= i < length target ->
        get target i = if start <= i < start + n then get (old source) (from + i - start) else get (old target) i *)

val blit_string : string -> int -> t -> int -> int -> unit
(*@ blit_string s from b start n
      checks   0 <= n /\ 0 <= from /\ from + n <= String.length s
      checks   0 <= start /\ start + n <= length b
      modifies b
      ensures  forall i [String.get b.view i]. 0 <= i < length b ->
        get b i = if start <= i < start + n then s[from + i - start] else get (old b) i *)

val equal : t -> t -> bool
(*@ r = equal a b
      ensures r <-> a.view = b.view *)

val compare : t -> t -> int
(*@ r = compare a b
      ensures r = String.compare a.view b.view
      ensures r = String.compare_from a.view b.view 0 *)

val contains : t -> char -> bool
(*@ r = contains b c
      ensures r = String.contains b.view c *)

val map : (char -> char) -> t -> t
(*@ r = map f b
      ensures length r = length b
      ensures forall i [String.get r.view i]. 0 <= i < length b -> get r i = f (get b i) *)

val mapi : (int -> char -> char) -> t -> t
(*@ r = mapi f b
      ensures length r = length b
      ensures forall i [String.get r.view i]. 0 <= i < length b -> get r i = f i (get b i) *)

val lowercase_ascii : t -> t
(*@ r = lowercase_ascii b
      ensures length r = length b
      ensures forall i [String.get r.view i]. 0 <= i < length b -> get r i = Char.lowercase_ascii (get b i) *)

val uppercase_ascii : t -> t
(*@ r = uppercase_ascii b
      ensures length r = length b
      ensures forall i [String.get r.view i]. 0 <= i < length b -> get r i = Char.uppercase_ascii (get b i) *)

val trim : t -> t
(*@ r = trim b
      ensures r.view = String.trim_range b.view 0 (length b) *)

val iter : (char -> unit) -> t -> unit [@@loop "listed iter x"]
(*@ iter f b
      iters   ~complete:(fun v -> v = Sequence.init (length b) (get b)) *)

val iteri : (int -> char -> unit) -> t -> unit [@@loop "listed iter i x"]
(*@ iteri f b
      iters   ~complete:(fun v -> v = Sequence.init (length b) (get b)) *)

val fold_left : ('a -> char -> 'a) -> 'a -> t -> 'a [@@once] [@@loop "listed fold acc x"]
(*@ r = fold_left f acc b
      iters   ~complete:(fun v -> v = Sequence.init (length b) (get b)) *)

val fold_right : (char -> 'a -> 'a) -> t -> 'a -> 'a [@@once] [@@loop "listed fold x acc"]
(*@ r = fold_right f b acc
      iters   ~complete:(fun v -> v = Sequence.init (length b) (fun i -> get b (length b - 1 - i))) *)

val for_all : (char -> bool) -> t -> bool
(*@ r = for_all p b
      ensures r <-> forall i [String.get b.view i]. 0 <= i < length b -> p (get b i) *)

val exists : (char -> bool) -> t -> bool
(*@ r = _exists p b
      ensures r <-> exists i [String.get b.view i]. 0 <= i < length b /\ p (get b i) *)

val index : t -> char -> int
(*@ i = index s c
      raises  Not_found -> (forall j [String.get s.view j]. 0 <= j < length s -> get s j <> c)
      ensures 0 <= i < length s /\ get s i = c /\ forall j [String.get s.view j]. 0 <= j < i -> get s j <> c *)

val index_opt : t -> char -> int option
(*@ r = index_opt s c
      ensures match r with
        | None -> (forall j [String.get s.view j]. 0 <= j < length s -> get s j <> c)
        | Some i -> 0 <= i < length s /\ get s i = c /\ forall j [String.get s.view j]. 0 <= j < i -> get s j <> c *)

val index_from : t -> int -> char -> int
(*@ i = index_from s start c
      checks  0 <= start <= length s
      raises  Not_found -> (forall j [String.get s.view j]. start <= j < length s -> get s j <> c)
      ensures start <= i < length s /\ get s i = c /\ forall j [String.get s.view j]. start <= j < i -> get s j <> c *)

val index_from_opt : t -> int -> char -> int option
(*@ r = index_from_opt s start c
      checks  0 <= start <= length s
      ensures match r with
        | None -> (forall j [String.get s.view j]. start <= j < length s -> get s j <> c)
        | Some i -> start <= i < length s /\ get s i = c /\ forall j [String.get s.view j]. start <= j < i -> get s j <> c *)

val rindex : t -> char -> int
(*@ i = rindex s c
      raises  Not_found -> (forall j [String.get s.view j]. 0 <= j < length s -> get s j <> c)
      ensures 0 <= i < length s /\ get s i = c /\ forall j [String.get s.view j]. i < j < length s -> get s j <> c *)

val rindex_opt : t -> char -> int option
(*@ r = rindex_opt s c
      ensures match r with
        | None -> (forall j [String.get s.view j]. 0 <= j < length s -> get s j <> c)
        | Some i -> 0 <= i < length s /\ get s i = c /\ forall j [String.get s.view j]. i < j < length s -> get s j <> c *)

val rindex_from : t -> int -> char -> int
(*@ i = rindex_from s start c
      checks  -1 <= start < length s
      raises  Not_found -> (forall j [String.get s.view j]. 0 <= j <= start -> get s j <> c)
      ensures 0 <= i <= start /\ get s i = c /\ forall j [String.get s.view j]. i < j <= start -> get s j <> c *)

val rindex_from_opt : t -> int -> char -> int option
(*@ r = rindex_from_opt s start c
      checks  -1 <= start < length s
      ensures match r with
        | None -> (forall j [String.get s.view j]. 0 <= j <= start -> get s j <> c)
        | Some i -> 0 <= i <= start /\ get s i = c /\ forall j [String.get s.view j]. i < j <= start -> get s j <> c *)

val contains_from : t -> int -> char -> bool
(*@ r = contains_from s start c
      checks  0 <= start <= length s
      ensures r <-> exists i. start <= i < length s /\ get s i = c *)

val rcontains_from : t -> int -> char -> bool
(*@ r = rcontains_from s stop c
      checks  0 <= stop < length s
      ensures r <-> exists i. 0 <= i <= stop /\ get s i = c *)

val starts_with : prefix:t -> t -> bool
(*@ r = starts_with ~prefix s
      ensures r <-> length prefix <= length s /\
        forall i [String.get prefix.view i | String.get s.view i]. 0 <= i < length prefix -> get s i = get prefix i *)

val ends_with : suffix:t -> t -> bool
(*@ r = ends_with ~suffix s
      ensures r <-> length suffix <= length s /\
        forall i [String.get suffix.view i]. 0 <= i < length suffix ->
          get s (length s - length suffix + i) = get suffix i *)

val capitalize_ascii : t -> t
(*@ r = capitalize_ascii s
      ensures length r = length s
      ensures forall i [String.get r.view i]. 0 <= i < length s ->
        get r i = if i = 0 then Char.uppercase_ascii (get s i) else get s i *)

val uncapitalize_ascii : t -> t
(*@ r = uncapitalize_ascii s
      ensures length r = length s
      ensures forall i [String.get r.view i]. 0 <= i < length s ->
        get r i = if i = 0 then Char.lowercase_ascii (get s i) else get s i *)

val get_uint8 : t -> int -> int
(*@ n = get_uint8 s i
      checks  0 <= i < length s
      ensures n = Char.code (get s i) *)

val get_int8 : t -> int -> int
(*@ n = get_int8 s i
      checks  0 <= i < length s
      ensures n = let code = Char.code (get s i) in if code < 128 then code else code - 256 *)

val unsafe_get : t -> int -> char
(*@ c = unsafe_get s i
      requires 0 <= i < length s
      ensures  c = get s i *)
