package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A patternScope gathers the variables of one pattern.
type patternScope struct {
	vars   []*Value
	shared []*Value // those of the left side, on the right of an or-pattern
	ghost  bool

	annotations []annotation
}

func shape(span source.Span, t *Type) patternNode { return patternNode{Node{span, t}} }

func withLocals(env *Env, vars []*Value) *Env {
	for _, v := range vars {
		env = env.withLocal(v)
	}
	return env
}

func (c *checker) wholePattern(p syntax.Pattern, env *Env, want *Type) (Pattern, []*Value) {
	scope := &patternScope{}
	typed := c.pattern(p, env, want, scope)
	return typed, scope.vars
}

func named(name string) func(*Value) bool { return func(v *Value) bool { return v.Name == name } }

func (c *checker) patternVariable(name syntax.Name, t *Type, scope *patternScope) *Value {
	if slices.ContainsFunc(scope.vars, named(name.Text)) {
		c.fail(name.Span, "Variable %s is bound several times in this matching", name.Text)
	}
	var v *Value
	if i := slices.IndexFunc(scope.shared, named(name.Text)); i >= 0 {
		v = scope.shared[i]
		c.expectPattern(name.Span, t, v.Type)
	} else {
		v = c.local(name, t)
	}
	v.Ghost, scope.vars = v.Ghost || scope.ghost, append(scope.vars, v)
	return v
}

func (c *checker) expectPattern(span source.Span, got, want *Type) {
	if c.span = span; !c.unify(got, want) {
		names := &typeNames{}
		c.fail(span, "This pattern matches values of type %s but a pattern was expected which matches values of type %s", names.show(got), names.show(want))
	}
}

func (c *checker) pattern(p syntax.Pattern, env *Env, want *Type, scope *patternScope) Pattern {
	here := shape(p.Pos(), want)
	is := func(t *Type) *Type {
		c.expectPattern(p.Pos(), t, want)
		return t
	}
	switch p := p.(type) {
	case *syntax.AnyPattern:
		return &AnyPattern{here}
	case *syntax.VarPattern:
		return &VarPattern{here, c.patternVariable(p.Name, want, scope)}
	case *syntax.AliasPattern:
		inner := c.pattern(p.Pattern, env, want, scope)
		return &AliasPattern{here, inner, c.patternVariable(p.Name, c.aliasType(inner, scope), scope)}
	case *syntax.Literal:
		k := c.literal(p, want)
		if is(k.Type); k.Of == Float {
			c.unsupported(p.Span, "floats as patterns")
		}
		return &ConstPattern{here, k}
	case *syntax.RangePattern:
		if p.Low.Kind != syntax.Char || p.High.Kind != syntax.Char {
			c.fail(p.Span, "Only character intervals are supported in patterns")
		}
		is(c.Builtin(Char))
		return &RangePattern{here, min(p.Low.Value[0], p.High.Value[0]), max(p.Low.Value[0], p.High.Value[0])}
	case *syntax.TuplePattern:
		t := is(Product(c.freshTypes(len(p.Elems))...))
		return &TuplePattern{here, c.patterns(p.Elems, env, scope, func(i int) *Type { return t.Args[i] })}
	case *syntax.ConstructPattern:
		return c.constructPattern(p.Span, p.Path, p.Args, env, want, scope)
	case *syntax.ListPattern:
		if !c.isList(p.Span, env, want) {
			return c.pattern(spelledOutPattern(p), env, want, scope)
		}
		t := is(c.Builtin(List, c.fresh()))
		elems := c.patterns(p.Elems, env, scope, func(int) *Type { return t.Args[0] })
		list := &ConstructPattern{here, t.Decl.Constructors[0], nil}
		for _, elem := range slices.Backward(elems) {
			list = &ConstructPattern{here, t.Decl.Constructors[1], []Pattern{elem, list}}
		}
		return list
	case *syntax.ArrayPattern:
		t := is(c.Builtin(Array, c.fresh()))
		return &ArrayPattern{here, c.patterns(p.Elems, env, scope, func(int) *Type { return t.Args[0] })}
	case *syntax.RecordPattern:
		return c.recordPattern(p, env, want, scope)
	case *syntax.OrPattern:
		return c.orPattern(p, env, want, scope)
	case *syntax.TypedPattern:
		inner := c.pattern(p.Pattern, env, is(c.typeOf(p.Type, env)), scope)
		scope.annotations = append(scope.annotations, annotation{inner, p.Type, env})
		return inner
	case *syntax.OpenPattern:
		if c.inSpec {
			return c.pattern(p.Pattern, env.openingInSpec(c.module(env, p.Module)), want, scope)
		}
		return c.pattern(p.Pattern, env.opening(c.opened(c.module(env, p.Module), p.Span)), want, scope)
	case *syntax.AttributedPattern:
		defer func(outer bool) { scope.ghost = outer }(scope.ghost)
		scope.ghost = scope.ghost || p.Attrs.Has("ghost")
		return c.pattern(p.Pattern, env, want, scope)
	case *syntax.ExceptionPattern:
		c.fail(p.Span, "Exception patterns are not allowed in this position")
	case *syntax.LazyPattern:
		c.unsupported(p.Span, "lazy values")
	case *syntax.Unsupported:
		c.unsupported(p.Span, p.What)
	}
	return c.refusedPattern(here, scope, p)
}

// refusedPattern binds the variables of patterns that cannot be typed.
func (c *checker) refusedPattern(here patternNode, scope *patternScope, parts ...syntax.Pattern) Pattern {
	for _, p := range parts {
		for _, name := range syntax.PatternNames(p) {
			if !slices.ContainsFunc(scope.vars, named(name.Text)) {
				c.patternVariable(name, c.fresh(), scope)
			}
		}
	}
	return &AnyPattern{here}
}

func (c *checker) patterns(list []syntax.Pattern, env *Env, scope *patternScope, want func(int) *Type) []Pattern {
	typed := make([]Pattern, len(list))
	for i, p := range list {
		typed[i] = c.pattern(p, env, want(i), scope)
	}
	return typed
}

func (c *checker) constructPattern(span source.Span, path syntax.Path, args []syntax.Pattern, env *Env, want *Type, scope *patternScope) Pattern {
	here := shape(span, want)
	k := c.constructor(path, env, want)
	if k == nil {
		return c.refusedPattern(here, scope, args...)
	}
	t := c.instanceOf(k.Decl, want)
	c.expectPattern(span, t, want)
	if len(args) == 1 && len(k.Args) != 1 {
		switch arg := args[0].(type) {
		case *syntax.TuplePattern:
			args = arg.Elems
		case *syntax.AnyPattern:
			args = slices.Repeat(args, len(k.Args))
		}
	}
	c.checkArity(k, len(args), span)
	if constant := c.constantOf(k, span); constant != nil {
		if constant.Of == Unit {
			return &AnyPattern{here}
		}
		return &ConstPattern{here, constant}
	}
	return &ConstructPattern{here, k, c.patterns(args, env, scope, func(i int) *Type { return c.argumentType(k, i, t) })}
}

func (c *checker) recordPattern(p *syntax.RecordPattern, env *Env, want *Type, scope *patternScope) Pattern {
	paths := make([]syntax.Path, len(p.Fields))
	for i, f := range p.Fields {
		paths[i] = f.Field
	}
	first := c.fieldsNamed(paths, env, want, false)
	if first == nil {
		return c.refusedPattern(shape(p.Span, want), scope, p)
	}
	record := &RecordPattern{shape(p.Span, want), first.Decl, make([]Pattern, len(first.Decl.Fields))}
	c.expectPattern(p.Span, c.instanceOf(first.Decl, want), want)
	for _, given := range p.Fields {
		f := c.fieldBeside(first.Decl, given.Field, func(f *Field) bool { return record.Fields[f.Index] != nil })
		record.Fields[f.Index] = c.pattern(given.Pattern, env, c.memberType(f, want), scope)
	}
	for i, f := range first.Decl.Fields {
		if record.Fields[i] == nil {
			record.Fields[i] = &AnyPattern{shape(p.Span, c.memberType(f, want))}
		}
	}
	return record
}

func (c *checker) orPattern(p *syntax.OrPattern, env *Env, want *Type, scope *patternScope) Pattern {
	before := len(scope.vars)
	left := c.pattern(p.Left, env, want, scope)
	other := &patternScope{shared: scope.vars[before:], ghost: scope.ghost}
	right := c.pattern(p.Right, env, want, other)
	scope.annotations = append(scope.annotations, other.annotations...)
	for _, v := range slices.Concat(other.shared, other.vars) {
		if !slices.Contains(other.shared, v) || !slices.Contains(other.vars, v) {
			c.fail(p.Span, "Variable %s must occur on both sides of this | pattern", v.Name)
		}
	}
	return &OrPattern{shape(p.Span, want), left, right}
}

// splitExceptions parts a case's pattern into what matches values and what
// matches exceptions. Either may be nil.
func splitExceptions(p syntax.Pattern) (returned, raised syntax.Pattern) {
	switch p := p.(type) {
	case *syntax.ExceptionPattern:
		return nil, p.Pattern
	case *syntax.OrPattern:
		either := func(left, right syntax.Pattern) syntax.Pattern {
			switch {
			case left == nil:
				return right
			case right == nil:
				return left
			}
			both := *p
			both.Left, both.Right = left, right
			return &both
		}
		leftReturned, leftRaised := splitExceptions(p.Left)
		rightReturned, rightRaised := splitExceptions(p.Right)
		return either(leftReturned, rightReturned), either(leftRaised, rightRaised)
	}
	return p, nil
}

// Irrefutable reports whether p matches every value of its type, by its shape alone.
func Irrefutable(p Pattern) bool { return irrefutable(p, func(*Field) bool { return true }) }

// irrefutable also asks that p look only into the fields that mayRead allows.
func irrefutable(p Pattern, mayRead func(*Field) bool) bool {
	part := func(inner Pattern) bool { return irrefutable(inner, mayRead) }
	switch p := p.(type) {
	case *AnyPattern, *VarPattern:
		return true
	case *AliasPattern:
		return part(p.Pattern)
	case *TuplePattern:
		return all(p.Elems, part)
	case *RecordPattern:
		return slices.EqualFunc(p.Fields, p.Decl.Fields, func(inner Pattern, f *Field) bool {
			_, ignored := inner.(*AnyPattern)
			return ignored || mayRead(f) && part(inner)
		})
	case *ConstructPattern:
		return len(p.Constructor.Decl.Constructors) == 1 && all(p.Args, part)
	}
	return false
}
