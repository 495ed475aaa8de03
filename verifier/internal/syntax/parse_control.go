package syntax

import "slices"

// keywordExpr parses an expression that starts with a keyword.
func (p *parser) keywordExpr() Expr {
	keyword := p.advance()
	attrs, extended := p.keywordAttributes()
	var e Expr
	switch keyword.text {
	case "let":
		e, attrs = p.let(keyword, attrs, extended), nil
	case "fun":
		e, attrs = p.fun(attrs), nil
	case "function":
		e = &Function{Cases: p.cases()}
	case "match":
		subject := p.sequence()
		p.close("with", keyword)
		e = &Match{Subject: subject, Cases: p.cases()}
	case "try":
		body := p.sequence()
		p.close("with", keyword)
		e = &Try{Body: body, Cases: p.cases()}
	case "if":
		e = p.conditional(keyword)
	case "while":
		loop := &While{Cond: p.sequence()}
		loop.Spec, loop.Body = p.loopBody()
		e = loop
	case "for":
		e = p.forLoop()
	case "assert":
		e = &Assert{Cond: p.postfix()}
	default:
		e = &Lazy{Expr: p.postfix()}
	}
	if extended {
		return p.unsupported(keyword.start, "extension nodes")
	}
	return p.attributed(keyword.start, finish(p, keyword.start, e), attrs)
}

// conditional ::= if sequence then expr [ else expr ]
func (p *parser) conditional(keyword token) Expr {
	branch := p.expr
	if p.inSpec {
		branch = p.operand
	}
	e := &If{Cond: p.sequence()}
	p.close("then", keyword)
	if e.Then = branch(); p.accept("else") {
		e.Else = branch()
	}
	return e
}

// let ::= let ( [ rec ] bindings | item ) in sequence
func (p *parser) let(keyword token, attrs Attributes, extended bool) Expr {
	if p.startsLocalItem() {
		return p.letItem(keyword)
	}
	e := &Let{}
	e.Rec, e.Bindings = p.bindings(attrs, extended)
	p.close("in", keyword)
	e.Body = p.sequence()
	return e
}

func (t token) startsLocalItem() bool {
	return t.isAny("exception", "module", "open", "type", "external", "class", "include", "[%%", "[@@@")
}

func (p *parser) letItem(keyword token) Expr {
	var item Item
	if p.attributes("[@@@") == nil {
		item = p.item(false)
	}
	p.close("in", keyword)
	body := p.sequence()
	switch item := item.(type) {
	case *Unsupported:
		return &Unsupported{What: item.What}
	case *Exception, *Module, *Open:
		return &LetItem{Item: item, Body: body}
	}
	return &Unsupported{What: "local definitions other than values, exceptions and modules"}
}

// bindings ::= [ rec ] binding { and binding }
func (p *parser) bindings(attrs Attributes, extended bool) (rec bool, list []*Binding) {
	binding := p.binding
	if extended {
		binding = p.punnableBinding
	}
	rec = p.accept("rec")
	list = append(list, binding(attrs))
	for p.accept("and") {
		list = append(list, binding(nil))
	}
	return rec, list
}

// punnableBinding also reads x for x = x, as after let* or let%ext.
func (p *parser) punnableBinding(attrs Attributes) *Binding {
	start, next := p.start, p.ahead(max(1, p.operatorLength()))
	isName := p.kind == tLower || p.operatorLength() > 0
	isAlone := next.kind == tEOF || next.isAny("in", "and", "[@@", ";;", "end", "let") || next.startsLocalItem() ||
		next.kind == tSymbol && isBindingOperator(next.text)
	if !isName || !isAlone {
		return p.binding(attrs)
	}
	name := p.valueName()
	b := finish(p, start, &Binding{Pattern: finish(p, start, &VarPattern{Name: name}), Value: finish(p, start, &Ident{Path: Path{Name: name}})})
	b.Attrs = slices.Concat(attrs, p.attributes("[@@"))
	return b
}

// binding ::= ( name { param } | pattern ) [ : type ] = sequence [ contract ]
func (p *parser) binding(attrs Attributes) *Binding {
	b := &Binding{Attrs: append(attrs, p.attributes("[@")...)}
	start := p.start
	b.Pattern = p.pattern()
	if _, isName := b.Pattern.(*VarPattern); isName && p.startsParam() {
		fun, funStart := &Fun{}, p.start
		fun.Params, fun.Result = p.params(), p.annotation()
		if p.accept(":>") {
			coercion := &Coerce{From: fun.Result, To: p.typeExpr()}
			p.expect("=")
			coercion.Expr = p.sequence()
			fun.Body, fun.Result = finish(p, funStart, coercion), nil
		} else {
			p.expect("=")
			fun.Iteration = p.iteration()
			fun.Body = p.sequence()
		}
		b.Value = finish(p, funStart, fun)
	} else {
		if p.accept(":") {
			b.Type = p.polyType()
		}
		var target Type
		if p.accept(":>") {
			target = p.typeExpr()
		}
		p.expect("=")
		if b.Value = p.sequence(); target != nil {
			b.Value, b.Type = finish(p, start, &Coerce{Expr: b.Value, From: b.Type, To: target}), nil
		}
	}
	finish(p, start, b)
	b.Attrs = append(b.Attrs, p.attributes("[@@")...)
	if p.is(";;") && p.ahead(1).isContract() {
		p.advance()
	}
	b.Spec = p.contractOf(boundName(b.Pattern))
	b.Attrs = append(b.Attrs, p.attributes("[@@")...)
	return b
}

// boundName returns the variable of a pattern that binds exactly one.
func boundName(pattern Pattern) Name {
	if names := PatternNames(pattern); len(names) == 1 {
		return names[0]
	}
	return Name{}
}

// fun ::= fun [ contract ] { param }+ [ : type ] -> [ iteration ] sequence
func (p *parser) fun(attrs Attributes) Expr {
	e := &Fun{Attrs: attrs, Spec: p.contract()}
	if !p.startsParam() {
		p.expected("a parameter")
	}
	if e.Params = p.params(); p.accept(":") {
		e.Result = p.appliedType()
	}
	p.expect("->")
	if p.inSpec {
		e.Body = p.operand()
	} else {
		e.Iteration = p.iteration()
		e.Body = p.sequence()
	}
	return e
}

func (p *parser) startsParam() bool {
	return p.startsPattern() || p.kind == tLabel || p.kind == tOptLabel || p.isAny("~", "?")
}

func (p *parser) params() (params []*Param) {
	for ; p.startsParam(); p.limitParams(len(params)) {
		start := p.start
		if !p.is("(") || !p.ahead(1).is("type") {
			params = append(params, finish(p, start, p.param()))
			continue
		}
		p.advance()
		for p.advance(); !p.accept(")"); {
			params = append(params, finish(p, start, &Param{NewType: p.lower()}))
		}
	}
	return params
}

// param ::= simple-pattern | ~name | ~label: simple-pattern | ?( name [ : type ] [ = expr ] ) | ...
func (p *parser) param() *Param {
	param := &Param{}
	switch {
	case p.kind == tLabel, p.kind == tOptLabel:
		param.Label = Label{Optional: p.kind == tOptLabel, Name: p.text}
		p.advance()
	case p.isAny("~", "?"):
		param.Label.Optional = p.advance().is("?")
		name := p.token
		if p.is("(") {
			name = p.ahead(1)
		}
		if param.Label.Name = name.text; name.kind != tLower {
			p.expected("a label")
		}
	}
	if !param.Label.Optional || !p.is("(") {
		param.Pattern = p.simplePattern()
		return param
	}
	opening := p.advance()
	if param.Pattern = p.typedPattern(); p.accept("=") {
		param.Default = p.sequence()
	}
	p.close(")", opening)
	return param
}

// cases ::= [ '|' ] pattern [ when sequence ] -> sequence { '|' ... }
func (p *parser) cases() []*Case {
	p.accept("|")
	return separated(p, "|", func() *Case {
		start := p.start
		c := &Case{Pattern: p.pattern()}
		switch {
		case !p.accept("when"):
		case p.inSpec:
			c.Guard = p.binary(levelImplies + 1)
		default:
			c.Guard = p.sequence()
		}
		p.expect("->")
		if dot := p.start; p.accept(".") {
			c.Body = p.unsupported(dot, "refutation cases")
		} else {
			c.Body = p.sequence()
		}
		return finish(p, start, c)
	})
}

// for ::= for name = sequence ( to | downto ) sequence loop-body
func (p *parser) forLoop() Expr {
	loop := &For{}
	if p.is("_") {
		loop.Var = p.takeName()
	} else {
		loop.Var = p.lower()
	}
	p.expect("=")
	loop.From = p.sequence()
	if loop.Down = p.accept("downto"); !loop.Down {
		p.expect("to")
	}
	loop.To = p.sequence()
	loop.Spec, loop.Body = p.loopBody()
	return loop
}

// loop-body ::= do [ loop-spec ] sequence done
func (p *parser) loopBody() (*LoopSpec, Expr) {
	spec := p.loopSpec(nil)
	opening := p.token
	p.expect("do")
	spec = p.loopSpec(spec)
	var body Expr = finish(p, opening.start, &Construct{Path: Path{Name: Name{"()", p.spanOf(opening)}}})
	if !p.is("done") {
		body = p.sequence()
	}
	spec = p.loopSpec(spec)
	p.close("done", opening)
	return spec, body
}
