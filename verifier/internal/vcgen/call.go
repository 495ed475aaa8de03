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

// A call is one application of a function to all its parameters.
type call struct {
	*Executor
	*core.Call
	stmt     *core.Stmt
	at       source.Span
	contract *types.Contract
	summary  *check.Summary
	env      *theory.Env   // of the contract
	typ      *types.Type   // of the callee, here
	given    []*logic.Term // the arguments on entry
	own      *footprint
	written  []int // which formals it changes
}

func (x *Executor) call(s *core.Stmt, op *core.Call) {
	c := &call{Executor: x, Call: op, stmt: s, at: s.Span, contract: core.ContractOf(op.Callee)}
	c.typ = types.Substitute(op.Callee.Type, op.Callee.TypeParams, op.TypeArgs)
	args := x.operands(op.Args)
	if op.Callee.Kind == types.Logic {
		x.bind(s.Vars[0], x.fromLogic(x.GlobalTerm(op.Callee, op.TypeArgs, c.typ, args, s.Span), s.Vars[0].Type, s.Span))
		return
	}
	if f := x.functions[op.Callee]; f != nil {
		c.summary = f.summary
	} else {
		c.summary = x.generator.Heap.Summary(op.Callee)
	}
	c.env = theory.Instantiation(op.Callee, op.TypeArgs).Passing(c.contract.Params, op.Args)
	c.given = args
	for i, arg := range op.Args {
		x.inLimits(arg, args[i])
	}
	c.askEntry()
	before, checks := x.fork(), logic.And(x.Terms(c.contract.Checks, c.env, x.view(nil))...)
	result := c.result(args)
	c.write()
	c.mayFailChecks(checks, before)
	c.mayRaise(before)
	c.assumeResult(result, before)
}

func (c *call) actuals() []*core.Var { return slices.Concat(c.Args, c.summary.Captures) }

func (c *call) isLibrary() bool { return c.Callee.Origin == types.Library }

// askEntry asks for all that the callee's proof assumes.
func (c *call) askEntry() {
	c.forbidUnboundedCall(c.Callee, c.at)
	for _, equal := range c.plan.Distinct(c.stmt) {
		distinct := logic.Not(logic.Eq(c.indexTerm(equal[0]), c.indexTerm(equal[1])))
		c.ask(Precondition, distinct, c.at, c.at).Advice = c.Callee.Name + " writes to its arguments, so they must be different elements."
	}
	for _, v := range c.actuals() {
		c.checkValid(v, c.at)
	}
	c.checkFunctionArguments()
	c.requireAll(Precondition, c.contract.Requires, c.env, c.view(nil), c.at)
	if c.Callee.LibraryName() == "Loops.threads" && !c.dead {
		c.Goals[len(c.Goals)-1].Advice = "A fold gives its function what that last returned, or else the first accumulator, and returns the same in the end."
	}
	c.checkTermination()
	c.checkFootprint()
	if !c.isLibrary() && !c.Callee.InLogic && c.Callee.Name != core.Anonymous {
		c.passed = &Passed{Span: c.at, Callee: c.Callee.Name, Earlier: c.passed}
	}
}

func (c *call) result(args []*logic.Term) *logic.Term {
	v, name := c.Callee, ""
	if f := c.Functions[v]; f != nil && (v.InLogic || f.Denotes != nil) && !c.Refused[v] {
		return c.GlobalTerm(v, c.TypeArgs, c.typ, args, c.at)
	}
	if t := c.plainResult(); t != nil {
		return t
	}
	if k := v.Contract; k != nil && k.Result.Name != "result" && k.Result.Name != "r" {
		name = k.Result.Name
	}
	return c.unknown(name, c.stmt.Vars[0].Type, c.at)
}

// plainResult returns e if all that the callee does is ensure result = e. That
// keeps tasks short, and lets one see List.length l where the code has it.
func (c *call) plainResult() *logic.Term {
	k := c.contract
	if !c.isLibrary() || len(k.Ensures) != 1 || c.summary.Writes != nil {
		return nil
	}
	equation, ok := k.Ensures[0].(*types.Apply)
	if !ok || types.Primitive(equation.Func) != "%eq" {
		return nil
	}
	if left, ok := equation.Args[0].(*types.Use); !ok || left.Value != k.Result || mentions(equation.Args[1:], k.Result) {
		return nil
	}
	return c.Term(equation.Args[1], c.env, c.view(nil))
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

// write applies the callee's writes. It leaves its own arguments valid.
func (c *call) write() {
	actuals := c.actuals()
	changed := c.update(c.plan.Updates(c.stmt))
	c.noteRecords(c.stmt.Vars[0].Type)
	c.afterWrites(changed, c.own.entry, c.own)
	c.noteSharers(c.stmt, actuals...)
	for i, formal := range c.summary.Formals() {
		if v := actuals[i]; c.summary.WritesTo(formal) && slices.Contains(changed, v) {
			c.written = append(c.written, i)
			c.assumeReturned(c.value(v), formal.Type, v.Type)
		}
	}
}

func (c *call) mayFailChecks(checks *logic.Term, before *state) {
	if c.contract.Checks == nil {
		return
	}
	after := c.state
	c.state = before.fork() // a failed check leaves the arguments' values as they were
	c.update(c.plan.Detached(c.stmt))
	c.assume("Raises", logic.Not(checks), c.at)
	c.raise(c.anyException(c.World.Exception("Invalid_argument")), c.at)
	c.state = after
	c.assume("Checks", checks, c.at)
}

func (c *call) anyException(k *types.Constructor) exception {
	thrown := exception{constructor: k}
	for _, t := range k.Args {
		arg := c.unknown("", t, c.at)
		c.assumeValid(arg, t, theory.AllInvariants)
		thrown.args = append(thrown.args, arg)
	}
	return thrown
}

func (c *call) mayRaise(before *state) {
	after := c.state
	for _, constructor := range c.summary.Raises {
		clauses := raisesOf(c.contract, constructor)
		if c.Callee.Contract != nil && clauses == nil {
			continue
		}
		c.state = after.fork()
		thrown, allowed := c.anyException(constructor), []*logic.Term{logic.Truth(clauses == nil)}
		for _, r := range c.raisesCases(c.contract, thrown, c.env) {
			allowed = append(allowed, r.matches)
			c.assume("Raises", logic.Implies(r.applies, c.Term(r.Post, r.env, c.view(before))), c.at)
		}
		c.assume("Raises", logic.Or(allowed...), c.at)
		c.checkConjured(nil)
		c.raise(thrown, c.at)
	}
	c.state = after
}

func (c *call) assumeResult(result *logic.Term, before *state) {
	v := c.stmt.Vars[0]
	c.tickPast(result, v.Type)
	c.assumeReturned(result, c.summary.Results[0].Type, v.Type)
	env := c.env.With(c.contract.Result, result)
	for _, clause := range c.contract.Ensures {
		if formula := c.Term(clause, env, c.view(before)); formula.Op != logic.OpEq || !logic.Equal(formula.Args[0], formula.Args[1]) {
			c.assume("Ensures", formula, c.at)
		}
	}
	c.checkConjured(result)
	c.checkMade(result)
	c.bind(v, c.inLimits(v, result))
}
