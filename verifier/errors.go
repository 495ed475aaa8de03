package verifier

import (
	"errors"
	"fmt"
)

// ErrInternal is wrapped by the errors that are a fault in Drover.
var ErrInternal = errors.New("internal fault")

// An InputError says that a goal cannot be reached, because of the errors in Report.
type InputError struct{ Report *Report }

func (e *InputError) Error() string {
	for _, file := range e.Report.Files {
		for _, d := range file.Diagnostics {
			if d.Severity == SeverityError {
				return fmt.Sprintf("%s:%d:%d: %s", d.Span.Path, d.Span.Line, d.Span.Column, d.Message)
			}
		}
	}
	return "bad input"
}

// A TacticError says why a tactic does not apply. The bytes Tactic[Start:End]
// are at fault.
type TacticError struct {
	Tactic     string
	Start, End int
	Message    string
}

func (e *TacticError) Error() string { return e.Message }
