package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/report"
)

func (a *app) goalsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "goals FILE",
		Short: "Show the goal tree, with ids",
		Long: `Prove a file and show every goal: its verdict, its id, its clause, and the tactics
and provers that closed it. "drover task" and "drover tactic" take these ids.`,
		Args:              arguments(1, 1),
		ValidArgsFunction: a.completeGoals,
		RunE: func(cmd *cobra.Command, paths []string) error {
			return a.verify(cmd.Context(), verifier.Prove, paths, report.Tree)
		},
	}
	a.formatFlag(cmd)
	a.onlyFlag(cmd)
	a.noSessionFlag(cmd)
	a.goalFlags(cmd)
	a.searchFlags(cmd)
	return cmd
}

func (a *app) taskCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "task FILE GOAL",
		Short: "Show a goal's hypotheses and conclusion",
		Long: `Show what is known above a line and what is to be proved below it, in GOSPEL
syntax and with the names of the source. "drover goals FILE" lists the ids.`,
		Example: `  drover task find.ml Find.find/invariant-init/1
  drover task find.ml Find.find/invariant-init/1 --smtlib | z3 -in`,
		Args:              arguments(2, 2),
		ValidArgsFunction: a.completeGoals,
		RunE: func(cmd *cobra.Command, args []string) error {
			options, err := a.optionsFor(disk.FS{}, args[0])
			if err != nil {
				return err
			}
			task, err := verifier.Inspect(cmd.Context(), disk.FS{}, filepath.ToSlash(args[0]), args[1], options)
			if err != nil {
				return a.explain(err)
			}
			text := task.Text
			if a.smtlib {
				if text, err = task.SMTLIB(); err != nil {
					return err
				}
			}
			_, err = fmt.Println(strings.TrimRight(text, "\n"))
			return err
		},
	}
	cmd.Flags().BoolVar(&a.smtlib, "smtlib", false, "show the SMT-LIB 2 script that solvers get instead")
	a.noSessionFlag(cmd)
	a.goalFlags(cmd)
	a.searchFlags(cmd)
	return cmd
}

func (a *app) tacticCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tactic FILE GOAL TACTIC",
		Short: "Apply a tactic, try its subgoals, and record it in the session",
		Long: `Apply a tactic to a goal or subgoal, try to prove the subgoals, and record the
step in NAME.proof.yaml. The exit code is 0 once the whole goal is proved.

The tactics are split, intros, induction, instantiate, apply, rewrite, unfold, case,
destruct, assert, exists, compute and remove. Their arguments are GOSPEL terms.`,
		Example: `  drover tactic sum.ml sum_bound/lemma/1 'induction n from 0'
  drover tactic sum.ml sum_bound/lemma/1.2 'unfold sum'
  drover tactic sum.ml sum_bound/lemma/1.2 --undo`,
		Args: func(cmd *cobra.Command, args []string) error {
			if a.undo {
				return arguments(2, 2)(cmd, args)
			}
			return arguments(3, math.MaxInt)(cmd, args)
		},
		ValidArgsFunction: a.completeGoals,
		RunE: func(cmd *cobra.Command, args []string) error {
			goal, tactic := args[1], strings.Join(args[2:], " ")
			edit := func(ctx context.Context, fsys fs.FS, paths []string, options verifier.Options) (*verifier.Report, error) {
				if a.undo {
					return verifier.Undo(ctx, fsys, paths[0], goal, options)
				}
				return verifier.Apply(ctx, fsys, paths[0], goal, tactic, options)
			}
			return a.explain(a.verify(cmd.Context(), edit, args[:1], report.Tree))
		},
	}
	cmd.Flags().BoolVar(&a.undo, "undo", false, "remove the tactic at GOAL, with all the steps below it")
	a.formatFlag(cmd)
	a.goalFlags(cmd)
	a.searchFlags(cmd)
	return cmd
}

// explain shows the place of an error that has one.
func (a *app) explain(err error) error {
	if bad, ok := errors.AsType[*verifier.InputError](err); ok {
		return a.print(bad.Report, report.Text)
	}
	if misuse, ok := errors.AsType[*verifier.TacticError](err); ok {
		indent := utf8.RuneCountInString(misuse.Tactic[:misuse.Start])
		width := max(utf8.RuneCountInString(misuse.Tactic[misuse.Start:misuse.End]), 1)
		return fmt.Errorf("in this tactic, characters %d-%d:\n  %s\n  %*s%s\nError: %w", misuse.Start, misuse.End,
			strings.ReplaceAll(misuse.Tactic, "\n", " "), indent, "", strings.Repeat("^", width), err)
	}
	return err
}
