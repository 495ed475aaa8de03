package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A functor is syntax that is elaborated and proved again at each application.
type functor struct {
	param syntax.FunctorParam
	env   *Env

	// Either a body, or a result signature with or without a functor behind it.
	body   syntax.ModuleExpr
	result syntax.ModuleType
	impl   *module

	origin   Origin
	age      int
	program  *Program
	proof    *Scope // where its body is verified
	applied  bool
	inherits bool // the body of impl was verified with the contracts of result
	exported bool // result is part of an .mli
}

// defineFunctor checks f once against its parameter's signature.
func (c *checker) defineFunctor(f *functor, span source.Span) *module {
	c.age++
	f.origin, f.program, f.age = c.origin, c.program, c.age
	if f.impl != nil {
		behind := f.impl.functor
		f.inherits = f.inherits && behind.program == c.program && behind.origin == c.origin && !behind.applied && behind.body != nil
	}
	if c.origin == Instance || c.origin == Library {
		return &module{functor: f}
	}
	f.proof = &Scope{Qualified: strings.TrimSuffix(c.prefix, ".")}
	inside := c.place
	inside.items = &f.proof.Items
	c.at(inside, func() {
		param, hypothesis := &module{}, c.place
		if hypothesis.origin = Parameter; f.param.Type != nil {
			hypothesis.prefix = ""
			c.at(hypothesis, func() {
				param = c.nested(f.param.Name, func() *module { return c.moduleType(f.param.Type, f.env, &expectation{}) })
			})
		}
		if f.inherits { // the body is verified here instead, where it has the signature's contracts
			f.impl.functor.proof.Items = nil
		}
		c.functorResult(f, param, span, f.inherits)
	})
	c.emit(f.proof, span, f.env)
	return &module{functor: f}
}

func (c *checker) functorResult(f *functor, param *module, site source.Span, first bool) *module {
	env := f.env.with(moduleSpace, f.param.Name.Text, param)
	c.noteModule(f.param.Name.Text, site)
	if f.body != nil {
		return c.moduleExpr(f.body, env)
	}
	want := &expectation{site: site, isInterface: f.exported, ofFunctor: true, inherits: f.inherits, inheritSince: c.age}
	if f.impl != nil {
		want.impl = c.applyFunctor(f.impl, &expectation{impl: param, site: site}, first)
	}
	defer c.seal(len(c.sealing))
	return c.moduleType(f.result, env, want)
}

// applyFunctor applies m to argument.impl. The body is elaborated afresh, and so
// proved afresh. With first, this stands for the proof of its definition.
func (c *checker) applyFunctor(m *module, argument *expectation, first bool) (result *module) {
	if reason, ok := m.opaque(); ok && m.functor == nil {
		c.refuse(argument.site, "This functor is not known to Drover: %s", reason)
		c.leaveUnfollowed(argument.site)
		return m
	}
	f := m.functor
	if f == nil {
		c.fail(argument.site, "This module is not a functor; it cannot be applied")
	}
	f.applied, argument.argument = true, true
	defer func(outer []*Type) { c.given = outer }(c.given)
	c.given = nil
	param, start := &module{}, len(c.definitions)
	if f.param.Type != nil {
		param = c.nested(f.param.Name, func() *module {
			c.site = argument.site
			return c.moduleType(f.param.Type, f.env, argument)
		})
		param.given = argument.impl
	}
	if f.program != c.program {
		c.use(f.program)
	}
	body := c.place
	if body.origin = f.origin; f.origin == Here && !first {
		body.origin = Instance
	}
	middle, records := len(c.definitions), len(c.shared)
	c.at(body, func() { result = c.functorResult(f, param, argument.site, false) })
	c.applied(c.definitions[start:middle], c.definitions[middle:])
	if f.param.Type != nil {
		noteArgument(c.shared[records:], argument.impl)
	} else {
		noteArgument(c.shared[records:], &module{written: argument.site})
	}
	return result
}
