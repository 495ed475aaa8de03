package source

import (
	"fmt"
	"runtime"
	"strings"
)

// Contain calls do and turns its panic, if any, into an error at span, so that
// a fault in one place loses no result elsewhere. A [Stop] passes through.
func Contain(span Span, do func()) (fault *Diagnostic) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case stopped:
			panic(cause)
		default:
			fault = Fault(span, fmt.Sprintf("%v\n%s", cause, culprits()))
		}
	}()
	do()
	return nil
}

// Fault returns the diagnostic for a bug in Drover.
func Fault(span Span, cause string) *Diagnostic {
	return Errorf(Internal, span, "A fault in Drover, not in this code, stopped the work here; please report it.\n%s", cause)
}

// culprits names the innermost functions of a panic that is being recovered.
func culprits() string {
	const shown = 6
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	var lines []string
	for more := true; more; {
		var frame runtime.Frame
		switch frame, more = frames.Next(); {
		case frame.Function == "runtime.gopanic": // a panic that was passed on starts further down
			lines = nil
		case !strings.HasPrefix(frame.Function, "runtime.") && len(lines) < shown:
			lines = append(lines, fmt.Sprintf("in %s, line %d", frame.Function[strings.LastIndex(frame.Function, "/")+1:], frame.Line))
		}
	}
	return strings.Join(lines, "\n")
}
