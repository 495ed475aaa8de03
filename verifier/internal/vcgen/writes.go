package vcgen

import "github.com/drover-ml/drover/verifier/internal/logic"

// After many writes to an array in a row, each bound and each read would have to be proved
// through all of them. So goals then say directly what those writes plainly leave.

// manyWrites is how long a run of writes must be for that.
const manyWrites = 16

// A written is the latest of a run of writes by the code. Each was within bounds.
type written struct {
	before, index, value *logic.Term
	first                *logic.Term // the array that the run began with
	count                int
}

// writeElement returns an array after the code has written to it.
func (x *Executor) writeElement(name string, array, index, value *logic.Term) *logic.Term {
	after := x.named(name, x.Library("Array", "update", array, index, value))
	w := &written{before: array, index: index, value: value, first: array, count: 1}
	if earlier := x.writes[array.Var]; earlier != nil {
		w.first, w.count = earlier.first, earlier.count+1
	}
	x.writes[after.Var], x.hasLongRun = w, x.hasLongRun || w.count > manyWrites
	return after
}

// ofSameLength returns an array, or the one that a long run of writes to it began with.
func (x *Executor) ofSameLength(array *logic.Term) *logic.Term {
	if w := x.writes[array.Var]; w != nil && w.count > manyWrites {
		return w.first
	}
	return array
}

// pastWrites takes each read at a literal index back through a long run of writes at other literals.
func (x *Executor) pastWrites(t *logic.Term) *logic.Term {
	if !x.hasLongRun {
		return t
	}
	return logic.Rewrite(t, func(read *logic.Term) *logic.Term {
		if read.Op != logic.OpApply || !read.Symbol.Library || read.Symbol.Name != "Array.get" || read.Args[1].Op != logic.OpNumber {
			return read
		}
		array, index := read.Args[0], read.Args[1]
		if x.ofSameLength(array) == array {
			return read
		}
		for w := x.writes[array.Var]; w != nil && w.index.Op == logic.OpNumber; w = x.writes[array.Var] {
			if w.index.Int.Cmp(index.Int) == 0 {
				return w.value
			}
			array = w.before
		}
		return read.With([]*logic.Term{array, index})
	})
}
