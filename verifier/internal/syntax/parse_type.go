package syntax

import "strings"

const polymorphicParameters = "polymorphic parameters"

// startsTypeBinders recognises { 'a }+ and a dot.
func (p *parser) startsTypeBinders() bool {
	n := 0
	for p.ahead(n).is("'") {
		n += 2
	}
	return n > 0 && p.ahead(n).is(".")
}

// poly-type ::= [ { 'a }+ . | type { a }+ . ] type
func (p *parser) polyType() Type {
	start := p.start
	poly := &PolyType{Abstract: p.accept("type")}
	if !poly.Abstract && !p.startsTypeBinders() {
		return p.typeExpr()
	}
	for !p.accept(".") {
		if poly.Abstract {
			poly.Vars = append(poly.Vars, p.lower())
		} else {
			poly.Vars = append(poly.Vars, p.typeVariable())
		}
	}
	poly.Body = p.typeExpr()
	return finish(p, start, poly)
}

func (p *parser) typeVariable() Name {
	start := p.start
	if p.expect("'"); p.kind != tLower && p.kind != tUpper {
		p.expected("the name of a type variable")
	}
	return Name{p.advance().text, p.since(start)}
}

// type ::= arrow-type { as 'a }
func (p *parser) typeExpr() Type {
	defer p.ascend(p.descend())
	start := p.start
	t := p.arrowType()
	for p.accept("as") {
		t = finish(p, start, &AliasType{Type: t, Name: p.typeVariable()})
	}
	return t
}

// arrow-type ::= [ label : ] tuple-type -> arrow-type | [ label : ] tuple-type
func (p *parser) arrowType() Type {
	defer p.ascend(p.descend())
	start := p.start
	var label Label
	switch {
	case p.kind == tOptLabel:
		label = Label{p.advance().text, true}
	case p.is("?"), p.kind == tLower && p.ahead(1).is(":"):
		label.Optional = p.accept("?")
		label.Name = p.lower().Text
		p.expect(":")
	}
	bindsModule := p.is("(") && p.ahead(1).is("module") && p.ahead(3).is(":")
	param, isTuple := p.tupleType()
	switch {
	case p.is("->"):
	case label.Name == "":
		return param
	case isTuple && !label.Optional:
		return p.unsupported(start, labelledTuples)
	}
	p.expect("->")
	result := p.arrowType()
	if bindsModule {
		return p.unsupported(start, "module-dependent functions")
	}
	return finish(p, start, &ArrowType{Label: label, Param: param, Result: result})
}

// applied-type ::= ( atomic-type | ( type , ... ) path ) { path }
func (p *parser) appliedType() Type {
	defer p.ascend(p.descend())
	start := p.start
	args := p.typeArguments()
	for p.startsTypePath() || p.is("#") {
		args = []Type{p.namedType(start, args)}
	}
	if len(args) > 1 {
		p.expected("a type constructor")
	}
	return args[0]
}

func (p *parser) startsTypePath() bool {
	return p.kind == tLower && (!p.inTypeSpec || p.text != "model") || p.kind == tUpper && p.ahead(1).isAny(".", "(")
}

func (p *parser) namedType(start int32, args []Type) Type {
	if p.accept("#") {
		p.lowerPath()
		return p.unsupported(start, "classes")
	}
	modules := p.modules()
	if modules != nil && p.isAny("(", "[", "[<", "[>") {
		p.skipOne()
		return p.unsupported(start, "local opens in types")
	}
	if p.kind != tUpper {
		return finish(p, start, &NamedType{Path: Path{modules, p.lower()}, Args: args})
	}
	for p.advance(); p.is("("); {
		p.skipOne()
	}
	p.expect(".")
	p.lowerPath()
	return p.unsupported(start, "functor applications in type paths")
}

func (p *parser) typeArguments() []Type {
	if !p.is("(") || p.ahead(1).is("module") {
		return []Type{p.atomicType()}
	}
	opening := p.advance()
	if p.startsTypeBinders() {
		p.polyType()
		p.close(")", opening)
		return []Type{p.unsupported(opening.start, polymorphicParameters)}
	}
	args := separated(p, ",", p.attributedType)
	if p.close(")", opening); len(args) == 1 {
		finish(p, opening.start, args[0])
	}
	return args
}

func (p *parser) attributedType() Type {
	start := p.start
	t := p.typeExpr()
	if attrs := p.attributes("[@"); attrs != nil {
		return finish(p, start, &AttributedType{Type: t, Attrs: attrs})
	}
	return t
}

func (p *parser) atomicType() Type {
	start := p.start
	switch {
	case p.is("'"):
		return finish(p, start, &VarType{Name: p.typeVariable().Text})
	case p.accept("_"):
		return finish(p, start, &AnyType{})
	case p.startsTypePath(), p.is("#"):
		return p.namedType(start, nil)
	case p.is("("):
		p.skipOne()
		return p.unsupported(start, "first-class modules")
	case p.isAny("[", "[<", "[>"):
		p.skipOne()
		return p.unsupported(start, "polymorphic variants")
	case p.is("[%"):
		p.skipOne()
		return p.unsupported(start, "extension nodes")
	case p.isAny("<", "<>", "<..>"):
		p.objectType()
		return p.unsupported(start, "objects")
	}
	p.expected("a type")
	return nil
}

// object-type ::= < { [ name : ] poly-type ; } [ .. ] >
func (p *parser) objectType() {
	if opening := p.advance(); opening.is("<") {
		enclosed(p, opening, ">", func() Type {
			if p.accept("..") {
				return nil
			}
			if p.kind == tLower && p.ahead(1).is(":") {
				p.advance()
				p.advance()
			}
			return p.polyType()
		})
	}
}

// type-params ::= [ type-param | ( type-param , ... ) ]
func (p *parser) typeParams() []Name {
	param := func() Name {
		for p.kind == tSymbol && strings.Trim(p.text, "+-!") == "" {
			p.advance()
		}
		if p.is("_") {
			return p.takeName()
		}
		return p.typeVariable()
	}
	switch {
	case p.is("("):
		opening := p.advance()
		defer p.close(")", opening)
		return separated(p, ",", param)
	case p.kind == tSymbol:
		return []Name{param()}
	}
	return nil
}

// types ::= type [ nonrec ] type-decl { and type-decl } | type params path += constructors
func (p *parser) types() Item {
	start := p.advance().start
	attrs, _ := p.keywordAttributes()
	group := &Types{NonRec: p.accept("nonrec"), Ghost: p.inSpec}
	for more := true; more; more = p.accept("and") {
		attrs = append(attrs, p.attributes("[@")...)
		declStart := p.start
		params, path := p.typeParams(), p.lowerPath()
		if p.accept("+=") {
			p.accept("private")
			extension := &TypeExtension{Path: path, Params: params, Constructors: p.constructors()}
			p.attributes("[@@")
			return finish(p, start, extension)
		}
		decl := &TypeDecl{Name: path.Name, Params: params}
		if p.isAny("=", ":=") {
			group.Subst = p.advance().is(":=")
			p.typeDefinition(decl)
		}
		for p.accept("constraint") {
			left := p.typeExpr()
			p.expect("=")
			decl.Constraints = append(decl.Constraints, [2]Type{left, p.typeExpr()})
		}
		finish(p, declStart, decl)
		attrs = append(attrs, p.attributes("[@@")...)
		decl.Attrs = attrs
		decl.Spec = p.typeSpec()
		decl.Attrs, attrs = append(decl.Attrs, p.attributes("[@@")...), nil
		group.Decls = append(group.Decls, decl)
	}
	return finish(p, start, group)
}

// type-definition ::= [ type = ] [ private ] ( constructors | { fields } | .. ) | [ private ] type | external string
func (p *parser) typeDefinition(decl *TypeDecl) {
	decl.Private = p.accept("private") || decl.Private
	switch start := p.start; {
	case p.accept("external"):
		p.signedLiteral()
		decl.Manifest = p.unsupported(start, "external types")
	case p.accept(".."):
		decl.Kind = OpenKind
	case p.is("{"):
		decl.Kind, decl.Fields = RecordKind, p.fields()
	case p.isAny("|", "true", "false"), p.kind == tUpper && !p.startsTypePath(),
		p.is("[") && p.ahead(1).is("]"), p.is("(") && p.ahead(1).isAny(")", "::"):
		decl.Kind, decl.Constructors = VariantKind, p.constructors()
	case decl.Manifest == nil:
		if decl.Manifest = p.attributedType(); p.accept("=") {
			p.typeDefinition(decl)
		}
	default:
		p.expected("constructors or fields")
	}
}

func (p *parser) constructors() []*ConstructorDecl {
	if p.accept("|") && p.kind != tUpper && !p.isAny("[", "(", "true", "false") {
		return nil
	}
	return separated(p, "|", p.constructorDecl)
}

// constructor-decl ::= name [ of arguments | : [ { 'a }+ . ] [ arguments -> ] type | = path ]
func (p *parser) constructorDecl() *ConstructorDecl {
	start := p.start
	decl := &ConstructorDecl{}
	switch {
	case p.operatorLength() > 0:
		decl.Name = p.valueName()
	case p.isAny("[", "("):
		decl.Name = Name{p.advance().text + p.advance().text, p.since(start)}
	case p.isAny("true", "false"):
		decl.Name = p.takeName()
	default:
		decl.Name = p.upper()
	}
	arguments := func() {
		if p.is("{") {
			decl.Fields = p.fields()
		} else {
			decl.Args = separated(p, "*", p.appliedType)
		}
	}
	switch {
	case p.accept("of"):
		arguments()
	case p.accept(":"):
		if p.startsTypeBinders() { // they say no more than is implied without them
			for !p.accept(".") {
				p.typeVariable()
			}
		}
		if arguments(); p.accept("->") {
			decl.Result = p.appliedType()
		} else if len(decl.Args) == 1 {
			decl.Args, decl.Result = nil, decl.Args[0]
		} else {
			p.expected("'->'")
		}
	case p.accept("="):
		decl.Alias = new(p.upperPath())
	}
	decl.Attrs = p.attributes("[@")
	return finish(p, start, decl)
}

// fields ::= { [ mutable ] name : poly-type ; ... }
func (p *parser) fields() (fields []*FieldDecl) {
	opening := p.advance()
	for more := true; more && (fields == nil || !p.is("}")); {
		start := p.start
		field := &FieldDecl{Mutable: p.accept("mutable"), Name: p.lower()}
		p.expect(":")
		field.Type = p.polyType()
		field.Attrs = p.attributes("[@")
		fields = append(fields, finish(p, start, field))
		more = p.accept(";")
		field.Attrs = append(field.Attrs, p.attributes("[@")...)
	}
	p.close("}", opening)
	return fields
}
