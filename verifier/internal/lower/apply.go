package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A closure is a function whose code or contract is known, with the arguments
// that it has been given so far.
type closure struct {
	callee      *core.Var // set if calls go by a contract, or to a primitive
	typeArgs    []*types.Type
	typ         *types.Type    // of a module-level callee
	ghostParams []*types.Value // of a local callee: say which parameters are ghost

	fun       *types.Fun // of a local or inlined function
	env       *scope
	recursive bool

	native *native // set alone, for a function that lowering makes

	ghost bool
	args  []value
}

func (c *closure) arity() int {
	switch {
	case c.native != nil:
		return c.native.arity
	case c.fun != nil:
		return len(c.fun.Params)
	case c.callee.Primitive != "%printf":
		return c.callee.Arity
	}
	n := 0
	for t := c.typ.Head(); core.IsFunction(t); t = t.Args[1].Head() {
		n++
	}
	return n
}

func (c *closure) eager() int {
	switch {
	case c.native != nil:
		return 0
	case c.fun != nil:
		return c.fun.Eager
	}
	return c.callee.Eager
}

func (l *lowerer) application(e *types.Apply, env *scope, typ *types.Type) value {
	if len(e.Args) == 2 && types.ShortCircuits(e.Func) {
		isOr := types.Primitive(e.Func) == "%or"
		then := func() value { return l.expr(e.Args[1], env) }
		otherwise := func() value { return l.truth(isOr, e.Span) }
		if isOr {
			then, otherwise = otherwise, then
		}
		return l.conditional(l.expr(e.Args[0], env), e.Args[0].Pos(), typ, then, otherwise)
	}
	values := l.exprs(append([]types.Expr{e.Func}, e.Args...), env, rightFirst)
	return l.apply(values[0], values[1:], e.Span)
}

func (l *lowerer) apply(f value, args []value, at source.Span) value {
	for len(args) > 0 {
		if f.closure == nil {
			_, result := core.Signature(f.typ, len(args))
			return l.compute(&core.Apply{Func: l.atom(f, at), Args: l.atoms(args, at)}, result, f.ghost || anyGhost(args...), at)
		}
		c := *f.closure
		taken := min(len(args), c.arity()-len(c.args))
		_, result := core.Signature(f.typ, taken)
		c.args, args = slices.Concat(c.args, args[:taken]), args[taken:]
		if len(c.args) < c.arity() {
			if n := c.eager(); n > 0 && len(c.args) >= n {
				source.NotSupported(at, "the partial application of a function that may fail, read or write before it has all its arguments\n"+
					"Hint: Give it all of them at once.")
			}
			return value{typ: result, closure: &c, ghost: f.ghost}
		}
		f = l.ghostIf(f.ghost || c.ghost, func() value { return l.saturated(&c, result, at) })
	}
	return f
}

func (l *lowerer) saturated(c *closure, result *types.Type, at source.Span) value {
	switch {
	case c.native != nil:
		return c.native.call(c.args, at)
	case c.callee == nil:
		return l.inlined(c, at)
	case c.callee.Primitive == "%printf":
		return l.printf(c.callee, c.args, result, at)
	case c.callee.Primitive != "" && c.callee.Kind != types.Logic:
		return l.primitive(c.callee.Primitive, c.args, result, at)
	}
	if l.unfolds(c, at) {
		return l.unfolded(c, result, at)
	}
	ghost := false
	for i, arg := range c.args {
		ghost = ghost || arg.isGhost() && !l.isGhostParameter(c, i)
	}
	return l.ghostIf(ghost, func() value { return l.call(c, result, at) })
}

func (l *lowerer) isGhostParameter(c *closure, i int) bool {
	params := c.ghostParams
	if params == nil {
		params = l.Parameters[c.callee]
	}
	if params == nil {
		params = core.ContractOf(c.callee).Params
	}
	return c.callee.Ghost || params != nil && params[i].Ghost
}

// call makes the known functions among the arguments last, so that those that
// are only lent stand just before it.
func (l *lowerer) call(c *closure, result *types.Type, at source.Span) value {
	call := &core.Call{Callee: c.callee, TypeArgs: c.typeArgs, Args: make([]*core.Var, len(c.args))}
	for i, arg := range c.args {
		if arg.closure == nil {
			call.Args[i] = l.atom(arg.ghostIf(l.isGhostParameter(c, i)), at)
		}
	}
	for i, arg := range c.args {
		if arg.closure != nil {
			_, optional := l.Unfolded[l.located(at)]
			loan := &core.Closure{Lent: core.Borrows(c.callee, c.typeArgs), Optional: optional}
			domain := l.domain(c, i, call.Args)
			call.Args[i] = l.functionValue(arg.ghostIf(l.isGhostParameter(c, i)), loan, domain, at)
		}
	}
	if core.ContractOf(c.callee).Diverges {
		l.diverging++
	}
	return l.compute(call, result, false, at)
}

func (l *lowerer) inlined(c *closure, at source.Span) value {
	l.depth++
	defer func() { l.depth-- }()
	if l.depth > MaxInlining {
		source.Refuse(source.Unsupported, at, "Local functions are nested deeper than the limit of %d calls here", MaxInlining)
	}
	env := c.env
	for i, param := range c.fun.Params {
		arg := c.args[i]
		if param.Origin != types.Library { // whose names would mean nothing in a task
			arg = l.name(arg, param)
		}
		env = env.with(param, arg)
	}
	return l.expr(c.fun.Body, env)
}

// primitive lowers one of the library's externals.
func (l *lowerer) primitive(name string, args []value, result *types.Type, at source.Span) value {
	ghost, first := anyGhost(args...), args[0]
	switch name {
	case "%raise":
		if ghost && !l.ghost {
			source.Refuse(source.Ghost, at, "Ghost data cannot decide what real code raises")
		}
		l.emit(&core.Raise{Exception: l.atom(first, at)}, false, at)
		return l.unreachable(result, at)
	case "%ignore":
		return l.unit()
	case "%identity":
		return first
	case "%apply":
		return l.apply(first, args[1:], at)
	case "%revapply":
		return l.apply(args[1], args[:1], at)
	case "%fst", "%deref":
		return l.field(first, 0, at)
	case "%snd":
		return l.field(first, 1, at)
	case "%ref":
		return l.build(nil, result, args, at)
	case "%assign":
		return l.setField(first, 0, args[1], at)
	case "%incr", "%decr":
		old := l.field(first, 0, at)
		step := map[string]string{"%incr": "%succ", "%decr": "%pred"}[name]
		return l.setField(first, 0, l.primitive(step, []value{old}, old.typ, at), at)
	case "%set":
		element := core.Part{Of: l.atom(first, at), Index: l.atom(args[1], at)}
		l.emit(&core.Write{Part: element, Value: l.atom(args[2].ghostIf(first.ghost), at)}, ghost, at)
		return l.unit()
	}
	vars := l.atoms(args, at)
	if name == "%get" && first.typ.Is(types.Array) {
		return l.compute(&core.Read{Part: core.Part{Of: vars[0], Index: vars[1]}}, result, ghost, at)
	}
	return l.compute(&core.Primitive{Name: name, Args: vars}, result, ghost, at)
}
