package stack

import "runtime"

// descentsPerUnwinding keeps the frames between two unwindings far below a browser's half megabyte of stack.
const descentsPerUnwinding = 128

var descents uint // WebAssembly has one thread

// Descend is called by each function that recurses as deeply as a program nests.
//
// A Go call here takes a frame on the goroutine's stack, which grows, and one
// on the host's, which does not. Yielding drops all the host's frames, and Go
// goes on from its own.
func Descend() {
	descents++
	if descents%descentsPerUnwinding == 0 {
		runtime.Gosched()
	}
}
