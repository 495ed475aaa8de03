package infer

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// findings are the places in some code that may take an annotation.
type findings struct {
	loops  []*loop
	groups []group
}

// A loop may take more invariants, and a variant.
type loop struct {
	code         types.Expr      // a While, a For, or the call of an iterator
	callback     *types.Callback // of the last
	spec         *types.LoopSpec
	written      types.LoopSpec
	owner        *function // the innermost function with a contract around it, or nil
	definitions  map[*types.Value]types.Expr
	needsVariant bool

	invariants []guess
	variant    string
}

// A function is one whose contract may take a variant.
type function struct {
	value   *types.Value
	written *types.Contract
	params  []*types.Value
	names   *types.Env
	body    types.Expr
	variant string
}

// A group is recursive functions that have no variant.
type group []*function

func (t *Trial) surveyLogic(item *types.LogicDefs) *findings {
	var members group
	for _, def := range item.Defs {
		if def.Body == nil || def.Value.Contract != nil && def.Value.Contract.Variant != nil {
			return &findings{}
		}
		t.generic = append(t.generic, def.Value.TypeParams...)
		members = append(members, &function{value: def.Value, written: def.Value.Contract, params: def.Params, names: def.Names, body: def.Body})
	}
	return &findings{groups: []group{members}}
}

func (t *Trial) survey(bindings []*types.Binding, recursive bool) *findings {
	found, definitions := &findings{}, map[*types.Value]types.Expr{}
	var functions []*function // outer ones first
	define := func(bindings []*types.Binding, recursive bool) {
		var members group
		for _, b := range bindings {
			v := b.Value()
			definitions[v] = b.Expr
			if fun, ok := b.Expr.(*types.Fun); ok && v != nil && fun.Names != nil {
				members = append(members, &function{value: v, written: v.Contract, params: fun.Params, names: fun.Names, body: fun.Body})
			}
		}
		functions = append(functions, members...)
		hasOne := func(f *function) bool { return f.written != nil && (f.written.Variant != nil || f.written.Diverges) }
		if recursive && members != nil && !slices.ContainsFunc(members, hasOne) {
			found.groups = append(found.groups, members)
		}
	}
	visit := func(code types.Expr, spec *types.LoopSpec, isWhile bool) {
		l := &loop{code: code, spec: spec, written: *spec, definitions: definitions}
		for _, f := range functions {
			if f.written != nil && f.body.Pos().Contains(code.Pos()) {
				l.owner = f
			}
		}
		l.needsVariant = isWhile && spec.Variant == nil && (l.owner == nil || !l.owner.written.Diverges)
		found.loops = append(found.loops, l)
	}
	define(bindings, recursive)
	for _, b := range bindings {
		t.generic = append(t.generic, types.VariablesOf(b.Expr)...)
		types.Walk(b.Expr, func(e types.Expr) {
			switch e := e.(type) {
			case *types.Let:
				define(e.Bindings, e.Rec)
			case *types.While:
				visit(e, &e.LoopSpec, true)
			case *types.Apply:
				if callback := t.World.CallbackOf(e); callback != nil {
					visit(e, &types.LoopSpec{Names: callback.Scope}, false)
					found.loops[len(found.loops)-1].callback = callback
				}
			case *types.For:
				visit(e, &e.LoopSpec, false)
			}
		})
	}
	return found
}

func (l *loop) isBare() bool { return l.written.Invariants == nil || l.needsVariant }

func (l *loop) setInvariants(list []guess) {
	l.invariants, l.spec.Invariants = list, slices.Clone(l.written.Invariants)
	for _, g := range list {
		l.spec.Invariants = append(l.spec.Invariants, g.term)
	}
	if c := l.callback; c != nil {
		c.Blank.Invariants, c.Iteration = l.spec.Invariants, c.Blank
		if len(list) == 0 {
			c.Iteration = nil
		}
	}
}

func (f *function) setVariant(g guess) {
	k := types.EmptyContract(f.value, f.params)
	if f.written != nil {
		*k = *f.written
	}
	k.Variant = []types.Expr{g.term}
	if !slices.Equal(k.Params, f.params) { // the contract is a signature's
		k.VariantParams = f.params
	}
	f.value.Contract, f.variant = k, g.text
}

func (f *function) restore() { f.value.Contract, f.variant = f.written, "" }

func (found *findings) restore() {
	for _, l := range found.loops {
		l.setInvariants(nil)
		*l.spec = l.written
	}
	for _, f := range slices.Concat(found.groups...) {
		f.restore()
	}
}

func (found *findings) guesses() (list []Guess) {
	place := 0
	add := func(site source.Span, keyword, text string) {
		if text != "" {
			list = append(list, Guess{Place: place, Site: site, Text: keyword + " " + text})
		}
	}
	for _, f := range slices.Concat(found.groups...) {
		place++
		add(f.value.Span, "variant", f.variant)
	}
	for _, l := range found.loops {
		place++
		for _, g := range l.invariants {
			add(l.code.Pos(), "invariant", g.text)
		}
		add(l.code.Pos(), "variant", l.variant)
	}
	return list
}
