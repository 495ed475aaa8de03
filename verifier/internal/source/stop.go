package source

import (
	"context"

	"github.com/drover-ml/drover/verifier/internal/stack"
)

// stopped is the panic that unwinds a stage whose context has ended.
type stopped struct{ cause error }

// Stop unwinds to the nearest [Stoppable] if ctx has ended. It is cheap, so a
// stage calls it in every loop or recursion that its input can make long. A nil
// ctx never ends.
//
// Code that recovers must pass on the panics that it does not know, and must
// keep nothing half made where a later run could find it.
func Stop(ctx context.Context) {
	stack.Descend()
	if ctx == nil {
		return
	}
	if err := ctx.Err(); err != nil {
		panic(stopped{err})
	}
}

// Stoppable calls do, and returns the context's error if [Stop] cut it short.
func Stoppable(do func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case stopped:
			err = cause.cause
		default:
			panic(cause)
		}
	}()
	do()
	return nil
}

// Await is for work that cannot call [Stop], such as another library's. It waits
// for do, or else stops when ctx ends and leaves do to finish unseen. So do must
// write nothing that outlives the stage.
func Await[T any](ctx context.Context, do func() T) T {
	var result T
	fault := make(chan any, 1)
	go func() {
		defer func() { fault <- recover() }()
		result = do()
	}()
	select {
	case cause := <-fault:
		if cause != nil {
			panic(cause)
		}
		return result
	case <-ctx.Done():
		panic(stopped{ctx.Err()})
	}
}
