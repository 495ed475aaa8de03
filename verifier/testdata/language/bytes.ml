let blank (b : bytes) =
  for i = 0 to Bytes.length b - 1 do
    (*@ invariant forall j. 0 <= j < i -> Bytes.get b j = ' ' *)
    Bytes.set b i ' '
  done
(*@ blank b
      modifies b
      ensures Bytes.length b = old (Bytes.length b)
      ensures forall j. 0 <= j < Bytes.length b -> Bytes.get b j = ' ' *)

let alias () =
  let a = Bytes.make 1 'a' in
  let b = a and before = Bytes.to_string a in
  Bytes.set b 0 'b';
  (Bytes.get a 0, before.[0])
(*@ now, was = alias ()
      ensures now = 'b' && was = 'a'
      ensures now = 'a' (* OPEN postcondition *) *)

type line = { mutable text : Bytes.t }

let renew l = l.text <- Bytes.make 2 'a'

(* A write keeps the length, but other bytes may have taken their place. *)
let replaced l = renew l
(*@ replaced l
      modifies l
      ensures Bytes.length l.text = old (Bytes.length l.text) (* OPEN postcondition *) *)

let past_the_end b = Bytes.get b (Bytes.length b) (* OPEN unexpected-exception *)
(*@ c = past_the_end b *)

let repeat s n =
  let b = Buffer.create 16 in
  for i = 1 to n do
    (*@ invariant Buffer.length b = (i - 1) * String.length s *)
    Buffer.add_string b s
  done;
  Buffer.contents b
(*@ r = repeat s n
      requires n >= 0
      ensures String.length r = n * String.length s *)

let greet b = Buffer.add_string b "hi"
(*@ greet b
      modifies b
      ensures Buffer.contents b = old (Buffer.contents b) ^ "hi"
      ensures Buffer.length b = 2 (* REFUTED postcondition *) *)

let frozen () =
  let b = Bytes.make 1 'a' in
  let s = Bytes.unsafe_to_string b in
  Bytes.set b 0 'b'; (* ERROR "consumed" *)
  s

let freeze b = Bytes.unsafe_to_string b (* ERROR "consum" *)

let while_walked b = Bytes.iteri (fun i c -> if i > 0 then Bytes.set b 0 c) b (* ERROR "being walked" *)

let second_walked (a : int array) b = Array.iter2 (fun x _ -> b.(0) <- x) a b (* ERROR "being walked" *)
