package encode

import (
	"sync"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// Each goal hands its memory on to the next, emptied.
var tables, encoders sync.Pool

// Release lets another problem have the memory of p. None of its terms may be used any more.
func (p *Problem) Release() {
	p.Table.Refork(nil)
	tables.Put(p.Table)
	*p = Problem{}
}

func emptyEncoder() *encoder {
	e, ok := encoders.Get().(*encoder)
	if !ok {
		e = &encoder{
			sorts: map[*logic.SortDecl][]*logic.Sort{}, images: map[*logic.Sort]*fol.Sort{},
			instances: map[*logic.Symbol][]*instance{}, known: map[*logic.Fact]bool{}, small: map[*logic.Symbol]bool{},
			variables: map[variableKey]*fol.Term{}, lambdas: map[lambdaKey]*fol.Func{},
		}
	}
	if e.tb, ok = tables.Get().(*fol.Table); !ok {
		e.tb = fol.NewTable()
	}
	e.images[logic.Int], e.images[logic.Bool] = fol.Int, fol.Bool
	e.Problem = &Problem{Problem: fol.Problem{Table: e.tb}, Constants: map[*logic.Var]*fol.Term{}, Symbols: map[*fol.Func]*logic.Symbol{}}
	return e
}

// finish returns the problem. The encoder may not be used any more.
func (e *encoder) finish() *Problem {
	problem := e.Problem
	*e = encoder{
		sorts: emptied(e.sorts), images: emptied(e.images), instances: emptied(e.instances), known: emptied(e.known),
		small: emptied(e.small), variables: emptied(e.variables), lambdas: emptied(e.lambdas),
		scopes: e.scopes.Emptied(), made: e.made.Emptied(),
	}
	encoders.Put(e)
	return problem
}

// emptied starts a large map afresh, as clearing it would cost every later goal its size.
func emptied[K comparable, V any](m map[K]V) map[K]V {
	if len(m) > 512 {
		return map[K]V{}
	}
	clear(m)
	return m
}
