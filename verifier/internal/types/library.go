package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

// LibraryName returns the name that the library gives to v, such as List.mem.
// Unlike Qualified, it is empty for any other value, however that is spelt.
func (v *Value) LibraryName() string { return v.libraryName }

// LibraryName returns the name that the library gives to d, such as Stdlib.ref
// or Set.t. It is empty for any other type: for a predefined one, see Builtin.
func (d *TypeDecl) LibraryName() string { return d.libraryName }

// identify marks the symbols that a library module declares.
func identify(m *module) {
	for _, e := range m.entries {
		switch thing := e.thing.(type) {
		case *Value:
			thing.libraryName = thing.Qualified
		case *TypeDecl:
			thing.libraryName = thing.Qualified
		}
	}
}

func memberKey(member stdlib.Member) key {
	spaces := [...]namespace{
		stdlib.Value: codeSpace, stdlib.Type: typeSpace, stdlib.Constructor: constructorSpace,
		stdlib.Field: fieldSpace, stdlib.Module: moduleSpace, stdlib.ModuleType: moduleTypeSpace,
	}
	return key{spaces[member.Kind], member.Name}
}

// complete makes code see in m exactly the names of OCaml's module or module
// type of that name. Those that the library does not specify are refused.
func (w *World) complete(m *module, name string) {
	members := stdlib.Members(name)
	if members == nil {
		return // a module of the logic alone
	}
	if strings.HasSuffix(name, ".S") {
		addDerivedFields(m)
		keepKeys(m)
	}
	shown := make([]bool, len(m.entries))
	for _, member := range members {
		k, specified := memberKey(member), false
		for _, place := range m.index[k] {
			if e := &m.entries[place]; !e.ghost {
				shown[place], e.varies, specified = true, member.Varies, true
			}
		}
		if !specified {
			m.add(entry{key: k, thing: w.listedMember(name, k), listed: true, varies: member.Varies})
		}
	}
	for i := range shown {
		m.entries[i].ghost = !shown[i]
	}
}

// keepKeys records that the container of a library signature holds its keys or
// elements, also where no functor of the library is seen to make it.
func keepKeys(m *module) {
	container, ok := m.env().find(typeSpace, "t").(*TypeDecl)
	if !ok {
		return
	}
	for _, name := range []string{"key", "elt"} {
		if key, ok := m.env().find(typeSpace, name).(*TypeDecl); ok {
			container.Keeps = append(slices.Clip(container.Keeps), key.Apply())
		}
	}
}

// unspecifiedModule returns a standard module that the library leaves out. If its
// members are listed, it hides only those where it is opened.
func (w *World) unspecifiedModule(name string) *module {
	m := opaqueModule(string(notSpecified(name)))
	w.complete(m, name)
	m.entries[0].ghost, m.entries[0].listed = false, len(m.entries) > 1
	return m
}

// listedMember returns the meaning of a member that its module's text leaves out.
func (w *World) listedMember(module string, k key) any {
	if k.space == constructorSpace && slices.Contains([]string{"List", "ListLabels", "Option", "Bool", "Unit"}, module) {
		return w.predefined.find(k.space, k.name) // their type t repeats a predefined one
	}
	if module == stdlib.OldOpened {
		if standard := w.Library(stdlib.Opened).exports; standard.index[k] != nil {
			return standard.entries[standard.index[k][len(standard.index[k])-1]].thing
		}
	}
	return notSpecified(strings.TrimPrefix(module+"."+k.name, stdlib.Opened+"."))
}

// initially returns env with Stdlib open, as a file starts. Stdlib's modules are
// left out, as the file's siblings come before them.
func initially(env *Env, standard *module) *Env {
	env = env.opening(standard)
	for env.size > 0 && standard.entries[env.size-1].space == moduleSpace {
		env.size--
	}
	return env
}

// IsLogical reports whether only specifications know the type, so that OCaml has no value of it.
func (d *TypeDecl) IsLogical() bool { return d.Ghost }
