package main

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// useHugePages asks for huge pages under the heap that a resident process will fill.
// Touching it 4 KB at a time is slow in a virtual machine. A short run would not repay the collection.
func useHugePages() {
	_ = unix.Madvise(make([]byte, heapSlack.Load()*5/4), unix.MADV_HUGEPAGE) // it is only advice
	runtime.GC()                                                             // gives the block back to the allocator
}
