package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has the rules for what polymorphic code asks of its type arguments.

func (c *checker) checkInstance(s *core.Stmt, v *core.Var, typeArgs []*types.Type, summary *Summary) {
	c.forbidImpure(v, s.Span)
	instance := func(t *types.Type) *types.Type { return types.Substitute(t, v.TypeParams, typeArgs) }
	requireImmutable := func(t *types.Type) {
		if actual := instance(t); !c.requireImmutable(c.Of(actual)) {
			source.Refuse(source.Alias, s.Span, "%s may "+keepsData+" or an exception", v.Name, actual)
		}
	}
	for _, variable := range summary.Immutable {
		if slices.Contains(v.TypeParams, variable.Type) {
			requireImmutable(variable.Type)
		}
	}
	for _, variable := range summary.Compares {
		c.compare(s, c.Of(instance(variable.Type)))
	}
	if v.Kind == types.Logic || !slices.ContainsFunc(typeArgs, core.IsFunction) {
		return
	}
	// What is a whole call in the generic code may be a partial one here, even in ghost code, which OCaml runs.
	params, result := core.Signature(v.Type, v.Arity)
	for _, t := range append(params, result) {
		for _, arrow := range c.Arrows(t) {
			last := arrow.Type
			for core.IsFunction(last) {
				last = last.Head().Args[1]
			}
			if core.IsFunction(instance(last)) {
				requireImmutable(arrow.Type.Args[0])
			}
		}
	}
}

func (c *checker) primitive(s *core.Stmt, op *core.Primitive) {
	switch op.Name {
	case "%add", "%sub":
		c.addSum(op, s.Vars[0])
	case "%printed":
		c.frame.Nondeterministic = true
	case "%same", "%notsame":
		c.readAll(s.Span, op.Args...)
		c.frame.Nondeterministic = c.frame.Nondeterministic || !core.IsImmediate(op.Args[0].Type)
	case "%eq", "%neq", "%lt", "%le", "%gt", "%ge", "%min", "%max":
		c.readAll(s.Span, op.Args...)
		if !c.comparesOnlyTags(op) {
			c.compare(s, c.Of(op.Args[0].Type))
		}
	}
	if op.Name == "%min" || op.Name == "%max" {
		start := slices.Clone(c.links)
		c.copy(c.now(s.Vars[0]), c.now(op.Args[0]))
		first := c.links
		c.links = start
		c.copy(c.now(s.Vars[0]), c.now(op.Args[1]))
		c.links = place.Join(first, c.links)
	}
}

// compare refuses the types at which OCaml's = is not equality, and notes the
// type variables for the callers to check.
func (c *checker) compare(s *core.Stmt, compared *place.Shape) {
	for _, part := range compared.All() {
		what := ""
		switch t := part.Type; {
		case t.IsUndetermined():
			what = "values from a trusted definition whose type is not written, as they may be floats or functions"
		case part.IsVariable():
			c.frame.Compares = including(c.frame.Compares, part)
		case core.IsFunction(t):
			what = "functions"
		case t.Is(types.Float):
			what = "floats, as nan differs from itself"
		case types.IsShared(t):
			what = "shared records, which may be cyclic: == tells whether two are one"
		case t.Is(types.Exn):
			what = "exceptions"
		case !s.Ghost && slices.ContainsFunc(part.Steps, func(step place.Step) bool { return step.Ghost }):
			what = "records with ghost fields, which would then decide a real result"
		case core.IsAbstract(t) && t.Decl.Origin() != types.Parameter && (!s.Ghost || !t.Decl.IsLogical()):
			what = "values of the abstract type " + t.String()
		}
		if what != "" && s.Ghost && !c.IsRun { // left to a caller that is run
			c.frame.Compares = including(c.frame.Compares, part)
		} else if what != "" {
			source.Refuse(source.Unsupported, s.Span, "Drover does not support comparing %s\nHint: This compares values of type %s.", what, compared)
		}
	}
}
