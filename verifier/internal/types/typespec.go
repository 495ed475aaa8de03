package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

func (c *checker) typeSpec(d *syntax.TypeDecl, decl *TypeDecl, b *builder, want *expectation) {
	spec := d.Spec
	if spec == nil {
		return
	}
	self := &Value{Name: "self", Span: spec.Span, Type: decl.Apply(decl.Params...), level: monomorphic}
	if head := self.Type.Head(); head.isUnknown() {
		c.abandon(spec.Span, "%s", head.Decl.Name)
	}
	c.level++
	c.inTerms(func() {
		c.models(d, decl, b, want)
		if len(spec.Invariants) > 0 {
			c.invariants(spec, self, b.env(), want)
		}
	})
	c.level--
}

func (c *checker) invariants(spec *syntax.TypeSpec, self *Value, env *Env, want *expectation) {
	decl, actual := self.Type.Decl, self.Type.Head()
	if spec.Self.Text != "" {
		self.Name, env = spec.Self.Text, env.with(termSpace, spec.Self.Text, self)
	} else {
		members := decl.Models
		if actual.Kind == NamedKind && decl.representation == nil {
			members = slices.Concat(actual.Decl.Fields, members)
		}
		env = env.with(termSpace, self.Name, self)
		for _, f := range members {
			if f.unrealised {
				env = env.with(termSpace, f.Name, unmodelled(dependsOnModel(f)))
				continue
			}
			env = env.with(termSpace, f.Name, c.fit(c.getField(c.useOf(self, spec.Span), f, spec.Span), c.memberType(f, self.Type), env))
		}
	}
	formulas := c.formulas(spec.Invariants, env)
	switch {
	case c.refusal != nil: // a type without its invariant would be another
		c.abandon(spec.Span, "This invariant is refused")
	case actual.Decl == decl:
		decl.Self, decl.Invariants = self, c.keepGuards(self, formulas, env)
	case HeapsRead(formulas...) != nil:
		c.abandon(spec.Span, "An invariant that reads shared data belongs to the definition of its type, and not to a signature")
	case want.mayInherit(actual, c) && actual.Decl.Invariants == nil:
		actual.Decl.Self, actual.Decl.Invariants = self, formulas
	case want != nil && mayPromise(decl, actual):
		c.promise(self, formulas, env, want)
	case want != nil && want.impl != nil:
		for _, formula := range formulas {
			c.refined(decl.Name, formula.Pos(), []*Value{self}, formula, env)
		}
	default:
		c.abandon(spec.Span, "Drover does not support an invariant on an abbreviation\nHint: Wrap the value in a record or a constructor.")
	}
}
