package verifier

import (
	"context"
	"errors"
	"fmt"

	"github.com/drover-ml/drover/verifier/internal/pipeline"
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

func publicError(ctx context.Context, err error) error {
	if input, ok := errors.AsType[*pipeline.InputError](err); ok {
		report, stopped := newReport(ctx, input.File)
		if stopped != nil {
			return stopped
		}
		return &InputError{report}
	}
	if fault, ok := errors.AsType[*pipeline.FaultError](err); ok {
		return fmt.Errorf("%w: %s", ErrInternal, fault.Message)
	}
	return err
}
