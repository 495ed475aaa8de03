package main

import (
	"flag"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/site"
	"github.com/drover-ml/drover/internal/testenv"
)

// inBrowser serves a fresh build of the site, and returns its folder with the output of a Node script.
func inBrowser(t testing.TB, args ...string) (dir, output string) {
	testenv.Need(t, "npm")
	chromium, dir := testenv.Need(t, "chromium"), t.TempDir()
	if err := site.Build(t.Context(), dir, io.Discard); err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	defer server.Close()
	node := exec.CommandContext(t.Context(), "node", args...)
	node.Dir = "../../playground"
	node.Env = append(os.Environ(), "PLAYGROUND_URL="+server.URL, "CHROMIUM="+chromium, "DROVER="+testenv.Drover(t))
	out, err := node.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return dir, string(out)
}

func TestPageInChromium(t *testing.T) {
	if _, output := inBrowser(t, "--test", "--test-reporter=tap", "test/all.test.js"); !strings.Contains(output, "\nok ") {
		t.Errorf("no test ran:\n%s", output)
	}
}

func TestMissingNpmIsExplained(t *testing.T) {
	t.Setenv("PATH", "")
	if err := run(t.TempDir(), 0); err == nil || !strings.Contains(err.Error(), "npm is not on PATH") {
		t.Errorf("got %v", err)
	}
}

// BenchmarkBrowser compares the page's worker with a native run with one job.
func BenchmarkBrowser(b *testing.B) {
	dir, output := inBrowser(b, "test/corpus.bench.js")
	var first, later float64
	if _, err := fmt.Sscan(output, &first, &later); err != nil {
		b.Fatal(output)
	}
	module, err := os.Stat(filepath.Join(dir, "drover.wasm.gz"))
	if err != nil {
		b.Fatal(err)
	}
	drover := testenv.Drover(b)
	for b.Loop() {
		if out := testenv.Output(b, "", drover, "prove", "--no-session", "--prover", "builtin", "--jobs", "1", "../../corpus"); !strings.Contains(out, "proved") {
			b.Fatal(out)
		}
	}
	native := float64(b.Elapsed()) / float64(b.N) / float64(time.Millisecond)
	b.ReportMetric(float64(module.Size())/1e6, "MB-gzipped")
	b.ReportMetric(first/native, "first/native")
	b.ReportMetric(later/native, "later/native")
}

var earlierSite = flag.String("earlier", "", "the folder of an earlier release's site, for BenchmarkEdit")

// BenchmarkEdit compares the time from an edit to its verdict with that of an earlier site.
func BenchmarkEdit(b *testing.B) {
	if *earlierSite == "" {
		b.Skip("it needs -earlier")
	}
	earlier := httptest.NewServer(http.FileServer(http.Dir(*earlierSite)))
	defer earlier.Close()
	dir, output := inBrowser(b, "test/edit.bench.js", earlier.URL)
	var whole, run, earlierWhole, earlierRun float64
	if _, err := fmt.Sscan(output, &whole, &run, &earlierWhole, &earlierRun); err != nil {
		b.Fatal(output)
	}
	module, err := os.Stat(filepath.Join(dir, "drover.wasm.gz"))
	if err != nil {
		b.Fatal(err)
	}
	b.ReportMetric(float64(module.Size())/1e6, "MB-gzipped")
	b.ReportMetric(whole/earlierWhole, "verdict/earlier")
	b.ReportMetric(run/earlierRun, "run/earlier")
	b.Log(output)
}
