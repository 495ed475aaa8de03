package syntax

// One label makes a whole tuple Unsupported: its patterns may reorder and omit
// elements, so no part of it can be read as in a plain tuple.
const labelledTuples = "labelled tuples"

func (p *parser) startsLabel() bool { return p.kind == tLabel || p.is("~") }

// tuple ::= element { , element }+, where element ::= operand | labelled-argument
//
// The first element has been read, unless it is nil.
func (p *parser) tuple(first Expr) Expr {
	labelled := false
	element := func() Expr {
		if !p.startsLabel() {
			return p.operand()
		}
		labelled = true
		return p.argument().Value
	}
	if first == nil {
		first = element()
	}
	p.expect(",")
	rest := separated(p, ",", element)
	if labelled {
		return &Unsupported{What: labelledTuples}
	}
	return &Tuple{Elems: append([]Expr{first}, rest...)}
}

// tuple-pattern ::= element { , element }+, where element ::= pattern | labelled-param | ..
//
// The first element has been read, unless it is nil.
func (p *parser) tuplePattern(first Pattern) Pattern {
	labelled := false
	element := func() Pattern {
		switch start := p.start; {
		case p.startsLabel():
			labelled = true
			return p.param().Pattern
		case p.accept(".."):
			labelled = true
			return finish(p, start, &AnyPattern{})
		}
		return p.patternFrom(patternAttribute)
	}
	if first == nil {
		first = element()
	}
	p.expect(",")
	tuple := &TuplePattern{Elems: append([]Pattern{first}, separated(p, ",", element)...)}
	if labelled {
		return &Unsupported{What: labelledTuples, Binds: PatternNames(tuple)}
	}
	return tuple
}

// tuple-type ::= applied-type { * [ name : ] applied-type }
//
// A label before the first element is left to arrowType.
func (p *parser) tupleType() (t Type, isTuple bool) {
	start, labelled := p.start, false
	elems := []Type{p.appliedType()}
	for p.accept("*") {
		if p.kind == tLower && p.ahead(1).is(":") {
			labelled = true
			p.advance()
			p.advance()
		}
		elems = append(elems, p.appliedType())
	}
	switch {
	case labelled:
		return p.unsupported(start, labelledTuples), true
	case len(elems) == 1:
		return elems[0], false
	}
	return finish(p, start, &TupleType{Elems: elems}), true
}
