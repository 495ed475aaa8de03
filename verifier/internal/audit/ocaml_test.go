package audit

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
)

// The compilers are the oracle for lowering and the interpreter. Each program is
// then audited under contracts that say all that was true of its run.
func TestCoreAgainstOCaml(t *testing.T) {
	testenv.Need(t, "ocamlc")
	testenv.Need(t, "ocamlopt")
	var compared, differing, undecided atomic.Int64
	auditGenerated(t, *count/4, 300, func(batch []programs.Program) (texts []string) {
		runs, err := programs.Observe(t.Context(), batch)
		if err != nil {
			t.Error(err)
			return nil
		}
		for _, r := range runs {
			texts = append(texts, r.Source())
		}
		s := load(t, strings.Join(texts, ""))
		for i, r := range runs {
			results := s.results(r.Program)
			switch {
			case results == nil:
				undecided.Add(1)
			case slices.ContainsFunc(outcomes(r), func(seen string) bool { return !slices.Contains(results, seen) }):
				t.Errorf("core allows %v, and OCaml gives %v:\n%s", results, outcomes(r), texts[i])
			default:
				compared.Add(1)
				differing.Add(int64(len(outcomes(r)) - 1))
			}
		}
		return texts
	})
	t.Logf("%d results agree, of which the compilers differ on %d; %d are refused or undecided", compared.Load(), differing.Load(), undecided.Load())
	if compared.Load() < undecided.Load() {
		t.Error("too few results were compared")
	}
}

func outcomes(r programs.Run) (list []string) {
	for _, n := range r.Results {
		list = append(list, fmt.Sprint(n))
	}
	if r.Raised != "" {
		list = append(list, "raises "+r.Raised[strings.LastIndex(r.Raised, ".")+1:])
	}
	return list
}

// results returns what p gives in each order that core allows, or nil if that is not known.
func (s *subject) results(p programs.Program) (results []string) {
	run := s.runner(p)
	var choices []int // of the order to take at each choice that the run meets
	for {
		m, met, refused := s.machine(false), []int(nil), false
		m.Watches = nil
		m.Observe = func(stmt *core.Stmt, _ func(*core.Var) interp.Value, do func()) {
			refused = refused || s.beliefs[stmt] == nil // so its operands may not commute
			if op, ok := stmt.Op.(*core.Choose); ok {
				all := op.Orders
				if met = append(met, len(all)); len(met) > len(choices) {
					choices = append(choices, 0)
				}
				stmt.Op = &core.Choose{Orders: slices.Concat(all[choices[len(met)-1]:], all[:choices[len(met)-1]])}
				defer func() { stmt.Op = op }()
			}
			do()
		}
		outcome := run(m)
		switch {
		case refused || outcome.Verdict == interp.Undecided || len(results) == maxOrders:
			return nil
		case outcome.Verdict == interp.Raised:
			results = append(results, "raises "+outcome.Value.(*interp.Data).Constructor.Name)
		default:
			results = append(results, interp.Show(outcome.Value))
		}
		for len(choices) > 0 && choices[len(choices)-1] == met[len(choices)-1]-1 {
			choices = choices[:len(choices)-1]
		}
		if len(choices) == 0 {
			return results
		}
		choices[len(choices)-1]++
	}
}

const maxOrders = 1000
