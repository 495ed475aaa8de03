// Package infer guesses the variants and the loop invariants that a definition
// lacks. It is not trusted: a guess is written into the typed tree as if the user
// had written it, and so becomes goals like any other clause.
//
// Guesses are made as source text, so that they can be shown and pasted in.
package infer

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Goal is one of a definition as it now stands.
type Goal struct {
	Clause        source.Span
	IsTermination bool
	IsBounds      bool
	Holds         func() bool // it is quickly proved
}

// A Guess is a clause that was kept.
type Guess struct {
	Definition string      // left to the caller
	Place      int         // which of its recursive functions and loops, from 1
	Site       source.Span // the loop, or the function's name
	Text       string      // such as "variant n - !i"
}

// Transparent is the text of the guess that a definition needs to see through its helpers.
const Transparent = "transparent"

// A Trial is the setting in which guesses about one item are tried.
type Trial struct {
	World *types.World
	// Load is told of the modules that a guess mentions.
	Load func(*types.Program)
	// Goals makes the item's goals afresh, or returns false if it is refused.
	Goals func() ([]Goal, bool)

	generic []*types.Type
	spent   int
}

// maxGoals bounds the goals that guessing may make for one item, and maxLoops the loops that it looks at.
const maxGoals, maxLoops = 2500, 6

// goals is Goals, within the budget.
func (t *Trial) goals() ([]Goal, bool) {
	if t.spent > maxGoals {
		return nil, false
	}
	goals, ok := t.Goals()
	t.spent += len(goals) + 1
	return goals, ok
}

// A guess is a candidate that has been typed.
type guess struct {
	text string
	term types.Expr
}

// typed drops the texts that mean nothing where they are to stand.
func (t *Trial) typed(texts []string, names *types.Env, want *types.Type) (list []guess) {
	for i, text := range texts {
		if slices.Contains(texts[:i], text) || len(list) == maxCandidates {
			continue
		}
		if term, uses := t.World.Guess(text, names, t.generic, want); term != nil {
			for _, p := range uses {
				t.Load(p)
			}
			list = append(list, guess{text, term})
		}
	}
	return list
}

// maxCandidates bounds the guesses of one kind for one loop or function.
const maxCandidates = 48

func (g guess) made(goal Goal) bool { return goal.Clause.File == g.term.Pos().File }

func failing(goals []Goal) (count int) {
	for _, g := range goals {
		if !g.Holds() {
			count++
		}
	}
	return count
}

func endsOpenly(goals []Goal) bool {
	return slices.ContainsFunc(goals, func(g Goal) bool { return g.IsTermination && !g.Holds() })
}

// Improves reports whether fewer of the item's goals fail now than of some earlier ones, and if so replaces those.
func (t *Trial) Improves(earlier *[]Goal) bool {
	before := failing(*earlier)
	if before == 0 {
		return false
	}
	now, ok := t.Goals()
	if !ok || failing(now) >= before {
		return false
	}
	*earlier = now
	return true
}

// Code completes the annotations of some functions, whose goals are given. It
// keeps its guesses only if fewer goals then fail.
func (t *Trial) Code(bindings []*types.Binding, recursive bool, goals []Goal) (kept []Guess) {
	found := t.survey(bindings, recursive)
	isBare := slices.ContainsFunc(found.loops, (*loop).isBare)
	mayMend := func(g Goal) bool { return isBare || g.IsTermination || g.IsBounds && found.loops != nil }
	isOpen := func(g Goal) bool { return mayMend(g) && !g.Holds() }
	if len(found.loops) > maxLoops || len(found.loops)+len(found.groups) == 0 || !slices.ContainsFunc(goals, isOpen) {
		return nil
	}
	t.invariants(found.loops)
	for _, l := range found.loops {
		t.loopVariant(l)
	}
	if endsOpenly(goals) {
		for _, g := range found.groups {
			t.groupVariant(g)
		}
	}
	if !t.Improves(&goals) {
		found.restore()
		return nil
	}
	t.trim(found.loops)
	return found.guesses()
}

// Logic gives recursive logic functions a variant, if their termination goals fail without one.
func (t *Trial) Logic(item *types.LogicDefs) []Guess {
	found := t.surveyLogic(item)
	if found.groups == nil {
		return nil
	}
	if goals, ok := t.goals(); ok && endsOpenly(goals) {
		t.groupVariant(found.groups[0])
	}
	return found.guesses()
}

// invariants keeps the largest set of candidates that is inductive.
func (t *Trial) invariants(loops []*loop) {
	for _, l := range loops {
		l.setInvariants(t.typed(l.invariantCandidates(), l.spec.Names, t.World.Builtin(types.Bool)))
	}
	for changed := true; changed; {
		goals, ok := t.goals()
		changed = false
		for _, l := range loops {
			count := len(l.invariants)
			l.setInvariants(slices.DeleteFunc(l.invariants, func(g guess) bool {
				return !ok || slices.ContainsFunc(goals, func(goal Goal) bool { return g.made(goal) && !goal.Holds() })
			}))
			changed = changed || len(l.invariants) < count
		}
	}
}

// maxTrimmed bounds the goals that are proved again to shorten the invariants.
const maxTrimmed = 400

// trim drops the invariants that no proof needs, so that what is shown is worth pasting.
func (t *Trial) trim(loops []*loop) {
	goals, _ := t.goals()
	budget, open := maxTrimmed, failing(goals)
	for _, l := range loops {
		for i := len(l.invariants) - 1; i >= 0 && budget > 0; i-- {
			all := l.invariants
			l.setInvariants(slices.Delete(slices.Clone(all), i, i+1))
			goals, ok := t.goals()
			budget -= len(goals)
			if !ok || failing(goals) > open {
				l.setInvariants(all)
			}
		}
	}
}

// decreases reports whether some variants give goals, and all of them hold.
func (t *Trial) decreases(variants ...guess) bool {
	goals, _ := t.goals()
	goals = slices.DeleteFunc(goals, func(goal Goal) bool {
		return !slices.ContainsFunc(variants, func(g guess) bool { return g.made(goal) })
	})
	return len(goals) > 0 && !slices.ContainsFunc(goals, func(g Goal) bool { return !g.Holds() })
}

func (t *Trial) loopVariant(l *loop) {
	if !l.needsVariant {
		return
	}
	for _, g := range t.typed(l.variantCandidates(), l.spec.Names, nil) {
		l.spec.Variant, l.variant = []types.Expr{g.term}, g.text
		if t.decreases(g) {
			return
		}
	}
	l.spec.Variant, l.variant = nil, ""
}

// groupVariant tries the nth candidate of each function together.
func (t *Trial) groupVariant(members group) {
	candidates, count := make([][]guess, len(members)), maxCandidates
	for i, f := range members {
		candidates[i] = t.typed(f.variantCandidates(), f.names, nil)
		count = min(count, len(candidates[i]))
	}
	for n := range count {
		var chosen []guess
		for i, f := range members {
			chosen = append(chosen, candidates[i][n])
			f.setVariant(candidates[i][n])
		}
		if t.decreases(chosen...) {
			return
		}
	}
	for _, f := range members {
		f.restore()
	}
}
