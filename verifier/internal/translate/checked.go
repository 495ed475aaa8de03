package translate

import (
	"cmp"
	"maps"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file looks for a lowering of an item that the ownership rules accept.

// checked returns the core of an item, with its plan. Functions are passed as
// values where they can be, since contracts then say more. A call at which one is
// refused is unfolded, and if the refusal is elsewhere then so are all.
func (t *Translator) checked(item types.Item, options check.Options, lowering func(lower.Options) *core.Definition) (d *core.Definition, plan *check.Plan) {
	unfolded := map[source.Span]bool{}
	options.Expects = expectedBy(item)
	var first *source.Diagnostic
	for {
		refusal := source.Attempt(func() {
			d, plan = t.splitIfNeeded(item, options, func(o lower.Options) *core.Definition {
				o.Unfolded = unfolded
				return lowering(o)
			})
		})
		if refusal == nil {
			t.operands.noteFollowed(item, d, plan)
			return d, plan
		}
		if first == nil && !core.IsRefusedAsValue(refusal) { // unfolding would only move it away from the call
			first = refusal
		}
		if done, ok := unfolded[refusal.Span]; ok && !done {
			unfolded[refusal.Span] = true
			continue
		}
		if !slices.Contains(slices.Collect(maps.Values(unfolded)), false) {
			cmp.Or(first, refusal).Raise()
		}
		for span := range unfolded {
			unfolded[span] = true
		}
	}
}

// forbidComparedAccumulator refuses a fold that looks at an accumulator of unknown type, which its function may write.
func forbidComparedAccumulator(iterator *types.Value, summary *check.Summary) {
	k := iterator.Contract
	if k.Iterator.Accumulator < 0 {
		return
	}
	for _, compared := range summary.Compares {
		if lower.SharesVariable(k.Params[k.Iterator.Accumulator].Type, compared.Type) {
			source.Refuse(source.Unsupported, iterator.Span, "A fold may not compare accumulators whose type is a variable, since its function could write them")
		}
	}
}

// expectedBy returns the test for the exceptions that an item may catch or let
// out. It only guides the choice to unfold: any other is a goal either way.
func expectedBy(item types.Item) func(*types.Constructor) bool {
	define, ok := item.(*types.Define)
	if !ok {
		return nil
	}
	names, all := map[string]bool{}, false
	function := func(b *types.Binding) {
		if !lower.DefinesFunction(b) {
			return
		}
		k := core.ContractOf(b.Value())
		all = all || b.Value().Contract == nil && b.Value().Kind == types.Global && !b.Value().InLogic
		names["Invalid_argument"] = names["Invalid_argument"] || k.Checks != nil
		for _, r := range k.Raises {
			names[r.Pattern.Constructor.Name] = true
		}
	}
	for _, b := range define.Bindings {
		function(b)
		types.Walk(b.Expr, func(e types.Expr) {
			switch e := e.(type) {
			case *types.Let:
				for _, local := range e.Bindings {
					function(local)
				}
			case *types.Match:
				for _, handler := range e.Handlers {
					caught, isOne := handler.Pattern.(*types.ConstructPattern)
					if all = all || !isOne; isOne {
						names[caught.Constructor.Name] = true
					}
				}
			}
		})
	}
	return func(k *types.Constructor) bool { return all || names[k.Name] }
}

// splitIfNeeded tries again after a refusal, which may be for a function that branches choose and that can be no value.
func (t *Translator) splitIfNeeded(item types.Item, options check.Options, lowering func(lower.Options) *core.Definition) (d *core.Definition, plan *check.Plan) {
	refusal := source.Attempt(func() { d, plan = t.inEachOrder(item, options, lowering) })
	split := func(o lower.Options) *core.Definition {
		o.SplitFunctions = true
		return lowering(o)
	}
	if refusal != nil && source.Attempt(func() { d, plan = t.inEachOrder(item, options, split) }) != nil {
		refusal.Raise()
	}
	return d, plan
}

// inEachOrder lowers and checks an item. Where operands turn out not to commute,
// it is lowered again with each of their orders.
func (t *Translator) inEachOrder(item types.Item, options check.Options, lowering func(lower.Options) *core.Definition) (*core.Definition, *check.Plan) {
	conflicts := map[source.Span]bool{}
	options.IsRun = t.isRun(item)
	for {
		d := lowering(lower.Options{Known: t.known, Context: t.Context, World: t.World, Conflicts: conflicts, IsRun: options.IsRun})
		if err := core.Check(d); err != nil {
			panic(err)
		}
		if !t.isGuessing { // the interpreter must have the code that the goals come from
			t.Code.Add(item, d)
		}
		guess, plan, more := memory.Infer(t.heap, d, options)
		if plan != nil {
			t.checkGhosts(d, options.IsRun)
			if t.Audit != nil && !t.isGuessing {
				t.Audit.Checked(t.heap, d, guess, options)
			}
			return d, plan
		}
		if !slices.ContainsFunc(more, func(span source.Span) bool { return !conflicts[span] }) {
			source.Errorf(source.Effect, more[0], "The order of this with another operand matters, and OCaml leaves it open\n"+
				"Hint: Name one of them with a let.").Noting(more[1], "The other operand").Raise()
		}
		for _, span := range more {
			conflicts[span] = true
		}
	}
}
