//go:build linux

package main

import (
	"bufio"
	"flag"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier"
)

// These benchmarks time whole processes, side by side, and report ratios.

var folder = flag.String("folder", "../../corpus", "the folder of .ml files to measure on")

func sources(b *testing.B) []string {
	files, _ := filepath.Glob(filepath.Join(*folder, "*.ml"))
	if files == nil {
		b.Fatalf("%s has no .ml file", *folder)
	}
	return files
}

// A cost is the milliseconds and the peak megabytes of a process.
type cost struct {
	ms, mb float64
	ok     bool
}

func measure(b *testing.B, command ...string) cost {
	cmd, start := exec.CommandContext(b.Context(), command[0], command[1:]...), time.Now()
	err := cmd.Run()
	if cmd.ProcessState == nil {
		b.Fatal(err)
	}
	return cost{time.Since(start).Seconds() * 1000, float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024, err == nil}
}

// compare runs the commands in turn, so that a busy moment slows them alike, and keeps the best of each.
func compare(b *testing.B, rounds int, commands ...[]string) []cost {
	best := make([]cost, len(commands))
	for round := range rounds {
		for i, command := range commands {
			if round > 0 && !best[i].ok {
				continue
			}
			if c := measure(b, command...); round == 0 || c.ms < best[i].ms {
				best[i] = c
			}
		}
	}
	return best
}

// BenchmarkWholeRuns compares provers on the files that both prove whole.
func BenchmarkWholeRuns(b *testing.B) {
	testenv.Need(b, "z3")
	testenv.Need(b, "cvc5")
	drover := testenv.Drover(b)
	var ours, theirs, peak float64
	for _, file := range sources(b) {
		with := func(prover string) []string {
			return []string{drover, "prove", "--no-session", "--timeout", "2s", "--prover", prover, file}
		}
		builtin := compare(b, 3, with("builtin"))[0]
		line, fastest := fmt.Sprintf("%-28s builtin %5.0f ms %4.0f MB", filepath.Base(file), builtin.ms, builtin.mb), 0.0
		if peak = max(peak, builtin.mb); !builtin.ok {
			fmt.Println(line, " (not proved)")
			continue
		}
		for _, solver := range []string{"z3", "cvc5"} {
			c := measure(b, with(solver)...)
			if line += fmt.Sprintf("  %s %6.0f ms", solver, c.ms); !c.ok {
				line += " (not proved)"
			} else if fastest == 0 || c.ms < fastest {
				fastest = c.ms
			}
		}
		if fmt.Println(line); fastest > 0 {
			ours, theirs = ours+builtin.ms, theirs+fastest
		}
	}
	b.ReportMetric(theirs/ours, "solver/builtin")
	b.ReportMetric(peak, "peak-MB")
}

var earlier = flag.String("earlier", "", "the binary of an earlier release, for BenchmarkEarlier")

// BenchmarkEarlier compares whole runs with those of an earlier release, on the files that both prove whole.
func BenchmarkEarlier(b *testing.B) {
	if *earlier == "" {
		b.Skip("it needs -earlier")
	}
	drover := testenv.Drover(b)
	var ours, theirs float64
	var ratios []float64
	for _, file := range sources(b) {
		with := func(binary string) []string {
			return []string{binary, "prove", "--no-session", "--prover", "builtin", file}
		}
		if costs := compare(b, 20, with(drover), with(*earlier)); costs[0].ok && costs[1].ok {
			fmt.Printf("%-28s %6.1f ms, earlier %6.1f ms\n", filepath.Base(file), costs[0].ms, costs[1].ms)
			ours, theirs, ratios = ours+costs[0].ms, theirs+costs[1].ms, append(ratios, costs[1].ms/costs[0].ms)
		}
	}
	if ratios == nil {
		b.Fatal("no file is proved by both")
	}
	slices.Sort(ratios)
	b.ReportMetric(float64(len(ratios)), "files")
	b.ReportMetric(ours, "total-ms")
	b.ReportMetric(theirs/ours, "earlier/now")
	b.ReportMetric(ratios[len(ratios)/2], "median-earlier/now")
}

// BenchmarkGrowth compares one definition of 3,000 parts with one of 300.
func BenchmarkGrowth(b *testing.B) {
	drover, dir := testenv.Drover(b), b.TempDir()
	for kind, definition := range testenv.LongDefinitions {
		of := func(parts int) []string {
			return []string{drover, "prove", "--prover", "builtin", write(b, dir, fmt.Sprint(kind, parts, ".ml"), definition(parts, 0))}
		}
		costs := compare(b, 10, of(300), of(3000))
		if !costs[0].ok || !costs[1].ok {
			b.Fatalf("%s is not proved", kind)
		}
		b.ReportMetric(costs[1].ms, kind+"-ms")
		b.ReportMetric(costs[1].ms/costs[0].ms, kind+"-ratio")
	}
}

func write(b *testing.B, dir, name, text string) string {
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		b.Fatal(err)
	}
	return path
}

func BenchmarkStartUp(b *testing.B) {
	dir := b.TempDir()
	costs := compare(b, 50,
		[]string{testenv.Drover(b), "prove", write(b, dir, "a.ml", "let next n = n + 1 (*@ r = next n ensures r > n *)\n")},
		[]string{testenv.Need(b, "z3"), write(b, dir, "a.smt2", "(check-sat)\n")})
	b.ReportMetric(costs[0].ms, "drover-ms")
	b.ReportMetric(costs[0].ms/costs[1].ms, "drover/z3")
}

func BenchmarkScale(b *testing.B) {
	drover := testenv.Drover(b)
	for name, perFile := range map[string]int{"one-file": 2000, "many-files": 20} {
		b.Run(name, func(b *testing.B) {
			project := func(functions int) []string {
				dir := b.TempDir()
				for name, text := range testenv.Project(functions, perFile) {
					write(b, dir, name, text)
				}
				return []string{drover, "prove", "--prover", "builtin", dir}
			}
			// Means, as the best of some runs would favour the short one, which can miss every busy moment.
			const rounds = 10
			var costs [2]cost
			commands := [][]string{project(200), project(2000)}
			for range rounds {
				for i, command := range commands {
					c := measure(b, command...)
					if costs[i].ms, costs[i].mb = costs[i].ms+c.ms/rounds, costs[i].mb+c.mb/rounds; !c.ok {
						b.Fatal("a project is not proved")
					}
				}
			}
			b.ReportMetric(costs[1].ms, "2000-ms")
			b.ReportMetric(costs[1].mb, "2000-MB")
			b.ReportMetric(costs[1].ms/costs[0].ms, "time-ratio")
			b.ReportMetric(costs[1].mb/costs[0].mb, "memory-ratio")
		})
	}
}

// BenchmarkReplay compares replaying each session with searching afresh: as
// processes, and as calls, which leaves out the start that both pay alike.
func BenchmarkReplay(b *testing.B) {
	drover := testenv.Drover(b)
	b.Setenv("PATH", "") // no solver
	timed := func(act action, file string, options verifier.Options) float64 {
		start := time.Now()
		if _, err := act(b.Context(), disk.FS{}, []string{file}, options); err != nil {
			b.Fatal(err)
		}
		return time.Since(start).Seconds() * 1000
	}
	for name, race := range map[string]func(file string) (replay, prove float64){
		"process": func(file string) (float64, float64) {
			costs := compare(b, 30, []string{drover, "replay", file}, []string{drover, "prove", "--no-session", file})
			return costs[0].ms, costs[1].ms
		},
		"call": func(file string) (float64, float64) {
			replay, prove := math.Inf(1), math.Inf(1)
			for range 30 {
				replay = min(replay, timed(verifier.Replay, file, verifier.Options{}))
				prove = min(prove, timed(verifier.Prove, file, verifier.Options{NoSession: true}))
			}
			return replay, prove
		},
	} {
		var worst float64
		totals := map[bool][2]float64{} // by whether the file needed search
		for _, file := range sources(b) {
			if session, err := os.ReadFile(verifier.SessionPath(file)); err == nil {
				replay, prove := race(file)
				searched := strings.Contains(string(session), "tactic:")
				worst, totals[searched] = max(worst, replay/prove), [2]float64{totals[searched][0] + replay, totals[searched][1] + prove}
			}
		}
		b.ReportMetric(worst, name+"-worst-replay/prove")
		b.ReportMetric(totals[false][0]/totals[false][1], name+"-direct-replay/prove")
		b.ReportMetric(totals[true][0]/totals[true][1], name+"-searched-replay/prove")
	}
}

// BenchmarkIncremental edits one body in the middle of a file of 2,000 functions,
// and times --watch from the write to the end of its report.
func BenchmarkIncremental(b *testing.B) {
	drover, dir, text := testenv.Drover(b), b.TempDir(), testenv.Project(2000, 2000)["part0.ml"]
	command := []string{drover, "prove", "--prover", "builtin", write(b, dir, "a.ml", text)}
	full := compare(b, 3, command)[0]
	watcher := exec.CommandContext(b.Context(), drover, append(command[1:], "--watch")...)
	out, _ := watcher.StdoutPipe()
	if err := watcher.Start(); err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = watcher.Wait() }) // the context kills it
	lines := bufio.NewScanner(out)
	awaitProof := func() {
		for !strings.Contains(lines.Text(), "a.ml: proved") {
			if !lines.Scan() || strings.Contains(lines.Text(), "not proved") {
				b.Fatal(lines.Text())
			}
		}
		lines.Scan()
	}
	awaitProof()
	var times []float64
	for range 11 {
		time.Sleep(time.Second)
		text = strings.Replace(text, "ref (x + 1000", "ref (x + 1000 + 1", 1)
		start := time.Now()
		if err := disk.Replace(command[4], []byte(text)); err != nil {
			b.Fatal(err)
		}
		awaitProof()
		times = append(times, time.Since(start).Seconds()*1000)
	}
	slices.Sort(times)
	b.ReportMetric(full.ms, "full-ms")
	b.ReportMetric(times[5], "median-again-ms")
	b.ReportMetric(times[5]/full.ms, "again/full")
}
