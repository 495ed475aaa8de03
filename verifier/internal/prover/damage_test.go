package prover

import (
	"math/big"
	"slices"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"pgregory.net/rapid"
)

// damaged changes one thing in one step. That may leave a valid step.
func damaged(t *rapid.T, steps []kernel.Step) []kernel.Step {
	steps = slices.Clone(steps)
	pick := func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "choice") }
	s, other := &steps[pick(len(steps))], steps[pick(len(steps))]
	s.Clause, s.Weights = slices.Clone(s.Clause), slices.Clone(s.Weights)
	switch how := pick(5); {
	case how == 0 && len(s.Weights) > 0:
		s.Weights[pick(len(s.Weights))] = big.NewInt(int64(pick(7) - 3))
	case how == 1 && len(s.Clause) > 0:
		i := pick(len(s.Clause))
		s.Clause = slices.Delete(s.Clause, i, i+1)
	case how == 2 && len(s.Clause) > 0:
		l := &s.Clause[pick(len(s.Clause))]
		l.Negated = !l.Negated
	case how == 3:
		s.Terms, s.Premises = other.Terms, other.Premises
	default:
		s.Rule = kernel.Rule(pick(int(kernel.Resolution) + 1))
	}
	return steps
}

// A real certificate is made to prove too much: an assertion that it needs is
// taken away, and the step that cited it claims another rule. However it is then
// damaged, the kernel accepts it only if the rest is contradictory too.
func TestDamagedCertificatesProveNothingFalse(t *testing.T) {
	t.Parallel()
	z3, tried := startZ3(t), 0
	rapid.Check(t, func(t *rapid.T) {
		problem := randomProblem(t, mixtures["everything"])
		result, _ := Prove(t.Context(), problem, Options{Steps: 30_000})
		if result.Status != Proved {
			return
		}
		table, steps := result.Certificate.Table, slices.Clone(result.Certificate.Steps)
		weaker := &fol.Problem{Table: table, Assertions: slices.Clone(problem.Assertions)}
		gone := rapid.SampledFrom(result.Used).Draw(t, "assertion")
		if weaker.Assertions[gone].Formula = table.True(); z3.answer(weaker) != "sat" {
			return
		}
		cited := slices.IndexFunc(steps, func(s kernel.Step) bool { return s.Rule == kernel.Input && s.Index == gone })
		for rule := range kernel.Resolution + 1 {
			steps[cited].Rule, steps[cited].Weights = rule, []*big.Int{big.NewInt(1)}
			for _, forged := range [][]kernel.Step{steps, damaged(t, steps), damaged(t, damaged(t, steps))} {
				if tried++; kernel.Check(t.Context(), weaker, &kernel.Certificate{Table: table, Steps: forged}) == nil {
					t.Fatalf("the kernel accepts %v", forged)
				}
			}
		}
	})
	if tried == 0 {
		t.Error("no certificate was damaged")
	}
}
