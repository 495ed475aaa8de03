package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/external"
)

// settings are the values of the flags.
type settings struct {
	flags *pflag.FlagSet // of the command that runs

	libraries, only     []string
	provers, solvers    []string
	steps, jobs         int
	timeout             time.Duration
	overflow, noAuto    bool
	specified           bool
	save, noSession     bool
	watch, smtlib, undo bool
}

// A repeated flag gathers its values. The library's own sets up a CSV writer for each, at every start.
type repeated []string

func (r *repeated) String() string { return strings.Join(*r, ",") }
func (r *repeated) Type() string   { return "stringArray" }

func (r *repeated) Set(value string) error {
	*r = append(*r, value)
	return nil
}

// sourceFlags are those that decide which definitions there are.
func (s *settings) sourceFlags(cmd *cobra.Command) {
	cmd.Flags().SortFlags = false
	cmd.Flags().VarP((*repeated)(&s.libraries), "library", "L", "also look for modules in `DIR` (repeatable)")
	_ = cmd.MarkFlagDirname("library") // fails only for an unknown flag
	cmd.Flags().BoolVar(&s.specified, "specified", false, "check only what has a specification, and what that rests on")
}

// goalFlags are those that decide which goals there are.
func (s *settings) goalFlags(cmd *cobra.Command) {
	s.sourceFlags(cmd)
	cmd.Flags().BoolVar(&s.overflow, "overflow", false, "also prove that int arithmetic stays within 63 bits")
}

// solverFlags are those that a replay needs as well as a search.
func (s *settings) solverFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.Var((*repeated)(&s.solvers), "solver", "add an SMT-LIB solver that reads standard input, as `NAME=COMMAND`")
	flags.DurationVar(&s.timeout, "timeout", 5*time.Second, "time limit for one run of an external solver")
	flags.IntVarP(&s.jobs, "jobs", "j", 0, "try `N` goals at once (default: one for each core)")
}

func (s *settings) searchFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringSliceVar(&s.provers, "prover", nil, "use these `PROVERS`, in order (default: builtin, then z3 and cvc5 if installed)")
	flags.IntVar(&s.steps, "steps", verifier.DefaultSteps, "give the built-in prover `N` steps for one attempt")
	flags.BoolVar(&s.noAuto, "no-auto", false, "try no tactic automatically: hand each goal to the provers as it is")
	s.solverFlags(cmd)
	completeWords(cmd, "prover", verifier.Builtin, "z3", "cvc5")
}

func (s *settings) onlyFlag(cmd *cobra.Command) {
	cmd.Flags().Var((*repeated)(&s.only), "only", "keep the goals of the definition, module or goal `NAME` (repeatable)")
}

func (s *settings) noSessionFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&s.noSession, "no-session", false, "ignore NAME.proof.yaml")
}

func (s *settings) watchFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVarP(&s.watch, "watch", "w", false, "run again whenever a file changes")
}

func (a *app) proveFlags(cmd *cobra.Command) {
	a.formatFlag(cmd)
	a.onlyFlag(cmd)
	a.watchFlag(cmd)
	cmd.Flags().BoolVar(&a.save, "save", false, "record the proofs in NAME.proof.yaml")
	a.noSessionFlag(cmd)
	a.goalFlags(cmd)
	a.searchFlags(cmd)
	cmd.Flags().Bool("batch", true, "")
	_ = cmd.Flags().MarkHidden("batch") // Cameleer needs it; Drover opens no window anyway
}

func proveOnlyFlags(root *cobra.Command) (names []string) {
	root.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	return names
}

// options checks the flags and turns them into the verifier's options.
func (s *settings) options() (verifier.Options, error) {
	options := verifier.Options{
		Libraries: slashed(s.libraries), Only: s.only, Specified: s.specified, Overflow: s.overflow,
		Steps: s.steps, Jobs: s.jobs, NoAuto: s.noAuto, NoSession: s.noSession, Save: s.save,
	}
	switch {
	case s.steps < 1:
		return options, fmt.Errorf("--steps must be at least 1, not %d", s.steps)
	case s.jobs < 0:
		return options, fmt.Errorf("--jobs cannot be negative")
	case s.timeout <= 0:
		return options, fmt.Errorf("--timeout must be positive, such as 10s")
	case s.save && s.noSession:
		return options, errors.New("--save with --no-session would drop the proofs made by hand; to start afresh, delete the session file")
	}
	for _, dir := range s.libraries {
		if info, err := os.Stat(dir); err != nil || !info.IsDir() {
			return options, fmt.Errorf("-L %s: there is no such folder", dir)
		}
	}
	return options, s.addSolvers(&options)
}

// addSolvers finds the solvers of --solver and --prover or, without --prover,
// those that are installed.
func (s *settings) addSolvers(options *verifier.Options) error {
	limits := external.Limits{Time: s.timeout}
	have := func(name string) bool {
		return name == verifier.Builtin ||
			slices.ContainsFunc(options.Solvers, func(s verifier.Solver) bool { return s.Name() == name })
	}
	for _, flag := range s.solvers {
		name, command, _ := strings.Cut(flag, "=")
		if name == "" || strings.ContainsAny(name, ", \t") || strings.TrimSpace(command) == "" {
			return fmt.Errorf("--solver %q: expected NAME=COMMAND, such as 'yices=yices-smt2 --incremental'", flag)
		}
		if have(name) {
			return fmt.Errorf("--solver %q: the name %s is taken", flag, name)
		}
		solver, err := external.New(name, command, limits)
		if err != nil {
			return err
		}
		options.Solvers = append(options.Solvers, solver)
	}
	for _, name := range s.provers {
		if name = strings.TrimSpace(name); !have(name) {
			name = strings.ToLower(name) // Why3 users write Z3 and CVC5
		}
		if !have(name) {
			solver, err := namedSolver(name, limits)
			if err != nil {
				return err
			}
			options.Solvers = append(options.Solvers, solver)
		}
		options.Provers = append(options.Provers, name)
	}
	if len(s.provers) == 0 {
		for _, solver := range external.Installed(limits) {
			if !have(solver.Name()) {
				options.Solvers = append(options.Solvers, solver)
			}
		}
	}
	return nil
}

func namedSolver(name string, limits external.Limits) (*external.Solver, error) {
	solver, err := external.New(name, "", limits)
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return nil, fmt.Errorf("--prover %s: %s is not on PATH; install it, or leave --prover out to use the built-in prover", name, name)
	case err != nil:
		return nil, fmt.Errorf("--prover: unknown prover %q; use builtin, z3 or cvc5, or add it with --solver NAME=COMMAND", name)
	}
	return solver, nil
}
