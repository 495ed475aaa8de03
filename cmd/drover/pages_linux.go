package main

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// useHugePages asks for huge pages under the heap that a run is about to fill.
// Touching it 4 KB at a time is a third of a short run, in a virtual machine.
func useHugePages() {
	_ = unix.Madvise(make([]byte, heapSlack.Load()*5/4), unix.MADV_HUGEPAGE) // it is only advice
	runtime.GC()                                                             // gives the block back to the allocator
}
