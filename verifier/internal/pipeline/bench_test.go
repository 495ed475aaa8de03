package pipeline

import (
	"flag"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/prover"
	"github.com/drover-ml/drover/verifier/internal/smtlib"
)

var measured = flag.String("folder", "../../../corpus", "the folder of .ml files to measure on")

func milliseconds(do func()) float64 {
	start := time.Now()
	do()
	return time.Since(start).Seconds() * 1000
}

// BenchmarkStages splits a run on one core. Each figure is the difference that
// one more stage makes; encoding, proving and checking count first attempts only.
func BenchmarkStages(b *testing.B) {
	fsys, options, stages := os.DirFS(*measured), builtin(defaultSteps, 1), map[string]float64{}
	options.NoSession = true
	for b.Loop() {
		var r *run
		var units []*unit
		typing := milliseconds(func() { _, _, _ = prepare(b.Context(), Checking, fsys, []string{"."}, options) })
		stages["parse+type"] += typing
		stages["goals"] += milliseconds(func() { r, units, _ = prepare(b.Context(), Proving, fsys, []string{"."}, options) }) - typing
		stages["search"] += milliseconds(func() { _ = r.proveAll(b.Context(), units) })
		for _, u := range units {
			for _, w := range u.work {
				start := time.Now()
				problem, result := &r.Provers.Encode(b.Context(), w.Task, nil).Problem, prover.Result{}
				encoding, checking := time.Since(start).Seconds()*1000, 0.0
				both := milliseconds(func() { result, _ = prover.Prove(b.Context(), problem, prover.Options{Steps: defaultSteps / 50}) })
				if result.Certificate != nil {
					checking = milliseconds(func() { _ = kernel.Check(b.Context(), problem, result.Certificate) })
				}
				stages["encode"] += encoding
				stages["prove"] += both - checking
				stages["kernel"] += checking
				stages["search"] -= encoding + both
			}
		}
	}
	for stage, total := range stages {
		b.ReportMetric(total/float64(b.N), stage+"-ms")
	}
}

// BenchmarkProvers gives the same problems to the built-in prover, with its
// kernel, and to each solver. It counts those that both close.
func BenchmarkProvers(b *testing.B) {
	r, units, err := prepare(b.Context(), Proving, os.DirFS(*measured), []string{"."}, Options{NoSession: true})
	if err != nil {
		b.Fatal(err)
	}
	for name, flags := range map[string][]string{"z3": {"-in", "-T:2"}, "cvc5": {"--lang=smt2", "--tlimit=2000"}} {
		b.Run(name, func(b *testing.B) {
			var ours, theirs, idle, goals float64
			for _, u := range units {
				for _, w := range r.plan(b.Context(), u) {
					problem, result, output := &r.Provers.Encode(b.Context(), w.Task, nil).Problem, prover.Result{}, ""
					builtin := milliseconds(func() { result, _ = prover.Prove(b.Context(), problem, prover.Options{Steps: defaultSteps}) })
					if script := string(smtlib.Print(problem)); result.Status == prover.Proved {
						solver := milliseconds(func() { output = testenv.Output(b, script, name, flags...) })
						if strings.TrimSpace(output) == "unsat" {
							ours, theirs, goals = ours+builtin, theirs+solver, goals+1
							idle += milliseconds(func() { testenv.Output(b, "(check-sat)", name, flags...) })
						}
					}
				}
			}
			b.ReportMetric(goals, "goals")
			b.ReportMetric(ours, "builtin-ms")
			b.ReportMetric(theirs, "solver-ms")
			b.ReportMetric(idle, "of-which-start-ms")
			b.ReportMetric(ours/theirs, "builtin/solver")
		})
	}
}
