package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// logicSymbol declares a function or predicate, without its body.
func (c *checker) logicSymbol(d *syntax.LogicDecl, env *Env) (*LogicDef, header) {
	def := &LogicDef{Span: d.Span, Params: c.binders(d.Params, env)}
	h := header{name: d.Name.Text, params: def.Params, result: c.typeOf(d.Result, env), env: withLocals(env, def.Params)}
	if d.Predicate {
		h.result = c.Builtin(Bool)
	}
	params := make([]*Type, len(def.Params))
	for i, p := range def.Params {
		params[i], h.labels = p.Type, append(h.labels, label{})
	}
	v := c.local(d.Name, arrows(params, h.result))
	v.Kind, v.Qualified, v.Ghost, v.Arity, v.written = Logic, c.prefix+v.Name, true, len(params), d.Span
	v.binding = &definedBy{definition: c.definition}
	if d.Body == nil && d.Spec == nil { // le : t -> t -> bool is a relation, not a map
		for t := h.result.Head(); t.Kind == ArrowKind && len(params) == 0; t = t.Args[1].Head() {
			v.Arity++
		}
	}
	def.Value = v
	return def, h
}

// logicGroup types declarations that see each other if recursive.
// Those that read shared data are typed again, with the maps as their first parameters.
func (c *checker) logicGroup(decls []*syntax.LogicDecl, env *Env, recursive bool) *LogicDefs {
	before := *c.definition
	group := c.logicGroupReading(nil, decls, env, recursive)
	var terms []Expr
	for _, def := range group.Defs {
		terms = append(terms, def.Body)
		if k := def.Value.Contract; k != nil {
			terms = slices.Concat(terms, k.Requires, k.Ensures, k.Variant)
		}
	}
	heaps := HeapsRead(terms...)
	if heaps == nil {
		return group
	}
	*c.definition = before
	return c.logicGroupReading(heaps, decls, env, recursive)
}

func (c *checker) logicGroupReading(heaps []*Value, decls []*syntax.LogicDecl, env *Env, recursive bool) *LogicDefs {
	group, headers, inner := &LogicDefs{}, make([]header, len(decls)), env
	c.level++
	for i, d := range decls {
		var def *LogicDef
		def, headers[i] = c.logicSymbol(d, env)
		c.reading(def, heaps)
		if group.Defs = append(group.Defs, def); recursive {
			inner = inner.with(termSpace, d.Name.Text, def.Value)
		}
	}
	for i, d := range decls {
		def := group.Defs[i]
		def.Names = withLocals(env, headers[i].params)
		if literal, ok := d.Body.(*syntax.Literal); ok && c.origin == Library && strings.HasPrefix(literal.Value, "%") {
			def.Value.Primitive = literal.Value
		} else if d.Body != nil {
			def.Body = c.expr(d.Body, withLocals(inner, headers[i].params), headers[i].result)
		}
	}
	group.Rec = slices.ContainsFunc(c.uses, func(use *Use) bool {
		return slices.ContainsFunc(group.Defs, func(def *LogicDef) bool { return def.Value == use.Value })
	})
	for i, d := range decls {
		if def := group.Defs[i]; d.Spec != nil {
			headers[i].env = withLocals(inner, headers[i].params)
			def.Value.Contract = c.logicContract(d.Spec, headers[i])
			def.Value.Contract.Params = def.Params
		}
	}
	c.level--
	for _, def := range group.Defs {
		c.span = def.Span
		c.measure(def.Value.Type)
		def.Value.level, c.values = c.level, append(c.values, def.Value)
	}
	return group
}

func (c *checker) logicContract(spec *syntax.Contract, h header) *Contract {
	if spec.Diverges || spec.Iterates != nil || len(spec.Checks)+len(spec.Raises)+len(spec.Modifies)+len(spec.Consumes) > 0 {
		c.fail(spec.Span, "A logic function's contract may only have requires, ensures and variant clauses")
	}
	return c.contract(spec, h)
}

// logicDefinitions decides whether a name without rec means itself in its own
// body: it does, unless only an earlier meaning fits. A functor's instances keep
// the first decision, whatever fits there.
func (c *checker) logicDefinitions(decls []*syntax.LogicDecl, env *Env) (group *LogicDefs) {
	if len(decls) > 1 || decls[0].Rec || env.find(termSpace, decls[0].Name.Text) == nil {
		return c.logicGroup(decls, env, true)
	}
	if recursive, decided := c.recursive[decls[0]]; decided {
		return c.logicGroup(decls, env, recursive)
	}
	program, def := *c.program, *c.definition
	c.recursive[decls[0]] = c.attempt(func() { group = c.logicGroup(decls, env, true) })
	if c.recursive[decls[0]] {
		return group
	}
	*c.program, *c.definition = program, def
	return c.logicGroup(decls, env, false)
}

func (c *checker) logicItem(item *syntax.LogicDecls, b *builder, want *expectation) {
	if want.provides(item.Decls[0].Name.Text) {
		for _, d := range item.Decls {
			c.linkLogic(d, b, want)
		}
		for _, d := range item.Decls {
			c.define(d.Span, func() { c.inTerms(func() { c.refineLogic(d, b.env()) }) })
		}
		return
	}
	typed := c.define(item.Span, func() {
		c.inTerms(func() {
			group := c.logicDefinitions(item.Decls, b.env())
			for i, def := range group.Defs {
				if def.Body == nil && want != nil && want.impl != nil {
					c.leaveUnprovided(def, want)
				}
				c.enterLogic(def.Value, item.Decls[i].Spec, b)
			}
			c.emitProvable(group, item.Span, b.env())
			if want != nil && want.impl != nil && len(group.Defs) == 1 && group.Defs[0].Body == nil {
				c.hoist(want, contractTerms(group.Defs[0].Value.Contract)...)
			}
		})
	})
	for _, d := range item.Decls {
		if !typed {
			b.add(termSpace, d.Name.Text, c.placeholder(d.Name))
		}
	}
}

func (c *checker) enterLogic(v *Value, spec *syntax.Contract, b *builder) {
	if b.add(termSpace, v.Name, v); c.refusal != nil {
		markUnusable([]*Value{v})
	}
	if spec != nil && spec.Coercion {
		if t := v.Type.Head(); v.Arity != 1 || t.Args[0].Head().Kind != NamedKind || t.Args[1].Head().Kind != NamedKind {
			c.fail(spec.Span, "A coercion is a function of one argument, from one named type to another")
		}
		b.add(coercionSpace, "", v)
	}
}

// emitProvable emits an item that even an interface on its own must justify.
func (c *checker) emitProvable(item Item, span source.Span, env *Env) {
	if c.emit(item, span, env); c.origin == Interface {
		item.Info().Origin = Here
	}
}

// closed types a formula whose type variables are all generic.
func (c *checker) closed(e syntax.Expr, env *Env) (formula Expr) {
	c.inTerms(func() {
		c.level++
		formula = c.formula(e, env)
	})
	return formula
}

// typeParameters returns the generic variables of a formula that is being defined.
func (c *checker) typeParameters(formula Expr) (params []*Type) {
	Walk(formula, func(e Expr) {
		params = generics(e.TypeOf(), 0, params)
		if q, ok := e.(*Quantifier); ok {
			for _, v := range q.Vars {
				params = generics(v.Type, 0, params)
			}
		}
	})
	return params
}

func (c *checker) fact(kind FactKind, name string, formula Expr) *Fact {
	formula = inAnyHeap(formula)
	c.settle()
	return &Fact{Kind: kind, Name: name, Qualified: c.prefix + name, TypeParams: c.typeParameters(formula), Formula: formula, Site: c.site}
}

func (c *checker) axiom(item *syntax.Axiom, env *Env, want *expectation) {
	c.define(item.Span, func() {
		c.label = item.Name.Text
		formula := c.closed(item.Body, env)
		switch {
		case want != nil && want.impl != nil && !item.Lemma && c.specifiesUnprovided(formula, want):
			c.emit(c.fact(Axiom, item.Name.Text, formula), item.Span, env)
			c.hoist(want, formula)
		case want != nil && want.impl != nil:
			c.emit(c.fact(Refined, item.Name.Text, formula), item.Span, env)
		case item.Lemma:
			c.emitProvable(c.fact(Lemma, item.Name.Text, formula), item.Span, env)
		default:
			c.emit(c.fact(Axiom, item.Name.Text, formula), item.Span, env)
		}
	})
}

// refined asks that the module under a signature satisfy forall vars. formula.
func (c *checker) refined(name string, span source.Span, vars []*Value, formula Expr, env *Env) {
	if len(vars) > 0 {
		q := &Quantifier{exprNode: node(formula.Pos(), formula.TypeOf()), Vars: vars, Body: formula}
		c.narrow(q)
		formula = q
	}
	c.emit(c.fact(Refined, name, formula), span, env)
}

func (c *checker) inductive(item *syntax.Inductive, b *builder, want *expectation) {
	typed := c.define(item.Span, func() {
		if want.provides(item.Name.Text) && !want.inherits {
			c.abandon(item.Span, "Drover does not support an inductive predicate that a signature and its module both define")
		}
		c.inTerms(func() {
			c.level++
			def, _ := c.logicSymbol(&syntax.LogicDecl{Loc: item.Loc, Predicate: true, Name: item.Name, Params: item.Params}, b.env())
			inductive, env := &Inductive{Value: def.Value}, b.env().with(termSpace, item.Name.Text, def.Value)
			for _, rule := range item.Rules {
				inductive.Rules = append(inductive.Rules, &Rule{rule.Span, rule.Name.Text, c.formula(rule.Body, env)})
			}
			c.level--
			def.Value.level, c.values = c.level, append(c.values, def.Value)
			c.enterLogic(def.Value, nil, b)
			c.emitProvable(inductive, item.Span, b.env())
		})
	})
	if !typed {
		b.add(termSpace, item.Name.Text, c.placeholder(item.Name))
	}
}
