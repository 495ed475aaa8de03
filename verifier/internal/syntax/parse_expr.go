package syntax

// sequence ::= expr { ; expr } [ ; ]
func (p *parser) sequence() Expr {
	start := p.start
	first := p.expr()
	if p.inSpec || !p.is(";") {
		return first
	}
	exprs := []Expr{first}
	for p.accept(";") && p.startsExpr() {
		exprs = append(exprs, p.expr())
	}
	if len(exprs) == 1 {
		return first
	}
	return finish(p, start, &Sequence{Exprs: exprs})
}

func (p *parser) startsExpr() bool {
	return p.startsAtom() || p.kind == tSymbol && isBindingOperator(p.text) && p.text[0] == 'l' ||
		p.isAny("let", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy", "-", "-.", "+", "+.")
}

func (p *parser) expr() Expr { return p.binary(levelAssign) }

// operand is an expression that a comma ends.
func (p *parser) operand() Expr { return p.binary(levelTuple + 1) }

// binary ::= unary { operator binary }, for the operators at or above a level
func (p *parser) binary(lowest int) Expr {
	defer p.ascend(p.descend())
	start := p.start
	left := p.unary()
	for ; p.kind == tSymbol; p.descend() {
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
		case p.accept(","):
			left = &Tuple{Elems: append([]Expr{left}, separated(p, ",", p.operand)...)}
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
	case "<-":
		switch target := left.(type) {
		case *Field:
			return &SetField{Record: target.Record, Field: target.Field, Value: right}
		case *Index:
			return &SetIndex{Kind: target.Kind, Base: target.Base, Index: target.Index, Value: right}
		case *Unsupported:
			return target
		}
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
		literal, ok := operand.(*Literal)
		if ok && (len(op.text) == 1 || literal.Kind == Float) && (op.text[0] == '+' || literal.negate()) {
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
			p.binding(nil)
		}
		p.expect("in")
		p.sequence()
		return p.unsupported(start, "binding operators")
	}
	return p.application()
}

// application ::= postfix { argument } | constructor postfix
func (p *parser) application() Expr {
	start := p.start
	bare := p.kind == tUpper || p.operatorLength() > 0
	head := p.postfix()
	var args []Arg
	for p.startsAtom() || p.kind == tLabel || p.kind == tOptLabel || p.isAny("~", "?") {
		args = append(args, p.argument())
	}
	if args == nil {
		return head
	}
	if construct, ok := head.(*Construct); ok && bare && construct.Args == nil {
		for i, arg := range args {
			if arg.Label.Name != "" || i > 0 && !p.inSpec {
				p.fail(p.since(start), "Syntax error: a constructor takes one argument\nHint: Write %s (a, b).", construct.Path)
			}
			construct.Args = append(construct.Args, arg.Value)
		}
		return finish(p, start, construct)
	}
	return finish(p, start, &Apply{Func: head, Args: args})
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
	for ; p.kind == tSymbol; p.descend() {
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
		case p.text[0] == '.' && p.text != "..":
			p.advance()
			p.skipOne()
			e = &Unsupported{What: "user-defined indexing operators"}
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
	return &Field{Record: base, Field: p.lowerPath()}
}
