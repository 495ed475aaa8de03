package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// This file has what iterators need of the library's sequences and lists.

// EmptySequence returns the one of a sort.
func (g *Theory) EmptySequence(sort *logic.Sort) *logic.Term {
	return logic.Apply(g.librarySymbol("Sequence", "empty"), sort.Args)
}

// StartsWith returns the formula that each element of start is the same in whole.
func (g *Theory) StartsWith(whole, start *logic.Term) *logic.Term {
	k := logic.NewVar("k", logic.Int)
	mine, theirs := g.Indexed("get", start, k.Term), g.Indexed("get", whole, k.Term)
	return logic.Forall([]*logic.Var{k}, logic.Implies(g.InBounds(start, k.Term), logic.Eq(mine, theirs)), []*logic.Term{mine}, []*logic.Term{theirs})
}

func isLibraryCall(t *logic.Term, names ...string) bool {
	return t.Op == logic.OpApply && t.Symbol.Library && slices.Contains(names, t.Symbol.Name)
}

// WithMemberSizes tells a termination task that a member of a list is smaller than the list.
func (g *Theory) WithMemberSizes(task logic.Task) logic.Task {
	if !logic.Contains(task.Goal, func(t *logic.Term) bool { return t.Symbol == logic.SizeOf }) {
		return task
	}
	var lists []*logic.Sort
	logic.Walk(func(t *logic.Term) bool {
		if isLibraryCall(t, "List.mem", "Sequence.of_list") {
			list := t.Args[len(t.Args)-1].Sort
			if list.Args[0].IsDatatype() && !slices.ContainsFunc(lists, list.Equal) {
				lists = append(lists, list)
			}
		}
		return true
	}, task.Terms()...)
	for _, sort := range lists {
		x, l := logic.NewVar("x", sort.Args[0]), logic.NewVar("l", sort)
		member := g.Library("List", "mem", x.Term, l.Term)
		task = task.Assuming("Members", logic.Forall([]*logic.Var{x, l}, logic.Implies(member, logic.Lt(logic.Measure(x.Term), logic.Measure(l.Term))), []*logic.Term{member}))
	}
	return task
}

// onMembers returns what holds wherever the function that is the first argument
// of t bears on its value, if t is a library function that applies it to a list's members.
func (g *Theory) onMembers(t *logic.Term, context *logic.Context) *logic.Context {
	if len(t.Args) < 2 || t.Args[0].Op != logic.OpLambda {
		return context
	}
	function, list := t.Args[0], t.Args[len(t.Args)-1]
	switch {
	case isLibraryCall(t, "List.map", "List.filter", "List.filter_map", "List.for_all", "List._exists", "List.find_opt"):
	case isLibraryCall(t, "List.fold_right"):
		list = t.Args[1]
	case isLibraryCall(t, "List.fold_left") && function.Args[0].Op == logic.OpLambda:
		function = function.Args[0]
	default:
		return context
	}
	return context.With("Member", g.Library("List", "mem", function.Vars[0].Term, list), source.Span{})
}
