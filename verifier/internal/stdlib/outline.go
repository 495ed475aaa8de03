package stdlib

import (
	"iter"
	"slices"
	"strings"
)

// A module's text is cut into items without parsing it, so that a run reads only
// those that it needs. An item starts in the first column, and has its own name first.

// An ItemKind says when an [Item] is needed.
type ItemKind uint8

// The kinds of item.
const (
	Always    ItemKind = iota // types, exceptions and includes
	Code                      // once code names it
	Term                      // once a specification does
	Both                      // once either does; a specification may find that it has no meaning there
	Submodule                 // once it is named
	Signature
	Fact // once each symbol of one of its triggers is needed
)

// An Item is one declaration of a module, with its contract.
type Item struct {
	Kind       ItemKind
	Name       string
	Start, End int
}

var openers = []struct {
	text string
	kind ItemKind
}{
	{"val ", Code}, {"external ", Code}, {"(*@ function rec ", Term}, {"(*@ function ", Term}, {"(*@ predicate rec ", Term}, {"(*@ predicate ", Term},
	{"(*@ lemma ", Fact}, {"(*@ axiom ", Fact}, {"module type ", Signature}, {"module ", Submodule},
	{"type ", Always}, {"(*@ type ", Always}, {"exception ", Always}, {"include ", Always},
}

// Outline cuts the text of a module into its items.
func Outline(text string) (items []Item) {
	at := 0
	for line := range strings.Lines(text) {
		if item, ok := itemAt(line); ok {
			if item.Start = at; len(items) > 0 {
				items[len(items)-1].End = at
			}
			items = append(items, item)
		}
		at += len(line)
	}
	items[len(items)-1].End = len(text)
	for i, item := range items {
		if item.Kind == Code && mayBeTerm(text[item.Start:item.End]) {
			items[i].Kind = Both
		}
	}
	return items
}

func itemAt(line string) (Item, bool) {
	if line[0] == ' ' || line[0] == '\n' {
		return Item{}, false
	}
	for _, opener := range openers {
		rest, ok := strings.CutPrefix(line, opener.text)
		if !ok {
			continue
		}
		rest = strings.TrimPrefix(rest, "( ")
		end := strings.IndexAny(rest, " \n")
		if opener.kind == Fact {
			end = strings.IndexByte(rest, ':')
		}
		return Item{Kind: opener.kind, Name: rest[:end]}, true
	}
	return Item{}, false
}

// mayBeTerm reports whether a val is marked for the logic, or may be a constant.
func mayBeTerm(val string) bool {
	declaration, _, _ := strings.Cut(val, "(*")
	return strings.Contains(declaration, "[@@logic]") || !strings.Contains(declaration, "->")
}

// Triggers yields the names in each trigger of a fact, but for its variables. A fact
// with no trigger has its whole formula for one.
func Triggers(fact string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		_, formula, _ := strings.Cut(fact, ":")
		formula, _, _ = strings.Cut(formula, "*)")
		binders, triggers, isMarked := strings.Cut(formula, "[")
		triggers, _, isClosed := strings.Cut(triggers, "].")
		if !strings.HasPrefix(strings.TrimSpace(formula), "forall") {
			yield(names(formula))
			return
		}
		if !isMarked || !isClosed || strings.Contains(binders, ". ") || strings.Contains(binders, ".\n") {
			yield(nil) // which of its names are variables is not known
			return
		}
		variables := names(binders)
		for trigger := range strings.SplitSeq(triggers, "|") {
			if !yield(slices.DeleteFunc(names(trigger), func(name string) bool { return slices.Contains(variables, name) })) {
				return
			}
		}
	}
}

func names(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool {
		return c != '_' && c != '.' && (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z')
	})
}
