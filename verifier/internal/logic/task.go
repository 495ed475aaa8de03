package logic

import (
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Context is a list of hypotheses, the latest first. Goals share the part of
// their contexts that they have in common. The empty one is nil.
type Context struct {
	Previous *Context
	Depth    int
	Label    string // such as Requires; [Task.Hypotheses] numbers the labels
	Formula  *Term
	Span     source.Span // what it comes from, if the user wrote it
	Branches []*Context  // if it says that one of several extensions of Previous holds: those

	start *Context                      // its first few hypotheses
	spans atomic.Pointer[[]source.Span] // at every so many, since goals share most of their hypotheses
}

// window is how many hypotheses [Context.Ends] keeps at each end.
const window = 24

// With returns the context with one more hypothesis.
func (c *Context) With(label string, formula *Term, span source.Span) *Context {
	if formula == True {
		return c
	}
	longer := &Context{Previous: c, Depth: c.Len() + 1, Label: label, Formula: formula, Span: span}
	longer.start = longer
	if longer.Depth > window {
		longer.start = c.start
	}
	return longer
}

// Ends returns the first and the last few hypotheses of a long context, in constant time. It returns a short one as it is.
func (c *Context) Ends() *Context {
	if c.Len() < 6*window {
		return c
	}
	return c.start.Extended(c.Since(c.back(window)))
}

func (c *Context) back(steps int) *Context {
	for range steps {
		c = c.Previous
	}
	return c
}

// Spans returns the places that the hypotheses come from, the earliest first.
// That includes those within branches that have joined.
func (c *Context) Spans() (spans []source.Span) {
	seen := map[*Context]bool{}
	if c.Len() > window {
		earlier := c.back(1 + (c.Depth-1)%window)
		if earlier.spans.Load() == nil {
			earlier.spans.Store(new(earlier.Spans()))
		}
		spans, seen[earlier] = slices.Clone(*earlier.spans.Load()), true
	}
	var visit func(*Context)
	visit = func(last *Context) {
		var unseen []*Context
		for h := last; h != nil && !seen[h]; h = h.Previous {
			seen[h] = true
			unseen = append(unseen, h)
		}
		for _, h := range slices.Backward(unseen) {
			for _, branch := range h.Branches {
				visit(branch)
			}
			if h.Span.File != nil {
				spans = append(spans, h.Span)
			}
		}
	}
	visit(c)
	return spans
}

// Len returns the number of hypotheses.
func (c *Context) Len() int {
	if c == nil {
		return 0
	}
	return c.Depth
}

// Since returns the hypotheses that were added to earlier, the oldest first.
func (c *Context) Since(earlier *Context) []*Context {
	list := make([]*Context, c.Len()-earlier.Len())
	for i := len(list) - 1; i >= 0; i, c = i-1, c.Previous {
		list[i] = c
	}
	return list
}

// Extended returns c with copies of the given hypotheses.
func (c *Context) Extended(list []*Context) *Context {
	for _, h := range list {
		c = c.With(h.Label, h.Formula, h.Span)
	}
	return c
}

// Formulas returns what the hypotheses say.
func Formulas(list []*Context) []*Term {
	formulas := make([]*Term, len(list))
	for i, h := range list {
		formulas[i] = h.Formula
	}
	return formulas
}

// A Task asks that Goal follow from Context and from the definitions and facts
// that its Standing sees.
type Task struct {
	Standing
	Context *Context
	Goal    *Term
	Hints   []*Term // formulas that are worth a case split; nothing says that they hold
	Removed []*Fact // left out on request
	Home    string  // the enclosing modules, each followed by a dot, which printing leaves out
}

// Assuming returns the task with one more hypothesis.
func (t Task) Assuming(label string, formula *Term) Task {
	t.Context = t.Context.With(label, formula, source.Span{})
	return t
}

// Proving returns the task with another goal.
func (t Task) Proving(goal *Term) Task {
	t.Goal = goal
	return t
}

// Hinted returns a task that mentions all that a proof of this one may meet through
// its hints. It is for [Task.Reach] and fingerprints, and means something else.
func (t Task) Hinted() Task {
	for _, hint := range t.Hints {
		t = t.Assuming("Hint", hint)
	}
	t.Hints = nil
	return t
}

// Uses reports whether the task may lean on f. A library's lemma whose name
// starts with local_ only serves the proofs of its own module.
func (t Task) Uses(f *Fact) bool {
	if f.Scope.Library && f.Scope != t.Scope && strings.Contains(f.Name, ".local_") {
		return false
	}
	return t.Sees(f.Standing) && !slices.Contains(t.Removed, f)
}

// Terms returns the hypotheses, the oldest first, and then the goal.
func (t Task) Terms() []*Term { return append(Formulas(t.Context.Since(nil)), t.Goal) }

// Hypotheses returns the hypotheses, the oldest first, and their distinct names.
func (t Task) Hypotheses() (list []*Context, names []string) {
	list, counts := t.Context.Since(nil), map[string]int{}
	for _, h := range list {
		counts[h.Label]++
		names = append(names, h.Label+strconv.Itoa(counts[h.Label]))
	}
	return list, names
}

// Unkeyed returns the facts that matter to every task of this standing.
func (t Task) Unkeyed() []*Fact {
	var facts []*Fact
	for scope := t.Scope; scope != nil; scope = scope.Parent {
		facts = append(facts, scope.Always...)
	}
	return slices.DeleteFunc(facts, func(f *Fact) bool { return !t.Uses(f) })
}

// Reach returns the user's symbols and facts that the task leads to.
func (t Task) Reach() (symbols []*Symbol, facts []*Fact) {
	seen, pending := map[any]bool{}, t.Terms()
	add := func(list []*Fact) {
		for _, f := range list {
			if !f.Scope.Library && !seen[f] && t.Uses(f) {
				seen[f], facts, pending = true, append(facts, f), append(pending, f.Formula)
			}
		}
	}
	add(t.Unkeyed())
	var reach func(*Symbol)
	reach = func(f *Symbol) {
		if f == nil || seen[f] {
			return
		}
		seen[f] = true
		if add(f.Facts); !f.Library {
			symbols = append(symbols, f)
		}
		if t.Unfolds(f) {
			pending = append(pending, f.Definition.Guard, f.Definition.Body)
		}
		for _, member := range f.Selectors {
			reach(member)
		}
	}
	var reachSort func(*Sort)
	reachSort = func(s *Sort) {
		if s.IsDatatype() && !seen[s.Decl] {
			seen[s.Decl] = true
			for _, k := range s.Decl.Constructors {
				reach(k)
				for _, param := range k.Params {
					reachSort(param)
				}
			}
		}
		for _, arg := range s.Args {
			reachSort(arg)
		}
	}
	for len(pending) > 0 {
		next := pending
		pending = nil
		Walk(func(e *Term) bool {
			reach(e.Symbol)
			reachSort(e.Sort)
			return true
		}, next...)
	}
	return symbols, facts
}
