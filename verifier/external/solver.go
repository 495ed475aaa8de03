// Package external runs SMT solvers as processes. It is the only part of the
// verifier that starts one.
package external

import (
	"cmp"
	"fmt"
	"os/exec"
	"strconv"
	"time"
)

// Limits bound each run of a solver.
type Limits struct {
	Time   time.Duration // zero means 5 seconds
	Memory int64         // in bytes; zero means 2 GiB
}

const (
	defaultTime   = 5 * time.Second
	defaultMemory = 2 << 30

	// grace is how much later than our own limit a known solver stops itself,
	// which matters only if we are killed before we can kill it.
	grace = 2 * time.Second
)

// A Solver is a command that reads SMT-LIB 2 on its standard input.
// It is safe for concurrent use.
type Solver struct {
	name   string
	path   string
	args   []string
	limits Limits
}

// New returns the solver that runs command: a program and its arguments,
// separated by spaces and quoted if they hold any. The command may be empty
// for the names "z3" and "cvc5". When the program is not on PATH, the error
// wraps [exec.ErrNotFound].
func New(name, command string, limits Limits) (*Solver, error) {
	if limits.Time < 0 || limits.Memory < 0 {
		return nil, fmt.Errorf("solver %s: limits cannot be negative", name)
	}
	limits.Time = cmp.Or(limits.Time, defaultTime)
	limits.Memory = cmp.Or(limits.Memory, defaultMemory)

	words, err := splitCommand(command)
	if err != nil {
		return nil, fmt.Errorf("solver %s: %w", name, err)
	}
	if len(words) == 0 {
		words = knownCommand(name, limits)
	}
	if len(words) == 0 {
		return nil, fmt.Errorf("solver %s needs a command: only z3 and cvc5 are known by name", name)
	}
	path, err := exec.LookPath(words[0])
	if err != nil {
		return nil, fmt.Errorf("solver %s: %w", name, err)
	}
	return &Solver{name: name, path: path, args: words[1:], limits: limits}, nil
}

// Installed returns those of z3 and cvc5 that are on PATH, in that order.
func Installed(limits Limits) []*Solver {
	var found []*Solver
	for _, name := range []string{"z3", "cvc5"} {
		if solver, err := New(name, "", limits); err == nil {
			found = append(found, solver)
		}
	}
	return found
}

// Name returns the name under which reports and sessions know the solver.
func (s *Solver) Name() string { return s.name }

func knownCommand(name string, limits Limits) []string {
	ownLimit := limits.Time + grace
	switch name {
	case "z3":
		return []string{"z3", "-smt2", "-in", "-T:" + strconv.FormatInt(int64(ownLimit/time.Second), 10)}
	case "cvc5":
		return []string{"cvc5", "--lang=smt2", "--tlimit=" + strconv.FormatInt(ownLimit.Milliseconds(), 10)}
	}
	return nil
}
