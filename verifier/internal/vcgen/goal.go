package vcgen

import (
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Kind says what a goal is for.
type Kind string

// The kinds of goal.
const (
	Precondition             Kind = "precondition"
	Postcondition            Kind = "postcondition"
	ExceptionalPostcondition Kind = "exceptional-postcondition"
	UnexpectedException      Kind = "unexpected-exception"
	InvariantInit            Kind = "invariant-init"
	InvariantPreservation    Kind = "invariant-preservation"
	TypeInvariant            Kind = "type-invariant"
	Termination              Kind = "termination"
	Bounds                   Kind = "bounds"
	Division                 Kind = "division"
	Assertion                Kind = "assertion"
	Match                    Kind = "match"
	Lemma                    Kind = "lemma"
	Refinement               Kind = "refinement"
	Overflow                 Kind = "overflow"
)

// A Goal is one thing to prove.
type Goal struct {
	ID         string
	Definition string
	Kind       Kind
	Span, Site source.Span // the clause to prove, and the place that asks for it
	Task       logic.Task
	Advice     string // what would mend it, where that is plain from the source

	Item    types.Item
	Subject *types.Value  // the module-level function that it belongs to, or nil
	Inputs  []*logic.Term // the parameters of Subject on entry

	Passed *Passed // what its proof knows only by a specification

	call *recursiveCall // of a termination goal whose variant is still to be inferred
}

// Passed lists the loops and the calls of the user's functions that were
// executed before a goal, the latest first.
type Passed struct {
	Span    source.Span
	Callee  string // empty for a loop
	Earlier *Passed
}

// A Probe is a task that must not be provable: if it is, some hypotheses
// contradict each other.
type Probe struct {
	Definition string
	Span       source.Span
	Message    string
	Task       logic.Task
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
	Fact    *logic.Fact // what later proofs may take from a lemma, or nil
}

// A Unit is what there is to prove about one program.
type Unit struct {
	Goals       []*Goal
	Probes      []*Probe
	Definitions []*Definition
	Diagnostics []*source.Diagnostic
	Assumptions []Assumption
	Exported    []Assumption // those that only its users make: an interface's contracts

	Overflow bool // its arithmetic is checked

	program *types.Program
	scope   *logic.Scope
	counts  map[string]int
}

func (u *Unit) add(goal *Goal) {
	stem := goal.Definition + "/" + string(goal.Kind) + "/"
	u.counts[stem]++
	goal.ID, u.Goals = stem+strconv.Itoa(u.counts[stem]), append(u.Goals, goal)
}
