package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A walk is a call of an iterator that is being unfolded. It ties the user's
// function and its invariant to the loop of the library's text.
type walk struct {
	*lowerer
	core.Walk
	iterator *types.Iterator
	callback value
	site     source.Span
}

// elements returns the array that the call walks, or the sequence that it will visit.
func (w *walk) elements(c *closure) value {
	it, isLibrary := w.iterator, c.callee.Origin == types.Library
	generic, _ := core.Signature(c.callee.Type, c.callee.Arity)
	var args []value
	for i, arg := range c.args {
		switch {
		case i == it.Callback || i == it.Accumulator && isLibrary:
			continue
		case it.Source == types.Pairs:
			return value{typ: types.Product(arg.typ, c.args[i+1].typ), parts: c.args[i : i+2]}
		case it.Source != types.Listed:
			return arg
		case i == it.Accumulator || !core.HoldsMutable(arg.typ):
		case !isLibrary:
			arg = w.frozen(arg)
		case types.IsMutable(generic[i]):
			w.Fixed = append(w.Fixed, w.atom(arg, w.site))
		}
		args = append(args, arg)
	}
	lister := w.Lister(c.callee)
	typ := types.Substitute(lister.Type, lister.TypeParams, c.typeArgs)
	listed := w.apply(value{typ: typ, closure: &closure{callee: lister, typeArgs: c.typeArgs, typ: typ, ghost: lister.Ghost}}, args, w.site)
	if isLibrary || listed.never() || !core.HoldsMutable(listed.typ) {
		return listed
	}
	// An element that no argument holds, since a function made it, may be looked at again too.
	return w.frozen(listed)
}

// frozen returns v, and keeps the loop from writing to anything that it holds.
func (w *walk) frozen(v value) value {
	v = value{typ: v.typ, held: w.atom(v, w.site), ghost: v.isGhost()}
	w.Frozen = append(w.Frozen, v.held)
	return v
}

// iteration returns the invariant of the user's function, or nil.
func (w *walk) iteration() *types.Iteration {
	if c := w.callback.closure; c != nil && c.fun != nil {
		return c.fun.Iteration
	}
	return nil
}

// step returns the user's function as the drivers call it: with the position, the accumulator and the element.
func (w *walk) step(accumulator *types.Type) (_ value, element *types.Type) {
	roles := w.iterator.Roles
	params, result := core.Signature(w.callback.typ, len(roles))
	element = w.iterator.ElementOf(params)
	call := func(given []value, _ source.Span) value {
		args, components := make([]value, len(roles)), 0
		for i, role := range roles {
			switch {
			case role == types.Position:
				args[i] = given[0]
			case role == types.Accumulated:
				args[i] = given[1]
			case slices.Contains(roles[:i], types.Element) || slices.Contains(roles[i+1:], types.Element):
				args[i] = w.field(given[2], components, w.site)
				components++
			default:
				args[i] = given[2]
			}
		}
		f := w.callback
		if it := w.iteration(); it != nil {
			inside := *f.closure
			inside.env = inside.env.with(it.Seen, value{typ: w.Seen.Type, held: w.Seen})
			f.closure = &inside
		}
		return w.apply(f, args, w.site)
	}
	typ := types.Arrow(w.World.Builtin(types.Int), types.Arrow(accumulator, types.Arrow(element, result)))
	return value{typ: typ, closure: &closure{native: &native{arity: 3, call: call}}}, element
}

func isWalk(loop *types.For) bool {
	if len(loop.Invariants) == 0 {
		return false
	}
	call, ok := loop.Invariants[0].(*types.Apply)
	if !ok {
		return false
	}
	use, ok := call.Func.(*types.Use)
	return ok && use.Value.LibraryName() == "Loops.walks"
}

// specify puts the user's invariants in the place of the text's first.
func (w *walk) specify(loop *core.For) {
	marker := loop.Invariants[0].(*types.Apply)
	over, state := marker.Args[0], marker.Args[1]
	w.Over, w.Own, w.Seen = over, loop.Invariants[1:], w.variable("seen", over.TypeOf(), true, w.site)
	loop.Walk, loop.Invariants = &w.Walk, nil
	w.nameAfterParameters(loop.Index, state)
	it := w.iteration()
	if it == nil {
		return
	}
	c := w.callback.closure
	fits := func(v *types.Value, t *types.Type) {
		if !types.Equal(c.env.resolve(v.Type), t) {
			source.Refuse(source.Unsupported, it.Span, "This invariant takes %s for a %s, but here it is a %s", v.Name, c.env.resolve(v.Type), t)
		}
	}
	fits(it.Seen, w.Seen.Type)
	w.Seen.Name = it.Seen.Name
	env := withParts(c.env, c.fun.Params[:len(c.args)], value{parts: c.args}).with(it.Seen, value{typ: w.Seen.Type, held: w.Seen})
	if it.Output != nil {
		fits(it.Output, state.TypeOf())
		standFor(it.Output, state)
		env = env.with(it.Output, value{typ: state.TypeOf(), term: state})
	}
	if len(c.fun.Params) != len(c.args)+len(w.iterator.Roles) {
		source.Refuse(source.Unsupported, it.Span, "An invariant follows all the parameters that the iterator gives its function")
	}
	for i, param := range c.fun.Params[len(c.args):] {
		switch w.iterator.Roles[i] {
		case types.Element:
			if slices.Contains(core.Mentioned(it.Invariants...), param) {
				source.Refuse(source.Unsupported, it.Span, "An invariant holds between elements, so it cannot mention the current one\n"+
					"Hint: Start it 'with seen', and speak of the elements of seen.")
			}
		case types.Position:
			env = env.with(param, held(loop.Index))
		case types.Accumulated:
			env = env.with(param, value{typ: state.TypeOf(), term: state})
		}
	}
	loop.Invariants = w.terms(it.Invariants, env)
}
