package vcgen

import (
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
	Frame                    Kind = "frame"
)

// A Goal is one thing to prove.
type Goal struct {
	ID         string
	Definition string
	Kind       Kind
	Span, Site source.Span // the clause to prove, and the place that asks for it
	Clause     source.Span // where the clause really stands, which may be in another text
	Task       logic.Task
	Advice     string // what would mend it, where that is plain from the source
	Exception  string // the full name of one that escapes

	Item    types.Item
	Subject *types.Value  // the module-level function that it belongs to, or nil
	Inputs  []*logic.Term // the parameters of Subject on entry

	Passed *Passed // what its proof knows only by a specification

	call       *pendingCall // of a termination goal whose variant is still to be inferred
	aboutRange bool         // it is an overflow goal, whatever its Kind
}

// Passed lists what was executed before a goal and is known only in part, the
// latest first: a loop, a call of one of the user's functions, or a write that
// may have reached other data.
type Passed struct {
	Span    source.Span
	Callee  string // of a call
	Shared  string // of a write: the other data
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
