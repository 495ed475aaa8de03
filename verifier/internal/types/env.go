package types

import "iter"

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
	opaqueSpace                       // the reason why any name at all may be bound here
)

func (s namespace) String() string {
	return [...]string{"value", "value", "type constructor", "constructor", "record field", "module", "module type", "", ""}[s]
}

type key struct {
	space namespace
	name  string
}

type entry struct {
	key
	thing any
}

// A table only grows, so that a prefix of it is an environment for good.
type table struct {
	entries []entry
	index   map[key][]int32
}

func (t *table) add(space namespace, name string, thing any) {
	if t.index == nil {
		t.index = map[key][]int32{}
	}
	k := key{space, name}
	t.index[k] = append(t.index[k], int32(len(t.entries)))
	t.entries = append(t.entries, entry{k, thing})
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
	return &Env{parent: e, unit: e.unit, entry: entry{key{space, name}, thing}}
}

func (e *Env) withLocal(v *Value) *Env { return e.with(codeSpace, v.Name, v) }

func (e *Env) opening(m *module) *Env {
	inner := m.env()
	inner.parent, inner.unit = e, e.unit
	return inner
}

// openingWhole is opening, where the names that Drover does not specify hide others too.
func (e *Env) openingWhole(m *module) *Env {
	b := newBuilder(e)
	b.open(m, false)
	return b.env()
}

// all yields what the name means, innermost first. A local variable is entered
// once and seen by both code and terms.
func (e *Env) all(space namespace, name string) iter.Seq[any] {
	k := key{space, name}
	return func(yield func(any) bool) {
		for ; e != nil; e = e.parent {
			if e.table == nil {
				if e.thing != nil && e.name == name && (e.space == space || e.space == codeSpace && space == termSpace && !e.codeOnly) && !yield(e.thing) {
					return
				}
				continue
			}
			places := e.table.index[k]
			for i := len(places) - 1; i >= 0; i-- {
				if int(places[i]) < e.size && !yield(e.table.entries[places[i]].thing) {
					return
				}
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

// entries yields all that is in scope, innermost first.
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
	library string // its name, if it is a module of the library
}

// opaqueModule returns a module whose every member is refused.
func opaqueModule(reason string) *module {
	m := &module{}
	m.add(opaqueSpace, "", reason)
	return m
}

func (m *module) env() *Env { return &Env{table: &m.table, size: len(m.entries), library: m.library} }

func (m *module) without(hidden key) *module {
	rest := &module{}
	for _, e := range m.entries {
		if e.key != hidden {
			rest.add(e.space, e.name, e.thing)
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
}

func newBuilder(outer *Env) *builder { return &builder{outer: outer, exports: &module{}} }

func (b *builder) env() *Env {
	return &Env{parent: b.outer, unit: b.outer.unit, table: &b.visible, size: len(b.visible.entries)}
}

func (b *builder) add(space namespace, name string, thing any) {
	b.visible.add(space, name, thing)
	b.exports.add(space, name, thing)
}

// addValue enters a module-level program value. Terms see it unless it is a
// function that has no meaning in the logic.
func (b *builder) addValue(v *Value) {
	b.add(codeSpace, v.Name, v)
	if v.InLogic || v.Arity == 0 {
		b.add(termSpace, v.Name, v)
	}
}

// open brings the names of m into scope; a ghost open leaves code alone.
func (b *builder) open(m *module, ghost bool) {
	for _, e := range m.entries {
		if !ghost || e.space != codeSpace && e.space != opaqueSpace {
			b.visible.add(e.space, e.name, e.thing)
		}
	}
	if !ghost {
		for _, e := range unspecifiedMembers(m.library) {
			if m.index[e.key] == nil {
				b.visible.add(e.space, e.name, e.thing)
			}
		}
	}
}

func (b *builder) include(m *module) {
	for _, e := range append(unspecifiedMembers(m.library), m.entries...) {
		b.add(e.space, e.name, e.thing)
	}
}
