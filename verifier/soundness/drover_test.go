package soundness

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing/fstest"
	"time"

	"github.com/drover-ml/drover/verifier"
)

const fileName = "batch.ml"

// A drover is the path of a binary or, if empty, the verifier of this tree.
type drover string

func (d drover) String() string {
	if d == "" {
		return "this tree"
	}
	return string(d)
}

// errDeaf ends a search: the abandoned run keeps its core and its memory.
var errDeaf = errors.New("the verifier goes on after it is cancelled")

func (d drover) prove(ctx context.Context, text string) (*verifier.Report, error) {
	if d == "" {
		return proveHere(ctx, text)
	}
	dir, err := os.MkdirTemp("", "soundness")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, fileName), []byte(text), 0o600); err != nil {
		return nil, err
	}
	cmd := exec.CommandContext(ctx, string(d), "prove", "--format", "json", "--no-auto", "--prover", verifier.Builtin,
		"--jobs", "1", "--steps", strconv.Itoa(*steps), fileName)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &stderr, append(os.Environ(), "GOMAXPROCS=1", "GOGC=400")
	out, err := cmd.Output()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	var report verifier.Report
	if json.Unmarshal(out, &report) != nil || len(report.Files) == 0 {
		return nil, fmt.Errorf("no report: %w\n%.2000s", err, &stderr)
	}
	return &report, nil
}

func proveHere(ctx context.Context, text string) (*verifier.Report, error) {
	var report *verifier.Report
	done := make(chan error, 1)
	go func() {
		var err error
		files := fstest.MapFS{fileName: {Data: []byte(text)}}
		report, err = verifier.Prove(ctx, files, []string{fileName}, verifier.Options{Steps: *steps, NoAuto: true, Jobs: 1})
		done <- err
	}()
	select {
	case err := <-done:
		return report, err
	case <-ctx.Done():
	}
	select {
	case <-done:
		return nil, ctx.Err()
	case <-time.After(5 * time.Second):
		return nil, errDeaf
	}
}
