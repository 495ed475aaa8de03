package vcgen

import (
	"maps"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// initialise runs do as code that a module runs when it is loaded. Only code
// that uses mutable globals sees what earlier such code did.
func (x *executor) initialise(do func()) {
	var used []*root
	newest := x.roots
	x.untilStable(func() bool {
		x.state, x.activation = newState(), &activation{}
		if x.shares = x.shared; used != nil {
			x.context, x.checked = x.initial.context, x.initial.checked
		}
		for _, r := range used {
			if x.store[r] = x.initial.store[r]; x.store[r] == nil {
				x.store[r] = r.initial
				x.scramble(x.slots(place{root: r}, source.Span{}))
			}
			x.assumeValid(x.store[r], r.typ, allInvariants)
		}
		x.entry = x.fork()
		known, thawed := len(used), len(x.thawed)
		do()
		x.forbidExits(0)
		used = distinct(append(used, slices.DeleteFunc(x.captured, func(r *root) bool { return r.id > newest || r.initial == nil })...))
		return len(used) > known || len(x.thawed) > thawed
	})
	for _, r := range used {
		x.checkValid(value{typ: r.typ, place: &place{root: r}}, x.item.Info().Span)
	}
	if slices.ContainsFunc(x.effects, func(e effect) bool { return e.access >= writes && e.place.root.id <= newest }) {
		x.initial.context = x.context
		maps.Copy(x.initial.store, x.store)
	}
}

func (g *Generator) defineConstants(item *types.Define, bindings []*types.Binding) {
	var vars []*types.Value
	var subjects []subject
	for _, b := range bindings {
		vars = append(vars, types.Variables(b.Pattern)...)
	}
	for _, v := range vars {
		subjects = append(subjects, subjectOf(v))
	}
	if subjects == nil {
		subjects = []subject{{item.Prefix + "_", bindings[0].Pattern.Pos()}}
	}
	ok := g.translate(item, subjects, func(x *executor) {
		for _, b := range bindings {
			if k, ok := b.Expr.(*types.Construct); !ok || len(k.Args) > 0 {
				x.forbidHiddenState(types.Variables(b.Pattern)...)
			}
		}
		if len(vars) > 0 && each(vars, func(v *types.Value) bool { return v.Trusted }) {
			x.initial = newState()
			for _, v := range vars {
				x.assumed(&item.ItemInfo, "trusted", v.Qualified, v.Span)
				x.declareConstant(v)
			}
			return
		}
		x.constants(bindings, vars)
	})
	if !ok {
		g.initial = newState()
		for _, v := range vars {
			g.refused[v] = true
			delete(g.globals, v)
		}
	}
}

func (x *executor) constants(bindings []*types.Binding, vars []*types.Value) {
	values, terms, newest := make([]value, len(vars)), make([]*logic.Term, len(vars)), x.roots
	x.initialise(func() {
		env := x.bindAll(&types.Let{Bindings: bindings}, nil)
		for i, v := range vars {
			values[i], _ = env.lookup(v)
			if values[i] = x.pin(x.settled(values[i], v.Span), v.Name, v.Span); values[i].isGhost() && !v.Ghost && !v.Type.Is(types.Unit) {
				refuse(source.Ghost, v.Span, "The value of %s depends on ghost data\nHint: If only proofs use it, mark it [@ghost].", v.Name)
			}
			terms[i] = x.termOf(values[i], v.Span)
			x.checkValid(values[i], v.Span)
		}
	})
	for i, v := range vars {
		b := bindings[slices.IndexFunc(bindings, func(b *types.Binding) bool { return slices.Contains(types.Variables(b.Pattern), v) })]
		symbol := logic.Apply(x.symbolOf(v, v.Span), x.sortsOf(v.TypeParams, v.Span))
		x.describeConstant(v, b, symbol, terms[i])
		x.comparing[v] = x.compares
		if _, isLiteral := b.Expr.(*types.ArrayLiteral); values[i].place != nil && len(v.TypeParams) > 0 && !isLiteral {
			unsupported(v.Span, "a polymorphic value that holds mutable data")
		} else if values[i].place != nil && len(v.TypeParams) == 0 {
			x.makeGlobal(v, values[i], symbol, newest)
		}
	}
	x.keepShares(newest)
}

// describeConstant says what is known of a constant's value, or of its first one if it is mutable.
func (x *executor) describeConstant(v *types.Value, b *types.Binding, symbol, term *logic.Term) {
	known := []*logic.Term{x.valid(symbol, v.Type, allInvariants)}
	var body *logic.Term
	if b.Value() == v {
		body = x.termOfCode(b.Expr, nil, view{})
	}
	if body != nil {
		symbol.Symbol.Definition = &logic.Definition{Standing: x.next(), Guard: logic.True, Body: body}
	}
	if k := v.Contract; k != nil {
		if post := x.closedSpecs(k.Ensures, (*scope)(nil).withTerm(k.Result, symbol)); post != nil {
			known = append(known, post)
		}
	}
	if body == nil && (v.Contract == nil || x.mutable(v.Type)) {
		learnt := logic.And(append(logic.Formulas(x.context.Since(nil)), logic.Eq(symbol, term))...)
		known = append(known, logic.Exists(logic.Free(learnt), learnt))
	}
	x.publishAbout(v, symbol, logic.And(known...))
}

// closedSpecs returns clauses as a formula, or nil if they speak of mutable state.
func (x *executor) closedSpecs(clauses []types.Expr, env *scope) (formula *logic.Term) {
	_ = attempt(func() { formula = logic.And(x.specs(clauses, env, view{})...) })
	return formula
}

func (x *executor) publishAbout(v *types.Value, symbol, formula *logic.Term) {
	fact := x.newFact(x.position, x.next(), v.Qualified+"'value", v.TypeParams, formula, v.Span)
	fact.Keys = [][]*logic.Term{{symbol}}
	x.publish(fact)
}

func (x *executor) makeGlobal(v *types.Value, held value, symbol *logic.Term, newest int) {
	x.globals[v] = held
	r := held.place.root
	switch {
	case r.id <= newest || r.initial != nil:
	case len(held.place.path) == 0:
		r.initial, x.initial.store[r] = symbol, symbol
	default:
		r.initial = logic.Apply(&logic.Symbol{Name: x.unique(x.scope, symbol.Symbol.Name), Result: x.sortOf(r.typ, v.Span)}, nil)
	}
}

// keepShares records for good what a new global shares. Earlier functions were
// proved without knowing it, so two earlier globals may not come to share.
func (x *executor) keepShares(newest int) {
	for _, s := range x.stale {
		if s.place.root.initial != nil {
			s.report(x.item.Info().Span)
		}
	}
	for _, s := range x.projected(func(r *root) bool { return r.initial != nil }) {
		switch a, b := s.sides[0].anyIndex(), s.sides[1].anyIndex(); {
		case slices.Contains(x.shared, s):
		case a.root.id <= newest && b.root.id <= newest:
			refuse(source.Alias, s.at, "This leaves %s and %s sharing mutable data, and functions take them to be separate", a, b)
		default:
			x.shared = including(x.shared, &share{sides: [2]place{a, b}, via: s.via, at: s.at})
		}
	}
}

// declareConstant introduces a constant that is known by its contract alone.
func (x *executor) declareConstant(v *types.Value) {
	symbol := logic.Apply(x.symbolOf(v, v.Span), x.sortsOf(v.TypeParams, v.Span))
	known := x.valid(symbol, v.Type, allInvariants)
	if k := v.Contract; k != nil {
		_, pre, post := x.contractFormula(v, func([]*logic.Term) *logic.Term { return symbol })
		known = logic.And(known, logic.Implies(pre, post))
	}
	if x.publishAbout(v, symbol, known); x.mutable(v.Type) && len(v.TypeParams) == 0 {
		r := x.newRoot(v.Name, v.Type)
		r.initial, r.ghost = symbol, v.Ghost
		x.globals[v] = value{typ: v.Type, place: &place{root: r}, ghost: v.Ghost}
	}
}
