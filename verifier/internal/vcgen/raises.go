package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file holds a function to its raises and checks clauses.

// leaveRaising checks the ways out by an exception.
func (x *Executor) leaveRaising(f *function, checks *logic.Term, env *theory.Env, mark int) {
	k, groups := core.ContractOf(f.Value), byException(x.exits)
	for _, group := range groups {
		raised := group[0].constructor
		clauses := raisesOf(k, raised)
		if clauses == nil && !slices.Contains(f.summary.Raises, raised) {
			x.exits = group
			x.forbidExits(0)
			continue
		}
		site := group[0].at
		if len(group) > 1 {
			site = f.Span
		}
		thrown := x.joinExits(group, mark)
		x.leaveData(f)
		if f.Value.Contract == nil {
			continue
		}
		if k.Checks != nil && raised == x.World.Exception("Invalid_argument") {
			x.askUnchanged(f, checks, site)
			x.assume("Checks", checks, spanOf(k.Checks))
		} else {
			x.askAll(ExceptionalPostcondition, k.Checks, env, x.viewFrom(x.entry, x.entry), site)
		}
		if clauses == nil {
			x.ask(ExceptionalPostcondition, logic.False, spanOf(k.Checks), site).Advice = "It may raise Invalid_argument although the checks hold."
			continue
		}
		x.askRaises(x.raisesCases(k, thrown, env), site)
	}
}

// askUnchanged asks that a call whose checks fail have written nothing.
func (x *Executor) askUnchanged(f *function, checks *logic.Term, site source.Span) {
	for _, v := range f.summary.Formals() {
		now, before := x.store[v], x.entry.store[v]
		if !f.summary.WritesTo(v) || now != nil && before != nil && logic.Equal(now, before) {
			continue
		}
		unchanged := logic.False
		if now != nil && before != nil {
			unchanged = logic.Eq(now, before)
		}
		goal := x.ask(ExceptionalPostcondition, logic.Or(checks, unchanged), spanOf(core.ContractOf(f.Value).Checks), site)
		goal.Advice = "When its checks fail, a function must leave " + v.Name + " as it was: check before writing."
	}
}

func raisesOf(k *types.Contract, raised *types.Constructor) []*types.Raises {
	clauses := slices.DeleteFunc(slices.Clone(k.Raises), func(r *types.Raises) bool { return r.Pattern.Constructor != raised })
	if len(clauses) == 0 {
		return nil
	}
	return clauses
}

// A raisesCase is a case of a raises clause, about one exception.
type raisesCase struct {
	*types.Raises
	matches *logic.Term
	applies *logic.Term // it matches, and no earlier case of its clause does
	env     *theory.Env
}

func (x *Executor) raisesCases(k *types.Contract, thrown exception, env *theory.Env) (cases []raisesCase) {
	var earlier []*logic.Term
	for _, r := range k.Raises {
		if !r.Follows {
			earlier = nil
		}
		if r.Pattern.Constructor != thrown.constructor {
			continue
		}
		tests, inner := make([]*logic.Term, len(thrown.args)), env
		for i, arg := range thrown.args {
			tests[i], inner = x.Matches(r.Pattern.Args[i], arg, inner)
		}
		matches := logic.And(tests...)
		cases = append(cases, raisesCase{r, matches, logic.And(logic.Not(logic.Or(earlier...)), matches), inner})
		earlier = append(earlier, matches)
	}
	return cases
}

func (x *Executor) askRaises(cases []raisesCase, site source.Span) {
	var allowed []*logic.Term
	start := x.state
	for _, r := range cases {
		allowed, x.state = append(allowed, r.matches), start.fork()
		x.assume("Match", r.applies, r.Pattern.Span)
		if always, ok := r.Post.(*types.Const); !ok || !always.Bool {
			x.askAll(ExceptionalPostcondition, []types.Expr{r.Post}, r.env, x.view(x.entry), site)
		}
	}
	x.state = start
	x.require(UnexpectedException, logic.Or(allowed...), cases[0].Span, site)
}
