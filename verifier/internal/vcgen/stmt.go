package vcgen

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *Executor) block(b *core.Block) outcome {
	x.stmts(b.Stmts)
	o := outcome{state: x.state}
	if x.dead {
		return o
	}
	o.results = x.operands(b.Results)
	for _, v := range b.Results {
		o.thrown = append(o.thrown, x.thrown[v])
	}
	return o
}

func (x *Executor) stmts(list []*core.Stmt) {
	for _, s := range list {
		if x.dead {
			return
		}
		x.Spend(s.Span)
		if !x.plan.Reaches(s) {
			panic("a statement is run that the ownership rules took to be dead")
		}
		if observe := x.generator.Observe; observe != nil {
			observe(s, x.task(x.context, logic.False), snapshot{x, x.state})
		}
		if s.Ghost && !x.ghostly {
			x.ghostStmt(s)
		} else {
			x.stmt(s)
		}
		for _, v := range x.plan.Drops(s) {
			delete(x.store, v)
		}
	}
}

// ghostStmt runs ghost code inside real code, which must neither raise nor diverge.
func (x *Executor) ghostStmt(s *core.Stmt) {
	exits, diverges := len(x.exits), x.diverges
	x.ghostly = true
	x.stmt(s)
	x.ghostly = false
	x.forbidExits(exits)
	if x.diverges > diverges {
		source.Refuse(source.Ghost, s.Span, "Ghost code must terminate")
	}
}

func (x *Executor) stmt(s *core.Stmt) {
	switch op := s.Op.(type) {
	case *core.Name:
		x.origins[s.Vars[0]], x.thrown[s.Vars[0]] = origin{whole: op.Of, stable: true}, x.thrown[op.Of]
		x.bindNamed(s.Vars[0], x.operand(op.Of))
	case *core.Write:
		x.write(s, op)
	case *core.Define:
		x.verifyAll(x.define(&op.Definition), op.Rec)
	case *core.Expect:
		x.expect(s, op)
	case *core.Assert:
		cond := x.value(op.Cond)
		x.ask(Assertion, cond, op.CondSpan, s.Span)
		x.assume("Assert", cond, s.Span)
	case *core.Ensure:
		x.requireAll(Precondition, op.Contract.Requires, nil, x.view(nil), s.Span)
		env := (*theory.Env)(nil).Passing([]*core.Var{op.Contract.Result}, []*core.Var{op.Of})
		x.requireAll(Postcondition, op.Contract.Ensures, env, x.view(nil), s.Span)
	case *core.Claim:
		x.claimed(s, op)
	case *core.Raise:
		if x.thrown[op.Exception] == nil {
			source.NotSupported(s.Span, "raising an exception whose constructor is not known here")
		}
		x.raise(*x.thrown[op.Exception], s.Span)
		x.assume("Unreachable", logic.False, source.Span{})
	case *core.Absurd:
		x.require(Assertion, logic.False, s.Span, s.Span)
	case *core.While:
		x.while(s, op)
	case *core.For:
		if op.Walk != nil {
			x.walk(s, op)
		} else {
			x.forLoop(s, op)
		}
	case *core.Unordered:
		x.unordered(op)
	case *core.If:
		cond, start := x.value(op.Cond), x.state
		then := x.branch(start, x.given("If", cond, op.CondSpan), op.Then)
		x.join(s.Vars, then, x.branch(start, x.given("If", logic.Not(cond), op.CondSpan), op.Else))
	case *core.Choose:
		start, outcomes := x.state, []outcome(nil)
		for _, order := range op.Orders {
			outcomes = append(outcomes, x.branch(start, func() {}, order))
		}
		x.join(s.Vars, outcomes...)
	case *core.Match:
		x.match(s, op)
	case *core.Try:
		x.try(s, op)
	case *core.NewException:
	case *core.Call:
		x.call(s, op)
	default:
		x.bind(s.Vars[0], x.inRange(s.Vars[0], x.compute(s)))
	}
}

// compute returns the value of a statement that yields one and changes nothing.
func (x *Executor) compute(s *core.Stmt) *logic.Term {
	v := s.Vars[0]
	switch op := s.Op.(type) {
	case *core.Literal:
		return x.Constant(op.Const)
	case *core.Global:
		x.forbidNarrowCallbacks(op.Value, op.TypeArgs, s.Span)
		if op.Stateful {
			return x.stateful(op.Value, s.Span)
		}
		t := x.GlobalTerm(op.Value, op.TypeArgs, v.Type, nil, s.Span)
		if op.Value.Kind == types.Logic || x.conjures(op.Value, op.TypeArgs) {
			return x.fromLogic(t, v.Type, s.Span)
		}
		x.assumeValid(t, v.Type, theory.AllInvariants)
		if !v.Ghost {
			x.assumeOfClock(x.Allocated(t, v.Type, x.entry.store[theory.Clock]))
		}
		return t
	case *core.Make:
		return x.make(v, op, s.Span)
	case *core.Read:
		return x.read(v, op.Part, s.Span)
	case *core.Primitive:
		return x.primitive(op, v.Type, s.Span)
	case *core.Apply:
		return x.apply(op, s.Span)
	case *core.Closure:
		return x.closure(s, op)
	case *core.Term:
		return x.fromLogic(x.Term(op.Expr, nil, x.view(nil)), v.Type, s.Span)
	}
	panic("no goals are known for this operation")
}

// fromLogic asks that a term which no code computes be a valid value.
func (x *Executor) fromLogic(t *logic.Term, typ *types.Type, at source.Span) *logic.Term {
	x.require(TypeInvariant, x.Valid(t, typ, theory.AllInvariants), at, at)
	x.tickPast(t, typ)
	return t
}

func (x *Executor) make(v *core.Var, op *core.Make, at source.Span) *logic.Term {
	if types.IsShared(v.Type) {
		return x.makeShared(v, op, at)
	}
	args := x.operands(op.Args)
	switch {
	case v.Type.Is(types.Exn):
		x.thrown[v] = &exception{op.Constructor, args}
		return x.unknown("exn", v.Type, at)
	case v.Type.Is(types.Array):
		array := x.unknown("array", v.Type, at)
		facts := []*logic.Term{logic.Eq(x.Indexed("length", array), logic.Number(int64(len(args))))}
		for i, elem := range args {
			facts = append(facts, logic.Eq(x.Indexed("get", array, logic.Number(int64(i))), elem))
		}
		x.assume("Let", logic.And(facts...), source.Span{})
		return array
	}
	sort := x.SortOf(v.Type, at)
	t := logic.Apply(constructorOf(sort, op.Constructor), sort.Args, args...)
	x.checkInvariants(t, v.Type.Head(), theory.AllInvariants, at)
	valid := x.Selected(v.Type.Head(), theory.Breakable)
	for i, arg := range args {
		valid = valid && x.plainlyValid(x.state, arg, op.Args[i].Type)
	}
	if valid {
		x.markValid(t)
	}
	return t
}

// constructorOf returns the symbol of k, or that of a record or tuple if k is nil.
func constructorOf(sort *logic.Sort, k *types.Constructor) *logic.Symbol {
	if k == nil {
		return theory.Only(sort)
	}
	return sort.Decl.Constructors[k.Index]
}

func (x *Executor) read(v *core.Var, p core.Part, at source.Span) *logic.Term {
	whole := x.value(p.Of)
	if f := core.SharedField(p); f != nil {
		return x.readShared(f, whole, v.Type)
	}
	if p.Index != nil {
		x.origins[v] = origin{whole: p.Of}
		return x.Indexed("get", whole, x.index(whole, p.Index, at))
	}
	selector := theory.Only(whole.Sort).Selectors[p.Field]
	x.origins[v] = origin{p.Of, selector, !core.IsSlot(p)}
	return logic.Field(selector, whole)
}

// index asks that a variable be an index of an array or a string, and returns its value.
func (x *Executor) index(container *logic.Term, index *core.Var, at source.Span) *logic.Term {
	i := x.operand(index)
	x.length(container)
	x.require(Bounds, x.InBounds(x.ofSameLength(container), i), at, at)
	return i
}

func (x *Executor) apply(op *core.Apply, at source.Span) *logic.Term {
	t, typ := x.value(op.Func), op.Func.Type
	for _, arg := range op.Args {
		x.checkValid(arg, at)
		t, typ = logic.Select(t, x.operand(arg)), typ.Head().Args[1]
		x.assumeValid(t, typ, theory.AllInvariants)
	}
	x.tickPast(t, typ)
	return t
}

// unordered runs operands that commute. None may count on another having returned.
func (x *Executor) unordered(op *core.Unordered) {
	var deferred []*logic.Context
	ends := false
	for i, operand := range op.Operands {
		before, valid, exits, diverges := x.context, x.checked, len(x.exits), x.diverges
		x.stmts(operand.Stmts)
		if i < len(op.Operands)-1 && (len(x.exits) > exits || x.diverges > diverges) {
			deferred, ends = append(deferred, x.context.Since(before)...), ends || x.dead
			x.context, x.checked, x.dead = before, valid, false
		}
	}
	x.context, x.dead = x.context.Extended(deferred), x.dead || ends
}
