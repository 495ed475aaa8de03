package smtlib

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

func (p *printer) sortName(s *fol.Sort) string {
	if s.Kind == fol.ArraySort {
		return "(Array " + p.sortName(s.Index) + " " + p.sortName(s.Elem) + ")"
	}
	return p.sorts[s]
}

// declareSort declares s, after the sorts that it is made of.
func (p *printer) declareSort(s *fol.Sort) {
	switch {
	case p.sorts[s] != "":
	case s.Kind == fol.ArraySort:
		p.declareSort(s.Index)
		p.declareSort(s.Elem)
	case s.Kind == fol.DatatypeSort:
		p.declareDatatypes(recursiveGroup(s))
	default:
		p.sorts[s] = p.symbol(s.Name)
		p.printf("(declare-sort %s 0)\n", p.sorts[s])
	}
}

func (p *printer) declareDatatypes(group []*fol.Sort) {
	for _, s := range group {
		p.sorts[s] = p.symbol(s.Name)
	}
	for _, s := range group {
		for _, part := range parts(s) {
			p.declareSort(part)
		}
	}
	p.WriteString("(declare-datatypes (")
	for _, s := range group {
		p.printf("(%s 0)", p.sorts[s])
	}
	p.WriteString(") (")
	for _, s := range group {
		p.WriteString("\n  (")
		for _, constructor := range s.Constructors {
			p.constructor(constructor)
		}
		p.WriteString(")")
	}
	p.WriteString("))\n")
}

func (p *printer) constructor(c *fol.Func) {
	p.funcs[c] = p.symbol(c.Name)
	p.printf("(%s", p.funcs[c])
	for _, field := range c.Fields {
		p.funcs[field] = p.symbol(field.Name)
		p.printf(" (%s %s)", p.funcs[field], p.sortName(field.Result))
	}
	p.WriteString(")")
}

// recursiveGroup returns the datatypes that must be declared together with s.
// A larger group would not do: solvers refuse an array of a datatype that is
// still being declared.
func recursiveGroup(s *fol.Sort) []*fol.Sort {
	return slices.DeleteFunc(reachable(s), func(other *fol.Sort) bool {
		return other.Kind != fol.DatatypeSort || !slices.Contains(reachable(other), s)
	})
}

// reachable returns s and all the sorts that its values can hold.
func reachable(s *fol.Sort) []*fol.Sort {
	found := []*fol.Sort{s}
	for i := 0; i < len(found); i++ {
		for _, part := range parts(found[i]) {
			if !slices.Contains(found, part) {
				found = append(found, part)
			}
		}
	}
	return found
}

func parts(s *fol.Sort) []*fol.Sort {
	if s.Kind == fol.ArraySort {
		return []*fol.Sort{s.Index, s.Elem}
	}
	var sorts []*fol.Sort
	for _, constructor := range s.Constructors {
		sorts = append(sorts, constructor.Params...)
	}
	return sorts
}
