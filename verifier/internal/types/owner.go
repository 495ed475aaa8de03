package types

import (
	"slices"
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// An invariant that reads shared data can be broken from afar, so no value is
// taken to meet it. It is a guard: a precondition and a postcondition of each
// function with a contract that takes or returns the type, its owner.
//
// A signature that makes the owner abstract hides both the guards and the maps.
// That is sound because no function can mix the records of two owners, or give
// one away: each takes or returns one owner, and holds the records nowhere else.

// A guard is a predicate over an owner.
type guard struct {
	*Value
	self   *Value // the owner in clause; the type's own Self may come from a signature
	clause Expr
}

// keepGuards makes a predicate of each formula that reads shared data, and returns the others.
func (c *checker) keepGuards(self *Value, formulas []Expr, env *Env) (others []Expr) {
	decl := self.Type.Decl
	for _, formula := range formulas {
		if HeapsRead(formula) == nil {
			others = append(others, formula)
			continue
		}
		if !IsMutable(self.Type) {
			c.report(source.Errorf(source.Type, formula.Pos(), "An invariant that reads shared data belongs to a record that owns it: one with a mutable field, and not shared itself\n"+
				"Hint: Make it a predicate, and put that in the contracts."))
			continue
		}
		decl.guards = append(decl.guards, c.newGuard(self, formula, len(decl.guards)+1, env))
	}
	return others
}

// newGuard defines the predicate for the nth such clause of a type.
func (c *checker) newGuard(self *Value, formula Expr, n int, env *Env) guard {
	name := self.Type.Decl.Name + "'invariant" + strconv.Itoa(n)
	v := &Value{
		Name: name, Qualified: c.prefix + name, Span: formula.Pos(), Kind: Logic, Origin: c.origin, Ghost: true,
		Type: Arrow(self.Type, c.Builtin(Bool)), Arity: 1, level: c.level - 1,
	}
	def := &LogicDef{Span: v.Span, Value: v, Params: []*Value{self}, Body: formula}
	c.reading(def, HeapsRead(formula))
	c.values = append(c.values, v)
	c.emit(&LogicDefs{Defs: []*LogicDef{def}}, v.Span, env)
	return guard{v, self, formula}
}

// guardedContract returns k with the guards of each parameter and result, whose types see gives.
func (c *checker) guardedContract(k *Contract, see func(*Type) *Type) *Contract {
	guards := func(v *Value) (clauses []Expr) {
		if t := see(v.Type); t.Kind == NamedKind {
			for _, g := range t.Decl.guards {
				at := g.clause.Pos()
				clauses = append(clauses, c.call(at, c.withHeaps(c.useOf(g.Value, at), g.reads), c.useOf(v, at)))
			}
		}
		return clauses
	}
	var onEntry []Expr
	for _, p := range k.Params {
		onEntry = append(onEntry, guards(p)...)
	}
	return strengthened(k, onEntry, onEntry, guards(k.Result))
}

// strengthened returns k with the clauses that some invariants add: of its
// parameters on entry, of its parameters at any exit, and of its result.
func strengthened(k *Contract, onEntry, afterwards, ofResult []Expr) *Contract {
	onExit := slices.Concat(afterwards, ofResult)
	if len(onEntry)+len(onExit) == 0 {
		return k
	}
	guarded := *k
	guarded.Requires, guarded.Ensures, guarded.Raises = slices.Concat(onEntry, k.Requires), slices.Concat(k.Ensures, onExit), nil
	guarded.guards += len(onEntry) + len(onExit)
	for _, r := range k.Raises {
		kept := *r
		for _, clause := range afterwards {
			kept.Post = &Connective{node(r.Post.Pos(), clause.TypeOf()), And, kept.Post, clause}
		}
		guarded.Raises = append(guarded.Raises, &kept)
	}
	return &guarded
}

// hiddenOwner returns the owner that t stands for, if t is abstract.
func hiddenOwner(t *Type) *TypeDecl {
	t = t.expand()
	if t.Kind != NamedKind || t.Decl.representation == nil {
		return nil
	}
	owner := t.Decl.representation.expand()
	if owner.Kind != NamedKind || owner.Decl.guards == nil {
		return nil
	}
	return owner.Decl
}

// hiddenOwners returns those of the signature being matched that t mentions anywhere, once for each mention.
func hiddenOwners(t *Type, seen map[*TypeDecl]bool) (owners []*TypeDecl) {
	for t = t.resolve(); t.Kind == NamedKind && t.Decl.manifest != nil && (t.Decl.repeated == nil || seen[t.Decl]); {
		t = Substitute(t.Decl.manifest, t.Decl.Params, t.Args).resolve()
	}
	parts := t.Args
	switch owner := hiddenOwner(t); {
	case t.Kind == NamedKind && t.Decl.manifest != nil: // only the signature's copy has members of its abstract types
		seen[t.Decl] = true
		parts = append(slices.Clip(t.Decl.repeated), t)
	case owner != nil && t.Decl.isOpen:
		owners = append(owners, owner)
	case t.Kind == NamedKind && t.Decl.representation == nil && !seen[t.Decl]:
		seen[t.Decl] = true
		parts = slices.Concat(parts, Members(t))
	case t.Kind == NamedKind && !seen[t.Decl]: // a private abbreviation can be coerced to what it stands for
		seen[t.Decl] = true
		parts = append(slices.Clip(parts), t.Decl.representation)
	}
	for _, part := range parts {
		owners = append(owners, hiddenOwners(part, seen)...)
	}
	return owners
}

// privateFields returns the shared fields that a signature hides along with an owner.
func privateFields(owner *TypeDecl) []*Field {
	private := SharedFields(owner.Apply(owner.Params...))
	for _, g := range owner.guards {
		for _, heap := range g.reads {
			private = append(private, heap.Maps)
		}
	}
	return private
}

// GuardsRead reports whether the guards of an owner may depend on its nth field.
func (d *TypeDecl) GuardsRead(n int) bool {
	uses := 0 // of the owner, other than to get another field
	for _, g := range d.guards {
		isOwner := func(e Expr) bool {
			use, ok := e.(*Use)
			return ok && use.Value == g.self
		}
		Walk(g.clause, func(e Expr) {
			if get, ok := e.(*GetField); ok && isOwner(get.Record) && get.Field.Index != n {
				uses--
			} else if isOwner(e) {
				uses++
			}
		})
	}
	return uses > 0
}

// A shownType is one whose mutable fields a signature lets its clients read, by name or through a model.
type shownType struct {
	at      source.Span
	site    source.Span // of the signature's match
	records []*TypeDecl
}

// forbidShownFields refuses a signature that hides a field's map and still lets
// clients name the field, since they would take it never to change.
func (c *checker) forbidShownFields(d *syntax.TypeDecl, actual *TypeDecl, want *expectation) {
	if want == nil || want.impl == nil {
		return
	}
	if d.Kind != syntax.AbstractKind || d.Spec != nil && d.Spec.Models != nil {
		c.shown = append(c.shown, shownType{d.Span, want.site, recordsOf(actual)})
	}
	for _, abstract := range c.sealing {
		owner := hiddenOwner(abstract.Apply(abstract.Params...))
		if owner == nil {
			continue
		}
		for _, f := range privateFields(owner) {
			if i := slices.IndexFunc(c.shown, func(s shownType) bool { return s.site == want.site && slices.Contains(s.records, f.Decl) }); i >= 0 {
				at := c.shown[i].at
				c.shown = slices.Delete(c.shown, i, i+1)
				c.report(source.Errorf(source.Type, at, "The type %s owns shared data that this signature hides, so it may not show the fields or models of that data\n"+
					"Hint: Leave this type out of the signature.", owner.Name))
			}
		}
	}
}

// encapsulate gives a value of a signature the contract that it is proved by, if its type has an owner that is hidden.
func (c *checker) encapsulate(item *syntax.Val, v *Value, env *Env, want *expectation) {
	owners := hiddenOwners(v.Type, map[*TypeDecl]bool{})
	if owners == nil || c.refusal != nil {
		return
	}
	refuse := func(why string) {
		markUnusable([]*Value{v})
		c.refuse(item.Span, "The type %s owns shared data that this signature hides, so %s", owners[0].Name, why)
	}
	params, result := declaredParts(v)
	others := slices.DeleteFunc(append(params, result), func(t *Type) bool { return hiddenOwner(t) == owners[0] })
	if v.Arity == 0 || len(owners) != 1 || len(others) != v.Arity {
		refuse("each function must take one or return one, and mention it nowhere else\nHint: Give a second one to the client's own code.")
		return
	}
	if v.InLogic && hiddenOwner(result) != nil {
		refuse("no pure function may return one\nHint: Nothing would ask it for the invariant.")
	}
	private := privateFields(owners[0])
	if v.Contract == nil {
		c.emptyContract(item, v, env)
	}
	k := v.Contract
	for _, t := range slices.Concat(others, ownerArguments(v)) {
		if reachesAny(t, private) {
			refuse("nothing else in the type of " + v.Name + " may hold that data")
		}
	}
	for _, r := range k.Raises {
		if reachesAny(Product(r.Pattern.Constructor.Args...), private) {
			refuse("no exception may carry that data")
		}
	}
	for _, f := range private {
		if f.Decl.program != c.program || f.Decl.age <= want.inheritSince || !want.inherits {
			refuse("the type " + f.Decl.Name + " must be defined in the module that the signature is written on")
		}
	}
	for _, constant := range c.constants {
		if constant.binding.age > want.inheritSince && reachesAny(constant.Type, private) {
			refuse("the constant " + constant.Name + " may not hold that data")
		}
	}
	clauses := slices.Concat(k.Requires, k.Checks, k.Ensures)
	for _, r := range k.Raises {
		clauses = append(clauses, r.Post)
	}
	if slices.ContainsFunc(HeapsRead(clauses...), func(heap *Value) bool { return slices.Contains(private, heap.Maps) }) {
		refuse("its contracts may not read that data\nHint: Keep the model in a ghost field.")
	}
	if v.InLogic || c.refusal != nil { // a pure function reads no map
		return
	}
	c.inTerms(func() {
		c.level++
		v.Inside = c.guardedContract(k, func(t *Type) *Type {
			if hiddenOwner(t) == owners[0] {
				return t.Head()
			}
			return c.Builtin(Unit)
		})
	})
	v.Inside.Private, v.Inside.Owner = private, owners[0]
}

// forbidOwnerInParameter refuses a value of a functor's parameter that mentions a hidden
// owner: the functor's body sees behind the signature, and nothing asks it for the invariant.
func (c *checker) forbidOwnerInParameter(v *Value) {
	if len(c.sealing) == 0 {
		return
	}
	if owners := hiddenOwners(v.Type, map[*TypeDecl]bool{}); owners != nil {
		c.refuse(v.Span, "The type %s owns shared data that this signature hides, so the parameter of a functor there may not mention it\n"+
			"Hint: Define the functor outside the module.", owners[0].Name)
	}
}

// declaredParts returns the types of the parameters and the result of v, as its signature has them.
func declaredParts(v *Value) (params []*Type, result *Type) {
	result = v.Type
	for range v.Arity {
		arrow := result.expand()
		params, result = append(params, arrow.Args[0]), arrow.Args[1]
	}
	return params, result
}

// ownerArguments returns the type arguments of the hidden owner in the type of v.
func ownerArguments(v *Value) (args []*Type) {
	params, result := declaredParts(v)
	for _, t := range append(params, result) {
		if hiddenOwner(t) != nil {
			args = append(args, t.expand().Args...)
		}
	}
	return args
}

// reachesAny reports whether a value of type t may hold or give a record that has one of some fields.
// An exception may hold anything.
func reachesAny(t *Type, fields []*Field) bool {
	seen := map[*TypeDecl]bool{}
	var walk func(*Type) bool
	walk = func(t *Type) bool {
		t = t.Head()
		if t.Is(Exn) {
			return true
		}
		if t.Kind == NamedKind && !seen[t.Decl] {
			seen[t.Decl] = true
			isOrHides := func(f *Field) bool { return f.Decl == t.Decl || mayHide(t.Decl, f.Decl) }
			if slices.ContainsFunc(fields, isOrHides) || slices.ContainsFunc(slices.Concat(Members(t), unnamedParts(t.Decl)), walk) {
				return true
			}
		}
		return slices.ContainsFunc(t.Args, walk)
	}
	return walk(t)
}

// mayHide reports whether d is an abstract type whose definition is not seen and could
// mention a record: it comes later, as when a functor that is only declared is applied.
func mayHide(d, record *TypeDecl) bool {
	isAbstract := d.Builtin == NotBuiltin && len(d.Fields)+len(d.Constructors) == 0
	return isAbstract && !d.Ghost && d.origin != Library && d.origin != Here && d.program == record.program && d.age > record.age
}

// seal ends the matching of a signature, whose abstract types are those after the first n.
func (c *checker) seal(n int) {
	for _, decl := range c.sealing[n:] {
		decl.isOpen = false
	}
	c.sealing = c.sealing[:n]
}
