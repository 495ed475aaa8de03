package types

import (
	"encoding/binary"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// Hidden returns the code of the function that d defines, if the rest of the
// program knows that function only by its type, its contract and its effects.
func (d *Define) Hidden() (code source.Span, ok bool) {
	if len(d.Bindings) != 1 || d.Origin != Here || d.Refused {
		return code, false
	}
	v := d.Bindings[0].Value()
	fun, _ := d.Bindings[0].Expr.(*Fun)
	if v == nil || fun == nil || v.Contract == nil || v.InLogic || v.Lemma || v.Trusted || v.Ghost || fun.Forwards {
		return code, false
	}
	return fun.Code, fun.Code.File != nil && !fun.Code.Contains(v.Contract.Span)
}

// AppendTypes spells out what the code of a program's functions decides about
// the rest of it: the modules that it uses, and the types of its values.
func (p *Program) AppendTypes(text []byte) []byte {
	s := spelling{text, map[*Type]int{}}
	for _, used := range p.Uses {
		s.word(used.Name)
	}
	s.items(p.Items)
	return s.text
}

type spelling struct {
	text []byte
	seen map[*Type]int // the variables
}

func (s *spelling) number(n int) { s.text = binary.AppendUvarint(s.text, uint64(n)) }

func (s *spelling) word(word string) {
	s.number(len(word))
	s.text = append(s.text, word...)
}

func (s *spelling) items(items []Item) {
	for _, item := range items {
		if item.Info().Refused {
			s.word("refused")
		}
		switch item := item.(type) {
		case *Scope:
			s.items(item.Items)
		case *Define:
			for _, b := range item.Bindings {
				s.values(Variables(b.Pattern))
			}
		}
	}
}

func (s *spelling) values(values []*Value) {
	for _, v := range values {
		s.number(v.Arity)
		s.number(v.Eager)
		s.number(len(v.TypeParams))
		for _, t := range slices.Concat(v.TypeParams, []*Type{v.Type, v.scheme}) {
			if t != nil {
				s.typ(t)
			}
		}
	}
}

func (s *spelling) typ(t *Type) {
	t = t.resolve()
	s.number(int(t.Kind))
	switch t.Kind {
	case VarKind:
		if s.seen[t] == 0 {
			s.seen[t] = len(s.seen) + 1
		}
		s.number(s.seen[t])
	case NamedKind:
		s.word(t.Decl.Qualified)
		s.word(t.Decl.Unit())
		s.number(t.Decl.serial)
	case ArrowKind, TupleKind:
		s.word(t.label.name)
	}
	s.number(len(t.Args))
	for _, arg := range t.Args {
		s.typ(arg)
	}
}
