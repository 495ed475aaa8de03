package programs

import (
	"fmt"
	"slices"
	"strings"
)

// A variable is a name in scope, or any expression that both code and contracts can read.
type variable struct {
	name  string
	typ   *typ
	moved bool // it was stored elsewhere, and a tidy program leaves it alone
	vague bool // contracts give its shape, and not its contents
}

// part returns the code that reads one of the parts of v's kind.
func (v variable) part(template string) variable {
	return variable{name: v.typ.instance(strings.ReplaceAll(template, "$x", "x"), v.name), typ: v.typ.elem}
}

// A trace holds the distinct rows of integers that each probe saw.
type trace map[int][][]string

// maxRows is the most cases that a formula lists, before it gives only shapes.
const maxRows = 5

// leaves returns code for each integer that describe mentions.
func leaves(vars ...variable) (list []string) {
	for _, v := range vars {
		switch {
		case v.vague:
		case v.typ == intType:
			list = append(list, v.name)
		case v.typ.spec != "":
			for _, part := range v.typ.parts {
				list = append(list, leaves(v.part(part))...)
			}
		}
	}
	return list
}

// describe returns the formula that the variables hold the integers of a row.
// With no row, it gives only their shapes.
func describe(vars []variable, row []string) string {
	var formula func(e string, t *typ, vague bool) string
	formula = func(e string, t *typ, vague bool) string {
		if t == intType && !vague && len(row) > 0 {
			value := row[0]
			row = row[1:]
			return e + " = " + value
		}
		if t == intType || t.spec == "" {
			return "true"
		}
		parts := t.specParts
		if parts == nil {
			parts = t.parts
		}
		var facts []string
		for _, part := range parts {
			facts = append(facts, formula(t.instance(part, e), t.elem, vague))
		}
		return strings.Replace(t.instance(t.spec, e), "$F", conjunction(facts), 1)
	}
	var facts []string
	for _, v := range vars {
		facts = append(facts, formula(v.name, v.typ, v.vague))
	}
	return conjunction(facts)
}

func conjunction(facts []string) string {
	facts = slices.DeleteFunc(facts, func(fact string) bool { return fact == "true" })
	if len(facts) == 0 {
		return "true"
	}
	return strings.Join(facts, " && ")
}

// anyOf returns the formula that one of the rows is the case.
func anyOf(rows [][]string, formula func(row []string) string) string {
	if len(rows) == 0 {
		return "false"
	}
	cases := make([]string, len(rows))
	for i, row := range rows {
		cases[i] = formula(row)
	}
	if len(cases) == 1 {
		return cases[0]
	}
	return "(" + strings.Join(cases, ")\n        || (") + ")"
}

func listable(rows [][]string) bool { return len(rows) > 0 && len(rows) <= maxRows }

// state returns the formula that the variables are as in one of the rows.
func state(vars []variable, rows [][]string) string {
	if !listable(rows) {
		return describe(vars, nil)
	}
	return anyOf(rows, func(row []string) string { return describe(vars, row) })
}

// A writer gathers the slots of a program.
type writer struct {
	slots  []slot
	probes int
}

func (w *writer) slot(traced string, spec func(trace) string) string {
	w.slots = append(w.slots, slot{traced, spec})
	return fmt.Sprint(slotMark, len(w.slots)-1, slotMark)
}

func (w *writer) probe() int {
	w.probes++
	return w.probes
}

func row(vars []variable) string { return "[" + strings.Join(leaves(vars...), "; ") + "]" }

// loopBody returns body with an invariant on vars and the counter, which is next after a turn.
func (w *writer) loopBody(body, counter, next, clauses string, vars []variable) string {
	probe := w.probe()
	at := func(turn string) []variable { return append([]variable{{name: turn, typ: intType}}, vars...) }
	invariant := func(seen trace) string {
		return fmt.Sprintf("  (*@ %sinvariant %s *)\n", clauses, state(at(counter), seen[probe]))
	}
	record := func(turn string) string { return fmt.Sprintf("Trace.row %d %s", probe, row(at(turn))) }
	return w.slot(record(counter)+";", invariant) + body + w.slot(";"+record(next), nil)
}

// A contract says what to observe of a function.
type contract struct {
	header        string
	before, after []variable
	result        *typ // nil for unit
	raises        bool
}

// functionBody returns body, followed by a contract that lists the calls that were seen.
func (w *writer) functionBody(body string, c contract) string {
	entered, returned, raised := w.probe(), w.probe(), w.probe()
	final := c.after
	if c.result != nil {
		final = append(slices.Clip(final), variable{name: "r", typ: c.result})
	}
	exit := func(seen trace, probe int, vars []variable) string {
		if !listable(seen[entered]) {
			return describe(vars, nil)
		}
		split := len(leaves(c.before...))
		return anyOf(seen[probe], func(row []string) string {
			if len(seen[entered]) == 1 {
				return describe(vars, row[split:])
			}
			return "old (" + describe(c.before, row[:split]) + ") && " + describe(vars, row[split:])
		})
	}
	spec := func(seen trace) string {
		text := "\n(*@ " + c.header + "\n      requires " + state(c.before, seen[entered]) + "\n      ensures " + exit(seen, returned, final)
		if c.raises {
			text += "\n      raises Stop -> " + exit(seen, raised, c.after)
		}
		return text + " *)"
	}
	start := fmt.Sprintf("let before = %s in Trace.row %d before; match (", row(c.before), entered)
	end := fmt.Sprintf(") with r -> Trace.row %d (before @ %s); r", returned, row(final))
	if c.raises {
		end += fmt.Sprintf(" | exception Stop -> Trace.row %d (before @ %s); raise Stop", raised, row(c.after))
	}
	return w.slot(start, nil) + body + w.slot(end, spec)
}

// entry returns the function test, which requires that the globals are as the run found them.
func (w *writer) entry(body string, globals []variable) string {
	probe := w.probe()
	spec := func(seen trace) string {
		if len(globals) == 0 {
			return "\n(*@ r = test ()" + claimsMark + " *)"
		}
		return "\n(*@ r = test ()\n      requires " + state(globals, seen[probe]) + claimsMark + " *)"
	}
	return "let test () : int =\n" + w.slot(fmt.Sprintf("Trace.row %d %s;", probe, row(globals)), nil) + indent(body) + w.slot("", spec) + "\n"
}

func indent(text string) string { return "  " + strings.ReplaceAll(text, "\n", "\n  ") }
