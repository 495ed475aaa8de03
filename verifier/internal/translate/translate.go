// Package translate takes the items of a program, in order, through the trusted
// middle. Code is lowered to core, checked, analysed for ownership, and turned
// into goals; the other items go to the theory. An item that is refused on the
// way costs only itself, and what depends on it.
package translate

import (
	"context"
	"maps"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/infer"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// Options adjust a [Translator].
type Options struct {
	// Overflow, if set, says which programs must keep their arithmetic within 63 bits.
	Overflow func(*types.Program) bool
	Library  bool // yield goals for the library's own lemmas and definitions
	// Specified leaves out the items that are marked as unspecified.
	Specified bool
	// Cache, if set, knows functions that need no goals generated again.
	Cache Cache
	// Glance, if set, reports whether a task is quickly proved. Annotations are then inferred.
	Glance func(logic.Task) bool
	// Recorded, if set, may give a program's inferred annotations. No other is then looked for.
	Recorded func(*types.Program) ([]infer.Guess, bool)
	// Audit, if set, is told what each stage believes.
	Audit *Audit
}

// An Audit watches the trusted stages, to hold their beliefs against real runs.
type Audit struct {
	// Checked is given each definition that the ownership rules accept, to check it again.
	Checked func(*check.World, *core.Definition, *check.Guess, check.Options)
	// Known is told what vcgen takes as known before each statement.
	Known func(*core.Stmt, logic.Task, theory.State)
}

// A Translator translates the programs of one world. It is not safe for
// concurrent use, nor while its tasks are being encoded.
type Translator struct {
	Options
	*theory.Theory
	// Code is the core of all that has been lowered, for the interpreter.
	Code *interp.Code

	generator *vcgen.Generator
	heap      *check.World
	known     lower.Known
	units     map[*types.Program]*Unit
	summaries map[*types.Value]*check.Summary
	bodies    map[*types.Value]*body
	omitted   map[*types.Value]bool // the functions that the run leaves out
	operands  operands
	ghosts
	isGuessing bool
	inLibrary  int // how many of its items are being translated

	*position
}

// A position is where in a unit the translator is.
type position struct {
	unit   *Unit
	module *vcgen.Module
}

// New returns a translator for the programs of world.
func New(ctx context.Context, world *types.World, options Options) *Translator {
	t := &Translator{
		Options: options, Theory: theory.New(ctx, world), Code: interp.NewCode(), known: lower.NewKnown(),
		units: map[*types.Program]*Unit{}, summaries: map[*types.Value]*check.Summary{}, bodies: map[*types.Value]*body{},
		ghosts: newGhosts(), omitted: map[*types.Value]bool{}, operands: newOperands(),
	}
	t.Load = func(module string) *logic.Scope { return t.Translate(world.Library(module)).scope }
	t.Require = func(v *types.Value) {
		world.DeliverValue(v, t.libraryItems)
		t.catchUp()
	}
	t.known.LoadLoops = func() {
		t.Code.Loops = world.Loops()
		t.Translate(t.Code.Loops)
	}
	t.heap = &check.World{Context: ctx, Types: world, Summary: t.summary}
	t.generator = vcgen.NewGenerator(t.Theory, t.heap)
	if options.Audit != nil {
		t.generator.Observe = options.Audit.Known
	}
	return t
}

// Translate returns the goals of a program that has not failed.
func (t *Translator) Translate(p *types.Program) *Unit {
	t.catchUp()
	return t.unitOf(p)
}

// catchUp translates what has been typed of the library since the last time.
func (t *Translator) catchUp() {
	if t.inLibrary == 0 { // otherwise some of it may mention the item at hand
		t.World.Deliver(t.libraryItems)
	}
}

func (t *Translator) libraryItems(p *types.Program, items []types.Item) {
	t.inLibrary++
	defer func() { t.inLibrary-- }()
	u := t.unitOf(p)
	t.within(u, u.scope, func() { t.items(items) })
}

func (t *Translator) unitOf(p *types.Program) *Unit {
	if u := t.units[p]; u != nil {
		return u
	}
	u := &Unit{program: p, scope: &logic.Scope{Library: p.Unit == nil, Imports: map[*logic.Scope]bool{}}, counts: map[string]int{}, Omitted: map[string]bool{}}
	t.units[p], u.Overflow = u, p.Unit != nil && t.Overflow != nil && t.Overflow(p)
	if p.IsLazy {
		return u
	}
	if t.Recorded != nil {
		u.recorded, u.isRecorded = t.Recorded(p)
	}
	for _, used := range p.Uses {
		if other := t.Translate(used); !other.scope.Library {
			u.scope.Imports[other.scope] = true
			u.scope.Always = append(u.scope.Always, other.scope.Always...)
			maps.Copy(u.scope.Imports, other.scope.Imports)
		}
	}
	u.scope.Always = distinct(u.scope.Always)
	u.HasNamesakes = t.seesNamesakes(u)
	t.findRun(p.Items)
	t.within(u, u.scope, func() { t.items(p.Items) })
	for _, d := range u.Definitions {
		delete(u.Omitted, d.Name)
	}
	return u
}

// within runs do in a unit or a functor.
func (t *Translator) within(u *Unit, scope *logic.Scope, do func()) {
	outer, home := t.position, t.Home
	defer func() { t.position, t.Home = outer, home }()
	t.position = &position{u, &vcgen.Module{Overflow: u.Overflow, Owns: u.owns}}
	t.Home = theory.Home{Scope: scope, Unit: u.program.Name}
	do()
}

func (t *Translator) items(list []types.Item) {
	for _, item := range list {
		source.Stop(t.Context)
		if t.omits(item.Info()) {
			t.noteOmitted(item)
		}
		switch item := item.(type) {
		case *types.Scope:
			t.within(t.unit, &logic.Scope{Parent: t.Scope}, func() { t.items(item.Items) })
		case *types.Define:
			t.define(item)
			t.checkOrder(item)
		case *types.Unfollowed:
			t.module.Unsettle()
			t.addEffects(item.Operands, &item.ItemInfo, nil, nil)
		case *types.Declare:
			t.declare(item)
		case *types.Refinement:
			t.refine(item)
		case *types.LogicDefs:
			t.logicDefinitions(item)
		case *types.Inductive:
			t.Refused[item.Value] = !t.step(item, subjectsOf(item.Value), func(x *executor) { x.Inductive(item) })
		case *types.Fact:
			t.fact(item)
		}
	}
}

// Argument reads the text under span as a term about a task of goal.
func (t *Translator) Argument(u *Unit, goal *vcgen.Goal, names *logic.Names, span source.Span, want *logic.Sort) (term *logic.Term, problem *source.Diagnostic) {
	t.within(u, goal.Task.Scope, func() {
		term, problem = t.Theory.Argument(span, goal.Item.Info().Names, names, want, func(p *types.Program) { t.Translate(p) })
	})
	return term, problem
}

func distinct[T comparable](list []T) (kept []T) {
	seen := map[T]bool{}
	for _, item := range list {
		if !seen[item] {
			seen[item], kept = true, append(kept, item)
		}
	}
	return kept
}
