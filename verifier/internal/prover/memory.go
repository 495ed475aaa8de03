package prover

import (
	"sync"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/logic/slab"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/quant"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// memory is what a search makes its objects of. The next search may have it.
type memory struct {
	entrySlab    slab.Slab[entry]
	formulaSlab  slab.Slab[formula]
	formulaLists slab.Slab[*formula]
	clauses      slab.Slab[sat.Clause]
	lits         slab.Slab[sat.Lit]
	lemmas       slab.Slab[lemma]
	lemmaLists   slab.Slab[*lemma]
	proof        proofMemory
	difference   arith.Form // room for one that is not kept
}

var released sync.Pool // of solvers

// Release lets another search have the memory of this one. Its certificate and its model may not be used any more.
func (r *Result) Release() {
	if r.solver != nil {
		released.Put(r.solver)
	}
	r.solver, r.Certificate, r.Model = nil, nil, nil
}

// emptySolver returns a solver whose parts are still to be reset.
func emptySolver() *solver {
	s, ok := released.Get().(*solver)
	if !ok {
		return &solver{table: fol.NewTable(), sat: new(sat.Solver), graph: new(euf.Graph), simplex: new(arith.Simplex), matcher: new(quant.Matcher)}
	}
	*s = solver{
		table: s.table, sat: s.sat, graph: s.graph, simplex: s.simplex, matcher: s.matcher,
		entries: s.entries[:0], formulas: s.formulas[:0], needed: s.needed[:0], opened: s.opened[:0], waking: s.waking[:0],
		open: s.open[:0], trail: s.trail[:0], levels: s.levels[:0],
		memory: memory{
			s.entrySlab.Emptied(), s.formulaSlab.Emptied(), s.formulaLists.Emptied(), s.clauses.Emptied(),
			s.lits.Emptied(), s.lemmas.Emptied(), s.lemmaLists.Emptied(), s.proof.emptied(), s.difference,
		},
	}
	return s
}

func (s *solver) clause(rule kernel.Rule, lits ...sat.Lit) *sat.Clause {
	c := s.clauses.New()
	c.Rule, c.Lits = rule, s.lits.Copy(lits...)
	return c
}

func (s *solver) tautology(lits ...sat.Lit) *sat.Clause { return s.clause(kernel.Tautology, lits...) }
