// Package vcgen turns checked core into goals.
//
// Code is executed symbolically, forward. A state holds the hypotheses so far
// and the value of each variable that holds mutable data. Branches are joined
// again, with new names for what differs, so a task grows linearly with its
// function. A call is known by its contract and its summary.
//
// There is no heap in the logic, and this package knows nothing of aliases. A
// write changes the value of the variable that it goes through. The plan of
// memory/check says which other values change with it, and whether each is
// copied or forgotten.
package vcgen
