package soundness

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/internal/testenv"
)

var (
	count    = flag.Int("programs", 250, "how many programs each generator gives; 0 is all the small ones")
	seed     = flag.Uint64("seed", 1, "which samples, and which slice of the small programs")
	length   = flag.Int("length", 3, "the most steps in a small program")
	name     = flag.String("name", "", "the program for TestNamed, such as Sample_1_42 or Small_7")
	steps    = flag.Int("steps", 100_000, "the prover's budget; a false claim gets a fiftieth of it before a test refutes it")
	patience = flag.Duration("patience", 10*time.Second, "how long one program may take before it counts as a hang")
	binary   = flag.String("drover", "", "the absolute path of a binary to test, in place of this tree")
	against  = flag.String("against", "", "the absolute path of a binary whose proofs of true claims to compare")
	finds    = flag.String("finds", "", "a folder in which to save each failing or differing program")
	keep     = flag.String("keep", "", "save the programs with this outcome too: proved, open or refused")
	without  = flag.String("without", "", "leave out the programs that match this regular expression, to look past a known fault")
	shown    = flag.Int("shrink", 3, "how many failures of each sort to shrink and print")
)

const (
	ocamlBatch  = 300
	droverBatch = 50
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	m.Run()
}

func TestSampledPrograms(t *testing.T) {
	search(t, *count, 60, func(i int) programs.Program { return programs.Sample(*seed, i) })
}

func TestAimedPrograms(t *testing.T) {
	search(t, *count, 45, func(i int) programs.Program { return programs.Aimed(*seed, i) })
}

func TestSmallPrograms(t *testing.T) {
	total, n := programs.SmallCount(*length), *count
	if n == 0 || n > total {
		n = total
	}
	// A prime stride visits each index once, and favours no digit.
	const stride = 1_000_003
	search(t, n, 60, func(i int) programs.Program { return programs.Small((int(*seed-1)*n + i) % total * stride % total) })
}

func TestNamed(t *testing.T) {
	if *name == "" {
		t.Skip("it needs -name")
	}
	var p programs.Program
	var from uint64
	var index int
	if _, err := fmt.Sscanf(*name, "Sample_%d_%d", &from, &index); err == nil {
		p = programs.Sample(from, index)
	} else if _, err := fmt.Sscanf(*name, "Aimed_%d_%d", &from, &index); err == nil {
		p = programs.Aimed(from, index)
	} else if _, err := fmt.Sscanf(*name, "Small_%d", &index); err == nil {
		p = programs.Small(index)
	} else if p = areaProgram(*name); p.Name == "" {
		t.Fatalf("%s names no program", *name)
	}
	verdicts, _, err := try(t, []programs.Program{p}, "")
	if err != nil {
		t.Fatal(err)
	}
	t.Logf("\n%s", verdicts[0])
	if slices.Contains(failures, verdicts[0].outcome) {
		t.Errorf("shrunk:\n%s", shrink(t, verdicts[0]))
	}
}

// try returns the verdicts of the Drover under test and, if a binary is given, of that too.
func try(t *testing.T, list []programs.Program, other drover) (ours, theirs []verdict, err error) {
	runs, err := programs.Observe(t.Context(), list)
	if err != nil {
		return nil, nil, err
	}
	for batch := range slices.Chunk(runs, droverBatch) {
		verdicts, err := drover(*binary).judge(t.Context(), batch)
		if err != nil {
			return nil, nil, err
		}
		ours = append(ours, verdicts...)
		if other == "" {
			continue
		}
		if verdicts, err = other.judge(t.Context(), batch); err != nil {
			return nil, nil, err
		}
		theirs = append(theirs, verdicts...)
	}
	return ours, theirs, nil
}

// search judges n programs. At least floor percent of their true claims must be proved.
func search(t *testing.T, n, floor int, program func(int) programs.Program) {
	testenv.Need(t, "ocamlc")
	testenv.Need(t, "ocamlopt")
	unwanted, err := regexp.Compile(*without)
	if err != nil {
		t.Fatal(err)
	}
	var (
		ours, theirs tally
		lock         sync.Mutex
		next         atomic.Int64
		workers      sync.WaitGroup
	)
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for {
				var list []programs.Program
				for i := int(next.Add(ocamlBatch)) - ocamlBatch; i < n && len(list) < ocamlBatch; i++ {
					list = append(list, program(i))
				}
				if list == nil {
					return
				}
				if *without != "" {
					list = slices.DeleteFunc(list, func(p programs.Program) bool { return unwanted.MatchString(p.Source()) })
				}
				verdicts, others, err := try(t, list, drover(*against))
				if err != nil {
					t.Error(err)
					next.Store(int64(n))
					return
				}
				lock.Lock()
				ours.add(verdicts)
				theirs.add(others)
				record(t, verdicts, others)
				lock.Unlock()
			}
		})
	}
	workers.Wait()
	t.Logf("%s: %s", drover(*binary), &ours)
	if *against != "" {
		t.Logf("%s: %s", *against, &theirs)
	}
	if 100*ours.outcomes[proved] < floor*ours.trueClaims {
		t.Error("too few true claims are proved for the test to mean much")
	}
	for _, sort := range failures {
		reportFailures(t, ours.failed[sort])
	}
}

// record saves the programs that were asked for, and lists those that only one Drover proves.
func record(t *testing.T, ours, theirs []verdict) {
	for i, v := range ours {
		if slices.Contains(failures, v.outcome) || v.outcome == outcome(*keep) {
			save(t, string(v.outcome), v.run.Name, v)
		}
		switch {
		case theirs == nil || (v.outcome == proved) == (theirs[i].outcome == proved):
		case v.outcome == proved:
			t.Logf("gained %s: the other is %s", v.run.Name, theirs[i].outcome)
		default:
			t.Logf("lost %s: %s: %s", v.run.Name, v.outcome, firstLine(v.detail))
			save(t, "lost", v.run.Name, v)
		}
	}
}

func save(t *testing.T, folder, name string, v verdict) {
	if *finds == "" {
		return
	}
	dir := filepath.Join(*finds, folder)
	if err := os.MkdirAll(dir, 0o755); err != nil {
		t.Error(err)
	} else if err := os.WriteFile(filepath.Join(dir, "p"+name+".ml"), []byte(v.String()), 0o644); err != nil {
		t.Error(err)
	}
}

// reportFailures fails the test with the shortest of some verdicts that have one outcome.
func reportFailures(t *testing.T, failed []verdict) {
	if len(failed) == 0 {
		return
	}
	t.Errorf("%s: %d programs, such as %s", failed[0].outcome, len(failed), failed[0].run.Name)
	slices.SortFunc(failed, func(a, b verdict) int { return len(claimed(a.run)) - len(claimed(b.run)) })
	for _, v := range failed[:min(*shown, len(failed))] {
		small := shrink(t, v)
		t.Errorf("from %s:\n%s", v.run.Name, small)
		save(t, "shrunk", v.run.Name, small)
	}
}

// shrink returns a verdict with the same outcome, on a program that is no longer.
func shrink(t *testing.T, v verdict) verdict {
	if v.outcome == hang { // each try would take all our patience
		return v
	}
	for batch := range slices.Chunk(v.run.Smaller(), droverBatch) {
		verdicts, _, err := try(t, batch, "")
		if err != nil {
			t.Error(err)
			break
		}
		if i := slices.IndexFunc(verdicts, func(w verdict) bool { return w.outcome == v.outcome }); i >= 0 {
			return shrink(t, verdicts[i])
		}
	}
	return v
}
