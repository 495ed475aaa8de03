// Package prover is the built-in SMT prover.
//
// It is a CDCL(T) solver that works on the formulas as they are, not on clauses.
// A formula is relevant when the assertions need it to be justified; only
// relevant atoms reach the theories, and only their terms are matched against
// triggers. Instances and theory lemmas last for the whole search, but sleep
// while the terms that called for them are not relevant.
//
// When every relevant formula is justified and the simplex has a solution, the
// search adds what is cheapest: early instances, then what the theories still
// lack, then later instances. If there is nothing, it gives up with a candidate
// model. It counts steps and never looks at a clock, so it is deterministic.
package prover

import (
	"cmp"
	"context"
	"fmt"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Status says how a search ended.
type Status uint8

// The ways in which a search can end.
const (
	OutOfSteps Status = iota // more steps might find a proof
	Saturated                // nothing is left to try; more steps would not help
	Proved                   // the kernel has accepted the certificate
)

// Options bound a search.
type Options struct {
	// Steps is the budget, which bounds time and memory. A step is very roughly
	// a microsecond.
	Steps int64
	// Generations bounds the depth of instantiation (see fol.Binder.Weight).
	// Zero means the default.
	Generations int
	// Thorough, if set, trades speed for reach.
	Thorough *Thorough
}

const defaultGenerations = 12

// A Result is the outcome of a search.
type Result struct {
	Status      Status
	Steps       int64
	Certificate *kernel.Certificate // if proved
	Used        []int               // if proved: the indices of the assertions needed, in order
	Model       *Model              // otherwise: the last candidate, or nil

	solver *solver
}

// Prove searches for a contradiction among the assertions of p, and has the
// kernel check what it finds. It does not change p or its table. An error is
// either the context's or a fault in Drover, such as a rejected certificate.
func Prove(ctx context.Context, p *fol.Problem, options Options) (result Result, err error) {
	if options.Generations == 0 {
		options.Generations = defaultGenerations
	}
	stopped := source.Stoppable(func() { result, err = newSolver(ctx, p, options).prove() })
	return result, cmp.Or(stopped, ctx.Err(), err)
}

func (s *solver) prove() (Result, error) {
	empty, status := s.search()
	result := Result{Status: status, Steps: s.steps, solver: s}
	if empty == nil {
		if s.consistent {
			result.Model = &Model{solver: s}
		}
		return result, nil
	}
	certificate, used := s.certificate(empty)
	if err := kernel.Check(s.ctx, s.problem, certificate); err != nil {
		return result, fmt.Errorf("the kernel rejected a proof: %w", err)
	}
	result.Status, result.Certificate, result.Used = Proved, certificate, used
	return result, nil
}
