package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file makes, reads and writes shared records, and keeps the clock.
//
// An address is only a name, so a new one may be chosen above all those in the
// finite values that exist. Hence whatever a state holds is older than its clock,
// once that has moved on: at an entry, a call, a loop, or a value from the logic.

// noteRecords remembers the shared types that a value may hold. Their maps are the ones that frames speak of.
func (x *Executor) noteRecords(t *types.Type) {
	if !core.HoldsShared(t) {
		return
	}
	for _, part := range x.generator.Heap.Of(t).All() {
		if types.IsShared(part.Type) && !slices.Contains(x.records, part.Type) {
			x.records = append(x.records, part.Type)
		}
	}
}

// instances returns the shared types so far that have a field.
func (x *Executor) instances(f *types.Field) []*types.Type {
	return slices.DeleteFunc(slices.Clone(x.records), func(t *types.Type) bool { return t.Decl != f.Decl })
}

func isHeap(v *core.Var) bool { return v.Maps != nil }

func (x *Executor) clock() *logic.Term { return x.store[theory.Clock] }

// startClock gives a function its time of entry.
func (x *Executor) startClock() {
	x.store[theory.Clock] = logic.NewVar("clock", logic.Int).Term
}

// tick moves the clock on past what some variables now hold, if that is shared data.
func (x *Executor) tick(vars []*core.Var) {
	if slices.ContainsFunc(vars, func(v *core.Var) bool { return v.Maps != nil || core.HoldsShared(v.Type) }) {
		x.advance()
		x.assumeAllocated(vars)
	}
}

func (x *Executor) advance() {
	before := x.clock()
	x.store[theory.Clock] = x.constant("clock", logic.Int)
	x.assumeOfClock(logic.Le(before, x.clock()))
}

// tickPast moves the clock on past a value that no variable holds yet.
func (x *Executor) tickPast(t *logic.Term, typ *types.Type) {
	if core.HoldsShared(typ) {
		x.advance()
		x.assumeOfClock(x.Allocated(t, typ, x.clock()))
	}
}

// assumeOfClock tells nothing to a lemma, which is about any heap at all.
func (x *Executor) assumeOfClock(formula *logic.Term) {
	if !x.isLemma {
		x.assume("Allocated", formula, source.Span{})
	}
}

func (x *Executor) assumeAllocated(vars []*core.Var) {
	for _, v := range vars {
		switch {
		case v.Maps == nil && v.Arity == 0 && core.HoldsShared(v.Type):
			x.assumeOfClock(x.Allocated(x.value(v), v.Type, x.clock()))
		case v.Maps != nil && v == v.Maps.Heap:
			for _, record := range x.instances(v.Maps) {
				m := logic.NewVar("n", x.SortOf(record, v.Span))
				held := x.SharedField(x.value(v), v.Maps, m.Term)
				older := x.Allocated(held, types.Members(record)[v.Maps.Index], x.clock())
				// Of a record still to be made it says nothing, or a precondition about every record could contradict it.
				exists := logic.Lt(x.Address(m.Term), x.clock())
				x.assumeOfClock(logic.Forall([]*logic.Var{m}, logic.Implies(exists, older), []*logic.Term{held}))
			}
		}
	}
}

// forbidTwins refuses a function that writes a field and uses another that may be the same one.
func forbidTwins(f *function) {
	for _, written := range f.summary.Captures {
		if !isHeap(written) || written != written.Maps.Overwrites || !f.summary.WritesTo(written) {
			continue
		}
		for _, used := range f.inputs() {
			if isHeap(used) && types.AreTwins(written.Maps, used.Maps) {
				source.Refuse(source.Alias, f.Span, "%s writes to a shared %s and uses a %s, and to OCaml the two may be one type\n"+
					"Hint: Apply a functor once, or say with type that they are the same.", f.Value.Name, written.Maps.Decl.Qualified, used.Maps.Decl.Qualified)
			}
		}
	}
}

func (x *Executor) makeShared(v *core.Var, op *core.Make, at source.Span) *logic.Term {
	args, sort, decl := x.operands(op.Args), x.SortOf(v.Type, at), v.Type.Head().Decl
	address, fields := x.constant(theory.AddressName, logic.Int), slices.Clone(args)
	for i, f := range decl.Fields {
		if f.Mutable {
			fields[i] = address
		}
	}
	x.noteRecords(v.Type)
	x.assumeOfClock(logic.Le(x.clock(), address))
	x.store[theory.Clock] = x.named("clock", logic.Plus(address, 1))
	record := x.anonymous("record", sort)
	construction := logic.Apply(theory.Only(sort), sort.Args, fields...)
	x.assume("Let", logic.Eq(record, construction), source.Span{})
	if f := x.functions[x.subject]; f != nil {
		f.made = append(f.made, construction)
	}
	for i, f := range decl.Fields {
		if f.Mutable {
			x.setShared(f, record, args[i])
		}
	}
	x.assume("TypeInvariant", x.CanExist(v.Type), source.Span{})
	x.checkInvariants(record, v.Type.Head(), theory.AllInvariants, at)
	return record
}

// forbidConjuredFields refuses a call that may leave a value from the logic in a ghost field of
// a shared record, at a type with an invariant. No goal about its arguments would reach that field.
func (c *call) forbidConjuredFields() {
	var fields []*types.Field
	for _, v := range c.summary.Captures {
		if isHeap(v) && c.summary.WritesTo(v) {
			fields = append(fields, v.Maps)
		}
	}
	if c.summary.Guarded { // its writes are hidden
		params, result := core.Signature(c.Callee.Type, c.Callee.Arity)
		fields = append(fields, types.SharedFields(append(params, result)...)...)
	}
	for _, f := range fields {
		if f.Ghost && core.Reaches(func(t *types.Type) bool { return t.Kind == types.VarKind }, f.Type) {
			source.Refuse(source.Ghost, c.at, "%s takes values of a type variable from the logic and may put them in the shared field %s, "+
				"so it cannot be used at a type with an invariant", c.Callee.Name, f.Name)
		}
	}
}

// noneUnmade returns a false formula: that of one of some shared types, no record is still to be made.
// It follows from a hypothesis that takes all records for those that exist.
func (x *Executor) noneUnmade(records []*types.Type, clock *logic.Term) *logic.Term {
	var formulas []*logic.Term
	for _, t := range records {
		record := logic.NewVar("unmade", x.SortOf(t, t.Decl.Span)).Term
		formulas = append(formulas, logic.Implies(x.Valid(record, t, theory.AllInvariants), logic.Lt(x.Address(record), clock)))
	}
	return logic.Or(formulas...)
}

// tryMadeRecords has the probe of a precondition try it on the records that the function went on to make.
func (x *Executor) tryMadeRecords(probe *Probe, f *function, entry *logic.Term) {
	for _, construction := range f.made {
		record := logic.NewVar("made", construction.Sort).Term
		probe.Task.Goal = logic.Or(probe.Task.Goal, logic.Implies(logic.Eq(record, construction), logic.Lt(x.Address(record), entry)))
	}
}

// readShared returns a mutable field. Only ghost code can have put a value there that is not valid.
func (x *Executor) readShared(f *types.Field, record *logic.Term, typ *types.Type) *logic.Term {
	t := x.SharedField(x.value(f.Heap), f, record)
	if !f.Ghost && !x.ghostly {
		x.assumeValid(t, typ, theory.AllInvariants)
	}
	return t
}

func (x *Executor) writeShared(s *core.Stmt, op *core.Write, f *types.Field) {
	record := x.value(op.Of)
	x.requireFrame(x.mayWrite(f, record), s.Span, "")
	x.setShared(f, record, x.operand(op.Value))
}

// setShared says nothing of the map at another type that may be the same one.
func (x *Executor) setShared(f *types.Field, record, to *logic.Term) {
	before := x.value(f.Heap)
	after := x.constant(theory.HeapName, before.Sort)
	x.store[f.Heap] = after
	x.assume("Write", logic.Eq(x.FieldMap(after, f, record.Sort), logic.Store(x.FieldMap(before, f, record.Sort), record, to)), source.Span{})
	for _, other := range x.instances(f) {
		if sort := x.SortOf(other, f.Span); !x.MayMeet(sort, record.Sort) {
			x.assume("Frame", logic.Eq(x.FieldMap(after, f, sort), x.FieldMap(before, f, sort)), source.Span{})
		}
	}
}
