package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// Loaded is what the name of another file's module stands for: one of the first four.
type Loaded struct {
	Unit    *CompilationUnit
	Members []Member           // of a library that has no file of its own
	Missing string             // why there is no source
	Problem *source.Diagnostic // why the source cannot be read or parsed

	// IsForeign says that its errors are not the user's to mend, and so only stop what uses it.
	IsForeign bool
}

// A Member is a module of a library. Load reads it for a user, which may be nil.
type Member struct {
	Name string
	Load func(user *CompilationUnit) *Loaded
}

func (c *checker) loaded(name string, loaded *Loaded) *module {
	problem := loaded.Problem
	switch {
	case loaded.Missing != "":
		return opaqueModule(loaded.Missing)
	case loaded.Unit != nil:
		p := c.checkUnit(loaded.Unit, loaded.IsForeign)
		if !p.Failed || p.exports == nil {
			return c.use(p)
		}
		problem = p.Diagnostics[slices.IndexFunc(p.Diagnostics, func(d *source.Diagnostic) bool { return d.Severity == source.Error })]
	case problem == nil:
		m := &module{}
		for _, member := range loaded.Members {
			m.add(entry{key: key{moduleSpace, member.Name}, thing: &module{pending: &member}})
		}
		return m
	}
	if loaded.IsForeign {
		return opaqueModule(name + " cannot be read: " + strings.SplitN(problem.Message, "\n", 2)[0])
	}
	if !slices.Contains(c.program.Diagnostics, problem) {
		c.report(problem)
	}
	return opaqueModule(name + " has errors")
}

// resolved reads a module that was only known by name. It returns anything else as it is.
func (c *checker) resolved(thing any) any {
	if m, ok := thing.(*module); ok && m.pending != nil {
		return c.loaded(m.pending.Name, m.pending.Load(c.program.Unit))
	}
	return thing
}

// openedByBuild opens what the compiler's -open flags do.
func (c *checker) openedByBuild(env *Env) *Env {
	unit := c.program.Unit
	if unit == nil || c.Opens == nil {
		return env
	}
	c.program.Opens = c.Opens(unit)
	file := unit.Implementation
	if file == nil {
		file = unit.Interface
	}
	b, start := newBuilder(env), source.Span{File: file.Source}
	for _, name := range c.program.Opens {
		var path syntax.Path
		for part := range strings.SplitSeq(name, ".") {
			path.Modules = append(path.Modules, syntax.Name{Text: part, Span: start})
		}
		last := len(path.Modules) - 1
		path = syntax.Path{Modules: path.Modules[:last], Name: path.Modules[last]}
		b.open(c.guarded(start, func() *module { return c.opened(c.module(b.env(), path), start) }))
	}
	for _, e := range slices.Clone(b.visible.entries) {
		if e.space == moduleSpace && c.HidesOpened(unit, e.name) {
			own := &Member{Name: e.name, Load: func(*CompilationUnit) *Loaded {
				loaded, _ := c.Load(unit, e.name)
				return loaded
			}}
			b.show(entry{key: e.key, thing: &module{pending: own}})
		}
	}
	if len(b.visible.entries) == 0 {
		return env
	}
	return b.env()
}
