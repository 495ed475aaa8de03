// Package programs generates closed OCaml programs that move mutable data about,
// for tests of soundness.
//
// [Sample] and [Aimed] draw typed programs at random, and [Small] enumerates all
// the short ones over a few aliasing operations. Each is one module, so many fit
// in a file.
//
// Every value of a type has the same shape: an array has two cells, an option is
// Some, a stack has one element. So any access is safe, and a value is described
// in full by the integers at its leaves. [Observe] runs programs with OCaml and
// records those integers at each call and each turn of a loop. They become
// contracts and invariants that are true of the run, and as strong as can be.
package programs

import (
	"strconv"
	"strings"
)

// A Program is a module with a function test, from unit to int.
type Program struct {
	// Name is that of the module. It says how to generate the program again.
	Name string
	// OrderMatters says that the result may depend on an order of evaluation
	// that OCaml leaves open.
	OrderMatters bool
	// Random says that the result is only one of many.
	Random bool
	// Correct says that every contract is true. If it is not set, some may be false.
	Correct bool
	// Absurd says that what the program states is false however it runs, so OCaml does not run it.
	Absurd bool
	// Overflow says that the program is to be proved for machine integers.
	Overflow bool
	// Apart says that the program needs its own [Run.Files]: its lemmas may be
	// false, and would help whatever followed them.
	Apart bool
	// Laborious says that its goals need more steps than those of most areas.
	Laborious bool

	text  string // the module's items, with a mark for each slot
	slots []slot
	tape  *tape                              // of a random program
	again func(name string, t *tape) Program // its generator
}

// A slot is a place in the text that differs between the program that OCaml
// traces and the one that Drover reads.
type slot struct {
	traced string
	spec   func(trace) string
}

const (
	slotMark   = "\x00"
	claimsMark = "\x01"
)

// Entry returns the qualified name of the function to run.
func (p Program) Entry() string { return p.Name + ".test" }

// Source returns the module, with contracts that give only the shape of the
// data. It needs no OCaml; [Run.Source] has stronger ones.
func (p Program) Source() string { return p.specified(nil, nil) }

func (p Program) specified(seen trace, claims []string) string {
	text := p.render(func(s slot) string {
		if s.spec == nil {
			return ""
		}
		return s.spec(seen)
	})
	clauses := ""
	for _, claim := range claims {
		clauses += "\n      ensures " + claim
	}
	return strings.Replace(text, claimsMark, clauses, 1)
}

func (p Program) traced() string {
	return p.render(func(s slot) string { return s.traced })
}

func (p Program) render(fill func(slot) string) string {
	pieces := strings.Split(p.text, slotMark)
	for i := 1; i < len(pieces); i += 2 {
		n, _ := strconv.Atoi(pieces[i])
		pieces[i] = fill(p.slots[n])
	}
	return "module " + p.Name + " = struct\n" + strings.Join(pieces, "") + "end\n"
}
