package pipeline

import (
	"cmp"
	"context"
	"sync"
	"sync/atomic"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// forEach calls do on the items, in order but up to jobs at once, until ctx is cancelled.
func forEach[T any](ctx context.Context, jobs int, items []T, do func(T)) error {
	var next atomic.Int64
	work := func() {
		_ = source.Stoppable(func() { // ctx keeps the cause
			for i := next.Add(1); i <= int64(len(items)); i = next.Add(1) {
				source.Stop(ctx)
				do(items[i-1])
			}
		})
	}
	var others sync.WaitGroup
	for range min(jobs, len(items)) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return ctx.Err()
}

// stoppable returns the error of do, unless ctx ended before do did.
func stoppable(ctx context.Context, do func() error) (err error) {
	_ = source.Stoppable(func() { err = do() }) // ctx keeps the cause
	return cmp.Or(ctx.Err(), err)
}
