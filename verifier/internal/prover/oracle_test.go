package prover

import (
	"bufio"
	"context"
	"flag"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/smtlib"
)

// TestMain fixes the seed, unless the command line gives one.
func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // rapid defines both flags
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

var mixtures = map[string]theories{
	"functions":   {functions: true},
	"linear":      {linear: true},
	"nonlinear":   {linear: true, nonlinear: true},
	"datatypes":   {datatypes: true},
	"arrays":      {arrays: true},
	"quantifiers": {functions: true, quantifiers: true},
	"ground":      {functions: true, linear: true, datatypes: true, arrays: true},
	"everything":  {true, true, true, true, true, true},
}

// An oracle has one running Z3 answer problem after problem.
type oracle struct {
	t     *testing.T
	in    io.Writer
	lines *bufio.Reader
	kill  context.CancelFunc
}

func startZ3(t *testing.T) oracle {
	ctx, kill := context.WithCancel(t.Context())
	cmd := exec.CommandContext(ctx, testenv.Need(t, "z3"), "-in", "-t:200")
	in, _ := cmd.StdinPipe()
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Wait() }) // the context kills it
	return oracle{t, in, bufio.NewReader(out), kill}
}

func (z *oracle) answer(problem *fol.Problem) string {
	script := smtlib.Print(problem)
	// Z3 4.8 now and then deadlocks in its own time limit.
	watchdog := time.AfterFunc(10*time.Second, z.kill)
	_, _ = io.WriteString(z.in, string(script)+"(reset)\n")
	answer, err := z.lines.ReadString('\n')
	if !watchdog.Stop() {
		z.t.Logf("z3 hangs on\n%s", script)
		*z = startZ3(z.t)
		return "unknown"
	}
	if err != nil || strings.Contains(answer, "error") {
		z.t.Fatalf("z3 says %q (%v) to\n%s", answer, err, script)
	}
	return strings.TrimSpace(answer)
}

// The prover never refutes what Z3 satisfies, the kernel accepts all its
// proofs, and it finds nearly all that Z3 does.
func TestAgainstZ3(t *testing.T) {
	for name, allowed := range mixtures {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			z3 := startZ3(t)
			cases, contradictory, proved := 0, 0, 0
			rapid.Check(t, func(t *rapid.T) {
				problem := randomProblem(t, allowed)
				result, err := Prove(t.Context(), problem, Options{Steps: 30_000})
				answer := z3.answer(problem)
				if err != nil || result.Status == Proved && answer == "sat" {
					t.Fatalf("status %d, error %v, and Z3 says %s:\n%s", result.Status, err, answer, smtlib.Print(problem))
				}
				thorough, err := Prove(t.Context(), problem, Options{Steps: 30_000, Thorough: &Thorough{}})
				if err != nil || thorough.Status == Proved && answer == "sat" {
					t.Fatalf("thorough status %d, error %v, and Z3 says %s:\n%s", thorough.Status, err, answer, smtlib.Print(problem))
				}
				if cases++; answer == "unsat" {
					if contradictory++; result.Status == Proved {
						proved++
					}
				}
			})
			t.Logf("%s: %d problems, %d contradictory, %d of those proved", name, cases, contradictory, proved)
			if 10*contradictory < cases || 4*proved < 3*contradictory {
				t.Error("too few for the test to mean much")
			}
		})
	}
}
