package translate

import (
	"cmp"

	"github.com/drover-ml/drover/verifier/internal/types"
)

func (t *Translator) fact(item *types.Fact) {
	t.step(item, []subject{{item.Qualified, cmp.Or(item.Site, item.Span)}}, func(x *executor) {
		x.lemmas[item.Qualified] = x.Fact(item)
		if item.Kind == types.Axiom {
			t.assumed(&item.ItemInfo, "axiom", item.Qualified, item.Span)
		}
	})
}

func (t *Translator) logicDefinitions(item *types.LogicDefs) {
	var values []*types.Value
	for _, def := range item.Defs {
		values = append(values, def.Value)
	}
	ok := t.step(item, subjectsOf(values...), func(x *executor) {
		t.inferLogicVariant(x, item)
		x.LogicDefinitions(item, t.proves(&item.ItemInfo))
		for _, def := range item.Defs {
			if k := def.Value.Contract; def.Body == nil && k != nil && k.Ensures != nil {
				t.assumed(&item.ItemInfo, "axiom", def.Value.Qualified, k.Span)
			}
		}
	})
	for _, v := range values {
		t.Refused[v] = !ok
	}
}
