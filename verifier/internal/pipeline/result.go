package pipeline

import (
	"context"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/infer"
	"github.com/drover-ml/drover/verifier/internal/refute"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A File is what came of one module.
type File struct {
	Path        string
	Failed      bool // it is bad input
	Diagnostics []*source.Diagnostic
	Unspecified map[*source.Diagnostic]bool // those of definitions on which no specification rests
	References  []types.Reference
	Proofs      *Proofs // nil unless its goals were generated
}

// Proofs are the goals and definitions of a file that the run selects.
type Proofs struct {
	Goals       []Goal
	Definitions []Definition
	Unchecked   []Definition
	Assumptions []Assumption
	Inferred    []infer.Guess
	Overflow    bool   // its arithmetic is checked
	Session     []byte // nil unless it is to be saved
}

// A Definition is a value, a lemma or a logic function.
type Definition struct {
	Name    string
	Span    source.Span
	Refused bool
}

// An Assumption is something that the proofs take for granted.
type Assumption struct {
	Kind, Name string
	Span       source.Span
}

// A Goal is one thing to prove, and what came of it.
type Goal struct {
	ID, Definition, Kind string
	Span, Site           source.Span   // the clause, and the place that asks for it
	Unspecified          bool          // no specification rests on its definition
	Path                 []source.Span // the conditions and assumptions that lead there

	Result  *strategy.Result // nil until it is tried
	LeansOn []string         // the open lemmas that its proof uses
	Reason  string           // why it is open
	Example *Counterexample

	Exception string // the one that escapes, if it is open for that
}

// A Counterexample is a state in which a goal fails.
type Counterexample struct {
	Confirmed     bool // by a real run; otherwise no run may reach it
	Inputs, State []refute.Binding
	Outcome, Part string
}

func (r *run) file(ctx context.Context, u *unit) File {
	file := File{Path: u.Path, Failed: u.failed, Diagnostics: u.diagnostics, Unspecified: u.unspecifiedRefusals(), References: u.references}
	if !u.failed && u.goals != nil {
		file.Proofs = r.proofs(ctx, u)
	}
	return file
}

func (r *run) proofs(ctx context.Context, u *unit) *Proofs {
	proofs := &Proofs{Goals: make([]Goal, len(u.work)), Overflow: u.goals.Overflow, Session: u.saved}
	for i, w := range u.work {
		source.Stop(ctx)
		proofs.Goals[i] = r.goal(w)
	}
	for _, d := range u.goals.Definitions {
		if r.selectsDefinition(d.Name) {
			proofs.Definitions = append(proofs.Definitions, Definition{d.Name, d.Span, d.Refused})
		}
	}
	proofs.Unchecked = r.unchecked(u)
	for _, g := range u.goals.Inferred {
		if g.Text != infer.Transparent && r.selectsDefinition(strings.TrimRight(g.Definition, "#")) {
			proofs.Inferred = append(proofs.Inferred, g)
		}
	}
	for _, a := range u.assumptions {
		proofs.Assumptions = append(proofs.Assumptions, Assumption{a.Kind, a.Name, a.Span})
	}
	return proofs
}

func (r *run) goal(w *work) Goal {
	goal := Goal{ID: w.ID, Definition: w.Definition, Kind: string(w.Kind), Span: w.Span, Site: w.Site, Path: r.path(w), Result: w.result}
	goal.Unspecified = w.Item.Info().Unspecified
	if w.result == nil {
		return goal
	}
	w.result.Walk(func(step *strategy.Result) {
		for _, name := range step.Facts {
			if lemma, open := r.openLemmas[name]; open {
				goal.LeansOn = appendNew(goal.LeansOn, lemma)
			}
		}
	})
	if !w.result.Proved {
		goal.Example, goal.Reason, goal.Exception = w.example, w.reason(), w.Exception
	}
	return goal
}

// path returns the conditions and assumptions that lead to a goal.
func (r *run) path(w *work) (spans []source.Span) {
	if w.recalled != nil {
		for _, a := range w.recalled.anchors[2:] {
			spans = append(spans, r.recall.span(a))
		}
		return spans
	}
	seen := map[source.Span]bool{}
	for _, span := range w.Task.Context.Spans() {
		if !seen[span] && w.unit.Owns(span.File.Path) {
			seen[span] = true
			spans = append(spans, span)
		}
	}
	return spans
}
