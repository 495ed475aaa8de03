package audit

import (
	"slices"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/translate"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A subject is a translated file, with all that was believed on the way.
type subject struct {
	*translate.Translator
	typed   *types.Program
	program *interp.Program
	shapes  *place.Shapes
	beliefs map[*core.Stmt]*belief
	refused map[source.Span]bool // by the place of the name
}

// A definition is one that the ownership rules accept.
type definition struct {
	*core.Definition
	plan      *check.Plan
	immutable []*place.Shape
}

// A belief is what the stages take to be true before a statement.
type belief struct {
	*definition
	function *core.Function
	scope    []*core.Var
	heads    *core.Stmt // the loop whose iterations start here

	reached bool // by the ownership rules
	links   place.Links
	live    []*core.Var

	contexts []symbolic // one for each time that vcgen ran it
}

type symbolic struct {
	task   logic.Task
	values []*logic.Term // for each variable in scope, or nil
	clock  *logic.Term
	heaps  map[*types.Field]*logic.Term
}

func typed(t testing.TB, text string) (*types.World, *types.Program) {
	file, _ := syntax.Parse(&source.File{Path: "a.ml", Text: text})
	if file == nil {
		return nil, nil
	}
	world := types.NewWorld(types.Config{Context: t.Context()})
	program := world.Check(&types.CompilationUnit{Name: "A", Implementation: file})
	if program.Failed {
		return nil, nil
	}
	return world, program
}

// load returns nil if the text is ill typed.
func load(t testing.TB, text string) *subject {
	world, program := typed(t, text)
	if world == nil {
		return nil
	}
	s := &subject{typed: program, beliefs: map[*core.Stmt]*belief{}, refused: map[source.Span]bool{}}
	s.Translator = translate.New(t.Context(), world, translate.Options{Audit: &translate.Audit{Checked: s.checked, Known: s.known}})
	unit := s.Translate(program)
	for _, d := range unit.Diagnostics {
		if d.Code == source.Internal {
			t.Errorf("at %q: %s", d.Span.Text(), d.Message)
		}
	}
	for _, d := range unit.Definitions {
		s.refused[d.Span] = s.refused[d.Span] || d.Refused
	}
	s.program = interp.Load(world, program, s.Code)
	return s
}

func (s *subject) checked(w *check.World, d *core.Definition, guess *check.Guess, options check.Options) {
	this := &definition{Definition: d, immutable: guess.Immutable}
	for _, f := range d.Functions {
		s.index(this, f)
	}
	options.Observe = func(stmt *core.Stmt, links place.Links, isLive func(*core.Var) bool) {
		b := s.beliefs[stmt]
		b.reached, b.links = true, slices.Clone(links)
		b.live = slices.DeleteFunc(slices.Clone(b.scope), func(v *core.Var) bool { return !isLive(v) })
	}
	this.plan, _ = w.Check(d, guess, options)
	s.shapes = &w.Shapes
}

// index finds the statements of f, and what is in scope at each.
func (s *subject) index(d *definition, f *core.Function) {
	scope := slices.DeleteFunc(slices.Clone(f.Captures), func(v *core.Var) bool { return v.Arity > 0 })
	visitor := core.Visitor{
		Use:      func(*core.Var) {},
		Bind:     func(v *core.Var) { scope = append(scope, v) },
		Function: func(inner *core.Function) { s.index(d, inner) },
		Scope: func(inside func()) {
			outer := slices.Clip(scope)
			inside()
			scope = outer
		},
		Stmt: func(stmt *core.Stmt, inside func()) {
			s.beliefs[stmt] = &belief{definition: d, function: f, scope: scope}
			inside()
			if body := iteration(stmt); len(body) > 0 {
				s.beliefs[body[0]].heads = stmt
			}
		},
	}
	visitor.Block(f.Body, f.Params...)
}

// iteration returns the statements that a loop repeats.
func iteration(s *core.Stmt) []*core.Stmt {
	switch op := s.Op.(type) {
	case *core.While:
		return slices.Concat(op.Cond.Stmts, op.Body.Stmts)
	case *core.For:
		return op.Body.Stmts
	}
	return nil
}

func (s *subject) known(stmt *core.Stmt, task logic.Task, state theory.State) {
	b := s.beliefs[stmt]
	values := make([]*logic.Term, len(b.scope))
	for i, v := range b.scope {
		values[i] = state.Value(v)
	}
	b.contexts = append(b.contexts, symbolic{task, values, state.Value(theory.Clock), heapsOf(b.scope, state)})
}

func (s *subject) isRefused(d *definition) bool {
	f := d.Functions[0]
	return s.refused[f.Value.Span] || s.refused[f.Span]
}

// functions returns the module-level functions that are outside functors.
func (s *subject) functions() (list []*types.Value) {
	for _, item := range s.typed.Items {
		define, ok := item.(*types.Define)
		if !ok {
			continue
		}
		for _, b := range define.Bindings {
			if v := b.Value(); v != nil && v.Arity > 0 {
				list = append(list, v)
			}
		}
	}
	return list
}

const fuel = 200_000

// machine returns one that stops at any check that fails.
func (s *subject) machine(reversed bool) *interp.Machine {
	return &interp.Machine{
		Program: s.program, Fuel: fuel, Reversed: reversed, Globals: map[*types.Value]interp.Value{},
		Watches: func(interp.Check) bool { return true },
	}
}
