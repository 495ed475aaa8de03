package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Where branches meet, it is no longer known which function or exception they
// gave. This file moves the code that uses one into each branch instead.

// maxSplits bounds the copies that are made of any code in that way.
const maxSplits = 64

// split lowers e if it uses a function or an exception that branches choose.
func (l *lowerer) split(e types.Expr, env *scope) (v value, ok bool) {
	chosen, using := chosenIn(e)
	if chosen == nil {
		return v, false
	}
	if t := env.resolve(chosen.TypeOf()); !t.Is(types.Exn) && (!l.SplitFunctions || !core.IsFunction(t)) {
		return v, false
	}
	endings, outer := 0, l.splits
	moved := atEndings(chosen, e.TypeOf(), func(ending types.Expr) types.Expr {
		endings++
		return using(ending)
	})
	if endings < 2 || outer*endings > maxSplits {
		return v, false
	}
	l.splits *= endings
	v = l.expr(moved, env)
	l.splits = outer
	return v, true
}

// chosenIn returns the part that e may evaluate before all else, and how to put another in its place.
func chosenIn(e types.Expr) (types.Expr, func(types.Expr) types.Expr) {
	switch e := e.(type) {
	case *types.Let:
		if e.Rec || len(e.Bindings) != 1 || e.Bindings[0].Ghost {
			break
		}
		return e.Bindings[0].Expr, func(ending types.Expr) types.Expr {
			let, binding := *e, *e.Bindings[0]
			binding.Expr, let.Bindings = opaque(ending), []*types.Binding{&binding}
			return &let
		}
	case *types.Apply:
		if types.Primitive(e.Func) == "%raise" && len(e.Args) == 1 {
			return e.Args[0], func(ending types.Expr) types.Expr {
				return placed(&types.Apply{Func: e.Func, Args: []types.Expr{ending}}, e.Span, e.Type)
			}
		}
		if _, isName := e.Func.(*types.Use); !isName && types.Timeless(e.Args...) {
			return e.Func, func(ending types.Expr) types.Expr {
				return placed(&types.Apply{Func: opaque(ending), Args: e.Args}, e.Span, e.Type)
			}
		}
	}
	return nil, nil
}

// opaque keeps e from being taken for the definition of a function, or for an operator that skips an operand.
func opaque(e types.Expr) types.Expr {
	return placed(&types.Block{Exprs: []types.Expr{e}}, e.Pos(), e.TypeOf())
}

// atEndings returns e, at the type typ, with each expression that gives its value changed.
func atEndings(e types.Expr, typ *types.Type, change func(types.Expr) types.Expr) types.Expr {
	switch e := e.(type) {
	case *types.If:
		return placed(&types.If{Cond: e.Cond, Then: atEndings(e.Then, typ, change), Else: atEndings(e.Else, typ, change)}, e.Span, typ)
	case *types.Let:
		return placed(&types.Let{Rec: e.Rec, Bindings: e.Bindings, Body: atEndings(e.Body, typ, change)}, e.Span, typ)
	case *types.Block:
		exprs := slices.Clone(e.Exprs)
		exprs[len(exprs)-1] = atEndings(exprs[len(exprs)-1], typ, change)
		return placed(&types.Block{Exprs: exprs}, e.Span, typ)
	case *types.Match:
		if e.Cases == nil { // the handlers would cover the moved code too
			break
		}
		changed := func(c *types.Case) *types.Case {
			return &types.Case{Span: c.Span, Pattern: c.Pattern, Guard: c.Guard, Body: atEndings(c.Body, typ, change)}
		}
		return placed(&types.Match{Subject: e.Subject, Cases: mapped(e.Cases, changed), Handlers: mapped(e.Handlers, changed)}, e.Span, typ)
	}
	return change(e)
}
