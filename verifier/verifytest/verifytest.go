// Package verifytest runs the proofs of OCaml files as Go tests.
//
//	func TestProofs(t *testing.T) { verifytest.Replay(t, "proofs", verifier.Options{}) }
//
// Each file is a subtest, and each of its goals a subtest of that, named by its
// id. So "go test -run 'TestProofs/find.ml/Search.find/postcondition'" proves
// those goals and no other file.
package verifytest

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/report"
)

// Replay redoes the recorded proofs of the files under a folder. It searches
// only where a session comes from an older Drover.
func Replay(t *testing.T, folder string, options verifier.Options) {
	t.Helper()
	run(t, folder, options, verifier.Replay)
}

// Prove proves the files under a folder, from their sessions if they have any.
func Prove(t *testing.T, folder string, options verifier.Options) {
	t.Helper()
	run(t, folder, options, verifier.Prove)
}

type action func(context.Context, fs.FS, []string, verifier.Options) (*verifier.Report, error)

func run(t *testing.T, folder string, options verifier.Options, verify action) {
	t.Helper()
	fsys := os.DirFS(folder)
	checked, err := verifier.Check(t.Context(), fsys, []string{"."}, options)
	if err != nil {
		t.Fatal(err)
	}
	options.AssumeSiblings = true // each has a subtest of its own
	for _, file := range checked.Files {
		t.Run(file.Path, func(t *testing.T) {
			diagnostics, goals := file.Diagnostics, []verifier.Goal(nil)
			if file.Status != verifier.Error {
				result, err := verify(t.Context(), fsys, []string{file.Path}, options)
				if err != nil {
					t.Fatal(err)
				}
				diagnostics, goals = result.Files[0].Diagnostics, result.Files[0].Goals
			}
			for _, d := range diagnostics {
				show(t, folder, d)
			}
			for _, goal := range goals {
				t.Run(goal.ID, func(t *testing.T) {
					if goal.Status != verifier.Proved {
						show(t, folder, report.Diagnostic(goal))
					}
				})
			}
		})
	}
}

func show(t *testing.T, folder string, d verifier.Diagnostic) {
	t.Helper()
	_, _ = fmt.Fprintf(t.Output(), "%s:%d:%d: %s\n", path.Join(folder, d.Span.Path), d.Span.Line, d.Span.Column, strings.TrimSpace(d.Message))
	if d.Severity == verifier.SeverityError {
		t.Fail()
	}
}
