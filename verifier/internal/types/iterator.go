package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file types the contracts of iterators.

// An Iterator says how a function calls the function that it is given.
type Iterator struct {
	Callback    int // which of its parameters that is
	Accumulator int // which is the first accumulator, or -1
	Roles       []Role
	// Source and Driver name the texts of [World.Loops] that a call is run as.
	Source, Driver string

	// Visited stands for a sequence of elements. A whole call visits one that
	// meets Permitted and Complete, and each part of a call one that meets Permitted.
	Visited             *Value
	Permitted, Complete []Expr

	// Member holds of Arguments wherever the library calls the function. It may be nil.
	Member    Expr
	Arguments []*Value

	Trace *Trace // or nil
}

// A Role says what a parameter of an iterator's function is given.
type Role string

// The roles. Several parameters for the element take the components of a tuple.
const (
	Position    Role = "i"
	Accumulated Role = "acc"
	Element     Role = "x"
)

// The sources that lowering tells apart.
const (
	Listed = "listed"  // the sequence that the contract describes
	OfList = "members" // the members of a list
	Pairs  = "pairs"   // two lists
	Direct = "direct"  // there is no loop, and the driver takes the arguments as they are
)

// A Trace is what the specifications inside an iterator's code call the elements
// that it has visited, and what its function last returned.
type Trace struct{ Visited, Accumulated *Value }

func (c *checker) specName(name string, span source.Span, t *Type) *Value {
	return &Value{Name: name, Span: span, Type: t, Ghost: true, level: monomorphic}
}

func (c *checker) trace(spec *syntax.Contract, env *Env) (*Trace, *Env) {
	if spec == nil || spec.Iterates == nil {
		return nil, env
	}
	trace := &Trace{c.specName("visited", spec.Span, c.Builtin(Sequence, c.fresh())), c.specName("accumulated", spec.Span, c.fresh())}
	env = env.with(termSpace, trace.Visited.Name, trace.Visited)
	if spec.Iterates.Folds {
		env = env.with(termSpace, trace.Accumulated.Name, trace.Accumulated)
	}
	return trace, env
}

// arrowsOf splits a function type into at most n parameters and a result.
func arrowsOf(t *Type, n int) (params []*Type, result *Type) {
	for t = t.Head(); t.Kind == ArrowKind && len(params) != n; t = t.Args[1].Head() {
		params = append(params, t.Args[0])
	}
	return params, t
}

// ElementOf returns the type of an element, given those of the function's parameters.
func (it *Iterator) ElementOf(params []*Type) *Type {
	var parts []*Type
	for i, role := range it.Roles {
		if role == Element {
			parts = append(parts, params[i])
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return Product(parts...)
}

func (c *checker) iterator(spec *syntax.Contract, h header, k *Contract, env *Env) *Iterator {
	it := &Iterator{Accumulator: -1, Trace: h.trace}
	it.Callback = slices.IndexFunc(h.params, func(p *Value) bool { return p.Type.Head().Kind == ArrowKind })
	if it.Callback < 0 {
		c.fail(spec.Iterates.Span, "An iterator takes a function, and %s takes none", h.name)
	}
	if h.loop != "" {
		it.readAttribute(h)
	} else {
		c.userIterator(it, spec, h, env)
	}
	if spec.Iterates == nil {
		return it
	}
	params, _ := arrowsOf(h.params[it.Callback].Type, -1)
	if it.Source != Direct {
		it.Visited = c.specName("visited", spec.Iterates.Span, c.Builtin(Sequence, it.ElementOf(params)))
	}
	if h.loop == "" {
		env = c.describedStructure(it, spec.Iterates, h, env)
	}
	for _, part := range spec.Iterates.Parts {
		switch label := part.Label.Text; {
		case label == "permitted":
			it.Permitted = append(it.Permitted, c.appliedTo(part.Value, env, 1, c.useOf(it.Visited, part.Value.Pos())))
		case label == "complete":
			it.Complete = append(it.Complete, c.appliedTo(part.Value, env, 1, c.useOf(it.Visited, part.Value.Pos())))
		case label == "member" && h.loop != "":
			var args []Expr
			for _, t := range params {
				it.Arguments = append(it.Arguments, c.specName("x", k.Span, t))
				args = append(args, c.useOf(it.Arguments[len(args)], k.Span))
			}
			it.Member = c.appliedTo(part.Value, env, len(args), args...)
		default:
			c.fail(part.Label.Span, "The contract of an iterator has ~permitted and ~complete, and no ~%s", label)
		}
	}
	return it
}

func (it *Iterator) readAttribute(h header) {
	words := strings.Fields(h.loop)
	it.Source, it.Driver = words[0], words[1]
	for _, word := range words[2:] {
		it.Roles = append(it.Roles, Role(word))
	}
	if slices.Contains(it.Roles, Accumulated) {
		it.Accumulator = slices.IndexFunc(h.params, func(p *Value) bool { return Equal(p.Type, h.result) })
	}
}

func (c *checker) userIterator(it *Iterator, spec *syntax.Contract, h header, env *Env) {
	clause := spec.Iterates
	if spec.Diverges || spec.Pure || len(spec.Ensures)+len(spec.Checks)+len(spec.Raises)+len(spec.Modifies)+len(spec.Consumes) > 0 {
		c.abandon(clause.Span, "Drover does not support an iterator whose contract has other clauses than requires and variant")
	}
	if len(h.params) == 1 {
		c.abandon(clause.Span, "Drover does not support an iterator that takes nothing but its function\nHint: Add a parameter ().")
	}
	params, result := arrowsOf(h.params[it.Callback].Type, -1)
	it.Source, it.Driver, it.Roles = Listed, "iter", slices.Repeat([]Role{Element}, len(params))
	if !clause.Folds {
		c.expect(clause.Span, result, c.Builtin(Unit))
		c.expect(clause.Span, h.result, c.Builtin(Unit))
		return
	}
	first, _ := env.find(termSpace, clause.Accumulator.Text).(*Value)
	it.Driver, it.Accumulator = "fold", slices.Index(h.params, first)
	if it.Accumulator < 0 {
		c.fail(clause.Span, "A fold names the parameter that it starts from\nHint: Add 'with accumulator = acc'.")
	}
	c.expect(clause.Span, result, first.Type)
	c.expect(clause.Span, h.result, first.Type)
	position := slices.IndexFunc(params, func(t *Type) bool { return Equal(t, first.Type) })
	if position < 0 || len(params) < 2 {
		c.fail(clause.Span, "The function of a fold takes the accumulator and an element")
	}
	it.Roles[position] = Accumulated
	if h.trace != nil {
		c.expect(clause.Span, h.trace.Accumulated.Type, first.Type)
	}
}

// describedStructure checks the types after "with", and names the collection.
func (c *checker) describedStructure(it *Iterator, clause *syntax.Iterates, h header, env *Env) *Env {
	c.expect(clause.Span, it.Visited.Type.Args[0], c.typeOf(clause.Element, env))
	if h.trace != nil {
		c.expect(clause.Span, h.trace.Visited.Type, it.Visited.Type)
	}
	structure := c.typeOf(clause.Structure, env)
	var collection *Value
	for i, p := range h.params {
		alike := p.Type.Head().Kind == structure.Head().Kind && p.Type.Head().Decl == structure.Head().Decl
		if i != it.Callback && i != it.Accumulator && (collection == nil || alike || clause.Structure == nil) {
			collection = p
		}
	}
	if collection == nil {
		return env
	}
	c.expect(clause.Span, collection.Type, structure)
	return env.with(termSpace, "collection", collection)
}

// appliedTo returns the formula that a predicate holds of the first of some
// arguments: as many as it takes, and at least least. One that is written out
// has its parameters replaced, so that each conjunct is a goal of its own.
func (c *checker) appliedTo(predicate syntax.Expr, env *Env, least int, args ...Expr) Expr {
	f, ok := predicate.(*syntax.Fun)
	if ok && len(f.Params) >= least && len(f.Params) <= len(args) && all(f.Params, func(p *syntax.Param) bool { return p.Pattern != nil }) {
		for i, p := range f.Params {
			pattern, vars := c.wholePattern(p.Pattern, env, args[i].TypeOf())
			env = projections(pattern, args[i], env)
			if !Irrefutable(pattern) && len(vars) > 0 {
				c.fail(p.Span, "This parameter is a name, a tuple or a record")
			}
		}
		return c.formula(f.Body, env)
	}
	typed := c.infer(predicate, env)
	takes, _ := arrowsOf(typed.TypeOf(), len(args))
	return c.fit(c.call(predicate.Pos(), typed, args[:max(len(takes), least)]...), c.Builtin(Bool), env)
}

// Lister returns the function that stands for the iterator v in core: it lacks
// the function parameter, and returns the sequence of elements that v visits.
func Lister(v *Value) *Value {
	written, it := v.Contract, v.Contract.Iterator
	isKept := func(i int) bool { return i != it.Callback && (i != it.Accumulator || v.Origin != Library) }
	kept := func(all []*Value) (list []*Value) {
		for i, p := range all {
			if isKept(i) {
				list = append(list, p)
			}
		}
		return list
	}
	k := &Contract{
		Span: written.Span, Params: kept(written.Params), Result: it.Visited, HasModifies: true,
		Requires: written.Requires, Checks: written.Checks, Ensures: slices.Concat(it.Permitted, it.Complete),
		Variant: written.Variant, VariantParams: kept(written.VariantParams),
	}
	var params []*Type
	for _, p := range k.Params {
		params = append(params, p.Type)
	}
	return &Value{
		Name: v.Name, Qualified: v.Qualified, Span: v.Span, Kind: Global, Origin: v.Origin, Ghost: v.Ghost,
		TypeParams: v.TypeParams, Type: arrows(params, it.Visited.Type), Arity: len(params), Contract: k,
		Nondeterministic: v.Nondeterministic, Once: v.Origin == Library,
	}
}

// Matching returns what the type parameters of v stand for where it takes arguments
// of some types. Those that the arguments leave open stand for fallback.
func Matching(v *Value, args []*Type, fallback *Type) []*Type {
	found := slices.Repeat([]*Type{fallback}, len(v.TypeParams))
	var match func(generic, actual *Type)
	match = func(generic, actual *Type) {
		generic, actual = generic.Head(), actual.Head()
		if i := slices.Index(v.TypeParams, generic); i >= 0 {
			found[i] = actual
			return
		}
		for i, arg := range generic.Args {
			match(arg, actual.Args[i])
		}
	}
	params, _ := arrowsOf(v.Type, len(args))
	for i, param := range params {
		match(param, args[i])
	}
	return found
}
