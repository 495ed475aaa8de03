package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file finds the shared types, and what specifications read and list of them.

// recordsOf returns a declaration, if it is a record, or else its inline records.
func recordsOf(decl *TypeDecl) (records []*TypeDecl) {
	if decl.Fields != nil {
		return []*TypeDecl{decl}
	}
	for _, k := range decl.Constructors {
		if len(k.Args) == 1 && k.Args[0].Kind == NamedKind && k.Args[0].Decl.inline {
			records = append(records, k.Args[0].Decl)
		}
	}
	return records
}

func isMutableField(f *Field) bool { return f.Mutable }

func holdsRecord(t *Type, record *TypeDecl) bool {
	return Holds(t, func(part *Type) bool { return part.Decl == record })
}

// findShared marks the records of a group that say so, and those that reach
// themselves through a mutable field. Of these, one that also holds other
// mutable data, or that has an invariant, stays owned, and so is never cyclic.
func (c *checker) findShared(written []*syntax.TypeDecl, decls []*TypeDecl) {
	var mutable []*TypeDecl
	for i, decl := range decls {
		for _, record := range recordsOf(decl) {
			if decl.manifest != nil || !slices.ContainsFunc(record.Fields, isMutableField) {
				continue
			}
			if spec := written[i].Spec; spec != nil && spec.Shared {
				c.share(record)
			} else if spec == nil || spec.Invariants == nil {
				mutable = append(mutable, record)
			}
		}
	}
	cyclic := slices.DeleteFunc(slices.Clone(mutable), func(record *TypeDecl) bool {
		return !slices.ContainsFunc(mutable, func(other *TypeDecl) bool {
			return holdsRecord(record.Apply(record.Params...), other) &&
				slices.ContainsFunc(other.Fields, func(f *Field) bool { return f.Mutable && holdsRecord(f.Type, record) })
		})
	})
	for _, record := range cyclic {
		if !Holds(record.Apply(record.Params...), func(t *Type) bool { return IsMutable(t) && !slices.Contains(cyclic, t.Decl) }) {
			c.share(record)
		}
	}
}

func (c *checker) share(record *TypeDecl) {
	record.Shared = true
	c.shared = append(c.shared, record)
	for _, f := range record.Fields {
		state := func(name string) *Value {
			return &Value{Name: name, Qualified: c.prefix + name, Span: f.Span, Kind: Global, Type: c.heap, Ghost: f.Ghost, Maps: f, level: monomorphic}
		}
		if f.Mutable {
			f.Heap, f.Overwrites = state(f.Name), state(f.Name)
		}
	}
}

// checkShared refuses a mark that means nothing, and an .mli that lacks one.
func (c *checker) checkShared(d *syntax.TypeDecl, decl *TypeDecl, want *expectation) {
	actual := decl.Apply(decl.Params...).Head()
	if actual.Kind != NamedKind || actual.isUnknown() {
		return
	}
	c.forbidShownFields(d, actual.Decl, want)
	isMarked := d.Spec != nil && d.Spec.Shared
	records := recordsOf(actual.Decl)
	isShared := slices.ContainsFunc(records, func(r *TypeDecl) bool { return r.Shared })
	canBe := slices.ContainsFunc(records, func(r *TypeDecl) bool { return slices.ContainsFunc(r.Fields, isMutableField) })
	switch {
	case isMarked && !canBe:
		c.fail(d.Spec.Span, "Only a record with a mutable field can be shared, or a variant with such a record inline")
	case isMarked && !isShared:
		c.fail(d.Spec.Span, "The definition of %s must be marked shared too", decl.Name)
	case isShared && !isMarked && want != nil && want.isInterface && d.Kind != syntax.AbstractKind && !holdsRecord(Product(Members(actual)...), actual.Decl):
		c.fail(d.Span, "The definition of %s is marked shared, so this must be too", decl.Name)
	}
}

// IsShared reports whether t itself is a shared record.
func IsShared(t *Type) bool {
	t = t.Head()
	return t.Kind == NamedKind && t.Decl.Shared
}

// SharedFields returns the mutable fields of the shared records that values of some types may hold.
func SharedFields(list ...*Type) (fields []*Field) {
	var opened []*TypeDecl
	var collect func(*Type) bool
	collect = func(t *Type) bool {
		for i := 0; IsShared(t) && i < len(t.Decl.Fields); i++ {
			if f := t.Decl.Fields[i]; f.Mutable && !slices.Contains(fields, f) {
				fields = append(fields, f)
			}
		}
		if t.Kind == NamedKind && !slices.Contains(opened, t.Decl) {
			for _, kept := range unnamedParts(t.Decl) {
				opened = append(opened, t.Decl)
				Holds(kept, collect)
			}
		}
		return false
	}
	Holds(Product(list...), collect)
	return fields
}

// unnamedParts returns the types that an abstract or unknown type may hold, although they are not its arguments.
func unnamedParts(d *TypeDecl) []*Type { return slices.Concat(d.Keeps, d.conceals) }

// SharedFieldsNamed returns the mutable fields of all the shared records so far that have one of some names.
func (w *World) SharedFieldsNamed(names []string) (fields []*Field) {
	for _, record := range w.shared {
		for _, f := range record.Fields {
			if f.Mutable && slices.Contains(names, f.Name) {
				fields = append(fields, f)
			}
		}
	}
	return fields
}

// HeapsRead returns the maps that some terms read.
func HeapsRead(terms ...Expr) (heaps []*Value) {
	add := func(v *Value) {
		if v != nil && !slices.Contains(heaps, v) {
			heaps = append(heaps, v)
		}
	}
	for _, term := range terms {
		Walk(term, func(e Expr) { HeapsReadBy(e, add) })
	}
	return heaps
}

// HeapsReadBy gives read each map that e itself reads, apart from the expressions inside it.
func HeapsReadBy(e Expr, read func(*Value)) {
	switch e := e.(type) {
	case *Use:
		if e.Value.Maps != nil {
			read(e.Value)
		}
	case *GetField:
		if e.Field.Heap != nil {
			read(e.Field.Heap)
		}
	case *Let:
		for _, b := range e.Bindings {
			heapsMatched(b.Pattern, read)
		}
	case *Match:
		for _, arm := range e.Cases {
			heapsMatched(arm.Pattern, read)
		}
	}
}

func heapsMatched(p Pattern, read func(*Value)) {
	var parts []Pattern
	switch p := p.(type) {
	case *AliasPattern:
		parts = []Pattern{p.Pattern}
	case *OrPattern:
		parts = []Pattern{p.Left, p.Right}
	case *TuplePattern:
		parts = p.Elems
	case *ConstructPattern:
		parts = p.Args
	case *ArrayPattern:
		parts = p.Elems
	case *RecordPattern:
		parts = p.Fields
		for i, part := range parts {
			if _, ignored := part.(*AnyPattern); !ignored && p.Decl.Fields[i].Heap != nil {
				read(p.Decl.Fields[i].Heap)
			}
		}
	}
	for _, part := range parts {
		heapsMatched(part, read)
	}
}

// reading makes some maps the first parameters of a logic function.
func (c *checker) reading(def *LogicDef, heaps []*Value) {
	v := def.Value
	v.reads, def.Params = heaps, slices.Concat(heaps, def.Params)
	for range heaps {
		v.Type, v.Arity = Arrow(c.heap, v.Type), v.Arity+1
	}
}

// withHeaps gives a logic function the maps that it reads, as they are where it stands.
func (c *checker) withHeaps(function Expr, heaps []*Value) Expr {
	if heaps == nil {
		return function
	}
	var args []Expr
	for _, heap := range heaps {
		args = append(args, c.useOf(heap, function.Pos()))
	}
	return c.call(function.Pos(), function, args...)
}

// inAnyHeap closes a formula over the maps that it reads.
func inAnyHeap(formula Expr) Expr {
	heaps := HeapsRead(formula)
	if heaps == nil {
		return formula
	}
	if q, ok := formula.(*Quantifier); ok && !q.Exists {
		return &Quantifier{exprNode: q.exprNode, Vars: slices.Concat(heaps, q.Vars), Triggers: q.Triggers, Body: q.Body}
	}
	return &Quantifier{exprNode: node(formula.Pos(), formula.TypeOf()), Vars: heaps, Body: formula}
}

// A Footprint is one field, or all if that is nil, of the shared records that a term holds on entry.
type Footprint struct {
	Nodes Expr
	Field *Field
}

// footprint types an entry of a modifies clause, if it is about shared data alone.
func (c *checker) footprint(e syntax.Expr, env *Env) (_ Footprint, ok bool) {
	if f, isField := e.(*syntax.Field); isField {
		nodes := c.infer(f.Record, env)
		owner := nodes.TypeOf()
		fields := SharedFields(owner)
		i := slices.IndexFunc(fields, func(field *Field) bool { return field.Name == f.Field.Name.Text })
		if i >= 0 && (IsShared(owner) || c.fieldOfType(owner, fields[i].Name, nil) == nil) {
			return Footprint{nodes, fields[i]}, true
		}
		if i < 0 && !Holds(owner, IsShared) || Holds(owner, IsMutable) {
			return Footprint{}, false
		}
	}
	nodes := c.infer(e, env)
	return Footprint{Nodes: nodes}, Holds(nodes.TypeOf(), IsShared) && !Holds(nodes.TypeOf(), IsMutable)
}

// IsInline reports whether the record is that of a constructor, and so the very same block.
func (d *TypeDecl) IsInline() bool { return d.inline }
