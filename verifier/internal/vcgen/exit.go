package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// leave checks the normal way out.
func (x *executor) leave(f *function, args []value, result value, env *scope) {
	k := f.spec()
	if result.isGhost() && !x.ghostly && !f.result.typ.Is(types.Unit) && !x.dead {
		refuse(source.Ghost, f.span, "The result of %s depends on ghost data\nHint: If only proofs use it, mark it [@ghost].", f.name)
	}
	t := x.termOf(result, f.span)
	if x.mutable(f.result.typ) {
		x.store[f.result] = t
		x.link(result, place{root: f.result}, f.span)
		result = value{typ: f.result.typ, place: &place{root: f.result}}
	} else {
		if k.Ensures != nil && !t.IsConstruction() {
			t = x.named(f.result.name, t)
		}
		result = value{typ: f.result.typ, term: t}
	}
	x.leaveData(f, append(slices.Clone(args), result))
	if v := f.value; v != nil && v.InLogic && v.Kind == types.Global && f.fun != nil && k.Ensures != nil && mentions(k.Ensures, v) {
		x.assume("Let", logic.Eq(t, x.globalTerm(v, v.TypeParams, v.Type, x.inputs, f.span)), source.Span{})
	}
	x.askAll(Postcondition, k.Checks, env, view{x.entry, x.entry}, f.span)
	x.askAll(Postcondition, k.Ensures, env.with(k.Result, result), view{x.state, x.entry}, f.span)
}

func mentions(clauses []types.Expr, v *types.Value) (found bool) {
	for _, clause := range clauses {
		types.Walk(clause, func(e types.Expr) {
			use, ok := e.(*types.Use)
			found = found || ok && use.Value == v
		})
	}
	return found
}

// leaveData checks what the caller will see again, and notes what it shares.
func (x *executor) leaveData(f *function, visible []value) {
	if x.dead {
		return
	}
	for _, s := range x.stale {
		if f.isVisible(s.place.root) {
			s.report(f.span)
		}
	}
	effects := len(x.effects)
	for _, r := range f.captured {
		visible = append(visible, value{typ: r.typ, place: &place{root: r}})
	}
	for _, v := range visible {
		x.checkValid(v, f.span)
	}
	x.effects = x.effects[:effects]
	x.noteShares(f)
}

// leaveRaising checks the ways out by an exception.
func (x *executor) leaveRaising(f *function, args []value, checks *logic.Term, env *scope) {
	k, groups := f.spec(), byException(slices.DeleteFunc(x.exits, func(e exit) bool { return e.dead }))
	x.exits = nil
	for _, group := range groups {
		raised := group[0].constructor
		clauses := x.raisesOf(k, raised)
		guarded := k.Checks != nil && raised == x.world.Exception("Invalid_argument")
		if f.contract != nil && clauses == nil && !guarded || f.contract == nil && f.framed {
			x.exits = group
			x.forbidExits(0)
			continue
		}
		if f.contract == nil && !slices.Contains(f.raises, raised) {
			f.raises = append(f.raises, raised)
		}
		site := group[0].at
		if len(group) > 1 {
			site = f.span
		}
		thrown := x.joinExits(group)
		if x.leaveData(f, args); f.contract == nil {
			continue
		}
		if guarded {
			x.assume("Checks", checks, spanOf(k.Checks))
		} else {
			x.askAll(ExceptionalPostcondition, k.Checks, env, view{x.entry, x.entry}, site)
		}
		if clauses == nil {
			x.ask(ExceptionalPostcondition, logic.False, spanOf(k.Checks), site).Advice = "It may raise Invalid_argument although the checks hold."
			continue
		}
		x.askRaises(clauses, thrown, env, site)
	}
}

func (x *executor) raisesOf(k *types.Contract, raised *types.Constructor) (clauses []*types.Raises) {
	for _, r := range k.Raises {
		if x.meets(r.Pattern.Constructor); r.Pattern.Constructor == raised {
			clauses = append(clauses, r)
		}
	}
	return clauses
}

// raisesCase returns the condition under which a clause speaks of an exception.
func (x *executor) raisesCase(r *types.Raises, thrown exception, env *scope) (*logic.Term, *scope) {
	tests := make([]*logic.Term, len(thrown.args))
	for i, arg := range thrown.args {
		tests[i], env = x.matches(r.Pattern.Args[i], arg.term, env)
	}
	return logic.And(tests...), env
}

func (x *executor) askRaises(clauses []*types.Raises, thrown exception, env *scope, site source.Span) {
	var allowed []*logic.Term
	start := x.state
	for _, r := range clauses {
		test, inner := x.raisesCase(r, thrown, env)
		allowed, x.state = append(allowed, test), start.fork()
		x.assume("Match", test, r.Pattern.Span)
		if always, ok := r.Post.(*types.Const); !ok || !always.Bool {
			x.askAll(ExceptionalPostcondition, []types.Expr{r.Post}, inner, view{x.state, x.entry}, site)
		}
	}
	x.state = start
	x.require(UnexpectedException, logic.Or(allowed...), clauses[0].Span, site)
}
