package types

import (
	"slices"
	"strconv"
	"strings"
)

// typeNames gives variables the same names across the types of one message.
type typeNames struct{ seen []*Type }

func (t *Type) String() string { return (&typeNames{}).show(t) }

func (n *typeNames) show(t *Type) string { return n.within(t, ArrowKind) }

// within parenthesises t if it binds more loosely than loosest.
func (n *typeNames) within(t *Type, loosest Kind) string {
	t = t.resolve()
	if t.Kind > loosest {
		return "(" + n.show(t) + ")"
	}
	switch t.Kind {
	case VarKind:
		if !slices.Contains(n.seen, t) {
			n.seen = append(n.seen, t)
		}
		return "'" + VariableName(slices.Index(n.seen, t))
	case TupleKind:
		return n.join(t.Args, NamedKind, " * ")
	case ArrowKind:
		prefix, param := "", t.Args[0]
		if t.label.name != "" {
			prefix = t.label.name + ":"
		}
		if t.label.optional {
			prefix, param = "?"+prefix, param.Head().Args[0]
		}
		return prefix + n.within(param, TupleKind) + " -> " + n.show(t.Args[1])
	}
	name := strings.TrimPrefix(t.Decl.Qualified, "Stdlib.")
	if t.Decl.libraryName == "Bytes.bytes" {
		name = t.Decl.Name
	}
	switch {
	case t.isUnknown():
		return "_"
	case len(t.Args) == 0:
		return name
	case len(t.Args) == 1:
		return n.within(t.Args[0], NamedKind) + " " + name
	}
	return "(" + n.join(t.Args, ArrowKind, ", ") + ") " + name
}

func (n *typeNames) join(list []*Type, loosest Kind, separator string) string {
	parts := make([]string, len(list))
	for i, t := range list {
		parts[i] = n.within(t, loosest)
	}
	return strings.Join(parts, separator)
}

// VariableName returns a, b, ... z, a1, b1 ...
func VariableName(i int) string {
	name := string(rune('a' + i%26))
	if i >= 26 {
		name += strconv.Itoa(i / 26)
	}
	return name
}

// Signature returns the value's declaration, with the type that OCaml gives it.
func (v *Value) Signature() string {
	name, t := v.Name, v.Type
	if first := name[0] | 0x20; (first < 'a' || first > 'z') && name[0] != '_' {
		name = "( " + name + " )"
	}
	if v.scheme != nil {
		t = v.scheme
	}
	return [...]string{Local: "", Global: "val ", Logic: "function "}[v.Kind] + name + " : " + t.String()
}
