package translate

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (t *Translator) define(item *types.Define) {
	t.NoteBindings(item.Bindings)
	t.module.UsesBounded = slices.ContainsFunc(item.Bindings, func(b *types.Binding) bool { return t.usesBounded(b.Expr) })
	if item.Rec && each(item.Bindings, lower.DefinesFunction) {
		t.defineFunctions(item, item.Bindings)
		return
	}
	var constants []*types.Binding
	for _, b := range item.Bindings {
		if lower.DefinesFunction(b) {
			t.defineFunctions(item, []*types.Binding{b})
		} else {
			constants = append(constants, b)
		}
	}
	if constants != nil {
		t.defineConstants(item, constants)
	}
}

func each[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

func isIterator(v *types.Value) bool { return core.ContractOf(v).Iterator != nil }

func isTrusted(v *types.Value) bool { return v.Trusted }

// introduce tells the theory of a module-level function.
func (t *Translator) introduce(v *types.Value) *theory.Function {
	t.Functions[v] = &theory.Function{Home: t.Home, Impurity: func() string { return t.impurity(v) }}
	return t.Functions[v]
}

func (t *Translator) defineFunctions(item *types.Define, bindings []*types.Binding) {
	var members []*types.Value
	for _, b := range bindings {
		v, fun := b.Value(), b.Expr.(*types.Fun)
		t.introduce(v)
		members, t.bodies[v], t.known.Parameters[v] = append(members, v), &body{Fun: fun, recursive: item.Rec, opaque: item.Opaque}, fun.Params
	}
	first := members[0]
	if item.Origin == types.Library { // the text of an iterator
		t.inline(first)
		return
	}
	bare := !item.Rec && first.Contract == nil && !first.InLogic && !first.Trusted
	lowering := func(o lower.Options) *core.Definition { return lower.Functions(o, bindings, item.Rec) }
	ok := t.step(item, subjectsOf(members...), func(x *executor) {
		t.noteRunnable(item)
		switch {
		case bare && t.bodies[first].Forwards: // it has the contract of what it names
			t.inline(first)
			return
		case slices.ContainsFunc(members, isTrusted):
			t.trust(item, members, lowering)
		default:
			t.verify(x, item, bindings, lowering)
		}
		if bare && first.Ghost && t.impurity(first) == "" {
			t.inline(first)
		} else if bare && !first.Ghost && isSmall(t.bodies[first].Fun) {
			t.known.Unfoldable[first] = t.bodies[first].Fun
		}
		t.complete(x, members)
	})
	if ok {
		return
	}
	if t.Cache != nil {
		t.Cache.Refused(item)
	}
	for _, v := range members {
		t.giveUp(v)
	}
}

// maxUnfolded is how many expressions a function may have and still be unfolded at its calls.
const maxUnfolded = 400

func isSmall(fun *types.Fun) bool {
	size := 0
	types.Walk(fun, func(types.Expr) { size++ })
	return size <= maxUnfolded
}

// giveUp leaves the callers of a refused function with its contract.
func (t *Translator) giveUp(v *types.Value) {
	delete(t.summaries, v)
	delete(t.summaries, t.known.Listers[v])
	delete(t.known.Inlined, v)
	if b := t.bodies[v]; b != nil {
		b.followed = false
	}
	f := t.Functions[v]
	f.Inline, f.Standing, t.Refused[v] = nil, t.Next(), v.InLogic
}

func (t *Translator) inline(v *types.Value) {
	t.known.Inlined[v], t.Functions[v].Inline = t.bodies[v].Fun, t.bodies[v].Fun
}

// verify makes the goals of functions that are defined together, unless the cache has them proved.
func (t *Translator) verify(x *executor, item *types.Define, bindings []*types.Binding, lowering func(lower.Options) *core.Definition) {
	d, plan := t.checked(item, check.Options{}, lowering)
	t.record(d, plan)
	if t.Cache == nil || len(item.Bindings) > 1 {
		x.Verify(d, plan)
		t.improve(x, item, bindings, lowering)
		return
	}
	goals, recalled := t.Cache.Recall(item, t.spelt(d.Functions[0].Value, x.IsRun))
	if recalled {
		x.Goals = goals
		return
	}
	x.Verify(d, plan)
	if t.improve(x, item, bindings, lowering) {
		t.Cache.Refused(item) // it keeps no guess
	} else {
		t.Cache.Note(item, x.Goals, x.Probes)
	}
}

// record keeps what later items need to know of some checked functions.
func (t *Translator) record(d *core.Definition, plan *check.Plan) {
	unbounded := slices.ContainsFunc(d.Functions, func(f *core.Function) bool { return f.Value.InLogic })
	if impl := d.Functions[0].Value.Impl; impl != nil {
		t.module.UsesBounded = t.usesBounded(impl)
	}
	bounded := (t.unit.Overflow || t.module.UsesBounded) && !unbounded
	for _, f := range d.Functions {
		v := f.Value
		if t.Functions[v] == nil {
			t.introduceLister(v, plan.Summary(f))
		}
		t.summaries[v], t.Functions[v].Bounded = plan.Summary(f), bounded && !v.Ghost
		if b := t.bodies[v]; b != nil {
			b.followed = true
		}
	}
}

// usesBounded reports whether code names a function that is proved for machine integers only.
// A session can ask for overflow in that function's unit alone, and then its users inherit the limit.
func (t *Translator) usesBounded(code types.Expr) (uses bool) {
	t.walkInlined(code, func(e types.Expr) {
		for use, _ := e.(*types.Use); use != nil; use = t.known.Same[use.Value] {
			f := t.Functions[use.Value]
			uses = uses || f != nil && f.Bounded
		}
	})
	return uses
}

// introduceLister tells the theory of the function that stands for an iterator.
func (t *Translator) introduceLister(lister *types.Value, summary *check.Summary) {
	if summary.Captures != nil {
		source.Refuse(source.Unsupported, lister.Span, "An iterator may not use the mutable global %s, which its function could write", summary.Captures[0].Name)
	}
	t.introduce(lister)
	for v, known := range t.known.Listers {
		if known == lister {
			t.Conjuring[lister] = t.Conjuring[v]
			forbidComparedAccumulator(v, summary)
		}
	}
}

// trust takes functions at their contracts, and at the effects of their code if that can be followed.
func (t *Translator) trust(item *types.Define, members []*types.Value, lowering func(lower.Options) *core.Definition) {
	if !each(members, isTrusted) {
		source.NotSupported(item.Span, "a recursive group in which only some functions are [@trusted]")
	}
	for _, v := range members {
		t.assumed(&item.ItemInfo, "trusted", v.Qualified, v.Span)
	}
	if item.Opaque || slices.ContainsFunc(members, isIterator) {
		return
	}
	refusal := source.Attempt(func() {
		d, plan := t.checked(item, check.Options{Trusted: true}, lowering)
		for t.heap.AddLinks(plan) { // the next call starts from them
			d, plan = t.checked(item, check.Options{Trusted: true}, lowering)
		}
		for _, f := range d.Functions {
			t.summaries[f.Value], t.bodies[f.Value].followed = t.heap.Trusting(f.Value, plan.Summary(f)), true
		}
	})
	if !check.BreaksFunctionValue(refusal) {
		return
	}
	for _, v := range members {
		t.noteImpure(v, t.reachedGlobals(t.bodies[v].Fun))
	}
}

// complete gives functions their meaning in the logic, if they have one.
func (t *Translator) complete(x *executor, members []*types.Value) {
	var defined []*theory.Definition
	for _, v := range members {
		if !v.InLogic && !v.Lemma {
			continue
		}
		if reason := t.impurity(v); reason != "" {
			source.Refuse(source.Effect, v.Span, "%s is used in the logic, but it %s", v.Name, reason)
		}
		if b := t.bodies[v]; v.InLogic && b != nil && !v.Trusted {
			defined = append(defined, x.DefinitionOf(v, b.Params, b.Body, x.TermOfCode))
		}
	}
	if len(defined) == len(members) && each(defined, func(d *theory.Definition) bool { return d.Body != nil }) {
		calls, hidden := x.RecursiveCalls(defined), t.hidesRecursion(members)
		if !hidden && t.outrunsCode(defined) {
			x.AskTerminationOfTerms(defined, calls)
		}
		x.Define(defined, calls, !hidden)
	}
	for _, v := range members {
		t.Functions[v].Standing = t.Next()
		if v.Lemma {
			x.lemmas[v.Qualified] = x.PublishLemma(v)
		} else if v.InLogic {
			x.PublishContract(v)
		}
	}
}

// hidesRecursion reports whether a group calls itself under [@pure], where its code may have no termination goal.
func (t *Translator) hidesRecursion(members []*types.Value) (hides bool) {
	for _, v := range members {
		types.Walk(t.bodies[v].Body, func(e types.Expr) {
			hides = hides || isPure(e) && slices.ContainsFunc(usedBy(e), func(used *types.Value) bool { return slices.Contains(members, used) })
		})
	}
	return hides
}

// outrunsCode reports whether the terms of a group may call it where the goals of its code did not look.
// Those cover a local function only as code calls it, and only on values that meet their invariants.
func (t *Translator) outrunsCode(group []*theory.Definition) bool {
	var local, pure, constrained, delayed bool
	isCall := func(term *logic.Term) bool {
		return slices.ContainsFunc(group, func(d *theory.Definition) bool { return term.Symbol == d.Symbol })
	}
	for _, d := range group {
		t.walkInlined(t.bodies[d.Value].Body, func(e types.Expr) {
			_, isFun := e.(*types.Fun)
			local, pure = local || isFun, pure || isPure(e)
			constrained = constrained || core.IsFunction(e.TypeOf()) && core.Reaches(t.Constrained, e.TypeOf())
		})
		delayed = delayed || logic.Contains(d.Body, func(term *logic.Term) bool { return term.Op == logic.OpLambda && logic.Contains(term, isCall) })
	}
	return local && pure || delayed && constrained
}
