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
func untilSignal() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	go func() { // listening starts a thread, which a short run should not wait for
		signals := make(chan os.Signal, 1)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
		<-signals
		cancel()
		signal.Stop(signals)
		time.Sleep(grace)
		go fmt.Fprintln(os.Stderr, interrupted) // standard error may be that very pipe
		time.Sleep(grace / 10)
		disk.StopUpdates()
		os.Exit(exitInterrupted)
	}()
	return ctx
}
