package theory

import (
	"slices"
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Invariants selects type invariants. Those of immutable types hold from
// construction on, so only the breakable ones are ever checked again.
type Invariants uint8

// The selections.
const (
	Lasting Invariants = 1 << iota
	Breakable
	AllInvariants = Lasting | Breakable
)

// Selected reports whether t itself has invariants of the given kind.
func (x *Reader) Selected(t *types.Type, which Invariants) bool {
	return t.Kind == types.NamedKind && t.Decl.Invariants != nil && (which == AllInvariants || x.Mutable(t) == (which == Breakable))
}

// Bears reports whether invariants of the given kind bear on t or on what it holds.
func (x *Reader) Bears(t *types.Type, which Invariants) bool {
	if !x.Constrained(t) || which == Breakable && !x.Mutable(t) {
		return false
	}
	return which != Breakable || x.holdsBreakable(t)
}

// holdsBreakable reports whether t may hold a value with a breakable invariant.
// That depends on which arguments of a type are mutable, so a declaration is
// visited once for each way in which they are.
func (x *Reader) holdsBreakable(t *types.Type) bool {
	seen := map[*types.TypeDecl][]*types.Type{}
	var walk func(*types.Type) bool
	walk = func(t *types.Type) bool {
		t = t.Head()
		alike := func(other *types.Type) bool {
			return slices.EqualFunc(t.Args, other.Args, func(a, b *types.Type) bool { return x.Mutable(a) == x.Mutable(b) })
		}
		switch {
		case x.Selected(t, Breakable) || core.IsAbstract(t):
			return true
		case core.IsFunction(t):
			return false
		case t.Kind != types.NamedKind || slices.ContainsFunc(seen[t.Decl], alike):
			return slices.ContainsFunc(t.Args, walk)
		}
		seen[t.Decl] = append(seen[t.Decl], t)
		return slices.ContainsFunc(types.Members(t), walk)
	}
	return walk(t)
}

// Domain returns the formula that variables meet the invariants of their types as
// those are written. A polymorphic proof takes a type variable to cover a whole
// sort, so an instance of its statement must not be narrower.
func (x *Reader) Domain(vars []*types.Value, terms []*logic.Term, env *Env) *logic.Term {
	guards := make([]*logic.Term, len(vars))
	for i, v := range vars {
		narrowed := func(t *types.Type) bool { return t.Kind == types.VarKind && x.Constrained(env.resolve(t)) }
		if guards[i] = logic.True; !x.Constrained(v.Type) {
			continue
		}
		if core.Reaches(narrowed, v.Type) {
			source.NotSupported(v.Span, "a quantifier over a polymorphic type with an invariant, used at another type that has one")
		}
		guards[i] = x.Valid(terms[i], env.resolve(v.Type), AllInvariants)
	}
	return logic.And(guards...)
}

// Valid returns the formula that t, and all that it holds, meets its type's invariants.
func (x *Reader) Valid(t *logic.Term, typ *types.Type, which Invariants) *logic.Term {
	if typ = typ.Head(); !x.Bears(typ, which) {
		return logic.True
	}
	if !x.Mutable(typ) {
		which = AllInvariants // the same thing, under one name
	}
	if x.Recursive(typ) && !typ.Is(types.List) {
		return logic.Apply(x.validityOf(typ, t.Sort, which), sortVariables(t.Sort, nil), t)
	}
	return logic.And(x.ownInvariant(t, typ, which), x.MembersValid(t, typ, which))
}

// SelfEnv binds the subject of a type's invariants.
func SelfEnv(t *logic.Term, typ *types.Type) *Env {
	params := slices.Clone(typ.Decl.Self.Type.Head().Args)
	for i, p := range params {
		params[i] = p.Head()
	}
	return (*Env)(nil).instantiating(params, typ.Args).With(typ.Decl.Self, t)
}

func (x *Reader) ownInvariant(t *logic.Term, typ *types.Type, which Invariants) *logic.Term {
	if !x.Selected(typ, which) {
		return logic.True
	}
	if slices.Contains(x.expanding, typ.Decl) {
		x.refuseOwnType()
	}
	defer func(outer []*types.TypeDecl) { x.expanding = outer }(x.expanding)
	x.expanding = append(x.expanding, typ.Decl)
	return logic.And(x.Terms(typ.Decl.Invariants, SelfEnv(t, typ), View{})...)
}

// MembersValid returns the formula that all that t holds is valid.
func (x *Reader) MembersValid(t *logic.Term, typ *types.Type, which Invariants) *logic.Term {
	all := func(terms []*logic.Term, list []*types.Type) *logic.Term {
		each := make([]*logic.Term, len(terms))
		for i, member := range terms {
			each[i] = x.Valid(member, list[i], which)
		}
		return logic.And(each...)
	}
	switch {
	case typ.Kind == types.ArrowKind:
		arg := logic.NewVar("x", t.Sort.Args[0])
		result := logic.Select(t, arg.Term)
		return logic.Forall([]*logic.Var{arg}, logic.Implies(x.Valid(arg.Term, typ.Args[0], AllInvariants), x.Valid(result, typ.Args[1], which)))
	case typ.Kind == types.TupleKind || typ.Decl.Fields != nil:
		return logic.And(x.CanExist(typ), all(ownParts(typ, logic.Fields(Only(t.Sort), t)), ownParts(typ, types.Members(typ))))
	case typ.Is(types.Array) || typ.Is(types.Sequence):
		i := logic.NewVar("i", logic.Int)
		elem := x.Indexed("get", t, i.Term)
		return logic.Forall([]*logic.Var{i}, logic.Implies(x.InBounds(t, i.Term), x.Valid(elem, typ.Args[0], which)), []*logic.Term{elem})
	case typ.Is(types.List) || typ.Decl.LibraryName() == "Set.t" || typ.Decl.LibraryName() == "Bag.t":
		elem := logic.NewVar("x", t.Sort.Args[0])
		member := x.Library(map[string]string{"list": "List", "Set.t": "Set", "Bag.t": "Bag"}[typ.Decl.Qualified], "mem", elem.Term, t)
		all := logic.Forall([]*logic.Var{elem}, logic.Implies(member, x.Valid(elem.Term, typ.Args[0], which)))
		if all == logic.True || !typ.Is(types.List) {
			return all
		}
		return logic.Apply(x.listValidity(typ, t.Sort, which), sortVariables(t.Sort, nil), t)
	case typ.Decl.Constructors != nil:
		var arms []*logic.Term
		for i, k := range t.Sort.Decl.Constructors {
			vars := k.FieldVariables(t.Sort)
			arms = append(arms, logic.Case(k, vars, all(logic.Terms(vars), core.PartTypes(typ, typ.Decl.Constructors[i]))))
		}
		if !slices.ContainsFunc(arms, func(arm *logic.Term) bool { return arm.Args[0] != logic.True }) {
			return logic.True
		}
		return logic.Match(t, arms...)
	}
	models := []*logic.Term{x.contentsValid(t, typ, which)}
	for _, m := range typ.Decl.Models {
		models = append(models, x.modelValid(x.Member(t, m), fieldType(m, typ), which, typ.Decl.Origin() == types.Library))
	}
	return logic.And(models...)
}

// CanExist returns the formula that each mutable field of a shared type has some valid value.
// Code takes what it reads there to be valid, so without one no record of the logic may reach code.
// Nothing defines the formula: it is known wherever a valid record is.
func (x *Reader) CanExist(typ *types.Type) *logic.Term {
	typ = typ.Head()
	isDoubtful := func(f *types.Field) bool { return f.Mutable && !x.plainlyInhabited(fieldType(f, typ)) }
	if !types.IsShared(typ) || !slices.ContainsFunc(typ.Decl.Fields, isDoubtful) {
		return logic.True
	}
	sort, key := x.SortOf(typ, typ.Decl.Span), validityKey{typ.Decl, 0}
	i := slices.IndexFunc(x.validity[key], func(p validityPredicate) bool { return types.Equal(p.typ, typ) })
	if i < 0 {
		f := &logic.Symbol{Name: "exists[" + (&logic.Names{}).Sort(sort) + "]", TypeParams: sortVariables(sort, nil), Result: logic.Bool}
		i, x.validity[key] = len(x.validity[key]), append(x.validity[key], validityPredicate{typ, f})
	}
	return logic.Apply(x.validity[key][i].symbol, sortVariables(sort, nil))
}

// plainlyInhabited reports whether the form of a type shows that it has a valid value.
func (x *Reader) plainlyInhabited(t *types.Type) bool {
	switch t = t.Head(); {
	case !x.Constrained(t) || t.Is(types.List) || t.Is(types.Sequence):
		return true
	case t.Kind != types.NamedKind || t.Decl.Invariants != nil:
		return false
	}
	return slices.ContainsFunc(t.Decl.Constructors, func(k *types.Constructor) bool { return len(k.Args) == 0 })
}

// modelValid is Valid for a model. Unlike a function of the program, one in a
// model may show mutable data that its owner holds, as a hash table's view does.
// With anyKey, it shows valid data even for an argument that is not valid.
func (x *Reader) modelValid(t *logic.Term, typ *types.Type, which Invariants, anyKey bool) *logic.Term {
	switch typ = typ.Head(); {
	case core.IsFunction(typ) && x.Constrained(typ):
		key, guard := logic.NewVar("x", t.Sort.Args[0]), logic.True
		if !anyKey {
			guard = x.Valid(key.Term, typ.Args[0], AllInvariants)
		}
		return logic.Forall([]*logic.Var{key}, logic.Implies(guard, x.modelValid(logic.Select(t, key.Term), typ.Args[1], which, anyKey)))
	case which == AllInvariants || !core.Reaches(core.IsFunction, typ) || !core.Reaches(x.Mutable, typ):
		return x.Valid(t, typ, which)
	case which == Breakable:
		return x.Valid(t, typ, AllInvariants)
	}
	return logic.True
}

// contentsValid returns the formula that what an abstract container holds is
// valid, where no model is known to show all of it. Nothing defines that: it
// holds of what a function returns, until something inside is written.
func (x *Reader) contentsValid(t *logic.Term, typ *types.Type, which Invariants) *logic.Term {
	d := typ.Decl
	shown := d.Ghost || d.Models != nil && d.Origin() == types.Library
	if shown || which == Lasting && x.Mutable(typ) {
		return logic.True
	}
	kept, given := logic.True, logic.True
	if slices.ContainsFunc(d.Keeps, x.Constrained) { // one predicate for all instances, which the library's axioms then meet
		kept = logic.Apply(x.contentsPredicate(d.Apply(d.Params...)), t.Sort.Args, t)
	}
	if slices.ContainsFunc(typ.Args, x.Constrained) {
		given = logic.Apply(x.contentsPredicate(typ), sortVariables(t.Sort, nil), t)
	}
	return logic.And(kept, given)
}

func (x *Reader) contentsPredicate(typ *types.Type) *logic.Symbol {
	key := validityKey{typ.Decl, 0}
	if i := slices.IndexFunc(x.validity[key], func(p validityPredicate) bool { return types.Equal(p.typ, typ) }); i >= 0 {
		return x.validity[key][i].symbol
	}
	sort := x.SortOf(typ, typ.Decl.Span)
	name := "valid[" + (&logic.Names{}).Sort(sort) + "]"
	f := &logic.Symbol{Name: name, TypeParams: sortVariables(sort, nil), Params: []*logic.Sort{sort}, Result: logic.Bool}
	x.validity[key] = append(x.validity[key], validityPredicate{typ, f})
	return f
}

func sortVariables(s *logic.Sort, list []*logic.Sort) []*logic.Sort {
	if s.Decl == nil && !slices.Contains(list, s) {
		return append(list, s)
	}
	for _, arg := range s.Args {
		list = sortVariables(arg, list)
	}
	return list
}

type validityKey struct {
	decl  *types.TypeDecl
	which Invariants
}

type validityPredicate struct {
	typ    *types.Type
	symbol *logic.Symbol
}

// validityOf returns the predicate that defines validity for a recursive type.
func (x *Reader) validityOf(typ *types.Type, sort *logic.Sort, which Invariants) *logic.Symbol {
	return x.predicateFor(typ, sort, which, func(_ *logic.Symbol, v *logic.Term) *logic.Term {
		return logic.And(x.ownInvariant(v, typ, which), x.MembersValid(v, typ, which))
	})
}

// listValidity also says that a list is valid when each of its members is.
func (x *Reader) listValidity(typ *types.Type, sort *logic.Sort, which Invariants) *logic.Symbol {
	return x.predicateFor(typ, sort, which, func(f *logic.Symbol, l *logic.Term) *logic.Term {
		holds := func(l *logic.Term) *logic.Term { return logic.Apply(f, f.TypeParams, l) }
		list, elem := logic.NewVar("l", sort), logic.NewVar("x", sort.Args[0])
		members := logic.Forall([]*logic.Var{elem}, logic.Implies(x.Library("List", "mem", elem.Term, list.Term), x.Valid(elem.Term, typ.Args[0], which)))
		byMembers := logic.Forall([]*logic.Var{list}, logic.Eq(holds(list.Term), members), []*logic.Term{holds(list.Term)})
		f.Facts = []*logic.Fact{{
			Standing: logic.Standing{Scope: x.Load("List")}, Name: f.Name,
			TypeParams: f.TypeParams, Formula: byMembers, Keys: [][]*logic.Term{{holds(list.Term)}},
		}}
		empty, cons := sort.Decl.Constructors[0], sort.Decl.Constructors[1]
		parts := cons.FieldVariables(sort)
		return logic.Match(l, logic.Case(empty, nil, logic.True),
			logic.Case(cons, parts, logic.And(x.Valid(parts[0].Term, typ.Args[0], which), holds(parts[1].Term))))
	})
}

func (x *Reader) predicateFor(typ *types.Type, sort *logic.Sort, which Invariants, body func(*logic.Symbol, *logic.Term) *logic.Term) *logic.Symbol {
	key := validityKey{typ.Decl, which}
	for _, known := range x.validity[key] {
		if types.Equal(known.typ, typ) {
			if depth, open := x.building[known.symbol]; open && len(x.expanding) > depth {
				x.refuseOwnType()
			}
			return known.symbol
		}
	}
	name := "valid" + strconv.Itoa(int(which)) + "[" + (&logic.Names{}).Sort(sort) + "]"
	f := &logic.Symbol{Name: name, TypeParams: sortVariables(sort, nil), Params: []*logic.Sort{sort}, Result: logic.Bool}
	x.validity[key] = append(x.validity[key], validityPredicate{typ, f})
	since := len(x.predicates)
	x.building[f], x.predicates = len(x.expanding), append(x.predicates, f)
	defer func() {
		delete(x.building, f)
		if f.Definition == nil { // it is refused, and so must its next use be
			x.forgetPredicates(since)
		}
	}()
	v := logic.NewVar("x", sort)
	d := &logic.Definition{Params: []*logic.Var{v}, Guard: logic.True, Body: body(f, v.Term), Recursive: true, Variant: []*logic.Term{v.Term}}
	x.admit(f, typ.Decl.Span, d.Params, d.Body)
	f.Definition = d
	return f
}

func (x *Reader) refuseOwnType() {
	decl := x.expanding[len(x.expanding)-1]
	Circular.refuse(decl.Invariants[0].Pos(), "The invariant of "+decl.Name, "it quantifies over its own type")
}

func (x *Reader) forgetPredicates(since int) {
	for key, list := range x.validity {
		x.validity[key] = slices.DeleteFunc(list, func(p validityPredicate) bool { return slices.Contains(x.predicates[since:], p.symbol) })
	}
}
