package audit

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/refute"
	"github.com/drover-ml/drover/verifier/internal/types"
)

var (
	count  = flag.Int("programs", 600, "how many programs to generate; a quarter as many are compiled, and a tenth damaged")
	seed   = flag.Uint64("seed", 1, "which programs and inputs")
	every  = flag.Int("hypotheses", 10, "ask the prover about the hypotheses of one program in this many")
	inputs = flag.Int("inputs", 6, "how many inputs each function of a file gets")
	files  = flag.String("files", "testdata/*.ml,../../../corpus/*.ml,../../testdata/language/*.ml,../../testdata/right/*.ml,../../testdata/wrong/*.ml", "patterns of the files to audit")
)

// A tally counts what was checked.
type tally struct{ runs, complete, statements, changes, turns, questions int }

func (t *tally) add(other tally) {
	*t = tally{
		t.runs + other.runs, t.complete + other.complete, t.statements + other.statements,
		t.changes + other.changes, t.turns + other.turns, t.questions + other.questions,
	}
}

func (t *tally) String() string {
	return fmt.Sprintf("%d runs, %d audited to their end: %d statements, %d changed slots, %d turns of walks, %d questions to the prover",
		t.runs, t.complete, t.statements, t.changes, t.turns, t.questions)
}

// audit makes a run in each order, and returns the first fault.
func (s *subject) audit(total *tally, proofs int, run func(*interp.Machine) interp.Outcome) string {
	for _, reversed := range []bool{false, true} {
		a, m := &auditor{subject: s, tally: total, reversed: reversed, proofs: proofs}, s.machine(reversed)
		m.Observe, a.made = a.observe, &m.Made
		verdict := run(m).Verdict
		if a.fault != "" {
			return a.fault
		}
		total.runs++
		if !a.ended && (verdict == interp.Returned || verdict == interp.Raised) {
			total.complete++
		}
	}
	return ""
}

// generated returns the nth program, taking the generators in turn.
func generated(n int) programs.Program {
	switch n % 3 {
	case 0:
		return programs.Sample(*seed, n/3)
	case 1:
		return programs.Aimed(*seed, n/3)
	}
	return programs.Small(rand.New(rand.NewPCG(*seed, uint64(n))).IntN(programs.SmallCount(4)))
}

// inBatches shares the generated programs among the cores, until the test fails.
func inBatches(t *testing.T, count, size int, do func([]programs.Program)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for !t.Failed() {
				var batch []programs.Program
				for n := int(next.Add(1)-1) * size; n < count && len(batch) < size; n++ {
					batch = append(batch, generated(n))
				}
				if batch == nil {
					return
				}
				do(batch)
			}
		})
	}
	workers.Wait()
}

// runner returns what loads the module of p, and calls its entry function.
func (s *subject) runner(p programs.Program) func(*interp.Machine) interp.Outcome {
	items := slices.DeleteFunc(slices.Clone(s.typed.Items), func(item types.Item) bool {
		define, ok := item.(*types.Define)
		return !ok || !strings.HasPrefix(define.Prefix, p.Name+".")
	})
	functions := s.functions()
	entry := functions[slices.IndexFunc(functions, func(v *types.Value) bool { return v.Qualified == p.Entry() })]
	return func(m *interp.Machine) interp.Outcome {
		if loaded := m.Initialise(items); loaded.Verdict != interp.Returned {
			return loaded
		}
		return m.Call(entry, []interp.Value{&interp.Data{}})
	}
}

// auditPrograms audits some programs, whose texts are given, and hands over each fault.
func auditPrograms(t *testing.T, batch []programs.Program, texts []string, every int, report func(i int, fault string)) (total tally) {
	s := load(t, strings.Join(texts, ""))
	if s == nil {
		t.Errorf("the batch of %s is ill typed", batch[0].Name)
		return total
	}
	for i, p := range batch {
		proofs := 0
		if i%every == 0 {
			proofs = 8
		}
		if fault := s.audit(&total, proofs, s.runner(p)); fault != "" {
			report(i, fault)
		}
	}
	return total
}

// shrunk returns a smaller program that still fails the audit, with its fault.
func shrunk(t *testing.T, p programs.Program, fault string) (programs.Program, string) {
	for tries, progress := 0, true; progress; {
		progress = false
		for _, other := range p.Smaller() {
			if tries++; progress || tries > 300 {
				break
			}
			auditPrograms(t, []programs.Program{other}, []string{other.Source()}, 1, func(_ int, found string) { p, fault, progress = other, found, true })
		}
	}
	return p, fault
}

func auditGenerated(t *testing.T, count, size int, textsOf func([]programs.Program) []string) {
	var total tally
	var mu sync.Mutex
	inBatches(t, count, size, func(batch []programs.Program) {
		texts := textsOf(batch)
		for start := 0; start < len(texts); start += 50 {
			end := min(start+50, len(texts))
			found := auditPrograms(t, batch[start:end], texts[start:end], *every, func(i int, fault string) {
				if t.Failed() {
					return
				}
				p := batch[start+i]
				t.Errorf("%s: %s", p.Name, fault)
				if small, other := shrunk(t, p, ""); other != "" {
					t.Logf("shrunk: %s\n%s", other, small.Source())
				} else {
					t.Log(texts[start+i])
				}
			})
			mu.Lock()
			total.add(found)
			mu.Unlock()
		}
	})
	t.Logf("%d programs, %v", count, &total)
	if !t.Failed() && total.complete < total.runs/3 {
		t.Error("too few runs were audited")
	}
}

func TestAuditOfPrograms(t *testing.T) {
	auditGenerated(t, *count, 50, func(batch []programs.Program) (texts []string) {
		for _, p := range batch {
			texts = append(texts, p.Source())
		}
		return texts
	})
}

// The invariants of a walk come from a run by OCaml. They speak of the elements seen,
// whose real values the audit holds against the hypotheses like any variable's.
func TestAuditOfWalks(t *testing.T) {
	testenv.Need(t, "ocamlc")
	list := make([]programs.Program, *count/4)
	for i := range list {
		list[i] = programs.Iterators.Program(*seed, i)
	}
	var total tally
	for batch := range slices.Chunk(list, 50) {
		runs, err := programs.Observe(t.Context(), batch)
		if err != nil {
			t.Fatal(err)
		}
		var texts []string
		for _, r := range runs {
			texts = append(texts, r.Source())
		}
		total.add(auditPrograms(t, batch, texts, 1, func(i int, fault string) { t.Errorf("%s\n%s", fault, texts[i]) }))
	}
	t.Logf("%d programs, %v", len(list), &total)
	if total.complete < total.runs/3 || total.turns == 0 {
		t.Error("too few walks were audited")
	}
}

func TestAuditOfFiles(t *testing.T) {
	var total tally
	for pattern := range strings.SplitSeq(*files, ",") {
		names, _ := filepath.Glob(pattern)
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			// Such a file's false goals lie beyond the integers of any run, which would go on to hypotheses that rest on them.
			if strings.Contains(string(text), "not-proved with --overflow") {
				continue
			}
			if s := load(t, string(text)); s != nil {
				s.auditFunctions(t, name, &total)
			}
		}
	}
	t.Log(&total)
	if total.complete == 0 {
		t.Error("no run was audited")
	}
}

func (s *subject) auditFunctions(t *testing.T, file string, total *tally) {
	for _, f := range s.functions() {
		params, _ := core.Signature(f.Type, f.Arity)
		proofs, fault := 2, ""
		for n := 0; n < *inputs && fault == ""; n++ {
			var shown []string
			before := total.questions
			fault = s.audit(total, proofs, func(m *interp.Machine) interp.Outcome {
				random := rand.New(rand.NewPCG(*seed, uint64(n)))
				var args []interp.Value
				shown = nil
				for _, item := range s.typed.Items { // one that fails must not hold up the others
					m.Initialise([]types.Item{item})
				}
				for i, arg := range refute.Inputs(random, params, 1+(n+2)%4) {
					if arg == nil || !m.Valid(arg, params[i]) {
						return interp.Outcome{}
					}
					args, shown = append(args, arg), append(shown, interp.Show(arg))
				}
				return m.Call(f, args)
			})
			if fault != "" {
				t.Errorf("%s: %s %v: %s", file, f.Qualified, shown, fault)
			}
			if total.questions > before && n%*every != *every-1 {
				proofs = 0
			} else {
				proofs = 2
			}
		}
	}
}
