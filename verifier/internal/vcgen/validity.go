package vcgen

import (
	"slices"
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// invariants selects type invariants. Those of immutable types hold from
// construction on, so only the breakable ones are ever checked again.
type invariants uint8

const (
	lasting invariants = 1 << iota
	breakable
	allInvariants = lasting | breakable
)

func (x *executor) selected(t *types.Type, which invariants) bool {
	return t.Kind == types.NamedKind && t.Decl.Invariants != nil && (which == allInvariants || x.mutable(t) == (which == breakable))
}

func (x *executor) bears(t *types.Type, which invariants) bool {
	if !x.constrained(t) || which == breakable && !x.mutable(t) {
		return false
	}
	return which != breakable || types.Holds(t, func(part *types.Type) bool {
		return x.selected(part, which) || part.Kind == types.NamedKind && part.Decl.Models != nil
	})
}

// domain returns the formula that variables meet the invariants of their types as
// those are written. A polymorphic proof takes a type variable to cover a whole
// sort, so an instance of its statement must not be narrower.
func (x *executor) domain(vars []*types.Value, terms []*logic.Term, env *scope) *logic.Term {
	guards := make([]*logic.Term, len(vars))
	for i, v := range vars {
		narrowed := func(t *types.Type) bool { return t.Kind == types.VarKind && x.constrained(env.resolve(t)) }
		if guards[i] = logic.True; !x.constrained(v.Type) {
			continue
		}
		if reaches(v.Type, narrowed) {
			unsupported(v.Span, "a quantifier over a polymorphic type with an invariant, used at another type that has one")
		}
		guards[i] = x.valid(terms[i], env.resolve(v.Type), allInvariants)
	}
	return logic.And(guards...)
}

// valid returns the formula that t, and all that it holds, meets its type's invariants.
func (x *executor) valid(t *logic.Term, typ *types.Type, which invariants) *logic.Term {
	if typ = typ.Head(); !x.bears(typ, which) {
		return logic.True
	}
	if !x.mutable(typ) {
		which = allInvariants // the same thing, under one name
	}
	if x.recursive(typ) && !typ.Is(types.List) {
		return logic.Apply(x.validityOf(typ, t.Sort, which), sortVariables(t.Sort, nil), t)
	}
	return logic.And(x.ownInvariant(t, typ, which), x.membersValid(t, typ, which))
}

// selfEnv binds the subject of a type's invariants.
func selfEnv(t *logic.Term, typ *types.Type) *scope {
	params := slices.Clone(typ.Decl.Self.Type.Head().Args)
	for i, p := range params {
		params[i] = p.Head()
	}
	return (*scope)(nil).instantiating(params, typ.Args).withTerm(typ.Decl.Self, t)
}

func (x *executor) ownInvariant(t *logic.Term, typ *types.Type, which invariants) *logic.Term {
	if !x.selected(typ, which) {
		return logic.True
	}
	if slices.Contains(x.expanding, typ.Decl) {
		unsupported(typ.Decl.Invariants[0].Pos(), "an invariant that quantifies over its own type")
	}
	defer func(outer []*types.TypeDecl) { x.expanding = outer }(x.expanding)
	x.expanding = append(x.expanding, typ.Decl)
	return logic.And(x.specs(typ.Decl.Invariants, selfEnv(t, typ), view{})...)
}

func (x *executor) membersValid(t *logic.Term, typ *types.Type, which invariants) *logic.Term {
	all := func(terms []*logic.Term, list []*types.Type) *logic.Term {
		each := make([]*logic.Term, len(terms))
		for i, member := range terms {
			each[i] = x.valid(member, list[i], which)
		}
		return logic.And(each...)
	}
	switch {
	case typ.Kind == types.ArrowKind:
		arg := logic.NewVar("x", t.Sort.Args[0])
		result := logic.Select(t, arg.Term)
		return logic.Forall([]*logic.Var{arg}, logic.Implies(x.valid(arg.Term, typ.Args[0], allInvariants), x.valid(result, typ.Args[1], which)))
	case typ.Kind == types.TupleKind || typ.Decl.Fields != nil:
		return all(logic.Fields(only(t.Sort), t), types.Members(typ))
	case typ.Is(types.Array) || typ.Is(types.Sequence):
		i := logic.NewVar("i", logic.Int)
		elem := x.indexed("get", t, i.Term)
		return logic.Forall([]*logic.Var{i}, logic.Implies(x.inBounds(t, i.Term), x.valid(elem, typ.Args[0], which)), []*logic.Term{elem})
	case typ.Is(types.List) || typ.Decl.Unit() == "" && (typ.Decl.Qualified == "Set.t" || typ.Decl.Qualified == "Bag.t"):
		elem := logic.NewVar("x", t.Sort.Args[0])
		member := x.library(map[string]string{"list": "List", "Set.t": "Set", "Bag.t": "Bag"}[typ.Decl.Qualified], "mem", elem.Term, t)
		all := logic.Forall([]*logic.Var{elem}, logic.Implies(member, x.valid(elem.Term, typ.Args[0], which)))
		if all == logic.True || !typ.Is(types.List) {
			return all
		}
		return logic.Apply(x.listValidity(typ, t.Sort, which), sortVariables(t.Sort, nil), t)
	case typ.Decl.Constructors != nil:
		var arms []*logic.Term
		for i, k := range t.Sort.Decl.Constructors {
			vars := k.FieldVariables(t.Sort)
			arms = append(arms, logic.Case(k, vars, all(logic.Terms(vars), argumentTypes(typ.Decl.Constructors[i], typ))))
		}
		if !slices.ContainsFunc(arms, func(arm *logic.Term) bool { return arm.Args[0] != logic.True }) {
			return logic.True
		}
		return logic.Match(t, arms...)
	}
	var models []*logic.Term
	for _, m := range typ.Decl.Models {
		models = append(models, x.valid(x.member(t, m), fieldType(m, typ), which))
	}
	return logic.And(models...)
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
	which invariants
}

type validityPredicate struct {
	typ    *types.Type
	symbol *logic.Symbol
}

// validityOf returns the predicate that defines validity for a recursive type.
func (x *executor) validityOf(typ *types.Type, sort *logic.Sort, which invariants) *logic.Symbol {
	return x.predicateFor(typ, sort, which, func(_ *logic.Symbol, v *logic.Term) *logic.Term {
		return logic.And(x.ownInvariant(v, typ, which), x.membersValid(v, typ, which))
	})
}

// listValidity also says that a list is valid when each of its members is.
func (x *executor) listValidity(typ *types.Type, sort *logic.Sort, which invariants) *logic.Symbol {
	return x.predicateFor(typ, sort, which, func(f *logic.Symbol, l *logic.Term) *logic.Term {
		holds := func(l *logic.Term) *logic.Term { return logic.Apply(f, f.TypeParams, l) }
		list, elem := logic.NewVar("l", sort), logic.NewVar("x", sort.Args[0])
		members := logic.Forall([]*logic.Var{elem}, logic.Implies(x.library("List", "mem", elem.Term, list.Term), x.valid(elem.Term, typ.Args[0], which)))
		byMembers := logic.Forall([]*logic.Var{list}, logic.Eq(holds(list.Term), members), []*logic.Term{holds(list.Term)})
		f.Facts = []*logic.Fact{{
			Standing: logic.Standing{Scope: x.Translate(x.world.Library("List")).scope}, Name: f.Name,
			TypeParams: f.TypeParams, Formula: byMembers, Keys: [][]*logic.Term{{holds(list.Term)}},
		}}
		empty, cons := sort.Decl.Constructors[0], sort.Decl.Constructors[1]
		parts := cons.FieldVariables(sort)
		return logic.Match(l, logic.Case(empty, nil, logic.True),
			logic.Case(cons, parts, logic.And(x.valid(parts[0].Term, typ.Args[0], which), holds(parts[1].Term))))
	})
}

func (x *executor) predicateFor(typ *types.Type, sort *logic.Sort, which invariants, body func(*logic.Symbol, *logic.Term) *logic.Term) *logic.Symbol {
	key := validityKey{typ.Decl, which}
	for _, known := range x.validity[key] {
		if types.Equal(known.typ, typ) {
			return known.symbol
		}
	}
	name := "valid" + strconv.Itoa(int(which)) + "[" + (&logic.Names{}).Sort(sort) + "]"
	f := &logic.Symbol{Name: name, TypeParams: sortVariables(sort, nil), Params: []*logic.Sort{sort}, Result: logic.Bool}
	x.validity[key] = append(x.validity[key], validityPredicate{typ, f})
	v := logic.NewVar("x", sort)
	f.Definition = &logic.Definition{Params: []*logic.Var{v}, Guard: logic.True, Body: body(f, v.Term), Recursive: true, Variant: []*logic.Term{v.Term}}
	return f
}

// A validList holds terms that are known to meet their breakable invariants.
type validList struct {
	term *logic.Term
	rest *validList
}

func (s *state) markValid(t *logic.Term) {
	if s.checked = (&validList{t, s.checked}); t.IsConstruction() {
		for _, arg := range t.Args {
			s.markValid(arg)
		}
	}
}

// knownValid reports whether t is, or is part of, something that was found valid.
func (x *executor) knownValid(s *state, t *logic.Term) bool {
	for list := s.checked; list != nil; list = list.rest {
		if list.term == t {
			return true
		}
	}
	switch {
	case t.Op == logic.OpVar:
		return x.definitions[t.Var] != nil && x.knownValid(s, x.definitions[t.Var])
	case t.Op == logic.OpApply && (t.Symbol.Kind == logic.Selector || t.Symbol.Notation == logic.ArrayIndex):
		return x.knownValid(s, t.Args[0])
	}
	return false
}

// plainlyValid is knownValid, and also looks inside constructors that have no invariant.
func (x *executor) plainlyValid(s *state, t *logic.Term, typ *types.Type) bool {
	if typ = typ.Head(); !x.bears(typ, breakable) || x.knownValid(s, t) {
		return true
	}
	if !t.IsConstruction() || x.selected(typ, breakable) {
		return false
	}
	for i, member := range memberTypes(typ, t.Symbol) {
		if !x.plainlyValid(s, t.Args[i], member) {
			return false
		}
	}
	return true
}

// memberTypes returns the types of the arguments of k in a value of type t.
func memberTypes(t *types.Type, k *logic.Symbol) []*types.Type {
	if t = t.Head(); t.Kind == types.NamedKind && t.Decl.Constructors != nil {
		return argumentTypes(t.Decl.Constructors[k.Index], t)
	}
	return types.Members(t)
}

func (x *executor) assumeValid(t *logic.Term, typ *types.Type, which invariants) {
	if !x.bears(typ, which) {
		return
	}
	x.assume("TypeInvariant", x.valid(t, typ, which), source.Span{})
	if which&breakable != 0 {
		x.markValid(t)
	}
}

// checkValid asks that the breakable invariants of a value hold.
func (x *executor) checkValid(v value, site source.Span) {
	for _, part := range v.parts {
		x.checkValid(part, site)
	}
	if v.place == nil || !x.bears(v.typ, breakable) {
		return
	}
	if t := x.read(*v.place, site); !x.plainlyValid(x.state, t, v.typ) {
		x.checkInvariants(t, v.typ.Head(), breakable, site)
		if t.IsConstruction() {
			for i, member := range memberTypes(v.typ, t.Symbol) {
				x.checkValid(x.own(t.Args[i], member, ""), site)
			}
		} else {
			x.require(TypeInvariant, x.membersValid(t, v.typ.Head(), breakable), site, site)
		}
		x.markValid(t)
	}
}

// checkInvariants asks that t meet the invariants of its own type, clause by clause.
func (x *executor) checkInvariants(t *logic.Term, typ *types.Type, which invariants, site source.Span) {
	if x.selected(typ, which) {
		x.requireAll(TypeInvariant, typ.Decl.Invariants, selfEnv(t, typ), view{}, site)
	}
}
