package verifier

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// forEach calls do on the items, in order but up to jobs at once, until ctx is cancelled.
func forEach[T any](ctx context.Context, jobs int, items []T, do func(T)) error {
	var next atomic.Int64
	work := func() {
		for i := next.Add(1); i <= int64(len(items)) && ctx.Err() == nil; i = next.Add(1) {
			do(items[i-1])
		}
	}
	var others sync.WaitGroup
	for range min(jobs, len(items)) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return ctx.Err()
}

// contain calls do and turns its panic, if any, into an error at span, so that
// a fault in one place loses no result elsewhere.
func contain(span source.Span, do func()) (fault *source.Diagnostic) {
	defer func() {
		if cause := recover(); cause != nil {
			fault = faultAt(span, fmt.Sprintf("%v\n%s", cause, culprits()))
		}
	}()
	do()
	return nil
}

func faultAt(span source.Span, cause string) *source.Diagnostic {
	return source.Errorf(source.Internal, span, "A fault in Drover, not in this code, stopped the work here; please report it.\n%s", cause)
}

// culprits names the innermost functions of a panic that is being recovered.
func culprits() string {
	const shown = 4
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	var lines []string
	for more := true; more && len(lines) < shown; {
		var frame runtime.Frame
		if frame, more = frames.Next(); !strings.HasPrefix(frame.Function, "runtime.") {
			lines = append(lines, fmt.Sprintf("in %s, line %d", frame.Function[strings.LastIndex(frame.Function, "/")+1:], frame.Line))
		}
	}
	return strings.Join(lines, "\n")
}
