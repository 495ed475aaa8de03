package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/report"
)

// A format is the value of --format: "text", or a key of documents.
type format string

// documents are the formats for machines.
var documents = map[format]func(io.Writer, *verifier.Report) error{
	"json":  report.JSON,
	"sarif": report.SARIF,
	"junit": report.JUnit,
}

func (f *format) String() string { return string(*f) }
func (f *format) Type() string   { return "format" }

func (f *format) Set(value string) error {
	if value != "text" && documents[format(value)] == nil {
		return errors.New("expected text, json, sarif or junit")
	}
	*f = format(value)
	return nil
}

func (a *app) formatFlag(cmd *cobra.Command) {
	cmd.Flags().Var(&a.format, "format", "write the report as `text|json|sarif|junit`")
	completeWords(cmd, "format", "text", "json", "sarif", "junit")
}

// formatIn finds --format in a command line that may not parse.
func formatIn(args []string) (found format) {
	for i, arg := range args {
		if value, ok := strings.CutPrefix(arg, "--format="); ok {
			found = format(value)
		} else if arg == "--format" && i+1 < len(args) {
			found = format(args[i+1])
		}
	}
	return found
}

// A textLayout is report.Text or report.Tree.
type textLayout func(io.Writer, *verifier.Report, report.Style) error

// print writes the report in the chosen format, and takes its exit code.
func (a *app) print(r *verifier.Report, asText textLayout) (err error) {
	a.exitCode, a.printed = r.ExitCode(), true
	if write, ok := documents[a.format]; ok {
		err = write(os.Stdout, r)
	} else {
		err = asText(os.Stdout, r, report.Style{Color: wantsColor(os.Stdout)})
	}
	if err != nil {
		return fmt.Errorf("cannot write the report: %w", err)
	}
	return nil
}

// wantsColor follows the conventions NO_COLOR and CLICOLOR_FORCE.
func wantsColor(out *os.File) bool {
	if os.Getenv("NO_COLOR") != "" {
		return false
	}
	force := os.Getenv("CLICOLOR_FORCE")
	return force != "" && force != "0" || isTerminal(out)
}

func isTerminal(out *os.File) bool {
	return os.Getenv("TERM") != "dumb" && term.IsTerminal(int(out.Fd()))
}
