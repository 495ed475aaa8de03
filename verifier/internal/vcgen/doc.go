// Package vcgen turns typed programs into goals.
//
// Code is executed symbolically, forward. A state holds the hypotheses so far
// and the contents of each root of mutable data. Branches are joined again, with
// new names for what differs, so a task grows linearly with its function. A
// call is known by its contract and by the effects inferred from its body.
// Specifications are translated against a state, as snapshots.
//
// There is no heap. A value that holds mutable data is a place: a root and a
// path of fields and indices. Storing it somewhere else records a share between
// two places. A write through one side of an exact share is repeated on the
// other; a write through an inexact one makes the other side stale, and using a
// stale place is an alias error. So the execution that yields the goals is also
// the ownership analysis, and the two cannot disagree.
//
// Loops and functions are run again until what they write, capture and share no
// longer grows. Only the goals of the last run are kept.
package vcgen
