package interp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/stack"
)

// This file shows values that share records, by giving a name to each that comes twice.

// A Shown is a name with its value, as OCaml source.
type Shown struct{ Name, Value string }

// An alias is a name that stands in a value for a shared record.
type alias string

const tooLarge = "<too large to show>"

// Show writes a value as OCaml source.
func Show(v Value) string { return ShowTogether([]string{""}, []Value{v}, "n")[0].Value }

// ShowTogether writes some named values, which may mention each other. A record that several
// hold, and that none of them is, comes before them, under a name made from the prefix.
func ShowTogether(names []string, values []Value, prefix string) []Shown {
	n := &naming{prefix: prefix, taken: slices.Clone(names), uses: map[*Data]int{}, holders: map[*Data]int{}, names: map[*Data]string{}}
	values = slices.Clone(values)
	for i, v := range values {
		if !walkable(v) {
			values[i] = alias(tooLarge)
		}
		eachRecord(values[i], func(record *Data) bool { n.uses[record]++; return n.uses[record] == 1 })
		for _, record := range reached(values[i]) {
			n.holders[record]++
		}
	}
	defines := make([]bool, len(values))
	for i, v := range values {
		if record := recordOf(v); n.holders[record] > 1 && n.names[record] == "" && names[i] != "" {
			n.names[record], defines[i] = names[i], true
		}
	}
	var list []Shown
	for i, v := range values {
		n.local, n.recursive = nil, false
		if defines[i] {
			v = n.inside(v.(*Data))
		} else {
			v = n.cut(v)
		}
		list = append(list, Shown{names[i], n.withLocal(v)})
	}
	return append(n.common, list...)
}

// recordOf returns the shared record that v is, or nil. An inline one can only be named with its constructor.
func recordOf(v Value) *Data {
	d, ok := v.(*Data)
	switch {
	case !ok:
	case d.IsShared() && !d.Decl.IsInline():
		return d
	case d.Constructor != nil && len(d.Fields) == 1:
		if inner, ok := d.Fields[0].(*Data); ok && inner.IsShared() && inner.Decl.IsInline() {
			return inner
		}
	}
	return nil
}

// eachRecord goes through the shared records in v, and into those that enter accepts.
func eachRecord(v Value, enter func(*Data) bool) {
	stack.Descend()
	d, ok := v.(*Data)
	if record := recordOf(v); !ok || record != nil && !enter(record) {
		return
	}
	for _, field := range d.Fields {
		eachRecord(field, enter)
	}
}

func reached(v Value) (records []*Data) {
	seen := map[*Data]bool{}
	eachRecord(v, func(record *Data) bool {
		if seen[record] {
			return false
		}
		seen[record], records = true, append(records, record)
		return true
	})
	return records
}

type naming struct {
	prefix  string
	taken   []string
	uses    map[*Data]int // how often a record is mentioned
	holders map[*Data]int // how many of the values reach it
	names   map[*Data]string

	common, local []Shown // the definitions for all values, and for the current one
	recursive     bool    // a local one mentions a local one
	depth         int     // of local definitions
}

// cut returns v as a tree, with names for the records that come twice.
func (n *naming) cut(v Value) Value {
	d, ok := v.(*Data)
	if !ok {
		return v
	}
	record := recordOf(d)
	if n.uses[record] < 2 {
		return n.inside(d)
	}
	isLocal := n.holders[record] == 1
	n.recursive = n.recursive || isLocal && n.depth > 0
	if n.names[record] != "" {
		return alias(n.names[record])
	}
	name := n.newName()
	n.names[record] = name
	if isLocal {
		n.depth++
		text, _ := show(n.inside(d))
		n.depth--
		n.local = append(n.local, Shown{name, text})
	} else {
		text, _ := show(n.inside(d))
		n.common = append(n.common, Shown{name, text})
	}
	return alias(name)
}

func (n *naming) inside(d *Data) *Data {
	stack.Descend()
	other := *d
	other.Fields = make([]Value, len(d.Fields))
	for i, field := range d.Fields {
		other.Fields[i] = n.cut(field)
	}
	return &other
}

func (n *naming) newName() string {
	name := n.prefix
	for i := max(len(n.names), 2); slices.Contains(n.taken, name); i++ {
		name = fmt.Sprint(n.prefix, i)
	}
	n.taken = append(n.taken, name)
	return name
}

func (n *naming) withLocal(v Value) string {
	text, _ := show(v)
	if n.local == nil {
		return text
	}
	var definitions []string
	for _, d := range slices.Backward(n.local) {
		definitions = append(definitions, d.Name+" = "+d.Value)
	}
	keyword := "let "
	if n.recursive {
		keyword = "let rec "
	}
	return keyword + strings.Join(definitions, " and ") + " in " + text
}

// Alike reports whether two values look the same, and hold the very same shared records.
func Alike(a, b Value) bool {
	text := Show(a)
	return text == Show(b) && (text == tooLarge || slices.Equal(reached(a), reached(b)))
}
