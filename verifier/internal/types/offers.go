package types

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// An Offer is a name that a specification may use at some place.
type Offer struct {
	Name string
	Kind string // variable, function, constructor, field, type or module
	Type string // if it has one
}

// Offers are those of one place, the innermost first.
type Offers struct {
	Names     []Offer
	IsMembers bool // the place follows a module or a record, and its dot
}

// offerNames lists what is in scope, if path is the hole.
func (c *checker) offerNames(path syntax.Path, env *Env) {
	if c.AtHole == nil || path.Name.Text != syntax.Hole {
		return
	}
	offers, scope := Offers{IsMembers: path.Modules != nil}, c.scopeOf(env, path)
	seen := map[key]bool{}
	add := func(e entry) {
		offer, ok := offerOf(e)
		if e.space == codeSpace {
			e.space = termSpace
		}
		if ok && !seen[e.key] {
			seen[e.key], offers.Names = true, append(offers.Names, offer)
		}
	}
	for e := range scope.entries {
		if meant := e.meant(); meant != nil {
			add(*meant)
		}
		if e.listed && e.space == codeSpace { // a supplement may specify it
			path.Name.Text = e.name
			add(entry{key: key{termSpace, e.name}, thing: c.find(scope, termSpace, path)})
		}
	}
	if !offers.IsMembers {
		for _, name := range stdlib.Modules() {
			if stdlib.Public(name) == name && !strings.Contains(name, ".") {
				add(entry{key: key{moduleSpace, name}, thing: &module{}})
			}
		}
	}
	c.AtHole(offers)
}

// offerOf returns false for an operator, and for what has no meaning in a specification.
func offerOf(e entry) (Offer, bool) {
	if first, _ := utf8.DecodeRuneInString(e.name); !unicode.IsLetter(first) {
		return Offer{}, false
	}
	switch thing := e.thing.(type) {
	case *Value:
		isCodeOnly := e.space == codeSpace && thing.Origin == Library
		return valueOffer(e.name, thing.Type), thing.unusable == "" && !isCodeOnly
	case Expr:
		return valueOffer(e.name, thing.TypeOf()), true
	case *Constructor:
		names := &typeNames{}
		text := names.show(thing.Decl.Apply(thing.Decl.Params...))
		if len(thing.Args) > 0 {
			text = names.join(thing.Args, NamedKind, " * ") + " -> " + text
		}
		return Offer{e.name, "constructor", text}, true
	case *TypeDecl, *Type:
		return Offer{Name: e.name, Kind: "type"}, true
	case *module:
		return Offer{Name: e.name, Kind: "module"}, true
	}
	return Offer{}, false
}

func valueOffer(name string, t *Type) Offer {
	if t.Head().Kind == ArrowKind {
		return Offer{name, "function", t.String()}
	}
	return Offer{name, "variable", t.String()}
}

// offerFields lists the fields and models of a record, if path is the hole. If its type
// is not known yet, any field in scope will do.
func (c *checker) offerFields(path syntax.Path, record *Type, env *Env) {
	if c.AtHole == nil || path.Name.Text != syntax.Hole {
		return
	}
	offers, seen := Offers{IsMembers: true}, map[string]bool{}
	add := func(f *Field, t *Type) {
		if !seen[f.Name] {
			seen[f.Name], offers.Names = true, append(offers.Names, Offer{f.Name, "field", t.String()})
		}
	}
	for _, t := range []*Type{record.resolve(), record.Head()} {
		if t.Kind == NamedKind {
			for _, f := range slices.Concat(t.Decl.Models, t.Decl.Fields) {
				add(f, Substitute(f.Type, t.Decl.Params, t.Args))
			}
		}
	}
	for e := range c.scopeOf(env, path).entries {
		if f, ok := e.thing.(*Field); ok && record.Head().Kind == VarKind {
			add(f, f.Type)
		}
	}
	c.AtHole(offers)
}
