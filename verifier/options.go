package verifier

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/pipeline"
	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// Builtin is the name of the built-in prover.
const Builtin = strategy.Builtin

// DefaultSteps is the built-in prover's budget when [Options] give none.
const DefaultSteps = 1_000_000

// Options adjust a run. The zero value proves with the built-in prover alone,
// on every core, starting from the saved sessions.
type Options struct {
	// Libraries are folders searched for the modules that a file mentions.
	// Their modules are assumed, not verified, and the report lists them.
	Libraries []string
	// AssumeSiblings does the same for the modules of a file's own folder and dune
	// project, which are otherwise verified before it.
	AssumeSiblings bool
	// Findlib, if set, returns the folders that hold installed libraries. It is
	// called only once a dune file names a library that its project lacks.
	Findlib func() []string
	// Exclude, if set, says which files and folders to pass over inside a folder.
	// A module that it excludes is assumed where another uses it.
	Exclude func(path string) bool

	// Solvers are the external solvers at hand.
	Solvers []Solver
	// Provers names who may prove a goal, in order: Builtin, or one of Solvers.
	// When empty, the built-in prover goes first and Solvers get what is left.
	Provers []string
	// Steps is the built-in prover's budget for one attempt; 0 is DefaultSteps.
	Steps int
	// NoAuto tries no tactic but those of the session.
	NoAuto bool
	// Jobs is how many goals are tried at once; 0 is one for each core.
	Jobs int

	// Only keeps the goals of these definitions or modules, or with these ids, and
	// drops the errors of the others.
	Only []string
	// Specified verifies only the definitions that have a specification, and what
	// their proofs rest on. File.Unchecked lists the others.
	Specified bool
	// Overflow adds goals that integer arithmetic stays within 63 bits.
	Overflow bool

	// Index fills in File.References.
	Index bool

	// NoSession ignores saved sessions.
	NoSession bool
	// Save fills in File.Session.
	Save bool
	// Cache, if set, carries results from one run to the next.
	Cache *Cache

	// OnFile is called once a file's goals are known, with all of them Pending.
	// OnGoal is called as each goal of the file at path is settled, in no set
	// order. Calls never overlap.
	OnFile func(File)
	OnGoal func(path string, goal Goal)
	// OnSession is called, with Save and by Apply and Undo, as soon as a file's
	// goals are all settled, even if the run is cancelled later. It is for storing
	// the session at path where others may write it too. Under a lock, give merge
	// what is stored now, nil if nothing, and store what it returns unless that is nil.
	// The merge of Prove keeps what others did meanwhile, and may be put off.
	// That of Apply and Undo may not: if the session has changed, they start again.
	OnSession func(path string, merge func(current []byte) ([]byte, error))
}

// A Solver is an external SMT solver. Package external provides real ones.
type Solver interface {
	// Name is what reports and sessions call the solver.
	Name() string
	// Solve runs an SMT-LIB 2 script and returns what the solver printed.
	// It is called from several goroutines at once.
	Solve(ctx context.Context, script []byte) (output []byte, err error)
}

// A Cache lets a run reuse the work of the one before it, so that only the
// goals that an edit changed are proved again. It never changes a verdict.
// The zero Cache is ready to use, by several goroutines at once.
type Cache struct{ kept pipeline.Cache }

func (o Options) forPipeline(ctx context.Context) (pipeline.Options, error) {
	provers, err := o.strategy()
	options := pipeline.Options{
		Project:        project.Options{Libraries: o.Libraries, Findlib: o.Findlib, Exclude: o.Exclude},
		AssumeSiblings: o.AssumeSiblings, Provers: provers, Jobs: o.Jobs,
		Only: o.Only, Specified: o.Specified, Overflow: o.Overflow, Index: o.Index, NoSession: o.NoSession, Save: o.Save,
		OnSession: o.OnSession,
	}
	if o.Cache != nil {
		options.Cache = &o.Cache.kept
	}
	if o.OnFile != nil {
		options.OnFile = func(file pipeline.File) { o.OnFile(converter{ctx: ctx}.file(file)) }
	}
	if o.OnGoal != nil {
		options.OnGoal = func(path string, goal pipeline.Goal) { o.OnGoal(path, converter{ctx: ctx}.goal(goal)) }
	}
	return options, err
}

func (o Options) strategy() (strategy.Config, error) {
	config := strategy.Config{Steps: int64(cmp.Or(max(o.Steps, 0), DefaultSteps)), NoAuto: o.NoAuto, Builtin: len(o.Provers) == 0}
	for _, solver := range o.Solvers {
		config.Installed = append(config.Installed, solver)
	}
	if config.Builtin {
		config.Fallback = config.Installed
	}
	for _, name := range o.Provers {
		i := slices.IndexFunc(o.Solvers, func(s Solver) bool { return s.Name() == name })
		switch {
		case name == Builtin:
			config.Builtin = true
		case i < 0:
			return config, fmt.Errorf("there is no prover %q", name)
		case config.Builtin:
			config.Fallback = append(config.Fallback, o.Solvers[i])
		default:
			config.Preferred = append(config.Preferred, o.Solvers[i])
		}
	}
	return config, nil
}
