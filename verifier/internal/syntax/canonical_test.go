package syntax

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// A printer gives a tree the form that testdata/canonical.ml gives to the
// compiler's, expanding the sugar that the compiler expands. The form leaves out
// positions, variance, the ! of open!, floating attributes, attributes of the
// module language, and attribute payloads other than a string. An Unsupported
// node shows its kind, and an item the names that it binds, but no children.
type printer struct {
	abstract []Name         // the variables of an enclosing type a b. t
	opaque   map[string]int // how many Unsupported nodes of each kind were met
}

func node(head string, parts ...string) string {
	return "(" + strings.Join(append([]string{head}, parts...), " ") + ")"
}

func each[T any](list []T, show func(T) string) []string {
	parts := make([]string, len(list))
	for i, x := range list {
		parts[i] = show(x)
	}
	return parts
}

func all[T any](list []T, show func(T) string) string { return node("", each(list, show)...) }

func hex(s string) string { return fmt.Sprintf("x%x", s) }

func nameText(n Name) string { return n.Text }

func labelText(l Label) string {
	switch {
	case l.Name == "":
		return "-"
	case l.Optional:
		return "?" + l.Name
	}
	return "~" + l.Name
}

func withAttributes(attrs Attributes, text string) string {
	if attrs == nil {
		return text
	}
	parts := each(attrs, func(a *Attribute) string { return a.Name + "=" + hex(a.Payload) })
	slices.Sort(parts)
	return node("@", append(parts, text)...)
}

func constantText(l *Literal) string {
	kind := [...]string{"int", "int32", "int64", "nativeint", "float", "char", "string"}[l.Kind]
	switch l.Kind {
	case Float:
		return node(kind, l.Value)
	case Char, String:
		return node(kind, hex(l.Value))
	}
	value, _ := new(big.Int).SetString(l.Value, 10)
	limit := new(big.Int).Lsh(big.NewInt(1), [...]uint{62, 31, 63, 63}[l.Kind])
	switch value.CmpAbs(limit) {
	case 1:
		return node(kind, "beyond")
	case 0: // The compiler wraps max_int + 1 around. Our type checker refuses it.
		return node(kind, "-"+limit.String())
	}
	return node(kind, l.Value)
}

func conses(elems []string) string {
	text := node("construct", "[]", "-")
	for _, elem := range slices.Backward(elems) {
		text = node("construct", "::", node("tuple", elem, text))
	}
	return text
}

func (p *printer) unsupported(u *Unsupported, names ...string) string {
	p.opaque[u.What]++
	return node("opaque", append([]string{u.What}, names...)...)
}

func (p *printer) typ(t Type) string { return p.attributedType(t, nil) }

func (p *printer) attributedType(t Type, attrs Attributes) string {
	if t, ok := t.(*AttributedType); ok {
		return p.attributedType(t.Type, slices.Concat(attrs, t.Attrs))
	}
	return withAttributes(attrs, p.bareType(t))
}

func (p *printer) bareType(t Type) string {
	switch t := t.(type) {
	case nil:
		return "-"
	case *AnyType:
		return "_"
	case *VarType:
		return "'" + t.Name
	case *ArrowType:
		return node("arrow", labelText(t.Label), p.typ(t.Param), p.typ(t.Result))
	case *TupleType:
		return node("tuple", each(t.Elems, p.typ)...)
	case *NamedType:
		if t.Args == nil && slices.Contains(each(p.abstract, nameText), t.Path.String()) {
			return "'" + t.Path.String()
		}
		return node("named", append([]string{t.Path.String()}, each(t.Args, p.typ)...)...)
	case *AliasType:
		return node("alias", p.typ(t.Type), t.Name.Text)
	case *PolyType:
		inner := *p
		if t.Abstract {
			inner.abstract = t.Vars
		}
		return node("poly", all(t.Vars, nameText), inner.typ(t.Body))
	}
	return p.unsupported(t.(*Unsupported))
}

func (p *printer) pattern(q Pattern) string { return p.attributedPattern(q, nil) }

func (p *printer) attributedPattern(q Pattern, attrs Attributes) string {
	if q, ok := q.(*AttributedPattern); ok {
		return p.attributedPattern(q.Pattern, slices.Concat(attrs, q.Attrs))
	}
	return withAttributes(attrs, p.barePattern(q))
}

func construct(path Path, args []string) string {
	if len(args) == 0 {
		return node("construct", path.String(), "-")
	}
	return node("construct", append([]string{path.String()}, args...)...)
}

func (p *printer) barePattern(q Pattern) string {
	switch q := q.(type) {
	case *AnyPattern:
		return "_"
	case *VarPattern:
		return node("var", q.Name.Text)
	case *AliasPattern:
		return node("alias", p.pattern(q.Pattern), q.Name.Text)
	case *Literal:
		return constantText(q)
	case *RangePattern:
		return node("range", constantText(q.Low), constantText(q.High))
	case *TuplePattern:
		return node("tuple", each(q.Elems, p.pattern)...)
	case *ConstructPattern:
		return construct(q.Path, each(q.Args, p.pattern))
	case *ListPattern:
		return conses(each(q.Elems, p.pattern))
	case *ArrayPattern:
		return node("array", each(q.Elems, p.pattern)...)
	case *RecordPattern:
		fields := all(q.Fields, func(f FieldPattern) string { return node(f.Field.String(), p.pattern(f.Pattern)) })
		return node("record", fields, strconv.FormatBool(q.Open))
	case *OrPattern:
		return node("or", p.pattern(q.Left), p.pattern(q.Right))
	case *TypedPattern:
		return node("typed", p.pattern(q.Pattern), p.typ(q.Type))
	case *LazyPattern:
		return node("lazy", p.pattern(q.Pattern))
	case *ExceptionPattern:
		return node("exception", p.pattern(q.Pattern))
	case *OpenPattern:
		return node("open", q.Module.String(), p.pattern(q.Pattern))
	}
	return p.unsupported(q.(*Unsupported))
}

func (p *printer) expr(e Expr) string { return p.attributedExpr(e, nil) }

func (p *printer) attributedExpr(e Expr, attrs Attributes) string {
	switch e := e.(type) {
	case *Attributed:
		return p.attributedExpr(e.Expr, slices.Concat(attrs, e.Attrs))
	case *Fun:
		attrs = slices.Concat(attrs, e.Attrs)
	}
	return withAttributes(attrs, p.bareExpr(e))
}

func (p *printer) bareExpr(e Expr) string {
	switch e := e.(type) {
	case nil:
		return "-"
	case *Ident:
		return node("ident", e.Path.String())
	case *Literal:
		return constantText(e)
	case *Let:
		return node("let", p.bindings(e.Rec, e.Bindings), p.expr(e.Body))
	case *Function:
		return node("function", p.cases(e.Cases))
	case *Fun:
		return p.fun(e)
	case *Apply:
		args := each(e.Args, func(a Arg) string { return node(labelText(a.Label), p.expr(a.Value)) })
		return node("apply", append([]string{p.expr(e.Func)}, args...)...)
	case *Match:
		return node("match", p.expr(e.Subject), p.cases(e.Cases))
	case *Try:
		return node("try", p.expr(e.Body), p.cases(e.Cases))
	case *Tuple:
		return node("tuple", each(e.Elems, p.expr)...)
	case *Construct:
		return construct(e.Path, each(e.Args, p.expr))
	case *List:
		return conses(each(e.Elems, p.expr))
	case *Array:
		return node("array", each(e.Elems, p.expr)...)
	case *Record:
		return node("record", all(e.Fields, func(f FieldValue) string { return node(f.Field.String(), p.expr(f.Value)) }), p.expr(e.Base))
	case *Field:
		return node("field", p.expr(e.Record), e.Field.String())
	case *SetField:
		return node("setfield", p.expr(e.Record), e.Field.String(), p.expr(e.Value))
	case *Index:
		return p.indexing(e.Kind, "get", e.Base, e.Index)
	case *SetIndex:
		return p.indexing(e.Kind, "set", e.Base, e.Index, e.Value)
	case *If:
		return node("if", p.expr(e.Cond), p.expr(e.Then), p.expr(e.Else))
	case *Sequence:
		last := len(e.Exprs) - 1
		text := p.expr(e.Exprs[last])
		for _, earlier := range slices.Backward(e.Exprs[:last]) {
			text = node("sequence", p.expr(earlier), text)
		}
		return text
	case *While:
		return node("while", p.expr(e.Cond), p.expr(e.Body))
	case *For:
		counter := "_"
		if e.Var.Text != "_" {
			counter = node("var", e.Var.Text)
		}
		return node("for", counter, p.expr(e.From), p.expr(e.To), strconv.FormatBool(e.Down), p.expr(e.Body))
	case *Typed:
		return node("typed", p.expr(e.Expr), p.typ(e.Type))
	case *Coerce:
		return node("coerce", p.expr(e.Expr), p.typ(e.From), p.typ(e.To))
	case *LetItem:
		return node("let", p.item(e.Item), p.expr(e.Body))
	case *Assert:
		return node("assert", p.expr(e.Cond))
	case *Lazy:
		return node("lazy", p.expr(e.Expr))
	}
	return p.unsupported(e.(*Unsupported))
}

func (p *printer) indexing(kind IndexKind, operation string, args ...Expr) string {
	function := Path{Modules: []Name{{Text: [...]string{"Array", "String"}[kind]}}, Name: Name{Text: operation}}
	return p.expr(call(&Ident{Path: function}, args...))
}

func (p *printer) fun(e *Fun) string {
	text := p.expr(e.Body)
	if e.Result != nil {
		text = node("typed", text, p.typ(e.Result))
	}
	for _, param := range slices.Backward(e.Params) {
		if param.Pattern == nil {
			text = node("newtype", param.NewType.Text, text)
		} else {
			text = node("fun", labelText(param.Label), p.expr(param.Default), p.pattern(param.Pattern), text)
		}
	}
	return text
}

func (p *printer) cases(cases []*Case) string {
	return all(cases, func(c *Case) string { return node("case", p.pattern(c.Pattern), p.expr(c.Guard), p.expr(c.Body)) })
}

func (p *printer) bindings(rec bool, list []*Binding) string {
	return node("values", append([]string{strconv.FormatBool(rec)}, each(list, p.binding)...)...)
}

func (p *printer) binding(b *Binding) string {
	left, right := p.pattern(b.Pattern), p.expr(b.Value)
	variable, isVariable := b.Pattern.(*VarPattern)
	poly, isPoly := b.Type.(*PolyType)
	switch {
	case b.Type == nil:
	case isVariable && variable.Span == variable.Name.Span && !isPoly:
		right = node("typed", right, p.typ(b.Type))
	default:
		left = node("typed", left, p.typ(b.Type))
	}
	if isPoly && poly.Abstract {
		right = node("typed", right, p.typ(poly.Body))
		for _, v := range slices.Backward(poly.Vars) {
			right = node("newtype", v.Text, right)
		}
	}
	return withAttributes(b.Attrs, node("bind", left, right))
}

func (p *printer) fields(fields []*FieldDecl) string {
	return node("fields", each(fields, func(f *FieldDecl) string {
		return withAttributes(f.Attrs, node(f.Name.Text, strconv.FormatBool(f.Mutable), p.typ(f.Type)))
	})...)
}

func (p *printer) constructor(c *ConstructorDecl) string {
	switch {
	case c.Alias != nil:
		return withAttributes(c.Attrs, node(c.Name.Text, "=", c.Alias.String()))
	case c.Fields != nil:
		return withAttributes(c.Attrs, node(c.Name.Text, p.fields(c.Fields), p.typ(c.Result)))
	}
	return withAttributes(c.Attrs, node(c.Name.Text, all(c.Args, p.typ), p.typ(c.Result)))
}

func typeParamsText(params []Name) string {
	return all(params, func(n Name) string {
		if n.Text == "_" {
			return "_"
		}
		return "'" + n.Text
	})
}

func (p *printer) typeDecl(d *TypeDecl) string {
	kind := "abstract"
	switch d.Kind {
	case OpenKind:
		kind = "open"
	case VariantKind:
		kind = node("variant", each(d.Constructors, p.constructor)...)
	case RecordKind:
		kind = p.fields(d.Fields)
	}
	constraints := all(d.Constraints, func(sides [2]Type) string { return all(sides[:], p.typ) })
	text := node(d.Name.Text, typeParamsText(d.Params), p.typ(d.Manifest), strconv.FormatBool(d.Private), kind, constraints)
	return withAttributes(d.Attrs, text)
}

func (p *printer) items(items []Item) string { return node("items", each(items, p.item)...) }

func (p *printer) item(i Item) string {
	switch i := i.(type) {
	case *Values:
		return p.bindings(i.Rec, i.Bindings)
	case *Val:
		return withAttributes(i.Attrs, node("val", i.Name.Text, p.typ(i.Type), all(i.Primitive, hex)))
	case *Types:
		return node("type", append([]string{strconv.FormatBool(i.NonRec), strconv.FormatBool(i.Subst)}, each(i.Decls, p.typeDecl)...)...)
	case *TypeExtension:
		return node("extend", i.Path.String(), typeParamsText(i.Params), all(i.Constructors, p.constructor))
	case *Exception:
		return node("exception", p.constructor(i.Decl))
	case *Module:
		switch {
		case i.Subst:
			return node("module", i.Name.Text, ":=", p.moduleExpr(i.Expr))
		case i.Type != nil:
			return node("module", i.Name.Text, ":", p.moduleType(i.Type))
		}
		return node("module", i.Name.Text, p.moduleExpr(i.Expr))
	case *ModuleTypeDecl:
		return node("moduletype", i.Name.Text, p.moduleType(i.Type))
	case *Open:
		return node("open", p.moduleExpr(i.Module))
	case *Include:
		if i.Type != nil {
			return node("include", p.moduleType(i.Type))
		}
		return node("include", p.moduleExpr(i.Expr))
	}
	refused := i.(*Unsupported)
	if refused.What == "extension nodes" { // what these bind is only a guess
		return p.unsupported(refused)
	}
	return p.unsupported(refused, each(refused.Binds, nameText)...)
}

func (p *printer) functorParam(param FunctorParam) string {
	if param.Type == nil {
		return "()"
	}
	return node(param.Name.Text, p.moduleType(param.Type))
}

func (p *printer) moduleExpr(m ModuleExpr) string {
	switch m := m.(type) {
	case nil: // the compiler reads F () as F (struct end)
		return p.items(nil)
	case *ModulePath:
		return m.Path.String()
	case *Structure:
		return p.items(m.Items)
	case *Functor:
		return node("functor", p.functorParam(m.Param), p.moduleExpr(m.Body))
	case *ModuleApply:
		return node("apply", p.moduleExpr(m.Functor), p.moduleExpr(m.Arg))
	case *Ascription:
		return node("typed", p.moduleExpr(m.Module), p.moduleType(m.Type))
	}
	return p.unsupported(m.(*Unsupported))
}

func (p *printer) moduleType(t ModuleType) string {
	switch t := t.(type) {
	case nil:
		return "-"
	case *ModuleTypePath:
		return t.Path.String()
	case *Signature:
		return p.items(t.Items)
	case *FunctorType:
		return node("functor", p.functorParam(t.Param), p.moduleType(t.Result))
	case *With:
		return node("with", append([]string{p.moduleType(t.Type)}, each(t.Constraints, p.constraint)...)...)
	case *TypeOf:
		return node("typeof", p.moduleExpr(t.Module))
	}
	return p.unsupported(t.(*Unsupported))
}

func (p *printer) constraint(c *Constraint) string {
	if c.Kind == ModuleConstraint {
		return node("module", strconv.FormatBool(c.Subst), c.Path.String(), c.Target.String())
	}
	return node("type", strconv.FormatBool(c.Subst), c.Path.String(), typeParamsText(c.Params), p.typ(c.Type))
}
