package logic

import (
	"fmt"
	"slices"
)

// Check reports a part of the task that is not well sorted.
func (t Task) Check() (err error) {
	terms := t.Terms()
	if slices.ContainsFunc(terms, func(p *Term) bool { return p.Sort != Bool }) {
		return fmt.Errorf("a hypothesis or the goal is not a formula in\n%s", t)
	}
	Walk(func(e *Term) bool {
		if err == nil && !wellSorted(e) {
			err = fmt.Errorf("ill-sorted term %s", e)
		}
		return err == nil
	}, terms...)
	return err
}

func wellSorted(t *Term) bool {
	takes := func(sorts ...*Sort) bool {
		return slices.EqualFunc(t.Args, sorts, func(arg *Term, s *Sort) bool { return arg.Sort.Equal(s) })
	}
	all := func(s *Sort) bool { return takes(slices.Repeat([]*Sort{s}, len(t.Args))...) }
	switch t.Op {
	case OpNot, OpAnd, OpOr, OpImplies, OpForall, OpExists:
		return all(Bool)
	case OpAdd, OpSub, OpNeg, OpMul, OpDiv, OpMod, OpLe, OpLt:
		return all(Int)
	case OpEq:
		return all(t.Args[0].Sort)
	case OpIte:
		return takes(Bool, t.Sort, t.Sort)
	case OpLet:
		return takes(t.Vars[0].Sort(), t.Sort)
	case OpMatch:
		return !slices.ContainsFunc(t.Args[1:], func(arm *Term) bool { return arm.Op != OpCase || !arm.Sort.Equal(t.Sort) })
	case OpApply:
		params, _ := mapped(t.Symbol.Params, func(s *Sort) *Sort { return s.Instantiate(t.Symbol.TypeParams, t.TypeArgs) })
		return len(t.TypeArgs) == len(t.Symbol.TypeParams) && takes(params...)
	case OpIs:
		return t.Args[0].Sort.Decl == t.Symbol.Result.Decl
	case OpSelect:
		return takes(Map(t.Args[1].Sort, t.Sort), t.Args[1].Sort)
	case OpStore:
		return takes(t.Sort, t.Sort.Args[0], t.Sort.Args[1])
	default:
		return true
	}
}
