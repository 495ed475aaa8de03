(* Strings that grow at their end. *)

type t
(*@ mutable model view: string *)

(*@ function length (b: t) : integer = String.length b.view *)
(*@ function contents (b: t) : string = b.view *)
(*@ function nth (b: t) (i: integer) : char = b.view[i] *)

val create : int -> t
(*@ b = create n
      ensures b.view = "" *)

val length : t -> int
(*@ n = length b
      ensures n = length b *)

val contents : t -> string
(*@ s = contents b
      ensures s = b.view *)

val to_bytes : t -> bytes
(*@ r = to_bytes b
      ensures Bytes.to_string r = b.view *)

val nth : t -> int -> char
(*@ c = nth b i
      checks  0 <= i < length b
      ensures c = b.view[i] *)

val sub : t -> int -> int -> string
(*@ s = sub b start n
      checks  0 <= start /\ 0 <= n /\ start + n <= length b
      ensures s = String.sub b.view start n *)

val clear : t -> unit
(*@ clear b
      modifies b
      ensures  b.view = "" *)

val reset : t -> unit
(*@ reset b
      modifies b
      ensures  b.view = "" *)

val truncate : t -> int -> unit
(*@ truncate b n
      checks   0 <= n <= length b
      modifies b
      ensures  b.view = String.sub (old b.view) 0 n *)

val add_char : t -> char -> unit [@@overflows]
(*@ add_char b c
      modifies b
      ensures  length b = old (length b) + 1 /\ b.view[old (length b)] = c
      ensures  forall i [b.view[i]]. 0 <= i < old (length b) -> b.view[i] = (old b.view)[i] *)

val add_string : t -> string -> unit [@@overflows]
(*@ add_string b s
      modifies b
      ensures  b.view = old b.view ^ s *)

val add_substring : t -> string -> int -> int -> unit [@@overflows]
(*@ add_substring b s start n
      checks   0 <= start /\ 0 <= n /\ start + n <= String.length s
      modifies b
      ensures  b.view = old b.view ^ String.sub s start n *)

val add_bytes : t -> bytes -> unit [@@overflows]
(*@ add_bytes b s
      modifies b
      ensures  b.view = old b.view ^ Bytes.to_string s *)

val add_subbytes : t -> bytes -> int -> int -> unit [@@overflows]
(*@ add_subbytes b s start n
      checks   0 <= start /\ 0 <= n /\ start + n <= Bytes.length s
      modifies b
      ensures  b.view = old b.view ^ String.sub (Bytes.to_string s) start n *)

val add_buffer : t -> t -> unit [@@overflows]
(*@ add_buffer b other
      modifies b
      ensures  b.view = old b.view ^ other.view *)

val output_buffer : out_channel -> t -> unit
(*@ output_buffer channel b *)
