package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// initialise runs code that a module runs when it is loaded, and returns its
// results. Only code that uses mutable globals sees what earlier such code did.
func (x *Executor) initialise(f *core.Function, plan *check.Plan) []*logic.Term {
	x.plan = plan
	loaded, summary := x.loaded(), plan.Summary(f)
	if summary.Captures != nil {
		x.context, x.checked = loaded.context, loaded.checked
	}
	for _, v := range slices.DeleteFunc((&function{Function: f, summary: summary}).inputs(), func(v *core.Var) bool { return !core.IsState(v) }) {
		x.enterGlobal(v, x.firstValue(v, f.Span))
		if t := loaded.store[v]; t != nil {
			x.store[v] = t
		}
	}
	x.update(slices.DeleteFunc(slices.Clone(plan.Entry(f)), func(u check.Update) bool { return loaded.store[u.Target()] != nil }))
	for _, v := range summary.Captures {
		x.assumeValid(x.store[v], v.Type, theory.AllInvariants)
	}
	x.startClock()
	if before := loaded.store[theory.Clock]; before != nil && slices.ContainsFunc(summary.Captures, isHeap) {
		x.assumeOfClock(logic.Le(before, x.clock()))
	}
	x.assumeAllocated(summary.Captures)
	x.entry = x.fork()
	results := x.block(f.Body).results
	x.forbidExits(0)
	if x.dead {
		for _, v := range f.Results {
			results = append(results, x.unknown(v.Name, v.Type, v.Span))
		}
		return results
	}
	for i, v := range f.Results {
		x.checkValidTerm(results[i], v.Type.Head(), v.Span)
	}
	for _, v := range summary.Captures {
		x.checkValid(v, x.item.Info().Span)
	}
	if summary.Writes != nil {
		loaded.context, loaded.store[theory.Clock] = x.context, x.clock()
		for _, v := range summary.Captures {
			loaded.store[v] = x.store[v]
		}
	}
	return results
}

func (x *Executor) loaded() *state {
	if x.module.loaded == nil {
		x.module.loaded = newState()
	}
	return x.module.loaded
}

// Unsettle forgets what the module's globals hold, after code that was not followed.
func (m *Module) Unsettle() { m.loaded = nil }

// RefineConstant makes the goals of a constant under a signature.
func (x *Executor) RefineConstant(d *core.Definition, plan *check.Plan) {
	x.recast = Refinement
	x.initialise(d.Functions[0], plan)
}

// Constants makes the goals of a module-level let, and says what its constants are.
func (x *Executor) Constants(d *core.Definition, plan *check.Plan, bindings []*types.Binding) {
	f := d.Functions[0]
	var references []*logic.Term
	for i, t := range x.initialise(f, plan) {
		v := f.Results[i]
		var code types.Expr
		if n := slices.IndexFunc(bindings, func(b *types.Binding) bool { return b.Value() == v }); n >= 0 {
			code = bindings[n].Expr
		}
		if x.Scope.Parent != nil && callsProgram(code) { // a functor's parameter may be random, or read state
			code = nil
		}
		symbol := x.DescribeConstant(v, code, x.narrowed, func(symbol *logic.Term) *logic.Term {
			learnt := logic.And(append(logic.Formulas(x.context.Since(nil)), logic.Eq(symbol, t))...)
			return logic.Exists(logic.Free(learnt), learnt)
		})
		if core.IsState(v) {
			x.generator.initial[v], x.loaded().store[v] = symbol, symbol
		} else if core.HoldsShared(v.Type) && len(v.TypeParams) == 0 {
			references = append(references, logic.Eq(symbol, t))
		}
	}
	if references != nil && plan.Summary(f).Writes != nil { // the items that follow go on from its heap
		x.assume("Let", logic.And(references...), f.Span)
		x.loaded().context = x.context
	}
}

// DeclareConstant introduces a constant that is known by its contract alone.
func (x *Executor) DeclareConstant(v *types.Value) {
	symbol := x.AssumeConstant(v)
	if core.IsState(v) {
		x.generator.initial[v] = symbol
	}
}

// stateful returns how a function with hidden state answers one call: as any that meets its contract.
func (x *Executor) stateful(v *types.Value, at source.Span) *logic.Term {
	t := x.unknown(v.Name, v.Type, at)
	x.assumeValid(t, v.Type, theory.AllInvariants)
	if k := v.Contract; k != nil {
		env := (*theory.Env)(nil).With(v, t).With(k.Result, t)
		pre, post := x.Terms(k.Requires, env, theory.View{}), x.Terms(k.Ensures, env, theory.View{})
		x.assume("Function", logic.Implies(logic.And(pre...), logic.And(post...)), at)
	}
	return t
}

// callsProgram reports whether code uses a function that is not promised to be one of the logic.
func callsProgram(code types.Expr) (calls bool) {
	types.Walk(code, func(e types.Expr) {
		use, ok := e.(*types.Use)
		calls = calls || ok && use.Value.Kind == types.Global && use.Value.Arity > 0 && !use.Value.InLogic && use.Value.Origin != types.Library
	})
	return calls
}
