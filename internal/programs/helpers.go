package programs

import (
	"slices"
	"strings"
	"unicode"
)

// helpers are the definitions that a program gets by naming them. One may name those above it.
var helpers = []struct{ name, text string }{
	{"Stop", "exception Stop"},
	{"yes", "let yes () = true\n(*@ r = yes () ensures r *)"},
	{"unknown", "let unknown () = true"},
	{"one", "let one () = 1\n(*@ r = one () ensures r = 1 *)"},
	{"empty", "let empty = []"},
	{"nothing", "let nothing = [||]"},
	{"id", "let id x = x\n(*@ r = id x ensures r = x *)"},
	{"renamed", "let renamed = id"},
	{"dup", "let dup x = (x, x)\n(*@ r = dup x ensures r = (x, x) *)"},
	{"stored", "let stored = ((fun x -> (x, x)), 0)"},
	{"flip", "let flip (x, y) = (y, x)\n(*@ r = flip p ensures r = (snd p, fst p) *)"},
	{"pick", "let pick c x y = if c then x else y\n(*@ r = pick c x y ensures r = if c then x else y *)"},
	{"apply", "let apply f x = f x\n(*@ r = apply f x ensures r = f x *)"},
	{"twice", "let twice f = let x = f () in (x, x)\n(*@ r = twice f ensures r = (f (), f ()) *)"},
	{"repeat_made", "let repeat_made (f, _) = let x = f () in if unknown () then (x, x) else (f (), x)\n(*@ r = repeat_made p ensures r = (fst p (), fst p ()) *)"},
	{"constant", "let constant x = let y = x in fun () -> y\n(*@ r = constant x ensures r () = x *)"},
	{"labelled", "let labelled ?other ~value () = match other with Some x -> x | None -> value\n" +
		"(*@ r = labelled ?other ~value () ensures r = match other with Some x -> x | None -> value *)"},
	{"repeat", "let repeat x = [ x; x ]\n(*@ r = repeat x ensures r = [ x; x ] *)"},
	{"last", "let rec last d l = match l with [] -> d | x :: rest -> last x rest\n" +
		"(*@ r = last d l variant l ensures match l with [] -> r = d | [ x ] | [ _; x ] -> r = x | _ -> true *)"},
	{"both", "let both x y = [| x; y |]\n(*@ r = both x y ensures Array.length r = 2 && r.(0) = x && r.(1) = y *)"},
	{"cell", "let cell a i = a.(i)\n(*@ r = cell a i requires 0 <= i < Array.length a ensures r = a.(i) *)"},
	{"put", "let put a i x = a.(i) <- x\n(*@ put a i x requires 0 <= i < Array.length a = 2\n" +
		"      ensures Array.length a = 2 && a.(i) = x && a.(1 - i) = old a.(1 - i) *)"},
	{"swap", "let swap a i j = let x = a.(i) in a.(i) <- a.(j); a.(j) <- x\n(*@ swap a i j requires 0 <= i < 2 && 0 <= j < 2 && Array.length a = 2\n" +
		"      ensures Array.length a = 2 && a.(i) = old a.(j) && a.(j) = old a.(i) && (i = j -> a.(1 - i) = old a.(1 - i)) *)"},
	{"assign", "let assign c x = c := x\n(*@ assign c x ensures !c = x *)"},
	{"exchange", "let exchange a b = let x = !a in a := !b; b := x\n(*@ exchange a b ensures !a = old !b && !b = old !a *)"},
	{"boxed", "let boxed x = { item = x; tag = 0 }\n(*@ r = boxed x ensures r.item = x *)"},
	{"unboxed", "let unboxed { item; _ } = item\n(*@ r = unboxed b ensures r = b.item *)"},
	{"Pair", `module Pair (X : sig type t end) = struct
  type t = { mutable front : X.t; mutable back : X.t }
  let make x y = { front = x; back = y }
  (*@ r = make x y ensures r.front = x && r.back = y *)
  let same x = { front = x; back = x }
  (*@ r = same x ensures r.front = x && r.back = x *)
  let first p = p.front
  (*@ r = first p ensures r = p.front *)
  let set p x = p.front <- x
  (*@ set p x ensures p.front = x *)
  let spread p = p.back <- p.front
  (*@ spread p ensures p.back = p.front *)
end`},
	{"Sealed", `module Sealed : sig
  type 'a t
  (*@ mutable model held : 'a *)
  val make : 'a -> 'a t
  (*@ r = make x ensures r.held = x *)
  val get : 'a t -> 'a
  (*@ r = get c ensures r = c.held *)
  val set : 'a t -> 'a -> unit
  (*@ set c x modifies c ensures c.held = x *)
end = struct
  type 'a t = { mutable held : 'a }
  let make x = { held = x }
  let get c = c.held
  let set c x = c.held <- x
end`},
}

// withHelpers returns the declarations and the code, with the helpers that they name.
func withHelpers(decls, code string) string {
	named, modules := words(decls+code), ""
	for _, h := range slices.Backward(helpers) {
		if !named[h.name] {
			continue
		}
		if unicode.IsUpper(rune(h.name[0])) { // types may need it
			modules = h.text + "\n" + modules
			continue
		}
		code = h.text + "\n" + code
		for word := range words(h.text) {
			named[word] = true
		}
	}
	return modules + decls + code
}

// words returns the identifiers of a text, but for those after a dot.
func words(text string) map[string]bool {
	set := map[string]bool{}
	for path := range strings.FieldsFuncSeq(text, func(c rune) bool { return c != '.' && c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c) }) {
		word, _, _ := strings.Cut(path, ".")
		set[word] = true
	}
	return set
}
