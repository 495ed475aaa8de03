package syntax

// keywordTerm parses a term that starts with a keyword of GOSPEL, or returns nil.
func (p *parser) keywordTerm() Expr {
	switch keyword := p.token; {
	case p.accept("not"):
		return call(p.operator(keyword), p.binary(levelNot))
	case p.accept("old"):
		return &Old{Expr: p.unary()}
	case p.isAny("forall", "exists"):
		return p.quantifier()
	case p.is("[@"): // GOSPEL lets an attribute precede a term, and gives it no meaning
		p.attributes("[@")
		return p.unary()
	}
	return nil
}

// quantifier ::= ( forall | exists ) binders { , binders } [ triggers ] . term
func (p *parser) quantifier() Expr {
	q := &Quantifier{Exists: p.advance().is("exists")}
	for more := true; more; more = p.accept(",") {
		if q.Binders = append(q.Binders, p.binders(true)...); len(q.Binders) == 0 {
			p.expected("a variable")
		}
	}
	if opening := p.token; p.accept("[") {
		q.Triggers = separated(p, "|", func() []Expr { return separated(p, ",", p.operand) })
		p.close("]", opening)
	}
	p.expect(".")
	q.Body = p.operand()
	return q
}

// binders ::= { name | ( binders ) | () } [ : type ]
func (p *parser) binders(annotated bool) (binders []Binder) {
	defer p.ascend(p.descend())
	for {
		switch opening := p.token; {
		case p.kind == tLower, p.is("_"):
			binders = append(binders, Binder{Name: p.takeName()})
		case p.startsConstant() && p.is("("):
			span := p.constant().Span
			unit := finish(p, opening.start, &NamedType{Path: Path{Name: Name{"unit", span}}})
			binders = append(binders, Binder{Name{"_", span}, unit})
		case p.accept("("):
			binders = append(binders, p.binders(true)...)
			p.close(")", opening)
		case annotated && p.accept(":"):
			annotation := p.typeExpr()
			for i := range binders {
				if binders[i].Type == nil {
					binders[i].Type = annotation
				}
			}
			return binders
		default:
			return binders
		}
	}
}

func isComparison(t token) bool { return t.isAny("=", "<>", "<", "<=", ">", ">=", "==", "!=") }

// comparisons ::= term { comparison term }+
func (p *parser) comparisons(first Expr) Expr {
	chain := &Chain{Operands: []Expr{first}}
	for ; isComparison(p.token); p.descend() {
		chain.Ops = append(chain.Ops, p.operator(p.advance()))
		chain.Operands = append(chain.Operands, p.binary(levelCompare+1))
	}
	if len(chain.Ops) == 1 {
		return call(chain.Ops[0], chain.Operands...)
	}
	return chain
}

// indexes tells s[i] from f [x] and Some[x].
func (p *parser) indexes(base Expr) bool {
	_, isConstructor := base.(*Construct)
	return !isConstructor && p.tokens[p.index-1].end == p.start && !p.ahead(1).is("]")
}

// logic-index ::= [ term ] | [ [ term ] .. [ term ] ] | [ term ( -> | <- ) term ]
func (p *parser) logicIndex(base Expr) Expr {
	opening := p.advance()
	defer p.close("]", opening)
	var first Expr
	if !p.is("..") {
		first = p.binary(levelImplies + 1)
	}
	switch {
	case p.accept(".."):
		slice := &Slice{Base: base, From: first}
		if !p.is("]") {
			slice.To = p.operand()
		}
		return slice
	case p.accept("->"), p.accept("<-"):
		return &Update{Base: base, Key: first, Value: p.operand()}
	}
	return &Index{Kind: LogicIndex, Base: base, Index: first}
}
