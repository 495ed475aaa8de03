package types

import (
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A realisation gives the value of a model. Any is sound, since each contract is then proved of it.
type realisation func(c *checker, owner Expr, span source.Span) Expr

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
			c.realise(m, providers, want == nil || want.impl != nil)
		}
	}
}

// realise finds what provides a model. With hasCode, the contracts about it are
// proved rather than assumed, so it may be taken for the representation.
func (c *checker) realise(m *Field, providers *Env, hasCode bool) {
	owner := m.Decl.Apply(m.Decl.Params...)
	field, function := c.fieldOfType(owner, m.Name, m), c.functionOver(owner, m.Name, providers)
	misfit, _ := providers.find(termSpace, m.Name).(*Value)
	var implicit realisation
	if hasCode && len(m.Decl.Models) == 1 {
		implicit = asRepresentation(owner, m.Type)
	}
	switch {
	case field != nil && (function == nil || field.Model || field.Decl.origin != Library): // nobody chose the name of a reference's field
		m.realise = func(c *checker, owner Expr, span source.Span) Expr { return c.getField(owner, field, span) }
	case function != nil:
		m.realise = c.byFunction(m, function)
	case implicit != nil:
		m.realise = implicit
	case misfit != nil && misfit.Kind == Logic: // the probe says what is wrong with its type
		m.realise = c.byFunction(m, misfit)
	default:
		c.leaveUnrealised(m)
		return
	}
	probe := &Use{exprNode: node(m.Span, owner), Value: &Value{}}
	c.fit(m.realise(c, probe, m.Span), m.Type, providers)
}

// functionOver returns the innermost logic function of some name that takes a value of type owner, or nil.
func (c *checker) functionOver(owner *Type, name string, providers *Env) *Value {
	for found := range providers.all(termSpace, name) {
		v, ok := found.(*Value)
		if !ok {
			continue
		}
		if t, _ := c.instance(v.Type, v.level); v.reads != nil || c.unify(t, Arrow(owner, c.fresh())) {
			return v
		}
	}
	return nil
}

func (c *checker) byFunction(m *Field, function *Value) realisation {
	if function.reads != nil {
		c.fail(m.Span, "The model %s would come from a function that reads shared data\n"+
			"Hint: Keep it in a ghost field, and tie that to the data with an invariant.", m.Name)
	}
	return func(c *checker, owner Expr, span source.Span) Expr {
		return c.call(span, c.useOf(function, span), owner)
	}
}

// asRepresentation realises a model by the value itself, or by the only field of an owned record
// such as a reference. It returns nil if neither has the model's type.
func asRepresentation(owner, model *Type) realisation {
	if standsFor(owner, model) {
		return func(c *checker, owner Expr, _ source.Span) Expr { return c.asModel(owner, model) }
	}
	record := owner.Head()
	if record.Kind != NamedKind || len(record.Decl.Fields) != 1 || record.Decl.Shared || !standsFor(Members(record)[0], model) {
		return nil
	}
	return func(c *checker, owner Expr, span source.Span) Expr {
		return c.asModel(c.getField(owner, record.Decl.Fields[0], span), model)
	}
}

// standsFor reports whether a value of type t is one of type model, or lists the elements of one.
func standsFor(t, model *Type) bool {
	return Equal(t, model) || model.Is(Sequence) && (t.Is(List) || t.Is(Array)) && Equal(t.Head().Args[0], model.Head().Args[0])
}

func (c *checker) asModel(e Expr, model *Type) Expr {
	if coerced := c.coerce(e, model, c.predefined); coerced != nil {
		return coerced
	}
	return e
}

// leaveUnrealised refuses a model, and later whatever mentions it, but not its type.
func (c *checker) leaveUnrealised(m *Field) {
	c.define(m.Span, func() {
		c.refuse(m.Span, "Nothing provides the model %s of the type %s\n"+
			"Hint: Give the implementation a field of that name, or (*@ function %[1]s (x: %[2]s) = ... *).", m.Name, m.Decl.Name)
	})
	m.realise = func(c *checker, owner Expr, span source.Span) Expr {
		c.refuse(span, "%s", dependsOnModel(m))
		return &Const{exprNode: node(span, c.memberType(m, owner.TypeOf())), Of: Unit}
	}
	m.unrealised = true
}

func dependsOnModel(m *Field) string {
	return "This depends on the model " + m.Name + ", which nothing provides"
}
