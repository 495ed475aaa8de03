package verifier

// ReportVersion is the version of a Report's JSON form. Fields may be added
// within a version.
const ReportVersion = 1

// A Report is the outcome of a run. Its JSON form is the one that the command
// line prints.
type Report struct {
	Version int    `json:"version"`
	Files   []File `json:"files"` // a file comes after those it depends on

	// Sources holds the decoded text of every file that a Span points into.
	Sources map[string]string `json:"-"`
}

// A Status is the verdict on a file, a definition or a goal.
type Status string

// The statuses.
const (
	Proved    Status = "proved"
	Unproved  Status = "unproved"
	Refuted   Status = "refuted"   // a goal or definition that a real run breaks
	Error     Status = "error"     // a file that is bad input; a refused definition
	Checked   Status = "checked"   // a well-typed file, from Check
	Unchecked Status = "unchecked" // a definition that Options.Specified leaves out
	Pending   Status = "pending"   // not tried yet
)

// A File is the outcome for one module: an .ml file together with its .mli,
// or an .mli on its own.
type File struct {
	Path        string       `json:"path"`
	Status      Status       `json:"status"`
	Goals       []Goal       `json:"goals"`
	Diagnostics []Diagnostic `json:"diagnostics"`
	Assumptions []Assumption `json:"assumptions"`
	Inferred    []Inferred   `json:"inferred,omitempty"`
	Definitions []Definition `json:"definitions,omitempty"`
	Unchecked   []Definition `json:"unchecked,omitempty"`  // only with Options.Specified
	References  []Reference  `json:"references,omitempty"` // only with Options.Index

	// Session is the content to store at SessionPath(Path). It is nil unless
	// it was asked for, and whenever the saved session must not be replaced.
	Session []byte `json:"-"`
}

// A Definition is a function, value or lemma, with the verdict on all its goals.
type Definition struct {
	Name   string `json:"name"`
	Status Status `json:"status"`
	Span   Span   `json:"span,omitzero"`
}

// A Reference is a use or a definition of a name, for editors.
type Reference struct {
	Span       Span   `json:"span"`
	Definition Span   `json:"definition,omitzero"`
	Signature  string `json:"signature"` // such as "val rev : 'a list -> 'a list"
	Contract   string `json:"contract,omitempty"`
}

// A Goal is one thing to prove.
type Goal struct {
	// ID is definition/kind/number. A subgoal adds .1, .2 ... to its parent's.
	ID         string `json:"id"`
	Definition string `json:"definition"`
	Kind       string `json:"kind"`
	Status     Status `json:"status"`
	Prover     string `json:"prover,omitempty"` // comma-separated if several took part
	Steps      int    `json:"steps"`            // of the built-in prover, in the proof found

	// Span is the clause to prove, Site the place that asks for it, and Path
	// the conditions and assumptions that lead there.
	Span Span   `json:"span,omitzero"`
	Site Span   `json:"site,omitzero"`
	Path []Span `json:"path,omitempty"`

	// Unspecified says that its definition has no specification, and that none rests on it.
	Unspecified bool `json:"unspecified,omitempty"`

	// Tactic, if any, turned this goal into Subgoals. Manual says that a person
	// chose it, not the search.
	Tactic   string `json:"tactic,omitempty"`
	Manual   bool   `json:"manual,omitempty"`
	Subgoals []Goal `json:"subgoals,omitempty"`

	// Reason says why the goal is open, and what may mend it.
	Reason         string          `json:"reason,omitempty"`
	Counterexample *Counterexample `json:"counterexample,omitempty"`
	// Exception is the full name of the one that may escape, in an open goal of kind unexpected-exception.
	Exception string `json:"exception,omitempty"`
	// LeansOn names the open lemmas that the proof uses.
	LeansOn []string `json:"leansOn,omitempty"`
}

// A Counterexample is a state in which a goal fails.
type Counterexample struct {
	// Confirmed says that a real run from Inputs meets the precondition and
	// breaks the clause. Otherwise State is proved to meet the goal's hypotheses
	// and to break it, but no run may reach it.
	Confirmed bool     `json:"confirmed"`
	Inputs    Bindings `json:"inputs"`
	State     Bindings `json:"state,omitempty"`   // local variables at the failure
	Outcome   string   `json:"outcome,omitempty"` // "returns 3", "raises Not_found"
	Part      string   `json:"part,omitempty"`    // the conjunct that is false, if it stands in a predicate
}

// A Severity says whether a diagnostic stands in the way of a proof.
type Severity string

// The severities.
const (
	SeverityError   Severity = "error"
	SeverityWarning Severity = "warning"
)

// A Diagnostic is a message about a place in the input.
type Diagnostic struct {
	Severity Severity `json:"severity"`
	// Code is input, syntax, type, limit, unsupported, alias, effect, ghost,
	// vacuous, session or internal. More may be added.
	Code    string `json:"code"`
	Message string `json:"message"`
	Span    Span   `json:"span"`
	Notes   []Note `json:"notes,omitempty"`
	// Unspecified is as in a [Goal].
	Unspecified bool `json:"unspecified,omitempty"`
}

// A Note points at a second place that explains a diagnostic.
type Note struct {
	Message string `json:"message"`
	Span    Span   `json:"span,omitzero"`
}

// Inferred is a clause that the file leaves out, and that its goals have as if it were written.
type Inferred struct {
	Clause string `json:"clause"` // such as "variant n - !i"
	Span   Span   `json:"span"`   // the loop, or the name of the function
}

// An Assumption is something that the proofs of a file take for granted.
type Assumption struct {
	Kind string `json:"kind"` // axiom, trusted or unbounded-int
	Name string `json:"name"`
	Span Span   `json:"span,omitzero"`
}

// A Span is a stretch of source text. Lines and columns count from 1, columns
// in Unicode code points, and the end is exclusive. The zero Span is no place.
type Span struct {
	Path      string `json:"path,omitempty"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
}
