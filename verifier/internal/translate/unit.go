package translate

import (
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/infer"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// A Unit is what there is to prove about one program.
type Unit struct {
	Goals       []*vcgen.Goal
	Probes      []*vcgen.Probe
	Definitions []*Definition
	Diagnostics []*source.Diagnostic
	Assumptions []Assumption
	Exported    []Assumption // those that only its users make: an interface's contracts
	Inferred    []infer.Guess
	Omitted     map[string]bool // the names of the definitions that the run leaves out, and that no other has
	// HasNamesakes says that it sees two modules of one name, whose symbols fingerprints may confuse.
	HasNamesakes bool
	Overflow     bool // its arithmetic is checked

	program *types.Program
	scope   *logic.Scope
	counts  map[string]int

	recorded   []infer.Guess
	isRecorded bool
}

// An Assumption is something that a unit takes for granted.
type Assumption struct {
	Kind, Name string
	Span       source.Span
}

// A Definition is a value, a lemma or a logic function of a unit.
type Definition struct {
	Name    string
	Span    source.Span
	Refused bool
	Refusal *source.Diagnostic // why, unless typing has said so
	Item    types.Item
	Fact    *logic.Fact // what later proofs may take from a lemma, or nil
}

func (u *Unit) add(goal *vcgen.Goal) {
	stem := goal.Definition + "/" + string(goal.Kind) + "/"
	u.counts[stem]++
	goal.ID, u.Goals = stem+strconv.Itoa(u.counts[stem]), append(u.Goals, goal)
}

func (u *Unit) owns(span source.Span) bool {
	files := u.program.Unit
	return files != nil && (files.Implementation != nil && files.Implementation.Source == span.File ||
		files.Interface != nil && files.Interface.Source == span.File)
}

// A subject is a named part of an item.
type subject struct {
	name string
	span source.Span
}

func subjectsOf(values ...*types.Value) (list []subject) {
	for _, v := range values {
		list = append(list, subject{v.Qualified, v.Span})
	}
	return list
}

// An executor is that of vcgen, with the lemmas that its item states.
type executor struct {
	*vcgen.Executor
	lemmas     map[string]*logic.Fact
	occurrence string // see [Unit.occurrence]
}

// step runs do for an item and keeps its goals, unless it is refused.
func (t *Translator) step(item types.Item, subjects []subject, do func(*executor)) (ok bool) {
	info, first := item.Info(), subjects[0]
	if t.omits(info) {
		return false
	}
	x := &executor{t.generator.Executor(t.module, item, first.name), map[string]*logic.Fact{}, t.unit.occurrence(first.name)}
	x.IsRun = t.isRun(item)
	var problem *source.Diagnostic
	if !info.Refused {
		if fault := source.Contain(first.span, func() {
			problem = source.Attempt(func() {
				t.forbidOmitted(item)
				do(x)
			})
		}); fault != nil {
			problem = fault
		}
	}
	if problem != nil {
		t.report(problem, first.span)
	}
	ok = problem == nil && !info.Refused
	if !t.proves(info) {
		return ok
	}
	if ok {
		for _, goal := range x.Goals {
			t.unit.add(goal)
		}
	}
	if ok && info.Origin != types.Instance { // the functor's definition has had the warnings
		t.unit.Probes = append(t.unit.Probes, x.Probes...)
	}
	if _, isRefinement := item.(*types.Refinement); isRefinement && ok && len(x.Goals) == 0 {
		return ok
	}
	for _, s := range subjects {
		t.unit.Definitions = append(t.unit.Definitions, &Definition{Name: s.name, Span: s.span, Refused: !ok, Refusal: problem, Item: item, Fact: x.lemmas[s.name]})
	}
	return ok
}

// report puts a refusal whose cause lies in another file at the given place.
func (t *Translator) report(problem *source.Diagnostic, at source.Span) {
	if problem.Span.File == nil {
		problem.Span = at
	} else if !t.unit.owns(problem.Span) && !t.Scope.Library {
		problem.Noting(problem.Span, "The cause lies here").Span = at
	}
	t.unit.Diagnostics = append(t.unit.Diagnostics, problem)
}

// proves reports whether the goals of an item are wanted.
func (t *Translator) proves(info *types.ItemInfo) bool {
	return info.Origin == types.Here || info.Origin == types.Instance || t.Options.Library && t.Scope.Library
}

// assumed lists something that is taken for granted, where it is no hypothesis.
func (t *Translator) assumed(info *types.ItemInfo, kind, name string, span source.Span) {
	switch {
	case t.omits(info):
	case info.Origin == types.Interface:
		t.unit.Exported = append(t.unit.Exported, Assumption{kind, t.unit.program.Name + "." + name, span})
	case t.proves(info):
		t.unit.Assumptions = append(t.unit.Assumptions, Assumption{kind, name, span})
	}
}

// Assumptions returns all that the proofs of u take for granted.
func (t *Translator) Assumptions(u *Unit, verified func(*types.Program) bool) []Assumption {
	list, seen := u.Assumptions, map[*types.Program]bool{}
	var visit func(*types.Program)
	visit = func(user *types.Program) {
		for _, p := range user.Uses {
			if seen[p] || p.Unit == nil {
				continue
			}
			seen[p] = true
			for _, a := range t.units[p].Assumptions {
				list = append(list, Assumption{a.Kind, p.Name + "." + a.Name, a.Span})
			}
			list = append(list, t.units[p].Exported...)
			if !verified(p) && (!t.Specified || p.IsNeeded()) {
				list = append(list, Assumption{Kind: "trusted", Name: p.Name})
			}
			visit(p)
		}
	}
	visit(u.program)
	return distinct(list)
}

func (t *Translator) seesNamesakes(u *Unit) bool {
	if len(u.scope.Imports) == 0 {
		return false
	}
	names := map[string]bool{u.program.Name: true}
	for p, other := range t.units {
		if u.scope.Imports[other.scope] && names[p.Name] {
			return true
		}
		names[p.Name] = names[p.Name] || u.scope.Imports[other.scope]
	}
	return false
}
