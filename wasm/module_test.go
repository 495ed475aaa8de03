package main

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"

	"github.com/drover-ml/drover/exercises"
	"github.com/drover-ml/drover/internal/site"
	"github.com/drover-ml/drover/verifier"
)

// A host runs the very module that the playground loads.
type host struct {
	poll    api.Function
	in, out bytes.Buffer
}

func newHost(t *testing.T, code []byte) *host {
	runtime, h := wazero.NewRuntime(t.Context()), new(host)
	wasi_snapshot_preview1.MustInstantiate(t.Context(), runtime)
	config := wazero.NewModuleConfig().WithStdin(&h.in).WithStdout(&h.out).WithStderr(t.Output()).WithSysNanotime()
	module, err := runtime.InstantiateWithConfig(t.Context(), code, config.WithStartFunctions("_initialize"))
	if err != nil {
		t.Fatal(err)
	}
	h.poll = module.ExportedFunction("poll")
	return h
}

// step sends requests, and runs one slice.
func (h *host) step(t *testing.T, requests ...request) (busy bool) {
	for _, r := range requests {
		_ = json.NewEncoder(&h.in).Encode(r)
	}
	results, err := h.poll.Call(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return results[0] != 0
}

// finish sends requests, and returns the last line of output once all work is done.
func (h *host) finish(t *testing.T, requests ...request) (line string, last reply) {
	for busy := h.step(t, requests...); busy; {
		busy = h.step(t)
	}
	for line = range strings.Lines(h.out.String()) {
		last = reply{}
		if err := json.Unmarshal([]byte(line), &last); err != nil {
			t.Fatalf("%v in %s", err, line)
		}
	}
	h.out.Reset()
	return line, last
}

func TestModule(t *testing.T) {
	code, err := site.Module(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if size := len(site.Compress(code)); size > 4e6 {
		t.Errorf("the module takes %d bytes gzipped", size)
	}
	h := newHost(t, code)
	for _, example := range site.Examples() {
		t.Run(example.Name, func(t *testing.T) { h.agreesWithNative(t, example) })
	}
	t.Run("course", h.grades)
	t.Run("options", h.indexesAndDecodes)
	t.Run("cancel", h.cancels)
	t.Run("bad requests", h.refuses)
}

func (h *host) agreesWithNative(t *testing.T, example site.Example) {
	session, bare := verifier.SessionPath(example.Name+".ml"), maps.Clone(example.Files)
	delete(bare, session)
	for _, r := range []request{{ID: 1, Op: "prove", Files: bare, Steps: 400_000}, {ID: 2, Op: "prove", Files: example.Files}} {
		var got, want any
		line, last := h.finish(t, r)
		native, _ := json.Marshal(r.answer(t.Context(), nil, func(reply) {}))
		if json.Unmarshal([]byte(line), &got) != nil || json.Unmarshal(native, &want) != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("WebAssembly:\n%s\nnative:\n%s", line, native)
		}
		if r.ID == 2 && (last.Report.ExitCode() != 0 || last.Sessions[session] != example.Files[session]) {
			t.Errorf("not proved with the committed session:\n%s", line)
		}
	}
}

func (h *host) grades(t *testing.T) {
	all, err := exercises.Load("")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range all {
		paths, _ := filepath.Glob("../exercises/*-" + e.ID + "/solution.ml")
		solution, err := os.ReadFile(paths[0])
		if err != nil {
			t.Fatal(err)
		}
		for name, answer := range map[string]string{"start": e.Start(), "solution": string(solution)} {
			t.Run(e.ID+"/"+name, func(t *testing.T) {
				line, last := h.finish(t, request{ID: 3, Op: "grade", Exercise: e, Files: map[string]string{e.File: answer}})
				if last.Grade == nil || last.Grade.Solved != (name == "solution") || last.Report == nil {
					t.Errorf("got %.500s", line)
				}
			})
		}
	}
}

func (h *host) indexesAndDecodes(t *testing.T) {
	latin1 := "let s = \"\xe9\"\n(*@ ensures String.length s = 1 *)"
	line, last := h.finish(t, request{ID: 4, Op: "prove", Index: true, Encoded: map[string][]byte{"a.ml": []byte(latin1)}})
	if last.Report == nil || last.Report.ExitCode() != 0 || len(last.Report.Files[0].References) == 0 {
		t.Errorf("got %s", line)
	}
}

func (h *host) cancels(t *testing.T) {
	files := map[string]string{}
	for _, example := range site.Examples() {
		files[example.Name+".ml"] = example.Files[example.Name+".ml"]
	}
	if !h.step(t, request{ID: 7, Op: "prove", Files: files, Overflow: true}) {
		t.Fatal("one slice did the whole run")
	}
	if line, last := h.finish(t, request{ID: 7, Op: "cancel"}); last.Error == nil || !last.Error.Cancelled {
		t.Errorf("got %s", line)
	}
}

func (h *host) refuses(t *testing.T) {
	h.in.WriteString("{not json\n")
	if line, _ := h.finish(t); !strings.Contains(line, "Bad request") {
		t.Errorf("got %s", line)
	}
	for want, r := range map[string]request{
		"no operation":  {Op: "explode"},
		"no exercise":   {Op: "grade"},
		"has no goal":   {Op: "inspect", Path: "a.ml", Goal: "f/lemma/1", Files: map[string]string{"a.ml": "let x = 1"}},
		"nested deeper": {Op: "prove", Files: map[string]string{"a.ml": "let x = " + strings.Repeat("(", 100_000)}},
	} {
		if line, last := h.finish(t, r); !last.Done || !strings.Contains(line, want) {
			t.Errorf("got %.300s, want %q", line, want)
		}
	}
}
