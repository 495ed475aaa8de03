package programs

import "strings"

const entryStart = "let test () : int =\n"

// wrapped draws a program of another generator, and puts its entry function's
// body, and then all its items, inside features that change nothing.
func (a *author) wrapped() Program {
	var p Program
	switch kind := a.choose(2, 2, 2, 2, 1, 1); kind {
	case 4, 5:
		p = sample("Inner", a.tape, kind == 5)
	default:
		p = Areas[kind].write("Inner", a.tape)
	}
	if p.Absurd {
		p.text = a.wrapItems(p.text, "")
		return p
	}
	// The entry function is last: a slot, its body, and the slot of its contract.
	start := strings.LastIndex(p.text, entryStart) + len(entryStart)
	pieces := strings.Split(p.text[start:], slotMark)
	probe, contract := slotMark+pieces[1]+slotMark, slotMark+pieces[len(pieces)-2]+slotMark
	body := strings.Join(pieces[2:len(pieces)-2], slotMark)
	a.repeat(2, 50, func() {
		body = fill(a.oneOf(
			"let whole () =\n$1 in\nwhole ()",
			"let outcome = ref 0 in\nfor _turn = 1 to 1 do\noutcome := (\n$1)\ndone;\n!outcome",
			"let unchanged x = x in\nunchanged (\n$1)",
			"$1 |> Fun.id",
			"let open Fun in\nid (\n$1)",
		), "("+body+")")
	})
	items := p.text[:start] + probe + body
	// A contract that names nothing else may move to a signature, from which the code inherits it.
	if !strings.Contains(p.Source(), "r = test ()\n      requires") && a.chance(40) {
		items = a.sealed(items+"\n", "val test : unit -> int"+contract)
	} else {
		items += contract + "\n"
	}
	p.text = a.wrapItems(items, "val test : unit -> int")
	return p
}

// wrapItems returns items that mean the same, and still have what is declared.
func (a *author) wrapItems(items, declared string) string {
	for range 1 + a.below(2) {
		// A unit stands on its own, and stays first.
		var units string
		if before, after, found := strings.Cut(items, unitEnd); found {
			units, items = before+unitEnd+"\n", after
		}
		if a.chance(35) && units == "" {
			items = a.sealed(items, declared)
			continue
		}
		items = units + fill(a.oneOf(
			"module $1 (_ : sig end) = struct\n$2end\ninclude $1 (struct end)\n",
			"module $1 (_ : sig end) (_ : sig end) = struct\n$2end\nmodule $1_half = $1 (struct end)\ninclude $1_half (struct end)\n",
			"module $1 (Given : sig type t val unused : int end) = struct\n$2end\ninclude $1 (struct type t = int let unused = 0 end)\n",
			"module $1 : functor (Given : sig end) -> sig $3 end = functor (Given : sig end) -> struct\n$2end\ninclude $1 (struct end)\n",
			"module $1 : sig $3 end = struct\n$2end\ninclude $1\n",
			"module $1_empty = struct end\nopen $1_empty\nmodule $1 = struct\n$2end\nopen $1\ninclude $1\n",
		), a.fresh("Wrapper"), items, declared)
	}
	return items
}

// sealed puts items behind an interface if they have no unit yet, or else behind a signature.
func (a *author) sealed(items, declared string) string {
	before, after, found := strings.Cut(items, unitEnd)
	switch {
	case found:
		return fill("$1\nmodule $2 : sig $3 end = struct$4end\ninclude $2\n", before+unitEnd, a.fresh("Wrapper"), declared, after)
	case a.chance(50):
		return unit(declared, items) + "\ninclude Lib\n"
	}
	return fill("include (struct\n$1end : sig $2 end)\n", items, declared)
}
