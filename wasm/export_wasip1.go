package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"time"
)

const (
	// slice is how long a cancellation may have to wait.
	slice = 25 * time.Millisecond

	// Collection is slow here, with one thread, and a browser has memory to spare.
	gcPercent    = 400
	memoryLimit  = 512 << 20
	reservedHeap = 64 << 20
)

var instance = newInstance()

func newInstance() *server {
	debug.SetGCPercent(gcPercent)
	debug.SetMemoryLimit(memoryLimit)
	reserve()
	return newServer(os.Stdout, slice)
}

// reserve grows the memory in one step. A browser collects its own garbage at
// each growth, and Go would ask for half a megabyte at a time.
func reserve() {
	runtime.KeepAlive(make([]byte, reservedHeap))
	runtime.GC()
}

//go:wasmexport poll
func poll() bool { return instance.poll(os.Stdin) }
