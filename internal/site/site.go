// Package site builds the playground into a folder of static files.
package site

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/drover-ml/drover/exercises"
	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier/course"
)

const modulePath = "github.com/drover-ml/drover"

// Build writes the site to dir, and says on log what takes time. It must run
// inside a checkout. If a step fails, dir is left as it was.
func Build(ctx context.Context, dir string, log io.Writer) error {
	ours, err := exercises.Load("")
	if err != nil {
		return err
	}
	return BuildWith(ctx, dir, ours, log)
}

// BuildWith is [Build] with another course.
func BuildWith(ctx context.Context, dir string, taught []*course.Exercise, log io.Writer) error {
	if _, err := exec.LookPath("npm"); err != nil {
		return errors.New("npm is not on PATH; the playground needs Node.js and npm to build")
	}
	root, err := checkout(ctx)
	if err != nil {
		return err
	}
	files, err := page(ctx, filepath.Join(root, "playground"), log)
	if err != nil {
		return err
	}
	_, _ = fmt.Fprintln(log, "Compiling the verifier to WebAssembly...")
	module, err := Module(ctx)
	if err != nil {
		return err
	}
	files["drover.wasm.gz"] = Compress(module)
	if files["examples.json"], err = json.Marshal(Examples()); err != nil {
		return err
	}
	if files["course.json"], err = json.Marshal(taught); err != nil {
		return err
	}
	if err := addManual(files, filepath.Join(root, "docs")); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(dir, "manual"), 0o755); err != nil {
		return err
	}
	for name, data := range files {
		if err := disk.Replace(filepath.Join(dir, name), data); err != nil {
			return err
		}
	}
	return nil
}

// coldPackages take little of a run's time, so they are compiled without inlining, for size. A ~ is our module.
var coldPackages = strings.Fields(`github.com/goccy/... github.com/bmatcuk/... encoding/json encoding/xml net/... regexp/... time os testing/...
	crypto/... fmt log path/... io/... math/rand/... ~/verifier/internal/refute ~/verifier/internal/smtlib ~/verifier/internal/theory
	~/verifier/internal/lower ~/verifier/internal/vcgen
	~/verifier ~/verifier/course ~/verifier/report ~/verifier/internal/project/... ~/verifier/internal/session ~/verifier/internal/pipeline
	~/verifier/internal/strategy ~/verifier/internal/tactic ~/verifier/internal/translate ~/verifier/internal/infer`)

// Module compiles the verifier for wasip1.
func Module(ctx context.Context) ([]byte, error) {
	files, err := collect(func(dir string) error {
		args := []string{"build", "-buildmode=c-shared", "-trimpath", "-buildvcs=false", "-ldflags=-s -w"}
		for _, pattern := range coldPackages {
			args = append(args, "-gcflags="+strings.Replace(pattern, "~", modulePath, 1)+"=-l")
		}
		cmd := exec.CommandContext(ctx, "go", append(args, "-o", filepath.Join(dir, "drover.wasm"), modulePath+"/wasm")...)
		cmd.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm")
		return run(cmd)
	})
	if err != nil {
		return nil, err
	}
	return mergeData(files["drover.wasm"])
}

// Compress gzips the module as the site holds it.
func Compress(module []byte) []byte {
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	_, _ = w.Write(module)                                     // a buffer takes everything
	_ = w.Close()
	return packed.Bytes()
}

func checkout(ctx context.Context) (string, error) {
	out, err := exec.CommandContext(ctx, "go", "list", "-m", "-f", "{{.Dir}}", modulePath).Output()
	if err != nil {
		return "", errors.New("the playground is built from inside a checkout of Drover, with Go on PATH")
	}
	return strings.TrimSpace(string(out)), nil
}

// page bundles the scripts and styles of the npm project in dir.
func page(ctx context.Context, dir string, log io.Writer) (map[string][]byte, error) {
	npm := func(args ...string) error {
		cmd := exec.CommandContext(ctx, "npm", args...)
		cmd.Dir = dir
		return run(cmd)
	}
	if !isInstalled(dir) {
		_, _ = fmt.Fprintln(log, "Installing the npm packages...")
		if err := npm("ci", "--no-audit", "--no-fund"); err != nil {
			return nil, err
		}
	}
	return collect(func(out string) error {
		if err := os.CopyFS(out, os.DirFS(filepath.Join(dir, "static"))); err != nil {
			return err
		}
		return npm("run", "--silent", "build", "--", "--outdir="+out)
	})
}

func isInstalled(dir string) bool {
	wanted, err := os.Stat(filepath.Join(dir, "package-lock.json"))
	installed, missing := os.Stat(filepath.Join(dir, "node_modules", ".package-lock.json"))
	return err == nil && missing == nil && !installed.ModTime().Before(wanted.ModTime())
}

// collect returns the files that produce writes to a temporary folder.
func collect(produce func(dir string) error) (map[string][]byte, error) {
	dir, err := os.MkdirTemp("", "drover-site-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := produce(dir); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(dir)
	files := map[string][]byte{}
	for _, entry := range entries {
		if files[entry.Name()], err = os.ReadFile(filepath.Join(dir, entry.Name())); err != nil {
			break
		}
	}
	return files, err
}

func run(cmd *exec.Cmd) error {
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", strings.Join(cmd.Args[:2], " "), err, out)
	}
	return nil
}
