package syntax

// items reads the items of a structure or a signature, up to "end" or the end of the file.
func (p *parser) items(signature bool) (items []Item) {
	defer p.ascend(p.descend())
	for mayBeExpr := !signature; p.kind != tEOF && !p.is("end"); {
		switch start := p.start; {
		case p.accept(";;"):
			mayBeExpr = !signature
			continue
		case p.is("[@@@"):
			p.attributes("[@@@")
		case p.isDeclaration():
			items = append(items, p.declarations()...)
		case p.kind == tSpec:
			p.add(p.strayComment())
			p.advance()
		case mayBeExpr && p.startsExpr() && !p.startsValues():
			items = append(items, p.toplevel(start, p.sequence()))
			mayBeExpr = false
		default:
			items = append(items, p.item(signature))
		}
	}
	return items
}

func (p *parser) startsValues() bool {
	return p.is("let") && !p.ahead(1).isAny("exception", "module", "open")
}

func (p *parser) toplevel(start int32, e Expr) Item {
	binding := finish(p, start, &Binding{Pattern: finish(p, start, &AnyPattern{}), Value: e})
	p.attributes("[@@")
	return finish(p, start, &Values{Bindings: []*Binding{binding}})
}

func (p *parser) item(signature bool) Item {
	start := p.start
	switch {
	case p.is("type"):
		return p.types()
	case p.is("let") && !signature:
		return p.values()
	case p.is("external"), p.is("val") && signature:
		return p.val()
	}
	item := finish(p, start, p.otherItem(signature))
	p.attributes("[@@")
	return item
}

// values ::= let bindings [ in sequence ]
func (p *parser) values() Item {
	start := p.start
	atMargin := p.index == 0 || p.tokens[p.index-1].isAny(";;", "struct")
	p.advance()
	attrs, extended := p.keywordAttributes()
	rec, bindings := p.bindings(attrs)
	switch {
	case atMargin && p.accept("in"):
		return p.toplevel(start, finish(p, start, &Let{Rec: rec, Bindings: bindings, Body: p.sequence()}))
	case extended:
		return p.unsupported(start, "extension nodes", PatternNames(bindings[0].Pattern)...)
	}
	return finish(p, start, &Values{Rec: rec, Bindings: bindings})
}

// val ::= ( val | external ) name : type [ = { string }+ ] [ contract ]
func (p *parser) val() Item {
	keyword := p.advance()
	v := &Val{Ghost: p.inSpec}
	v.Attrs, _ = p.keywordAttributes()
	v.Name = p.valueName()
	p.expect(":")
	if v.Type = p.polyType(); keyword.is("external") {
		for p.expect("="); v.Primitive == nil || p.kind == tLiteral; {
			v.Primitive = append(v.Primitive, p.signedLiteral().Value)
		}
	}
	finish(p, keyword.start, v)
	v.Attrs = append(append(v.Attrs, p.attributes("[@")...), p.attributes("[@@")...)
	v.Spec = p.contract()
	v.Attrs = append(v.Attrs, p.attributes("[@@")...)
	return v
}

func (p *parser) otherItem(signature bool) Item {
	switch {
	case p.accept("exception"):
		p.keywordAttributes()
		return &Exception{Decl: p.constructorDecl()}
	case p.accept("open"):
		p.accept("!")
		p.keywordAttributes()
		return &Open{Module: p.moduleExpr(), Ghost: p.inSpec}
	case p.accept("include"):
		if p.keywordAttributes(); signature {
			return &Include{Type: p.moduleType()}
		}
		return &Include{Expr: p.moduleExpr()}
	case p.accept("module"):
		return p.module(signature)
	case p.accept("class"):
		return p.classes(signature)
	case p.is("[%%"):
		p.skipOne()
		return &Unsupported{What: "extension nodes"}
	}
	p.expected("a definition")
	return nil
}

// classes ::= class [ type ] [ virtual ] [ [ params ] ] name ... { and ... }
func (p *parser) classes(signature bool) Item {
	refused := &Unsupported{What: "classes"}
	p.accept("type")
	for more := true; more; more = p.accept("and") {
		if p.accept("virtual"); p.is("[") {
			p.skipOne()
		}
		refused.Binds = append(refused.Binds, p.lower())
		for opensExpr := false; p.kind != tEOF && p.kind != tSpec; {
			if p.is("let") && opensExpr && !signature {
				keyword := p.advance()
				p.bindings(nil)
				p.close("in", keyword)
				continue
			}
			if p.isAny("and", "end", ";;", "let", "type", "val", "external", "exception", "open", "include", "module", "class") {
				break
			}
			opensExpr = p.isAny("=", "->")
			p.skipOne()
		}
	}
	return refused
}

// module ::= module type name [ = module-type ] | module [ rec ] module-binding { and ... }
func (p *parser) module(signature bool) Item {
	if p.accept("type") {
		decl := &ModuleTypeDecl{Name: p.factName()}
		if p.accept("=") || p.accept(":=") {
			decl.Type = p.moduleType()
		}
		return decl
	}
	attrs, _ := p.keywordAttributes()
	if !p.accept("rec") {
		return p.moduleBinding(signature, attrs)
	}
	refused := &Unsupported{What: "recursive modules"}
	for more := true; more; more = p.accept("and") {
		refused.Binds = append(refused.Binds, p.moduleBinding(signature, nil).Name)
		p.attributes("[@@")
	}
	return refused
}

// module-binding ::= name { functor-param } [ : module-type ] [ = module-expr ]
func (p *parser) moduleBinding(signature bool, attrs Attributes) *Module {
	m := &Module{Name: p.moduleName(), Attrs: attrs}
	start := p.start
	params := p.functorParams()
	if p.accept(":") {
		m.Type = p.moduleType()
	}
	if signature && m.Type != nil {
		m.Type = p.functorType(start, params, m.Type)
		return m
	}
	if m.Subst = signature && p.accept(":="); !m.Subst {
		p.expect("=")
	}
	if m.Expr = p.moduleExpr(); m.Type != nil {
		m.Expr, m.Type = finish(p, start, &Ascription{Module: m.Expr, Type: m.Type}), nil
	}
	m.Expr = p.functor(start, params, m.Expr)
	return m
}

func (p *parser) moduleName() Name {
	if p.is("_") {
		return p.takeName()
	}
	return p.upper()
}

// functor-params ::= { () | ( name : module-type ) }
func (p *parser) functorParams() (params []FunctorParam) {
	defer p.ascend(p.depth)
	for ; p.is("("); p.descend() {
		opening, param := p.advance(), FunctorParam{}
		if !p.is(")") {
			param.Name = p.moduleName()
			p.expect(":")
			param.Type = p.moduleType()
		}
		p.close(")", opening)
		params = append(params, param)
	}
	return params
}

func (p *parser) functor(start int32, params []FunctorParam, body ModuleExpr) ModuleExpr {
	for i := len(params) - 1; i >= 0; i-- {
		body = finish(p, start, &Functor{Param: params[i], Body: body})
	}
	return body
}

func (p *parser) functorType(start int32, params []FunctorParam, result ModuleType) ModuleType {
	for i := len(params) - 1; i >= 0; i-- {
		result = finish(p, start, &FunctorType{Param: params[i], Result: result})
	}
	return result
}

// module-expr ::= functor params -> module-expr | module-atom { ( [ module-expr ] ) }
func (p *parser) moduleExpr() ModuleExpr {
	defer p.ascend(p.descend())
	start := p.start
	if p.accept("functor") {
		params := p.functorParams()
		p.expect("->")
		return p.functor(start, params, p.moduleExpr())
	}
	m := p.moduleAtom()
	for ; p.is("("); p.descend() {
		apply := &ModuleApply{Functor: m}
		if p.startsConstant() {
			p.constant()
		} else {
			apply.Arg = p.moduleAtom()
		}
		m = finish(p, start, apply)
	}
	p.attributes("[@")
	return m
}

// module-atom ::= path | struct items end | ( module-expr [ : module-type ] )
func (p *parser) moduleAtom() ModuleExpr {
	opening := p.token
	switch {
	case p.accept("struct"):
		items := p.items(false)
		p.close("end", opening)
		return finish(p, opening.start, &Structure{Items: items})
	case p.is("(") && p.ahead(1).is("val"):
		p.skipOne()
		return p.unsupported(opening.start, "first-class modules")
	case p.is("[%"):
		p.skipOne()
		return p.unsupported(opening.start, "extension nodes")
	case p.accept("("):
		m := p.moduleExpr()
		if p.accept(":") {
			m = &Ascription{Module: m, Type: p.moduleType()}
		}
		p.close(")", opening)
		return finish(p, opening.start, m)
	}
	return finish(p, opening.start, &ModulePath{Path: p.upperPath()})
}

// module-type ::= [ functor ] params -> module-type | module-type-atom { with constraints } [ -> module-type ]
func (p *parser) moduleType() ModuleType {
	defer p.ascend(p.descend())
	start := p.start
	if p.accept("functor") || p.is("(") && (p.ahead(1).is(")") || p.ahead(2).is(":")) {
		params := p.functorParams()
		p.expect("->")
		return p.functorType(start, params, p.moduleType())
	}
	t := p.moduleTypeAtom()
	for ; ; p.descend() {
		with := &With{Type: t}
		switch {
		case p.is("with") && p.ahead(1).is("module") && p.ahead(2).is("type"):
			p.advance()
			p.advance()
			p.module(true)
			t = p.unsupported(start, "constraints on module types")
			continue
		case p.is("with"):
			with.Constraints = p.constraints()
		case p.firstWord() == "with":
			p.within(p.advance(), func(p *parser) { with.Constraints = p.constraints() })
		case p.is("[@"):
			p.attributes("[@")
			continue
		case p.accept("->"):
			return p.functorType(start, []FunctorParam{{Name: Name{Text: "_"}, Type: t}}, p.moduleType())
		default:
			return t
		}
		t = finish(p, start, with)
	}
}

// constraints ::= with constraint { and constraint }
func (p *parser) constraints() (list []*Constraint) {
	for p.is("with") && (list == nil || p.inSpec) || p.is("and") && p.ahead(1).isAny("type", "module", "function", "predicate") {
		p.advance()
		start := p.start
		c := &Constraint{}
		target := p.lowerPath
		switch {
		case p.accept("type"):
			c.Params = p.typeParams()
		case p.accept("module"):
			c.Kind, target = ModuleConstraint, p.upperPath
		case p.inSpec && (p.accept("function") || p.accept("predicate")):
			c.Kind = LogicConstraint
		default:
			p.expected("'type' or 'module'")
		}
		c.Path = target()
		if c.Subst = p.accept(":="); !c.Subst {
			p.expect("=")
		}
		if c.Kind == TypeConstraint {
			p.accept("private")
			c.Type = p.typeExpr()
		} else {
			c.Target = target()
		}
		list = append(list, finish(p, start, c))
	}
	return list
}

func (p *parser) moduleTypeAtom() ModuleType {
	opening := p.token
	switch {
	case p.accept("sig"):
		items := p.items(true)
		p.close("end", opening)
		return finish(p, opening.start, &Signature{Items: items})
	case p.accept("module"):
		p.expect("type")
		p.expect("of")
		return finish(p, opening.start, &TypeOf{Module: p.moduleExpr()})
	case p.is("[%"):
		p.skipOne()
		return p.unsupported(opening.start, "extension nodes")
	case p.accept("("):
		defer p.close(")", opening)
		return p.moduleType()
	}
	return finish(p, opening.start, &ModuleTypePath{Path: Path{p.modules(), p.factName()}})
}
