package prover

import (
	"fmt"

	"pgregory.net/rapid"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// theories say what a random problem may mention.
type theories struct{ functions, linear, nonlinear, datatypes, arrays, quantifiers bool }

// A generator draws problems over a few constants, so that about half are contradictory.
type generator struct {
	*rapid.T
	theories
	tb                *fol.Table
	thing, list, grid *fol.Sort
	empty, cons       *fol.Func
	leaves            map[*fol.Sort][]*fol.Term
	functionsTo       map[*fol.Sort][]*fol.Func
	sorts             []*fol.Sort
}

func randomProblem(t *rapid.T, allowed theories) *fol.Problem {
	tb := fol.NewTable()
	g := &generator{T: t, theories: allowed, tb: tb, leaves: map[*fol.Sort][]*fol.Term{}, functionsTo: map[*fol.Sort][]*fol.Func{}}
	g.thing, g.list = tb.NewSort("thing"), tb.NewDatatype("list")
	element := g.thing
	if g.linear {
		element = fol.Int
	}
	g.grid = tb.ArrayOf(element, element)
	g.empty, g.cons = tb.AddConstructor(g.list, "nil"), tb.AddConstructor(g.list, "cons", fol.Field{Name: "head", Sort: element}, fol.Field{Name: "tail", Sort: g.list})
	for sort, wanted := range []bool{true, g.datatypes, g.arrays} {
		if wanted {
			g.sorts = append(g.sorts, []*fol.Sort{element, g.list, g.grid}[sort])
		}
	}
	for _, sort := range append([]*fol.Sort{fol.Bool}, g.sorts...) {
		for i := range 3 {
			g.leaves[sort] = append(g.leaves[sort], tb.NewConst(fmt.Sprint("c", i), sort))
		}
		if g.functions {
			g.functionsTo[sort] = []*fol.Func{
				tb.NewFunc("f", []*fol.Sort{element}, sort), tb.NewFunc("g", []*fol.Sort{g.sorts[g.below(len(g.sorts))], element}, sort),
				tb.NewFunc("h", []*fol.Sort{fol.Bool}, sort),
			}
		}
	}
	p := &fol.Problem{Table: tb}
	for range 4 + g.below(12) {
		p.Assert("random", g.formula(g.below(3)))
	}
	return p
}

// below draws evenly, where rapid would favour the ends.
func (g *generator) below(n int) int {
	return int((rapid.Uint32().Draw(g.T, "choice") * 0x9e3779b1 >> 16) % uint32(n))
}

func (g *generator) formula(depth int) *fol.Term {
	tb := g.tb
	if depth == 0 {
		atom := g.atom()
		if g.below(3) > 0 {
			return atom
		}
		return tb.Not(atom)
	}
	part := func() *fol.Term { return g.formula(g.below(depth)) }
	switch g.below(8) {
	case 0:
		return tb.And(part(), part())
	case 1:
		return tb.Implies(part(), part())
	case 2:
		return tb.Eq(part(), part())
	case 3:
		return tb.Ite(part(), part(), part())
	case 4, 5, 6:
		if g.quantifiers {
			return g.quantified(depth)
		}
	}
	return tb.Or(part(), tb.Not(part()))
}

func (g *generator) quantified(depth int) *fol.Term {
	sort := g.sorts[0]
	v, outer := g.tb.NewVar("x", sort), g.leaves[sort]
	g.leaves[sort] = append([]*fol.Term{v, v, v}, outer...)
	binder, body := fol.Binder{Vars: []*fol.Term{v}}, g.formula(depth-1)
	if g.leaves[sort] = outer; g.functions && g.below(2) == 0 {
		binder.Triggers = [][]*fol.Term{{g.tb.Apply(g.functionsTo[sort][0], v)}}
	}
	if g.below(3) == 0 {
		return g.tb.Exists(binder, body)
	}
	return g.tb.Forall(binder, body)
}

func (g *generator) atom() *fol.Term {
	switch choice := g.below(8); {
	case choice == 0:
		return g.term(fol.Bool, 1)
	case choice == 1 && g.datatypes:
		return g.tb.Is(g.list.Constructors[g.below(2)], g.term(g.list, 2))
	case choice < 4 && g.linear:
		return g.tb.Le(g.term(fol.Int, 2), g.term(fol.Int, 2))
	case choice < 6 && g.linear:
		return g.tb.Lt(g.term(fol.Int, 2), g.term(fol.Int, 2))
	}
	sort := g.sorts[g.below(len(g.sorts))]
	return g.tb.Eq(g.term(sort, 2), g.term(sort, 2))
}

func (g *generator) term(sort *fol.Sort, depth int) *fol.Term {
	tb, element := g.tb, g.sorts[0]
	of := func(s *fol.Sort) *fol.Term { return g.term(s, g.below(depth)) }
	switch choice := g.below(12); {
	case choice == 0 && sort == fol.Int:
		return tb.Number(int64(g.below(7) - 3))
	case depth == 0 || choice < 3:
	case choice == 3:
		return tb.Ite(g.formula(0), of(sort), of(sort))
	case choice < 6 && g.functions:
		f := g.functionsTo[sort][g.below(3)]
		args := make([]*fol.Term, len(f.Params))
		for i, param := range f.Params {
			if args[i] = of(param); param == fol.Bool && g.below(2) == 0 {
				args[i] = tb.Not(tb.Eq(of(element), of(element)))
			}
		}
		return tb.Apply(f, args...)
	case sort == g.list:
		return []*fol.Term{tb.Apply(g.empty), tb.Apply(g.cons, of(element), of(sort)), tb.Apply(g.cons.Fields[1], of(sort))}[g.below(3)]
	case sort == g.grid:
		return tb.Store(of(sort), of(element), of(element))
	case sort == element && choice == 6 && g.datatypes:
		return tb.Apply(g.cons.Fields[0], of(g.list))
	case sort == element && choice < 9 && g.arrays:
		return tb.Select(of(g.grid), of(element))
	case sort == fol.Int:
		return g.arithmetic(of(sort), of(sort))
	}
	return g.leaves[sort][g.below(len(g.leaves[sort]))]
}

func (g *generator) arithmetic(a, b *fol.Term) *fol.Term {
	tb, factor := g.tb, g.tb.Number([]int64{2, 3, -2, 5, 1 << 62}[g.below(5)])
	if g.nonlinear && g.below(2) == 0 {
		factor = b
	}
	return []*fol.Term{tb.Add(a, b), tb.Sub(a, b), tb.Neg(a), tb.Mul(factor, a), tb.Mul(a, factor), tb.Div(a, factor), tb.Mod(a, factor)}[g.below(7)]
}
