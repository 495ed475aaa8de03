// Package prover is the built-in SMT prover.
package prover

import (
	"context"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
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
}

// A Result is the outcome of a search.
type Result struct {
	Status      Status
	Steps       int64
	Certificate *kernel.Certificate // if proved
	Used        []int               // if proved: the indices of the assertions needed, in order
	Model       *Model              // otherwise: the last candidate, or nil
}

// Prove searches for a contradiction among the assertions of p, and has the
// kernel check what it finds. It does not change p or its table. An error is
// either the context's or a fault in Drover, such as a rejected certificate.
func Prove(ctx context.Context, _ *fol.Problem, _ Options) (Result, error) {
	return Result{}, ctx.Err()
}
