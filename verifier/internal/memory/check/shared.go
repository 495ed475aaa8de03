package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has the rules for shared records. One holds no object, so it needs
// no links: what can be written is the map of each field, a cell like any global.

// sharedStmt reports whether s makes a shared record or uses a mutable field of one, and if so checks it.
func (c *checker) sharedStmt(s *core.Stmt) bool {
	read, written := core.Heaps(s)
	if read == nil && written == nil {
		return false
	}
	if _, isMade := s.Op.(*core.Make); isMade {
		c.checkShared(s.Vars[0].Type, s.Span)
	}
	c.readAll(s.Span, read...)
	for _, heap := range written {
		slot := c.now(heap).Slots()[0]
		slot.Ghost = s.Ghost
		c.overwrite(slot, append(place.Links{{A: slot.Holder, B: slot.Holder, Sure: true}}, c.links.Others(slot.Holder)...), s.Span)
	}
	return true
}

// checkShared refuses data that is or holds a shared record with an object inside. It applies
// wherever data is used and not just where it is made, since an unseen caller can make any.
func (c *checker) checkShared(t *types.Type, at source.Span) {
	for _, part := range c.Of(t).All() {
		if types.IsShared(part.Type) && !c.requireImmutable(part) {
			source.Refuse(source.Alias, at, "A shared record of type %s would hold owned mutable data, which could then be reached by two paths\n"+
				"Hint: Make that data a shared record too.", part.Type)
		}
	}
}

// checkGuarded keeps ghost code from a hidden invariant: it can take an owner from the logic, where none need meet it.
func (k *call) checkGuarded() {
	k.frame.Guarded = k.frame.Guarded || k.summary.Guarded
	if k.summary.Guarded && k.stmt.Ghost {
		source.Refuse(source.Ghost, k.stmt.Span, "Ghost code cannot call %s, which counts on an invariant of shared data that a signature hides\n"+
			"Hint: Read the model instead.", k.Callee.Name)
	}
}

// comparesOnlyTags reports whether op is = or <> on shared data and a constructor without arguments, so that it looks into no record.
func (c *checker) comparesOnlyTags(op *core.Primitive) bool {
	isEquality := op.Name == "%eq" || op.Name == "%neq"
	return isEquality && core.HoldsShared(op.Args[0].Type) && (c.tags[op.Args[0]] || c.tags[op.Args[1]])
}

// addHeaps lets a function that is not followed read the shared records that it
// can reach, make some, and write them if it lists any, or if it is free to.
func (w *World) addHeaps(v *core.Var, s *Summary, isFree bool) {
	k := core.ContractOf(v)
	reached := typesOf(s.Formals())
	listed := slices.ContainsFunc(k.Modifies, func(e types.Expr) bool { return core.HoldsShared(e.TypeOf()) })
	for _, f := range k.Footprints {
		reached, listed = append(reached, f.Nodes.TypeOf()), true
	}
	fields := types.SharedFields(append(reached, s.Results[0].Type)...)
	for _, global := range s.Captures {
		if global.Maps != nil {
			fields = including(fields, global.Maps)
		}
	}
	if v.InLogic || v.Origin == types.Library {
		return
	}
	for _, f := range fields {
		s.Assumed = true
		s.Captures, s.Reads = including(s.Captures, f.Heap, f.Overwrites), true
		if v.Ghost && !f.Ghost {
			continue
		}
		if isFree || listed {
			w.addWrites(s, []place.Place{w.at(f.Overwrites, place.Entry)})
		}
		if isFree || listed || core.HoldsShared(s.Results[0].Type) {
			w.addWrites(s, []place.Place{w.at(f.Heap, place.Entry)})
		}
	}
}

func typesOf(vars []*core.Var) (list []*types.Type) {
	for _, v := range vars {
		list = append(list, v.Type)
	}
	return list
}

// Confine refuses a function that leaves a second path to owned data that the hidden invariant of an
// owner reads, since no goal would ask for that after a write. A type variable there must be immutable.
func (s *Summary) Confine(owner *types.TypeDecl, v *types.Value) {
	for l := range s.Links.Ends {
		mayBeRead, _ := guarded(owner, l.A)
		_, staysInside := guarded(owner, l.B)
		if !mayBeRead || l.A.Root.Phase != place.Now || staysInside {
			continue
		}
		if l.A.Shape().Mutable() {
			source.Refuse(source.Alias, v.Span, "This signature hides an invariant of %s that reads mutable data, and %s leaves another way to write that data\n"+
				"Hint: Keep or return a copy.", owner.Name, v.Name)
		}
		for _, part := range l.A.Shape().All() {
			if part.IsVariable() && !slices.Contains(s.Immutable, part) {
				s.Immutable = append(slices.Clip(s.Immutable), part)
			}
		}
	}
}

// guarded reports whether a place may be, and whether it must be, an owner or in a field that its invariant reads.
func guarded(owner *types.TypeDecl, p place.Place) (may, must bool) {
	switch {
	case p.Root.Shape.Type.Head().Decl != owner || core.IsState(p.Root.Var):
		return false, false
	case p.Empty() || owner.Fields == nil:
		return true, true
	case len(p.Path) > 0:
		isRead := owner.GuardsRead(p.Path[0].Field)
		return isRead, isRead
	}
	must = true
	for _, step := range p.Root.Shape.Steps {
		if step.Shape.Reaches(p.Within) {
			isRead := owner.GuardsRead(step.Field)
			may, must = may || isRead, must && isRead
		}
	}
	return may, must
}

// Hiding returns the summary that the clients of an encapsulated type see: it lacks the maps of some fields.
func (s *Summary) Hiding(fields []*types.Field) *Summary {
	isHidden := func(v *core.Var) bool { return v != nil && v.Maps != nil && slices.Contains(fields, v.Maps) }
	outside := *s
	outside.Captures = slices.DeleteFunc(slices.Clone(s.Captures), isHidden)
	outside.Writes = slices.DeleteFunc(slices.Clone(s.Writes), func(w place.Slot) bool { return isHidden(w.Holder.Root.Var) })
	outside.Links = slices.DeleteFunc(slices.Clone(s.Links), func(l place.Link) bool { return isHidden(l.A.Root.Var) || isHidden(l.B.Root.Var) })
	outside.Nondeterministic = true // its result may depend on more than the owner's own fields
	outside.Guarded = true
	if len(outside.Writes) == 0 {
		outside.Writes = nil
	}
	if len(outside.Captures) == 0 {
		outside.Captures, outside.Reads = nil, false
	}
	return &outside
}
