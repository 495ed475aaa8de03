package logic

import (
	"math/big"
	"slices"
)

// The builders here simplify what is trivial, and nothing else.

// Truth returns True or False.
func Truth(b bool) *Term {
	if b {
		return True
	}
	return False
}

func formula(op Op, args ...*Term) *Term { return &Term{Op: op, Sort: Bool, Args: args} }

// Not returns the negation of p.
func Not(p *Term) *Term {
	switch p.Op {
	case OpTrue, OpFalse:
		return Truth(p == False)
	case OpNot:
		return p.Args[0]
	}
	return formula(OpNot, p)
}

// And returns a conjunction.
func And(ps ...*Term) *Term { return junction(OpAnd, True, ps) }

// Or returns a disjunction.
func Or(ps ...*Term) *Term { return junction(OpOr, False, ps) }

func junction(op Op, neutral *Term, ps []*Term) *Term {
	var args []*Term
	for _, p := range ps {
		switch {
		case p == neutral:
		case p == Not(neutral):
			return p
		case p.Op == op:
			args = append(args, p.Args...)
		default:
			args = append(args, p)
		}
	}
	switch len(args) {
	case 0:
		return neutral
	case 1:
		return args[0]
	}
	return formula(op, args...)
}

// Implies returns p -> q.
func Implies(p, q *Term) *Term {
	switch {
	case p == True || q == True:
		return q
	case p == False || q == False:
		return Not(p)
	}
	return formula(OpImplies, p, q)
}

// Eq returns a = b.
func Eq(a, b *Term) *Term {
	switch {
	case a == b:
		return True
	case a.Op == OpNumber && b.Op == OpNumber:
		return Truth(a.Int.Cmp(b.Int) == 0)
	case a == True:
		return b
	case b == True:
		return a
	case a == False:
		return Not(b)
	case b == False:
		return Not(a)
	}
	return formula(OpEq, a, b)
}

// Ite returns if c then a else b.
func Ite(c, a, b *Term) *Term {
	switch {
	case c == True || a == b:
		return a
	case c == False:
		return b
	case a == True:
		return Or(c, b)
	case b == False:
		return And(c, a)
	case a == False:
		return And(Not(c), b)
	case b == True:
		return Implies(c, a)
	}
	return &Term{Op: OpIte, Sort: a.Sort, Args: []*Term{c, a, b}}
}

// Forall returns a universal formula.
func Forall(vars []*Var, body *Term, triggers ...[]*Term) *Term {
	return quantify(OpForall, vars, body, triggers)
}

// Exists returns an existential formula.
func Exists(vars []*Var, body *Term, triggers ...[]*Term) *Term {
	return quantify(OpExists, vars, body, triggers)
}

func quantify(op Op, vars []*Var, body *Term, triggers [][]*Term) *Term {
	if len(vars) == 0 || body == True || body == False {
		return body
	}
	return &Term{Op: op, Sort: Bool, Args: []*Term{body}, Vars: vars, Triggers: triggers}
}

// Lambda returns fun v -> body.
func Lambda(v *Var, body *Term) *Term {
	return &Term{Op: OpLambda, Sort: Map(v.Sort(), body.Sort), Args: []*Term{body}, Vars: []*Var{v}}
}

// Let returns let v = value in body.
func Let(v *Var, value, body *Term) *Term {
	if body == True || body == False {
		return body
	}
	return &Term{Op: OpLet, Sort: body.Sort, Args: []*Term{value, body}, Vars: []*Var{v}}
}

// Case returns an arm of a match. With a nil constructor it takes what is left.
func Case(constructor *Symbol, vars []*Var, body *Term) *Term {
	return &Term{Op: OpCase, Sort: body.Sort, Args: []*Term{body}, Symbol: constructor, Vars: vars}
}

// Match returns an exhaustive match.
func Match(subject *Term, cases ...*Term) *Term {
	if subject.IsConstruction() {
		arm := cases[slices.IndexFunc(cases, func(arm *Term) bool { return arm.Symbol == nil || arm.Symbol == subject.Symbol })]
		return Substitute(arm.Args[0], arm.Vars, subject.Args)
	}
	return &Term{Op: OpMatch, Sort: cases[0].Sort, Args: append([]*Term{subject}, cases...)}
}

// Apply applies a symbol to all its arguments.
func Apply(f *Symbol, typeArgs []*Sort, args ...*Term) *Term {
	if f.Kind == Selector && args[0].Op == OpApply && args[0].Symbol == f.Constructor {
		return args[0].Args[f.Index]
	}
	return &Term{Op: OpApply, Sort: f.Result.Instantiate(f.TypeParams, typeArgs), Args: args, Symbol: f, TypeArgs: typeArgs}
}

// Field applies a selector.
func Field(selector *Symbol, t *Term) *Term { return Apply(selector, t.Sort.Args, t) }

// Fields applies each selector of a constructor.
func Fields(constructor *Symbol, t *Term) []*Term {
	fields := make([]*Term, len(constructor.Selectors))
	for i, selector := range constructor.Selectors {
		fields[i] = Field(selector, t)
	}
	return fields
}

// Is returns the formula "constructor built t".
func Is(constructor *Symbol, t *Term) *Term {
	switch {
	case t.IsConstruction():
		return Truth(t.Symbol == constructor)
	case len(t.Sort.Decl.Constructors) == 1:
		return True
	}
	return &Term{Op: OpIs, Sort: Bool, Args: []*Term{t}, Symbol: constructor}
}

// Select applies a map.
func Select(m, key *Term) *Term {
	if m.Op == OpLambda && len(key.Args) == 0 {
		return Substitute(m.Args[0], m.Vars, []*Term{key})
	}
	if m.Op == OpLambda {
		return Let(m.Vars[0], key, m.Args[0])
	}
	if m.Op == OpLet && m.Args[1].Op != OpVar {
		if Occurs(key, m.Vars[0]) { // the key is about to go under that binder
			return Select(Renamed(m), key)
		}
		return Let(m.Vars[0], m.Args[0], Select(m.Args[1], key))
	}
	return &Term{Op: OpSelect, Sort: m.Sort.Args[1], Args: []*Term{m, key}}
}

// Store returns the map that is like m, except that it gives value at key.
func Store(m, key, value *Term) *Term {
	return &Term{Op: OpStore, Sort: m.Sort, Args: []*Term{m, key, value}}
}

// Number returns an integer literal.
func Number(n int64) *Term { return BigNumber(big.NewInt(n)) }

// BigNumber returns an integer literal. It keeps n.
func BigNumber(n *big.Int) *Term { return &Term{Op: OpNumber, Sort: Int, Int: n} }

// Arithmetic applies one of the operators from OpAdd to OpLt.
func Arithmetic(op Op, args ...*Term) *Term {
	if op == OpNeg && args[0].Op == OpNumber {
		return BigNumber(new(big.Int).Neg(args[0].Int))
	}
	if op == OpLe || op == OpLt {
		return formula(op, args...)
	}
	return &Term{Op: op, Sort: Int, Args: args}
}

// Le returns a <= b.
func Le(a, b *Term) *Term { return Arithmetic(OpLe, a, b) }

// Lt returns a < b.
func Lt(a, b *Term) *Term { return Arithmetic(OpLt, a, b) }

// Plus returns a + n.
func Plus(a *Term, n int64) *Term {
	if n < 0 {
		return Arithmetic(OpSub, a, Number(-n))
	}
	return Arithmetic(OpAdd, a, Number(n))
}

// With returns t with other arguments.
func (t *Term) With(args []*Term) *Term {
	switch t.Op {
	case OpNot:
		return Not(args[0])
	case OpAnd:
		return And(args...)
	case OpOr:
		return Or(args...)
	case OpImplies:
		return Implies(args[0], args[1])
	case OpEq:
		return Eq(args[0], args[1])
	case OpIte:
		return Ite(args[0], args[1], args[2])
	case OpForall, OpExists:
		return quantify(t.Op, t.Vars, args[0], t.Triggers)
	case OpMatch:
		return Match(args[0], args[1:]...)
	case OpApply:
		return Apply(t.Symbol, t.TypeArgs, args...)
	case OpIs:
		return Is(t.Symbol, args[0])
	case OpSelect:
		return Select(args[0], args[1])
	}
	changed := *t
	changed.Args = args
	return &changed
}
