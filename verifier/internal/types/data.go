package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// instanceOf returns decl at new variables. If the type that is wanted is decl
// behind a signature which repeats it, that is the type.
func (c *checker) instanceOf(decl *TypeDecl, want *Type) *Type {
	return c.shaped(decl.Apply(c.freshTypes(len(decl.Params))...), want)
}

// constantOf returns the constant that k is, if it is OCaml's own (), true or false.
func (c *checker) constantOf(k *Constructor, span source.Span) *Const {
	switch k.Decl.Builtin {
	case Unit:
		return c.constant(span, Unit)
	case Bool:
		return c.truth(span, k == c.literals["true"])
	}
	return nil
}

func (c *checker) checkArity(k *Constructor, given int, span source.Span) {
	if given != len(k.Args) {
		c.fail(span, "The constructor %s expects %d argument(s), but is applied here to %d argument(s)", k.Name, len(k.Args), given)
	}
}

func (c *checker) construct(e *syntax.Construct, env *Env, want *Type) Expr {
	k := c.constructor(e.Path, env, want)
	if k == nil {
		return c.refused(e.Span, "")
	}
	t, args := c.instanceOf(k.Decl, want), e.Args
	if len(args) == 1 && len(k.Args) > 1 {
		if tuple, ok := args[0].(*syntax.Tuple); ok {
			args = tuple.Elems
		}
	}
	c.checkArity(k, len(args), e.Span)
	if constant := c.constantOf(k, e.Span); constant != nil {
		return constant
	}
	return &Construct{node(e.Span, t), k, c.exprs(args, env, func(i int) *Type { return c.argumentType(k, i, t) })}
}

// fieldOfType finds a field or model of t other than except, looking through
// abbreviations and signatures one at a time.
func (c *checker) fieldOfType(t *Type, name string, except *Field) *Field {
	for t = t.resolve(); t.Kind == NamedKind; {
		if f, ok := fieldOf(t.Decl, name).(*Field); ok && f != except && (c.inSpec || !f.Model) {
			return f
		}
		meaning := t.Decl.manifest
		if meaning == nil && c.transparent {
			meaning = t.Decl.representation
		}
		if meaning == nil {
			break
		}
		t = Substitute(meaning, t.Decl.Params, t.Args).resolve()
	}
	return nil
}

// fieldBeside returns the field of decl that is written beside others.
func (c *checker) fieldBeside(decl *TypeDecl, path syntax.Path, taken func(*Field) bool) *Field {
	f, ok := fieldOf(decl, path.Name.Text).(*Field)
	if !ok || f.Model {
		c.fail(path.Pos(), "There is no field %s within type %s", path.Name.Text, decl.Name)
	}
	if taken(f) {
		c.fail(path.Pos(), "The record field %s is given several times", f.Name)
	}
	return f
}

// memberType returns the type that f has in a value of type owner.
func (c *checker) memberType(f *Field, owner *Type) *Type {
	t := f.Decl.Apply(c.freshTypes(len(f.Decl.Params))...)
	c.unifySeenThrough(t, owner)
	return Substitute(c.viewed(f.views, f.Type)[0], f.Decl.Params, t.Args)
}

func (c *checker) getField(record Expr, f *Field, span source.Span) Expr {
	c.expect(record.Pos(), record.TypeOf(), f.Decl.Apply(c.freshTypes(len(f.Decl.Params))...))
	if f.realise != nil {
		return f.realise(c, record, span)
	}
	return &GetField{node(span, c.memberType(f, record.TypeOf())), record, f, false}
}

func (c *checker) field(e *syntax.Field, env *Env) Expr {
	record := c.infer(e.Record, env)
	c.offerFields(e.Field, record.TypeOf(), env)
	f := c.fieldsNamed([]syntax.Path{e.Field}, env, record.TypeOf(), false)
	if f == nil {
		return c.refused(e.Span, "")
	}
	return c.fit(c.getField(record, f, e.Span), c.memberType(f, record.TypeOf()), env)
}

func (c *checker) setField(e *syntax.SetField, env *Env) Expr {
	get, ok := c.field(&syntax.Field{Record: e.Record, Field: e.Field}, env).(*GetField)
	if !ok {
		return c.refused(e.Span, "assignment in a specification")
	}
	if !get.Field.Mutable {
		c.fail(e.Span, "The record field %s is not mutable", get.Field.Name)
	}
	return &SetField{node(e.Span, c.Builtin(Unit)), get.Record, get.Field, c.expr(e.Value, env, get.Type)}
}

func (c *checker) record(e *syntax.Record, env *Env, want *Type) Expr {
	paths := make([]syntax.Path, len(e.Fields))
	for i, f := range e.Fields {
		paths[i] = f.Field
	}
	record, hint := &Record{}, want
	if e.Base != nil {
		if record.Base = c.infer(e.Base, env); c.head(want).Kind == VarKind {
			hint = record.Base.TypeOf()
		}
	}
	first := c.fieldsNamed(paths, env, hint, e.Base == nil)
	if first == nil {
		return c.refused(e.Span, "")
	}
	decl := first.Decl
	record.exprNode, record.Decl, record.Fields = node(e.Span, c.instanceOf(decl, want)), decl, make([]Expr, len(decl.Fields))
	for _, given := range e.Fields {
		f := c.fieldBeside(decl, given.Field, func(f *Field) bool { return record.Fields[f.Index] != nil })
		record.Fields[f.Index] = c.expr(given.Value, env, c.memberType(f, record.Type))
	}
	if e.Base != nil {
		c.expect(e.Base.Pos(), record.Base.TypeOf(), decl.Apply(c.freshTypes(len(decl.Params))...))
	}
	var missing []string
	for i, f := range decl.Fields {
		if record.Fields[i] == nil && e.Base != nil {
			c.expect(e.Base.Pos(), c.memberType(f, record.Base.TypeOf()), c.memberType(f, record.Type))
		} else if record.Fields[i] == nil {
			missing = append(missing, f.Name)
		}
	}
	if missing != nil {
		c.fail(e.Span, "Some record fields are undefined: %s", strings.Join(missing, " "))
	}
	return record
}
