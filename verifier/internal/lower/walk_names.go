package lower

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Tasks and counterexamples call the variables of an iterator's loop what the user does.

func (w *walk) nameAfterParameters(index *core.Var, accumulator types.Expr) {
	c, roles := w.callback.closure, w.iterator.Roles
	if c == nil || c.fun == nil || len(c.fun.Params) != len(c.args)+len(roles) {
		return
	}
	for i, param := range c.fun.Params[len(c.args):] {
		switch {
		case param.Name == "" || param.Name == "_":
		case roles[i] == types.Position:
			index.Name = param.Name
		case roles[i] == types.Accumulated:
			standFor(param, accumulator)
		}
	}
}

// standFor names the reference that state reads after v.
func standFor(v *types.Value, state types.Expr) {
	for _, cell := range core.Mentioned(state) {
		cell.Name, cell.ShowsContents = v.Name, true
	}
}
