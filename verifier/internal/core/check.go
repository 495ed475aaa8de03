package core

import (
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// Check reports the first way in which d is not well scoped or well typed.
func Check(d *Definition) error {
	c := &checker{bound: map[*Var]bool{}, local: map[*Var]*Function{}, lent: map[*Var]int{}}
	for _, f := range d.Functions {
		for _, v := range f.Captures {
			c.require(v.Kind != types.Local, "%s captures the local variable %s", f.Value.Name, v.Name)
		}
		c.function(f)
	}
	return c.problem
}

type checker struct {
	problem error
	at      *Stmt
	bound   map[*Var]bool      // anywhere, so far
	local   map[*Var]*Function // the local functions
	lent    map[*Var]int       // how often each lent closure is used
}

func (c *checker) require(holds bool, format string, args ...any) bool {
	if !holds && c.problem == nil {
		c.problem = fmt.Errorf("ill-formed core: "+format, args...)
		if c.at != nil {
			c.problem = fmt.Errorf("%w, in %T at line %d", c.problem, c.at.Op, c.at.Span.From().Line)
		}
	}
	return holds
}

// function checks f in a scope of only its parameters and what it captures.
func (c *checker) function(f *Function) {
	visible, order := map[*Var]bool{}, []*Var(nil)
	for _, v := range f.Captures {
		visible[v] = true
	}
	use := func(v *Var) {
		c.require(visible[v], "%s is not in scope", v.Name)
		if g := c.local[v]; g != nil {
			each(g.Captures, func(kept *Var) { c.require(visible[kept], "%s needs %s, which is not in scope", v.Name, kept.Name) })
		}
		if uses, isLent := c.lent[v]; isLent {
			c.lent[v]++
			c.require(uses == 0, "a lent closure is used twice")
		}
	}
	visitor := Visitor{Use: use, Function: c.function}
	visitor.Bind = func(v *Var) {
		c.require(!c.bound[v], "%s is bound twice", v.Name)
		c.bound[v], visible[v], order = true, true, append(order, v)
	}
	visitor.Scope = func(inside func()) {
		mark := len(order)
		inside()
		each(order[mark:], func(v *Var) { delete(visible, v) })
		order = order[:mark]
	}
	var lent []*Var // by the statements just before
	visitor.Stmt = func(s *Stmt, inside func()) {
		c.at = s
		c.stmt(s)
		lent = c.lending(s, lent)
		inside()
	}
	each(MentionedBy(f.Value.Contract), use)
	if k := f.Value.Contract; k != nil && len(f.Params) > 0 {
		c.sameTypes(typesOf(k.Params), f.Params)
	}
	visitor.Block(f.Body, f.Params...)
	c.require(lent == nil, "a lent closure is not used")
	c.sameTypes(typesOf(f.Results), f.Body.Results)
}

// lending holds lent closures to the call that follows them.
func (c *checker) lending(s *Stmt, lent []*Var) []*Var {
	switch op := s.Op.(type) {
	case *Closure:
		if op.Lent && len(s.Vars) == 1 {
			c.lent[s.Vars[0]] = 0
			return append(lent, s.Vars[0])
		}
	case *Call:
		for _, v := range lent {
			c.require(slices.Contains(op.Args, v) && Borrows(op.Callee, op.TypeArgs), "%s cannot be lent a closure", op.Callee.Name)
		}
		return nil
	}
	c.require(lent == nil, "a lent closure is not followed by its call")
	return nil
}

// Borrows reports whether f is done with its function arguments when it returns, and writes nothing.
func Borrows(f *Var, typeArgs []*types.Type) bool {
	_, result := Signature(f.Type, f.Arity)
	return f.Origin == types.Library && f.Kind == types.Global && ContractOf(f).Modifies == nil &&
		!Reaches(IsFunction, types.Substitute(result, f.TypeParams, typeArgs))
}

func typesOf(vars []*Var) []*types.Type {
	list := make([]*types.Type, len(vars))
	for i, v := range vars {
		list[i] = v.Type
	}
	return list
}

// sameTypes skips the variables that are nil.
func (c *checker) sameTypes(want []*types.Type, vars []*Var) {
	if !c.require(len(want) == len(vars), "%d values stand for %d", len(vars), len(want)) {
		return
	}
	for i, v := range vars {
		if v != nil && !types.Equal(want[i], v.Type) && !Reaches(isUnknown, want[i], v.Type) {
			c.require(false, "%s has type %s, and not %s", v.Name, v.Type, want[i])
		}
	}
}

// isUnknown is true of the types that are refused as soon as they are looked at.
func isUnknown(t *types.Type) bool { return t.Is(types.Unknown) }

func (c *checker) is(v *Var, allowed ...types.Builtin) {
	c.require(slices.ContainsFunc(allowed, v.Type.Is) || isUnknown(v.Type), "%s has the wrong type %s", v.Name, v.Type)
}
