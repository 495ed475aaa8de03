(* Strings, which never change. *)

type t = string

(*@ function length (s: string) : integer *)
(*@ function get (s: string) (i: integer) : char *)
(*@ function cat (a b: string) : string *)
(*@ function sub (s: string) (start n: integer) : string *)
(*@ function compare (a b: string) : integer = Stdlib.compare a b *)

(* Each literal has a number of its own, which tells it from the others. *)
(*@ function number (s: string) : integer *)

(*@ predicate same (a b: string) *)
(*@ predicate equal (a b: string) = a = b *)
(*@ predicate contains (s: string) (c: char) = exists i. 0 <= i < length s /\ get s i = c *)

(*@ axiom length_nonnegative: forall s [length s]. length s >= 0 *)

(*@ axiom extensionality: forall a b [same a b].
      (same a b <-> a = b) /\
      (length a = length b -> (forall i. 0 <= i < length a -> get a i = get b i) -> a = b) *)

(*@ axiom length_cat: forall a b [cat a b]. length (cat a b) = length a + length b *)

(*@ axiom get_cat: forall a b i [get (cat a b) i].
      0 <= i < length a + length b ->
      get (cat a b) i = if i < length a then get a i else get b (i - length a) *)

(*@ axiom length_sub: forall s start n [sub s start n]. n >= 0 -> length (sub s start n) = n *)

(*@ axiom get_sub: forall s start n i [get (sub s start n) i].
      0 <= i < n -> get (sub s start n) i = get s (start + i) *)

(*@ function rec concat (separator: string) (l: string list) : string =
      match l with
      | [] -> ""
      | s :: r -> match r with [] -> s | _ :: _ -> cat s (cat separator (concat separator r)) *)

(* The lexicographic order of what follows index [i]. *)
(*@ function rec compare_from (a b: string) (i: integer) : integer =
      if i >= length a \/ i >= length b then Stdlib.compare (length a) (length b)
      else if get a i = get b i then compare_from a b (i + 1)
      else if Char.code (get a i) < Char.code (get b i) then -1 else 1 *)
(*@ variant length a - i *)

(*@ axiom compare_strings: forall a b: string [Stdlib.compare a b, length a, length b].
      Stdlib.compare a b = compare_from a b 0 *)

(* What lies from [lo] up to [hi], without the white space at its ends. *)
(*@ predicate is_trimmed_char (c: char) = c = ' ' \/ c = '\t' \/ c = '\n' \/ c = '\012' \/ c = '\r' *)
(*@ function rec trim_range (s: string) (lo hi: integer) : string =
      if lo < hi /\ is_trimmed_char (get s lo) then trim_range s (lo + 1) hi
      else if lo < hi /\ is_trimmed_char (get s (hi - 1)) then trim_range s lo (hi - 1)
      else sub s lo (hi - lo) *)
(*@ variant hi - lo *)

(* The pieces from [start] on, given that no [c] lies between [start] and [i]. *)
(*@ function rec split_from (c: char) (s: string) (start i: integer) : string list =
      if i >= length s then sub s start (i - start) :: []
      else if get s i = c then sub s start (i - start) :: split_from c s (i + 1) (i + 1)
      else split_from c s start (i + 1) *)
(*@ variant length s - i *)

external length : string -> int = "%length"
external get : string -> int -> char = "%get"

val empty : string
(*@ s = empty
      ensures length s = 0 *)

val cat : string -> string -> string [@@overflows]
(*@ r = cat a b
      ensures r = cat a b *)

val compare : string -> string -> int
(*@ r = compare a b
      ensures r = compare a b
      ensures r = compare_from a b 0 *)

val contains : string -> char -> bool
(*@ r = contains s c
      ensures r = contains s c *)

val equal : string -> string -> bool
(*@ r = equal a b
      ensures r <-> a = b *)

val make : int -> char -> string [@@overflows]
(*@ s = make n c
      checks  n >= 0
      ensures length s = n
      ensures forall i [get s i]. 0 <= i < n -> get s i = c *)

val init : int -> (int -> char) -> string [@@overflows] [@@loop "indices map_string x"]
(*@ s = init n f
      checks  n >= 0
      ensures length s = n
      ensures forall i [get s i]. 0 <= i < n -> get s i = f i
      iters   ~member:(fun i -> 0 <= i < n) *)

val sub : string -> int -> int -> string
(*@ r = sub s start n
      checks  0 <= start /\ 0 <= n /\ start + n <= length s
      ensures r = sub s start n *)

val map : (char -> char) -> string -> string [@@loop "characters map_string x"]
(*@ r = map f s
      ensures length r = length s
      ensures forall i [get r i]. 0 <= i < length s -> get r i = f (get s i)
      iters   ~member:(fun c -> contains s c) *)

val mapi : (int -> char -> char) -> string -> string [@@loop "characters map_string i x"]
(*@ r = mapi f s
      ensures length r = length s
      ensures forall i [get r i]. 0 <= i < length s -> get r i = f i (get s i)
      iters   ~member:(fun i c -> 0 <= i < length s /\ c = get s i) *)

val lowercase_ascii : string -> string
(*@ r = lowercase_ascii s
      ensures length r = length s
      ensures forall i [get r i]. 0 <= i < length s -> get r i = Char.lowercase_ascii (get s i) *)

val uppercase_ascii : string -> string
(*@ r = uppercase_ascii s
      ensures length r = length s
      ensures forall i [get r i]. 0 <= i < length s -> get r i = Char.uppercase_ascii (get s i) *)

val index : string -> char -> int
(*@ i = index s c
      raises  Not_found -> not (contains s c)
      ensures 0 <= i < length s /\ get s i = c /\ forall j. 0 <= j < i -> get s j <> c *)

val index_opt : string -> char -> int option
(*@ r = index_opt s c
      ensures match r with
        | None -> not (contains s c)
        | Some i -> 0 <= i < length s /\ get s i = c /\ forall j. 0 <= j < i -> get s j <> c *)

val concat : string -> string list -> string [@@overflows]
(*@ r = concat separator l
      ensures match l with [] -> length r = 0 | s :: [] -> r = s | s :: _ -> length r >= length s
      ensures r = concat separator l *)

val trim : string -> string
(*@ r = trim s
      ensures length r <= length s
      ensures r = trim_range s 0 (length s) *)

val split_on_char : char -> string -> string list
(*@ l = split_on_char c s
      ensures l <> []
      ensures l = split_from c s 0 0 *)

val iter : (char -> unit) -> string -> unit [@@loop "characters iter x"]
(*@ iter f s *)

val iteri : (int -> char -> unit) -> string -> unit [@@loop "characters iter i x"]
(*@ iteri f s *)

val fold_left : ('a -> char -> 'a) -> 'a -> string -> 'a [@@once] [@@loop "characters fold acc x"]
(*@ r = fold_left f acc s *)

val fold_right : (char -> 'a -> 'a) -> string -> 'a -> 'a [@@once] [@@loop "characters_backward fold x acc"]
(*@ r = fold_right f s acc *)

val for_all : (char -> bool) -> string -> bool [@@loop "characters for_all x"]
(*@ r = for_all p s
      ensures r <-> forall i [get s i]. 0 <= i < length s -> p (get s i)
      iters   ~member:(fun c -> contains s c) *)

val exists : (char -> bool) -> string -> bool [@@loop "characters exists x"]
(*@ r = _exists p s
      ensures r <-> exists i [get s i]. 0 <= i < length s /\ p (get s i)
      iters   ~member:(fun c -> contains s c) *)
