package syntax

// The levels of the pattern operators, from loosest to tightest.
const (
	patternAlias = iota
	patternOr
	patternTuple
	patternAttribute
	patternCons
)

func (p *parser) pattern() Pattern { return p.patternFrom(patternAlias) }

// pattern ::= pattern as name | pattern '|' pattern | pattern , pattern | pattern :: pattern | applied-pattern
func (p *parser) patternFrom(level int) Pattern {
	defer p.ascend(p.descend())
	start := p.start
	var left Pattern
	if level <= patternTuple && p.startsLabel() {
		left = finish(p, start, p.tuplePattern(nil))
	} else {
		left = p.appliedPattern()
	}
	for {
		switch op := p.token; {
		case p.accept("::"):
			pair := finish(p, start, &TuplePattern{Elems: []Pattern{left, p.patternFrom(patternCons)}})
			left = &ConstructPattern{Path: Path{Name: Name{"::", p.spanOf(op)}}, Args: []Pattern{pair}}
		case level <= patternTuple && p.is(","):
			left = p.tuplePattern(left)
		case level <= patternOr && p.accept("|"):
			left = &OrPattern{Left: left, Right: p.patternFrom(patternTuple)}
		case level <= patternAlias && p.accept("as"):
			left = &AliasPattern{Pattern: left, Name: p.valueName()}
		case level <= patternAttribute && p.is("[@"):
			left = &AttributedPattern{Pattern: left, Attrs: p.attributes("[@")}
		default:
			return left
		}
		finish(p, start, left)
	}
}

// applied-pattern ::= constructor applied-pattern | exception pattern | lazy simple-pattern
// | effect applied-pattern , simple-pattern | simple-pattern
func (p *parser) appliedPattern() Pattern {
	defer p.ascend(p.descend())
	start := p.start
	switch {
	case p.accept("exception"):
		return finish(p, start, &ExceptionPattern{Pattern: p.appliedPattern()})
	case p.startsEffect():
		p.advance()
		effect := p.appliedPattern()
		p.expect(",")
		return p.unsupported(start, "effect handlers", append(PatternNames(effect), PatternNames(p.simplePattern())...)...)
	case p.accept("lazy"):
		return finish(p, start, &LazyPattern{Pattern: p.simplePattern()})
	}
	bare := p.startsConstructor()
	head := p.simplePattern()
	if !bare || !p.startsPattern() && !p.isAny("lazy", "exception") {
		return head
	}
	switch head := head.(type) {
	case *ConstructPattern:
		head.Args = p.constructorPatterns()
	case *Unsupported:
		head.Binds = PatternNames(p.appliedPattern())
	}
	return finish(p, start, head)
}

// startsEffect tells the keyword from what was a plain name before OCaml 5.3. At
// the start of a case, no pattern can follow a name.
func (p *parser) startsEffect() bool {
	if p.kind != tLower || p.spanOf(p.token).Text() != "effect" || p.inSpec || !p.tokens[max(p.index-1, 0)].isAny("with", "|", "(") {
		return false
	}
	return p.ahead(1).opensPattern() || p.ahead(1).is("lazy")
}

func (p *parser) constructorPatterns() (args []Pattern) {
	if p.is("(") && p.ahead(1).is("type") {
		p.skipOne()
	}
	if !p.inSpec {
		return []Pattern{p.appliedPattern()}
	}
	for p.startsPattern() {
		args = append(args, p.simplePattern())
	}
	return args
}

func (p *parser) startsPattern() bool {
	return p.opensPattern() || p.isAny("-", "+") && p.ahead(1).kind == tLiteral
}

func (t token) opensPattern() bool {
	return t.kind == tLower || t.kind == tUpper || t.kind == tLiteral || t.isAny("_", "(", "[", "[|", "{", "`", "#", "true", "false", "[%")
}

func (p *parser) simplePattern() Pattern {
	defer p.ascend(p.descend())
	opening := p.token
	return finish(p, opening.start, p.unplacedPattern(opening))
}

func (p *parser) unplacedPattern(opening token) Pattern {
	switch {
	case p.kind == tLower, p.operatorLength() > 0:
		name := p.valueName()
		if name.Text == "::" {
			return &ConstructPattern{Path: Path{Name: name}}
		}
		return &VarPattern{Name: name}
	case p.kind == tUpper:
		path := p.upperPath()
		switch {
		case !p.accept("."):
			return &ConstructPattern{Path: path}
		case p.operatorLength() > 0 && p.ahead(1).is("::"):
			return &ConstructPattern{Path: Path{path.asModules(), p.valueName()}}
		}
		return &OpenPattern{Module: path, Pattern: p.simplePattern()}
	case p.kind == tLiteral, p.isAny("-", "+"):
		low := p.signedLiteral()
		if p.accept("..") {
			return &RangePattern{Low: low, High: p.signedLiteral()}
		}
		return low
	case p.accept("_"):
		return &AnyPattern{}
	case p.startsConstant():
		return &ConstructPattern{Path: Path{Name: p.constant()}}
	case p.accept("["):
		return &ListPattern{Elems: enclosed(p, opening, "]", p.pattern)}
	case p.accept("[|"):
		return &ArrayPattern{Elems: enclosed(p, opening, "|]", p.pattern)}
	case p.accept("{"):
		return p.recordPattern(opening)
	case p.is("(") && p.ahead(1).is("module"):
		name := Name{p.ahead(2).text, p.spanOf(p.ahead(2))}
		p.skipOne()
		return &Unsupported{What: "first-class modules", Binds: []Name{name}}
	case p.accept("("):
		defer p.close(")", opening)
		return p.typedPattern()
	case p.accept("`"):
		p.advance()
		return &Unsupported{What: "polymorphic variants"}
	case p.accept("#"):
		p.lowerPath()
		return &Unsupported{What: "polymorphic variants"}
	case p.is("[%"):
		p.skipOne()
		return &Unsupported{What: "extension nodes"}
	}
	p.expected("a pattern")
	return nil
}

func (p *parser) typedPattern() Pattern {
	start := p.start
	inner := p.pattern()
	switch {
	case !p.accept(":"):
		return inner
	case p.startsTypeBinders():
		p.polyType()
		return p.unsupported(start, polymorphicParameters, PatternNames(inner)...)
	}
	return finish(p, start, &TypedPattern{Pattern: inner, Type: p.attributedType()})
}

// startsConstant recognises true, false, () and [].
func (p *parser) startsConstant() bool {
	return p.isAny("true", "false") || p.is("(") && p.ahead(1).is(")") || p.is("[") && p.ahead(1).is("]")
}

// startsConstructor tells C x from (C) x: it holds if a constructor that starts
// here may take an argument.
func (p *parser) startsConstructor() bool {
	return p.kind == tUpper || p.is("`") || p.operatorLength() > 0 || p.startsConstant() && !p.inSpec
}

func (p *parser) constant() Name {
	first := p.advance()
	if first.isAny("(", "[") {
		first.text += p.advance().text
	}
	return Name{first.text, p.since(first.start)}
}

func (p *parser) signedLiteral() *Literal {
	start := p.start
	negative := p.is("-")
	if p.isAny("-", "+") {
		p.advance()
	}
	if p.kind != tLiteral {
		p.expected("a constant")
	}
	t := p.advance()
	literal := finish(p, start, &Literal{Kind: t.literal, Value: t.text})
	if negative && !literal.negate() {
		p.fail(literal.Span, "Syntax error: only a number has a sign")
	}
	return literal
}

func (l *Literal) negate() bool {
	switch {
	case l.Kind == Char || l.Kind == String:
		return false
	case l.Value == "0":
	case l.Value[0] == '-':
		l.Value = l.Value[1:]
	default:
		l.Value = "-" + l.Value
	}
	return true
}

// record-pattern ::= { field [ : type ] [ = pattern ] ; ... [ ; _ ] }
func (p *parser) recordPattern(opening token) Pattern {
	record := &RecordPattern{}
	enclosed(p, opening, "}", func() bool {
		if len(record.Fields) > 0 && p.accept("_") {
			record.Open = true
			return true
		}
		start := p.start
		field := FieldPattern{Field: p.lowerPath()}
		field.Pattern = finish(p, start, &VarPattern{Name: field.Field.Name})
		annotation := p.annotation()
		if p.accept("=") {
			field.Pattern = p.pattern()
		}
		if annotation != nil {
			field.Pattern = finish(p, start, &TypedPattern{Pattern: field.Pattern, Type: annotation})
		}
		record.Fields = append(record.Fields, field)
		return true
	})
	if len(record.Fields) == 0 {
		p.fail(p.since(opening.start), "Syntax error: a record pattern needs a field")
	}
	return record
}

// annotation ::= [ : type ]
func (p *parser) annotation() Type {
	if p.accept(":") {
		return p.typeExpr()
	}
	return nil
}

// PatternNames returns the variables that a pattern binds.
func PatternNames(pattern Pattern) (names []Name) {
	var parts []Pattern
	switch p := pattern.(type) {
	case *VarPattern:
		return []Name{p.Name}
	case *Unsupported:
		return p.Binds
	case *AliasPattern:
		return append(PatternNames(p.Pattern), p.Name)
	case *TuplePattern:
		parts = p.Elems
	case *ConstructPattern:
		parts = p.Args
	case *ListPattern:
		parts = p.Elems
	case *ArrayPattern:
		parts = p.Elems
	case *RecordPattern:
		for _, field := range p.Fields {
			parts = append(parts, field.Pattern)
		}
	case *OrPattern:
		return PatternNames(p.Left)
	case *TypedPattern:
		return PatternNames(p.Pattern)
	case *ExceptionPattern:
		return PatternNames(p.Pattern)
	case *LazyPattern:
		return PatternNames(p.Pattern)
	case *OpenPattern:
		return PatternNames(p.Pattern)
	case *AttributedPattern:
		return PatternNames(p.Pattern)
	}
	for _, part := range parts {
		names = append(names, PatternNames(part)...)
	}
	return names
}
