package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// where returns the place to blame for a declaration that is not met.
func (e *expectation) where(declaration source.Span) source.Span {
	if e.site.File != nil {
		return e.site
	}
	return declaration
}

func (c *checker) mismatch(declaration source.Span, want *expectation, format string, args ...any) {
	c.stop(want.unmet(declaration, format, args...))
}

func (e *expectation) unmet(declaration source.Span, format string, args ...any) *source.Diagnostic {
	d := source.Errorf(source.Type, e.where(declaration), "Signature mismatch:\n"+format, args...)
	if d.Span != declaration {
		d.Notes = []source.Note{{Span: declaration, Message: "Expected declaration"}}
	}
	return d
}

// memberPath names a member of the module that is matched with a signature.
func memberPath(name syntax.Name) syntax.Path {
	return syntax.Path{Modules: []syntax.Name{{Text: "_", Span: name.Span}}, Name: name}
}

// provided returns the implementation's member, which may be [unmodelled].
func (c *checker) provided(space namespace, name syntax.Name, want *expectation) any {
	found := c.find(want.impl.env(), space, memberPath(name))
	if found == nil {
		c.mismatch(name.Span, want, "The %s %s is required but not provided", space, name.Text)
	}
	return found
}

// linkType makes a signature's type stand for what is known to be behind it.
func (c *checker) linkType(d *syntax.TypeDecl, decl *TypeDecl, want *expectation) {
	if want == nil {
		return
	}
	abstract := d.Kind == syntax.AbstractKind && d.Manifest == nil
	if k := want.constraintOn(syntax.TypeConstraint, decl.Name); k != nil && decl.manifest == nil {
		if len(k.Params) != len(decl.Params) {
			c.fail(k.Span, "The type %s has %d parameter(s)", decl.Name, len(decl.Params))
		}
		c.enter(decl, k.Params)
		decl.manifest = c.typeOf(k.Type, k.env)
	} else if want.sameTypes != nil && decl.manifest == nil {
		decl.manifest = c.memberTypeOf(want.sameTypes, d, decl, want)
	}
	if want.impl == nil || decl.manifest != nil || decl.Ghost && want.impl.env().find(typeSpace, decl.Name) == nil || want.substitutes(decl.Name) {
		return
	}
	if actual := c.memberTypeOf(want.impl, d, decl, want); want.argument || d.Kind != syntax.AbstractKind {
		if want.argument && len(decl.Params) == 0 {
			c.given = append(c.given, actual)
		}
		decl.manifest = actual
	} else if abstract {
		decl.representation, decl.isOpen = actual, true
		c.sealing = append(c.sealing, decl)
	}
}

func (c *checker) memberTypeOf(m *module, d *syntax.TypeDecl, decl *TypeDecl, want *expectation) *Type {
	found := c.provided(typeSpace, d.Name, &expectation{impl: m, site: want.site})
	actual, ok := found.(*TypeDecl)
	if !ok {
		return unknownType(found.(unmodelled))
	}
	if len(actual.Params) != len(decl.Params) {
		c.mismatch(d.Span, want, "The type %s has %d parameter(s), not %d", decl.Name, len(actual.Params), len(decl.Params))
	}
	return actual.Apply(decl.Params...)
}

// compareType checks a declaration that repeats another, and then forgets the copy's members.
func (c *checker) compareType(d *syntax.TypeDecl, decl *TypeDecl, want *expectation) {
	self := decl.Apply(decl.Params...)
	if want == nil {
		want = &expectation{}
	}
	if want.impl != nil && !want.substitutes(decl.Name) && (!decl.Ghost || self.Head() != self) {
		if actual := c.memberTypeOf(want.impl, d, decl, want); !c.unifySeenThrough(self, actual) {
			c.mismatch(d.Span, want, "The type %s is %s, not %s", decl.Name, actual.Head(), self.Head())
		}
	}
	actual := self.Head()
	if actual == self || d.Kind == syntax.AbstractKind {
		return
	}
	if actual.Is(Bool) || actual.Is(Unit) {
		decl.Constructors = nil
		return
	}
	same := func(own, other *Type) bool {
		return own.Head().Kind == NamedKind && own.Head().Decl.inline || c.unifySeenThrough(own, Substitute(other, actual.Decl.Params, actual.Args))
	}
	concrete := func(fields []*Field) []*Field {
		return slices.DeleteFunc(slices.Clone(fields), func(f *Field) bool { return f.Ghost })
	}
	if !actual.isUnknown() && (actual.Kind != NamedKind ||
		!slices.EqualFunc(concrete(decl.Fields), concrete(actual.Decl.Fields), func(a, b *Field) bool { return a.Name == b.Name && same(a.Type, b.Type) }) ||
		!slices.EqualFunc(decl.Constructors, actual.Decl.Constructors, func(a, b *Constructor) bool {
			return a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, same)
		})) {
		c.mismatch(d.Span, want, "The two declarations of the type %s differ", decl.Name)
	}
	c.showMembers(decl, actual, want)
	decl.repeated = ownMembers(decl)
	decl.Fields, decl.Constructors = nil, nil
}

func (c *checker) linkException(item *syntax.Exception, declared any, want *expectation) any {
	own, _ := declared.(*Constructor)
	if own != nil {
		c.escapes(Product(own.Args...), item.Span)
	}
	if want == nil || want.impl == nil {
		return declared
	}
	found := c.provided(constructorSpace, item.Decl.Name, want)
	if raised := memberOf(c.candidates(want.impl.env(), constructorSpace, memberPath(item.Decl.Name)), c.builtins[Exn]); raised != nil {
		found = raised // though a variant's constructor may hide it
	}
	actual, ok := found.(*Constructor)
	if !ok || own == nil {
		return found
	}
	if item.Decl.Fields == nil && !slices.EqualFunc(own.Args, actual.Args, c.unifySeenThrough) {
		c.mismatch(item.Span, want, "The two declarations of the exception %s differ", own.Name)
	}
	c.showArguments(own, actual, func(t *Type) *Type { return t }, want)
	return found
}

// checkGeneral fails unless impl can be used at every instance of declared's type.
func (c *checker) checkGeneral(impl, declared *Value, want *expectation) {
	params := generics(declared.Type, declared.level, nil)
	rigid := c.freshTypes(len(params))
	for _, v := range rigid {
		v.rigid = true
	}
	c.approximate = c.approximate || impl.binding != nil && impl.binding.approximate
	if instance, _ := c.instance(impl.Type, impl.level); !c.unifySeenThrough(instance, Substitute(declared.Type, params, rigid)) {
		c.mismatch(declared.Span, want, "The type of %s is %s\nbut it is declared as %s", declared.Name, impl.Type, declared.Type)
	}
}

func (c *checker) implementation(space namespace, name syntax.Name, want *expectation) *Value {
	found := c.provided(space, name, want)
	impl, ok := found.(*Value)
	if !ok {
		c.abandon(want.where(name.Span), "%s", found)
	}
	if impl.unusable != "" {
		c.abandon(want.where(name.Span), "%s", impl.unusable)
	}
	return impl
}

// refineVal declares a value as a view of the implementation's.
func (c *checker) refineVal(item *syntax.Val, b *builder, want *expectation) {
	var v *Value
	typed := c.define(item.Span, func() {
		v = c.declaration(item, b.env())
		impl := c.implementation(codeSpace, item.Name, want)
		c.checkGeneral(impl, v, want)
		own := want.inherits && impl.binding != nil && impl.binding.program == c.program && impl.binding.alone &&
			impl.binding.age > want.inheritSince && impl.Origin == c.origin
		if item.Spec == nil && impl.Arity > 0 && !want.argument {
			v.Arity = min(v.Arity, impl.Arity)
		}
		v.Eager, v.framed = impl.actsAfter(), want.argument || want.isInterface
		v.Impl = &Use{exprNode: node(item.Span, v.Type), Value: impl}
		c.uses = append(c.uses, v.Impl)
		if v.InLogic || v.Arity == 0 || want.argument && impl.InLogic {
			c.viewInLogic(v, impl, b, want)
		}
		if c.valContract(item, v, headerOf(v, b.env())); c.refusal != nil {
			markUnusable([]*Value{v})
		}
		refuseLazyExternal(item, v)
		if want.isInterface {
			c.export(v)
		}
		c.promiseOfVal(item, v, b.env(), want)
		c.encapsulate(item, v, b.env(), want)
		refinement := &Refinement{Value: v, Argument: want.argument, Site: want.where(item.Span)}
		if refinement.Inherited = own && c.refusal == nil && v.Contract != nil && impl.Arity == v.Arity && saysNothing(impl.Contract); refinement.Inherited {
			c.inherit(impl, refinement)
		}
		c.emit(refinement, item.Span, b.env())
	})
	if !typed {
		v = c.placeholder(item.Name)
		b.add(termSpace, v.Name, v)
	}
	b.add(codeSpace, v.Name, v)
}

// viewInLogic lets specifications name impl through v.
func (c *checker) viewInLogic(v, impl *Value, b *builder, want *expectation) {
	for impl.Impl != nil {
		impl = impl.Impl.Value
	}
	if v.Arity > 0 && !impl.InLogic {
		if logic, ok := want.impl.env().find(termSpace, v.Name).(*Value); ok && impl.Origin == Library {
			v.Meaning = &Use{exprNode: node(v.Span, v.Type), Value: logic} // such as Int.compare
			c.uses, impl = append(c.uses, v.Meaning), logic
		} else if impl.binding == nil || impl.binding.program != c.program {
			c.abandon(want.where(v.Span), "The signature needs %s in specifications, but it is not marked [@logic]", impl.Qualified)
		} else {
			impl.InLogic = true
		}
	}
	seen := *v
	seen.alias = impl
	b.add(termSpace, v.Name, &seen)
}

// saysNothing reports whether a contract is absent or only gives a variant.
func saysNothing(k *Contract) bool {
	return k == nil || k.Iterator == nil && !k.HasModifies && !k.Diverges && len(k.Requires)+len(k.Checks)+len(k.Ensures)+len(k.Raises)+len(k.Consumes) == k.guards
}

// inherit gives impl the contract of a val. An earlier val whose contract that replaces must now be proved from it.
func (c *checker) inherit(impl *Value, from *Refinement) {
	if impl.binding.inheritsFrom != nil {
		impl.binding.inheritsFrom.Inherited = false
	}
	impl.binding.inheritsFrom = from
	v := from.Value
	k := *v.Contract
	if v.Inside != nil {
		k = *v.Inside
	}
	if impl.Contract != nil && impl.Contract.Variant != nil {
		k.Variant, k.VariantParams = impl.Contract.Variant, impl.Contract.Params
	}
	c.unifySeenThrough(impl.Type, v.Type)
	impl.Contract, impl.written, c.inherited = &k, v.written, true
	c.level++
	c.checkByBounds(impl)
	c.level--
}

// linkLogic makes a signature's logic symbol a name for the one that is provided.
func (c *checker) linkLogic(d *syntax.LogicDecl, b *builder, want *expectation) {
	v := c.placeholder(d.Name)
	c.define(d.Span, func() {
		c.inTerms(func() {
			var impl *Value
			if k := want.constraintOn(syntax.LogicConstraint, d.Name.Text); k != nil {
				if impl, _ = c.value(k.env, k.Target).(*Value); impl == nil {
					c.abandon(k.Span, "%s has no meaning in specifications", k.Target)
				}
				if impl.unusable != "" {
					c.abandon(want.where(k.Span), "%s", impl.unusable)
				}
			} else {
				impl = c.implementation(termSpace, d.Name, want)
			}
			c.level++
			def, _ := c.logicSymbol(d, b.env())
			c.level--
			if def.Value.level = c.level; d.Result == nil && !d.Predicate || slices.ContainsFunc(d.Params, func(p syntax.Binder) bool { return p.Type == nil }) {
				c.level++
				instance, _ := c.instance(impl.Type, impl.level)
				c.unify(instance, def.Value.Type)
				c.level--
			}
			c.checkGeneral(impl, def.Value, want)
			v, def.Value.alias = def.Value, impl
		})
	})
	c.define(d.Span, func() { c.enterLogic(v, d.Spec, b) })
}

// refineLogic asks that a provided symbol have the definition and the contract
// that the signature gives it.
func (c *checker) refineLogic(d *syntax.LogicDecl, env *Env) {
	c.level++
	def, h := c.logicSymbol(d, env)
	args := make([]Expr, len(def.Params))
	for i, p := range def.Params {
		args[i] = c.useOf(p, p.Span)
	}
	applied := c.useOf(env.find(termSpace, d.Name.Text).(*Value), d.Name.Span)
	if len(args) > 0 {
		applied = c.call(d.Span, applied, args...)
	}
	c.expect(d.Span, applied.TypeOf(), h.result)
	equals := func(other Expr) Expr {
		return c.call(other.Pos(), c.libraryValue(d.Span, stdlib.Opened, "="), applied, other)
	}
	var claims, requires []Expr
	if d.Body != nil {
		claims = append(claims, equals(c.expr(d.Body, h.env, h.result)))
	}
	if d.Spec != nil {
		k := c.logicContract(d.Spec, h)
		for _, post := range k.Ensures {
			result := &Binding{Span: d.Span, Pattern: &VarPattern{shape(d.Span, h.result), k.Result}, Expr: applied}
			claims = append(claims, &Let{node(post.Pos(), post.TypeOf()), false, []*Binding{result}, post})
		}
		requires = k.Requires
	}
	for _, claim := range claims {
		for _, pre := range slices.Backward(requires) {
			claim = &Connective{node(claim.Pos(), claim.TypeOf()), Implies, pre, claim}
		}
		c.refined(d.Name.Text, d.Span, def.Params, claim, env)
	}
}
