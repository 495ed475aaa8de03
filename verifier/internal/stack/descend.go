//go:build !wasm

package stack

// Descend is called by each function that recurses as deeply as a program nests.
// It only has work to do in WebAssembly.
func Descend() {}
