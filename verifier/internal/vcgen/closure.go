package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A closure is a function whose code or contract is known, with the arguments
// that it has been given so far.
type closure struct {
	global   *types.Value // a module-level function, or nil
	typ      *types.Type  // of global
	function *function    // set if calls go by a contract
	typeArgs []*types.Type
	fun      *types.Fun // of a local function
	env      *scope
	ghost    bool
	args     []value
}

func (c *closure) arity() int {
	switch {
	case c.global == nil:
		return len(c.fun.Params)
	case c.global.Primitive != "%printf":
		return c.global.Arity
	}
	n := 0
	for t := c.typ.Head(); isArrow(t); t = t.Args[1].Head() {
		n++
	}
	return n
}

func (c *closure) eager() int {
	if c.global == nil {
		return c.fun.Eager
	}
	return c.global.Eager
}

func (x *executor) evalApply(e *types.Apply, env *scope, typ *types.Type) value {
	if primitive := types.Primitive(e.Func); len(e.Args) == 2 && types.ShortCircuits(e.Func) {
		right := func() value { return x.eval(e.Args[1], env) }
		decided := func() value { return value{typ: typ, term: logic.Truth(primitive == "%or")} }
		if primitive == "%or" {
			return x.conditional(x.eval(e.Args[0], env), e.Args[0].Pos(), decided, right)
		}
		return x.conditional(x.eval(e.Args[0], env), e.Args[0].Pos(), right, decided)
	}
	values := x.operands(append([]types.Expr{e.Func}, e.Args...), env)
	return x.apply(values[0], values[1:], e.Span)
}

func (x *executor) apply(f value, args []value, at source.Span) value {
	for len(args) > 0 {
		if f.closure == nil {
			if _, last := signature(f.typ, len(args)); x.mutable(args[0].typ) && hasArrow(last) && !x.ghostly {
				refuse(source.Alias, at, "This may keep mutable data of type %s inside a function\nHint: Give all the arguments at once.", args[0].typ)
			}
			x.checkValid(args[0], at)
			typ, t := f.typ.Head().Args[1], logic.Select(f.term, x.termOf(args[0], at))
			x.assumeValid(t, typ, allInvariants)
			f, args = x.own(t, typ, "").ghostIf(f.ghost || args[0].isGhost()), args[1:]
			continue
		}
		c := *f.closure
		taken := min(len(args), c.arity()-len(c.args))
		_, typ := signature(f.typ, taken)
		c.args, args = slices.Concat(c.args, args[:taken]), args[taken:]
		if len(c.args) < c.arity() {
			return x.partial(&c, typ, at).ghostIf(f.ghost)
		}
		for i := range args { // the call may overwrite the slots that they were read from
			args[i] = x.pin(args[i], "", at)
		}
		f = x.ghostIn(f.ghost || c.ghost, at, func() value { return x.saturated(&c, typ, at) })
	}
	return f
}

func (x *executor) partial(c *closure, typ *types.Type, at source.Span) value {
	if n := c.eager(); n > 0 && len(c.args) >= n {
		unsupported(at, "the partial application of a function that may fail, read or write before it has all its arguments\n"+
			"Hint: Give it all of them at once.")
	}
	for i, arg := range c.args {
		c.args[i] = x.pin(arg, "", at)
	}
	return value{typ: typ, closure: c}
}

// MaxInlining bounds the depth of calls to local functions without contracts.
const MaxInlining = 200

func (x *executor) saturated(c *closure, typ *types.Type, at source.Span) value {
	switch {
	case c.global != nil && c.global.Primitive != "" && c.global.Kind != types.Logic:
		return x.primitive(c.global.Primitive, c.args, typ, at)
	case c.function != nil:
		return x.call(c.function, c.typeArgs, c.args, at)
	case c.global != nil:
		args := make([]*logic.Term, len(c.args))
		for i, arg := range c.args {
			args[i] = x.storedTerm(arg, true, at)
		}
		return x.fromLogic(x.globalTerm(c.global, c.typeArgs, c.typ, args, at), typ, at)
	}
	if x.depth++; x.depth > MaxInlining {
		refuse(source.Unsupported, at, "Local functions are nested deeper than the limit of %d calls here", MaxInlining)
	}
	defer func() { x.depth-- }()
	env := c.env
	for i, param := range c.fun.Params {
		env = env.with(param, x.bindable(c.args[i], param))
	}
	return x.eval(c.fun.Body, env)
}
