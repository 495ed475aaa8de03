package syntax

func (p *parser) startsAtom() bool {
	switch p.kind {
	case tLower:
		return !p.inTypeSpec || p.text != "model"
	case tUpper, tLiteral:
		return true
	case tSymbol:
		return p.isAny("(", "[", "[|", "{", "{<", "begin", "true", "false", "new", "object", "[%") ||
			p.is("`") && !p.inSpec || isPrefixOperator(p.text)
	default:
		return false
	}
}

func (p *parser) atom() Expr {
	defer p.ascend(p.descend())
	opening := p.token
	return finish(p, opening.start, p.unplacedAtom(opening))
}

func (p *parser) unplacedAtom(opening token) Expr {
	switch {
	case p.kind == tLower, p.operatorLength() > 0:
		return named(Path{Name: p.valueName()})
	case p.kind == tUpper:
		return p.qualified()
	case p.kind == tLiteral:
		return p.signedLiteral()
	case p.startsConstant():
		return &Construct{Path: Path{Name: p.constant()}}
	case p.is("(") && p.ahead(1).is("module"):
		p.skipOne()
		return &Unsupported{What: "first-class modules"}
	case p.accept("("):
		innerStart := p.start
		inner := p.constrained(innerStart, p.sequence())
		p.close(")", opening)
		return inner
	case p.accept("begin"):
		return p.block(opening)
	case p.accept("["):
		return &List{Elems: enclosed(p, opening, "]", p.expr)}
	case p.accept("[|"):
		return &Array{Elems: enclosed(p, opening, "|]", p.expr)}
	case p.accept("{"):
		return p.record(opening)
	case p.kind == tSymbol && isPrefixOperator(p.text):
		return call(p.operator(p.advance()), p.atom())
	case p.inSpec && p.isAny("mod", "land", "lor", "lxor"):
		return p.operator(p.advance())
	case p.accept("`"):
		p.advance()
		return &Unsupported{What: "polymorphic variants"}
	case p.accept("new"):
		p.lowerPath()
		return &Unsupported{What: "objects"}
	case p.isAny("object", "{<"):
		p.skipOne()
		return &Unsupported{What: "objects"}
	case p.is("[%"):
		p.skipOne()
		return &Unsupported{What: "extension nodes"}
	}
	p.expected("an expression")
	return nil
}

func named(path Path) Expr {
	if path.Name.Text == "::" {
		return &Construct{Path: path}
	}
	return &Ident{Path: path}
}

// qualified ::= M.N.x | M.N.C | M.N.( expr )
func (p *parser) qualified() Expr {
	start := p.start
	path := p.upperPath()
	module := finish(p, start, &ModulePath{Path: path})
	switch {
	case !p.accept("."):
		return &Construct{Path: path}
	case p.kind == tLower, p.operatorLength() > 0:
		return named(Path{path.asModules(), p.valueName()})
	case !p.isAny("(", "[", "[|", "{", "{<"):
		p.expected("a name")
	}
	return &LetItem{Item: finish(p, start, &Open{Module: module}), Body: p.atom()}
}

// constrained ::= expr [ : type ] [ :> type ]
func (p *parser) constrained(start int32, e Expr) Expr {
	annotation := p.annotation()
	switch {
	case p.accept(":>"):
		return finish(p, start, &Coerce{Expr: e, From: annotation, To: p.typeExpr()})
	case annotation != nil:
		return p.attributed(start, finish(p, start, &Typed{Expr: e, Type: annotation}), p.attributes("[@"))
	}
	return e
}

func (p *parser) attributed(start int32, e Expr, attrs Attributes) Expr {
	if attrs == nil {
		return e
	}
	return finish(p, start, &Attributed{Expr: e, Attrs: attrs})
}

// block ::= begin [ sequence ] end
func (p *parser) block(opening token) Expr {
	attrs, extended := p.keywordAttributes()
	var inner Expr = &Construct{Path: Path{Name: Name{"()", p.spanOf(opening)}}}
	if !p.is("end") {
		inner = p.sequence()
	}
	if p.close("end", opening); extended {
		return &Unsupported{What: "extension nodes"}
	}
	return p.attributed(opening.start, finish(p, opening.start, inner), attrs)
}

// record ::= { [ application with ] field [ : type ] [ = expr ] ; ... }
func (p *parser) record(opening token) Expr {
	if p.inSpec && p.accept("}") {
		return &Ident{Path: Path{Name: Name{"{}", p.since(opening.start)}}}
	}
	record, n := &Record{}, 0
	for p.ahead(n).kind == tUpper && p.ahead(n+1).is(".") {
		n += 2
	}
	if p.ahead(n).kind != tLower || !p.ahead(n+1).isAny("=", ";", "}", ":", ":>") {
		record.Base = p.application()
		p.expect("with")
	}
	if p.is("}") {
		p.expected("a field")
	}
	record.Fields = enclosed(p, opening, "}", func() FieldValue {
		start := p.start
		field := FieldValue{Field: p.lowerPath()}
		field.Value = finish(p, start, &Ident{Path: Path{Name: field.Field.Name}})
		annotation := p.annotation()
		var target Type
		if p.accept(":>") {
			target = p.typeExpr()
		}
		if p.accept("=") {
			field.Value = p.expr()
		}
		switch {
		case target != nil:
			field.Value = finish(p, start, &Coerce{Expr: field.Value, From: annotation, To: target})
		case annotation != nil:
			field.Value = finish(p, start, &Typed{Expr: field.Value, Type: annotation})
		}
		return field
	})
	return record
}
