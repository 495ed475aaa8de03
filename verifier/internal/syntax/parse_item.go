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
	return p.is("let") && !p.ahead(1).startsLocalItem()
}

func (p *parser) toplevel(start int32, e Expr) Item {
	binding := finish(p, start, &Binding{Pattern: finish(p, start, &AnyPattern{}), Value: e})
	p.attributes("[@@")
	return finish(p, start, &Values{Bindings: []*Binding{binding}})
}

// item refuses one whose keyword has an extension, as in module%ext: a
// preprocessor may make anything of it.
func (p *parser) item(signature bool) Item {
	start := p.start
	extended := !p.isAny("let", "[%%") && (p.ahead(1).is("%") || p.ahead(1).isAny("type", "!") && p.ahead(2).is("%"))
	item := p.plainItem(signature)
	if !extended {
		return item
	}
	refused := p.unsupported(start, "extension nodes")
	switch item := item.(type) {
	case *Module:
		refused.Binds = []Name{item.Name}
	case *Val:
		refused.Binds = []Name{item.Name}
	}
	return refused
}

func (p *parser) plainItem(signature bool) Item {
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
	rec, bindings := p.bindings(attrs, extended)
	switch {
	case atMargin && p.accept("in"):
		body := p.sequence()
		if extended {
			return p.toplevel(start, p.unsupported(start, "extension nodes"))
		}
		return p.toplevel(start, finish(p, start, &Let{Rec: rec, Bindings: bindings, Body: body}))
	case extended:
		refused := p.unsupported(start, "extension nodes")
		for _, b := range bindings {
			refused.Binds = append(refused.Binds, PatternNames(b.Pattern)...)
		}
		return refused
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
	v.Spec = p.contractOf(v.Name)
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
		p.keywordAttributes()
		if p.accept("virtual"); p.is("[") {
			p.skipOne()
		}
		refused.Binds = append(refused.Binds, p.lower())
		for opensExpr := false; p.kind != tEOF && p.kind != tSpec; {
			if p.is("let") && opensExpr {
				keyword := p.advance()
				if p.is("open") {
					p.item(signature)
				} else {
					p.bindings(nil, false)
				}
				p.close("in", keyword)
				continue
			}
			if p.isAny("and", "end", ";;", "let", "type", "val", "external", "exception", "open", "include", "module", "class", "[%%") {
				break
			}
			opensExpr = p.isAny("=", "->", ":")
			p.skipOne()
		}
	}
	return refused
}
