package interp

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/stack"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Value is an int64, a byte (a char), a bool, a string, a *Data or a *Function.
// A value of a type variable or of a functor's abstract type is an int64 below [Domain].
type Value any

// Domain is how many values a type variable stands for. Being finite, it lets
// quantifiers over such a type be decided.
const Domain = 3

// A Data is a tuple (unit is the empty one), a record, a variant, an exception,
// an array, a sequence, or an abstract value with models.
type Data struct {
	Constructor *types.Constructor // of a variant or an exception
	Decl        *types.TypeDecl    // of a record or an abstract value
	Array       bool
	Fields      []Value
	Born        int // of a shared record: its number among those that the run has made, or 0
}

// A Function is a function value. It is applied once it has Arity arguments.
type Function struct {
	Arity int
	Text  string // how to write it, if it is an input
	Call  func(args []Value, site site) Value
	given []Value
	born  int // of a closure: the fuel that was left when it was made
	// Of a map with an entry, such as the view of a hash table: what a copy must copy.
	update *update
}

// An update is a map that differs from another at one key.
type update struct {
	machine          *Machine
	rest, key, value Value
}

func (u update) function() *Function {
	return &Function{Arity: 1, update: &u, Call: func(key []Value, at site) Value {
		if equal(key[0], u.key) {
			return u.value
		}
		return u.machine.apply(u.rest, key, at)
	}}
}

// Pure returns a function that an input may hold.
func Pure(text string, arity int, compute func([]Value) Value) *Function {
	return &Function{Arity: arity, Text: text, Call: func(args []Value, _ site) Value { return compute(args) }}
}

var unit = &Data{}

// unspecified stands for the message of an exception of the library, which the manual leaves open.
const unspecified = "\x00unspecified\x00"

// known ends a run that looks into an unspecified text.
func known(text string) string {
	if strings.Contains(text, unspecified) {
		panic(undecided{})
	}
	return text
}

// maxParts bounds each walk over a value. A short run can build one that is
// cyclic, or exponentially large as a tree.
const maxParts = 100_000

// walkable reports whether v has at most maxParts parts.
func walkable(v Value) bool {
	pending, seen := []Value{v}, map[*Data]bool{}
	for parts := 0; len(pending) > 0; parts++ {
		last := len(pending) - 1
		part := pending[last]
		pending = pending[:last]
		if f, ok := part.(*Function); ok && f.update != nil {
			pending = append(pending, f.update.rest, f.update.key, f.update.value)
		}
		if d, ok := part.(*Data); ok && !seen[d] {
			if d.IsShared() {
				seen[d] = true
			}
			pending = append(pending, d.Fields...)
		}
		if parts+len(pending) > maxParts {
			return false
		}
	}
	return true
}

// Copy returns a value that shares no owned data with v. A shared record stays itself.
func Copy(v Value) Value {
	if !walkable(v) {
		panic(undecided{})
	}
	return copied(v, nil)
}

// Clone returns values that share nothing with some others, but as much with each other as those do.
func Clone(values ...Value) []Value {
	whole := &Data{Fields: values}
	if !walkable(whole) {
		panic(undecided{})
	}
	return copied(whole, map[*Data]*Data{}).(*Data).Fields
}

func copied(v Value, clones map[*Data]*Data) Value {
	stack.Descend()
	if f, ok := v.(*Function); ok && f.update != nil {
		u := f.update
		return update{u.machine, copied(u.rest, clones), copied(u.key, clones), copied(u.value, clones)}.function()
	}
	d, ok := v.(*Data)
	switch {
	case !ok || len(d.Fields) == 0 || d.IsShared() && clones == nil:
		return v
	case clones[d] != nil:
		return clones[d]
	}
	other := *d
	if d.IsShared() {
		clones[d] = &other
	}
	other.Fields = make([]Value, len(d.Fields))
	for i, field := range d.Fields {
		other.Fields[i] = copied(field, clones)
	}
	return &other
}

// Compare is OCaml's polymorphic order. It gives up on functions and shared records.
func Compare(a, b Value) int { return new(comparison).of(a, b) }

func equal(a, b Value) bool { return (&comparison{forEquality: true}).of(a, b) == 0 }

type comparison struct {
	parts       int
	forEquality bool
}

func (c *comparison) of(a, b Value) int {
	if c.parts++; c.parts > maxParts {
		panic(undecided{})
	}
	switch a := a.(type) {
	case int64:
		return cmp.Compare(a, b.(int64))
	case byte:
		return cmp.Compare(a, b.(byte))
	case string:
		return strings.Compare(known(a), known(b.(string)))
	case bool:
		return cmp.Compare(strconv.FormatBool(a), strconv.FormatBool(b.(bool)))
	case *Data:
		other := b.(*Data)
		if a.IsShared() { // only a specification gets here
			return c.records(a, other)
		}
		if a.Decl != nil && a.Decl.Fields == nil || a.Constructor != other.Constructor && a.Constructor.Decl.Builtin == types.Exn {
			panic(undecided{})
		}
		if a.Constructor != other.Constructor { // those without arguments come first
			return cmp.Or(cmp.Compare(min(len(a.Fields), 1), min(len(other.Fields), 1)), cmp.Compare(a.Constructor.Index, other.Constructor.Index))
		}
		if order := cmp.Compare(len(a.Fields), len(other.Fields)); order != 0 {
			return order
		}
		return slices.CompareFunc(a.Fields, other.Fields, c.of)
	}
	if a != b {
		panic(undecided{})
	}
	return 0
}

// records tells shared records apart. The logic gives them no order.
func (c *comparison) records(a, b *Data) int {
	if !c.forEquality {
		panic(undecided{})
	}
	if a == b {
		return 0
	}
	return 1
}

func isList(d *Data) bool { return d.Constructor != nil && d.Constructor.Decl.Builtin == types.List }

func elements(list Value) (items []Value) {
	for d := list.(*Data); len(d.Fields) > 0; d = d.Fields[1].(*Data) {
		items = append(items, d.Fields[0])
	}
	return items
}

func showAll(values []Value, separator string) string {
	parts := make([]string, len(values))
	for i, v := range values {
		parts[i], _ = show(v)
	}
	return strings.Join(parts, separator)
}

func showArgument(v Value) string {
	text, atomic := show(v)
	if !atomic {
		return "(" + text + ")"
	}
	return text
}

func escaped(text string, quote byte) string {
	out := []byte{quote}
	for _, c := range []byte(text) {
		switch {
		case c == quote || c == '\\':
			out = append(out, '\\', c)
		case c < ' ' || c > '~':
			out = append(out, '\\', '0'+c/100, '0'+c/10%10, '0'+c%10)
		default:
			out = append(out, c)
		}
	}
	return string(append(out, quote))
}

func show(v Value) (text string, atomic bool) {
	switch v := v.(type) {
	case int64:
		return strconv.FormatInt(v, 10), v >= 0
	case bool:
		return strconv.FormatBool(v), true
	case byte:
		return escaped(string([]byte{v}), '\''), true
	case string:
		if strings.Contains(v, unspecified) {
			return "_", true
		}
		return escaped(v, '"'), true
	case alias:
		return string(v), true
	case *Function:
		return cmp.Or(v.Text, "<fun>"), true
	case *Data:
		return showData(v)
	}
	return "_", true
}

func showData(d *Data) (text string, atomic bool) {
	switch {
	case d.Array:
		return "[|" + showAll(d.Fields, "; ") + "|]", true
	case isList(d):
		return "[" + showAll(elements(d), "; ") + "]", true
	case d.Constructor != nil && len(d.Fields) == 0:
		return d.Constructor.Name, true
	case d.Constructor != nil && len(d.Fields) == 1:
		return d.Constructor.Name + " " + showArgument(d.Fields[0]), false
	case d.Constructor != nil:
		return d.Constructor.Name + " (" + showAll(d.Fields, ", ") + ")", false
	case d.Decl == nil:
		return "(" + showAll(d.Fields, ", ") + ")", true
	case d.Decl.LibraryName() == "Stdlib.ref":
		return "ref " + showArgument(d.Fields[0]), false
	}
	var parts []string
	for i, f := range slices.Concat(d.Decl.Fields, d.Decl.Models) {
		value, _ := show(d.Fields[i])
		parts = append(parts, f.Name+" = "+value)
	}
	return "{ " + strings.Join(parts, "; ") + " }", true
}
