package verifier

import (
	"context"
	"sync"
	"sync/atomic"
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
