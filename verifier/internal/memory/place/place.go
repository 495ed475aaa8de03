package place

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Phase says in which heap a root's paths are followed.
type Phase uint8

// The phases.
const (
	Now      Phase = iota
	Entry          // as the current function found it
	Before         // a formal of the call being made, as the callee finds it
	After          // the same, as the callee leaves it
	Consumed       // what a callee has taken for good
)

// A Root is a variable at some time.
type Root struct {
	Var   *core.Var
	Phase Phase
	Shape *Shape
}

// An Index is the value of a variable, a number or, if it is zero, any index.
type Index struct {
	Var      *core.Var
	Number   int64
	IsNumber bool
}

// Known reports whether i is one index.
func (i Index) Known() bool { return i != Index{} }

// A StepKind says what a [Step] goes into.
type StepKind uint8

// The kinds of step.
const (
	Field   StepKind = iota // a field, a component, or an argument of Constructor
	Element                 // the element of an array at Index
	Model                   // a model of an abstract value
	Key                     // what a model that is a map gives at Index
	Inside                  // all of an abstract value, as a slot
)

// A Step leads from a value to a part of it.
type Step struct {
	Kind        StepKind
	Constructor *types.Constructor
	Field       int
	Index       Index
	Shape       *Shape // of the part
	Slot        bool   // the part can be overwritten
	Ghost       bool
}

// A Condition says that two indices are equal. The zero one is true.
type Condition [2]Index

// A match says how two paths that may be the same compare.
type match struct {
	sure bool      // they are the same
	cond Condition // they are the same only if this holds
}

// meets reports whether two steps from the same value may be the same step.
func (s Step) meets(t Step, m *match) bool {
	switch {
	case s.Kind == Inside || t.Kind == Inside:
		m.sure = false
	case s.Kind != t.Kind || s.Constructor != t.Constructor || s.Field != t.Field:
		return false
	case s.Kind != Element && s.Kind != Key:
	case !s.Index.Known() || !t.Index.Known():
		m.sure = false
	case s.Index.IsNumber && t.Index.IsNumber:
		return s.Index == t.Index
	case s.Index != t.Index:
		m.sure, m.cond = false, Condition{s.Index, t.Index}
	}
	return true
}

// Meets reports whether two steps from the same value may be the same step.
func (s Step) Meets(t Step) bool { return s.meets(t, &match{}) }

func (s Step) definite() bool { return s.Kind != Element && s.Kind != Key || s.Index.Known() }

// covers reports whether s stands for every step that t does.
func (s Step) covers(t Step) bool {
	if !s.Index.Known() {
		t.Index = Index{}
	}
	return s == t
}

// A Tail is the path of a place. With Within, it goes on to any value of that
// shape at or inside the end of Path.
type Tail struct {
	Path   []Step
	Within *Shape
}

// Empty reports whether t leads nowhere.
func (t Tail) Empty() bool { return len(t.Path) == 0 && t.Within == nil }

// A Place stands for some paths from a root, which all lead to the same shape.
type Place struct {
	Root Root
	Tail
}

// MaxDepth bounds the steps of a place, so that there are only finitely many.
const MaxDepth = 8

// ShapeAt returns the shape after n steps.
func (p Place) ShapeAt(n int) *Shape {
	if n == 0 {
		return p.Root.Shape
	}
	return p.Path[n-1].Shape
}

// Shape returns the shape of what lies at p.
func (p Place) Shape() *Shape { return cmp.Or(p.Within, p.ShapeAt(len(p.Path))) }

// Then returns the place one step further.
func (p Place) Then(step Step) Place { return p.Along(Tail{Path: []Step{step}}) }

// Along returns a place that stands for at least the paths of p followed by those of t.
func (p Place) Along(t Tail) Place {
	if t.Empty() {
		return p
	}
	whole := Place{p.Root, Tail{slices.Concat(p.Path, t.Path), t.Within}}
	if p.Within != nil {
		return whole.Cut(len(p.Path))
	}
	if len(whole.Path) > MaxDepth || whole.Within != nil {
		return whole.Cut(min(len(whole.Path), MaxDepth))
	}
	return whole
}

// Cut returns p with the steps after the first n forgotten.
func (p Place) Cut(n int) Place {
	p.Tail = Tail{p.Path[:n:n], p.Shape()}
	if p.Within == p.ShapeAt(n) && !p.Within.Recursive() {
		p.Within = nil
	}
	return p
}

// Definite reports whether p is a single path.
func (p Place) Definite() bool {
	return p.Within == nil && !slices.ContainsFunc(p.Path, func(s Step) bool { return !s.definite() })
}

// Stable reports whether no write can make p lead elsewhere.
func (p Place) Stable() bool {
	return p.Within == nil && !slices.ContainsFunc(p.Path, func(s Step) bool { return s.Slot })
}

// Equal reports whether two places are written alike.
func (p Place) Equal(q Place) bool {
	return p.Root == q.Root && p.Within == q.Within && slices.Equal(p.Path, q.Path)
}

// Covers reports whether p stands for every path that q does.
func (p Place) Covers(q Place) bool {
	if p.Root != q.Root || len(p.Path) > len(q.Path) || !slices.EqualFunc(p.Path, q.Path[:len(p.Path)], Step.covers) {
		return false
	}
	if p.Within == nil {
		return q.Within == nil && len(p.Path) == len(q.Path)
	}
	return p.Within == q.Shape()
}

// Leads reports whether every path of q starts with the single path p.
func (p Place) Leads(q Place) bool {
	return p.Root == q.Root && p.Definite() && len(p.Path) <= len(q.Path) && slices.Equal(p.Path, q.Path[:len(p.Path)])
}

// ways returns how a path of inner may continue one of p: by which tails, and how surely.
func (p Place) ways(inner Place) (tails []Tail, m match) {
	if p.Root != inner.Root {
		return nil, m
	}
	m.sure = p.Within == nil && inner.Within == nil
	for i := range min(len(p.Path), len(inner.Path)) {
		if !p.Path[i].meets(inner.Path[i], &m) {
			return nil, m
		}
	}
	for n := len(p.Path); n <= len(inner.Path); n++ {
		if p.Within == nil && n == len(p.Path) || p.Within == inner.ShapeAt(n) {
			tails = append(tails, Tail{inner.Path[n:], inner.Within})
		}
	}
	// p may also lie in the stretch that inner does not spell out.
	unspelt := len(p.Path) > len(inner.Path) || p.Within != nil && inner.ShapeAt(len(inner.Path)).Reaches(p.Within)
	if inner.Within != nil && unspelt && p.Shape().Reaches(inner.Within) {
		tails = append(tails, Tail{Within: inner.Within})
	}
	return tails, m
}

// MayHold reports whether a path of inner may be or continue one of p.
func (p Place) MayHold(inner Place) bool {
	tails, _ := p.ways(inner)
	return len(tails) > 0
}

// Forgetting returns p with any index in place of those whose variables are not kept.
func (p Place) Forgetting(keep func(*core.Var) bool) Place {
	for i, s := range p.Path {
		if s.Index.Var != nil && !keep(s.Index.Var) {
			p.Path = slices.Clone(p.Path)
			p.Path[i].Index = Index{}
		}
	}
	return p
}

// Spots returns the places of the wanted shapes at or inside p.
func (p Place) Spots(wanted func(*Shape) bool) (spots []Place) {
	shape := p.Shape()
	if !shape.Any(wanted) {
		return nil
	}
	if p.Within != nil || shape.Recursive() || shape.Held != nil || len(p.Path) == MaxDepth {
		return p.spotsByShape(wanted)
	}
	if wanted(shape) {
		spots = []Place{p}
	}
	for _, step := range shape.Steps {
		spots = append(spots, p.Then(step).Spots(wanted)...)
	}
	return spots
}

// spotsByShape is [Place.Spots] with one place for each shape.
func (p Place) spotsByShape(wanted func(*Shape) bool) (spots []Place) {
	for _, part := range p.Shape().All() {
		if wanted(part) {
			spots = append(spots, p.Along(Tail{Within: part}))
		}
	}
	return spots
}

// manySpots is how many places are worth pairing one by one.
const manySpots = 16

// fewSpots stands for the same paths as [Place.Spots], in a short list.
func (p Place) fewSpots(wanted func(*Shape) bool) []Place {
	if spots := p.Spots(wanted); len(spots) <= manySpots {
		return spots
	}
	return p.spotsByShape(wanted)
}

// A Slot is something that can be overwritten: a step from each cell at Holder.
type Slot struct {
	Holder Place
	Step   Step
	Ghost  bool // ghost code or data decides what is written
}

// Slots returns all that can be overwritten at or inside p.
func (p Place) Slots() (slots []Slot) {
	for _, cell := range p.Spots(func(s *Shape) bool { return s.Cell }) {
		for _, step := range cell.Shape().Slots() {
			slots = append(slots, Slot{Holder: cell, Step: step})
		}
	}
	return slots
}

// Covers reports whether s stands for every slot that t does.
func (s Slot) Covers(t Slot) bool {
	return s.Holder.Covers(t.Holder) && s.Step.covers(t.Step) && (s.Ghost || !t.Ghost)
}

// Meets reports whether two slots may be the same, by their paths.
func (s Slot) Meets(t Slot) bool {
	return s.Holder.Shape() == t.Holder.Shape() && s.Step.Meets(t.Step) && (s.Holder.MayHold(t.Holder) || t.Holder.MayHold(s.Holder))
}

// Forgetting is [Place.Forgetting] for a slot.
func (s Slot) Forgetting(keep func(*core.Var) bool) Slot {
	s.Holder = s.Holder.Forgetting(keep)
	if v := s.Step.Index.Var; v != nil && !keep(v) {
		s.Step.Index = Index{}
	}
	return s
}

// IsGhost reports whether only ghost code reads s by this path.
func (s Slot) IsGhost() bool {
	return s.Holder.Root.Var.Ghost || s.Step.Ghost || slices.ContainsFunc(s.Holder.Path, func(step Step) bool { return step.Ghost })
}

// Covered reports whether one of list covers s.
func (s Slot) Covered(list []Slot) bool {
	return slices.ContainsFunc(list, func(other Slot) bool { return other.Covers(s) })
}

// manySlots is how many slots a list tells apart by their indices.
const manySlots = 64

// AddedTo returns a list that covers s too.
func (s Slot) AddedTo(list []Slot) []Slot {
	if len(list) >= manySlots {
		s.Step.Index = Index{}
	}
	if s.Covered(list) {
		return list
	}
	return append(list, s)
}

func (s Slot) String() string {
	if s.Step.Kind == Inside || s.Holder.Within != nil {
		return s.Holder.String()
	}
	return Place{s.Holder.Root, Tail{Path: append(slices.Clip(s.Holder.Path), s.Step)}}.String()
}

func (i Index) String() string {
	if i.IsNumber {
		return strconv.FormatInt(i.Number, 10)
	}
	if i.Var == nil || i.Var.Name == "" {
		return "_"
	}
	return i.Var.Name
}

// String writes p as OCaml does, as far as that goes.
func (p Place) String() string {
	text := "(an unnamed value)"
	if p.Root.Var != nil && p.Root.Var.Name != "" {
		text = p.Root.Var.Name
	}
	for i, s := range p.Path {
		owner := p.ShapeAt(i).Type.Decl
		if owner != nil && owner.LibraryName() == "Stdlib.ref" {
			text = "!" + text
			continue
		}
		if strings.HasPrefix(text, "!") {
			text = "(" + text + ")"
		}
		switch {
		case s.Kind == Element:
			text += ".(" + s.Index.String() + ")"
		case s.Kind == Field && owner != nil && owner.Fields != nil:
			text += "." + owner.Fields[s.Field].Name
		default:
			return "a part of " + text
		}
	}
	if p.Within != nil {
		return "a part of " + text
	}
	return text
}
