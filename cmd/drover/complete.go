package main

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

func completeSources(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	return []cobra.Completion{"ml", "mli"}, cobra.ShellCompDirectiveFilterFileExt
}

// completeGoals completes a file, and then the ids of its goals.
func (a *app) completeGoals(cmd *cobra.Command, args []string, prefix string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if len(args) == 0 {
		return completeSources(cmd, args, prefix)
	}
	var ids []cobra.Completion
	if len(args) == 1 && cmd.Name() != "goals" {
		path := filepath.ToSlash(filepath.Clean(args[0]))
		ctx, stop := context.WithCancel(cmd.Context())
		defer stop()
		options := verifier.Options{Libraries: slashed(a.libraries), Overflow: a.overflow, AssumeSiblings: true}
		options.OnFile = func(file verifier.File) {
			for _, goal := range file.Goals {
				if strings.HasPrefix(goal.ID, prefix) {
					ids = append(ids, goal.ID)
				}
			}
			stop() // the ids are known before any proof
		}
		_, _ = verifier.Prove(ctx, disk.FS{}, []string{path}, options)
	}
	return ids, cobra.ShellCompDirectiveNoFileComp
}

func completeWords(cmd *cobra.Command, flag string, words ...cobra.Completion) {
	// This fails only for an unknown flag.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}
