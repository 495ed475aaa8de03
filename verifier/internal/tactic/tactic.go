// Package tactic turns a task into the tasks that together imply it.
//
// Tactics are trusted: no kernel checks them. Each starts by introducing the
// goal's variables and premises, so that its arguments can name them. What takes
// a context calls [source.Stop] with it.
package tactic

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Reader gives a tactic's arguments their meaning.
type Reader interface {
	// Term reads a term over the named constants, of the sort want unless that is nil.
	Term(names *logic.Names, span source.Span, want *logic.Sort) (*logic.Term, *source.Diagnostic)
	// Facts returns the lemmas and axioms that a name may mean, the likeliest first.
	Facts(task logic.Task, name string) []*logic.Fact
}

// A Step is a tactic as it is written.
type Step struct {
	Text string
	// Places says which constant each name in Text means, counting from 1 in the
	// order of the task. It lets a step outlive the renaming of variables.
	Places map[string]int
}

// An Error says why a tactic does not apply, and which bytes of it are at fault.
type Error struct {
	Start, End int
	Message    string
}

func (e *Error) Error() string { return e.Message }

// A use is one application of a tactic.
type use struct {
	logic.Task // after the introductions
	ctx        context.Context
	original   logic.Task
	names      *logic.Names
	reader     Reader
	name, rest source.Span // the tactic's name, and the text that is still to be read
}

var tactics = map[string]func(*use) []logic.Task{
	"apply": (*use).apply, "assert": (*use).assert, "case": (*use).cases, "compute": (*use).compute,
	"destruct": (*use).destruct, "exists": (*use).exists, "induction": (*use).induction, "instantiate": (*use).instantiate,
	"intros": (*use).intros, "remove": (*use).remove, "rewrite": (*use).rewrite, "split": (*use).split, "unfold": (*use).unfold,
}

func separatesNames(c rune) bool {
	return c != '_' && c != '\'' && !unicode.IsLetter(c) && !unicode.IsDigit(c)
}

// Apply returns the subgoals that a step leaves, and the places of the names
// that it mentions. Unless exact says that the task is the very one that the
// step was made for, its places only settle the names that the task lacks.
func Apply(ctx context.Context, task logic.Task, step Step, exact bool, reader Reader) (subgoals []logic.Task, places map[string]int, err *Error) {
	u := &use{Task: Introduced(ctx, task), ctx: ctx, original: task, reader: reader, rest: source.Span{File: &source.File{Text: step.Text}, End: len(step.Text)}}
	u.names = logic.NamesOf(u.Task)
	for _, name := range slices.Sorted(maps.Keys(step.Places)) {
		if exact || u.names.Constant(name) == nil {
			u.names.Prefer(name, step.Places[name]-1)
		}
	}
	defer func() {
		if cause := recover(); cause != nil {
			if err, _ = cause.(*Error); err == nil {
				panic(cause)
			}
		}
	}()
	u.name = u.word("a tactic")
	run := tactics[u.name.Text()]
	if known := slices.Sorted(maps.Keys(tactics)); run == nil {
		fail(u.name, "There is no tactic %s; there are %s%s", u.name.Text(), strings.Join(known, ", "), source.Suggest(u.name.Text(), known))
	}
	for _, name := range strings.FieldsFunc(u.rest.Text(), separatesNames) {
		if i := slices.Index(u.names.Constants, u.names.Constant(name)); i >= 0 {
			if places == nil {
				places = map[string]int{}
			}
			places[name] = i + 1
		}
	}
	if subgoals = run(u); u.more() {
		fail(u.rest, "The tactic %s does not expect this", u.name.Text())
	}
	return subgoals, places, nil
}

func fail(at source.Span, format string, args ...any) {
	panic(&Error{at.Start, at.End, fmt.Sprintf(format, args...)})
}

// Introduced returns the task with the variables and premises of its goal among its hypotheses.
func Introduced(ctx context.Context, t logic.Task) logic.Task {
	for {
		source.Stop(ctx)
		switch goal := t.Goal; goal.Op {
		case logic.OpForall:
			t.Goal = logic.Substitute(goal.Args[0], goal.Vars, logic.Terms(logic.Copies(goal.Vars)))
		case logic.OpImplies:
			t = assuming(t, goal.Args[0]).Proving(goal.Args[1])
		case logic.OpLet:
			v := logic.Terms(logic.Copies(goal.Vars))
			t = t.Assuming("Let", logic.Eq(v[0], goal.Args[0])).Proving(logic.Substitute(goal.Args[1], goal.Vars, v))
		default:
			return t
		}
	}
}

// assuming adds a formula, one conjunct at a time.
func assuming(t logic.Task, formula *logic.Term) logic.Task {
	if formula.Op != logic.OpAnd {
		return t.Assuming("H", formula)
	}
	for _, part := range formula.Args {
		t = t.Assuming("H", part)
	}
	return t
}

// mapped returns the task with each hypothesis replaced by what change makes of it.
func mapped(t logic.Task, change func(*logic.Context) *logic.Term) logic.Task {
	list := t.Context.Since(nil)
	t.Context = nil
	for _, h := range list {
		t.Context = t.Context.With(h.Label, change(h), h.Span)
	}
	return t
}

// replacing returns the task with one hypothesis changed.
func replacing(t logic.Task, target *logic.Context, formula *logic.Term) logic.Task {
	return mapped(t, func(h *logic.Context) *logic.Term {
		if h == target {
			return formula
		}
		return h.Formula
	})
}

// substituted returns the task with a term in place of a constant.
func (u *use) substituted(v *logic.Var, value *logic.Term) logic.Task {
	at := func(e *logic.Term) *logic.Term {
		source.Stop(u.ctx)
		return logic.Substitute(e, []*logic.Var{v}, []*logic.Term{value})
	}
	return mapped(u.Task, func(h *logic.Context) *logic.Term { return at(h.Formula) }).Proving(at(u.Goal))
}
