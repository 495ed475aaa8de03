package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// unmodelled stands in any namespace for a name that OCaml knows and Drover
// does not. It is the reason, as a sentence.
type unmodelled string

func notSpecified(name string) unmodelled {
	return unmodelled(name + " is not specified in Drover's library")
}

// view returns the environment that names are resolved in at this place.
func (c *checker) view() view { return view(c.inSpec) }

// candidates returns what a name may mean in one view, innermost first. The list
// ends with an [unmodelled] where the rest may or may not be hidden.
func candidates(scope *Env, in view, space namespace, path syntax.Path) (list []any) {
	varying := -1 // the first that some versions of OCaml lack
	for e := range scope.meanings(in, key{space, path.Name.Text}) {
		switch {
		case e.space == opaqueSpace && e.listed:
			continue // the members are known, and have entries of their own
		case varying >= 0 && e.thing != list[varying]:
			return append(list[:varying], unmodelled(path.String()+" depends on the version of OCaml: only some have a standard one, which hides the other\n"+
				"Hint: Write the module's name before it, or rename yours."))
		case e.space == opaqueSpace:
			return append(list, notKnown(path, e.thing.(string)))
		case e.varies && varying < 0:
			varying = len(list)
		}
		list = append(list, e.thing)
		if varying < 0 && space != constructorSpace && space != fieldSpace {
			break // only those are told apart by their types
		}
	}
	return list
}

// innermost returns what a name means in one view, or nil.
func innermost(scope *Env, in view, space namespace, path syntax.Path) any {
	if list := candidates(scope, in, space, path); len(list) > 0 {
		return list[0]
	}
	return nil
}

// candidates resolves a name in the view of this place. Ghost code may mention
// what specifications declare, but only where OCaml finds no meaning at all.
func (c *checker) candidates(scope *Env, space namespace, path syntax.Path) []any {
	if list := c.inView(scope, c.view(), space, path); list != nil || c.inSpec {
		return list
	}
	return c.inView(scope, specView, space, path)
}

// inView looks in scope and then, for a name of Stdlib, in the library's other modules.
func (c *checker) inView(scope *Env, in view, space namespace, path syntax.Path) []any {
	list := candidates(scope, in, space, path)
	if member := c.supplemented(scope, space, path, list); member != nil {
		return []any{member}
	}
	ofStdlib := len(list) > 0 && list[0] == notSpecified(path.Name.Text)
	ofGospel := list == nil && in == specView && (len(path.Modules) == 0 || scope.library == stdlib.Opened)
	if !ofStdlib && !ofGospel || space == moduleSpace {
		return list
	}
	home, member := stdlib.Unqualified(path.Name.Text)
	if space == typeSpace {
		home, member = stdlib.UnqualifiedType(path.Name.Text)
	}
	if p := c.Library(home); p.exports != nil {
		if elsewhere := p.exports.specifiedEnv().find(space, member); elsewhere != nil {
			c.use(p)
			return []any{elsewhere}
		}
	}
	return list
}

// find returns the first of the candidates, or nil.
func (c *checker) find(scope *Env, space namespace, path syntax.Path) any {
	if list := c.candidates(scope, space, path); len(list) > 0 {
		c.need(list[0])
		return c.resolved(list[0])
	}
	return nil
}

// scopeOf returns where the last name of path is looked for.
func (c *checker) scopeOf(env *Env, path syntax.Path) *Env {
	if len(path.Modules) == 0 {
		return env
	}
	last := len(path.Modules) - 1
	return c.module(env, syntax.Path{Modules: path.Modules[:last], Name: path.Modules[last]}).env()
}

func (c *checker) module(env *Env, path syntax.Path) *module {
	name, scope := path.Name.Text, c.scopeOf(env, path)
	found, isUnit := innermost(scope, c.view(), moduleSpace, path), len(path.Modules) == 0
	if found == nil && isUnit && c.mayBeUnit(env, name) && !isImplied(path.Name) {
		if loaded, ok := c.Load(env.unit, name); ok {
			return c.loaded(name, loaded)
		}
	}
	if found == nil && (!isUnit || !stdlib.IsStandard(name)) { // OCaml finds none
		found = innermost(scope, specView, moduleSpace, path)
	}
	if found == notSpecified(name) || found == nil && (isUnit || scope.library == stdlib.Opened) {
		if p := c.Library(name); p != nil {
			return c.use(p)
		}
		if stdlib.IsStandard(name) {
			return c.unspecifiedModule(name)
		}
	}
	if found == nil {
		found = c.missing(scope, moduleSpace, path)
	}
	if reason, ok := found.(unmodelled); ok {
		return opaqueModule(strings.SplitN(string(reason), "\n", 2)[0])
	}
	return c.resolved(found).(*module)
}

// mayBeUnit reports whether a module's name that is not in scope may mean another file.
// Stdlib does only where the build opens the file's siblings after the standard library.
func (c *checker) mayBeUnit(env *Env, name string) bool {
	return env.unit != nil && c.Load != nil && (name != stdlib.Opened || c.hasOwnStdlib(env))
}

// isImplied reports whether a name is a Stdlib that the source does not spell, as behind an external.
func isImplied(name syntax.Name) bool {
	return name.Text == stdlib.Opened && name.Span.Text() != name.Text
}

func (c *checker) hasOwnStdlib(env *Env) bool {
	return env.unit != nil && c.HidesOpened != nil && c.HidesOpened(env.unit, stdlib.Opened)
}

// lookup returns what path means, which may be [unmodelled], or fails.
func (c *checker) lookup(env *Env, space namespace, path syntax.Path) any {
	scope := c.scopeOf(env, path)
	if found := c.find(scope, space, path); found != nil {
		return found
	}
	return c.missing(scope, space, path)
}

// notKnown is a name that an opaque module may have.
func notKnown(path syntax.Path, reason string) unmodelled {
	if strings.HasPrefix(reason, strings.TrimSuffix(path.String(), "."+path.Name.Text)+" is not specified") {
		return notSpecified(path.String())
	}
	return unmodelled(path.String() + " is not known to Drover: " + reason)
}

func (c *checker) missing(scope *Env, space namespace, path syntax.Path) any {
	if reason, ok := scope.find(opaqueSpace, "").(string); ok {
		return notKnown(path, reason)
	}
	var known []string
	for e := range scope.entries {
		if e.space == space || space == termSpace && e.space == codeSpace {
			known = append(known, e.name)
		}
	}
	if space == moduleSpace {
		known = append(known, stdlib.Modules()...)
	}
	if reason := c.fromElsewhere(scope, space, path, known); reason != "" {
		return reason
	}
	c.fail(path.Pos(), "Unbound %s %s%s", space, path, source.Suggest(path.Name.Text, known))
	return nil
}

// value returns the *Value, Expr or [unmodelled] that path means.
func (c *checker) value(env *Env, path syntax.Path) any {
	scope := c.scopeOf(env, path)
	if c.inSpec {
		return c.termValue(scope, path)
	}
	found := c.find(scope, codeSpace, path)
	if found != nil && !standsForSequence(scope, path) {
		return found
	}
	if term := c.find(scope, termSpace, path); term != nil { // for ghost code
		c.approximate = c.approximate || found != nil
		return term
	}
	return c.missing(scope, codeSpace, path)
}

// standsForSequence reports whether ghost code may take a function of OCaml's
// Seq for the logic's: it is total, and builds or measures the same sequence.
func standsForSequence(scope *Env, path syntax.Path) bool {
	return path.Modules != nil && scope.library == "Seq" && slices.Contains([]string{"empty", "cons", "append", "length", "map", "fold_left"}, path.Name.Text)
}

func (c *checker) termValue(scope *Env, path syntax.Path) any {
	if found := c.find(scope, termSpace, path); found != nil {
		return c.unlessHidden(found, scope, path)
	}
	if found := c.rareTerm(scope, path); found != nil {
		return found
	}
	header, _ := scope.find(headerSpace, path.Name.Text).(*headerMeaning)
	if header != nil && header.parameter != nil {
		return header.parameter()
	}
	if v, ok := c.find(scope, codeSpace, path).(*Value); ok && v.unusable == "" {
		if v.Origin == Library {
			return unmodelled(path.String() + " has no meaning in specifications")
		}
		return c.programFunction(v, path)
	}
	if found := c.find(scope, codeSpace, path); found != nil {
		return found
	}
	for e := range scope.entries { // as Cameleer does
		if m, ok := e.thing.(*module); ok && len(path.Modules) == 0 {
			if v, ok := m.env().find(termSpace, path.Name.Text).(*Value); ok && v.Kind == Logic {
				c.warn(path.Pos(), "%s is not in scope; it is taken to mean %s.%[1]s", path, e.name)
				return v
			}
		}
	}
	if header != nil {
		c.fail(path.Pos(), "Unbound value %s\nHint: That is the function's result, which only an ensures clause can mention.", path)
	}
	if found := c.lastResort(path); found != nil {
		return found
	}
	return c.missing(scope, termSpace, path)
}

// rareTerm finds a logic symbol that a library module leaves to [stdlib.Rare].
func (c *checker) rareTerm(scope *Env, path syntax.Path) any {
	if len(path.Modules) == 0 || scope.library == "" || c.origin == Library {
		return nil
	}
	p, home := c.Library(stdlib.Rare), scope.library
	if home == "Seq" {
		home = "Sequence"
	}
	m, ok := p.exports.env().find(moduleSpace, home).(*module)
	if !ok {
		return nil
	}
	c.use(p)
	return m.env().find(termSpace, path.Name.Text)
}

// accessor returns the function behind a.(i) and its like. In code, that is a
// member of whatever module has the name.
func (c *checker) accessor(span source.Span, home, name string, env *Env) Expr {
	module := syntax.Name{Text: home, Span: span}
	if c.inSpec || c.module(env, syntax.Path{Name: module}).library == home {
		return c.libraryValue(span, home, name)
	}
	member := &syntax.Ident{Path: syntax.Path{Modules: []syntax.Name{module}, Name: syntax.Name{Text: name, Span: span}}}
	member.Span = span
	return c.ident(member, env)
}

// libraryValue returns a use of a member of the library, whatever shadows it.
func (c *checker) libraryValue(span source.Span, home, name string) Expr {
	space := codeSpace
	if c.inSpec {
		space = termSpace
	}
	p := c.Library(home)
	if p.exports == nil {
		c.fail(span, "This notation needs the module %s", home)
	}
	return c.useOf(c.use(p).env().find(space, name).(*Value), span)
}
