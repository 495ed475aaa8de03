package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A header is what a contract needs to know about the thing that it specifies.
type header struct {
	name   string
	params []*Value
	labels []label
	result *Type
	env    *Env // with the names that the code gives to the parameters

	unnamed []*Value // the variables of the parameters' patterns that env lacks

	isAssumed bool // no code is checked against the contract

	loop  string // the library's [@@loop]
	trace *Trace // what the body of an iterator may mention
}

func (c *checker) anonymous(e syntax.Expr, env *Env, want *Type) Expr {
	var spec *syntax.Contract
	if f, ok := e.(*syntax.Fun); ok {
		spec = f.Spec
	}
	f, h := c.function(e, env, want, spec)
	if fun, ok := f.(*Fun); ok && spec != nil {
		c.later(func() { fun.Contract = c.contract(spec, h) })
	} else if spec != nil {
		c.fail(spec.Span, "This contract specifies no function")
	}
	return f
}

// declaredArity returns how many parameters a contract's header names, or -1.
func declaredArity(spec *syntax.Contract) int {
	if spec == nil || spec.Header == nil {
		return -1
	}
	return len(slices.DeleteFunc(slices.Clone(spec.Header.Params), func(n *syntax.HeaderName) bool { return n.Ghost }))
}

// A functionBuilder joins fun x -> fun y -> function ... into one Fun.
type functionBuilder struct {
	*Fun
	header
	inner    *Env              // the scope of the body
	prologue []func(Expr) Expr // defaults and patterns, outermost first
	timed    syntax.Expr       // a default for which it matters when it is taken, or nil
}

// function types a function whose contract is spec, or nil.
func (c *checker) function(e syntax.Expr, env *Env, want *Type, spec *syntax.Contract) (Expr, header) {
	arity := declaredArity(spec)
	b := &functionBuilder{Fun: &Fun{exprNode: node(e.Pos(), want)}, header: header{result: want, env: env}, inner: env}
	for b.Body == nil {
		more := len(b.params) == 0 || arity < 0 || len(b.params) < arity
		switch f := e.(type) {
		case *syntax.Fun:
			if len(b.params) > 0 && (!more || b.Iteration != nil || f.Spec != nil || f.Attrs != nil) {
				break
			}
			for _, p := range f.Params {
				c.parameter(p, b)
			}
			if f.Result != nil {
				c.expect(f.Body.Pos(), c.typeOf(f.Result, b.inner), b.result)
			}
			if f.Iteration != nil {
				c.iteration(f.Iteration, b)
			}
			e, b.Pure = f.Body, b.Pure || f.Attrs.Has("pure")
			continue
		case *syntax.Function:
			if more && b.Iteration == nil {
				v := c.nextParameter(b, syntax.Name{Text: "param", Span: f.Span}, syntax.Label{})
				b.env = b.env.withLocal(v)
				b.Body = &Match{node(f.Span, b.result), c.useOf(v, f.Span), c.cases(f.Cases, c.withHeader(spec, b.header, b.inner), v.Type, b.result), nil}
				continue
			}
		}
		b.Body = c.expr(e, c.withHeader(spec, b.header, b.inner), b.result)
	}
	if b.timed != nil && continuesAsFunction(b.Body) {
		c.refuse(b.timed.Pos(), "Versions of OCaml differ in when they take this default, as the function's body is another function\n"+
			"Hint: Take the argument as an option, and match it in the body.")
	}
	b.Code, b.Names = e.Pos(), b.env
	for _, wrap := range slices.Backward(b.prologue) {
		b.Body = wrap(b.Body)
	}
	if b.Params = b.params; len(b.params) == 0 {
		return b.Body, b.header
	}
	return b.Fun, b.header
}

func (c *checker) nextParameter(b *functionBuilder, name syntax.Name, l syntax.Label) *Value {
	arrow := labelled(l, c.fresh(), c.fresh())
	if l.Optional {
		arrow.Args[0] = c.Builtin(Option, c.fresh())
	}
	if c.span = b.Span; !c.unify(arrow, b.result) {
		if len(b.params) > 0 {
			c.fail(b.Span, "This function expects too many arguments, it should have type %s", b.Type)
		}
		c.fail(b.Span, "This expression should not be a function, the expected type is %s", b.Type)
	}
	v := &Value{Name: name.Text, Span: name.Span, Type: arrow.Args[0], Origin: c.origin, level: monomorphic}
	b.params, b.labels, b.result = append(b.params, v), append(b.labels, arrow.label), arrow.Args[1]
	return v
}

func (c *checker) parameter(p *syntax.Param, b *functionBuilder) {
	if p.Pattern == nil {
		name, abstract := p.NewType.Text, c.fresh()
		b.inner, b.env = b.inner.with(typeSpace, name, abstract), b.env.with(typeSpace, name, abstract)
		return
	}
	v := c.nextParameter(b, syntax.Name{Text: "arg", Span: p.Span}, p.Label)
	if p.Label.Name != "" {
		v.Name = p.Label.Name
	}
	given := c.useOf(v, p.Span)
	if p.Default != nil {
		given = c.orDefault(given, c.expr(p.Default, b.inner, v.Type.Args[0]))
	}
	pattern, vars := c.wholePattern(p.Pattern, b.inner, given.TypeOf())
	b.inner = withLocals(b.inner, vars)
	defer b.noteUnnamed(vars, b.env)
	if plain, ok := pattern.(*VarPattern); ok && p.Default == nil {
		b.params[len(b.params)-1], b.env = plain.Value, b.env.withLocal(plain.Value)
		return
	}
	if whole, ok := pattern.(*AliasPattern); ok && p.Default == nil {
		v.Name = whole.Value.Name
	}
	if p.Default == nil {
		b.env = projections(pattern, given, b.env)
	} else {
		b.env = b.env.withLocal(v)
	}
	if p.Default != nil && (!inertPattern(pattern) || !timeless(given.(*Match).Cases[0].Body)) {
		b.timed = p.Default
	}
	if b.Eager == 0 && (!inertPattern(pattern) || p.Default != nil && !inert(given.(*Match).Cases[0].Body)) {
		b.Eager = len(b.params)
	}
	b.prologue = append(b.prologue, func(body Expr) Expr {
		return &Let{node(p.Span, body.TypeOf()), false, []*Binding{{Span: p.Span, Pattern: pattern, Expr: given}}, body}
	})
}

// orDefault builds: match option with None -> fallback | Some x -> x.
func (c *checker) orDefault(option, fallback Expr) Expr {
	span, t, constructors := fallback.Pos(), fallback.TypeOf(), c.builtins[Option].Constructors
	x := &Value{Name: "given", Span: span, Type: t, level: monomorphic}
	none := &ConstructPattern{shape(span, option.TypeOf()), constructors[0], nil}
	some := &ConstructPattern{shape(span, option.TypeOf()), constructors[1], []Pattern{&VarPattern{shape(span, t), x}}}
	return &Match{node(span, t), option, []*Case{{span, none, nil, fallback}, {span, some, nil, c.useOf(x, span)}}, nil}
}

// projections lets a contract use the variables of a parameter's pattern.
func projections(p Pattern, whole Expr, env *Env) *Env {
	switch p := p.(type) {
	case *VarPattern:
		return env.with(termSpace, p.Value.Name, whole)
	case *AliasPattern:
		return projections(p.Pattern, whole, env).with(termSpace, p.Value.Name, whole)
	case *TuplePattern:
		for i, elem := range p.Elems {
			env = projections(elem, component(elem.Pos(), elem.TypeOf(), whole, i), env)
		}
	case *RecordPattern:
		for i, f := range p.Fields {
			env = projections(f, &GetField{node(f.Pos(), f.TypeOf()), whole, p.Decl.Fields[i], p.Decl.Fields[i].Mutable}, env)
		}
	}
	return env
}

// noteUnnamed records which of a parameter's variables still mean in h.env what they did before it.
func (h *header) noteUnnamed(vars []*Value, before *Env) {
	for _, v := range vars {
		h.unnamed = slices.DeleteFunc(h.unnamed, named(v.Name))
		if h.env.find(termSpace, v.Name) == before.find(termSpace, v.Name) {
			h.unnamed = append(h.unnamed, v)
		}
	}
}

// withoutOuterNames keeps the name of an unnamed variable from meaning something outside
// the function, unless their types tell them apart. It needs the types of the body.
func (h *header) withoutOuterNames(env *Env) *Env {
	for _, v := range h.unnamed {
		outer, _ := env.find(termSpace, v.Name).(*Value)
		if outer == nil || mayReadAlike(outer.Type, v.Type) {
			env = env.with(termSpace, v.Name, unmodelled(v.Name+" is bound by a pattern that a specification cannot look into\n"+
				"Hint: Name the whole parameter, and match on it in the specification."))
		}
	}
	return env
}

// mayReadAlike reports whether one formula may fit a name at either type. Any two containers
// or records may: functions are polymorphic, sequences coerce, and fields are found by type.
func mayReadAlike(a, b *Type) bool {
	isScalar := func(t *Type) bool { return t.Is(Int) || t.Is(Bool) || t.Is(Char) }
	isFunction := func(t *Type) bool { return t.Head().Kind == ArrowKind }
	return mayBeSame(a, b) || !isScalar(a) && !isScalar(b) && isFunction(a) == isFunction(b)
}

func component(span source.Span, t *Type, tuple Expr, i int) Expr {
	return &Component{node(span, t), tuple, i}
}

// nonExpansive reports whether evaluating e surely creates no mutable data.
func nonExpansive(e Expr) bool {
	switch e := e.(type) {
	case nil, *Use, *Const, *Fun:
		return true
	case *Tuple:
		return all(e.Elems, nonExpansive)
	case *Construct:
		return all(e.Args, nonExpansive)
	case *Record:
		return all(e.Decl.Fields, func(f *Field) bool { return !f.Mutable }) && all(e.Fields, nonExpansive) && nonExpansive(e.Base)
	case *GetField:
		return nonExpansive(e.Record)
	case *ArrayLiteral:
		return len(e.Elems) == 0
	case *Let:
		return all(e.Bindings, func(b *Binding) bool { return nonExpansive(b.Expr) }) && nonExpansive(e.Body)
	case *If:
		return nonExpansive(e.Then) && nonExpansive(e.Else)
	case *Block:
		return nonExpansive(e.Exprs[len(e.Exprs)-1])
	case *Match:
		return nonExpansive(e.Subject) && e.Handlers == nil && all(e.Cases, func(arm *Case) bool { return nonExpansive(arm.Body) })
	case *Assert:
		return nonExpansive(e.Cond)
	case *Ghost:
		return nonExpansive(e.Expr)
	}
	return false
}
