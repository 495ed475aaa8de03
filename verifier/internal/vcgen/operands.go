package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *executor) operands(list []types.Expr, env *scope) []value {
	return x.inAnyOrder(len(list), func(i int) (value, source.Span) { return x.eval(list[i], env), list[i].Pos() })
}

// An operand is what evaluating one expression did.
type operand struct {
	span    source.Span
	effects []effect // on the data that existed before
	raises  bool
}

// inAnyOrder evaluates expressions whose order OCaml leaves open. Their effects
// must not conflict, and none may count on another having returned.
func (x *executor) inAnyOrder(count int, eval func(int) (value, source.Span)) []value {
	values, newest := make([]value, count), x.roots
	var active []operand
	var deferred []*logic.Context
	dead, ends := x.dead, false
	for i := range values {
		before, valid, effects, exits, diverges := x.context, x.checked, len(x.effects), len(x.exits), x.diverges
		var this operand
		values[i], this.span = eval(i)
		this.raises = len(x.exits) > exits
		for _, e := range x.effects[effects:] {
			if e.place.root.id <= newest {
				this.effects = append(this.effects, e)
			}
		}
		if this.raises || this.effects != nil {
			for _, other := range active {
				checkCommute(other, this)
			}
			active = append(active, this)
		}
		if i < count-1 && (this.raises || x.diverges > diverges) {
			deferred, ends = append(deferred, x.context.Since(before)...), ends || x.dead
			x.context, x.checked, x.dead = before, valid, dead
		}
	}
	x.context, x.dead = x.context.Extended(deferred), x.dead || ends
	return values
}

func checkCommute(a, b operand) {
	for _, pair := range [][2]operand{{a, b}, {b, a}} {
		for _, w := range pair[0].effects {
			disturbed := func(e effect) bool {
				return mayOverlap(w.place, e.place) && (e.access != readsSlot || len(w.place.path) <= len(e.place.path))
			}
			if w.access >= writes && (pair[1].raises || slices.ContainsFunc(pair[1].effects, disturbed)) {
				problem := source.Errorf(source.Effect, pair[0].span, "This writes to %s, so its order with another operand matters, and OCaml leaves that order open\n"+
					"Hint: Name one of them with a let.", place{root: w.place.root})
				problem.Notes = []source.Note{{Span: pair[1].span, Message: "The other operand"}}
				panic(refusal{problem})
			}
		}
	}
}
