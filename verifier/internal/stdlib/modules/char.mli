(* Characters. The literal 'a' is [chr 97]. *)

type t = char

(*@ function code (c: char) : integer *)
(*@ function chr (i: integer) : char *)

(*@ axiom chr_code: forall c [code c]. 0 <= code c <= 255 /\ chr (code c) = c *)

(*@ axiom code_chr: forall i [chr i]. 0 <= i <= 255 -> code (chr i) = i *)

(*@ axiom compare_characters: forall a b: char [compare a b]. compare a b < 0 <-> code a < code b *)

(*@ function lowercase_ascii (c: char) : char = if 65 <= code c <= 90 then chr (code c + 32) else c *)
(*@ function uppercase_ascii (c: char) : char = if 97 <= code c <= 122 then chr (code c - 32) else c *)
(*@ function compare (a b: char) : integer = code a - code b *)

val code : char -> int
(*@ r = code c
      ensures r = code c *)

val chr : int -> char
(*@ c = chr i
      checks  0 <= i <= 255
      ensures c = chr i *)

val lowercase_ascii : char -> char
(*@ r = lowercase_ascii c
      ensures r = lowercase_ascii c *)

val uppercase_ascii : char -> char
(*@ r = uppercase_ascii c
      ensures r = uppercase_ascii c *)

val compare : char -> char -> int
(*@ r = compare a b
      ensures r = compare a b *)

val equal : char -> char -> bool
(*@ r = equal a b
      ensures r <-> a = b *)
