package programs

import (
	"fmt"
	"strings"
)

// An Area is a generator of programs whose specifications may lie. Most are run by
// OCaml, and return what a lie would make a verifier mispredict. The others are
// [Program.Absurd]: they assume nothing, and state a contradiction.
type Area string

// The areas.
const (
	Modules     Area = "Modules"
	Invariants  Area = "Invariants"
	Definitions Area = "Definitions"
	Overflow    Area = "Overflow"
	Iterators   Area = "Iterators"
	Shared      Area = "Shared"
	Trusted     Area = "Trusted"
	// Wrapped puts a program of any generator inside features that keep its meaning.
	Wrapped Area = "Wrapped"
)

// Areas lists the areas.
var Areas = []Area{Modules, Invariants, Definitions, Overflow, Iterators, Shared, Trusted, Wrapped}

// Program returns the random program of a seed and an index. It is named AREA_SEED_INDEX.
func (area Area) Program(seed uint64, index int) Program {
	return area.write(fmt.Sprintf("%s_%d_%d", area, seed, index), newTape(seed, index))
}

func (area Area) write(name string, t *tape) Program {
	var p Program
	switch a := (&author{tape: t}); area {
	case Modules:
		p = a.program(a.modules())
	case Invariants:
		p = a.program(a.invariants())
	case Definitions:
		p = a.program(a.definitions())
	case Overflow:
		p = a.program(a.overflow())
		p.Overflow = true
	case Iterators:
		p = a.program(a.iterators())
		p.Laborious = true
	case Shared:
		p = a.program(a.shared())
		p.Laborious = true
	case Trusted:
		p = a.program(a.trusted())
	case Wrapped:
		p = a.wrapped()
	}
	p.Name, p.Apart, p.tape, p.again = name, true, t, area.write
	return p
}

// An author writes one program of an area.
type author struct {
	*tape
	writer
	items    []string
	names    int
	doubtful bool // some contract may be false
	random   bool

	orderMatters bool
}

// absurd is the body of the entry function of a program that has none.
const absurd = ""

func (a *author) program(body string) Program {
	text := strings.Join(a.items, "\n") + "\n"
	if body == absurd {
		return Program{Absurd: true, text: text}
	}
	text += a.entry(body, nil)
	return Program{Correct: !a.doubtful, Random: a.random, OrderMatters: a.orderMatters, text: text, slots: a.slots}
}

// lie decides whether to do something that may make the program wrong.
func (a *author) lie(percent int) bool {
	lies := a.chance(percent)
	a.doubtful = a.doubtful || lies
	return lies
}

func (a *author) fresh(prefix string) string {
	a.names++
	return fmt.Sprint(prefix, a.names)
}

func (a *author) oneOf(texts ...string) string { return pick(a.tape, texts) }

// maybe returns the text, or nothing.
func (a *author) maybe(percent int, text string) string {
	if a.chance(percent) {
		return text
	}
	return ""
}

// repeat calls step up to most times, and each further time with some chance.
func (a *author) repeat(most, percent int, step func()) {
	for range most {
		end := a.span()
		if !a.chance(percent) {
			return
		}
		step()
		end()
	}
}

// emit adds a filled template to the program's items.
func (a *author) emit(template string, args ...any) {
	if template != "" {
		a.items = append(a.items, fill(template, args...))
	}
}

// need emits an item unless it is there already.
func (a *author) need(item string) {
	for _, present := range a.items {
		if present == item {
			return
		}
	}
	a.emit(item)
}

// fill replaces $1, $2 ... by the arguments.
func fill(template string, args ...any) string {
	var text strings.Builder
	for {
		before, after, found := strings.Cut(template, "$")
		text.WriteString(before)
		if !found {
			return text.String()
		}
		if i := int(after[0] - '1'); i < len(args) {
			fmt.Fprint(&text, args[i])
			template = after[1:]
		} else {
			text.WriteByte('$')
			template = after
		}
	}
}

// structure and signature put items between their keywords.
func structure(items ...string) string { return block("struct", items) }
func signature(items ...string) string { return block("sig", items) }

func block(keyword string, items []string) string {
	return keyword + "\n" + indent(strings.TrimSpace(strings.Join(items, "\n"))) + "\nend"
}

// contradict states a formula and its negation.
func (a *author) contradict(formula string) string {
	a.emit("(*@ lemma yes: $1 *)\n(*@ lemma no: not ($1) *)", formula)
	return absurd
}
