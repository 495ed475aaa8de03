package tactic

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

func isNamed(f *logic.Symbol, name string) bool {
	return f != nil && (f.Name == name || f.Operator == name || strings.HasSuffix(f.Name, "."+name))
}

// unfold f [in H]: replace each application of f by its definition, once.
func (u *use) unfold() []logic.Task {
	name := u.word("the name of a function")
	target, subject, found := u.target(), u.Goal, false
	if target != nil {
		subject = target.Formula
	}
	var others []string
	unfolded := logic.Rewrite(subject, func(t *logic.Term) *logic.Term {
		source.Stop(u.ctx)
		if t.Op != logic.OpApply {
			return t
		}
		if !isNamed(t.Symbol, name.Text()) {
			others = append(others, t.Symbol.Name[strings.LastIndex(t.Symbol.Name, ".")+1:])
			return t
		}
		u.needDefinition(t.Symbol, name)
		guard, body := logic.Unfold(t)
		if len(t.Args) == 0 { // nothing was substituted, so it still has the binders of the definition
			body = logic.Renamed(body)
		}
		found = true
		return logic.Ite(guard, body, t)
	})
	if !found {
		fail(name, "%s does not occur here%s", name.Text(), source.Suggest(name.Text(), others))
	}
	return []logic.Task{u.changing(target, unfolded)}
}

func (u *use) needDefinition(f *logic.Symbol, at source.Span) {
	if !u.Unfolds(f) {
		fail(at, "%s has no definition that this goal may use", at.Text())
	}
}

// The limits of compute: past them, it leaves applications and products as they are.
const (
	computeFuel  = 500_000
	computeDepth = 2_000
	computeBits  = 100_000
)

// compute [in H]: evaluate arithmetic, and the functions whose cases their arguments decide.
func (u *use) compute() []logic.Task {
	target, subject := u.target(), u.Goal
	if target != nil {
		subject = target.Formula
	}
	return []logic.Task{u.changing(target, (&computer{ctx: u.ctx, task: u.Task}).value(subject))}
}

type computer struct {
	ctx         context.Context
	task        logic.Task
	used, depth int
}

func (c *computer) value(t *logic.Term) *logic.Term {
	if c.used++; len(t.Args) == 0 && t.Op != logic.OpApply || c.used > computeFuel || c.depth > computeDepth {
		return t
	}
	source.Stop(c.ctx)
	c.depth++
	defer func() { c.depth-- }()
	args := slices.Clone(t.Args)
	for i := range args {
		args[i] = c.value(args[i])
		// What the first argument decides is not evaluated, or recursion would not stop.
		switch decided := args[i] == logic.True || args[i] == logic.False; {
		case i == 0 && t.Op == logic.OpLet:
			return c.value(logic.Substitute(args[1], t.Vars, args[:1]))
		case i == 0 && (t.Op == logic.OpIte && decided || t.Op == logic.OpMatch && args[0].IsConstruction()):
			return c.value(t.With(args))
		case t.Op == logic.OpAnd && args[i] == logic.False || t.Op == logic.OpOr && args[i] == logic.True:
			return args[i]
		case i == 0 && t.Op == logic.OpImplies && args[0] == logic.False:
			return logic.True
		}
	}
	switch t = t.With(args); {
	case t.Op == logic.OpLet:
		return c.value(t)
	case t.Op == logic.OpApply && c.task.Unfolds(t.Symbol):
		return c.call(t)
	case t.Op == logic.OpEq && t.Args[0].IsConstruction() && t.Args[1].IsConstruction():
		return c.constructionsEqual(t.Args[0], t.Args[1])
	case t.Op > logic.OpNumber && !slices.ContainsFunc(t.Args, func(arg *logic.Term) bool { return arg.Op != logic.OpNumber }):
		return calculated(t)
	}
	return t
}

func (c *computer) call(t *logic.Term) *logic.Term {
	guard, body := logic.Unfold(t)
	if c.used += 8; c.value(guard) != logic.True || t.Symbol.Definition.Recursive && !c.decided(t, body) {
		return t
	}
	return c.value(body)
}

// decided reports whether unfolding a recursive call makes progress: what its
// recursion decreases starts with a constructor, or is a number.
func (c *computer) decided(t, body *logic.Term) bool {
	d := t.Symbol.Definition
	if d.Variant == nil {
		return body.Op != logic.OpMatch && slices.ContainsFunc(t.Args, (*logic.Term).IsConstruction)
	}
	measure := c.value(logic.Instantiate(d.Variant[0], t.Symbol.TypeParams, t.TypeArgs, d.Params, t.Args))
	return measure.IsConstruction() || measure.Op == logic.OpNumber
}

func (c *computer) constructionsEqual(a, b *logic.Term) *logic.Term {
	if a.Symbol != b.Symbol {
		return logic.False
	}
	parts := make([]*logic.Term, len(a.Args))
	for i := range parts {
		parts[i] = c.value(logic.Eq(a.Args[i], b.Args[i]))
	}
	return logic.And(parts...)
}

func calculated(t *logic.Term) *logic.Term {
	a, b, result := t.Args[0].Int, t.Args[len(t.Args)-1].Int, new(big.Int)
	switch {
	case t.Op == logic.OpAdd:
		result.Add(a, b)
	case t.Op == logic.OpSub:
		result.Sub(a, b)
	case t.Op == logic.OpNeg:
		result.Neg(a)
	case t.Op == logic.OpMul && a.BitLen()+b.BitLen() < computeBits:
		result.Mul(a, b)
	case t.Op == logic.OpDiv && b.Sign() != 0:
		result.Quo(a, b)
	case t.Op == logic.OpMod && b.Sign() != 0:
		result.Rem(a, b)
	case t.Op == logic.OpLe:
		return logic.Truth(a.Cmp(b) <= 0)
	case t.Op == logic.OpLt:
		return logic.Truth(a.Cmp(b) < 0)
	default:
		return t
	}
	return logic.BigNumber(result)
}
