package main

import (
	"context"
	"io/fs"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/report"
)

func (a *app) proveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "prove [PATH...]",
		Short: "Verify files or folders",
		Long: `Verify .ml and .mli files, or all those under a folder (by default the current
one). The modules that they use from their own folder are verified first.
Where NAME.proof.yaml lies beside NAME.ml, its proofs are tried before any search.`,
		Example: `  drover prove find.ml
  drover prove --only Find.find --steps 2000000 find.ml
  drover prove --save src
  drover prove --format sarif src > drover.sarif`,
		ValidArgsFunction: completeSources,
		RunE:              a.prove,
	}
	a.proveFlags(cmd)
	return cmd
}

func (a *app) prove(cmd *cobra.Command, paths []string) error {
	return a.verify(cmd.Context(), verifier.Prove, paths, report.Text)
}

func (a *app) checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "check [PATH...]",
		Short:             "Parse and type-check only",
		Long:              "Parse and type-check code and contracts, and prove nothing.",
		ValidArgsFunction: completeSources,
		RunE: func(cmd *cobra.Command, paths []string) error {
			return a.verify(cmd.Context(), verifier.Check, paths, report.Text)
		},
	}
	a.formatFlag(cmd)
	a.watchFlag(cmd)
	a.sourceFlags(cmd)
	return cmd
}

func (a *app) replayCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "replay [PATH...]",
		Short: "Redo exactly what the sessions record",
		Long: `Prove every goal again as NAME.proof.yaml records it. Replay never writes, which
suits CI. It names each goal that broke, is new, or needs a solver that is missing.
It searches only where a session comes from an older Drover, and then says so.
"drover prove --save" brings a session up to date.`,
		ValidArgsFunction: completeSources,
		RunE: func(cmd *cobra.Command, paths []string) error {
			return a.verify(cmd.Context(), verifier.Replay, paths, report.Text)
		},
	}
	a.formatFlag(cmd)
	a.onlyFlag(cmd)
	a.goalFlags(cmd)
	a.solverFlags(cmd)
	return cmd
}

// An action is verifier.Check, verifier.Prove or verifier.Replay.
type action func(context.Context, fs.FS, []string, verifier.Options) (*verifier.Report, error)

// verify runs the action on the paths, once or under --watch, and prints its report.
func (a *app) verify(ctx context.Context, act action, paths []string, asText textLayout) error {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	var cache *verifier.Cache
	once := func(ctx context.Context, fsys fs.FS) error {
		options, err := a.optionsFor(fsys, paths...)
		if err != nil {
			return err
		}
		options.Cache = cache
		sessions := &saver{postpone: a.watch, failures: map[string]error{}}
		options.OnSession = sessions.save
		stop := showProgress(&options)
		r, err := act(ctx, fsys, slashed(paths), options)
		stop()
		sessions.flush()
		if err != nil {
			return err
		}
		sessions.blame(r)
		return a.print(r, asText)
	}
	if !a.watch {
		return once(ctx, disk.FS{})
	}
	if _, err := a.options(); err != nil { // no edit would mend a flag
		return err
	}
	cache = new(verifier.Cache)
	watch(ctx, once, a.format == "text")
	return nil
}

func slashed(paths []string) []string {
	converted := make([]string, len(paths))
	for i, path := range paths {
		converted[i] = filepath.ToSlash(path)
	}
	return converted
}
