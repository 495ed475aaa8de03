package theory

import (
	"math"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

// This file has the facts about order that no text of the library can state.

// describeTupleOrder says that tuples of one size are compared from the left.
func (g *Theory) describeTupleOrder(decl *logic.SortDecl) {
	sort := &logic.Sort{Decl: decl, Args: decl.Params}
	a, b := logic.NewVar("a", sort), logic.NewVar("b", sort)
	var order *logic.Term
	for i := len(decl.Params) - 1; i >= 0; i-- {
		selector := Only(sort).Selectors[i]
		here := g.Library(stdlib.Opened, "compare", logic.Field(selector, a.Term), logic.Field(selector, b.Term))
		if order == nil {
			order = here
		} else {
			order = logic.Ite(logic.Eq(here, logic.Number(0)), order, here)
		}
	}
	whole := g.Library(stdlib.Opened, "compare", a.Term, b.Term)
	fact := &logic.Fact{
		Standing: logic.Standing{Scope: g.Load(stdlib.Opened)}, Name: "compare_tuples", TypeParams: decl.Params,
		Formula: logic.Forall([]*logic.Var{a, b}, logic.Eq(whole, order), []*logic.Term{whole}),
	}
	fact.Publish()
}

const smallestNormalRank = 1 << 52

// describeFloat gives a literal its rank, which is its bits as a signed magnitude.
func (g *Theory) describeFloat(literal *logic.Term, text string) {
	number, err := strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
	if err != nil {
		return
	}
	magnitude := int64(math.Float64bits(math.Abs(number))) //nolint:gosec // the sign bit is clear
	if strings.ContainsAny(text, "xX") && magnitude <= smallestNormalRank {
		return // OCaml rounds these twice, and Go once
	}
	if number < 0 {
		magnitude = -magnitude
	}
	rank, isNaN := g.Library("Float", "rank", literal), g.Library("Float", "is_nan", literal)
	fact := &logic.Fact{
		Standing: logic.Standing{Scope: g.Load("Float")}, Name: "literal", Keys: [][]*logic.Term{{literal, rank}, {literal, isNaN}},
		Formula: logic.And(logic.Not(isNaN), logic.Eq(rank, logic.Number(magnitude))),
	}
	fact.Publish()
}
