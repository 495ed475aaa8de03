package vcgen

import (
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *executor) bindIrrefutably(p types.Pattern, v value, env *scope) *scope {
	if _, plain := p.(*types.VarPattern); !plain {
		v = x.pin(v, "", p.Pos())
	}
	if !types.Irrefutable(p) && !x.exhaustive([]*types.Case{{Pattern: p}}, x.sortOf(v.typ, p.Pos()), env) {
		x.require(Match, x.test(p, v, env), p.Pos(), p.Pos())
	}
	return x.bind(p, v, env)
}

// bind goes on where p matches v.
func (x *executor) bind(p types.Pattern, v value, env *scope) *scope {
	all := func(patterns []types.Pattern, part func(int) value) *scope {
		for i, inner := range patterns {
			if _, ignored := inner.(*types.AnyPattern); !ignored {
				env = x.bind(inner, part(i).ghostIf(v.ghost), env)
			}
		}
		return env
	}
	switch p := p.(type) {
	case *types.AnyPattern:
		return env
	case *types.VarPattern:
		return env.with(p.Value, x.bindable(v, p.Value))
	case *types.AliasPattern:
		if typ := env.resolve(p.Value.Type); !types.Equal(typ, v.typ) {
			other := x.own(x.aliased(p, x.termOf(v, p.Span), env), typ, "").ghostIf(v.ghost)
			if other.place != nil && v.place != nil {
				unsupported(p.Span, "an alias of mutable data at another type")
			}
			return x.bind(p.Pattern, v, env.with(p.Value, x.bindable(other, p.Value)))
		}
		v = x.bindable(v, p.Value)
		return x.bind(p.Pattern, v, env.with(p.Value, v))
	case *types.OrPattern:
		return x.bindEither(p, v, env)
	case *types.TuplePattern, *types.RecordPattern:
		parts, _ := subpatterns(p)
		if v.parts != nil {
			return all(parts, func(i int) value { return v.parts[i] })
		}
		return all(parts, func(i int) value { return x.part(v, x.fieldStep(v.typ, i, p.Pos()), p.Pos()) })
	case *types.ConstructPattern:
		if v.thrown == nil {
			return all(p.Args, x.destruct(p, v))
		}
		if v.thrown.constructor != p.Constructor {
			x.assume("Match", logic.False, p.Span)
			return all(p.Args, func(i int) value { return x.unreachable(env.resolve(p.Args[i].TypeOf()), p.Span) })
		}
		return all(p.Args, func(i int) value { return v.thrown.args[i] })
	case *types.ArrayPattern:
		x.assume("Match", logic.Eq(x.indexed("length", x.peek(*v.place)), logic.Number(int64(len(p.Elems)))), p.Span)
		return all(p.Elems, func(i int) value { return x.part(v, elementStep(v.typ, logic.Number(int64(i))), p.Span) })
	}
	x.assume("Match", x.test(p, v, env), p.Pos())
	return env
}

// destruct takes it that p's constructor built v, and returns its arguments.
func (x *executor) destruct(p *types.ConstructPattern, v value) func(int) value {
	k, t := x.constructor(p.Constructor, p.Span), v.term
	if v.place != nil {
		t = x.peek(*v.place)
	}
	args := t.Args
	if t.Symbol != k || t.Op != logic.OpApply {
		vars := k.FieldVariables(t.Sort)
		for i, variable := range vars {
			x.definitions[x.local(variable)], x.unclaimed[variable] = logic.Field(k.Selectors[i], t), true
		}
		args = logic.Terms(vars)
		x.assume("Match", logic.Eq(t, logic.Apply(k, t.Sort.Args, args...)), p.Span)
		x.dead = x.dead || t.IsConstruction()
	}
	steps := fieldSteps(v.typ, k)
	return func(i int) value {
		if v.place != nil && x.mutable(steps[i].typ) {
			return x.part(v, steps[i], p.Span)
		}
		return value{typ: steps[i].typ, term: args[i]}
	}
}

func (x *executor) bindEither(p *types.OrPattern, v value, env *scope) *scope {
	vars, left, start := types.Variables(p), x.test(p.Left, v, env), x.state
	if len(vars) == 0 {
		x.assume("Match", logic.Or(left, x.test(p.Right, v, env)), p.Span)
		return env
	}
	side := func(given *logic.Term, p types.Pattern) outcome {
		return x.branch(start, func() value {
			x.assume("Match", given, source.Span{})
			inner, bound := x.bind(p, v, env), value{typ: v.typ}
			for _, variable := range vars {
				part, _ := inner.lookup(variable)
				bound.parts = append(bound.parts, part)
			}
			return bound
		})
	}
	joined := x.join(p.Span, side(logic.True, p.Left), side(logic.Not(left), p.Right))
	for i, variable := range vars {
		env = env.with(variable, x.bindable(joined.parts[i], variable))
	}
	return env
}
