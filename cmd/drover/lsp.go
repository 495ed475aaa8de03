package main

import (
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/drover-ml/drover/internal/langserver"
	"github.com/drover-ml/drover/verifier"
)

func (a *app) lspCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Run the language server on standard input and output",
		Long: `Run the language server on standard input and output. An editor then shows open
goals and counterexamples as you type, a verdict on each definition, and contracts
on hover. Only the built-in prover runs, unless --prover names others.`,
		Args:              arguments(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if len(a.provers) == 0 && len(a.solvers) == 0 {
				a.provers = []string{verifier.Builtin}
			}
			if _, err := a.options(); err != nil {
				return err
			}
			stayResident()
			options := func(fsys fs.FS, path string) (verifier.Options, error) { return a.optionsFor(fsys, path) }
			err := langserver.Serve(cmd.Context(), os.Stdin, os.Stdout, options, version())
			if errors.Is(err, langserver.ErrNoShutdown) {
				a.exitCode, err = 1, nil
			}
			return err
		},
	}
	a.goalFlags(cmd)
	a.searchFlags(cmd)
	cmd.Flags().Bool("stdio", true, "")
	_ = cmd.Flags().MarkHidden("stdio") // some clients pass it unasked
	return cmd
}
