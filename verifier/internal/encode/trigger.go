package encode

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// maxTriggers bounds the triggers that are chosen for one quantifier.
const maxTriggers = 6

// A chooser picks the triggers of one quantifier.
type chooser struct {
	ctx        context.Context
	vars       []*fol.Term
	seen       map[*fol.Term]bool
	all        []*fol.Term // every application in the body that mentions a variable
	candidates []*fol.Term // those that are patterns, subterms first
}

// binderFor keeps the given triggers that are usable, and otherwise chooses some.
func (e *encoder) binderFor(vars []*fol.Term, body *fol.Term, given [][]*fol.Term) fol.Binder {
	c := &chooser{ctx: e.ctx, vars: slices.DeleteFunc(slices.Clone(vars), func(v *fol.Term) bool { return !slices.Contains(body.Free, v) })}
	given = slices.DeleteFunc(given, func(trigger []*fol.Term) bool {
		return !c.covers(trigger...) || slices.ContainsFunc(trigger, func(t *fol.Term) bool {
			return !isApplication(t) || !c.isPattern(t) || slices.ContainsFunc(t.Free, func(v *fol.Term) bool { return slices.Contains(vars, v) && !slices.Contains(c.vars, v) })
		})
	})
	if len(given) > 0 || len(c.vars) == 0 {
		return fol.Binder{Vars: c.vars, Triggers: given}
	}
	c.seen = map[*fol.Term]bool{}
	c.collect(body, nil)
	binder := fol.Binder{Vars: c.vars, Triggers: c.choose()}
	if slices.ContainsFunc(binder.Triggers, c.loops) {
		binder.Weight = 1
	}
	return binder
}

func isApplication(t *fol.Term) bool {
	return len(t.Args) > 0 && (t.Op >= fol.OpApply && t.Op <= fol.OpStore && t.Op != fol.OpIs || t.Op >= fol.OpMul && t.Op <= fol.OpMod && !t.IsLinearOperation())
}

func (c *chooser) mentions(t *fol.Term) (count int) {
	source.Stop(c.ctx) // every walk of the chooser asks this
	for _, v := range c.vars {
		if slices.Contains(t.Free, v) {
			count++
		}
	}
	return count
}

func (c *chooser) covers(terms ...*fol.Term) bool {
	return !slices.ContainsFunc(c.vars, func(v *fol.Term) bool {
		return !slices.ContainsFunc(terms, func(t *fol.Term) bool { return slices.Contains(t.Free, v) })
	})
}

func (c *chooser) isPattern(t *fol.Term) bool {
	switch {
	case t.Op == fol.OpVar || c.mentions(t) == 0:
		return t.Op == fol.OpVar || isPlain(t, 8)
	case t.IsLinearOperation():
		return c.mentions(t) == 1 && !slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return isApplication(arg) && c.mentions(arg) > 0 || !c.isPattern(arg) })
	}
	return isApplication(t) && !slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return !c.isPattern(arg) })
}

// isPlain reports whether t is free of what other solvers forbid in a pattern.
func isPlain(t *fol.Term, depth int) bool {
	return t.Op >= fol.OpVar && t.Op < fol.OpLe && depth > 0 && !slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return !isPlain(arg, depth-1) })
}

func (c *chooser) collect(t *fol.Term, inner []*fol.Term) {
	if c.seen[t] || c.mentions(t) == 0 {
		return
	}
	if c.seen[t] = true; t.IsQuantifier() {
		inner = slices.Concat(inner, t.Binder.Vars)
	}
	for _, arg := range t.Args {
		c.collect(arg, inner)
	}
	if isApplication(t) && !slices.ContainsFunc(t.Free, func(v *fol.Term) bool { return slices.Contains(inner, v) }) {
		if c.all = append(c.all, t); c.isPattern(t) {
			c.candidates = append(c.candidates, t)
		}
	}
}

func (c *chooser) contains(t, part *fol.Term) bool {
	source.Stop(c.ctx)
	return t == part || t.ID > part.ID && slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return c.contains(arg, part) })
}

// hasArithmetic reports whether matching t means solving an equation.
func (c *chooser) hasArithmetic(t *fol.Term) bool {
	return c.mentions(t) > 0 && (t.IsLinearOperation() || slices.ContainsFunc(t.Args, c.hasArithmetic))
}

// choose takes the smallest patterns, and prefers functions to what only builds or takes apart.
func (c *chooser) choose() (triggers [][]*fol.Term) {
	telling := func(t *fol.Term) bool { return t.Op == fol.OpApply || t.Op == fol.OpSelect }
	for _, eligible := range []func(*fol.Term) bool{telling, isApplication} {
		pool := slices.DeleteFunc(slices.Clone(c.candidates), func(t *fol.Term) bool { return !eligible(t) })
		pool = slices.DeleteFunc(slices.Clone(pool), func(t *fol.Term) bool {
			mentions, arithmetic := c.mentions(t), c.hasArithmetic(t)
			return slices.ContainsFunc(pool, func(other *fol.Term) bool {
				return other != t && (c.contains(t, other) && c.mentions(other) == mentions ||
					arithmetic && !c.hasArithmetic(other) && c.mentions(other) >= mentions && c.match(other, t) != nil)
			})
		})
		for _, t := range pool {
			if c.covers(t) {
				triggers = append(triggers, []*fol.Term{t})
			}
		}
		if triggers = c.combine(triggers, slices.DeleteFunc(pool, func(t *fol.Term) bool { return c.covers(t) })); triggers != nil {
			break
		}
	}
	return triggers[:min(len(triggers), maxTriggers)]
}

// combine adds triggers of several patterns. Beside a single one, they must not feed themselves.
func (c *chooser) combine(triggers [][]*fol.Term, pool []*fol.Term) [][]*fol.Term {
	singles := len(triggers)
	for _, seed := range pool {
		trigger := []*fol.Term{seed}
		for next := c.bestAddition(trigger, pool); next != nil; next = c.bestAddition(trigger, pool) {
			trigger = append(trigger, next)
		}
		if singles == 0 { // asking that what it would build be there already keeps it from feeding itself
			trigger = append(trigger, slices.DeleteFunc(c.growth(trigger), func(t *fol.Term) bool { return !slices.Contains(c.candidates, t) })...)
		}
		slices.SortFunc(trigger, func(a, b *fol.Term) int { return int(a.ID - b.ID) })
		repeated := slices.ContainsFunc(triggers, func(known []*fol.Term) bool { return slices.Equal(known, trigger) })
		if c.covers(trigger...) && !repeated && len(triggers) < singles+2 && (singles == 0 || !c.loops(trigger)) {
			triggers = append(triggers, trigger)
		}
	}
	return triggers
}

// bestAddition returns the pattern with the most new variables and, of those, the most shared ones.
func (c *chooser) bestAddition(trigger, pool []*fol.Term) (best *fol.Term) {
	most := 0
	for _, t := range pool {
		fresh := 0
		for _, v := range c.vars {
			if slices.Contains(t.Free, v) && !slices.ContainsFunc(trigger, func(part *fol.Term) bool { return slices.Contains(part.Free, v) }) {
				fresh++
			}
		}
		if score := 4*fresh + c.mentions(t); fresh > 0 && score > most {
			best, most = t, score
		}
	}
	return best
}

// loops reports whether an instance holds a larger term that a pattern of the trigger matches.
func (c *chooser) loops(trigger []*fol.Term) bool {
	return slices.ContainsFunc(c.growth(trigger), func(t *fol.Term) bool { return !slices.Contains(trigger, t) })
}

// growth returns the compound terms that would be the values of variables, were
// the trigger matched against the body.
func (c *chooser) growth(trigger []*fol.Term) (terms []*fol.Term) {
	for _, pattern := range trigger {
		for _, t := range c.all {
			values := c.match(pattern, t)
			for _, value := range values {
				if value != nil && value.Op != fol.OpVar && c.mentions(value) > 0 && !slices.Contains(terms, value) {
					terms = append(terms, value)
				}
			}
		}
	}
	return terms
}

// match returns the value of each variable that makes the pattern t, or nil if there is none.
func (c *chooser) match(pattern, t *fol.Term) []*fol.Term {
	source.Stop(c.ctx)
	if pattern.Op != fol.OpVar && (pattern.Op != t.Op || pattern.Func != t.Func) {
		return nil
	}
	if values := make([]*fol.Term, len(c.vars)); c.generalises(pattern, t, values) {
		return values
	}
	return nil
}

func (c *chooser) generalises(pattern, t *fol.Term, values []*fol.Term) bool {
	if i := slices.Index(c.vars, pattern); i >= 0 {
		if values[i] == nil {
			values[i] = t
		}
		return values[i] == t
	}
	return pattern == t && c.mentions(t) == 0 || len(t.Args) > 0 && pattern.Op == t.Op && pattern.Func == t.Func && c.mentions(pattern) > 0 &&
		slices.EqualFunc(pattern.Args, t.Args, func(a, b *fol.Term) bool { return c.generalises(a, b, values) })
}
