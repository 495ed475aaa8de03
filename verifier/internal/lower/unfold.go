package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A contract is proved for pure function arguments. A call that has others is
// unfolded: to the callee's own code if it has no contract, and to a loop of the
// library's text if it is an iterator.

// A native is a function that lowering makes.
type native struct {
	arity    int
	call     func(args []value, at source.Span) value
	recorder *recorder // set if it is the function of the iterator that is being defined
}

// located returns the place of the call for one in a text that stands elsewhere.
func (l *lowerer) located(at source.Span) source.Span {
	if l.site.File != nil && at.File != l.site.File {
		return l.site
	}
	return at
}

func (l *lowerer) unfolds(c *closure, at source.Span) bool {
	if slices.Contains(l.Transparent, c.callee) {
		return true
	}
	k := core.ContractOf(c.callee)
	if it := k.Iterator; it != nil {
		f := c.args[it.Callback].closure
		isPlain := f == nil || f.native == nil && (f.fun == nil || f.fun.Iteration == nil)
		if k.Ensures == nil || !isPlain {
			return true
		}
	} else if l.Unfoldable[c.callee] == nil {
		return false
	}
	if !slices.ContainsFunc(c.args, func(arg value) bool { return arg.closure != nil }) {
		return false
	}
	at = l.located(at)
	chosen := l.Unfolded[at]
	l.Unfolded[at] = chosen
	return chosen
}

func (l *lowerer) unfolded(c *closure, result *types.Type, at source.Span) value {
	site, walking := l.site, l.walking
	defer func() { l.site, l.walking = site, walking }()
	l.site = l.located(at)
	it := core.ContractOf(c.callee).Iterator
	if it == nil {
		return l.inlined(&closure{fun: l.Unfoldable[c.callee], env: instantiation(c.callee, c.typeArgs), args: c.args}, at)
	}
	l.LoadLoops()
	if it.Source == types.Direct {
		return l.text(it.Driver, c.args...)
	}
	f, first := c.args[it.Callback], l.unit()
	if it.Accumulator >= 0 {
		first = c.args[it.Accumulator]
	}
	origin := it.Source
	if c.callee.Origin != types.Library {
		forbidStages(f, len(it.Roles), l.site)
		origin = "recorded"
	}
	w := &walk{lowerer: l, iterator: it, callback: f, site: l.site}
	if seesInsideAccumulator(c.callee) {
		w.Compound = first.typ
	}
	elements := w.elements(c)
	if w.Compound != nil {
		forbidYoungElements(w.Compound, elements.typ, l.site)
	}
	if r := recorderOf(f); r != nil && slices.Equal(r.Roles, it.Roles) && r.Driver == it.Driver {
		switch it.Source {
		case types.Listed:
			return r.recordAll(elements, first)
		case types.OfList:
			return r.recordAll(l.text("of_list", elements), first)
		}
	}
	l.walking = w
	step, element := w.step(first.typ)
	integer, unit := l.World.Builtin(types.Int), l.World.Builtin(types.Unit)
	driver := l.textAt(it.Driver, integer, types.Arrow(integer, element), types.Arrow(unit, l.World.Builtin(types.Sequence, element)), step.typ, first.typ)
	returned := l.apply(l.text(origin, elements, driver), []value{step, first}, at)
	returned.typ = result
	return returned
}

// seesInsideAccumulator reports whether an iterator is a user's fold whose accumulator has more of a type than a variable.
func seesInsideAccumulator(v *types.Value) bool {
	k := core.ContractOf(v)
	n := k.Iterator.Accumulator
	return v.Origin != types.Library && n >= 0 && k.Params[n].Type.Head().Kind != types.VarKind
}

// forbidYoungElements refuses a fold that may visit a shared record which it finds in its accumulator.
// The elements are listed before the first visit, and so are taken for older than all that its function makes.
func forbidYoungElements(accumulator, elements *types.Type, at source.Span) {
	givesRecord := func(t *types.Type) bool { return t.Is(types.Exn) || types.SharedFields(t) != nil }
	if core.HoldsShared(elements) && core.Reaches(givesRecord, accumulator) {
		source.Refuse(source.Unsupported, at, "This fold can take shared records out of its accumulator, so it could visit one that its function has just made\n"+
			"Hint: Give the fold's accumulator a type variable as its whole type.")
	}
}

// textAt returns a function of the library's loops, for arguments of some types.
func (l *lowerer) textAt(name string, args ...*types.Type) value {
	v := l.World.Loop(name)
	return l.textInstance(v, types.Matching(v, args, l.World.Builtin(types.Unit)))
}

func (l *lowerer) textInstance(v *types.Value, typeArgs []*types.Type) value {
	return l.use(placed(&types.Use{Value: v, TypeArgs: typeArgs}, l.site, types.Substitute(v.Type, v.TypeParams, typeArgs)), nil)
}

// text calls a function of the library's loops.
func (l *lowerer) text(name string, args ...value) value {
	return l.apply(l.textAt(name, mapped(args, func(arg value) *types.Type { return arg.typ })...), args, l.site)
}

// domain returns what the library promises of the arguments that a call gives the function at a position, or nil.
func (l *lowerer) domain(c *closure, position int, args []*core.Var) func([]*core.Var) types.Expr {
	k := core.ContractOf(c.callee)
	if k.Iterator == nil || k.Iterator.Member == nil || position != k.Iterator.Callback {
		return nil
	}
	return func(params []*core.Var) types.Expr {
		if len(params) < len(k.Iterator.Arguments) {
			return nil
		}
		env := instantiation(c.callee, c.typeArgs)
		for i, arg := range args {
			if arg != nil {
				env = env.with(k.Params[i], held(arg))
			}
		}
		for i, formal := range k.Iterator.Arguments {
			env = env.with(formal, held(params[i]))
		}
		return l.term(k.Iterator.Member, env)
	}
}

// Lister returns the function of core that an iterator's calls go to.
func (k Known) Lister(v *types.Value) *types.Value {
	if k.Listers[v] == nil {
		k.Listers[v] = types.Lister(v)
	}
	return k.Listers[v]
}
