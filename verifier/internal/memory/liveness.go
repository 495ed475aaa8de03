package memory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// lastUses returns, for each statement, the variables of its own scope that
// nothing after it uses. Forgetting those keeps the links few and the goals short.
func lastUses(d *core.Definition) map[*core.Stmt][]*core.Var {
	l := &liveness{drops: map[*core.Stmt][]*core.Var{}, captures: map[*core.Var][]*core.Var{}}
	for _, f := range d.Functions {
		l.function(f)
	}
	return l.drops
}

type liveness struct {
	drops    map[*core.Stmt][]*core.Var
	captures map[*core.Var][]*core.Var // of each local function and lent closure
}

// A life is where a variable is bound and last used.
type life struct {
	variable    *core.Var
	scope, time int
	last        *core.Stmt // nil if the end of its scope uses it
	lasts       bool
}

// An open statement is being visited. One scope has several inside unordered operands.
type open struct {
	*core.Stmt
	scope, time int
}

func (l *liveness) function(f *core.Function) {
	l.captures[f.Value] = f.Captures
	var lives []*life
	var path []open
	byVariable, scope, owners := map[*core.Var]*life{}, 0, 0
	visitor := core.Visitor{Function: l.function}
	visitor.Scope = func(inside func()) {
		scope++
		inside()
		scope--
	}
	visitor.Stmt = func(s *core.Stmt, inside func()) {
		if closure, ok := s.Op.(*core.Closure); ok && closure.Lent {
			l.captures[s.Vars[0]] = closure.Captures
		}
		path = append(path, open{s, scope, len(lives)})
		inside()
		path = path[:len(path)-1]
	}
	visitor.Bind = func(v *core.Var) {
		this := &life{variable: v, scope: scope, time: len(lives)}
		if len(path) > 0 && path[len(path)-1].scope == scope {
			this.last = path[len(path)-1].Stmt
		}
		if this.last != nil && isOwner(this.last) && owners < maxOwners {
			this.lasts, owners = true, owners+1
		}
		lives, byVariable[v] = append(lives, this), this
	}
	visitor.Use = func(v *core.Var) {
		for _, used := range append([]*core.Var{v}, l.captures[v]...) {
			this := byVariable[used]
			if this == nil {
				continue
			}
			if i := slices.IndexFunc(path, func(o open) bool { return o.scope == this.scope && o.time > this.time }); i >= 0 {
				this.last = path[i].Stmt
			} else if !slices.ContainsFunc(path, func(o open) bool { return o.Stmt == this.last }) {
				this.last = nil
			}
		}
	}
	visitor.Block(f.Body)
	for _, this := range lives {
		if this.last != nil && this.variable.Arity == 0 && !this.lasts {
			l.drops[this.last] = append(l.drops[this.last], this.variable)
		}
	}
}

// maxOwners bounds the variables of one function that are kept beyond their last use.
const maxOwners = 24

// isOwner reports whether s gives mutable data its first name. That is worth
// keeping: its value relates those of its parts, and tasks go on showing it.
// A keyed container is not, as it would forbid writing to its keys.
func isOwner(s *core.Stmt) bool {
	name, ok := s.Op.(*core.Name)
	isKeyed := func(t *types.Type) bool { return core.IsAbstract(t) && (t.Decl.Keeps != nil || len(t.Args) > 1) }
	return ok && name.Of.Name == "" && core.HoldsMutable(name.Of.Type) && !types.Holds(name.Of.Type, isKeyed)
}
