package check

import "github.com/drover-ml/drover/verifier/internal/core"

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
	}
	for _, v := range kept {
		c.requireImmutable(c.Of(v.Type))
	}
}
