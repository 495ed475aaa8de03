package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file types the invariant of a function that is given to an iterator.

// An Iteration holds the invariants of the loop that an iterator makes of a [Fun].
// They may mention its parameters that take the accumulator and the position.
type Iteration struct {
	Span       source.Span
	Seen       *Value // the elements so far
	Output     *Value // what a map or a filter has made so far, or nil
	Invariants []Expr
	Wraps      Expr // the function that was written, or its name, if the invariant stands after the call

	attached bool
}

func (c *checker) iteration(written *syntax.Iteration, b *functionBuilder) {
	it := &Iteration{Span: written.Span, Seen: c.specName("seen", written.Span, c.Builtin(Sequence, c.fresh()))}
	b.Iteration = it
	env := b.env
	name := func(v *Value, as syntax.Name) {
		v.Name, v.Span = as.Text, as.Span
		b.unnamed = slices.DeleteFunc(b.unnamed, named(v.Name))
		env, b.inner = env.with(termSpace, v.Name, v), b.inner.with(termSpace, v.Name, v)
	}
	if written.Seen.Text != "" {
		name(it.Seen, written.Seen)
	}
	if written.Output.Text != "" {
		it.Output = c.specName("", written.Span, c.Builtin(Sequence, c.fresh()))
		name(it.Output, written.Output)
	}
	c.later(func() {
		if !it.attached {
			c.abandon(it.Span, "This invariant belongs to no call of an iterator\n"+
				"Hint: Give the function to one such as List.iter, directly or by the name of a local let.")
		}
		it.Invariants = c.loopInvariants(written.Invariants, b.withoutOuterNames(env))
	})
}

// iteratorOf returns how the function that e names iterates, or nil.
func iteratorOf(e Expr) *Iterator {
	use, ok := e.(*Use)
	if !ok {
		return nil
	}
	v := use.Value
	for v.Contract == nil && v.Impl != nil {
		v = v.Impl.Value
	}
	if v.Contract == nil {
		return nil
	}
	return v.Contract.Iterator
}

// attachIteration gives the names of an invariant their types, once its function meets an iterator.
func (c *checker) attachIteration(function Expr, args []Expr) {
	iterator := iteratorOf(function)
	if iterator == nil || iterator.Source == Direct || iterator.Callback >= len(args) {
		return
	}
	f, given := args[iterator.Callback], []Expr(nil)
	if named, before := calledValue(f); named != nil && named.callback != nil {
		f, given = named.callback, before
	}
	fun, ok := f.(*Fun)
	if !ok || fun.Iteration == nil {
		return
	}
	it := fun.Iteration
	if len(fun.Params) != len(given)+len(iterator.Roles) {
		c.abandon(it.Span, "An invariant follows all the parameters that the iterator gives its function")
	}
	params, returned := arrowsOf(fun.Type, len(fun.Params))
	element := iterator.ElementOf(params[len(given):])
	it.attached = true
	c.expect(it.Span, it.Seen.Type.Args[0], element)
	if it.Output == nil {
		return
	}
	switch iterator.Driver {
	case "map", "rev_map", "map_array", "map_string":
		c.expect(it.Span, it.Output.Type.Args[0], returned)
	case "filter", "partition":
		c.expect(it.Span, it.Output.Type.Args[0], element)
	case "filter_map":
		c.expect(it.Span, c.Builtin(Option, it.Output.Type.Args[0]), returned)
	case "concat_map":
		c.expect(it.Span, c.Builtin(List, it.Output.Type.Args[0]), returned)
	default:
		c.fail(it.Output.Span, "Only a map or a filter has an output to name")
	}
}

// specified is the function of a call that has its invariant after it.
type specified struct {
	*syntax.Unsupported
	function syntax.Expr
	spec     *syntax.Iterates
	iterator *Iterator
}

// specifiedArguments returns the arguments of a call, with any invariant after it moved to the function among them.
func (c *checker) specifiedArguments(call *syntax.Apply, function Expr) []syntax.Arg {
	if call.Spec == nil {
		return call.Args
	}
	it := iteratorOf(function)
	switch {
	case it == nil || it.Source == Direct || it.Callback >= len(call.Args) || slices.ContainsFunc(call.Args, isLabelled):
		c.abandon(call.Spec.Span, "This invariant follows no call of an iterator with its function")
	case call.Spec.Folds != (it.Accumulator >= 0):
		c.fail(call.Spec.Span, "A call with an accumulator is followed by 'folds', and any other by 'iters'")
	}
	args := slices.Clone(call.Args)
	written := args[it.Callback].Value
	args[it.Callback].Value = &specified{&syntax.Unsupported{Loc: syntax.Loc{Span: written.Pos()}}, written, call.Spec, it}
	return args
}

// specifiedCallback types f as let g = f in fun x -> (*@ invariant ... *) g x.
func (c *checker) specifiedCallback(e *specified, env *Env, want *Type) Expr {
	span := e.Pos()
	it := &Iteration{Span: e.spec.Span, Seen: c.specName("seen", e.spec.Span, c.Builtin(Sequence, c.fresh())), attached: true}
	fun, result := &Fun{exprNode: node(span, want), Iteration: it}, c.fresh()
	params, own := c.freshTypes(len(e.iterator.Roles)), []Expr{c.useOf(it.Seen, span)}
	c.expect(span, arrows(params, result), want)
	c.expect(span, it.Seen.Type.Args[0], e.iterator.ElementOf(params))
	var args []Expr
	for i, t := range params {
		fun.Params = append(fun.Params, &Value{Name: string(e.iterator.Roles[i]), Span: span, Type: t, level: monomorphic})
		args = append(args, c.useOf(fun.Params[i], span))
		if e.iterator.Roles[i] == Accumulated {
			own = append([]Expr{args[i]}, own...)
		}
	}
	outer := c.iterating
	taken := slices.Concat(own, outer)
	c.iterating = taken
	defer func() { c.iterating = outer }()
	written := c.argument(e.function, env, want)
	c.later(func() { c.invariantsAfterCall(it, e.spec, env, len(own), taken) })
	if _, isFun := written.(*Fun); isFun { // inside, so that the invariants in it can mention this one's arguments
		it.Wraps = written
		fun.Body = &Apply{node(span, result), written, args}
		return fun
	}
	g := &Value{Name: "function", Span: span, Type: want, level: monomorphic}
	it.Wraps = c.useOf(g, span)
	fun.Body = &Apply{node(span, result), it.Wraps, args}
	return &Let{fun.exprNode, false, []*Binding{{Span: span, Pattern: &VarPattern{shape(span, want), g}, Expr: written}}, fun}
}

// invariantsAfterCall only types the collection and the convergence: the iterator's contract has settled both.
func (c *checker) invariantsAfterCall(it *Iteration, spec *syntax.Iterates, env *Env, least int, args []Expr) {
	for _, part := range spec.Parts {
		switch part.Label.Text {
		case "inv":
			it.Invariants = append(it.Invariants, c.appliedTo(part.Value, env, least, args...))
		case "collection", "convergence":
			c.infer(part.Value, env)
		default:
			c.fail(part.Label.Span, "A call of an iterator is followed by ~inv, ~collection and ~convergence, and no ~%s", part.Label.Text)
		}
	}
}
