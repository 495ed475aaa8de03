package programs

import "slices"

// A carrier is a type that holds a value of another.
type carrier struct {
	declaration string
	typ, wrap   string // of $1
	// visit binds $2 to what $1 holds and evaluates $3, or else is 1.
	visit    string
	codeOnly bool // it cannot be written in a term
	termOnly bool
}

var carriers = []carrier{
	{typ: "$1 option", wrap: "(Some $1)", visit: "(match $1 with None -> 1 | Some $2 -> $3)"},
	{typ: "$1 list", wrap: "($1 :: [])", visit: "(match $1 with [] -> 1 | $2 :: _ -> $3)"},
	{typ: "$1 list", wrap: "($1 :: [])", visit: "(match $1 with [] -> 1 | ((_ as $2) :: _ as _whole) -> $3)"},
	{typ: "($1 * int)", wrap: "($1, 0)", visit: "(match $1 with ($2, _) -> $3)"},
	{typ: "(unit -> $1)", wrap: "(fun (_u : unit) -> $1)", visit: "(let $2 = $1 () in $3)"},
	{typ: "(int -> $1)", wrap: "(fun (_n : int) -> $1)", visit: "(let $2 = $1 0 in $3)"},
	{declaration: "type 'a box = { item : 'a }", typ: "$1 box", wrap: "{ item = $1 }", visit: "(let $2 = $1.item in $3)"},
	{
		declaration: "type 'a tree = Leaf | Node of 'a tree * 'a", typ: "$1 tree", wrap: "(Node (Leaf, $1))",
		visit: "(match $1 with Leaf -> 1 | Node (_, $2) -> $3)",
	},
	{
		declaration: "type 'a delayed = { force : unit -> 'a }", typ: "$1 delayed", wrap: "{ force = (fun (_u : unit) -> $1) }",
		visit: "(let $2 = $1.force () in $3)",
	},
	{
		declaration: "type 'a noted = { shown : int; note : 'a [@ghost] }", typ: "$1 noted", wrap: "{ shown = 0; note = $1 }",
		visit: "(let $2 = $1.note in $3)", termOnly: true,
	},
	{typ: "$1 Sequence.t", wrap: "(Sequence.singleton $1)", visit: "(if Sequence.length $1 > 0 then let $2 = Sequence.get $1 0 in $3 else 1)", termOnly: true},
	{
		declaration: "module Sealed : sig\n  type 'a t\n  val seal : 'a -> 'a t [@@logic]\n  val unseal : 'a t -> 'a [@@logic]\n" +
			"  (*@ axiom inverse: forall x: 'a. unseal (seal x) = x *)\n" +
			"end = struct type 'a t = { it : 'a } let[@logic] seal x = { it = x } let[@logic] unseal s = s.it end",
		typ: "$1 Sealed.t", wrap: "(Sealed.seal $1)", visit: "(let $2 = Sealed.unseal $1 in $3)",
	},
	{
		declaration: "module Modelled : sig\n  type 'a t\n  (*@ model it : 'a *)\n  val make : 'a -> 'a t\n  (*@ s = make x ensures s.it = x *)\n" +
			"  val get : 'a t -> 'a\n  (*@ x = get s ensures x = s.it *)\n" +
			"end = struct type 'a t = { it : 'a } let make x = { it = x } let get s = s.it end",
		typ: "$1 Modelled.t", wrap: "(Modelled.make $1)", visit: "(let $2 = Modelled.get $1 in $3)", codeOnly: true,
	},
	{typ: "$1 ref", wrap: "(ref $1)", visit: "(let $2 = !$1 in $3)", codeOnly: true},
	{typ: "$1 array", wrap: "[| $1 |]", visit: "(if Array.length $1 > 0 then let $2 = $1.(0) in $3 else 1)", codeOnly: true},
	{
		typ: "$1 Queue.t", wrap: "(let q = Queue.create () in Queue.add $1 q; q)",
		visit: "(match Queue.peek_opt $1 with None -> 1 | Some $2 -> $3)", codeOnly: true,
	},
	{
		typ: "$1 Stack.t", wrap: "(let s = Stack.create () in Stack.push $1 s; s)",
		visit: "(match Stack.top_opt $1 with None -> 1 | Some $2 -> $3)", codeOnly: true,
	},
	{
		typ: "(int, $1) Hashtbl.t", wrap: "(let h = Hashtbl.create 1 in Hashtbl.replace h 0 $1; h)",
		visit: "(match Hashtbl.find_opt $1 0 with None -> 1 | Some $2 -> $3)", codeOnly: true,
	},
	{
		declaration: "module Ints = Map.Make (Int)", typ: "$1 Ints.t", wrap: "(Ints.singleton 0 $1)",
		visit: "(match Ints.find_opt 0 $1 with None -> 1 | Some $2 -> $3)", codeOnly: true,
	},
}

// A nest is carriers inside each other, the innermost first.
type nest []carrier

// nest draws carriers for real code, or for the logic and ghost code.
func (a *author) nest(logical bool) (n nest) {
	fitting := slices.DeleteFunc(slices.Clone(carriers), func(c carrier) bool { return logical && c.codeOnly || !logical && c.termOnly })
	a.repeat(2, 55, func() {
		c := pick(a.tape, fitting)
		a.need(c.declaration)
		n = append(n, c)
	})
	return n
}

func (n nest) typ(inner string) string {
	for _, c := range n {
		inner = fill(c.typ, inner)
	}
	return inner
}

func (n nest) wrap(value string) string {
	for _, c := range n {
		value = fill(c.wrap, value)
	}
	return value
}

// visit returns an integer: body, with x0 bound to what the variable holds innermost.
func (n nest) visit(variable, body string) string {
	for i, c := range n {
		body = fill(c.visit, fill("x$1", i+1), fill("x$1", i), body)
	}
	return fill("(let x$1 = $2 in $3)", len(n), variable, body)
}
