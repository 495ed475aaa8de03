// Wasm is the whole verifier as one WASI reactor, built with
//
//	GOOS=wasip1 GOARCH=wasm go build -buildmode=c-shared -o drover.wasm ./wasm
//
// After _initialize, the host calls the one export, poll. It reads the JSON
// requests that wait on standard input, works for a moment, writes JSON lines to
// standard output, and returns 1 if work remains. Working in slices lets a host
// with a single thread cancel a run, or ask for a task in the middle of one.
// docs/playground.md describes the messages.
package main

// A reactor's main is never called.
func main() {}
