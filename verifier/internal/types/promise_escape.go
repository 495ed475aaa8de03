package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file finds where no clause can carry a promise, and asks it of the whole representation.

// escapes notes that values may leave the module inside a t, with no clause about them.
func (c *checker) escapes(t *Type, at source.Span) {
	if c.isPromising() {
		c.giveUpPromises(t, at, wrapHint, promising(t))
	}
}

// isPromising reports whether a signature that is being matched has a type with promises.
func (c *checker) isPromising() bool {
	return slices.ContainsFunc(c.sealing, func(d *TypeDecl) bool { return d.promises != nil })
}

// extensionEscapes treats new constructors as exceptions: a signature may show one as "type exn += E".
func (c *checker) extensionEscapes(item *syntax.TypeExtension, env *Env) {
	if !c.isPromising() {
		return
	}
	c.define(item.Span, func() {
		for _, k := range item.Constructors {
			c.escapes(Product(c.constructorDecl(k, c.builtins[Exn], env).Args...), item.Span)
		}
	})
}

const (
	wrapHint     = "In the implementation, make the type a record or a constructor around the value."
	contractHint = "Give this val a contract."
)

// giveUpPromises asks for invariants of the whole representation instead: those of the
// signature's types that are leaving, and of those that an unread part of t may hold.
func (c *checker) giveUpPromises(t *Type, at source.Span, hint string, leaving []*TypeDecl) {
	for _, decl := range c.sealing {
		made := decl.promises
		if made == nil || !slices.Contains(leaving, decl) && !mayConceal(t, decl) {
			continue
		}
		c.warn(at, "A value of type %s may leave the module here with no way to ask for its invariant, so that is asked of every %s\nHint: %s",
			decl.Name, made.self.Type.Head(), hint)
		c.at(made.place, func() { c.askOfEveryValue(decl, at) })
	}
}

// askOfEveryValue makes a goal of each promise of decl, which is left with none.
func (c *checker) askOfEveryValue(decl *TypeDecl, at source.Span) {
	made := decl.promises
	decl.promises = nil // or the goal would range over the valid values only
	c.define(at, func() {
		c.hasTerms = true // the invariant lies outside the extent
		c.inTerms(func() {
			c.level++
			for _, g := range made.guards {
				c.refined(decl.Name, g.Span, []*Value{made.self}, g.clause, made.env)
			}
		})
	})
}

// mayCarryOut reports whether a function can hand values to its caller through an argument with such a part.
func mayCarryOut(part *Type) bool {
	if part.Kind != NamedKind {
		return part.Kind == ArrowKind
	}
	d := part.Decl
	isUnseen := d.Builtin == Unknown || d.Builtin == NotBuiltin && d.origin != Library && !d.Ghost && ownMembers(d) == nil
	holdsPromises := func(arg *Type) bool { return promising(arg) != nil }
	return IsMutable(part) || IsShared(part) || isUnseen && slices.ContainsFunc(slices.Concat(part.Args, d.conceals), holdsPromises)
}

// checkUnread deals with the promises that the unread parts of a val's type may hold.
func (c *checker) checkUnread(v *Value, want *expectation) {
	c.giveUpPromises(v.Type, v.Span, wrapHint, nil)
	if decl := c.promisedByFunctor; decl != nil && !decl.isOpen && !want.argument && mayConceal(v.Type, decl) { // as F(X).t does
		c.hasTerms = true
		c.refuse(v.Span, "Drover cannot read the type of %s, which may hold the type %s, whose invariant only a signature states", v.Name, decl.Qualified)
	}
}

// mayConceal reports whether t has an unread part that may mention decl.
func mayConceal(t *Type, decl *TypeDecl) bool {
	return writtenIn(t, func(d *TypeDecl) bool { return d.Builtin == Unknown && d.age >= decl.age }) != nil
}

// mayRaise reports whether a function, or the code of one without a contract, mentions something that raises.
func mayRaise(v *Value, seen map[*Value]bool) bool {
	for v.Contract == nil && v.Impl != nil {
		v = v.Impl.Value
	}
	switch k := v.Contract; {
	case v.Primitive == "%raise":
		return true
	case k != nil:
		return len(k.Checks)+len(k.Raises) > 0
	case seen[v] || v.binding == nil || v.binding.code == nil:
		return false
	}
	seen[v] = true
	return slices.ContainsFunc(valuesIn(v.binding.code), func(used *Value) bool { return mayRaise(used, seen) })
}

// cannotNarrow asks that there be no invalid value for v to range over.
func (c *checker) cannotNarrow(v *Value) {
	if c.items == nil || c.origin != Here && c.origin != Instance { // nothing is asked there
		c.refuse(v.Span, "Drover does not support a quantifier over %s, which holds a type whose invariant only a signature states", v.Type)
		return
	}
	for _, decl := range promising(v.Type) {
		made := decl.promises
		if slices.Contains(made.askedIn, c.items) {
			continue
		}
		made.askedIn = append(made.askedIn, c.items)
		c.warn(v.Span, "This quantifier cannot be kept to valid values of type %s, so its invariant is asked of every %s\nHint: %s",
			decl.Name, made.self.Type.Head(), wrapHint)
		c.askOfEveryValue(decl, v.Span)
		decl.promises = made // the goal is known only in this scope
	}
}
