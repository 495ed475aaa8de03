package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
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

func (c *checker) models(d *syntax.TypeDecl, decl *TypeDecl, b *builder, want *expectation) {
	decl.Ephemeral = d.Spec.Ephemeral
	decl.Models = c.fields(d.Spec.Models, decl, b.env())
	concrete := decl.manifest != nil || decl.representation != nil || d.Kind != syntax.AbstractKind
	for _, m := range decl.Models {
		m.Model, decl.Ephemeral = true, decl.Ephemeral || m.Mutable
		b.export(entry{key: key{fieldSpace, m.Name}, thing: m, ghost: true})
		if concrete {
			providers := b.env()
			if want != nil && want.impl != nil {
				providers = want.impl.env()
			}
			c.realise(m, providers)
		}
	}
}

// realise finds the field, model or logic function that provides a model.
func (c *checker) realise(m *Field, providers *Env) {
	owner := m.Decl.Apply(m.Decl.Params...)
	provider := c.fieldOfType(owner, m.Name, m)
	function, _ := providers.find(termSpace, m.Name).(*Value)
	if provider == nil && function == nil {
		c.stop(source.Errorf(source.Type, m.Span, "Nothing provides the model %s of the type %s\n"+
			"Hint: Give the implementation a field or a logic function of that name.", m.Name, m.Decl.Name))
	}
	if provider == nil && function.reads != nil {
		c.fail(m.Span, "The model %s would come from a function that reads shared data\n"+
			"Hint: Keep it in a ghost field, and tie that to the data with an invariant.", m.Name)
	}
	m.realise = func(c *checker, owner Expr, span source.Span) Expr {
		if provider != nil {
			return c.getField(owner, provider, span)
		}
		return c.call(span, c.useOf(function, span), owner)
	}
	probe := &Use{exprNode: node(m.Span, owner), Value: &Value{}}
	c.fit(m.realise(c, probe, m.Span), m.Type, providers)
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
			env = env.with(termSpace, f.Name, c.fit(c.getField(c.useOf(self, spec.Span), f, spec.Span), c.memberType(f, self.Type), env))
		}
	}
	formulas := c.formulas(spec.Invariants, env)
	switch {
	case actual.Decl == decl:
		decl.Self, decl.Invariants = self, c.keepGuards(self, formulas, env)
	case HeapsRead(formulas...) != nil:
		c.abandon(spec.Span, "An invariant that reads shared data belongs to the definition of its type, and not to a signature")
	case want.mayInherit(actual, c) && actual.Decl.Invariants == nil:
		actual.Decl.Self, actual.Decl.Invariants = self, formulas
	case want != nil && want.impl != nil:
		for _, formula := range formulas {
			c.refined(decl.Name, formula.Pos(), []*Value{self}, formula, env)
		}
	default:
		c.abandon(spec.Span, "Drover does not support an invariant on an abbreviation\nHint: Wrap the value in a record or a constructor.")
	}
}
