package translate

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An item that the run leaves out is given up like a refused one, but in silence.

func (t *Translator) omits(info *types.ItemInfo) bool { return t.Specified && info.Unspecified }

// noteOmitted records the values of an item that the run leaves out.
func (t *Translator) noteOmitted(item types.Item) {
	var values []*types.Value
	switch item := item.(type) {
	case *types.Define:
		for _, b := range item.Bindings {
			values = append(values, types.Variables(b.Pattern)...)
		}
		if values == nil {
			t.unit.Omitted[item.Prefix+"_"] = true
		}
	case *types.Refinement:
		values = append(values, item.Value)
	case *types.Fact:
		t.unit.Omitted[item.Qualified] = true
	}
	for _, v := range values {
		t.omitted[v], t.unit.Omitted[v.Qualified] = true, true
	}
}

// forbidOmitted checks the choice of what to leave out: no proof may rest on any of it.
func (t *Translator) forbidOmitted(item types.Item) {
	if len(t.omitted) == 0 {
		return
	}
	var code []types.Expr
	switch item := item.(type) {
	case *types.Define:
		for _, b := range item.Bindings {
			if vars := types.Variables(b.Pattern); len(vars) == 0 || !each(vars, isTrusted) {
				code = append(code, b.Expr)
			}
		}
	case *types.Refinement:
		code = append(code, item.Value.Impl)
	}
	for _, e := range code {
		for _, v := range usedBy(e) {
			if t.omitted[v] {
				source.Refuse(source.Unsupported, e.Pos(), "This depends on %s, which is not checked\nHint: Give it a contract.", v.Name)
			}
		}
	}
}

// omitConstants keeps only what trusted code needs of some constants: what they may share with other globals.
func (t *Translator) omitConstants(item *types.Define, vars []*types.Value, lowering func(lower.Options) *core.Definition) {
	t.module.Unsettle()
	if len(vars) == 0 {
		return
	}
	declared := source.Attempt(func() {
		t.shareUnchecked(item, vars, lowering)
		for _, v := range vars {
			t.generator.Executor(t.module, item, v.Qualified).DeclareConstant(v)
		}
	}) == nil
	for _, v := range vars {
		t.Refused[v] = !declared
	}
}
