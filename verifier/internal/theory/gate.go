package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// Every definition, inductive predicate, validity predicate and fact passes
// through this file, on its final term, before a task can use it.

// A Breach is a rule of the gate that a definition breaks.
type Breach string

// The rules.
const (
	Open     Breach = "is not closed"
	Stray    Breach = "has a stray type variable"
	Circular Breach = "is circular"
	Negative Breach = "is not monotone"
	Endless  Breach = "may not terminate"
)

func (b Breach) refuse(at source.Span, subject, why string) {
	source.Refuse(source.Unsupported, at, "%s %s: %s", subject, b, why)
}

type gate struct {
	generic  map[*logic.Sort]bool              // the sort variables that something may be instantiated at
	mentions map[*logic.Symbol][]*logic.Symbol // the user's symbols in each admitted definition
}

func newGate() gate {
	return gate{map[*logic.Sort]bool{}, map[*logic.Symbol][]*logic.Symbol{}}
}

// admit checks that the terms which define f depend on nothing but its parameters.
func (g *Theory) admit(f *logic.Symbol, at source.Span, params []*logic.Var, terms ...*logic.Term) {
	g.checkClosed(f.Name, at, f.TypeParams, params, terms)
	logic.Walk(func(t *logic.Term) bool {
		if t.Op == logic.OpForall || t.Op == logic.OpExists {
			for _, v := range t.Vars {
				if !each(sortVariables(v.Sort(), nil), func(s *logic.Sort) bool { return slices.Contains(f.TypeParams, s) }) {
					Stray.refuse(at, f.Name, "it quantifies over a type that its own type does not mention")
				}
			}
		}
		return true
	}, terms...)
	g.mentions[f] = append(g.mentions[f], userSymbols(terms)...)
}

func (g *Theory) admitFact(f *logic.Fact) {
	if !f.Scope.Library {
		g.checkClosed(f.Name, f.Span, f.TypeParams, nil, []*logic.Term{f.Formula})
	}
}

// checkClosed lets a sort variable that nothing instantiates stay, as in [] = []: it is one unknown sort.
func (g *Theory) checkClosed(name string, at source.Span, sorts []*logic.Sort, params []*logic.Var, terms []*logic.Term) {
	for _, v := range logic.Free(terms...) {
		if !slices.Contains(params, v) {
			Open.refuse(at, name, "it depends on "+v.Name)
		}
	}
	logic.Walk(func(t *logic.Term) bool {
		variables := sortVariables(t.Sort, nil)
		for _, s := range t.TypeArgs {
			variables = sortVariables(s, variables)
		}
		for _, v := range t.Vars {
			variables = sortVariables(v.Sort(), variables)
		}
		if slices.ContainsFunc(variables, func(s *logic.Sort) bool { return g.generic[s] && !slices.Contains(sorts, s) }) {
			Stray.refuse(at, name, "it depends on one of another function, which its own type does not mention")
		}
		return true
	}, terms...)
}

// admitGroup checks functions that are defined together. They may lead back to
// each other only by the calls whose termination has been looked at.
func (g *Theory) admitGroup(group []*Definition, calls []*GuardedCall) {
	var members []*logic.Symbol
	for _, d := range group {
		members = append(members, d.Symbol)
	}
	for i, d := range group {
		if g.Scope.Library {
			continue
		}
		at := d.Value.Span
		g.admit(d.Symbol, at, d.Params, d.Guard, d.Body)
		g.forbidCycleBeyond(members, at, d.Guard, d.Body)
		for to, member := range members {
			known := slices.ContainsFunc(calls, func(c *GuardedCall) bool { return c.From == i && c.To == to })
			if slices.Contains(userSymbols([]*logic.Term{d.Guard}), member) || !known && slices.Contains(g.mentions[d.Symbol], member) {
				Circular.refuse(at, d.Value.Name, "the invariant of a type that it uses mentions "+member.Name)
			}
		}
	}
}

// forbidCycle refuses terms that mention f, directly or not.
func (g *Theory) forbidCycle(f *logic.Symbol, at source.Span, terms ...*logic.Term) {
	if slices.Contains(userSymbols(terms), f) {
		Circular.refuse(at, f.Name, "the invariant of a type that it uses mentions it")
	}
	g.forbidCycleBeyond([]*logic.Symbol{f}, at, terms...)
}

// forbidCycleBeyond refuses terms that lead to one of members through some other definition.
func (g *Theory) forbidCycleBeyond(members []*logic.Symbol, at source.Span, terms ...*logic.Term) {
	seen := map[*logic.Symbol]bool{}
	pending := slices.DeleteFunc(userSymbols(terms), func(f *logic.Symbol) bool { return slices.Contains(members, f) })
	for len(pending) > 0 {
		source.Stop(g.Context)
		f := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for _, next := range g.mentions[f] {
			if slices.Contains(members, next) {
				Circular.refuse(at, next.Name, "it leads back to itself through "+f.Name)
			}
			if !seen[next] {
				seen[next], pending = true, append(pending, next)
			}
		}
	}
}

func userSymbols(terms []*logic.Term) (symbols []*logic.Symbol) {
	logic.Walk(func(t *logic.Term) bool {
		if t.Op == logic.OpApply && t.Symbol.Kind == logic.Function && !t.Symbol.Library && !slices.Contains(symbols, t.Symbol) {
			symbols = append(symbols, t.Symbol)
		}
		return true
	}, terms...)
	return symbols
}
