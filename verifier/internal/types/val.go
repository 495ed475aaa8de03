package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// declaration returns the value that a val or external declares, without its contract.
func (c *checker) declaration(item *syntax.Val, env *Env) *Value {
	c.hasTerms = c.hasTerms || item.Spec != nil // the contract lies outside the extent, and may never be typed
	c.level++
	inSpec := c.inSpec
	c.inSpec = item.Ghost
	v := c.local(item.Name, c.typeOf(item.Type, env))
	c.inSpec = inSpec
	c.level--
	c.span = item.Span
	c.measure(v.Type)
	v.Kind, v.Qualified, v.level, c.values = Global, c.prefix+v.Name, c.level, append(c.values, v)
	attrs := item.Attrs
	v.Ghost, v.Lemma = item.Ghost || attrs.Has("ghost") || attrs.Has("lemma"), attrs.Has("lemma")
	v.InLogic = attrs.Has("logic") || attrs.Has("pure") || item.Spec != nil && item.Spec.Pure
	for t := v.Type.expand(); t.Kind == ArrowKind; t = t.Args[1].expand() {
		v.Arity++
	}
	if named := declaredArity(item.Spec); named >= 0 && named < v.Arity {
		v.Arity = named
	}
	if c.origin == Library {
		c.libraryAttributes(item, v)
		v.Nondeterministic = v.Nondeterministic || attrs.Has("shows_keys") && !hasExactOrder(env)
	} else if item.Primitive != nil {
		v.external = item.Primitive[0]
	}
	return v
}

func (c *checker) libraryAttributes(item *syntax.Val, v *Value) {
	if item.Primitive != nil {
		v.Primitive = item.Primitive[0]
	}
	v.Nondeterministic, v.Overflows = item.Attrs.Has("nondeterministic"), item.Attrs.Has("overflows")
	v.Once, v.Overlaps = item.Attrs.Has("once"), item.Attrs.Has("overlaps")
	if part := item.Attrs.Find("part"); part != nil {
		v.Part = part.Payload
	}
	if compares := item.Attrs.Find("compares"); compares != nil && compares.Payload != "" {
		v.Compares = []*Type{c.typeVars[compares.Payload]}
	} else if compares != nil {
		v.Compares = generics(v.Type, v.level, nil)
	}
	if item.Spec == nil && v.Primitive == "" && !v.InLogic {
		v.unusable = string(notSpecified(v.Qualified))
	}
}

// hasExactOrder reports whether the keys of a map are known to compare as equal only if they are equal.
// Otherwise two maps that are one to the logic may hold different keys: add keeps
// the old key if the old value is physically the new one, and else replaces it.
func hasExactOrder(env *Env) bool {
	order, _ := env.find(termSpace, "order").(*Value)
	for order != nil && order.alias != nil {
		order = order.alias
	}
	if order != nil && order.binding != nil && order.binding.code != nil && order.binding.code.Forwards {
		order, _ = calledValue(order.binding.code.Body)
	}
	exact := []string{"Stdlib.compare", "Int.compare", "Char.compare", "String.compare", "Bool.compare"}
	return order != nil && order.Origin == Library && slices.Contains(exact, order.Qualified)
}

// refuseLazyExternal refuses a new name for && or ||. Unlike a function, it may
// skip an operand, and no contract can say that.
func refuseLazyExternal(item *syntax.Val, v *Value) {
	if len(item.Primitive) > 0 && (item.Primitive[0] == "%sequand" || item.Primitive[0] == "%sequor") {
		v.unusable = "Drover does not support the external " + v.Name + ", which may skip an operand\nHint: Use && or ||."
	}
}

// headerOf returns new parameters for a value that has no code.
func headerOf(v *Value, env *Env) header {
	h := header{name: v.Name, result: v.Type, env: env}
	for len(h.params) < v.Arity {
		arrow := h.result.Head()
		param := &Value{Name: "arg", Span: v.Span, Type: arrow.Args[0], level: monomorphic}
		if arrow.label.name != "" {
			param.Name, h.env = arrow.label.name, h.env.with(termSpace, arrow.label.name, param)
		}
		h.params, h.labels, h.result = append(h.params, param), append(h.labels, arrow.label), arrow.Args[1]
	}
	return h
}

// val declares a value that has no implementation here.
func (c *checker) val(item *syntax.Val, b *builder) {
	var v *Value
	typed := c.define(item.Span, func() {
		v = c.declaration(item, b.env())
		v.framed = true
		if v.InLogic {
			b.addValue(v)
		}
		c.valContract(item, v, headerOf(v, b.env()))
		if c.origin == Interface {
			c.export(v)
		}
		c.escapes(v.Type, item.Span) // in the parameter of a functor that the signature declares
		c.forbidOwnerInParameter(v)
		c.promiseInContract(v)
		if item.Primitive != nil && c.origin != Library && v.Contract == nil && !v.InLogic {
			v.unusable = "The external " + v.Name + " has no contract"
		}
		refuseLazyExternal(item, v)
		if c.origin == Interface && v.Contract == nil && !v.InLogic && v.Arity > 0 {
			v.unusable = v.Name + " has no contract, and its module has no implementation\nHint: Call it from a [@trusted] function with a contract."
		}
		if c.refusal != nil {
			markUnusable([]*Value{v})
		}
		c.emit(&Declare{Value: v}, item.Span, b.env())
	})
	if !typed {
		v = c.placeholder(item.Name)
	}
	b.addValue(v)
}

func (c *checker) valContract(item *syntax.Val, v *Value, h header) {
	if loop := item.Attrs.Find("loop"); loop != nil && c.origin == Library {
		h.loop = loop.Payload
	} else if loop != nil && item.Spec != nil { // a user's module under the library's signature promises no order
		plain := *item.Spec
		plain.Iterates = nil
		item = &syntax.Val{Spec: &plain}
	}
	code := original(v)
	h.isAssumed = code.binding == nil || code.Trusted
	if item.Spec != nil {
		c.inTerms(func() {
			c.level++
			v.Contract, v.written = c.contract(item.Spec, h), item.Spec.Span
		})
	}
}
