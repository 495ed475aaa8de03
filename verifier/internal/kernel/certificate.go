// Package kernel checks the certificates of the built-in prover.
package kernel

import (
	"errors"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// A Certificate derives a contradiction from the assertions of a problem.
type Certificate struct{}

// Check returns nil only if c shows that the assertions of p are contradictory.
func Check(*fol.Problem, *Certificate) error { return errors.New("empty certificate") }
