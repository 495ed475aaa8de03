package prover

import (
	"context"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/quant"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
	"github.com/drover-ml/drover/verifier/internal/source"
)

type solver struct {
	problem       *fol.Problem
	table         *fol.Table
	steps, budget int64
	ctx           context.Context
	polled        int64 // the steps when ctx was last asked

	sat     *sat.Solver
	graph   *euf.Graph
	simplex *arith.Simplex
	matcher *quant.Matcher

	entries  []*entry   // by term ID
	formulas []*formula // by variable
	memory
	numbers

	// What is still to be propagated.
	conflict *sat.Clause
	head     int        // the literals of the trail before it have been seen
	needed   []*formula // newly relevant
	opened   []*formula // disjunctions whose parts have not been looked at yet
	waking   []*lemma   // those that may be in force again; this outlives backtracking

	open       openFormulas
	trail      []change
	levels     []level
	tier       int32 // the generation that was last instantiated
	allowance  int   // how many more arithmetic splits may precede the next generation
	consistent bool  // the theories agree with the assignment, so it makes a model

	exploration *quant.Exploration // nil unless the search is thorough
	depth       int32              // of a thorough search: the last generation that it takes for now
}

// A level holds the marks to go back to when its decision is undone.
type level struct{ trail, graph, simplex, quantifiers, facts, products, anchored int }

type changeKind uint8

const (
	becameRelevant changeKind = iota
	wasHandled
	wasJustified
	gotWaiter
	leftHeap
	woke
	wasRedundant
)

type change struct {
	kind    changeKind
	formula *formula
	lemma   *lemma
	match   *quant.Match
}

func newSolver(ctx context.Context, p *fol.Problem, options Options) *solver {
	s := emptySolver()
	s.ctx, s.problem, s.budget, s.allowance = ctx, p, options.Steps, splitsPerGeneration
	s.formulas = append(s.formulas, nil)
	s.table.Refork(p.Table)
	s.sat.Reset(&s.steps)
	s.graph.Reset(s.table, &s.steps)
	s.simplex.Reset(&s.steps, s.spent)
	s.matcher.Reset(s.graph, s.table, s, s.spent)
	s.sat.Explain, s.matcher.Limit, s.unknowns = s.explain, int32(options.Generations), []unknown{{term: s.table.Number(1)}}
	s.entry(s.table.True()).node, s.entry(s.table.False()).node = s.graph.True, s.graph.False
	if options.Thorough != nil {
		s.beThorough(options.Thorough)
	}
	return s
}

// pollSteps is how many steps may pass between two looks at the context.
const pollSteps = 1000

// spent reports whether the budget is used up. Every long loop asks, so this is
// also where a search stops when its context ends.
func (s *solver) spent() bool {
	if s.steps-s.polled >= pollSteps {
		s.polled = s.steps
		source.Stop(s.ctx)
	}
	return s.steps >= s.budget
}

func (s *solver) assertInputs() {
	for _, goals := range []bool{true, false} { // what comes first is decided first
		for i, a := range s.problem.Assertions {
			if a.Goal == goals {
				source.Stop(s.ctx)
				l := s.literal(a.Formula)
				input := s.clause(kernel.Input, l)
				input.Index = i
				s.establish(l, input, 0)
			}
		}
	}
}

// The search starts afresh, keeping what it has learnt, after this many conflicts, and then ever more.
const firstRestart = 40

// search returns the empty clause, or else says why it stopped.
func (s *solver) search() (*sat.Clause, Status) {
	s.assertInputs()
	conflicts, restart := 0, firstRestart
	for {
		s.consistent = false
		if s.propagate(); s.conflict != nil {
			learnt, back := s.sat.Analyse(s.conflict)
			if learnt.Lits == nil {
				return learnt, Proved
			}
			s.backtrack(back)
			s.sat.Learn(learnt)
			s.depth = min(s.depth, s.matcher.Limit-spareDepth)
			conflicts++
			continue
		}
		if s.spent() {
			s.consistent = true
			return nil, OutOfSteps
		}
		switch {
		case conflicts >= restart:
			conflicts, restart = 0, restart+restart/4
			s.backtrack(0)
		case s.sat.Level() == 0 && s.instantiate(1): // these then never have to be redone
		case s.decide() || s.complete():
		default:
			s.consistent = true
			if s.spent() {
				return nil, OutOfSteps
			}
			return nil, Saturated
		}
	}
}

// propagate draws all cheap consequences, and stops at a conflict.
func (s *solver) propagate() {
	for s.conflict == nil && !s.spent() {
		if s.conflict = s.sat.Propagate(); s.conflict != nil {
			return
		}
		switch {
		case s.head < len(s.sat.Trail):
			s.head++
			s.assigned(s.formula(s.sat.Trail[s.head-1]))
		case len(s.needed) > 0:
			s.takeUp(pop(&s.needed))
		case !s.graph.Propagate():
			s.conflict = &sat.Clause{Lits: s.graph.Conflict(), Rule: kernel.Congruence}
		case len(s.graph.Decided) > 0:
			s.decided(pop(&s.graph.Decided))
		case len(s.graph.Equated) > 0:
			s.equate(pop(&s.graph.Equated))
		case len(s.waking) > 0:
			s.wake(pop(&s.waking))
		case len(s.opened) > 0:
			s.inspect(pop(&s.opened))
		default:
			s.conflict = s.simplex.Check()
			return
		}
	}
}

func pop[T any](list *[]T) T {
	last := (*list)[len(*list)-1]
	*list = (*list)[:len(*list)-1]
	return last
}

func (s *solver) openLevel(l sat.Lit) {
	s.levels = append(s.levels, level{len(s.trail), s.graph.Mark(), s.simplex.Mark(), len(s.matcher.Active), len(s.facts), len(s.products), len(s.anchored)})
	s.sat.Decide(l)
}

func (s *solver) backtrack(to int) {
	if to >= len(s.levels) {
		return
	}
	marks := s.levels[to]
	for _, l := range s.sat.Above(to) {
		s.formula(l).phase = l
	}
	s.sat.Backtrack(to)
	s.steps += int64(len(s.trail)-marks.trail) / 8
	for len(s.trail) > marks.trail {
		s.undo(pop(&s.trail))
	}
	s.graph.Undo(marks.graph)
	s.simplex.Undo(marks.simplex)
	s.matcher.Active, s.facts, s.products = s.matcher.Active[:marks.quantifiers], s.facts[:marks.facts], s.products[:marks.products]
	for len(s.anchored) > marks.anchored {
		delete(s.anchors, pop(&s.anchored))
	}
	s.matcher.Backtracked()
	s.levels, s.head, s.conflict, s.needed, s.opened = s.levels[:to], len(s.sat.Trail), nil, s.needed[:0], s.opened[:0]
}

func (s *solver) undo(c change) {
	switch f := c.formula; c.kind {
	case becameRelevant:
		f.relevant = false
	case wasHandled:
		f.handled = false
	case wasJustified:
		f.justified = false
	case gotWaiter:
		pop(&f.waiters)
	case leftHeap:
		s.enqueue(f)
	case woke:
		if s.waking = append(s.waking, c.lemma); c.lemma.match != nil {
			c.lemma.match.Quantifier.Leave()
		}
	case wasRedundant:
		s.matcher.Requeue(c.match)
	}
}

// eagerGenerations are instantiated before the theories are completed.
const eagerGenerations = 1

// splitsPerGeneration keeps arithmetic, which may go on for ever, from starving instantiation.
const splitsPerGeneration = 12

// complete adds something that the current assignment lacks, and reports whether it found any.
func (s *solver) complete() bool {
	if cycle := s.graph.Cycle(); cycle != nil {
		s.conflict = &sat.Clause{Lits: cycle, Rule: kernel.Congruence}
		return true
	}
	if s.instantiate(max(s.tier, eagerGenerations)) || s.splitDatatypes(false) || s.readOverWrite() {
		return true
	}
	if s.divideAtTimes() || s.allowance > 0 && s.splitInteger() || s.separate() || s.allowance > 0 && s.refineProducts() || s.extend() {
		return true
	}
	if s.allowance <= 0 && s.scaleByNumerals() {
		return true
	}
	if s.exploration != nil {
		s.allowance = splitsPerGeneration
		return s.deepen()
	}
	if s.tier > eagerGenerations && (s.splitDatatypes(true) || s.guess(s.tier)) {
		return true
	}
	s.allowance = splitsPerGeneration
	return s.divide() || s.instantiate(s.matcher.Limit) || s.splitDatatypes(true) || s.guess(s.matcher.Limit) || s.splitInteger() || s.refineProducts() || s.widen()
}
