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

// A function is one of the current item, which calls know by its contract and its summary.
type function struct {
	*core.Function
	summary *check.Summary
	group   *group // nil unless it is recursive
	recast  Kind
	made    []*logic.Term // the shared records that it constructs
	bounded bool          // its proof counts on its integers being in range
}

// Verify makes the goals of module-level functions.
func (x *Executor) Verify(d *core.Definition, plan *check.Plan) {
	x.plan = plan
	x.verifyGlobal(x.define(d), d.Rec)
}

// Refine makes the goals of a function that stands for an implementation under a signature.
func (x *Executor) Refine(d *core.Definition, plan *check.Plan) {
	x.plan = plan
	members := x.define(d)
	members[0].recast = Refinement
	x.verifyGlobal(members, false)
}

func (x *Executor) define(d *core.Definition) (members []*function) {
	for _, f := range d.Functions {
		x.functions[f.Value] = &function{Function: f, summary: x.plan.Summary(f)}
		members = append(members, x.functions[f.Value])
	}
	return members
}

// verifyAll verifies functions that are defined together.
func (x *Executor) verifyAll(members []*function, recursive bool) {
	g, first := &group{members: members}, len(x.Goals)
	for _, f := range members {
		f.bounded = x.bounded() && !f.Value.Ghost
		if recursive {
			f.group = g
		}
	}
	for _, f := range members {
		x.verify(f)
	}
	x.inferVariants(g, x.Goals[first:])
}

// verify runs a function's body on any arguments that its contract allows.
func (x *Executor) verify(f *function) {
	k, outerState, outer := core.ContractOf(f.Value), x.state, x.activation
	if f.Value.Kind == types.Global {
		x.Definition, x.subject, x.passed, x.isLemma = f.Value.Qualified, f.Value, nil, f.Value.Lemma
	}
	x.state = &state{context: x.context, store: map[*core.Var]*logic.Term{}, checked: x.checked}
	x.activation = &activation{mayDiverge: k.Diverges, ghostly: f.Value.Ghost || outer.ghostly, recast: f.recast}
	x.startClock()
	forbidLostPatterns(f)
	forbidTwins(f)
	x.enterCaptures(f, outerState)
	x.enterParameters(f)
	env := (*theory.Env)(nil).Passing(k.Params, f.Params)
	x.assumeAllocated(f.inputs())
	x.assumeAll("Requires", k.Requires, env, nil)
	x.entry, x.footprint = x.fork(), x.footprintOf(k, env)
	if k.Requires != nil && f.recast == "" {
		task := x.task(x.context, x.noneUnmade(x.records, x.clock()))
		x.probe(spanOf(k.Requires), "The precondition of "+f.Value.Name+" is contradictory, so its proof says nothing", task)
		defer x.tryMadeRecords(x.Probes[len(x.Probes)-1], f, x.clock())
	}
	if f.group != nil {
		f.group.enter(x, f, env)
	}
	checks, mark := logic.And(x.Terms(k.Checks, env, x.view(nil))...), x.bound
	if returned := x.block(f.Body); !x.dead {
		x.leave(f, returned.results[0], env)
	}
	x.leaveRaising(f, checks, env, mark)
	if f.group != nil {
		f.group.current = nil
	}
	x.state, x.activation = outerState, outer
}

// inputs returns the parameters of f and all that it captures, whether or not the ownership rules follow that.
func (f *function) inputs() []*core.Var {
	others := slices.DeleteFunc(slices.Clone(f.Captures), func(v *core.Var) bool { return slices.Contains(f.summary.Captures, v) })
	return slices.Concat(f.Params, f.summary.Captures, others)
}

// forbidLostPatterns refuses a postcondition about the mutable data that a
// parameter's pattern names, if the field that held it may hold other data by then.
func forbidLostPatterns(f *function) {
	k := core.ContractOf(f.Value)
	clauses := slices.Clone(k.Ensures)
	for _, r := range k.Raises {
		clauses = append(clauses, r.Post)
	}
	for _, clause := range clauses {
		types.Walk(clause, func(e types.Expr) {
			get, ok := e.(*types.GetField)
			if !ok || !get.OnEntry || !core.HoldsMutable(get.Type) {
				return
			}
			for _, w := range f.summary.Writes {
				if w.Holder.Shape().Type.Decl == get.Field.Decl && w.Step.Field == get.Field.Index {
					source.Refuse(source.Unsupported, get.Span, "The contract cannot speak of this: %s may put other data in the field %s\n"+
						"Hint: Name the whole parameter, and write the field or its old value.", f.Value.Name, get.Field.Name)
				}
			}
		})
	}
}

// enterCaptures gives outside data what it held when it was made or when f was
// defined, and then forgets all that may have been written since.
func (x *Executor) enterCaptures(f *function, outer *state) {
	captures := slices.DeleteFunc(f.inputs()[len(f.Params):], func(v *core.Var) bool { return v.Arity > 0 || !x.Mutable(v.Type) })
	for _, v := range captures {
		if core.IsState(v) {
			x.enterGlobal(v, x.firstValue(v, f.Span))
		} else {
			x.store[v] = outer.store[v]
		}
	}
	x.update(x.plan.Entry(f.Function))
	for _, v := range captures {
		x.assumeValid(x.store[v], v.Type, theory.AllInvariants)
		x.inLimits(v, x.store[v])
	}
}

func (x *Executor) enterGlobal(v *core.Var, t *logic.Term) {
	if x.serial[v] == 0 {
		x.bind(v, t)
	}
	x.store[v] = t
}

func (x *Executor) firstValue(global *core.Var, at source.Span) *logic.Term {
	if global.Maps != nil {
		return x.constant(theory.HeapName, x.SortOf(global.Type, at))
	}
	if x.generator.initial[global] == nil {
		source.Refuse(source.Unsupported, at, "This depends on %s, which is refused", global.Name)
	}
	return x.generator.initial[global]
}

func (x *Executor) enterParameters(f *function) {
	terms := make([]*logic.Term, len(f.Params))
	for i, v := range f.Params {
		terms[i] = x.unknown(v.Name, v.Type, f.Span)
		if v.Name != "arg" && v.Name != "param" && terms[i].Op == logic.OpVar {
			delete(x.unclaimed, terms[i].Var)
		}
		x.bind(v, terms[i])
		x.probeInvariant(v.Type.Head())
		x.assumeValid(terms[i], v.Type, theory.AllInvariants)
		x.inLimits(v, terms[i])
	}
	if f.Value == x.subject {
		x.inputs = terms
	}
}

// leave checks the normal way out.
func (x *Executor) leave(f *function, t *logic.Term, env *theory.Env) {
	k, v, result := core.ContractOf(f.Value), f.Value, f.Results[0]
	if v.Meaning != nil {
		x.require(Refinement, logic.Eq(t, x.Application(v.Meaning, x.operands(f.Params), nil, theory.View{})), f.Span, f.Span)
	}
	if k.Ensures != nil && !t.IsConstruction() && !x.Mutable(result.Type) {
		t = x.named(result.Name, t)
	}
	x.bind(result, t)
	x.leaveData(f, result)
	if v.InLogic && v.Kind == types.Global && f.recast == "" && mentions(k.Ensures, v) {
		x.assume("Let", logic.Eq(t, x.GlobalTerm(v, v.TypeParams, v.Type, x.inputs, f.Span)), source.Span{})
	}
	x.askAll(Postcondition, k.Checks, env, x.viewFrom(x.entry, x.entry), f.Span)
	x.askAll(Postcondition, k.Ensures, env.With(k.Result, t), x.view(x.entry), f.Span)
}

// leaveData checks what the caller will see again.
func (x *Executor) leaveData(f *function, result ...*core.Var) {
	for _, v := range slices.Concat(f.Params, result, f.summary.Captures) {
		x.checkValid(v, f.Span)
	}
}
