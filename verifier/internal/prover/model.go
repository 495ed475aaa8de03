package prover

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// A Model is a candidate counterexample. It satisfies the ground facts that the
// search had reached, and may well break a quantified one.
type Model struct {
	values map[*fol.Term]*Value
	tables map[*fol.Func][]Entry
}

// A Value is an element of a sort. Equal values of a model are one pointer,
// integers and Booleans aside.
type Value struct {
	Sort        *fol.Sort
	Bool        bool
	Int         *big.Int  // an integer, or the number of an element of an uninterpreted sort
	Constructor *fol.Func // of a datatype value; nil if the search left it open
	Fields      []*Value
	Entries     []Entry // the known points of an array
}

// An Entry is a known point of a function or an array.
type Entry struct {
	Args   []*Value
	Result *Value
}

// Value returns the value of a closed term of the problem, or nil if it played
// no part in the search.
func (m *Model) Value(t *fol.Term) *Value { return m.values[t] }

// Entries returns the known points of an uninterpreted function.
func (m *Model) Entries(f *fol.Func) []Entry { return m.tables[f] }
