package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A signature may give an invariant to an abstract type whose representation,
// such as int, cannot carry one. The logic sees through signatures, so no value
// is taken to meet such an invariant. It is a promise: a clause that is added to
// each contract that takes or returns the type, and proved like any other. So
// among the code that Drover sees, nothing is assumed that was not asked.
//
// Callers that it does not see are taken to pass valid values, so each value that
// leaves the module must be asked. Where one may leave and no clause can name it,
// the invariant is asked of the whole representation instead.

// promises are the invariants of one such type.
type promises struct {
	guards []guard
	self   *Value
	env    *Env
	place  place // of the signature

	askedIn []*[]Item // where a quantifier has had them asked of every value
}

// mayPromise reports whether decl hides a type that has no invariant to derive those of decl from.
func mayPromise(decl *TypeDecl, actual *Type) bool {
	return decl.manifest == nil && decl.representation != nil &&
		(actual.Kind != NamedKind || actual.Decl.Invariants == nil && actual.Decl.guards == nil)
}

func (c *checker) promise(self *Value, formulas []Expr, env *Env, want *expectation) {
	decl, made := self.Type.Decl, &promises{self: self, env: env, place: c.place}
	for i, formula := range formulas {
		made.guards = append(made.guards, c.newGuard(self, formula, i+1, env))
	}
	decl.promises = made
	if want.ofFunctor {
		c.promisedByFunctor = decl
	}
	if want.impl != nil && !decl.isOpen { // a private abbreviation
		decl.isOpen, c.sealing = true, append(c.sealing, decl)
	}
}

// ownMembers returns the types of the fields and constructor arguments that a declaration writes.
func ownMembers(decl *TypeDecl) (members []*Type) {
	for _, f := range decl.Fields {
		members = append(members, f.Type)
	}
	for _, k := range decl.Constructors {
		members = append(members, k.Args...)
	}
	return members
}

// promising returns the types with promises that t mentions, as signatures write it.
func promising(t *Type) []*TypeDecl {
	return writtenIn(t, func(d *TypeDecl) bool { return d.promises != nil })
}

// writtenIn returns the wanted types among those that t mentions, as signatures write it.
func writtenIn(t *Type, wanted func(*TypeDecl) bool) (found []*TypeDecl) {
	seen := map[*TypeDecl]bool{}
	var walk func(*Type)
	walk = func(t *Type) {
		if t == nil {
			return
		}
		t = t.resolve()
		parts := t.Args
		if d := t.Decl; t.Kind == NamedKind && !seen[d] {
			seen[d] = true
			parts = slices.Concat(parts, []*Type{d.manifest, d.representation}, d.repeated, d.conceals, ownMembers(d))
			if wanted(d) {
				found = append(found, d)
			}
		}
		for _, part := range parts {
			walk(part)
		}
	}
	walk(t)
	return found
}

// promiseOfVal adds the promises to the contract by which a signature shows a value.
func (c *checker) promiseOfVal(item *syntax.Val, v *Value, env *Env, want *expectation) {
	// A functor may be applied after the signature around it is matched. What it hands out is asked again then.
	isAskedAgain := want.ofFunctor && c.handsOut[item]
	isOpen := func(t *Type) bool {
		return slices.ContainsFunc(promising(t), func(d *TypeDecl) bool { return d.isOpen || isAskedAgain })
	}
	c.checkUnread(v, want)
	if want.argument && v.Contract == nil && promising(v.Type) != nil { // the argument's own contract counts on them
		c.emptyContract(item, v, env)
	}
	if c.refusal != nil || !isOpen(v.Type) {
		c.promiseInContract(v)
		return
	}
	params, result := declaredParts(v)
	leaving := []*Type{result}
	for _, t := range params {
		if Holds(t, mayCarryOut) {
			leaving = append(leaving, t)
		}
	}
	handsOut := slices.ContainsFunc(leaving, isOpen)
	c.hasTerms = c.hasTerms || handsOut // the invariant is a specification of it
	if v.Contract == nil && handsOut {
		c.handsOut[item] = c.handsOut[item] || want.ofFunctor
		c.contractToStrengthen(item, v, env, Product(leaving...))
	}
	for _, t := range leaving {
		// A mutable constant may be written later, by a function that does not take it.
		if !nameable(t, nil) || v.Contract != nil && v.Contract.Iterator != nil || v.Arity == 0 && Holds(t, IsMutable) {
			c.escapes(t, item.Span)
		}
	}
	c.promiseInContract(v)
}

// contractToStrengthen gives a val that has no contract the one that its clients would go by, or an empty
// one. Where that would forbid what the code may do, or hide what it ensures, the val is left without.
func (c *checker) contractToStrengthen(item *syntax.Val, v *Value, env *Env, leaving *Type) {
	impl := v.Impl.Value
	for impl.Contract == nil && impl.Impl != nil {
		impl = impl.Impl.Value
	}
	switch k := impl.Contract; {
	case !saysNothing(k) && k.Iterator == nil && impl.Arity == v.Arity && impl.TypeParams == nil:
		v.Contract = k
	case !saysNothing(k) || k == nil && impl.Arity > 0 && mayRaise(impl, map[*Value]bool{}):
		c.giveUpPromises(leaving, item.Span, contractHint, promising(leaving))
	default:
		c.emptyContract(item, v, env)
	}
}

func (c *checker) emptyContract(item *syntax.Val, v *Value, env *Env) {
	c.valContract(&syntax.Val{Spec: &syntax.Contract{Loc: item.Loc}}, v, headerOf(v, env))
}

// promiseInContract makes v require the promises about what it takes, and ensure those about what it leaves.
func (c *checker) promiseInContract(v *Value) {
	k := v.Contract
	if k == nil || k.Iterator != nil || c.refusal != nil || c.origin == Library || promising(v.Type) == nil {
		return
	}
	c.inTerms(func() {
		c.level++
		params, result := declaredParts(v)
		var onEntry, afterwards []Expr
		for i, p := range k.Params {
			clauses := c.promised(c.useOf(p, k.Span), params[i], nil)
			onEntry = append(onEntry, clauses...)
			if Holds(params[i], IsMutable) {
				afterwards = append(afterwards, clauses...)
			}
		}
		v.Contract = strengthened(k, onEntry, afterwards, c.promised(c.useOf(k.Result, k.Span), result, nil))
		v.Contract.promised += len(onEntry)
	})
}

// RequiresOwn reports whether k has a precondition other than the invariants that signatures state.
func (k *Contract) RequiresOwn() bool { return len(k.Requires) > k.promised }

// passOnPromises gives a contract of promises alone to a module-level function that has
// none, if it takes a value with promises and calls a function that may require them.
// One that raises is left as it is, since a contract would have to list its exceptions.
func (c *checker) passOnPromises(b *pending) {
	v := b.Value()
	code, ok := b.Expr.(*Fun)
	if !ok || v == nil || v.Kind != Global || v.InLogic || v.Lemma || v.Trusted || code.Forwards ||
		!slices.ContainsFunc(code.Params, func(p *Value) bool { return promising(p.Type) != nil }) {
		return
	}
	var requires, raises bool
	for _, used := range valuesIn(code) {
		for used.Contract == nil && used.Impl != nil {
			used = used.Impl.Value
		}
		raises = raises || used.Primitive == "%raise"
		if k := used.Contract; k != nil {
			requires = requires || k.guards > 0 && k.Requires != nil
			raises = raises || len(k.Checks)+len(k.Raises) > 0
		}
	}
	if !requires || raises {
		return
	}
	c.level++
	c.later(func() {
		v.Contract = c.contract(&syntax.Contract{Loc: syntax.Loc{Span: v.Span}}, b.header)
		c.promiseInContract(v)
	})
	c.level--
}

// narrow makes a quantifier range over the values that keep their promises.
func (c *checker) narrow(q *Quantifier) {
	op := Implies
	if q.Exists {
		op = And
	}
	for _, v := range slices.Backward(q.Vars) {
		if !nameable(v.Type, nil) {
			c.cannotNarrow(v)
		}
		for _, clause := range slices.Backward(c.promised(c.useOf(v, v.Span), v.Type, nil)) {
			q.Body = &Connective{node(q.Body.Pos(), clause.TypeOf()), op, clause, q.Body}
		}
	}
}
