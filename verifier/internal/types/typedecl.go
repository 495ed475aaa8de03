package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

func (c *checker) newDecl(name syntax.Name, arity int) *TypeDecl {
	c.age++
	c.declared++
	decl := &TypeDecl{Name: name.Text, Qualified: c.prefix + name.Text, Span: name.Span, program: c.program, origin: c.origin, age: c.age, serial: c.declared}
	c.level++
	decl.Params = c.freshTypes(arity)
	c.level--
	for _, p := range decl.Params {
		p.rigid = true
	}
	return decl
}

// enter makes the named variables of the definition the parameters of decl.
func (c *checker) enter(decl *TypeDecl, names []syntax.Name) {
	c.typeVars = map[string]*Type{}
	for i, name := range names {
		c.typeVars[name.Text], decl.Params[i].Name = decl.Params[i], name.Text
	}
}

// types declares a group of types. In a signature, want says what they must be.
func (c *checker) types(item *syntax.Types, b *builder, want *expectation) {
	before, decls := b.env(), make([]*TypeDecl, len(item.Decls))
	for i, d := range item.Decls {
		decls[i] = c.newDecl(d.Name, len(d.Params))
		if decls[i].Ghost = item.Ghost; c.origin == Library && d.Kind == syntax.AbstractKind {
			decls[i].Keeps = c.given
		}
		if item.Subst {
			b.show(entry{key: key{typeSpace, d.Name.Text}, thing: decls[i]})
		} else {
			b.add(typeSpace, d.Name.Text, decls[i])
		}
	}
	env := b.env()
	if item.NonRec || item.Subst {
		env = before
	}
	each := func(step func(*syntax.TypeDecl, *TypeDecl)) {
		for i, d := range item.Decls {
			if !c.define(d.Span, func() { c.enter(decls[i], d.Params); c.span = d.Span; step(d, decls[i]) }) {
				decls[i].manifest = unknownType(unmodelled("The declaration of " + d.Name.Text + " is refused"))
			}
		}
	}
	each(func(d *syntax.TypeDecl, decl *TypeDecl) { c.typeBody(d, decl, env) })
	each(func(_ *syntax.TypeDecl, decl *TypeDecl) {
		c.checkRegular(decl, decls)
		c.measure(decl.Apply(decl.Params...))
	})
	if !item.Subst {
		each(func(d *syntax.TypeDecl, decl *TypeDecl) { c.linkType(d, decl, want) })
		each(func(d *syntax.TypeDecl, decl *TypeDecl) { c.compareType(d, decl, want) })
	}
	c.findShared(item.Decls, decls)
	each(func(d *syntax.TypeDecl, decl *TypeDecl) { c.checkShared(d, decl, want) })
	each(func(d *syntax.TypeDecl, decl *TypeDecl) { c.enterMembers(d, decl, b) })
	each(func(d *syntax.TypeDecl, decl *TypeDecl) { c.typeSpec(d, decl, b, want) })
}

// exotic says why a declaration is not modelled, or is empty.
func exotic(d *syntax.TypeDecl) string {
	polymorphic := func(f *syntax.FieldDecl) bool { _, ok := f.Type.(*syntax.PolyType); return ok }
	switch {
	case d.Kind == syntax.OpenKind:
		return "extensible variants"
	case d.Kind == syntax.VariantKind && len(d.Constructors) == 0:
		return "variants without constructors"
	case len(d.Constraints) > 0:
		return "type constraints"
	case slices.ContainsFunc(d.Constructors, func(k *syntax.ConstructorDecl) bool { return k.Result != nil }):
		return "GADTs"
	case slices.ContainsFunc(d.Fields, polymorphic),
		slices.ContainsFunc(d.Constructors, func(k *syntax.ConstructorDecl) bool { return slices.ContainsFunc(k.Fields, polymorphic) }):
		return "polymorphic fields"
	}
	return ""
}

func (c *checker) typeBody(d *syntax.TypeDecl, decl *TypeDecl, env *Env) {
	if what := exotic(d); what != "" {
		decl.manifest = c.unreadType(unmodelled("Drover does not support " + what))
		return
	}
	c.level++
	defer func() { c.level-- }()
	if d.Manifest != nil {
		manifest := c.typeOf(d.Manifest, env)
		if mentions(manifest, decl) {
			c.fail(d.Span, "The type abbreviation %s is cyclic", decl.Name)
		}
		if d.Private && d.Kind == syntax.AbstractKind {
			decl.representation = manifest
		} else {
			decl.manifest = manifest
		}
	}
	decl.Fields = c.fields(d.Fields, decl, env)
	decl.places = make(map[string]int, len(d.Constructors))
	for i, k := range d.Constructors {
		source.Stop(c.Context)
		if _, taken := decl.places[k.Name.Text]; taken {
			c.fail(k.Span, "Two constructors are named %s", k.Name.Text)
		}
		decl.places[k.Name.Text] = i
		decl.Constructors = append(decl.Constructors, c.constructorDecl(k, decl, env))
		decl.Constructors[i].Index = i
	}
	for name, v := range c.typeVars {
		if !v.rigid && !c.approximate && v.resolve().Kind == VarKind && !v.resolve().rigid {
			c.fail(d.Span, "The type variable '%s is unbound in this type declaration", firstUnbound(c.typeVars, name))
		}
	}
}

func firstUnbound(vars map[string]*Type, first string) string {
	for name, v := range vars {
		if !v.rigid {
			first = min(first, name)
		}
	}
	return first
}

// mentions reports whether decl shows in t once abbreviations are written out.
func mentions(t *Type, decl *TypeDecl) bool {
	seen := map[*TypeDecl]bool{}
	var walk func(*Type) bool
	walk = func(t *Type) bool {
		if t = t.resolve(); t.Kind == NamedKind && !seen[t.Decl] {
			seen[t.Decl] = true
			for _, meaning := range []*Type{t.Decl.manifest, t.Decl.representation} {
				if meaning != nil && walk(meaning) {
					return true
				}
			}
		}
		return t.Decl == decl || slices.ContainsFunc(t.Args, walk)
	}
	return walk(t)
}

// checkRegular gives up on a type such as 'a t = Nil | Cons of ('a * 'a) t,
// which stands for infinitely many.
func (c *checker) checkRegular(decl *TypeDecl, group []*TypeDecl) {
	var irregular func(*Type) bool
	irregular = func(t *Type) bool {
		t = t.Head()
		if t.Kind == NamedKind && t.Decl.inline && slices.ContainsFunc(t.Decl.Fields, func(f *Field) bool { return irregular(f.Type) }) {
			return true
		}
		grows := func(arg *Type) bool { return arg.Head().Kind != VarKind && len(generics(arg, 0, nil)) > 0 }
		return slices.Contains(group, t.Decl) && slices.ContainsFunc(t.Args, grows) || slices.ContainsFunc(t.Args, irregular)
	}
	if slices.ContainsFunc(decl.Fields, func(f *Field) bool { return irregular(f.Type) }) ||
		slices.ContainsFunc(decl.Constructors, func(k *Constructor) bool { return slices.ContainsFunc(k.Args, irregular) }) {
		decl.manifest = c.unreadType("Drover does not support types that recur at larger arguments")
	}
}

func (c *checker) fields(list []*syntax.FieldDecl, decl *TypeDecl, env *Env) []*Field {
	var fields []*Field
	for i, f := range list {
		source.Stop(c.Context)
		if slices.ContainsFunc(fields, func(other *Field) bool { return other.Name == f.Name.Text }) {
			c.fail(f.Span, "Two labels are named %s", f.Name.Text)
		}
		ghost := f.Attrs.Has("ghost")
		if t, ok := f.Type.(*syntax.AttributedType); ok && t.Attrs.Has("ghost") {
			ghost = true
		}
		c.inGhostField = ghost
		fields = append(fields, &Field{Name: f.Name.Text, Span: f.Span, Decl: decl, Index: i, Type: c.typeOf(f.Type, env), Mutable: f.Mutable, Ghost: ghost})
		c.inGhostField = false
	}
	return fields
}

func (c *checker) constructorDecl(d *syntax.ConstructorDecl, decl *TypeDecl, env *Env) *Constructor {
	k := &Constructor{Name: d.Name.Text, Qualified: c.prefix + d.Name.Text, Span: d.Span, Decl: decl, Args: c.typesOf(d.Args, env)}
	if d.Fields != nil {
		record := c.newDecl(syntax.Name{Text: decl.Name + "." + k.Name, Span: d.Span}, 0)
		record.Params, record.inline = decl.Params, true
		record.Fields = c.fields(d.Fields, record, env)
		k.Args = []*Type{record.Apply(decl.Params...)}
	}
	return k
}

// enterMembers brings constructors and fields into scope. Those of a type that
// repeats another are the other's.
func (c *checker) enterMembers(d *syntax.TypeDecl, decl *TypeDecl, b *builder) {
	actual := decl.Apply(decl.Params...).Head()
	member := func(space namespace, name syntax.Name, find func(*TypeDecl, string) any) {
		if actual.Kind == NamedKind && !decl.Ghost {
			c.owners[name.Text] = append(c.owners[name.Text], actual.Decl)
		}
		switch {
		case actual.Is(Bool) || actual.Is(Unit):
			if k := c.literals[name.Text]; k != nil {
				b.add(space, name.Text, k)
			}
		case actual.isUnknown():
			b.add(space, name.Text, unmodelled(actual.Decl.Name))
		case actual.Kind != NamedKind || find(actual.Decl, name.Text) == nil:
			c.fail(name.Span, "The type %s has no %s %s", actual, space, name.Text)
		default:
			b.add(space, name.Text, find(actual.Decl, name.Text))
		}
	}
	for _, k := range d.Constructors {
		member(constructorSpace, k.Name, constructorOf)
	}
	for _, f := range d.Fields {
		member(fieldSpace, f.Name, fieldOf)
	}
}

func constructorOf(decl *TypeDecl, name string) any {
	if i, ok := decl.places[name]; ok && i < len(decl.Constructors) {
		return decl.Constructors[i]
	}
	if i := slices.IndexFunc(decl.Constructors, func(k *Constructor) bool { return k.Name == name }); i >= 0 {
		return decl.Constructors[i]
	}
	return nil
}

func fieldOf(decl *TypeDecl, name string) any {
	for _, f := range slices.Concat(decl.Fields, decl.Models) {
		if f.Name == name {
			return f
		}
	}
	return nil
}

// exception returns the *Constructor or [unmodelled] that d declares.
func (c *checker) exception(d *syntax.ConstructorDecl, env *Env) any {
	if d.Alias != nil {
		return c.lookup(env, constructorSpace, *d.Alias)
	}
	k := c.constructorDecl(d, c.builtins[Exn], env)
	if d.Result != nil {
		return unmodelled("Drover does not support GADTs")
	}
	return k
}
