package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file gives their meaning to the names in a contract's header.

func (c *checker) headerParameters(written *syntax.Header, h header, k *Contract) *Env {
	if name := written.Name.Text; name != h.name && h.name != "" && isIdentifier(h.name) {
		c.warn(written.Name.Span, "This contract names %s, but it specifies %s", name, h.name)
	}
	env, taken := h.env, make([]bool, len(h.params))
	for _, name := range written.Params {
		if name.Ghost {
			v := c.local(name.Name, c.typeOf(name.Type, env))
			v.Ghost, k.GhostParams, env = true, append(k.GhostParams, v), env.withLocal(v)
			continue
		}
		i := h.position(name, taken)
		if i < 0 && c.head(h.result).Kind == ArrowKind {
			c.abandon(name.Span, "Drover does not support a contract for more parameters than the code takes at once\nHint: Write this one as a parameter of %s.", written.Name.Text)
		} else if i < 0 || taken[i] {
			c.fail(name.Span, "This header names a parameter that %s does not have", written.Name.Text)
		}
		taken[i], env = true, c.headerName(name, c.useOf(h.params[i], name.Span), env, true)
		if param := h.params[i]; (param.Name == "arg" || param.Name == "param") && isIdentifier(name.Name.Text) && name.Name.Text != "_" {
			param.Name = name.Name.Text
		}
	}
	if slices.Contains(taken, false) && len(written.Params) > 0 {
		c.fail(written.Span, "This header names %d parameter(s), but %s has %d", declaredArity(&syntax.Contract{Header: written}), written.Name.Text, len(taken))
	}
	return env
}

func isIdentifier(name string) bool {
	return name != "" && strings.ContainsRune("abcdefghijklmnopqrstuvwxyz_", rune(name[0]))
}

// headerName makes a name of a header stand for e.
func (c *checker) headerName(name *syntax.HeaderName, e Expr, env *Env, isParameter bool) *Env {
	if name.Type != nil {
		c.expect(name.Span, e.TypeOf(), c.typeOf(name.Type, env))
	}
	switch {
	case name.Elems != nil:
		tuple := Product(c.freshTypes(len(name.Elems))...)
		c.expect(name.Span, tuple, e.TypeOf())
		for i, elem := range name.Elems {
			env = c.headerName(elem, component(elem.Span, tuple.Args[i], e, i), env, isParameter)
		}
		return env
	case name.Fields != nil:
		return c.headerFields(name, e, env, isParameter)
	case name.Name.Text == "()":
		c.expect(name.Span, c.Builtin(Unit), e.TypeOf())
		return env
	}
	if use, ok := e.(*Use); ok {
		return env.with(termSpace, name.Name.Text, use.Value)
	}
	return env.with(termSpace, name.Name.Text, e)
}

// headerFields names the fields of a record. As in code, a parameter's pattern names what they held on entry.
func (c *checker) headerFields(name *syntax.HeaderName, record Expr, env *Env, isParameter bool) *Env {
	paths := make([]syntax.Path, len(name.Fields))
	for i, f := range name.Fields {
		paths[i] = f.Field
	}
	first := c.fieldsNamed(paths, env, record.TypeOf(), false)
	if first == nil {
		c.abandon(name.Span, "This is not a record that Drover knows")
	}
	var named []*Field
	for _, written := range name.Fields {
		f := c.fieldBeside(first.Decl, written.Field, func(f *Field) bool { return slices.Contains(named, f) })
		get := c.getField(record, f, written.Name.Span).(*GetField)
		get.OnEntry = isParameter && f.Mutable
		named, env = append(named, f), c.headerName(written.Name, get, env, isParameter)
	}
	return env
}

func (c *checker) headerResults(names []*syntax.HeaderName, t *Type, env *Env, k *Contract) *Env {
	var concrete []*syntax.HeaderName
	for _, name := range names {
		if name.Ghost {
			v := c.local(name.Name, c.typeOf(name.Type, env))
			v.Ghost, k.GhostResults, env = true, append(k.GhostResults, v), env.withLocal(v)
		} else {
			concrete = append(concrete, name)
		}
	}
	k.Result = &Value{Name: "result", Span: k.Span, Type: t, level: monomorphic}
	if env.find(termSpace, "result") == nil || len(concrete) == 0 {
		env = env.withLocal(k.Result)
	}
	switch {
	case len(concrete) > 1:
		return c.headerName(&syntax.HeaderName{Loc: syntax.Loc{Span: concrete[0].Span.To(concrete[len(concrete)-1].Span)}, Elems: concrete}, c.useOf(k.Result, k.Span), env, false)
	case len(concrete) == 1:
		if isIdentifier(concrete[0].Name.Text) && concrete[0].Name.Text != "_" {
			k.Result.Name, k.Result.Span = concrete[0].Name.Text, concrete[0].Span
		}
		return c.headerName(concrete[0], c.useOf(k.Result, k.Span), env, false)
	}
	return env
}

// A headerMeaning is what a header's name comes to where it is not in scope.
// It never hides another name.
type headerMeaning struct {
	parameter func() Expr // nil for a result, which can only be explained
}

// namesIn returns the variables of a header's pattern.
func namesIn(name *syntax.HeaderName) (names []string) {
	for _, elem := range name.Elems {
		names = append(names, namesIn(elem)...)
	}
	for _, f := range name.Fields {
		names = append(names, namesIn(f.Name)...)
	}
	if isIdentifier(name.Name.Text) {
		names = append(names, name.Name.Text)
	}
	return names
}

// withoutResults notes the names that a contract gives to a result which does not exist in env.
func withoutResults(spec *syntax.Contract, env *Env) *Env {
	env = env.with(headerSpace, "result", &headerMeaning{})
	if spec.Header == nil {
		return env
	}
	for _, result := range spec.Header.Results {
		for _, name := range namesIn(result) {
			env = env.with(headerSpace, name, &headerMeaning{})
		}
	}
	return env
}

// withHeader lets the specifications inside a function call its parameters as its contract does.
func (c *checker) withHeader(spec *syntax.Contract, h header, env *Env) *Env {
	if spec == nil {
		return env
	}
	env = withoutResults(spec, env)
	if spec.Header == nil {
		return env
	}
	taken := make([]bool, len(h.params))
	for _, written := range spec.Header.Params {
		i := h.position(written, taken)
		if written.Ghost || i < 0 {
			continue
		}
		taken[i] = true
		for _, name := range namesIn(written) {
			env = env.with(headerSpace, name, &headerMeaning{func() Expr {
				found := c.headerName(written, c.useOf(h.params[i], written.Span), h.env, true).find(termSpace, name)
				if v, ok := found.(*Value); ok {
					return c.useOf(v, written.Span)
				}
				return found.(Expr)
			}})
		}
	}
	return env
}

// position returns the index of the parameter that a header's name is for, or -1.
func (h *header) position(name *syntax.HeaderName, taken []bool) int {
	if name.Label.Name == "" {
		return slices.Index(taken, false)
	}
	return slices.IndexFunc(h.labels, func(l label) bool { return l.name == name.Label.Name })
}
