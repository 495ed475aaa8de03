package refute

import (
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// maxShown bounds the variables and the length of the values of a state.
const maxShown, maxShownLength = 12, 120

// maxConstants bounds the tasks that are worth a state.
const maxConstants = 100

// maxCompletions bounds the times that the prover is asked to fill in a state.
const maxCompletions = 3

// A blank is a value that the model leaves open.
type blank struct{}

// State returns values of a task's constants that are proved to meet its hypotheses and
// to break its goal, or nil. They come from a candidate, and any value will do for a _.
func State(job *strategy.Job, c *strategy.Candidate, typeOf func(*logic.Sort) *types.Type) []Binding {
	if c == nil {
		return nil
	}
	task := c.Task
	names := logic.NamesOf(task)
	if len(names.Constants) > maxConstants {
		return nil
	}
	breaks := task.Proving(logic.And(append(logic.Formulas(task.Context.Since(nil)), logic.Not(task.Goal))...))
	breaks.Context = nil
	for round := 0; round <= maxCompletions && c != nil && c.Model != nil; round++ {
		s := readState(c, names, typeOf)
		if len(s.shown) == 0 {
			return nil
		}
		breaks.Context = assuming(nil, s.shapes, s.values)
		// The user's axioms may rule the values out, and then anything follows from them.
		if job.Check(breaks).Proved && !job.Check(breaks.Proving(logic.False)).Proved {
			return s.shown
		}
		// A model knows only the elements that some term names, so name them all and ask again.
		task.Context = assuming(task.Context, s.shapes)
		c = job.Check(task).Candidate
	}
	return nil
}

func assuming(context *logic.Context, lists ...[]*logic.Term) *logic.Context {
	for _, list := range lists {
		context = context.With("State", logic.And(list...), source.Span{})
	}
	return context
}

// A state is the values of a candidate, as text and as formulas that some values meet.
type state struct {
	*strategy.Candidate
	shown    []Binding
	shapes   []*logic.Term // lengths, and a name for each element
	values   []*logic.Term
	elements []element
}

// An element is a value of a type that is not known, which shows as a number.
type element struct {
	term   *logic.Term
	number int64
}

func readState(c *strategy.Candidate, names *logic.Names, typeOf func(*logic.Sort) *types.Type) *state {
	s := &state{Candidate: c}
	r := reading{c, func(t *types.Type) interp.Value {
		if t.Is(types.List) {
			return collect(t.Head(), nil)
		}
		return blank{}
	}}
	for _, v := range names.Constants {
		value := r.term(v.Term, typeOf(v.Sort()))
		s.pin(v.Term, value)
		if text := interp.Show(value); text != "_" && len(text) <= maxShownLength && len(s.shown) < maxShown {
			s.shown = append(s.shown, Binding{names.Of(v), text})
		}
	}
	return s
}

// pin says that a term has a value.
func (s *state) pin(t *logic.Term, value interp.Value) {
	switch v := value.(type) {
	case bool:
		s.values = append(s.values, logic.Eq(t, logic.Truth(v)))
	case int64:
		if t.Sort == logic.Int {
			s.values = append(s.values, logic.Eq(t, logic.Number(v)))
		} else {
			s.pinElement(element{t, v})
		}
	case *interp.Data:
		if v.Array {
			s.pinCollection(t, v.Fields)
		} else if t.Sort.IsDatatype() {
			s.pinConstruction(t, v)
		}
	}
}

func (s *state) pinElement(e element) {
	var apart []*logic.Term
	for _, other := range s.elements {
		switch {
		case !other.term.Sort.Equal(e.term.Sort):
		case other.number == e.number:
			s.values = append(s.values, logic.Eq(e.term, other.term))
			return
		default:
			apart = append(apart, logic.Not(logic.Eq(e.term, other.term)))
		}
	}
	s.elements, s.values = append(s.elements, e), append(s.values, apart...)
}

func (s *state) pinConstruction(t *logic.Term, d *interp.Data) {
	constructor := t.Sort.Decl.Constructors[0]
	if d.Constructor != nil {
		constructor = t.Sort.Decl.Constructors[d.Constructor.Index]
	}
	fields := logic.Terms(constructor.FieldVariables(t.Sort))
	s.values = append(s.values, logic.Eq(t, logic.Apply(constructor, t.Sort.Args, fields...)))
	for i, field := range fields {
		s.pin(field, d.Fields[i])
	}
}

func (s *state) pinCollection(t *logic.Term, items []interp.Value) {
	length, get := s.operation(t.Sort, ".length"), s.operation(t.Sort, ".get")
	if length == nil {
		return
	}
	s.shapes = append(s.shapes, logic.Eq(logic.Apply(length, t.Sort.Args, t), logic.Number(int64(len(items)))))
	if get == nil {
		return
	}
	for i, item := range items {
		read := logic.Apply(get, t.Sort.Args, t, logic.Number(int64(i)))
		s.shapes = append(s.shapes, logic.Eq(logic.NewVar("item", read.Sort).Term, read))
		s.pin(read, item)
	}
}

// operation returns the library's function of that name on a sort, if the problem uses it.
func (s *state) operation(sort *logic.Sort, suffix string) *logic.Symbol {
	for _, f := range s.Problem.Symbols {
		if isLibrary(f, suffix) && len(f.Params) > 0 && f.Params[0].Decl == sort.Decl {
			return f
		}
	}
	return nil
}
