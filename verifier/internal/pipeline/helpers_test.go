package pipeline

import (
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

const defaultSteps = 1_000_000

// builtin gives the options of a run with the built-in prover alone.
func builtin(steps int64, jobs int) Options {
	return Options{Provers: strategy.Config{Builtin: true, Steps: steps}, Jobs: jobs}
}

// fault returns the first of the unit's diagnostics that is Drover's fault, or nil.
func (u *unit) fault() *source.Diagnostic {
	for _, d := range u.diagnostics {
		if d.Code == source.Internal {
			return d
		}
	}
	return nil
}
