// Package check holds a guess about ownership and effects against the rules of
// docs/memory.md. It is trusted, and is those rules and no more.
//
// It makes one pass over a definition and never iterates: wherever a fixed point
// is needed, at a loop or a function, it takes the [Guess] and checks that the
// code stays within it. Only if it does is there a [Plan], which tells vcgen
// whose values each write changes.
package check

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A World is what is known of the definitions so far.
type World struct {
	place.Shapes
	Context context.Context
	Types   *types.World
	// Summary returns that of a module-level function or constant. A constant may have none.
	Summary func(*core.Var) *Summary

	state  []*core.Var // the mutable globals
	shared place.Links // among those, between any two calls
	impure []impure
}

// A Guess is what the rules cannot work out in one pass.
type Guess struct {
	Immutable []*place.Shape                  // the type variables that stand for no mutable data
	Effects   map[*core.Function]*Effects     // of the functions that are known by contract
	Changing  map[*core.Function][]place.Slot // what may be written between a local function's definition and a call
	Loops     map[*core.Stmt]*Loop
	Drops     map[*core.Stmt][]*core.Var // the variables that nothing uses after a statement
}

// NewGuess returns the guess that nothing happens.
func NewGuess() *Guess {
	return &Guess{Effects: map[*core.Function]*Effects{}, Changing: map[*core.Function][]place.Slot{}, Loops: map[*core.Stmt]*Loop{}}
}

// A Loop is what any number of iterations may do to the variables outside.
type Loop struct {
	Writes []place.Slot
	Links  place.Links
}

// A Shortfall is where the code goes beyond a guess.
type Shortfall struct {
	*Guess                  // what was seen there
	Conflicts []source.Span // the unordered operands that do not commute
}

// Options adjust a check.
type Options struct {
	Framed bool // the functions may write only what modifies lists, even if that is nothing
	IsRun  bool // OCaml may run their ghost code
	// Trusted says that a new link among globals is recorded in the plan, and not refused.
	Trusted bool
	// Expects, if set, says which exceptions the definition may catch or let out.
	Expects func(*types.Constructor) bool
	// Observe, if set, is told the links before each statement, for an audit.
	Observe func(*core.Stmt, place.Links, func(*core.Var) bool)
}

type checker struct {
	*World
	Options
	guess *Guess
	plan  *Plan
	short *Shortfall // nil while the guess holds

	links    place.Links
	dead     bool // no run gets here
	ghostly  bool
	exits    []exit
	declared []*types.Constructor // the local exceptions so far
	log      []access
	frame    *Effects // what the current function has been seen to do, besides writes and links

	born    map[*core.Var]int // variables that are bound later have greater numbers
	home    map[*core.Var]int // how many scopes enclose a variable
	scopes  int
	pinned  int // the variables up to this one may not be dropped
	dropped map[*core.Var]bool
	facts
	local map[*core.Var]*local
}

// An exit is a way out by an exception.
type exit struct {
	links     place.Links
	exception *types.Constructor
}

// An access is a write or a read of a slot, or a read of all that a place holds.
type access struct {
	place.Slot
	write, whole bool
	at           source.Span
}

// Check returns the plan of d, or else where the guess falls short. It refuses
// what breaks a rule under any guess, by [source.Refuse].
func (w *World) Check(d *core.Definition, guess *Guess, options Options) (*Plan, *Shortfall) {
	c := &checker{
		World: w, Options: options, guess: guess, plan: newPlan(guess), links: slices.Clone(w.shared), frame: &Effects{},
		born: map[*core.Var]int{}, home: map[*core.Var]int{}, dropped: map[*core.Var]bool{}, facts: newFacts(), local: map[*core.Var]*local{},
	}
	c.plan.shared = slices.Clone(w.shared)
	problem := source.Attempt(func() { c.definition(d, true) })
	if c.short != nil && (problem == nil || c.short.Immutable != nil) { // with less to track, the refusal may go
		return nil, c.short
	}
	if problem != nil {
		problem.Raise()
	}
	return c.plan, nil
}

// lacks returns where to note what the guess does not cover.
func (c *checker) lacks() *Shortfall {
	if c.short == nil {
		c.short = &Shortfall{Guess: NewGuess()}
	}
	return c.short
}

// isOpen reports whether s is a type variable that may stand for mutable data.
func (c *checker) isOpen(s *place.Shape) bool {
	return s.IsVariable() && !slices.Contains(c.guess.Immutable, s)
}

// isObject reports whether it matters how many paths lead to a value of shape s.
func (c *checker) isObject(s *place.Shape) bool { return s.Cell || c.isOpen(s) }

func (c *checker) tracked(s *place.Shape) bool { return s.Any(c.isObject) }

// requireImmutable reports whether s can be kept free of mutable data, by asking that of its type variables.
func (c *checker) requireImmutable(s *place.Shape) bool {
	if s.Mutable() {
		return false
	}
	for _, part := range s.All() {
		if c.isOpen(part) && !slices.Contains(c.lacks().Immutable, part) {
			c.short.Immutable = append(c.short.Immutable, part)
		}
	}
	return true
}

func (w *World) at(v *core.Var, phase place.Phase) place.Place {
	return place.Place{Root: place.Root{Var: v, Phase: phase, Shape: w.Of(v.Type)}}
}

func (w *World) now(v *core.Var) place.Place { return w.at(v, place.Now) }

func (c *checker) bind(vars ...*core.Var) {
	for _, v := range vars {
		c.born[v], c.home[v] = len(c.born)+1, c.scopes
	}
}

// older returns the test for the variables that are bound by now.
func (c *checker) older() func(*core.Var) bool {
	mark := len(c.born)
	return func(v *core.Var) bool { return c.born[v] <= mark }
}

func keeping(links place.Links, keep func(*core.Var) bool) place.Links {
	return links.Keeping(func(r place.Root) bool { return keep(r.Var) }, keep)
}

// use requires that the state still knows v.
func (c *checker) use(v *core.Var, at source.Span) {
	if c.dropped[v] {
		panic("the variable " + v.Name + " is used after it was dropped")
	}
	c.checkShared(v.Type, at)
	for l := range c.links.Ends {
		if l.A.Root.Phase == place.Consumed && l.B.Root == c.now(v).Root {
			source.Refuse(source.Alias, at, "%s is used here, but it may share mutable data with what a call has consumed\n"+
				"Hint: Use only the result of that call, or pass it a copy.", c.now(v))
		}
	}
}

// drop forgets a variable of the current scope. One from outside a loop could be used in the next
// iteration, and one from outside some unordered operands is what shows that two of them meet.
func (c *checker) drop(v *core.Var) {
	if c.born[v] <= c.pinned || c.home[v] != c.scopes {
		panic("the variable " + v.Name + " is dropped outside its scope")
	}
	c.dropped[v] = true
	c.links = slices.DeleteFunc(c.links, func(l place.Link) bool { return l.A.Root.Var == v || l.B.Root.Var == v })
}

// MaxLinks bounds the state.
const MaxLinks = 600

func (c *checker) limit(at source.Span) {
	source.Stop(c.Context)
	if len(c.links) <= MaxLinks {
		return
	}
	for _, l := range c.links {
		c.requireImmutable(l.A.Shape())
	}
	source.Refuse(source.Alias, at, "Mutable data may be shared here in more than the limit of %d ways\nHint: Split this definition into functions.", MaxLinks)
}
