package syntax

// module ::= module type name [ = module-type ] | module [ rec ] module-binding { and ... }
func (p *parser) module(signature bool) Item {
	if p.accept("type") {
		p.keywordAttributes()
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
	for ; p.is("("); p.limitParams(len(params)) {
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
		p.attributes("[@")
		params := p.functorParams()
		p.expect("->")
		return p.functor(start, params, p.moduleExpr())
	}
	m := p.moduleAtom()
	for p.is("(") {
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
		p.attributes("[@")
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
		p.attributes("[@")
		params := p.functorParams()
		p.expect("->")
		return p.functorType(start, params, p.moduleType())
	}
	t := p.moduleTypeAtom()
	for {
		with := &With{Type: t}
		switch {
		case p.isAny("with", "and") && p.ahead(1).is("module") && p.ahead(2).is("type"):
			p.advance()
			p.advance()
			p.module(true)
			t = p.unsupported(start, "constraints on module types")
			continue
		case p.is("with"), p.continuesConstraints():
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
	for p.is("with") && (list == nil || p.inSpec) || p.continuesConstraints() {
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

// continuesConstraints leaves a constraint on a module type to moduleType, which refuses it.
func (p *parser) continuesConstraints() bool {
	return p.is("and") && p.ahead(1).isAny("type", "module", "function", "predicate") && !p.ahead(2).is("type")
}

func (p *parser) moduleTypeAtom() ModuleType {
	opening := p.token
	switch {
	case p.accept("sig"):
		p.attributes("[@")
		items := p.items(true)
		p.close("end", opening)
		return finish(p, opening.start, &Signature{Items: items})
	case p.accept("module"):
		p.expect("type")
		p.expect("of")
		p.attributes("[@")
		return finish(p, opening.start, &TypeOf{Module: p.moduleExpr()})
	case p.is("[%"):
		p.skipOne()
		return p.unsupported(opening.start, "extension nodes")
	case p.accept("("):
		defer p.close(")", opening)
		return p.moduleType()
	}
	path := Path{p.modules(), p.factName()}
	if !p.is("(") || p.ahead(1).kind != tUpper {
		return finish(p, opening.start, &ModuleTypePath{Path: path})
	}
	for p.is("(") {
		p.skipOne()
	}
	p.expect(".")
	p.modules()
	p.factName()
	return p.unsupported(opening.start, "functor applications in type paths")
}
