package types

import (
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A definition is a module-level item while it is typed. It is what a refusal
// or an error gives up.
type definition struct {
	dependencies
	refusal     *source.Diagnostic
	approximate bool // some type in it is a guess, so a clash proves nothing
	emitted     []*ItemInfo

	inGhostField bool // where Seq.t is the logic's
	choices      choices
	bySharing    doubts // what its code has said of unshared variables
	aliases      []alias

	typeVars map[string]*Type // 'a, wherever the definition writes it
	specs    []func()         // type its specifications, once its code is typed
	uses     []*Use
	values   []*Value // those that a let, val or logic declaration binds
}

// bailout unwinds to the nearest attempt once a diagnostic is recorded.
type bailout struct{}

func (c *checker) attempt(do func()) (ok bool) {
	source.Stop(c.Context)
	level, inSpec, transparent := c.level, c.inSpec, c.transparent
	defer func() {
		if cause := recover(); cause != nil && cause != (bailout{}) {
			panic(cause)
		}
		c.level, c.inSpec, c.transparent = level, inSpec, transparent
	}()
	do()
	return true
}

// define runs do as one definition, and reports whether it got to its end.
func (c *checker) define(span source.Span, do func()) bool {
	if c.itemCount++; c.itemCount > maxItems {
		if c.itemCount == maxItems+1 {
			c.report(source.Errorf(source.Limit, span, "This expands to more than the limit of %d definitions", maxItems))
		}
		panic(bailout{})
	}
	outer := c.definition
	defer func() { c.definition = outer }()
	c.definition = &definition{dependencies: dependencies{extent: span, within: c.prefix}}
	c.definitions = append(c.definitions, c.definition)
	return c.attempt(func() {
		do()
		c.settle()
	})
}

// maxErrors is how many errors of one file are worth reading.
const maxErrors = 20

func (c *checker) report(d *source.Diagnostic) {
	c.program.Failed = c.program.Failed || d.Severity == source.Error
	if len(c.program.Diagnostics) < maxErrors || d.Severity == source.Warning {
		c.program.Diagnostics = append(c.program.Diagnostics, d)
	}
}

// fail gives up the definition because of a type error.
func (c *checker) fail(span source.Span, format string, args ...any) {
	c.stop(source.Errorf(source.Type, span, format, args...))
}

func (c *checker) stop(d *source.Diagnostic) {
	isLocal := (c.Local || c.program.isForeign) && c.extent.File != nil && c.origin != Library
	switch {
	case d.Code == source.Type && c.approximate:
		c.refuse(d.Span, "The type of this depends on something that Drover does not model")
	case d.Code == source.Type && isLocal:
		c.refusal, c.approximate = d, true
	default:
		c.report(d)
	}
	panic(bailout{})
}

// refuse marks the definition as not modelled. Typing goes on, to learn what it can.
func (c *checker) refuse(span source.Span, format string, args ...any) {
	if c.approximate = true; c.refusal == nil {
		c.refusal = source.Errorf(source.Unsupported, span, format, args...)
	}
}

func (c *checker) unsupported(span source.Span, what string) {
	c.refuse(span, "Drover does not support %s", what)
}

// abandon refuses the definition where there is no way to go on.
func (c *checker) abandon(span source.Span, format string, args ...any) {
	c.refuse(span, format, args...)
	panic(bailout{})
}

// later types a specification once the definition's code is typed.
func (c *checker) later(do func()) {
	if c.inSpec {
		do()
		return
	}
	level := c.level
	c.specs = append(c.specs, func() {
		c.level = level
		do()
	})
}

// inTerms runs do as the typing of a specification.
func (c *checker) inTerms(do func()) {
	level, inSpec, transparent := c.level, c.inSpec, c.transparent
	c.inSpec, c.transparent = true, true
	do()
	c.level, c.inSpec, c.transparent = level, inSpec, transparent
}

func (c *checker) typeSpecs() {
	if len(c.specs) == 0 {
		return
	}
	c.settle()
	c.inTerms(func() {
		for _, do := range c.specs {
			do()
		}
	})
	c.specs = nil
}

// settle fits each use to its value's type, which specifications may have made
// less general than OCaml's, and records type parameters and arguments.
func (c *checker) settle() {
	level, transparent := c.level, c.transparent
	c.transparent = true
	defer func() {
		for _, v := range c.values {
			v.TypeParams = generics(v.Type, v.level, nil)
		}
		markGiven(c.values)
		c.level, c.transparent = level, transparent
	}()
	for again := true; again; {
		since := c.age
		c.disturbed = since + 1
		for _, use := range c.uses {
			c.level = monomorphic - 1
			var instance *Type
			instance, use.TypeArgs = c.instance(use.Value.Type, use.Value.level)
			if !c.unify(instance, use.Type) {
				names := &typeNames{}
				c.abandon(use.Span, "%s is used here at the type %s\nbut Drover verifies it at the type %s",
					use.Value.Name, names.show(use.Type), names.show(use.Value.Type))
			}
		}
		again = c.disturbed <= since
	}
}

func (c *checker) warn(span source.Span, format string, args ...any) {
	if c.origin != Instance && c.origin != Library {
		c.report(source.Warningf(source.Type, span, format, args...))
	}
}
