package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
)

// An app is one run of the command line.
type app struct {
	settings
	format   format
	printed  bool // a report has gone to standard output
	exitCode int
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "drover FILE.ml",
		Short: "Prove that OCaml code meets its GOSPEL contracts",
		Long: `Drover proves that OCaml code meets its GOSPEL contracts.
"drover FILE.ml" is short for "drover prove FILE.ml".

Exit codes:
  0  all is proved
  1  an open goal, an unsupported definition or a stale session
  2  bad input or usage
  3  a fault in Drover`,
		Example: `  drover prove find.ml        prove one file
  drover prove --watch src    prove a folder again at every change
  drover goals find.ml        list its goals
  drover replay src           check the saved proofs, as in CI`,
		Version:                    version(),
		Args:                       pathsNotCommands,
		ValidArgsFunction:          completeSources,
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
		PersistentPreRun:           func(cmd *cobra.Command, _ []string) { a.flags = cmd.Flags() },
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(paths) > 0 {
				return a.prove(cmd, paths)
			}
			a.exitCode = exitUsage
			cmd.SetOut(os.Stderr)
			return cmd.Help()
		},
	}
	a.proveFlags(root)
	for _, name := range proveOnlyFlags(root) {
		_ = root.Flags().MarkHidden(name) // "drover prove --help" lists them
	}
	root.SetFlagErrorFunc(flagError)
	root.AddCommand(a.proveCommand(), a.checkCommand(), a.goalsCommand(), a.taskCommand(),
		a.tacticCommand(), a.replayCommand(), a.gradeCommand(), a.lspCommand())
	return root
}

func helpFor(cmd *cobra.Command) string {
	if !cmd.HasParent() {
		return "drover prove --help"
	}
	return cmd.CommandPath() + " --help"
}

// pathsNotCommands tells a misspelt command from a file to prove.
func pathsNotCommands(root *cobra.Command, args []string) error {
	if len(args) == 0 || strings.ContainsAny(args[0], `./\`) {
		return nil
	}
	if _, err := os.Lstat(args[0]); err == nil {
		return nil
	}
	if near := root.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("%q is neither a command nor a file; did you mean \"drover %s\"?", args[0], near[0])
	}
	return fmt.Errorf("%q is neither a command nor a file; \"drover --help\" lists the commands", args[0])
}

// arguments accepts from least to most arguments, and otherwise shows the usage line.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("usage: %s\nRun %q for more", cmd.UseLine(), helpFor(cmd))
		}
		return nil
	}
}
