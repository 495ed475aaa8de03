package main

import (
	"os"
	"runtime/debug"
	"time"
)

const (
	// slice is how long a cancellation may have to wait.
	slice = 25 * time.Millisecond

	// Collection is slow here, with one thread, and a browser has memory to spare.
	gcPercent   = 800
	memoryLimit = 512 << 20
)

var instance = newInstance()

func newInstance() *server {
	debug.SetGCPercent(gcPercent)
	debug.SetMemoryLimit(memoryLimit)
	return newServer(os.Stdout, slice)
}

//go:wasmexport poll
func poll() bool { return instance.poll(os.Stdin) }
