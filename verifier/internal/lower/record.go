package lower

import (
	"cmp"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An iterator with a contract is lowered to its lister, in which its function
// only records the elements. A call is then the same as listing them first and
// visiting them afterwards, since the iterator can see nothing that the function
// does: it writes nothing of its caller's, reads no global, catches nothing, and
// the function may not write what it was given.

// A recorder stands for the function that an iterator is given.
type recorder struct {
	*lowerer
	*types.Iterator
	visited, latest value  // references: to the elements so far, and to the accumulator
	env             *scope // of the contract
}

func recorderOf(f value) *recorder {
	if f.closure == nil || f.closure.native == nil || f.closure.args != nil {
		return nil
	}
	return f.closure.native.recorder
}

// forbidCatching refuses a handler around what may call an iterator's function, whose
// exceptions are its caller's. The library's loops catch only exceptions of their own.
func (l *lowerer) forbidCatching(try *types.Match) {
	if !l.recording || try.Span.File == l.World.Loop("walk").Span.File {
		return
	}
	types.Walk(try.Subject, func(e types.Expr) {
		if use, ok := e.(*types.Use); ok && use.Value.Kind == types.Local && core.Reaches(core.IsFunction, use.Type) {
			source.Errorf(source.Unsupported, try.Span, "An iterator may not call its function under a handler, which could catch that function's exceptions").
				Noting(l.site, "The iterator's code").Raise()
		}
	})
}

// forbidStages refuses a function that may act before it has all n arguments of a
// visit. An iterator's contract does not say how often it is given only some.
func forbidStages(f value, n int, at source.Span) {
	c := f.closure
	if c != nil && c.fun != nil && c.fun.Iteration != nil {
		switch inner := c.fun.Iteration.Wraps.(type) {
		case *types.Fun:
			c = &closure{fun: inner}
		case *types.Use:
			named, _ := c.env.lookup(inner.Value)
			c = named.closure
		}
	}
	if c != nil && cmp.Or(c.eager(), c.arity())-len(c.args) < n {
		source.NotSupported(at, "giving an iterator of your own a function that may fail, read or write before it has all its arguments\n"+
			"Hint: Write it as fun x y -> f x y.")
	}
}

// iterator makes the core of the lister of v.
func (l *lowerer) iterator(v *types.Value, names []*types.Value, span source.Span, body func([]value, *scope) value) *core.Function {
	k, it := v.Contract, v.Contract.Iterator
	checkIterable(v)
	l.LoadLoops()
	l.recording = true
	defer func() { l.recording = false }()
	return l.function(l.Lister(v), slices.Delete(slices.Clone(names), it.Callback, it.Callback+1), span, func(args []value) value {
		l.site = span
		r := &recorder{lowerer: l, Iterator: it}
		f := value{typ: k.Params[it.Callback].Type, closure: &closure{native: &native{len(it.Roles), r.record, r}}}
		args = slices.Insert(slices.Clone(args), it.Callback, f)
		r.env = withParts(nil, k.Params, value{parts: args})
		none := l.apply(l.textInstance(l.World.Loop("nothing"), it.Visited.Type.Head().Args), []value{l.unit()}, span)
		r.permit(none, span)
		r.visited = r.reference(none, "visited")
		var env *scope
		if it.Trace != nil {
			env = env.with(it.Trace.Visited, contentsOf(r.visited))
		}
		if it.Accumulator >= 0 {
			r.latest = r.reference(args[it.Accumulator], "accumulated")
		}
		if it.Accumulator >= 0 && it.Trace != nil {
			env = env.with(it.Trace.Accumulated, contentsOf(r.latest))
		}
		returned := body(args, env)
		if it.Accumulator >= 0 && !returned.never() {
			l.text("threads", returned, l.field(r.latest, 0, span))
		}
		return l.field(r.visited, 0, span)
	})
}

// checkIterable refuses an iterator that could tell its function's data from an equal copy, or write to it between visits.
func checkIterable(v *types.Value) {
	k, it := v.Contract, v.Contract.Iterator
	switch {
	case v.InLogic || v.Lemma:
		source.Refuse(source.Unsupported, k.Span, "An iterator's function may have effects, so it has no meaning in the logic")
	case core.HoldsMutable(it.Visited.Type):
		source.NotSupported(k.Span, "an iterator of your own whose elements are mutable, unless their type is a variable")
	case slices.Contains(core.Mentioned(slices.Concat(k.Requires, k.Variant, it.Permitted, it.Complete)...), k.Params[it.Callback]):
		source.Refuse(source.Unsupported, k.Span, "An iterator's function may have effects, so its contract cannot mention %s", k.Params[it.Callback].Name)
	case it.Accumulator < 0:
		return
	}
	// The proof that a fold passes on the latest accumulator is one of equality, which
	// is identity only if no other value of the type is at hand.
	accumulator := k.Params[it.Accumulator].Type.Head()
	others := slices.Clone(it.Visited.Type.Head().Args)
	for i, p := range k.Params {
		if i != it.Callback && i != it.Accumulator {
			others = append(others, p.Type)
		}
	}
	if core.HoldsMutable(accumulator) || SharesVariable(accumulator, others...) {
		source.NotSupported(k.Span, "a fold whose accumulator is mutable, or has a type variable in common with its elements or its other parameters")
	}
}

// SharesVariable reports whether t holds a type variable that one of some others does.
func SharesVariable(t *types.Type, others ...*types.Type) bool {
	if t = t.Head(); t.Kind != types.VarKind {
		return slices.ContainsFunc(t.Args, func(arg *types.Type) bool { return SharesVariable(arg, others...) })
	}
	return core.Reaches(func(part *types.Type) bool { return part == t }, others...)
}

func (r *recorder) reference(first value, name string) value {
	typ := r.World.Reference(first.typ)
	return r.name(r.build(nil, typ, []value{first}, r.site), &types.Value{Name: name, Span: r.site})
}

func contentsOf(reference value) value {
	typ, at := reference.typ.Head(), reference.held.Span
	read := &types.GetField{Record: placed(&types.Use{Value: reference.held}, at, typ), Field: typ.Decl.Fields[0]}
	return value{typ: typ.Args[0], term: placed(read, at, typ.Args[0])}
}

// permit asks that the contract allow a sequence of visits.
func (r *recorder) permit(visited value, at source.Span) {
	if r.Permitted != nil {
		r.ensure(r.contract(&types.Contract{Result: r.Visited, Ensures: r.Permitted}, r.env), visited, at)
	}
}

// record is a call of the function.
func (r *recorder) record(args []value, at source.Span) value {
	site := r.site
	defer func() { r.site = site }()
	r.site = r.located(at)
	var parts []value
	given := r.unit()
	for i, role := range r.Roles {
		if role == types.Element {
			parts = append(parts, args[i])
		} else {
			given = args[i]
		}
	}
	element := parts[0]
	if len(parts) > 1 {
		element = value{typ: r.Visited.Type.Head().Args[0], parts: parts}
	}
	visited := r.text("snoc", r.field(r.visited, 0, at), element)
	r.permit(visited, at)
	r.setField(r.visited, 0, visited, at)
	return r.thread(given)
}

// recordAll is a call of another iterator with the function itself.
func (r *recorder) recordAll(elements, first value) value {
	before := r.field(r.visited, 0, r.site)
	r.permit(r.text("append", before, r.text("prefix", elements)), r.site)
	r.setField(r.visited, 0, r.text("append", before, elements), r.site)
	return r.thread(first)
}

// thread asks that a fold pass on the latest accumulator, and returns the next.
func (r *recorder) thread(given value) value {
	if r.Accumulator < 0 {
		return r.unit()
	}
	r.text("threads", given, r.field(r.latest, 0, r.site))
	next := r.text("another", given)
	r.setField(r.latest, 0, next, r.site)
	return next
}
