package main

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"time"

	"github.com/drover-ml/drover/internal/disk"
)

// pollInterval is how often --watch looks at the files. Polling needs no
// watcher limits raised, and works on network and container mounts.
const pollInterval = 25 * time.Millisecond

const clearScreen = "\x1b[H\x1b[2J"

// watch calls run, and again whenever something that it read changes, until
// ctx is cancelled. A change also cuts short a run that is under way.
func watch(ctx context.Context, run func(context.Context, fs.FS) error, forPeople bool) {
	stayResident()
	for ctx.Err() == nil {
		files := new(disk.Watcher)
		fresh, stale := context.WithCancel(ctx)
		go func() {
			defer stale()
			for tick := time.Tick(pollInterval); fresh.Err() == nil && !files.Changed(); {
				select {
				case <-tick:
				case <-fresh.Done():
				}
			}
		}()
		if forPeople && isTerminal(os.Stdout) {
			fmt.Print(clearScreen)
		}
		if err := run(fresh, files); fresh.Err() == nil {
			if err != nil {
				fmt.Fprintln(os.Stderr, "drover:", err)
			}
			fmt.Fprintln(os.Stderr, "Watching for changes; Ctrl-C stops.")
			runtime.GC() // while nobody waits
		}
		<-fresh.Done()
	}
}
