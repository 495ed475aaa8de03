package smtlib

import (
	"math/big"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// sharingSize is the size up to which a repeated term is simply printed again.
const sharingSize = 16

func (p *printer) measure(t *fol.Term) {
	size := 1
	for _, arg := range t.Args {
		size += p.size[arg.ID]
		p.uses[arg.ID]++
	}
	p.size[t.ID] = min(size, sharingSize+1)
}

func (p *printer) isShared(t *fol.Term) bool { return p.uses[t.ID] > 1 && p.size[t.ID] > sharingSize }

func (p *printer) defineIfShared(t *fol.Term) {
	if !t.Closed() || !p.isShared(t) {
		return
	}
	name := p.symbol("shared")
	p.printf("(define-fun %s () %s ", name, p.sortName(t.Sort))
	p.term(t, nil)
	p.WriteString(")\n")
	p.defined[t.ID] = name
}

// scope prints an assertion or the body of a quantifier, with a let for each
// shared term that has free variables. Names never reach into an inner
// quantifier, which may bind the same variables again.
func (p *printer) scope(root *fol.Term) {
	lets := map[*fol.Term]string{}
	var bind func(t *fol.Term)
	bind = func(t *fol.Term) {
		if t.Closed() || p.size[t.ID] <= sharingSize || lets[t] != "" {
			return
		}
		if !t.IsQuantifier() {
			for _, arg := range t.Args {
				bind(arg)
			}
		}
		if t != root && p.isShared(t) {
			name := p.symbol("shared")
			p.printf("(let ((%s ", name)
			p.term(t, lets)
			p.WriteString(")) ")
			lets[t] = name
		}
	}
	bind(root)
	p.term(root, lets)
	p.WriteString(strings.Repeat(")", len(lets)))
}

func (p *printer) term(t *fol.Term, lets map[*fol.Term]string) {
	switch {
	case p.defined[t.ID] != "":
		p.WriteString(p.defined[t.ID])
	case lets[t] != "":
		p.WriteString(lets[t])
	case t.IsQuantifier():
		p.quantifier(t)
	case t.Op == fol.OpNumber && t.Value.Sign() < 0:
		p.printf("(- %s)", new(big.Int).Neg(t.Value))
	case t.Op == fol.OpNumber:
		p.WriteString(t.Value.String())
	case len(t.Args) == 0:
		p.WriteString(p.operator(t))
	default:
		p.WriteByte('(')
		p.WriteString(p.operator(t))
		for _, arg := range t.Args {
			p.WriteByte(' ')
			p.term(arg, lets)
		}
		p.WriteByte(')')
	}
}

func (p *printer) operator(t *fol.Term) string {
	switch {
	case t.Op == fol.OpIs:
		return "(_ is " + p.funcs[t.Func] + ")"
	case t.Op == fol.OpDiv:
		return "quotient"
	case t.Op == fol.OpMod:
		return "remainder"
	case t.Func != nil:
		return p.funcs[t.Func]
	}
	return t.Op.String()
}

func (p *printer) quantifier(q *fol.Term) {
	p.printf("(%s (", q.Op)
	for _, v := range q.Binder.Vars {
		p.printf("(%s %s)", p.funcs[v.Func], p.sortName(v.Sort))
	}
	p.WriteString(") ")

	triggers := slices.DeleteFunc(slices.Clone(q.Binder.Triggers), func(trigger []*fol.Term) bool {
		return len(trigger) == 0 || slices.ContainsFunc(trigger, isBadPattern)
	})
	if len(triggers) == 0 || !p.triggers {
		p.scope(q.Args[0])
		p.WriteString(")")
		return
	}
	p.WriteString("(! ")
	p.scope(q.Args[0])
	for _, trigger := range triggers {
		p.WriteString(" :pattern (")
		for i, pattern := range trigger {
			if i > 0 {
				p.WriteByte(' ')
			}
			p.term(pattern, nil)
		}
		p.WriteString(")")
	}
	if q.Binder.Weight > 0 {
		p.printf(" :weight %d", 1+q.Binder.Weight) // Z3 counts from 1
	}
	p.WriteString("))")
}

// isBadPattern reports whether solvers would refuse t in a trigger.
func isBadPattern(t *fol.Term) bool {
	return len(t.Args) == 0 || hasConnective(t, map[*fol.Term]bool{})
}

// hasConnective counts division, whose definition is a conditional.
func hasConnective(t *fol.Term, seen map[*fol.Term]bool) bool {
	if seen[t] {
		return false
	}
	seen[t] = true
	switch t.Op {
	case fol.OpNot, fol.OpAnd, fol.OpOr, fol.OpImplies, fol.OpEq, fol.OpIte, fol.OpForall, fol.OpExists, fol.OpDiv, fol.OpMod:
		return true
	default:
		return slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return hasConnective(arg, seen) })
	}
}
