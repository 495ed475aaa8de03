package vcgen

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Argument reads the text under span as a term about a task of goal. It has the
// sort want, unless that is nil. The task's constants shadow the source's names.
func (g *Generator) Argument(u *Unit, goal *Goal, names *logic.Names, span source.Span, want *logic.Sort) (t *logic.Term, problem *source.Diagnostic) {
	defer func(outer *position) { g.position = outer }(g.position)
	g.position = &position{unit: u, scope: goal.Task.Scope}
	variables := map[*logic.Sort]*types.Type{}
	var locals []*types.Value
	var env *scope
	for _, c := range names.Constants {
		locals = append(locals, &types.Value{Name: names.Of(c), Type: g.typeOf(c.Sort(), variables)})
		env = env.withTerm(locals[len(locals)-1], c.Term)
	}
	var wanted *types.Type
	if want != nil {
		wanted = g.typeOf(want, variables)
	}
	for sort, t := range variables {
		g.variables[t] = sort
	}
	typed, used, problem := g.world.Term(span, goal.Item.Info().Names, locals, wanted)
	if problem != nil {
		return nil, problem
	}
	for _, p := range used {
		g.Translate(p)
	}
	problem = attempt(func() { t = g.newExecutor(nil).term(typed, env, view{}) })
	return t, problem
}

// Facts returns the facts that a task may use and that a name may mean, the latest first.
func (g *Generator) Facts(task logic.Task, name string) (facts []*logic.Fact) {
	if module, _, qualified := strings.Cut(name, "."); qualified && g.world.Library(module) != nil {
		g.Translate(g.world.Library(module))
	}
	for _, f := range slices.Backward(g.facts) {
		if task.Uses(f) && (f.Name == name || !f.Scope.Library && strings.HasSuffix(f.Name, "."+name)) {
			facts = append(facts, f)
		}
	}
	return facts
}

// TypeOf returns the type whose values have the given sort.
func (g *Generator) TypeOf(s *logic.Sort) *types.Type {
	return g.typeOf(s, map[*logic.Sort]*types.Type{})
}

func (g *Generator) typeOf(s *logic.Sort, variables map[*logic.Sort]*types.Type) *types.Type {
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
		return g.world.Builtin(types.Int)
	case s == logic.Bool:
		return g.world.Builtin(types.Bool)
	case s.IsMap():
		return types.Arrow(args[0], args[1])
	case s.Decl.Shape != logic.Tuple:
		return g.origins[s.Decl].Apply(args...)
	case len(args) == 0:
		return g.world.Builtin(types.Unit)
	}
	return types.Product(args...)
}
