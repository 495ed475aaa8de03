package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// Several constructors or fields may share a name. OCaml takes that of the
// expected type if it knows one by then, and otherwise the innermost. Drover does
// not infer in quite the same order, so this file also refuses a choice that the
// order could change. Any other difference ends in a clash of types.

// choices are the names of one definition that were resolved with no type to go by.
type choices []choice

type choice struct {
	name string
	decl *TypeDecl
}

// declOf returns the type of a *Constructor or *Field, or nil for an [unmodelled].
func declOf(member any) *TypeDecl {
	switch member := member.(type) {
	case *Constructor:
		return member.Decl
	case *Field:
		return member.Decl
	}
	return nil
}

// memberOf returns the first of list that is, or may be, a member of decl.
func memberOf(list []any, decl *TypeDecl) any {
	for _, member := range list {
		if declOf(member) == decl || declOf(member) == nil {
			return member
		}
	}
	return nil
}

// constructor resolves a name, preferring the type that is expected. It
// returns nil after a refusal.
func (c *checker) constructor(path syntax.Path, env *Env, want *Type) *Constructor {
	head, scope := want.Head(), c.scopeOf(env, path)
	if head.isUnknown() && c.literals[path.Name.Text] == nil {
		c.refuse(path.Pos(), "%s", head.Decl.Name)
		return nil
	}
	inScope := c.candidates(scope, constructorSpace, path)
	var found any
	if head.Kind == NamedKind {
		found = c.constructorByType(head.Decl, path, inScope)
	}
	if k := c.spelledList(path, scope); k != nil && (head.Is(List) || found == nil && inScope == nil) {
		return k
	}
	switch {
	case found != nil && inScope != nil:
		c.chosenByType(path, declOf(found), inScope[0], env)
	case found == nil:
		found = c.lookup(env, constructorSpace, path)
		if c.refusesGuess(path, want, declOf(found), inScope) {
			return nil
		}
		c.chosenByScope(path, declOf(found), inScope)
	}
	k, ok := found.(*Constructor)
	if !ok {
		c.refuse(path.Pos(), "%s", found)
	}
	return k
}

// spelledList returns the constructor of lists that a specification calls Nil or Cons, as Why3 does, or nil.
func (c *checker) spelledList(path syntax.Path, scope *Env) *Constructor {
	i := slices.Index([]string{"Nil", "Cons"}, path.Name.Text)
	if i < 0 || !c.inSpec || path.Modules != nil && scope.library != "List" {
		return nil
	}
	return c.builtins[List].Constructors[i]
}

// constructorByType returns the constructor of decl that path names, or nil. Only
// a name without a module can mean one that is out of scope.
func (c *checker) constructorByType(decl *TypeDecl, path syntax.Path, inScope []any) any {
	own := constructorOf(decl, path.Name.Text)
	if k := c.literals[path.Name.Text]; k != nil && k.Decl == decl {
		own = k
	}
	if own != nil && (path.Modules == nil || c.inSpec) {
		return own
	}
	return memberOf(inScope, decl)
}

// fieldsNamed resolves the first of some fields that are written together. With
// whole, they are all that the record has. It returns nil after a refusal.
func (c *checker) fieldsNamed(paths []syntax.Path, env *Env, record *Type, whole bool) *Field {
	path := paths[0]
	if i := slices.IndexFunc(paths, func(p syntax.Path) bool { return p.Modules != nil }); i >= 0 {
		path.Modules = paths[i].Modules
	}
	byType := c.fieldOfType(record, path.Name.Text, nil)
	if byType != nil && c.inSpec {
		return byType
	}
	if head := record.Head(); head.isUnknown() {
		c.refuse(path.Pos(), "%s", head.Decl.Name)
		return nil
	}
	inScope := c.candidates(c.scopeOf(env, path), fieldSpace, path)
	fitting := slices.IndexFunc(inScope, func(found any) bool {
		f, ok := found.(*Field)
		return !ok || c.fits(f, paths, whole)
	})
	if byType != nil && (path.Modules == nil || declOf(memberOf(inScope, byType.Decl)) != nil) {
		if fitting >= 0 {
			c.chosenByType(path, byType.Decl, inScope[fitting], env)
		}
		return byType
	}
	found := c.lookup(env, fieldSpace, path)
	if fitting >= 0 {
		found = inScope[fitting]
	}
	if c.refusesGuess(path, record, declOf(found), inScope) {
		return nil
	}
	c.chosenByScope(path, declOf(found), inScope)
	f, ok := found.(*Field)
	if !ok {
		c.refuse(path.Pos(), "%s", found)
	} else if f.Model && !c.inSpec {
		c.fail(path.Pos(), "The model %s exists only in specifications", f.Name)
	}
	return f
}

// fits reports whether the record of f has all the fields that are written.
func (c *checker) fits(f *Field, paths []syntax.Path, whole bool) bool {
	has := func(p syntax.Path) bool {
		other, ok := fieldOf(f.Decl, p.Name.Text).(*Field)
		return ok && (c.inSpec || !other.Model)
	}
	return all(paths, has) && (!whole || len(f.Decl.Fields) == len(paths))
}

func (c *checker) chosenByScope(path syntax.Path, decl *TypeDecl, inScope []any) {
	made := choice{path.Name.Text, decl}
	if !c.inSpec && (path.Modules == nil || len(inScope) > 1) && !slices.Contains(c.choices, made) {
		c.choices = append(c.choices, made)
	}
}

// chosenByType refuses to prefer decl to the innermost meaning where OCaml may not
// know of decl: where it only comes from a name that the other type has too, or
// from a variable that OCaml does not share.
func (c *checker) chosenByType(path syntax.Path, decl *TypeDecl, innermost any, env *Env) {
	other := declOf(innermost)
	if c.inSpec || decl == nil || other == nil || other == decl {
		return
	}
	reversible := func(made choice) bool {
		if other.Builtin == Exn {
			name := syntax.Path{Name: syntax.Name{Text: made.name}}
			return made.decl == decl && memberOf(candidates(env, codeView, constructorSpace, name), other) != nil
		}
		return made.decl == decl && (constructorOf(other, made.name) != nil || fieldOf(other, made.name) != nil)
	}
	if slices.Contains(c.bySpecs, decl) || slices.Contains(c.bySharing, decl) || slices.ContainsFunc(c.choices, reversible) {
		c.refuse(path.Pos(), "Drover cannot tell whether OCaml takes this %s from the type %s or %s\nHint: Give the two different names.",
			path.Name.Text, decl.Qualified, other.Qualified)
	}
}

// doubts are types that Drover has learnt of a variable, where OCaml may have not.
type doubts []*TypeDecl

func (d *doubts) add(t *Type) {
	switch t = t.Head(); t.Kind {
	case VarKind:
		t.unshared = true
	case NamedKind:
		if !slices.Contains(*d, t.Decl) {
			*d = append(*d, t.Decl)
		}
	}
	for _, arg := range t.Args {
		d.add(arg)
	}
}
