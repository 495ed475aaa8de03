(* The less common functions of String. *)

val index_from : string -> int -> char -> int
(*@ i = index_from s start c
      checks  0 <= start <= String.length s
      raises  Not_found -> (forall j [String.get s j]. start <= j < String.length s -> String.get s j <> c)
      ensures start <= i < String.length s /\ String.get s i = c /\ forall j [String.get s j]. start <= j < i -> String.get s j <> c *)

val index_from_opt : string -> int -> char -> int option
(*@ r = index_from_opt s start c
      checks  0 <= start <= String.length s
      ensures match r with
        | None -> (forall j [String.get s j]. start <= j < String.length s -> String.get s j <> c)
        | Some i -> start <= i < String.length s /\ String.get s i = c /\ forall j [String.get s j]. start <= j < i -> String.get s j <> c *)

val rindex : string -> char -> int
(*@ i = rindex s c
      raises  Not_found -> (forall j [String.get s j]. 0 <= j < String.length s -> String.get s j <> c)
      ensures 0 <= i < String.length s /\ String.get s i = c /\ forall j [String.get s j]. i < j < String.length s -> String.get s j <> c *)

val rindex_opt : string -> char -> int option
(*@ r = rindex_opt s c
      ensures match r with
        | None -> (forall j [String.get s j]. 0 <= j < String.length s -> String.get s j <> c)
        | Some i -> 0 <= i < String.length s /\ String.get s i = c /\ forall j [String.get s j]. i < j < String.length s -> String.get s j <> c *)

val rindex_from : string -> int -> char -> int
(*@ i = rindex_from s start c
      checks  -1 <= start < String.length s
      raises  Not_found -> (forall j [String.get s j]. 0 <= j <= start -> String.get s j <> c)
      ensures 0 <= i <= start /\ String.get s i = c /\ forall j [String.get s j]. i < j <= start -> String.get s j <> c *)

val rindex_from_opt : string -> int -> char -> int option
(*@ r = rindex_from_opt s start c
      checks  -1 <= start < String.length s
      ensures match r with
        | None -> (forall j [String.get s j]. 0 <= j <= start -> String.get s j <> c)
        | Some i -> 0 <= i <= start /\ String.get s i = c /\ forall j [String.get s j]. i < j <= start -> String.get s j <> c *)

val contains_from : string -> int -> char -> bool
(*@ r = contains_from s start c
      checks  0 <= start <= String.length s
      ensures r <-> exists i. start <= i < String.length s /\ String.get s i = c *)

val rcontains_from : string -> int -> char -> bool
(*@ r = rcontains_from s stop c
      checks  0 <= stop < String.length s
      ensures r <-> exists i. 0 <= i <= stop /\ String.get s i = c *)

val starts_with : prefix:string -> string -> bool
(*@ r = starts_with ~prefix s
      ensures r <-> String.length prefix <= String.length s /\
        forall i [String.get prefix i | String.get s i]. 0 <= i < String.length prefix -> String.get s i = String.get prefix i *)

val ends_with : suffix:string -> string -> bool
(*@ r = ends_with ~suffix s
      ensures r <-> String.length suffix <= String.length s /\
        forall i [String.get suffix i]. 0 <= i < String.length suffix ->
          String.get s (String.length s - String.length suffix + i) = String.get suffix i *)

val capitalize_ascii : string -> string
(*@ r = capitalize_ascii s
      ensures String.length r = String.length s
      ensures forall i [String.get r i]. 0 <= i < String.length s ->
        String.get r i = if i = 0 then Char.uppercase_ascii (String.get s i) else String.get s i *)

val uncapitalize_ascii : string -> string
(*@ r = uncapitalize_ascii s
      ensures String.length r = String.length s
      ensures forall i [String.get r i]. 0 <= i < String.length s ->
        String.get r i = if i = 0 then Char.lowercase_ascii (String.get s i) else String.get s i *)

val get_uint8 : string -> int -> int
(*@ n = get_uint8 s i
      checks  0 <= i < String.length s
      ensures n = Char.code (String.get s i) *)

val get_int8 : string -> int -> int
(*@ n = get_int8 s i
      checks  0 <= i < String.length s
      ensures n = let code = Char.code (String.get s i) in if code < 128 then code else code - 256 *)

val unsafe_get : string -> int -> char
(*@ c = unsafe_get s i
      requires 0 <= i < String.length s
      ensures  c = String.get s i *)

val hash : string -> int [@@logic]
(*@ h = hash s
      ensures h = Hashtbl.hash s *)

val of_bytes : bytes -> string
(*@ s = of_bytes b
      ensures s = Bytes.to_string b *)

val to_bytes : string -> bytes
(*@ b = to_bytes s
      ensures Bytes.to_string b = s *)

val blit : string -> int -> bytes -> int -> int -> unit
(*@ blit s from b start n
      checks   0 <= n /\ 0 <= from /\ from + n <= String.length s
      checks   0 <= start /\ start + n <= Bytes.length b
      modifies b
      ensures  forall i [String.get b.view i]. 0 <= i < Bytes.length b ->
        Bytes.get b i = if start <= i < start + n then s[from + i - start] else Bytes.get (old b) i *)
