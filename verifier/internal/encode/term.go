package encode

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A polarity says whether a formula is assumed, is to be proved, or both.
type polarity int8

const (
	assumed polarity = 1
	wanted  polarity = -1
	either  polarity = 0
)

// A scope binds sort variables, and the variables of the binders around a term.
type scope struct {
	params, sorts []*logic.Sort
	vars          []*logic.Var // those of the innermost binder
	values        []*fol.Term
	outer         *scope
	level         int // how many quantified variables are in scope
	done          map[memoKey]*fol.Term
	visits        int
}

type memoKey struct {
	term *logic.Term
	polarity
}

func (e *encoder) within(in *scope, vars []*logic.Var, values []*fol.Term) *scope {
	inner := e.scopeOf(in.params, in.sorts)
	inner.vars, inner.values, inner.outer, inner.level = vars, values, in, in.level
	return inner
}

func (e *encoder) scopeOf(params, sorts []*logic.Sort) *scope {
	in := e.scopes.New()
	in.params, in.sorts = params, sorts
	return in
}

func (in *scope) valueOf(bound *logic.Var) *fol.Term {
	for ; in != nil; in = in.outer {
		for i, v := range slices.Backward(in.vars) {
			if v == bound {
				return in.values[i]
			}
		}
	}
	return nil
}

// Bound variables are chosen by their level and sort, so that formulas which
// differ only in bound names are one term. A term is only ever moved under
// deeper binders than it was built in, so none of its variables is captured.
type variableKey struct {
	level int // negative for the parameters of a lambda's shape
	sort  *fol.Sort
}

func (e *encoder) variable(level int, sort *fol.Sort) *fol.Term {
	key := variableKey{level, sort}
	if e.variables[key] == nil {
		e.variables[key] = e.tb.NewVar("x", sort)
	}
	return e.variables[key]
}

func (e *encoder) bind(vars []*logic.Var, in *scope) (*scope, []*fol.Term) {
	values := e.tb.NewList(len(vars))
	for i, v := range vars {
		values[i] = e.variable(in.level+i, e.sort(v.Sort(), in))
	}
	inner := e.within(in, vars, values)
	inner.level += len(vars)
	return inner, values
}

func (e *encoder) terms(list []*logic.Term, in *scope, p polarity) []*fol.Term {
	encoded := e.tb.NewList(len(list))
	for i, t := range list {
		encoded[i] = e.term(t, in, p)
	}
	return encoded
}

// smallTerm is how many nodes a scope encodes before it starts to remember them.
const smallTerm = 256

func (e *encoder) term(t *logic.Term, in *scope, p polarity) *fol.Term {
	if t.Op == logic.OpVar {
		if value := in.valueOf(t.Var); value != nil {
			return value
		}
		if e.Constants[t.Var] == nil {
			e.Constants[t.Var] = e.tb.NewConst(t.Var.Name, e.sort(t.Sort, in))
		}
		return e.Constants[t.Var]
	}
	if in.visits++; in.visits < smallTerm {
		return e.compound(t, in, p)
	}
	if in.done == nil {
		in.done = map[memoKey]*fol.Term{}
	}
	if in.done[memoKey{t, p}] == nil {
		in.done[memoKey{t, p}] = e.compound(t, in, p)
	}
	return in.done[memoKey{t, p}]
}

func (e *encoder) compound(t *logic.Term, in *scope, p polarity) *fol.Term {
	source.Stop(e.ctx)
	tb := e.tb
	arg := func(i int) *fol.Term { return e.term(t.Args[i], in, either) }
	switch t.Op {
	case logic.OpTrue:
		return tb.True()
	case logic.OpFalse:
		return tb.False()
	case logic.OpNot:
		return tb.Not(e.term(t.Args[0], in, -p))
	case logic.OpAnd:
		return tb.And(e.terms(t.Args, in, p)...)
	case logic.OpOr:
		return tb.Or(e.terms(t.Args, in, p)...)
	case logic.OpImplies:
		return tb.Implies(e.term(t.Args[0], in, -p), e.term(t.Args[1], in, p))
	case logic.OpEq:
		return e.equality(t, in, p)
	case logic.OpIte:
		return tb.Ite(arg(0), e.term(t.Args[1], in, p), e.term(t.Args[2], in, p))
	case logic.OpForall, logic.OpExists:
		return e.quantifier(t, in, p)
	case logic.OpLambda:
		inner, vars := e.bind(t.Vars, in)
		return e.lift(vars[0], e.term(t.Args[0], inner, either))
	case logic.OpLet:
		return e.term(t.Args[1], e.within(in, t.Vars, []*fol.Term{arg(0)}), p)
	case logic.OpMatch:
		return e.match(arg(0), t.Args[1:], in, p)
	case logic.OpApply:
		if body := e.writtenOut(t); body != nil {
			return e.term(body, in, p)
		}
		applied := e.apply(e.instanceIn(t.Symbol, t.TypeArgs, in), e.terms(t.Args, in, either), in.level, p)
		e.evaluatePower(t, applied)
		return applied
	case logic.OpIs:
		subject := arg(0)
		return tb.Is(subject.Sort.Constructors[t.Symbol.Index], subject)
	case logic.OpSelect:
		return tb.Select(arg(0), arg(1))
	case logic.OpStore:
		return tb.Store(arg(0), arg(1), arg(2))
	case logic.OpNumber:
		return tb.BigNumber(t.Int)
	case logic.OpAdd:
		return tb.Add(arg(0), arg(1))
	case logic.OpSub:
		return tb.Sub(arg(0), arg(1))
	case logic.OpNeg:
		return tb.Neg(arg(0))
	case logic.OpMul:
		return tb.Mul(arg(0), arg(1))
	case logic.OpDiv:
		return tb.Div(arg(0), arg(1))
	case logic.OpMod:
		return tb.Mod(arg(0), arg(1))
	case logic.OpLe:
		return tb.Le(arg(0), arg(1))
	default:
		return tb.Lt(arg(0), arg(1))
	}
}

// equality states an equality that may have to be proved through its sort's
// extensionality predicate, if the task can see what that means.
func (e *encoder) equality(t *logic.Term, in *scope, p polarity) *fol.Term {
	a, b := e.term(t.Args[0], in, either), e.term(t.Args[1], in, either)
	if s := e.ground(t.Args[0].Sort, in); p != assumed && !e.literal && s.Decl != nil && s.Decl.Same != nil {
		return e.tb.Apply(e.function(e.instance(s.Decl.Same, s.Args)), a, b)
	}
	return e.tb.Eq(a, b)
}

func (e *encoder) match(subject *fol.Term, arms []*logic.Term, in *scope, p polarity) *fol.Term {
	arm := arms[0]
	if arm.Symbol == nil {
		return e.term(arm.Args[0], in, p)
	}
	k := subject.Sort.Constructors[arm.Symbol.Index]
	if subject.Op == fol.OpConstruct && subject.Func != k {
		return e.match(subject, arms[1:], in, p)
	}
	fields := e.tb.NewList(len(k.Fields))
	for i, selector := range k.Fields {
		fields[i] = e.field(selector, subject)
	}
	body := e.term(arm.Args[0], e.within(in, arm.Vars, fields), p)
	if len(arms) == 1 || subject.Op == fol.OpConstruct {
		return body
	}
	return e.tb.Ite(e.tb.Is(k, subject), body, e.match(subject, arms[1:], in, p))
}

func (e *encoder) field(selector *fol.Func, t *fol.Term) *fol.Term {
	if t.Op == fol.OpConstruct && t.Func == selector.Constructor {
		return t.Args[selector.Index]
	}
	return e.tb.Apply(selector, t)
}

// writtenOut returns the body for an application whose triggers are better
// taken from it, or nil. That is so if it gives a known function to a definition
// that is not recursive, or a constructor to a case that only calls another function.
func (e *encoder) writtenOut(t *logic.Term) *logic.Term {
	d := t.Symbol.Definition
	if !e.task.Unfolds(t.Symbol) || d.Private || d.Guard != logic.True || t.Symbol == e.defining {
		return nil
	}
	if !d.Recursive && slices.ContainsFunc(t.Args, func(arg *logic.Term) bool { return arg.Op == logic.OpLambda }) {
		_, body := logic.Unfold(t)
		return body
	}
	if d.Recursive && d.Scope == nil && d.Body.Op == logic.OpMatch && !t.Symbol.Library && slices.ContainsFunc(t.Args, (*logic.Term).IsConstruction) {
		if _, body := logic.Unfold(t); body.Op == logic.OpApply && body.Symbol != t.Symbol && body.Symbol.Definition != nil && body.Symbol.Definition.Recursive {
			return body
		}
	}
	return nil
}

func (e *encoder) apply(i *instance, args []*fol.Term, level int, p polarity) *fol.Term {
	if e.inlines(i.symbol) {
		in := e.within(e.scopeAt(i), i.symbol.Definition.Params, args)
		in.level = level
		return e.term(i.symbol.Definition.Body, in, p)
	}
	if i.symbol.Kind == logic.Selector {
		return e.field(e.function(i), args[0])
	}
	return e.tb.Apply(e.function(i), args...)
}

func (e *encoder) quantifier(t *logic.Term, in *scope, p polarity) *fol.Term {
	vars, body := t.Vars, t.Args[0]
	for t.Triggers == nil { // one binder gives triggers more to choose from
		inner, premises := body, []*logic.Term(nil)
		for t.Op == logic.OpForall && inner.Op == logic.OpImplies {
			premises, inner = append(premises, inner.Args[0]), inner.Args[1]
		}
		if inner.Op != t.Op || inner.Triggers != nil {
			break
		}
		vars, body = slices.Concat(vars, inner.Vars), logic.Implies(logic.And(premises...), inner.Args[0])
	}
	inner, bound := e.bind(vars, in)
	var triggers [][]*fol.Term
	for _, trigger := range t.Triggers {
		triggers = append(triggers, e.terms(trigger, inner, either))
	}
	encoded := e.term(body, inner, p)
	binder := e.binderFor(bound, encoded, triggers)
	if t.Op == logic.OpExists {
		e.offerBuilders(vars, in)
		return e.tb.Exists(binder, encoded)
	}
	return e.tb.Forall(binder, encoded)
}
