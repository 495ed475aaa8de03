package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A shared record is its address and its immutable fields. A mutable field is a
// function from a heap, of which nothing else is known, to a map from records.
// Addresses are given out in order, so the clock tells the new records from the old.

// HeapName is what a task calls a heap.
const HeapName = "heap"

// AddressName is what a task calls the address of a new record.
const AddressName = "address"

// Clock is the variable of a state that is above every address in it.
var Clock = &types.Value{Name: "clock"}

// ownParts keeps what belongs to the fields of t that lie in its value, and not in a map.
func ownParts[T any](t *types.Type, parts []T) (kept []T) {
	for i, part := range parts {
		if f := core.FieldOf(t, i); f == nil || f.Heap == nil {
			kept = append(kept, part)
		}
	}
	return kept
}

// FieldMap returns the map of a field in a heap, for the records of a sort.
func (g *Theory) FieldMap(heap *logic.Term, f *types.Field, record *logic.Sort) *logic.Term {
	if decl := record.Decl; g.maps[f] == nil {
		g.maps[f] = &logic.Symbol{
			Name: decl.Name + "." + f.Name, TypeParams: decl.Params, Params: []*logic.Sort{heap.Sort},
			Result: logic.Map(&logic.Sort{Decl: decl, Args: decl.Params}, g.SortOf(f.Type, f.Span)),
		}
	}
	return logic.Apply(g.maps[f], record.Args, heap)
}

// SharedField reads a mutable field of a shared record.
func (g *Theory) SharedField(heap *logic.Term, f *types.Field, record *logic.Term) *logic.Term {
	return logic.Select(g.FieldMap(heap, f, record.Sort), record)
}

func (x *Reader) heap(f *types.Field, env *Env, v View, at source.Span) *logic.Term {
	if bound := env.lookup(f.Heap); bound != nil {
		return bound.term
	}
	return x.valueIn(v.Now, f.Heap, at)
}

// forbidOldReference refuses (old n).f, which looks like the old field and would be the present one.
func forbidOldReference(e *types.GetField) {
	old, isOld := e.Record.(*types.Old)
	if !isOld {
		return
	}
	if use, ok := old.Expr.(*types.Use); ok {
		source.Refuse(source.Unsupported, e.Span, "%[1]s is a shared record, so old %[1]s is the same record, with its fields as they are now\n"+
			"Hint: Write old %[1]s.%[2]s.", use.Value.Name, e.Field.Name)
	}
}

// Address returns that of a shared record.
func (g *Theory) Address(record *logic.Term) *logic.Term {
	i := slices.IndexFunc(g.origins[record.Sort.Decl].Fields, func(f *types.Field) bool { return f.Mutable })
	return logic.Field(Only(record.Sort).Selectors[i], record)
}

func (x *Reader) fresh(e types.Expr, env *Env, v View) *logic.Term {
	if v.Old == nil {
		source.Refuse(source.Effect, e.Pos(), "fresh compares with the start of a call, so it belongs in a postcondition or a loop invariant")
	}
	seen, t := false, x.Term(e, env, v)
	if !x.FindsEachRecord(t, e.TypeOf()) {
		source.Refuse(source.Unsupported, e.Pos(), "fresh cannot find every shared record in a value of type %s\n"+
			"Hint: Say it of a list, sequence or set of the records.", e.TypeOf())
	}
	// The type is the written one: a generic proof knows nothing of the records that a type variable may hold.
	formula := x.EachRecord(t, e.TypeOf(), func(record *logic.Term, _ *types.Type) *logic.Term {
		seen = true
		return logic.Le(v.Old.Value(Clock), x.Address(record))
	})
	if !seen {
		source.Refuse(source.Unsupported, e.Pos(), "Only a shared record, or a collection of them, can be fresh, and this has the type %s", e.TypeOf())
	}
	return formula
}

// Allocated returns the formula that the shared records in t were made before a time.
func (x *Reader) Allocated(t *logic.Term, typ *types.Type, clock *logic.Term) *logic.Term {
	var open []*types.TypeDecl
	var older func(*logic.Term, *types.Type) *logic.Term
	older = func(record *logic.Term, typ *types.Type) *logic.Term {
		formulas := []*logic.Term{logic.Lt(x.Address(record), clock)}
		if !slices.Contains(open, typ.Decl) {
			open = append(open, typ.Decl)
			members := ownParts(typ, types.Members(typ))
			for i, part := range ownParts(typ, logic.Fields(Only(record.Sort), record)) {
				formulas = append(formulas, x.EachRecord(part, members[i], older))
			}
			open = open[:len(open)-1]
		}
		return logic.And(formulas...)
	}
	return x.EachRecord(t, typ, older)
}

// EachRecord returns the formula that holds is true of each shared record that t
// is or holds, without going through one. It looks in records, tuples, variants that
// do not recur, lists, arrays, sequences and sets, and in the models of those of the library.
func (x *Reader) EachRecord(t *logic.Term, typ *types.Type, holds func(*logic.Term, *types.Type) *logic.Term) *logic.Term {
	search := &recordSearch{Reader: x, holds: holds}
	return search.each(t, typ.Head(), nil)
}

// FindsEachRecord reports whether t holds no shared record where [Reader.EachRecord] does not look.
func (x *Reader) FindsEachRecord(t *logic.Term, typ *types.Type) bool {
	search := &recordSearch{Reader: x, holds: func(*logic.Term, *types.Type) *logic.Term { return logic.True }}
	search.each(t, typ.Head(), nil)
	return !search.missed
}

type recordSearch struct {
	*Reader
	holds  func(*logic.Term, *types.Type) *logic.Term
	missed bool // it has passed over a value that may hold or give a shared record
}

func (x *recordSearch) each(t *logic.Term, typ *types.Type, open []*types.Type) *logic.Term {
	x.Spend(source.Span{})
	if !core.HoldsShared(typ) || slices.ContainsFunc(open, func(outer *types.Type) bool { return types.Equal(outer, typ) }) {
		x.missed = x.missed || core.Reaches(func(part *types.Type) bool { return types.SharedFields(part) != nil }, typ)
		return logic.True
	}
	inside := func(part *logic.Term, partType *types.Type) *logic.Term {
		return x.each(part, partType.Head(), append(slices.Clip(open), typ))
	}
	var formulas []*logic.Term
	switch {
	case types.IsShared(typ):
		return x.holds(t, typ)
	case typ.Is(types.Array) || typ.Is(types.Sequence):
		i := logic.NewVar("i", logic.Int)
		elem := x.Indexed("get", t, i.Term)
		return logic.Forall([]*logic.Var{i}, logic.Implies(x.InBounds(t, i.Term), inside(elem, typ.Args[0])), []*logic.Term{elem})
	case typ.Is(types.List) || typ.Kind == types.NamedKind && typ.Decl.LibraryName() == "Set.t":
		elem, home := logic.NewVar("x", t.Sort.Args[0]), "Set"
		if typ.Is(types.List) {
			home = "List"
		}
		return logic.Forall([]*logic.Var{elem}, logic.Implies(x.Library(home, "mem", elem.Term, t), inside(elem.Term, typ.Args[0])))
	case typ.Kind == types.TupleKind || typ.Decl.Fields != nil:
		for i, part := range logic.Fields(Only(t.Sort), t) {
			formulas = append(formulas, inside(part, types.Members(typ)[i]))
		}
	case typ.Decl.Constructors != nil:
		for i, k := range t.Sort.Decl.Constructors {
			for j, partType := range core.PartTypes(typ, typ.Decl.Constructors[i]) {
				formulas = append(formulas, logic.Implies(logic.Is(k, t), inside(logic.Field(k.Selectors[j], t), partType)))
			}
		}
	case typ.Decl.Origin() == types.Library && typ.Decl.Models != nil:
		for _, m := range typ.Decl.Models {
			formulas = append(formulas, inside(x.Member(t, m), fieldType(m, typ)))
		}
	default:
		x.missed = true
	}
	return logic.And(formulas...)
}

// MayMeet reports whether two sorts are the same at some instance. A type that the
// program leaves abstract, or that a functor's parameter declares, may stand for another,
// and two applications of a functor may give one type.
func (g *Theory) MayMeet(a, b *logic.Sort) bool {
	standsIn := func(s *logic.Sort) bool {
		d := g.origins[s.Decl]
		if d == nil {
			return s.Decl == nil
		}
		return d.Origin() == types.Parameter || d.Origin() != types.Library && core.IsAbstract(d.Apply(d.Params...))
	}
	if standsIn(a) || standsIn(b) {
		return true
	}
	c, d := g.origins[a.Decl], g.origins[b.Decl]
	isOne := a.Decl == b.Decl || c != nil && d != nil && types.SameText(c, d)
	return isOne && slices.EqualFunc(a.Args, b.Args, g.MayMeet)
}
