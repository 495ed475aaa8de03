package fol

import (
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/stack"
)

// Check reports an assertion that is not a closed, well-sorted formula, or a
// datatype that has no value.
func (p *Problem) Check() error {
	var checker Checker
	for _, a := range p.Assertions {
		if err := checker.Check(a.Formula, Bool); err != nil {
			return fmt.Errorf("assertion %s: %w", a.Name, err)
		}
	}
	return nil
}

// A Checker checks terms of one table, each subterm once. Its zero value is
// ready for use.
type Checker struct {
	checked   []bool // by term ID
	inhabited []*Sort
}

// Check reports an error unless t is a closed, well-sorted term of the given sort.
func (c *Checker) Check(t *Term, sort *Sort) error {
	switch {
	case t.Sort != sort:
		return fmt.Errorf("%s is not of sort %s", t, sort.Name)
	case !t.Closed():
		return fmt.Errorf("variable %s is free in %s", t.Free[0], t)
	}
	return c.term(t)
}

func (c *Checker) term(t *Term) error {
	stack.Descend()
	if missing := int(t.ID) + 1 - len(c.checked); missing > 0 {
		c.checked = append(c.checked, make([]bool, missing)...)
	}
	if c.checked[t.ID] {
		return nil
	}
	parts := t.Args
	if t.Binder != nil {
		parts = slices.Concat(t.Args, t.Binder.Vars, slices.Concat(t.Binder.Triggers...))
	}
	for _, part := range parts {
		if err := c.term(part); err != nil {
			return err
		}
	}
	if t.Sort == nil || !wellSorted(t) {
		return fmt.Errorf("ill-sorted term %s", t)
	}
	if !c.hasValue(t.Sort, nil) {
		return fmt.Errorf("sort %s has no value", t.Sort.Name)
	}
	c.checked[t.ID] = true
	return nil
}

// hasValue reports whether s has a value that is built without the sorts in open.
func (c *Checker) hasValue(s *Sort, open []*Sort) bool {
	if s.Kind == ArraySort {
		return c.hasValue(s.Elem, open)
	}
	if s.Kind != DatatypeSort || slices.Contains(c.inhabited, s) {
		return true
	}
	if slices.Contains(open, s) {
		return false
	}
	open = append(open, s)
	for _, constructor := range s.Constructors {
		if !slices.ContainsFunc(constructor.Params, func(p *Sort) bool { return !c.hasValue(p, open) }) {
			c.inhabited = append(c.inhabited, s)
			return true
		}
	}
	return false
}

// wellSorted checks the outermost operator of t against its arguments.
func wellSorted(t *Term) bool {
	takes := func(sorts ...*Sort) bool {
		return slices.EqualFunc(t.Args, sorts, func(arg *Term, s *Sort) bool { return arg.Sort == s })
	}
	all := func(s *Sort) bool {
		return !slices.ContainsFunc(t.Args, func(arg *Term) bool { return arg.Sort != s })
	}
	switch t.Op {
	case OpNot, OpAnd, OpOr, OpImplies:
		return all(Bool)
	case OpAdd, OpSub, OpNeg, OpMul, OpDiv, OpMod, OpLe, OpLt:
		return all(Int)
	case OpEq:
		return all(t.Args[0].Sort)
	case OpIte:
		return takes(Bool, t.Sort, t.Sort)
	case OpForall, OpExists:
		for i, v := range t.Binder.Vars {
			if v.Op != OpVar || slices.Index(t.Binder.Vars, v) != i {
				return false
			}
		}
		return takes(Bool)
	case OpApply, OpConstruct, OpField:
		return takes(t.Func.Params...)
	case OpIs:
		return t.Func.Op == OpConstruct && takes(t.Func.Result)
	case OpSelect:
		array := t.Args[0].Sort
		return takes(array, array.Index) && t.Sort == array.Elem
	case OpStore:
		return takes(t.Sort, t.Sort.Index, t.Sort.Elem)
	case OpWitness:
		return t.Args[0].Closed()
	default:
		return true
	}
}
