package syntax

// sequence ::= { claim } [ expr [ ; [ sequence ] ] ]
func (p *parser) sequence() Expr {
	start := p.start
	exprs := p.claims()
	if exprs != nil && !p.startsExpr() {
		return finish(p, start, &Sequence{Exprs: exprs})
	}
	exprs = append(exprs, p.expr())
	for !p.inSpec && p.accept(";") {
		if p.accept("%") {
			last := len(exprs) - 1
			exprs[last] = p.extendedSequence(exprs[last])
			break
		}
		exprs = append(exprs, p.claims()...)
		if !p.startsExpr() {
			break
		}
		exprs = append(exprs, p.expr())
	}
	if len(exprs) == 1 {
		return exprs[0]
	}
	return finish(p, start, &Sequence{Exprs: exprs})
}

// extendedSequence reads the rest of first ;%name sequence.
func (p *parser) extendedSequence(first Expr) Expr {
	defer p.ascend(p.descend())
	p.attributeName()
	p.sequence()
	return p.unsupported(int32(first.Pos().Start), "extension nodes")
}

func (p *parser) startsExpr() bool {
	return p.startsAtom() || p.startsLabel() && !p.inSpec || p.kind == tSymbol && isBindingOperator(p.text) && p.text[0] == 'l' ||
		p.isAny("let", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy", "-", "-.", "+", "+.")
}

func (p *parser) expr() Expr { return p.binary(levelAssign) }

// operand is an expression that a comma ends.
func (p *parser) operand() Expr { return p.binary(levelTuple + 1) }

// binary ::= unary { operator binary }, for the operators at or above a level
func (p *parser) binary(lowest int) Expr {
	defer p.ascend(p.descend())
	start := p.start
	var left Expr
	if lowest <= levelTuple && p.startsLabel() {
		left = finish(p, start, p.tuple(nil))
	} else {
		left = p.unary()
	}
	for p.kind == tSymbol {
		level, right := infixLevel(p.text, p.inSpec)
		switch {
		case p.is("[@") && lowest <= levelConcat:
			left = &Attributed{Expr: left, Attrs: p.attributes("[@")}
		case p.inSpec && p.is("`") && lowest <= levelAdd:
			p.advance()
			function := &Ident{Path: p.lowerPath()}
			function.Span = function.Path.Pos()
			p.expect("`")
			left = call(function, left, p.binary(levelAdd+1))
		case level < lowest:
			return left
		case p.is(","):
			left = p.tuple(left)
		case p.inSpec && isComparison(p.token):
			left = p.comparisons(left)
		case right:
			left = p.infix(start, left, p.advance(), p.binary(level))
		default:
			left = p.infix(start, left, p.advance(), p.binary(level+1))
		}
		finish(p, start, left)
	}
	return left
}

func (p *parser) operator(t token) *Ident {
	ident := &Ident{Path: Path{Name: Name{t.text, p.spanOf(t)}}}
	ident.Span = p.spanOf(t)
	return ident
}

func call(function Expr, args ...Expr) *Apply {
	apply := &Apply{Func: function, Args: make([]Arg, len(args))}
	for i, arg := range args {
		apply.Args[i].Value = arg
	}
	return apply
}

func (p *parser) infix(start int32, left Expr, op token, right Expr) Expr {
	switch op.text {
	case "::":
		pair := finish(p, start, &Tuple{Elems: []Expr{left, right}})
		return &Construct{Path: p.operator(op).Path, Args: []Expr{pair}}
	case "->":
		return &Connective{Op: Implies, Left: left, Right: right}
	case "<->":
		return &Connective{Op: Iff, Left: left, Right: right}
	case `/\`:
		return &Connective{Op: And, Left: left, Right: right}
	case `\/`:
		return &Connective{Op: Or, Left: left, Right: right}
	case "<-": // application has taken each one that follows a place
		p.fail(left.Pos(), "Syntax error: '<-' assigns to a field or an array element\nHint: A reference takes ':='.")
	}
	return call(p.operator(op), left, right)
}

// unary ::= - unary | keyword-expr | application
func (p *parser) unary() Expr {
	defer p.ascend(p.descend())
	start := p.start
	if p.kind != tSymbol {
		return p.application()
	}
	if p.isAny("-", "-.", "+", "+.") {
		op, operand := p.advance(), p.unary()
		if literal := foldSign(op.text, operand); literal != nil {
			return finish(p, start, literal)
		}
		op.text = "~" + op.text
		return finish(p, start, call(p.operator(op), operand))
	}
	if p.inSpec {
		if term := p.keywordTerm(); term != nil {
			return finish(p, start, term)
		}
	}
	if p.isAny("let", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy") {
		return p.keywordExpr()
	}
	if isBindingOperator(p.text) {
		for isBindingOperator(p.text) {
			p.advance()
			p.punnableBinding(nil)
		}
		p.expect("in")
		p.sequence()
		return p.unsupported(start, "binding operators")
	}
	return p.application()
}

// foldSign returns the number that a sign makes of its operand, or nil if the
// sign is a call. Like the compiler, it sees through attributes and drops them.
func foldSign(sign string, operand Expr) *Literal {
	switch operand := operand.(type) {
	case *Attributed:
		return foldSign(sign, operand.Expr)
	case *Literal:
		if operand.Kind == Char || operand.Kind == String || len(sign) > 1 && operand.Kind != Float {
			return nil
		}
		if sign[0] == '-' {
			operand.negate()
		}
		return operand
	}
	return nil
}

// assignment ::= place <- expr. It binds like an operand on its left: a + r.f <- 1
// is a + (r.f <- 1). The result is nil if target is no place.
func (p *parser) assignment(target Expr) Expr {
	value := func() Expr {
		p.advance()
		return p.expr()
	}
	switch target := target.(type) {
	case *Field:
		return &SetField{Record: target.Record, Field: target.Field, Value: value()}
	case *Index:
		return &SetIndex{Kind: target.Kind, Base: target.Base, Index: target.Index, Value: value()}
	case *Unsupported:
		value()
		return target
	}
	return nil
}

// application ::= postfix { argument } | constructor postfix | assignment
func (p *parser) application() Expr {
	start, first := p.start, p.index
	bare := p.startsConstructor()
	head := p.postfix()
	isTag := p.tokens[first].is("`") && p.index == first+2
	if p.is("<-") && !p.inSpec {
		if assignment := p.assignment(head); assignment != nil {
			return finish(p, start, assignment)
		}
	}
	var args []Arg
	for p.startsAtom() || p.kind == tLabel || p.kind == tOptLabel || p.isAny("~", "?") {
		args = append(args, p.argument())
	}
	if args == nil {
		return head
	}
	positional := args[0].Label.Name == ""
	if isTag && positional {
		return finish(p, start, head)
	}
	if construct, ok := head.(*Construct); ok && bare && positional && construct.Args == nil {
		for i, arg := range args {
			if arg.Label.Name != "" || i > 0 && !p.inSpec {
				p.fail(p.since(start), "Syntax error: a constructor takes one argument\nHint: Write %s (a, b).", construct.Path)
			}
			construct.Args = append(construct.Args, arg.Value)
		}
		return finish(p, start, construct)
	}
	call := finish(p, start, &Apply{Func: head, Args: args})
	call.Spec = p.callSpec()
	return call
}

// argument ::= postfix | ~label: postfix | ~name | ~( name : type ), and likewise with ?
func (p *parser) argument() Arg {
	switch {
	case p.kind == tLabel, p.kind == tOptLabel:
		label := p.advance()
		return Arg{Label{label.text, label.kind == tOptLabel}, p.postfix()}
	case p.isAny("~", "?"):
		optional := p.advance().is("?")
		name := p.token
		if p.is("(") {
			name = p.ahead(1)
		}
		if name.kind != tLower {
			p.expected("a label")
		}
		return Arg{Label{name.text, optional}, p.atom()}
	}
	return Arg{Value: p.postfix()}
}

// postfix ::= atom { . field | .( expr ) | .[ expr ] | # method | #op operand }
func (p *parser) postfix() Expr { return p.suffixed(true) }

// suffixed stops at a # unless withHash, as that binds less tightly than a dot.
func (p *parser) suffixed(withHash bool) Expr {
	defer p.ascend(p.descend())
	start := p.start
	e := p.atom()
	for p.kind == tSymbol {
		switch op := p.token; {
		case p.accept("."):
			e = p.selection(e)
		case p.inSpec && p.is("[") && p.indexes(e):
			e = p.logicIndex(e)
		case p.text[0] == '#' && !withHash:
			return e
		case p.accept("#"):
			p.lower()
			e = &Unsupported{What: "objects"}
		case p.text[0] == '#':
			p.advance()
			e = call(p.operator(op), e, p.suffixed(false))
		case p.isDotOperator():
			e = p.userIndex()
		default:
			return e
		}
		finish(p, start, e)
	}
	return e
}

func (p *parser) selection(base Expr) Expr {
	switch opening := p.token; {
	case p.accept("("):
		defer p.close(")", opening)
		return &Index{Kind: ArrayIndex, Base: base, Index: p.sequence()}
	case p.accept("["):
		defer p.close("]", opening)
		return &Index{Kind: StringIndex, Base: base, Index: p.sequence()}
	case p.is("{"):
		p.skipOne()
		return &Unsupported{What: "big arrays"}
	}
	modules := p.modules()
	if p.kind == tUpper && p.ahead(1).isDotOperator() { // a.M.%(i)
		p.advance()
		return p.userIndex()
	}
	return &Field{Record: base, Field: Path{modules, p.lower()}}
}

func (p *parser) userIndex() Expr {
	p.advance()
	p.skipOne()
	return &Unsupported{What: "user-defined indexing operators"}
}
