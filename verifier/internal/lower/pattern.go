package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A matcher is a pattern as tests, and the statements that bind its variables once they succeed.
type matcher struct {
	*lowerer
	env        *scope
	tests      []*core.Test
	binders    []func()
	testsGhost bool // ghost data decides whether it matches
}

// matcher emits nothing. The subject must be [lowerer.testable].
func (l *lowerer) matcher(p types.Pattern, subject value, env *scope) *matcher {
	m := &matcher{lowerer: l, env: env}
	m.match(p, subject)
	return m
}

// testable gives a variable to what never returns, as tests need one.
func (l *lowerer) testable(v value, at source.Span) value {
	if v.never() {
		v.held = l.atom(v, at)
	} else if len(v.parts) > 0 {
		v.parts = mapped(v.parts, func(part value) value { return l.testable(part, at) })
	}
	return v
}

func (m *matcher) bind() *scope {
	for _, do := range m.binders {
		do()
	}
	return m.env
}

// expect binds a pattern that must match.
func (l *lowerer) expect(p types.Pattern, v value, env *scope) *scope {
	m := l.matcher(p, l.testable(v, p.Pos()), env)
	if m.tests != nil {
		l.emit(&core.Expect{Tests: m.tests, Total: l.exhaustive([]*types.Case{{Pattern: p}})}, false, p.Pos())
	}
	return m.bind()
}

func (m *matcher) match(p types.Pattern, v value) {
	m.spend(p.Pos())
	test := &core.Test{Span: p.Pos(), Of: v.held}
	switch p := p.(type) {
	case *types.AnyPattern:
	case *types.VarPattern:
		m.binders = append(m.binders, func() { m.env = m.env.with(p.Value, m.name(v, p.Value)) })
	case *types.AliasPattern:
		m.binders = append(m.binders, func() {
			m.env = m.env.with(p.Value, m.name(m.retyped(p.Pattern, v, m.env.resolve(p.Value.Type)), p.Value))
		})
		m.match(p.Pattern, v)
	case *types.ConstPattern:
		test.Kind, test.Const = core.Equals, p.Const
		m.add(test, v.ghost)
	case *types.RangePattern:
		test.Kind, test.Low, test.High = core.InRange, p.Low, p.High
		m.add(test, v.ghost)
	case *types.OrPattern:
		m.either(p, v)
	case *types.ArrayPattern:
		m.add(test, v.ghost)
		m.takeApart(test, p.Elems, slices.Repeat(v.typ.Head().Args, len(p.Elems)), v)
	case *types.ConstructPattern:
		test.Constructor = m.env.constructor(p.Constructor)
		m.add(test, v.ghost && len(p.Constructor.Decl.Constructors) != 1)
		m.takeApart(test, p.Args, core.PartTypes(v.typ, test.Constructor), v)
	default:
		if v.parts == nil {
			m.add(test, false)
			m.takeApart(test, subpatterns(p), core.PartTypes(v.typ, nil), v)
			return
		}
		for i, inner := range subpatterns(p) {
			m.match(inner, v.part(i))
		}
	}
}

func (m *matcher) add(test *core.Test, testsGhost bool) {
	m.tests, m.testsGhost = append(m.tests, test), m.testsGhost || testsGhost
}

func (m *matcher) takeApart(test *core.Test, patterns []types.Pattern, partTypes []*types.Type, whole value) {
	test.Parts = make([]*core.Var, len(patterns))
	for i, p := range patterns {
		if _, ignored := p.(*types.AnyPattern); ignored {
			continue
		}
		part := value{typ: partTypes[i], ghost: whole.ghost || isGhostField(whole.typ, i)}
		plain, isPlain := p.(*types.VarPattern)
		part.ghost = part.ghost || isPlain && plain.Value.Ghost
		part.held = m.variable("", part.typ, part.ghost, p.Pos())
		test.Parts[i] = part.held
		if isPlain {
			part.held.Name, m.env = plain.Value.Name, m.env.with(plain.Value, part)
		} else {
			m.match(p, part)
		}
	}
}

func (m *matcher) either(p *types.OrPattern, v value) {
	left, right := m.matcher(p.Left, v, m.env), m.matcher(p.Right, v, m.env)
	hidden := left.testsGhost || right.testsGhost
	vars := types.Variables(p)
	m.add(&core.Test{Kind: core.Either, Span: p.Span, Left: left.tests, Right: right.tests, Repeated: len(vars) > 0}, hidden)
	if len(vars) == 0 {
		return
	}
	m.binders = append(m.binders, func() {
		all := m.alternatives(p, v, types.Product(), func(_ types.Pattern, env *scope) value { return bound(vars, env) })
		for i, variable := range vars {
			m.env = m.env.with(variable, m.name(all.part(i).ghostIf(hidden), variable))
		}
	})
}

// alternatives runs body for the first side of p that matches v. One of them does.
func (m *matcher) alternatives(p *types.OrPattern, v value, typ *types.Type, body func(types.Pattern, *scope) value) value {
	match, bodies := &core.Match{Total: true}, []branch(nil)
	cases := sides(p, nil)
	overlapping := m.overlaps(cases)
	for i, c := range cases {
		side := c.Pattern
		inner := m.matcher(side, v, m.env)
		b := m.branch(func() value { return body(side, inner.bind()) })
		match.Arms = append(match.Arms, &core.Arm{Span: side.Pos(), Tests: inner.tests, After: overlapping[i], Body: b.Block})
		bodies = append(bodies, b)
	}
	return m.branching(match, typ, p.Span, bodies...)
}

// sides appends a case for each side of p, in order.
func sides(p types.Pattern, cases []*types.Case) []*types.Case {
	if either, ok := p.(*types.OrPattern); ok {
		return sides(either.Right, sides(either.Left, cases))
	}
	return append(cases, &types.Case{Pattern: p})
}

// bound returns the values of some variables as a tuple.
func bound(vars []*types.Value, env *scope) value {
	all := value{typ: types.Product(), parts: make([]value, len(vars))}
	for i, v := range vars {
		all.parts[i], _ = env.lookup(v)
	}
	return all
}

func withParts(env *scope, vars []*types.Value, all value) *scope {
	for i, v := range vars {
		env = env.with(v, all.part(i))
	}
	return env
}

// retyped returns v, which p matches, at another type that fits p. OCaml allows
// that for an alias: Error _ as e may be returned as another result.
func (m *matcher) retyped(p types.Pattern, v value, typ *types.Type) value {
	if types.Equal(v.typ, typ) {
		return v
	}
	var k *types.Constructor
	switch p := p.(type) {
	case *types.AliasPattern:
		return m.retyped(p.Pattern, v, typ)
	case *types.OrPattern:
		return m.alternatives(p, v, typ, func(side types.Pattern, _ *scope) value { return m.retyped(side, v, typ) })
	case *types.ConstructPattern:
		k = p.Constructor
	}
	patterns := subpatterns(p)
	if types.IsMutable(typ) || types.IsShared(typ) || k == nil && patterns == nil {
		source.NotSupported(p.Pos(), "an alias of mutable data at another type")
	}
	parts := make([]value, len(patterns))
	if v.parts == nil {
		test := &core.Test{Span: p.Pos(), Of: v.held, Constructor: k}
		for i, t := range core.PartTypes(v.typ, k) {
			test.Parts = append(test.Parts, m.variable("", t, v.ghost || isGhostField(v.typ, i), p.Pos()))
			parts[i] = held(test.Parts[i])
		}
		m.emit(&core.Expect{Tests: []*core.Test{test}, Total: true}, false, p.Pos())
	}
	for i, t := range core.PartTypes(typ, k) {
		if v.parts != nil {
			parts[i] = v.part(i)
		}
		parts[i] = m.retyped(patterns[i], parts[i], t)
	}
	return m.build(k, typ, parts, p.Pos()).ghostIf(v.ghost)
}

// subpatterns returns the parts of a tuple, record or constructor.
func subpatterns(p types.Pattern) []types.Pattern {
	switch p := p.(type) {
	case *types.TuplePattern:
		return p.Elems
	case *types.RecordPattern:
		return p.Fields
	case *types.ConstructPattern:
		return p.Args
	}
	return nil
}

func readsMutable(p types.Pattern) bool {
	switch p := p.(type) {
	case *types.AliasPattern:
		return readsMutable(p.Pattern)
	case *types.OrPattern:
		return readsMutable(p.Left) || readsMutable(p.Right)
	case *types.ArrayPattern:
		return true
	case *types.RecordPattern:
		for i, inner := range p.Fields {
			if _, ignored := inner.(*types.AnyPattern); !ignored && p.Decl.Fields[i].Mutable {
				return true
			}
		}
	}
	return slices.ContainsFunc(subpatterns(p), readsMutable)
}
