package types

import (
	"iter"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A namespace tells apart things that may share a name.
type namespace uint8

const (
	codeSpace        namespace = iota // *Value
	termSpace                         // *Value, or the Expr that a header's name stands for
	typeSpace                         // *TypeDecl, or the *Type of (type a)
	constructorSpace                  // *Constructor
	fieldSpace                        // *Field
	moduleSpace                       // *module
	moduleTypeSpace                   // *signatureText
	coercionSpace                     // *Value, under the empty name
	derivedSpace                      // the last preprocessor that may have bound values here, under the empty name
	headerSpace                       // a headerMeaning, for a name that specifications find nowhere else
	opaqueSpace                       // the reason why any name at all may be bound here, and hide others
)

func (s namespace) String() string {
	return [...]string{"value", "value", "type constructor", "constructor", "record field", "module", "module type", "", "", "", ""}[s]
}

type key struct {
	space namespace
	name  string
}

type entry struct {
	key
	thing any

	ghost  bool // a specification comment binds it, so OCaml does not see it
	listed bool // it is only known from the list of a standard module's members
	varies bool // some versions of OCaml do not bind it
}

// A view is one of the two environments that an [Env] holds.
type view bool

const (
	codeView view = false // what OCaml sees: no specification can add to it
	specView view = true  // that, and what specifications bind
)

func (v view) shows(e *entry) bool { return v == specView || !e.ghost }

// A table only grows, so that a prefix of it is an environment for good.
type table struct {
	entries []entry
	index   map[key][]int32
}

func (t *table) add(e entry) {
	if t.index == nil {
		t.index = map[key][]int32{}
	}
	t.index[e.key] = append(t.index[e.key], int32(len(t.entries)))
	t.entries = append(t.entries, e)
}

// reserve makes room in an empty table.
func (t *table) reserve(entries int) {
	t.entries, t.index = make([]entry, 0, entries), make(map[key][]int32, entries)
}

// An Env is the names in scope at one place. It never changes.
type Env struct {
	parent *Env
	unit   *CompilationUnit // whose siblings are in scope; nil in the library

	// Either the first size entries of a table, or one entry.
	table *table
	size  int
	entry
	library  string // the library module that table is, if any
	codeOnly bool   // entry is a function that terms do not see
}

func (e *Env) with(space namespace, name string, thing any) *Env {
	return &Env{parent: e, unit: e.unit, entry: entry{key: key{space, name}, thing: thing}}
}

func (e *Env) withLocal(v *Value) *Env { return e.with(codeSpace, v.Name, v) }

func (e *Env) opening(m *module) *Env {
	inner := m.env()
	inner.parent, inner.unit = e, e.unit
	return inner
}

// openingInSpec is opening, without the members that Drover knows only by name.
func (e *Env) openingInSpec(m *module) *Env {
	inner := m.specifiedEnv()
	inner.parent, inner.unit = e, e.unit
	return inner
}

// meanings yields the entries for k in one view, innermost first. An entry of
// opaqueSpace comes where unknown names may hide the rest.
func (e *Env) meanings(in view, k key) iter.Seq[*entry] {
	return func(yield func(*entry) bool) {
		for e := e; e != nil; e = e.parent {
			if e.table == nil {
				if e.binds(k) && !yield(&e.entry) {
					return
				}
				continue
			}
			places := e.table.index[k]
			if opaque := e.table.index[key{space: opaqueSpace}]; opaque != nil && k.space != opaqueSpace {
				places = slices.Sorted(slices.Values(slices.Concat(places, opaque)))
			}
			for _, place := range slices.Backward(places) {
				if int(place) >= e.size || !in.shows(&e.table.entries[place]) {
					continue
				}
				if found := e.table.entries[place].meant(); found != nil && !yield(found) {
					return
				}
			}
		}
	}
}

// binds reports whether the one entry of e is for k. A local variable is entered
// once and seen by both code and terms.
func (e *Env) binds(k key) bool {
	return e.thing != nil && e.name == k.name && (e.space == k.space || e.space == codeSpace && k.space == termSpace && !e.codeOnly)
}

// all yields what specifications know by a name, innermost first. Names in the
// source go through [checker.candidates] instead.
func (e *Env) all(space namespace, name string) iter.Seq[any] {
	return func(yield func(any) bool) {
		for found := range e.meanings(specView, key{space, name}) {
			if (found.space != opaqueSpace || space == opaqueSpace) && !yield(found.thing) {
				return
			}
		}
	}
}

func (e *Env) find(space namespace, name string) any {
	for thing := range e.all(space, name) {
		return thing
	}
	return nil
}

// entries yields all that is in scope, innermost first. What the library binds may need [entry.meant].
func (e *Env) entries(yield func(entry) bool) {
	for ; e != nil; e = e.parent {
		if e.table == nil && e.thing != nil && !yield(e.entry) {
			return
		}
		for i := e.size - 1; i >= 0; i-- {
			if !yield(e.table.entries[i]) {
				return
			}
		}
	}
}

// A module is a structure's names, or a functor.
type module struct {
	table
	functor *functor
	library string  // its name, if it is a module of the library
	pending *Member // if set, it only stands for this one, which is read once it is named

	written source.Span // of its struct, if it is one
	given   *module     // of a functor's parameter at an application: the argument
}

// opaqueModule returns a module whose every member is refused.
func opaqueModule(reason string) *module {
	m := &module{}
	m.add(entry{key: key{space: opaqueSpace}, thing: reason})
	return m
}

func (m *module) env() *Env { return &Env{table: &m.table, size: len(m.entries), library: m.library} }

// specifiedEnv is env without the listed entries at the end of m.
func (m *module) specifiedEnv() *Env {
	env := m.env()
	for env.size > 0 && m.entries[env.size-1].listed {
		env.size--
	}
	return env
}

func (m *module) without(hidden key) *module {
	rest := &module{}
	for _, e := range m.entries {
		if e.key != hidden {
			rest.add(e)
		}
	}
	return rest
}

func (m *module) opaque() (reason string, ok bool) {
	reason, ok = m.env().find(opaqueSpace, "").(string)
	return reason, ok
}

// A builder collects the names of a structure or signature as its items go by.
type builder struct {
	outer   *Env
	visible table // its own names and those that it opens
	exports *module
	ghost   bool // the item at hand is in a specification comment
}

func newBuilder(outer *Env) *builder { return &builder{outer: outer, exports: &module{}} }

func (b *builder) env() *Env {
	return &Env{parent: b.outer, unit: b.outer.unit, table: &b.visible, size: len(b.visible.entries)}
}

func (b *builder) add(space namespace, name string, thing any) {
	b.export(entry{key: key{space, name}, thing: thing})
}

// show brings e into scope. Every name of an item comes in here, so this is
// what keeps specifications out of the code's view.
func (b *builder) show(e entry) entry {
	e.ghost = e.ghost || b.ghost
	b.visible.add(e)
	return e
}

func (b *builder) export(e entry) { b.exports.add(b.show(e)) }

// addValue enters a module-level program value. Terms see it unless it is a
// function that has no meaning in the logic.
func (b *builder) addValue(v *Value) {
	b.add(codeSpace, v.Name, v)
	if v.InLogic || v.Arity == 0 {
		b.add(termSpace, v.Name, v)
	}
}

// open brings the names of m into scope. A ghost open only brings what a
// specification can use.
func (b *builder) open(m *module) {
	for _, e := range m.entries {
		if !b.ghost || e.space != codeSpace && e.space != opaqueSpace && !e.listed {
			b.show(e)
		}
	}
}

func (b *builder) include(m *module) {
	for _, e := range m.entries {
		b.export(e)
	}
}
