// Package audit has only tests. They hold what the trusted middle believes
// against real runs, hold those runs against the compiler's, and give damaged
// input to its checkers.
package audit
