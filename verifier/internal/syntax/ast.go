// Package syntax parses OCaml and its GOSPEL specifications into one tree.
//
// The lexer hands the parser each (*@ ... *) comment as a single token. Where
// the grammar has room for a specification, the parser reads the comment's text
// in place with the same rules for expressions, patterns and types, plus
// GOSPEL's connectives. A comment that no rule takes is an error.
//
// The tree is close to the OCaml compiler's. Parentheses and begin ... end leave
// no node, but widen the span of what they enclose. Operators are applications
// of an [Ident] ("+", "&&", "!", ":=", "mod"; prefix minus is "~-" or "~-.");
// (), true, false, [] and :: are constructors. Constructs that Drover does not
// model are kept as an [Unsupported] node; inside objects and extension nodes
// only the brackets are checked.
//
// Nothing is nested deeper than [MaxDepth], so passes may recurse freely.
// Sequences and list literals are flat for that reason.
package syntax

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Node is any part of the tree.
type Node interface{ Pos() source.Span }

// Loc is embedded in every node.
type Loc struct{ Span source.Span }

// Pos returns the text that the node covers.
func (l *Loc) Pos() source.Span { return l.Span }

func (l *Loc) loc() *Loc { return l }

// A File is a parsed implementation or interface.
type File struct {
	Source    *source.File
	Interface bool
	Items     []Item

	specifications []source.Span // in order
}

// A Name is an identifier or operator. An absent name has an empty Text. Its
// accents are composed, and the \# of a raw identifier is left out.
type Name struct {
	Text string
	Span source.Span
}

// A Path is a possibly qualified name, M.N.x.
type Path struct {
	Modules []Name
	Name    Name
}

// Pos returns the text that the whole path covers.
func (p Path) Pos() source.Span {
	if len(p.Modules) == 0 {
		return p.Name.Span
	}
	return p.Modules[0].Span.To(p.Name.Span)
}

func (p Path) String() string {
	var b strings.Builder
	for _, m := range p.Modules {
		b.WriteString(m.Text)
		b.WriteByte('.')
	}
	return b.String() + p.Name.Text
}

// A Label is ~name or ?name. The zero Label marks a positional argument.
type Label struct {
	Name     string
	Optional bool
}

// An Attribute is [@name ...] or [@@name ...]. Attributes named gospel never
// appear as such: they are parsed like specification comments.
type Attribute struct {
	Loc
	Name    string
	Payload string // the payload's value if it is one string literal
}

// Attributes are the attributes of a node, in source order.
type Attributes []*Attribute

// Find returns the first attribute with the given name, or nil.
func (as Attributes) Find(name string) *Attribute {
	for _, a := range as {
		if a.Name == name {
			return a
		}
	}
	return nil
}

// Has reports whether there is an attribute with the given name.
func (as Attributes) Has(name string) bool { return as.Find(name) != nil }

// Unsupported stands for a well-formed construct that Drover does not model:
// objects, classes, polymorphic variants, first-class modules, extension nodes,
// binding operators, recursive modules and the like. It is at once an Expr, a
// Pattern, a Type, a ModuleExpr, a ModuleType and an Item.
type Unsupported struct {
	Loc
	What string // a plural noun phrase, such as "polymorphic variants"

	// Binds lists the names that the construct introduces: a pattern's
	// variables, an item's classes (which are also types) or modules.
	Binds []Name
}

// A LiteralKind is the type of a [Literal].
type LiteralKind uint8

// The kinds of literal.
const (
	Int LiteralKind = iota
	Int32
	Int64
	NativeInt
	Float
	Char
	String
)

// A Literal is a constant, as an Expr or a Pattern. For the integer kinds Value
// is decimal, with a leading "-" if negative, and may be of any size; for Char
// (one byte) and String it is the bytes meant; for Float it is the source text.
type Literal struct {
	Loc
	Kind  LiteralKind
	Value string
}
