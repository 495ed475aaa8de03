package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/drover-ml/drover/internal/disk"
)

// grace is how long a command has to end by itself after a signal. Cancelling
// kills the solvers at once, whatever the stages are doing.
const grace = 500 * time.Millisecond

const interrupted = "drover: interrupted"

// untilSignal returns a context that Ctrl-C, SIGTERM or SIGHUP cancels. If the
// command then lingers, say on a pipe that nobody reads, the process exits all the
// same. A second signal kills it outright.
func untilSignal() (ctx context.Context, stop func()) {
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	disarm := context.AfterFunc(ctx, func() {
		release()
		time.Sleep(grace)
		go fmt.Fprintln(os.Stderr, interrupted) // standard error may be that very pipe
		time.Sleep(grace / 10)
		disk.StopUpdates()
		os.Exit(exitInterrupted)
	})
	return ctx, func() {
		disarm()
		release()
	}
}
