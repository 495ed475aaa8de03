package vcgen

import (
	"maps"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
)

// A state is what is known at one point of a path.
type state struct {
	context *logic.Context
	store   map[*core.Var]*logic.Term // the variables that hold mutable data
	checked *validList
	dead    bool // no run gets here
}

func newState() *state { return &state{store: map[*core.Var]*logic.Term{}} }

func (s *state) fork() *state {
	other := *s
	other.store = maps.Clone(s.store)
	return &other
}

func (s *state) assume(label string, formula *logic.Term, span source.Span) {
	s.context, s.dead = s.context.With(label, formula, span), s.dead || formula == logic.False
}

// variables hold what does not change once a variable is bound.
type variables struct {
	values  map[*core.Var]*logic.Term
	thrown  map[*core.Var]*exception // of an exception whose constructor is known
	origins map[*core.Var]origin
	serial  map[*core.Var]int // those that are bound later have greater ones
	bound   int
}

// An origin says which part of another variable's value a variable was bound to.
type origin struct {
	whole    *core.Var
	selector *logic.Symbol // nil for all of it, or an element
	stable   bool          // it is that part for good
}

func newVariables() variables {
	return variables{
		values: map[*core.Var]*logic.Term{}, thrown: map[*core.Var]*exception{},
		origins: map[*core.Var]origin{}, serial: map[*core.Var]int{},
	}
}

// bind gives a variable its value.
func (x *Executor) bind(v *core.Var, t *logic.Term) {
	x.bound++
	x.serial[v] = x.bound
	x.noteRecords(v.Type)
	if x.Mutable(v.Type) {
		x.store[v] = t
	} else {
		x.values[v] = t
	}
}

// bindNamed is bind for a variable of the source, which gets a constant of its own unless it is mutable.
func (x *Executor) bindNamed(v *core.Var, t *logic.Term) {
	if x.Mutable(v.Type) {
		x.claim(v.Name, t)
	} else if v.Name != "" {
		t = x.named(v.Name, t)
	}
	x.bind(v, t)
}

// value returns what a variable holds now.
func (x *Executor) value(v *core.Var) *logic.Term {
	t := snapshot{x, x.state}.Value(v)
	if t == nil {
		panic("the variable " + v.Name + " has no value")
	}
	return t
}

func (x *Executor) operand(v *core.Var) *logic.Term { return x.inRange(v, x.value(v)) }

func (x *Executor) operands(vars []*core.Var) []*logic.Term {
	terms := make([]*logic.Term, len(vars))
	for i, v := range vars {
		terms[i] = x.operand(v)
	}
	return terms
}

// leaveScope forgets the variables that were bound after mark.
func (x *Executor) leaveScope(s *state, mark int) {
	maps.DeleteFunc(s.store, func(v *core.Var, _ *logic.Term) bool { return x.serial[v] > mark })
}

// nameOf returns what the constants for the contents of v are called.
func (x *Executor) nameOf(v *core.Var) string {
	from, ok := x.origins[v]
	switch {
	case v.Maps != nil:
		return theory.HeapName
	case v.Name != "" || !ok:
		return v.Name
	case from.selector == nil:
		return x.nameOf(from.whole)
	}
	return partName(x.nameOf(from.whole), from.selector)
}

// partName names the contents of a field after its owner.
func partName(owner string, selector *logic.Symbol) string {
	if selector.Notation == logic.Dereference || selector.Constructor.Result.Decl.Shape != logic.Record {
		return owner
	}
	if owner == "" {
		return selector.Name
	}
	return owner + "_" + selector.Name
}

// A snapshot is a state as specifications see it.
type snapshot struct {
	x *Executor
	*state
}

// Value implements [theory.State]. In an earlier state, a variable that is
// younger stands for the part of an older one that it is, or else for what it holds now.
func (s snapshot) Value(v *core.Var) *logic.Term {
	if t := s.x.values[v]; t != nil {
		return t
	}
	if t := s.stored(v); t != nil {
		return t
	}
	return s.x.store[v]
}

func (s snapshot) stored(v *core.Var) *logic.Term {
	from := s.x.origins[v]
	if s.store[v] != nil || !from.stable || s.state == s.x.state {
		return s.store[v]
	}
	whole := s.stored(from.whole)
	if whole == nil || from.selector == nil {
		return whole
	}
	return logic.Field(from.selector, whole)
}

// view reads terms in the current state, and under old in the given one, which may be nil.
func (x *Executor) view(old *state) theory.View { return x.viewFrom(x.state, old) }

func (x *Executor) viewFrom(now, old *state) theory.View {
	if old == nil {
		return theory.View{Now: snapshot{x, now}}
	}
	return theory.View{Now: snapshot{x, now}, Old: snapshot{x, old}}
}
