package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

func (c *checker) contract(spec *syntax.Contract, h header) *Contract {
	k := &Contract{Span: spec.Span, Params: h.params, Diverges: spec.Diverges, HasModifies: spec.Modifies != nil}
	h.env = h.withoutOuterNames(h.env)
	before, results := h.env, []*syntax.HeaderName(nil)
	if spec.Header != nil {
		before, results = c.headerParameters(spec.Header, h, k), spec.Header.Results
	}
	after := c.headerResults(results, h.result, before, k)
	// A constant's contract speaks of it by its name, unless a logic symbol has that name.
	if other, _ := after.find(termSpace, h.name).(*Value); len(h.params) == 0 && results == nil && h.name != "" && (other == nil || other.Kind != Logic) {
		after = after.with(termSpace, h.name, k.Result)
	}
	before = withoutResults(spec, before)
	// Postconditions go first: they say most about the types of the parameters.
	k.Ensures, k.Requires = c.formulas(spec.Ensures, after), c.formulas(spec.Requires, before)
	k.Checks, k.Variant = c.formulas(spec.Checks, before), c.variant(spec.Variant, before)
	c.warnOfOld(slices.Concat(k.Requires, k.Checks))
	for _, r := range spec.Raises {
		k.Raises = append(k.Raises, c.raises(r, before))
	}
	c.frame(spec, k, before, h.isAssumed)
	c.checkOld(postconditions(k), k.Result)
	if spec.Iterates != nil || h.loop != "" {
		k.Iterator = c.iterator(spec, h, k, before)
	}
	if spec.Equivalent != nil {
		c.warn(spec.Equivalent[0].Span, "An equivalent clause is documentation: it is neither proved nor assumed")
	}
	return k
}

func (c *checker) warnOfOld(preconditions []Expr) {
	for _, clause := range preconditions {
		Walk(clause, func(e Expr) {
			if _, ok := e.(*Old); ok {
				c.warn(e.Pos(), "This 'old' changes nothing: a precondition already speaks of the state on entry\nHint: Remove it, or move the clause to 'ensures'.")
			}
		})
	}
}

func (c *checker) raises(r *syntax.Raises, env *Env) *Raises {
	args, scope := r.Args, &patternScope{}
	if k := c.constructor(r.Exception, env, c.Builtin(Exn)); k != nil && args == nil && len(k.Args) > 0 {
		args = []syntax.Pattern{&syntax.AnyPattern{}}
	}
	pattern, ok := c.constructPattern(r.Span, r.Exception, args, env, c.Builtin(Exn), scope).(*ConstructPattern)
	if !ok {
		c.abandon(r.Span, "This is not an exception that Drover knows")
	}
	if r.Post == nil {
		return &Raises{r.Span, pattern, c.truth(r.Span, true), r.Follows}
	}
	return &Raises{r.Span, pattern, c.formula(r.Post, withLocals(env, scope.vars)), r.Follows}
}

// frame types the modifies and consumes clauses.
func (c *checker) frame(spec *syntax.Contract, k *Contract, env *Env, isAssumed bool) {
	var owners []Expr
	var listed []route
	for i, e := range slices.Concat(spec.Modifies, spec.Consumes) {
		if unit, ok := e.(*syntax.Construct); ok && unit.Path.Name.Text == "()" {
			continue
		}
		if footprint, ok := c.footprint(e, env); ok && i < len(spec.Modifies) {
			k.Footprints = append(k.Footprints, footprint)
			continue
		}
		path, written := c.modified(e, env)
		if i < len(spec.Modifies) {
			c.markListed(path)
		}
		if k.Modifies = append(k.Modifies, path); i >= len(spec.Modifies) {
			k.Consumes = append(k.Consumes, path)
			continue
		}
		listed = append(listed, written)
		if !slices.ContainsFunc(owners, func(o Expr) bool { return slices.Equal(routeOf(o), routeOf(path)) }) {
			owners = append(owners, path)
		}
	}
	for _, owner := range owners {
		// A field may get another value, with other models. Only checked code can show that it does not.
		if !isAssumed || !slices.ContainsFunc(listed, routeOf(owner).isReplacedBy) {
			c.keepModels(owner, listed, k, spec.Modifies[0].Pos())
		}
	}
}

// modified returns the path that e names or is a model of, and the route to what may be written.
func (c *checker) modified(e syntax.Expr, env *Env) (path Expr, written route) {
	var model route
	if f, ok := e.(*syntax.Field); ok {
		record := c.infer(f.Record, env)
		if m := c.fieldsNamed([]syntax.Path{f.Field}, env, record.TypeOf(), false); m != nil && m.Model {
			if c.getField(record, m, f.Span); !m.Mutable {
				c.fail(f.Span, "The model %s is not mutable", m.Name)
			}
			path, model = record, route{m}
		}
	}
	if path == nil {
		path = c.infer(e, env)
	}
	for root := path; ; {
		switch step := root.(type) {
		case *Use:
			return path, append(routeOf(path), model...)
		case *GetField:
			root = step.Record
		case *Component:
			root = step.Tuple
		case *Apply:
			if Primitive(step.Func) != "%deref" || root != path {
				c.fail(e.Pos(), "Only a variable or its fields can be modified")
			}
			root, path, model = step.Args[0], step.Args[0], nil
		default:
			c.fail(e.Pos(), "Only a variable or its fields can be modified")
		}
	}
}

// keepModels adds the clauses that say that the models of owner which are not listed do not change.
func (c *checker) keepModels(owner Expr, listed []route, k *Contract, span source.Span) {
	t := owner.TypeOf().resolve()
	for t.Kind == NamedKind && t.Decl.Models == nil && t.Decl.manifest != nil {
		t = Substitute(t.Decl.manifest, t.Decl.Params, t.Args).resolve()
	}
	if t.Kind != NamedKind {
		return
	}
	for _, m := range t.Decl.Models {
		holdsMutable := Holds(Substitute(m.Type, t.Decl.Params, t.Args), IsMutable)
		if (m.Mutable || holdsMutable) && slices.ContainsFunc(listed, append(routeOf(owner), m).overlaps) {
			continue
		}
		now := c.getField(owner, m, span)
		kept := c.call(span, c.libraryValue(span, stdlib.Opened, "="), now, &Old{node(span, now.TypeOf()), now})
		k.Ensures = append(k.Ensures, kept)
		for _, r := range k.Raises {
			r.Post = &Connective{node(r.Post.Pos(), kept.TypeOf()), And, r.Post, kept}
		}
	}
}
