package report

import (
	"fmt"
	"strings"

	"github.com/drover-ml/drover/verifier"
)

// A wording is how the goals of one kind are put to the user.
type wording struct {
	rule    string // what such a goal asks
	open    string // when it is neither proved nor refuted
	refuted string
	site    string // what the place that asks for it is
}

var wordings = map[string]wording{
	"precondition": {
		"A call meets the callee's precondition.",
		"This precondition is not proved.", "This precondition is broken.",
		"This call needs it.",
	},
	"postcondition": {
		"A function's result meets its postcondition.",
		"This postcondition is not proved.", "This postcondition is false.",
		"This function must ensure it.",
	},
	"exceptional-postcondition": {
		"A function raises an exception only as its contract says.",
		"This condition on the exception is not proved.", "This condition on the exception is false.",
		"The exception comes from here.",
	},
	"unexpected-exception": {
		"A function raises only what its contract declares.",
		"An exception that the contract does not declare may escape.", "An exception that the contract does not declare escapes.",
		"The exception comes from here.",
	},
	"frame": {
		"A function writes only the shared records that it lists under modifies, and those that it makes.",
		"This may write to a record that modifies does not list.", "This writes to a record that modifies does not list.",
		"This is the write.",
	},
	"invariant-init": {
		"A loop invariant holds when the loop starts.",
		"This invariant is not proved to hold when the loop starts.", "This invariant is false when the loop starts.",
		"This is the loop.",
	},
	"invariant-preservation": {
		"An iteration keeps the loop invariant.",
		"This invariant is not proved to hold after an iteration.", "This invariant is false after an iteration.",
		"This is the loop.",
	},
	"type-invariant": {
		"A value meets the invariant of its type.",
		"This type invariant is not proved.", "This type invariant is broken.",
		"It must hold here.",
	},
	"termination": {
		"Loops and recursion end.",
		"Termination is not proved.", "The variant fails: it must decrease and not be negative.",
		"This may go on for ever.",
	},
	"bounds": {
		"An index is within bounds.",
		"This index is not proved to be within bounds.", "This index is out of bounds.",
		"It is used here.",
	},
	"division": {
		"A divisor is not zero.",
		"This divisor is not proved to differ from zero.", "This divides by zero.",
		"This is the division.",
	},
	"assertion": {
		"An assertion holds.",
		"This assertion is not proved.", "This assertion fails.",
		"It is checked here.",
	},
	"match": {
		"A pattern match covers the value that it is given.",
		"This match is not proved to cover every value that reaches it.", "A value that no case covers reaches this match.",
		"This is the match.",
	},
	"lemma": {
		"A lemma is true.",
		"This lemma is not proved.", "This lemma is false.",
		"It is stated here.",
	},
	"refinement": {
		"An implementation keeps the promises of its signature.",
		"The implementation is not proved to meet this part of its signature.", "The implementation breaks this part of its signature.",
		"It is required here.",
	},
	"overflow": {
		"An int stays within 63 bits, and a length or a format's width within the largest that OCaml allows.",
		"This is not proved to stay within OCaml's limit: 63 bits for an int, the largest size for a length or a width.",
		"This overflows OCaml's limit: 63 bits for an int, the largest size for a length or a width.",
		"This is the operation.",
	},
}

func wordingOf(kind string) wording {
	if w, ok := wordings[kind]; ok {
		return w
	}
	return wording{"A goal holds.", "This is not proved.", "This is false.", "It is required here."}
}

// Message explains a goal that is not proved. The first line says what is
// wrong with the text at the goal's Span, and the others give the evidence.
func Message(goal verifier.Goal) string {
	return strings.Join(append([]string{headline(goal)}, evidence(goal)...), "\n")
}

// Diagnostic puts a goal that is not proved as an error at its clause, with
// its kind for a code and a note at the place that asks for it.
func Diagnostic(goal verifier.Goal) verifier.Diagnostic {
	d := verifier.Diagnostic{Severity: verifier.SeverityError, Code: goal.Kind, Message: Message(goal), Span: goal.Span}
	if hasSite(goal) {
		d.Notes = []verifier.Note{{Span: goal.Site, Message: wordingOf(goal.Kind).site}}
	}
	return d
}

func headline(goal verifier.Goal) string {
	if goal.Status == verifier.Refuted {
		return wordingOf(goal.Kind).refuted
	}
	return wordingOf(goal.Kind).open
}

func evidence(goal verifier.Goal) []string {
	var lines []string
	if example := goal.Counterexample; example != nil {
		lines = counterexample(example)
	}
	if goal.Reason != "" {
		lines = append(lines, strings.Split(goal.Reason, "\n")...)
	}
	if goal.Manual {
		lines = append(lines, "Open subgoals: "+strings.Join(openLeaves(goal), ", "))
	}
	return lines
}

func counterexample(example *verifier.Counterexample) []string {
	var lines []string
	switch {
	case example.Confirmed && len(example.Inputs) == 0:
		lines = append(lines, "Confirmed by running it.")
	case example.Confirmed:
		lines = append(lines, "Counterexample, confirmed by running it:")
	case len(example.Inputs)+len(example.State) > 0:
		lines = append(lines, "Unconfirmed: this state meets all that is known here and breaks the goal, but a run may never reach it:")
	}
	lines = appendBindings(lines, example.Inputs)
	if len(example.State) > 0 && example.Confirmed {
		lines = append(lines, "At that point:")
	}
	lines = appendBindings(lines, example.State)
	if example.Part != "" {
		lines = append(lines, fmt.Sprintf("What is false is %s.", example.Part))
	}
	if example.Outcome != "" {
		lines = append(lines, fmt.Sprintf("The run %s.", example.Outcome))
	}
	return lines
}

func appendBindings(lines []string, bindings verifier.Bindings) []string {
	for _, b := range bindings {
		lines = append(lines, fmt.Sprintf("  %s = %s", b.Name, b.Value))
	}
	return lines
}

func openLeaves(goal verifier.Goal) []string {
	if goal.Status == verifier.Proved {
		return nil
	}
	if len(goal.Subgoals) == 0 {
		return []string{goal.ID}
	}
	var ids []string
	for _, subgoal := range goal.Subgoals {
		ids = append(ids, openLeaves(subgoal)...)
	}
	return ids
}

// hasSite reports whether the goal's site tells more than its clause does.
func hasSite(goal verifier.Goal) bool {
	return goal.Site.Line > 0 && goal.Site != goal.Span
}

// count returns "1 goal" or "3 goals".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
