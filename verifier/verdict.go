package verifier

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// The exit codes, from best to worst.
const (
	exitProved = iota
	exitUnproved
	exitBadInput
	exitFault
)

// ExitCode sums up the report as the command line does: 0 if all is proved;
// 1 for an open goal, an unsupported definition or a stale session; 2 for bad
// input; 3 for a fault in Drover.
func (r *Report) ExitCode() int {
	code := exitProved
	for i := range r.Files {
		code = max(code, r.Files[i].exitCode())
	}
	return code
}

func (f *File) exitCode() int {
	code := exitProved
	if f.Status == Error {
		code = exitBadInput
	} else if f.Status == Unproved || slices.ContainsFunc(f.Goals, Goal.isOpen) {
		code = exitUnproved
	}
	for _, d := range f.Diagnostics {
		code = max(code, d.exitCode())
	}
	return code
}

func (g Goal) isOpen() bool { return g.Status != Proved }

func (d Diagnostic) exitCode() int {
	if d.Severity != SeverityError {
		return exitProved
	}
	switch source.Code(d.Code) {
	case source.Internal:
		return exitFault
	case source.Input, source.Syntax, source.Type, source.Limit:
		return exitBadInput
	default:
		return exitUnproved
	}
}
