package check

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// ghostKeeps checks the functions that a ghost statement makes. One may read mutable
// data, since it is then followed and never called. That needs types that show
// the data and the function, so no type variable may hide either.
func (c *checker) ghostKeeps(s *core.Stmt) {
	var kept []*core.Var
	switch op := s.Op.(type) {
	case *core.Closure:
		if !op.Lent {
			kept = op.Captures
		}
	case *core.Apply:
		if core.IsFunction(s.Vars[0].Type) {
			kept = op.Args
		}
	case *core.Call:
		c.hiddenPartialCalls(s, op.Callee, op.TypeArgs)
	case *core.Global:
		c.hiddenPartialCalls(s, op.Value, op.TypeArgs)
	}
	for _, v := range kept {
		c.requireImmutable(c.Of(v.Type))
	}
}

// hiddenPartialCalls holds a ghost use of generic code to the rule for a real one, unless OCaml has no such code.
func (c *checker) hiddenPartialCalls(s *core.Stmt, v *core.Var, typeArgs []*types.Type) {
	if v.Kind != types.Logic {
		c.checkInstance(&core.Stmt{Span: s.Span}, v, typeArgs, &Summary{})
	}
}
