// Drover proves that OCaml code meets its GOSPEL contracts.
//
// Usage:
//
//	drover prove  [PATH...]          verify files or folders
//	drover check  [PATH...]          parse and type-check only
//	drover goals  FILE               show the goal tree, with ids
//	drover task   FILE GOAL          show a goal's hypotheses and conclusion
//	drover tactic FILE GOAL TACTIC   apply a tactic and record it in the session
//	drover replay [PATH...]          redo what the sessions record
//	drover grade  PATH...            check answers to a course's exercises
//	drover lsp                       run the language server
//
// See docs/command-line.md for the flags and the exit codes.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"github.com/drover-ml/drover/verifier"
)

// The exit codes that do not come from a report.
const (
	exitUsage       = 2
	exitFault       = 3
	exitInterrupted = 130 // the shells' convention for Ctrl-C
)

func main() {
	reserveStack(false)
	tuneCollector()
	os.Exit(run(os.Args[1:]))
}

// run carries out a command line and returns its exit code.
func run(args []string) (code int) {
	defer func() {
		// Go would exit with 2, which here blames the input.
		if fault := recover(); fault != nil {
			fmt.Fprintf(os.Stderr, "drover: internal fault: %v\n%s", fault, debug.Stack())
			code = exitFault
		}
	}()
	ctx := untilSignal()
	app := &app{format: "text"}
	root := app.rootCommand()
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
	switch {
	case ctx.Err() != nil && err != nil:
		fmt.Fprintln(os.Stderr, interrupted)
		return exitInterrupted
	case err != nil:
		return app.fail(args, err)
	}
	return app.exitCode
}

// fail reports an error that left no report. A caller that asked for a
// machine's format gets a document all the same.
func (a *app) fail(args []string, err error) int {
	fmt.Fprintln(os.Stderr, "drover:", err)
	code, kind := exitUsage, "input"
	if errors.Is(err, verifier.ErrInternal) {
		code, kind = exitFault, "internal"
	}
	if write, ok := documents[formatIn(args)]; ok && !a.printed {
		_ = write(os.Stdout, &verifier.Report{Version: verifier.ReportVersion, Files: []verifier.File{{
			Status: verifier.Error, Goals: []verifier.Goal{}, Assumptions: []verifier.Assumption{},
			Diagnostics: []verifier.Diagnostic{{Severity: verifier.SeverityError, Code: kind, Message: err.Error()}},
		}}}) // the error is on standard error already
	}
	return code
}
