package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

// How much garbage may pile up between collections when little is live. A process
// that stays open takes more, so that most edits are verified without a collection.
const (
	briefSlack    = 32 << 20
	residentSlack = 224 << 20
)

var heapSlack atomic.Uint64

// stayResident tunes the collector for --watch and the language server.
func stayResident() {
	heapSlack.Store(residentSlack)
	useHugePages()
}

// reserveStack grows the stack while it is shallow. Each later growth would have to read
// the tables of every function on it, from pages that a new process has not loaded yet.
//
//go:noinline
func reserveStack(use bool) {
	if use {
		var frame [100 << 10]byte
		runtime.KeepAlive(&frame)
	}
}

// tuneCollector lets a small heap grow by heapSlack, where Go would collect
// after every few megabytes. A large heap keeps Go's usual pace. GOGC overrides it.
func tuneCollector() {
	runtime.MemProfileRate = 0
	if heapSlack.Store(briefSlack); os.Getenv("GOGC") == "" {
		pace(0)
	}
}

// pace sets the target for the next collection, and asks to be called after it.
func pace(int) {
	const smallestTarget = 4 << 20 // Go's, at 100 percent
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(max(100, 100*heapSlack.Load()/max(live[0].Value.Uint64(), smallestTarget))))
	runtime.AddCleanup(new(*int), pace, 0)
}
