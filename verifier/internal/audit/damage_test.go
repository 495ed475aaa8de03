package audit

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/translate"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A vandal damages one definition, in one way at a time.
type vandal struct {
	*testing.T
	*core.Definition
	world   *check.World
	guess   *check.Guess
	options check.Options
	rejects func() bool
	counts  map[string]*[2]int // for each kind: tried, and rejected
}

// damageAll gives do each definition of some programs, and expects each kind of damage to be rejected at least once.
func damageAll(t *testing.T, kinds int, do func(*vandal)) {
	var texts []string
	for _, name := range []string{"aliases", "closures", "control", "globals", "iterators", "library", "own_iterators"} {
		text, err := os.ReadFile("../../testdata/language/" + name + ".ml")
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(text))
	}
	var samples strings.Builder
	for i := range *count / 10 {
		samples.WriteString(programs.Sample(*seed, i).Source())
		samples.WriteString(programs.Iterators.Program(*seed, i).Source())
	}
	counts := map[string]*[2]int{}
	for _, text := range append(texts, samples.String()) {
		world, program := typed(t, text)
		audit := &translate.Audit{Checked: func(w *check.World, d *core.Definition, guess *check.Guess, options check.Options) {
			do(&vandal{T: t, Definition: d, world: w, guess: guess, options: options, counts: counts})
		}}
		for _, d := range translate.New(t.Context(), world, translate.Options{Audit: audit}).Translate(program).Diagnostics {
			if d.Code == source.Internal {
				t.Error(d.Message)
			}
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(counts)) {
		t.Logf("%s: %d of %d rejected", kind, counts[kind][1], counts[kind][0])
		if counts[kind][1] == 0 {
			t.Errorf("%s is never rejected", kind)
		}
	}
	if len(counts) != kinds {
		t.Errorf("%d kinds of damage were done, of %d", len(counts), kinds)
	}
}

// damage puts a bad value in a part for one check. That must reject it, unless harmless is given and holds meanwhile.
func damage[T any](v *vandal, kind string, part *T, bad T, harmless func() bool) {
	good := *part
	*part = bad
	defer func() { *part = good }()
	if v.counts[kind] == nil {
		v.counts[kind] = new([2]int)
	}
	v.counts[kind][0]++
	if v.rejects() {
		v.counts[kind][1]++
	} else if (harmless == nil || !harmless()) && !v.Failed() {
		v.Errorf("%s is accepted: %v became %v in\n%s", kind, good, bad, v.Definition)
	}
}

func without[T any](list []T, i int) []T { return slices.Concat(list[:i], list[i+1:]) }

// walk visits each function and statement.
func (v *vandal) walk(function func(*core.Function), stmt func(s *core.Stmt)) {
	var visitor core.Visitor
	visitor = core.Visitor{
		Bind: func(*core.Var) {}, Use: func(*core.Var) {}, Scope: func(inside func()) { inside() },
		Function: func(f *core.Function) {
			function(f)
			visitor.Block(f.Body)
		},
		Stmt: func(s *core.Stmt, inside func()) {
			stmt(s)
			inside()
		},
	}
	for _, f := range v.Functions {
		visitor.Function(f)
	}
}

func TestDamagedCoreIsRejected(t *testing.T) {
	damageAll(t, 9, func(v *vandal) {
		v.rejects = func() bool { return core.Check(v.Definition) != nil }
		v.walk(v.damageFunction, v.damageStmt)
	})
}

func (v *vandal) damageFunction(f *core.Function) {
	for i, captured := range f.Captures {
		// Members of a group list what the others capture, which matters only to one that calls them.
		damage(v, "a forgotten capture", &f.Captures, without(f.Captures, i), func() bool { return !needs(v, f, captured) })
	}
	v.damageBlock(f.Body)
}

// needs reports whether f names a variable, or a local function that captures it.
func needs(v *vandal, f *core.Function, captured *core.Var) bool {
	free := core.Free(f)
	found := slices.Contains(free, captured)
	v.walk(func(g *core.Function) {
		found = found || g != f && g.Value.Kind == types.Local && slices.Contains(free, g.Value) && slices.Contains(g.Captures, captured)
	}, func(*core.Stmt) {})
	return found
}

func (v *vandal) damageBlock(b *core.Block) {
	for i, s := range b.Stmts {
		if len(s.Vars) > 0 {
			damage(v, "a variable bound twice", &b.Stmts, slices.Insert(slices.Clone(b.Stmts), i, s), nil)
		}
		if i > 0 && slices.ContainsFunc(core.Operands(s), func(used *core.Var) bool { return slices.Contains(b.Stmts[i-1].Vars, used) }) {
			damage(v, "a use before its definition", &b.Stmts, slices.Insert(without(b.Stmts, i), i-1, s), nil)
		}
		if op, ok := s.Op.(*core.Closure); ok && op.Lent {
			kept := &core.Stmt{Span: s.Span, Vars: []*core.Var{{Type: s.Vars[0].Type}}, Op: &core.Name{Of: s.Vars[0]}}
			damage(v, "a lent closure that is kept", &b.Stmts, append(slices.Clone(b.Stmts), kept), nil)
		}
		if op, ok := s.Op.(*core.If); ok && len(op.Then.Stmts) > 0 && len(op.Then.Stmts[0].Vars) > 0 {
			inner := op.Then.Stmts[0].Vars[0]
			escaped := &core.Stmt{Span: s.Span, Vars: []*core.Var{{Type: inner.Type}}, Op: &core.Name{Of: inner}}
			damage(v, "a variable out of scope", &b.Stmts, append(slices.Clone(b.Stmts), escaped), nil)
		}
	}
}

func (v *vandal) damageStmt(s *core.Stmt) {
	for _, bound := range s.Vars {
		// Absurd yields any type.
		damage(v, "a wrong type", &bound.Type, types.Product(bound.Type, bound.Type), func() bool {
			_, isAbsurd := s.Op.(*core.Absurd)
			return isAbsurd
		})
	}
	switch op := s.Op.(type) {
	case *core.Call:
		damage(v, "an unsaturated call", &op.Args, op.Args[:len(op.Args)-1], nil)
	case *core.Make:
		if len(op.Args) > 0 && !s.Vars[0].Type.Is(types.Array) {
			damage(v, "a missing part", &op.Args, op.Args[1:], nil)
		}
	case *core.Read:
		if !core.IsSlot(op.Part) {
			write := &core.Stmt{Span: s.Span, Op: &core.Write{Part: op.Part, Value: s.Vars[0]}}
			damage(v, "a write to an immutable part", s, core.Stmt{Span: s.Span, Op: &core.Unordered{Operands: []*core.Operand{
				{Stmts: []*core.Stmt{{Span: s.Span, Vars: s.Vars, Op: op}, write}},
			}}}, nil)
		}
	case *core.If:
		v.damageBlock(op.Then)
		v.damageBlock(op.Else)
	case *core.For:
		v.damageBlock(op.Body)
	}
}

func TestDamagedGuessesAreRejected(t *testing.T) {
	damageAll(t, 9, func(v *vandal) {
		v.rejects = func() bool {
			var plan *check.Plan
			_ = source.Contain(v.Functions[0].Span, func() {
				_ = source.Attempt(func() { plan, _ = v.world.Check(v.Definition, v.guess, v.options) })
			})
			return plan == nil
		}
		if v.rejects() {
			v.Errorf("an undamaged guess is rejected:\n%s", v.Definition)
		}
		for _, effects := range v.guess.Effects {
			v.damageEffects(effects)
		}
		for _, loop := range v.guess.Loops {
			v.dropSlots("a write dropped from a loop", &loop.Writes)
			v.dropLinks("a link dropped from a loop", &loop.Links)
		}
		for f, slots := range v.guess.Changing {
			for i := range slots {
				changing := maps.Clone(v.guess.Changing)
				changing[f] = without(slots, i)
				damage(v, "a write to captured data dropped", &v.guess.Changing, changing, nil)
			}
		}
		for i := range v.guess.Immutable {
			damage(v, "an immutable type variable dropped", &v.guess.Immutable, without(v.guess.Immutable, i), nil)
		}
		v.walk(v.dropEarly, func(*core.Stmt) {})
	})
}

func (v *vandal) damageEffects(e *check.Effects) {
	v.dropSlots("a write dropped from a summary", &e.Writes)
	v.dropLinks("a link dropped from a summary", &e.Links)
	for i, l := range e.Links {
		if !l.Sure {
			damage(v, "a link made sure", &e.Links[i].Sure, true, nil)
		}
	}
	for i := range e.Raises {
		damage(v, "an exception dropped", &e.Raises, without(e.Raises, i), nil)
	}
}

func (v *vandal) dropSlots(kind string, list *[]place.Slot) {
	for i, slot := range *list {
		damage(v, kind, list, without(*list, i), func() bool { return slot.Covered(*list) })
	}
}

// dropLinks takes a move for a copy.
func (v *vandal) dropLinks(kind string, list *place.Links) {
	for i, l := range *list {
		damage(v, kind, list, without(*list, i), func() bool { return list.Allow(l) })
	}
}

// dropEarly drops each variable of a body as soon as it is bound, although it is used later.
func (v *vandal) dropEarly(f *core.Function) {
	for i, s := range f.Body.Stmts {
		for _, bound := range s.Vars {
			isUser := func(later *core.Stmt) bool { return slices.Contains(core.Operands(later), bound) }
			if !core.HoldsMutable(bound.Type) || !slices.ContainsFunc(f.Body.Stmts[i+1:], isUser) {
				continue
			}
			drops := maps.Clone(v.guess.Drops)
			drops[s] = append(slices.Clip(drops[s]), bound)
			damage(v, "an early drop", &v.guess.Drops, drops, nil)
		}
	}
}
