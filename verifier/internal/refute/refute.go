// Package refute looks for a real run that breaks an open goal.
//
// It tries the prover's candidate model and then generated inputs of growing
// size, and shrinks the first that fails. The search is seeded, so it finds the
// same run each time.
package refute

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// A Binding is a name with its value, as OCaml source.
type Binding struct{ Name, Value string }

// An Example is a run that meets the precondition and breaks the goal.
type Example struct {
	Inputs, State []Binding
	Outcome, Part string
}

// A Search is the tests of one goal.
type Search struct {
	Passed int // the runs that met the precondition and ended without breaking the goal

	program *interp.Program
	goal    *vcgen.Goal
	generator
	inputs  []input
	globals []*types.Value // the last inputs: mutable globals, which may hold anything on entry
	run     func(*interp.Machine, []interp.Value) interp.Outcome
	worlds  []world
	rounds  int
}

type input struct {
	name string
	typ  *types.Type
}

// A trial is the inputs of one run.
type trial struct {
	world  world
	values []interp.Value
}

// The first round of tests is short, as most goals that get here are true.
const (
	firstTrials = 30
	laterTrials = 400
	fuelPerRun  = 20_000
	fuelPerTest = 1_500 // on average
	firstFuel   = 8_000 // for the whole round
)

// New prepares the tests of a goal of unit.
func New(program *interp.Program, unit *types.Program, goal *vcgen.Goal) *Search {
	s := &Search{program: program, goal: goal}
	s.random, s.numbers = rand.New(rand.NewPCG(1, 2)), []int64{0, 1, -1, 2}
	if goal.Kind == vcgen.Overflow {
		s.numbers = append(s.numbers, 1<<62-1, -1<<62, 1<<61, 1<<31)
	}
	scopes, found := enclosing(unit.Items, goal.Item)
	if s.worlds = s.worldsOf(scopes); found && s.worlds != nil {
		s.prepare(scopes)
	}
	return s
}

// enclosing returns the items before target in the unit, and then in each functor around it.
func enclosing(items []types.Item, target types.Item) (scopes [][]types.Item, found bool) {
	for i, item := range items {
		if item == target {
			return [][]types.Item{items[:i]}, true
		}
		if scope, ok := item.(*types.Scope); ok {
			if inner, found := enclosing(scope.Items, target); found {
				return append([][]types.Item{items[:i]}, inner...), true
			}
		}
	}
	return nil, false
}

func (s *Search) prepare(scopes [][]types.Item) {
	switch item := s.goal.Item.(type) {
	case *types.Fact:
		s.prepareLemma(item)
	case *types.Define:
		for _, b := range item.Bindings {
			s.collectNumbers(b.Expr)
		}
		if s.goal.Subject == nil && len(scopes) == 1 {
			s.run = func(m *interp.Machine, _ []interp.Value) interp.Outcome {
				return m.Initialise(append(slices.Clone(scopes[0]), item))
			}
		}
	}
	if f := s.goal.Subject; f != nil {
		s.prepareFunction(f)
	}
}

func (s *Search) collectNumbers(e types.Expr) {
	types.Walk(e, func(e types.Expr) {
		if k, ok := e.(*types.Const); ok && k.Of == types.Int && k.Int.BitLen() < 62 && !slices.Contains(s.numbers, k.Int.Int64()) && len(s.numbers) < 24 {
			s.numbers = append(s.numbers, k.Int.Int64(), k.Int.Int64()+1, k.Int.Int64()-1)
		}
	})
}

func (s *Search) prepareFunction(f *types.Value) {
	names := slices.Repeat([]string{"arg"}, f.Arity)
	rename := func(params []*types.Value) {
		for i, p := range params {
			if p.Name != "arg" {
				names[i] = p.Name
			}
		}
	}
	if k := f.Contract; k != nil {
		rename(k.Params)
		for _, clause := range slices.Concat(k.Requires, k.Ensures) {
			s.collectNumbers(clause)
		}
	}
	if define, ok := s.goal.Item.(*types.Define); ok {
		for _, b := range define.Bindings {
			if b.Value() == f {
				rename(b.Expr.(*types.Fun).Params)
			}
		}
	}
	for i, t := 0, f.Type.Head(); i < f.Arity; i, t = i+1, t.Args[1].Head() {
		s.inputs = append(s.inputs, input{names[i], t.Args[0]})
	}
	s.run = func(m *interp.Machine, values []interp.Value) interp.Outcome { return m.Call(f, values[:f.Arity]) }
}

func (s *Search) prepareLemma(fact *types.Fact) {
	conjuncts := types.Conjuncts(fact.Formula)
	i := slices.IndexFunc(conjuncts, func(e types.Expr) bool { return e.Pos() == s.goal.Span || len(conjuncts) == 1 })
	if i < 0 {
		return
	}
	var vars []*types.Value
	formula := conjuncts[i]
	for q, ok := formula.(*types.Quantifier); ok && !q.Exists; q, ok = formula.(*types.Quantifier) {
		vars, formula = append(vars, q.Vars...), q.Body
	}
	for _, v := range vars {
		s.inputs = append(s.inputs, input{v.Name, v.Type})
	}
	s.collectNumbers(formula)
	s.run = func(m *interp.Machine, values []interp.Value) (outcome interp.Outcome) {
		if holds, known := m.Holds(formula, vars, values); known && holds {
			outcome.Verdict = interp.Returned
		} else if known {
			outcome.Verdict = interp.Violated
		}
		return outcome
	}
}

func (s *Search) watches(c interp.Check) bool {
	goal := s.goal
	if c.Kind != string(goal.Kind) && (goal.Kind != vcgen.Refinement || c.Kind != "postcondition" && c.Kind != "exceptional-postcondition") {
		return false
	}
	if goal.Kind == vcgen.Precondition || goal.Kind == vcgen.TypeInvariant {
		return c.Site == goal.Site && (c.Clause == goal.Span || goal.Span == goal.Site)
	}
	return c.Clause == goal.Span && (c.Site.File == nil || c.Kind != "termination" || c.Site.Start == goal.Site.Start)
}

// try runs a trial. A failure that depends on the order of operands counts only if the opposite order fails too.
func (s *Search) try(t trial, fuel *int) interp.Outcome {
	outcome, chose := s.tryOrder(t, fuel, false)
	if outcome.Verdict != interp.Violated || !chose {
		return outcome
	}
	if other, _ := s.tryOrder(t, fuel, true); other.Verdict != interp.Violated {
		return interp.Outcome{}
	}
	return outcome
}

func (s *Search) tryOrder(t trial, fuel *int, reversed bool) (_ interp.Outcome, chose bool) {
	m := &interp.Machine{
		Reversed: reversed,
		Program:  s.program, Fuel: min(*fuel, fuelPerRun), Watches: s.watches, Meanings: t.world.meanings,
		Globals: map[*types.Value]interp.Value{}, Samples: samples(t.values, s.numbers),
	}
	given := m.Fuel
	defer func() { *fuel -= given - max(m.Fuel, 0) + 10 }()
	values := interp.Clone(t.values...)
	for i, v := range t.values {
		if !m.Valid(v, s.inputs[i].typ) {
			return interp.Outcome{}, false
		}
		if global := i - (len(s.inputs) - len(s.globals)); global >= 0 {
			m.Globals[s.globals[global]] = values[i]
		}
	}
	outcome := s.run(m, values)
	var sharing []interp.Binding // the state may be told in terms of these
	for i, v := range values {
		if in := s.inputs[i]; outcome.Verdict == interp.Violated && core.HoldsShared(in.typ) {
			sharing = append(sharing, interp.Binding{Variable: &types.Value{Name: in.name}, Value: v})
		}
	}
	outcome.State = append(sharing, outcome.State...)
	if outcome.Verdict == interp.Violated && s.goal.Subject != nil {
		outcome.Globals = s.startingGlobals(t, m)
	}
	s.noteGlobals(m)
	return outcome, m.Chose
}

// startingGlobals returns the mutable globals that a run took from their definitions. Later
// items may have written them before any real call, so they are part of the example.
func (s *Search) startingGlobals(t trial, ran *interp.Machine) (started []interp.Binding) {
	m := &interp.Machine{Program: s.program, Fuel: fuelPerRun, Watches: s.watches, Meanings: t.world.meanings, Globals: map[*types.Value]interp.Value{}}
	for i, v := range t.values[len(s.inputs)-len(s.globals):] {
		m.Globals[s.globals[i]] = v
	}
	for v := range ran.Globals {
		if m.Globals[v] == nil && (core.IsState(v) || core.HoldsShared(v.Type)) {
			started = append(started, interp.Binding{Variable: v})
		}
	}
	slices.SortFunc(started, func(a, b interp.Binding) int {
		return cmp.Or(a.Variable.Span.Start-b.Variable.Span.Start, strings.Compare(a.Variable.Qualified, b.Variable.Qualified))
	})
	for i, b := range started {
		if outcome := m.Global(b.Variable); outcome.Verdict == interp.Returned {
			started[i].Value = outcome.Value
		}
	}
	return slices.DeleteFunc(started, func(b interp.Binding) bool { return b.Value == nil })
}

// noteGlobals makes inputs of the references that a function turned out to use, unless they may share what they hold.
func (s *Search) noteGlobals(m *interp.Machine) {
	var found []*types.Value
	for v := range m.Globals {
		if t := v.Type.Head(); s.goal.Subject != nil && t.Kind == types.NamedKind && t.Decl.LibraryName() == "Stdlib.ref" && !core.HoldsMutable(t.Args[0]) && !slices.Contains(s.globals, v) {
			found = append(found, v)
		}
	}
	slices.SortFunc(found, func(a, b *types.Value) int { return a.Span.Start - b.Span.Start })
	for _, v := range found {
		if !slices.ContainsFunc(found, func(other *types.Value) bool { return other != v && m.Globals[other] == m.Globals[v] }) {
			s.globals, s.inputs = append(s.globals, v), append(s.inputs, input{v.Name, v.Type})
		}
	}
}

// IsDone reports whether further rounds would only try what a candidate suggests.
func (s *Search) IsDone() bool { return s.rounds >= 2 }

// Round runs more tests, and returns an example or nil. The candidate may be nil.
func (s *Search) Round(candidate *strategy.Candidate) *Example {
	trials, fuel := laterTrials, fuelPerRun+laterTrials*fuelPerTest
	if s.rounds++; s.rounds == 1 {
		trials, fuel = firstTrials, firstFuel
	}
	if s.run == nil || s.rounds > 2 && candidate == nil {
		return nil
	}
	varies := slices.ContainsFunc(s.inputs, func(in input) bool { return !in.typ.Is(types.Unit) })
	for i := 0; i < trials && fuel > 0; i++ {
		s.pool = nil
		t := trial{s.worlds[i%len(s.worlds)], s.suggested(candidate, i)}
		if i >= 2*len(s.worlds) && !varies || s.rounds > 2 && i >= len(s.worlds) {
			break
		}
		for _, in := range s.inputs[len(t.values):] {
			t.values = append(t.values, s.value(in.typ, 1+i*(2+s.rounds)/trials+i%2))
		}
		if slices.Contains(t.values, nil) {
			return nil
		}
		switch outcome := s.try(t, &fuel); outcome.Verdict {
		case interp.Violated:
			return s.example(s.shrunk(t, outcome))
		case interp.Returned, interp.Raised:
			s.Passed++
		}
	}
	return nil
}

func (s *Search) shrunk(t trial, outcome interp.Outcome) (trial, interp.Outcome) {
	fuel := 20 * fuelPerRun
	for progress := true; progress && fuel > 0; {
		progress = false
		for i := 0; i < len(t.values) && !progress; i++ {
			for _, v := range smaller(t.values[i], s.inputs[i].typ) {
				other := trial{t.world, slices.Clone(t.values)}
				other.values[i] = v
				if result := s.try(other, &fuel); result.Verdict == interp.Violated {
					t, outcome, progress = other, result, true
				}
				if progress || fuel <= 0 {
					break
				}
			}
		}
		if merged := (trial{t.world, zeroed(t.values)}); !progress && merged.values != nil {
			if result := s.try(merged, &fuel); result.Verdict == interp.Violated {
				t, outcome, progress = merged, result, true
			}
		}
		progress = progress || s.shrinkRecord(t, func() bool {
			result := s.try(t, &fuel)
			if result.Verdict == interp.Violated {
				outcome = result
			}
			return result.Verdict == interp.Violated
		})
	}
	return t, outcome
}
