package theory

import (
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Argument reads the text under span as a term about a task, whose constants
// shadow the names in scope. It has the sort want, unless that is nil. load
// translates the programs that the term turns out to mention.
func (g *Theory) Argument(span source.Span, scope *types.Env, names *logic.Names, want *logic.Sort, load func(*types.Program)) (t *logic.Term, problem *source.Diagnostic) {
	variables := map[*logic.Sort]*types.Type{}
	var locals []*types.Value
	var env *Env
	for _, c := range names.Constants {
		locals = append(locals, &types.Value{Name: names.Of(c), Type: g.typeOf(c.Sort(), variables)})
		env = env.With(locals[len(locals)-1], c.Term)
	}
	var wanted *types.Type
	if want != nil {
		wanted = g.typeOf(want, variables)
	}
	for sort, t := range variables {
		g.variables[t] = sort
	}
	typed, used, problem := g.World.Term(span, scope, locals, wanted)
	if problem != nil {
		return nil, problem
	}
	for _, p := range used {
		load(p)
	}
	problem = source.Attempt(func() { t = g.NewReader().Term(typed, env, View{}) })
	return t, problem
}

// TypeOf returns the type whose values have the given sort.
func (g *Theory) TypeOf(s *logic.Sort) *types.Type {
	return g.typeOf(s, map[*logic.Sort]*types.Type{})
}

func (g *Theory) typeOf(s *logic.Sort, variables map[*logic.Sort]*types.Type) *types.Type {
	args := make([]*types.Type, len(s.Args))
	for i, arg := range s.Args {
		args[i] = g.typeOf(arg, variables)
	}
	switch {
	case s.Decl == nil:
		if variables[s] == nil {
			variables[s] = types.RigidVariable()
		}
		return variables[s]
	case s == logic.Int:
		return g.World.Builtin(types.Int)
	case s == logic.Bool:
		return g.World.Builtin(types.Bool)
	case s.IsMap():
		return types.Arrow(args[0], args[1])
	case s.Decl.Shape != logic.Tuple:
		return g.origins[s.Decl].Apply(args...)
	case len(args) == 0:
		return g.World.Builtin(types.Unit)
	}
	return types.Product(args...)
}
