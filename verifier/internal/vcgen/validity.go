package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file asks for type invariants, and remembers the values that are known to meet them.

// A validList holds terms that are known to meet their breakable invariants.
type validList struct {
	term *logic.Term
	rest *validList
}

func (s *state) markValid(t *logic.Term) {
	s.checked = &validList{t, s.checked}
	if t.IsConstruction() {
		for _, arg := range t.Args {
			s.markValid(arg)
		}
	}
}

// knownValid reports whether t is, or is part of, something that was found valid.
func (x *Executor) knownValid(s *state, t *logic.Term) bool {
	for list := s.checked; list != nil; list = list.rest {
		if list.term == t {
			return true
		}
	}
	switch {
	case t.Op == logic.OpVar:
		return x.Definitions[t.Var] != nil && x.knownValid(s, x.Definitions[t.Var])
	case t.Op == logic.OpApply && (t.Symbol.Kind == logic.Selector || t.Symbol.Notation == logic.ArrayIndex):
		return x.knownValid(s, t.Args[0])
	}
	return false
}

// plainlyValid is knownValid, and also looks inside constructors that have no invariant.
func (x *Executor) plainlyValid(s *state, t *logic.Term, typ *types.Type) bool {
	typ = typ.Head()
	if !x.Bears(typ, theory.Breakable) || x.knownValid(s, t) {
		return true
	}
	if !t.IsConstruction() || x.Selected(typ, theory.Breakable) {
		return false
	}
	for i, member := range memberTypes(typ, t.Symbol) {
		if !x.plainlyValid(s, t.Args[i], member) {
			return false
		}
	}
	return true
}

// memberTypes returns the types of the arguments of k in a value of type t.
func memberTypes(t *types.Type, k *logic.Symbol) []*types.Type {
	if decl := t.Head().Decl; decl != nil && decl.Constructors != nil {
		return core.PartTypes(t, decl.Constructors[k.Index])
	}
	return core.PartTypes(t, nil)
}

func (x *Executor) assumeValid(t *logic.Term, typ *types.Type, which theory.Invariants) {
	if !x.Bears(typ, which) {
		return
	}
	x.assume("TypeInvariant", x.Valid(t, typ, which), source.Span{})
	if which&theory.Breakable != 0 {
		x.markValid(t)
	}
}

// checkValid asks that the breakable invariants of a variable's value hold.
func (x *Executor) checkValid(v *core.Var, site source.Span) {
	if x.Bears(v.Type, theory.Breakable) {
		x.checkValidTerm(x.value(v), v.Type.Head(), site)
	}
}

func (x *Executor) checkValidTerm(t *logic.Term, typ *types.Type, site source.Span) {
	if x.plainlyValid(x.state, t, typ) {
		return
	}
	x.checkInvariants(t, typ, theory.Breakable, site)
	if t.IsConstruction() {
		for i, member := range memberTypes(typ, t.Symbol) {
			x.checkValidTerm(t.Args[i], member.Head(), site)
		}
	} else {
		x.require(TypeInvariant, x.MembersValid(t, typ, theory.Breakable), site, site)
	}
	x.markValid(t)
}

// checkInvariants asks that t meet the invariants of its own type, clause by clause.
func (x *Executor) checkInvariants(t *logic.Term, typ *types.Type, which theory.Invariants, site source.Span) {
	if x.Selected(typ, which) {
		x.requireAll(TypeInvariant, typ.Decl.Invariants, theory.SelfEnv(t, typ), theory.View{}, site)
	}
}

func (x *Executor) probeInvariant(t *types.Type) {
	if t.Kind != types.NamedKind || t.Decl.Invariants == nil || !x.module.Owns(t.Decl.Span) || x.generator.probed[t.Decl] {
		return
	}
	x.generator.probed[t.Decl] = true
	self := logic.NewVar("self", x.SortOf(t, t.Decl.Span)).Term
	task := x.task(nil, logic.False).Assuming("TypeInvariant", x.Valid(self, t, theory.AllInvariants))
	if core.HoldsShared(t) {
		task = task.Assuming("Allocated", x.Allocated(self, t, x.clock())).Proving(x.noneUnmade(x.records, x.clock()))
	}
	x.probe(spanOf(t.Decl.Invariants), "The invariant of the type "+t.Decl.Name+" is contradictory, so it has no value", task)
}

// A polymorphic function is proved with each type variable standing for a whole
// sort. It hands back only such values of it as it was given, and those are valid,
// unless its ghost code takes some from the logic. Then its caller must show it.

func (x *Executor) conjures(v *types.Value, typeArgs []*types.Type) bool {
	if v.Kind == types.Local {
		return x.conjuring && slices.ContainsFunc(typeArgs, x.Constrained)
	}
	return x.Conjuring[v] && slices.ContainsFunc(typeArgs, x.Constrained)
}

func (x *Executor) forbidNarrowCallbacks(v *types.Value, typeArgs []*types.Type, at source.Span) {
	x.ForbidNarrowCallbacks(v, typeArgs, x.conjures(v, typeArgs), at)
}

// assumeReturned takes as valid what the callee's proof shows of something that it hands back.
func (c *call) assumeReturned(t *logic.Term, generic, actual *types.Type) {
	if c.conjures(c.Callee, c.TypeArgs) {
		c.assume("TypeInvariant", c.ValidAsProved(t, generic, c.Callee, c.TypeArgs), source.Span{})
	} else {
		c.assumeValid(t, actual, theory.AllInvariants)
	}
}

// checkConjured asks for the rest. The result is nil after an exception.
func (c *call) checkConjured(result *logic.Term) {
	if !c.conjures(c.Callee, c.TypeArgs) {
		return
	}
	c.forbidConjuredFields()
	for _, i := range c.written {
		v := c.actuals()[i]
		c.fromLogic(c.value(v), v.Type, c.at)
	}
	if result != nil {
		c.fromLogic(result, c.stmt.Vars[0].Type, c.at)
	}
}

// checkFunctionArguments asks that a function have valid results on the whole
// sort of a type variable, as the callee assumes, and not just on valid values.
func (c *call) checkFunctionArguments() {
	if c.isLibrary() || !slices.ContainsFunc(c.TypeArgs, c.Constrained) {
		return
	}
	c.forbidNarrowCallbacks(c.Callee, c.TypeArgs, c.at)
	for i, formal := range c.summary.Params {
		if c.Narrows(formal.Type, c.Callee.TypeParams, c.TypeArgs) {
			c.require(TypeInvariant, c.ValidAsProved(c.given[i], formal.Type, c.Callee, c.TypeArgs), c.at, c.at)
		}
	}
}
