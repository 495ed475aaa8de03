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

// unspecifiedMembers lists what OCaml's module of that name has, specified or not.
func unspecifiedMembers(library string) []entry {
	var entries []entry
	for _, member := range stdlib.Members(library) {
		thing := notSpecified(strings.TrimPrefix(library+"."+member.Name, stdlib.Opened+"."))
		entries = append(entries, entry{key{memberSpace(member.Kind), member.Name}, thing})
	}
	return entries
}

func memberSpace(kind stdlib.MemberKind) namespace {
	return [...]namespace{
		stdlib.Value: codeSpace, stdlib.Type: typeSpace, stdlib.Constructor: constructorSpace,
		stdlib.Field: fieldSpace, stdlib.Module: moduleSpace, stdlib.ModuleType: moduleTypeSpace,
	}[kind]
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
	found := scope.find(moduleSpace, name)
	if found == nil && len(path.Modules) == 0 && env.unit != nil && name != stdlib.Opened && c.Load != nil {
		if m := c.sibling(env.unit, path.Name); m != nil {
			return m
		}
	}
	if found == nil && (len(path.Modules) == 0 || scope.library == stdlib.Opened) {
		if p := c.Library(name); p != nil {
			return c.use(p)
		}
		if stdlib.IsStandard(name) {
			return opaqueModule(string(notSpecified(name)))
		}
	}
	if found == nil {
		found = c.missing(scope, moduleSpace, path)
	}
	if reason, ok := found.(unmodelled); ok {
		return opaqueModule(string(reason))
	}
	return found.(*module)
}

func (c *checker) sibling(user *CompilationUnit, name syntax.Name) *module {
	unit, problem := c.Load(user, name.Text)
	if problem == nil && unit != nil {
		p := c.Check(unit)
		if !p.Failed || p.exports == nil {
			return c.use(p)
		}
		problem = p.Diagnostics[slices.IndexFunc(p.Diagnostics, func(d *source.Diagnostic) bool { return d.Severity == source.Error })]
	}
	if problem == nil {
		return nil
	}
	if !slices.Contains(c.program.Diagnostics, problem) {
		c.report(problem)
	}
	return opaqueModule(name.Text + " has errors")
}

// lookup returns what path means, which may be [unmodelled], or fails.
func (c *checker) lookup(env *Env, space namespace, path syntax.Path) any {
	scope := c.scopeOf(env, path)
	if found := c.find(scope, space, path); found != nil {
		return found
	}
	return c.missing(scope, space, path)
}

// find looks in scope and then, for a name of Stdlib, in the library's other modules.
func (c *checker) find(scope *Env, space namespace, path syntax.Path) any {
	name := path.Name.Text
	found := scope.find(space, name)
	if found != notSpecified(name) && (found != nil || len(path.Modules) > 0 && scope.library != stdlib.Opened) {
		return found
	}
	home, member := stdlib.Unqualified(name)
	if space == typeSpace {
		home, member = stdlib.UnqualifiedType(name)
	}
	if p := c.Library(home); p.exports != nil {
		if elsewhere := p.exports.env().find(space, member); elsewhere != nil {
			c.use(p)
			return elsewhere
		}
	}
	return found
}

// unspecified says why a name that was not found may still be OCaml, or is nil.
func unspecified(scope *Env, space namespace, path syntax.Path) any {
	if reason, ok := scope.find(opaqueSpace, "").(string); ok {
		if strings.HasPrefix(reason, strings.TrimSuffix(path.String(), "."+path.Name.Text)+" is not specified") {
			return notSpecified(path.String())
		}
		return unmodelled(path.String() + " is not known to Drover: " + reason)
	}
	wanted := key{space, path.Name.Text}
	for e := scope; e != nil; e = e.parent {
		for _, member := range unspecifiedMembers(e.library) {
			if member.key == wanted {
				return member.thing
			}
		}
	}
	return nil
}

func (c *checker) missing(scope *Env, space namespace, path syntax.Path) any {
	if reason := unspecified(scope, space, path); reason != nil {
		return reason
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
	if len(path.Modules) == 0 && space <= termSpace {
		for _, member := range stdlib.Members(stdlib.Opened) {
			known = append(known, member.Name)
		}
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
	if found := c.find(scope, codeSpace, path); found != nil {
		return found
	}
	reason := unspecified(scope, codeSpace, path)
	if found := c.find(scope, termSpace, path); found != nil && (reason == nil || scope.library == "Seq") {
		c.approximate = c.approximate || reason != nil
		return found // for ghost code
	}
	return c.missing(scope, codeSpace, path)
}

func (c *checker) termValue(scope *Env, path syntax.Path) any {
	if found := c.find(scope, termSpace, path); found != nil {
		return found
	}
	if found := c.rareTerm(scope, path); found != nil {
		return found
	}
	if v, ok := c.find(scope, codeSpace, path).(*Value); ok && v.unusable == "" {
		if v.Origin == Library {
			return unmodelled(path.String() + " has no meaning in specifications")
		}
		c.fail(path.Pos(), "The program function %s cannot be used in a specification\n"+
			"Hint: If it is pure, mark it [@logic].", path)
	}
	if found := c.find(scope, codeSpace, path); found != nil {
		return found
	}
	if reason := unspecified(scope, codeSpace, path); reason != nil {
		return reason
	}
	for e := range scope.entries { // as Cameleer does
		if m, ok := e.thing.(*module); ok && len(path.Modules) == 0 {
			if v, ok := m.env().find(termSpace, path.Name.Text).(*Value); ok && v.Kind == Logic {
				c.warn(path.Pos(), "%s is not in scope; it is taken to mean %s.%[1]s", path, e.name)
				return v
			}
		}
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
	if c.inSpec || c.module(env, syntax.Path{Name: module}).env().library == home {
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
