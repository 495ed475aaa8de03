// Package course reads exercises and grades answers to them.
//
// An answer is one OCaml file. Comments mark the parts of it that are the
// learner's, and the rest is fixed. [Exercise.Grade] holds the answer against
// the starting point three times: as text, as a tree, and by what each name
// means. Then it proves the answer, and tries its contracts on the exercise's
// wrong implementations. docs/course.md describes the files.
package course

import "strings"

// An Exercise is a task with all that is needed to grade it. Its JSON form has no solution.
type Exercise struct {
	ID    string   `json:"id"`
	Title string   `json:"title"`
	Task  string   `json:"task"`  // Markdown
	Hints []string `json:"hints"` // Markdown, in order
	File  string   `json:"file"`  // the name of an answer
	Parts []Part   `json:"parts"` // of the starting point: fixed and editable in turn
	Wrong []Wrong  `json:"wrong,omitempty"`

	solution string
}

// A Part is a stretch of a starting point. The marker comments belong to the fixed parts.
type Part struct {
	Text string `json:"text"`
	// Kind is what the learner may write here: code, contract or proof. It is empty for a fixed part.
	Kind string `json:"kind,omitempty"`
}

// The kinds of part.
const (
	fixedPart    = ""
	codePart     = "code"
	contractPart = "contract"
	proofPart    = "proof"
)

// A Wrong is an implementation that the learner's contract must reject.
type Wrong struct {
	Fault string `json:"fault"` // completes "an implementation that ..."
	Code  string `json:"code"`  // one definition, which takes the place of the one of its name
}

// Start returns the text of the starting point.
func (e *Exercise) Start() string {
	var text strings.Builder
	for _, part := range e.Parts {
		text.WriteString(part.Text)
	}
	return text.String()
}

// Resembles reports whether answer opens as the starting point does, up to its first editable part.
func (e *Exercise) Resembles(answer []byte) bool {
	s, _ := readSheet(e.File, answer)
	return len(e.Parts) > 0 && squeezed(s.parts[0].Text()) == squeezed(e.Parts[0].Text)
}
