package syntax

// declarations reads a comment that holds items, with the comments that specify its last one.
func (p *parser) declarations() (items []Item) {
	p.within(p.advance(), func(p *parser) {
		for p.kind != tEOF {
			items = append(items, p.declaration())
		}
	})
	if len(items) == 0 {
		p.contract()
		return nil
	}
	switch last := items[len(items)-1].(type) {
	case *LogicDecls:
		if decl := last.Decls[len(last.Decls)-1]; decl.Spec == nil {
			decl.Spec = p.contractOf(decl.Name)
		}
	case *Val:
		last.Spec = p.contractOf(last.Name)
	case *Types:
		if decl := last.Decls[len(last.Decls)-1]; decl.Spec == nil {
			decl.Spec = p.typeSpec()
		}
	}
	return items
}

func (p *parser) declaration() Item {
	start := p.start
	switch {
	case p.isAny("function", "predicate"):
		group, predicate := &LogicDecls{}, p.is("predicate")
		for more := true; more; more = p.accept("and") || p.accept("with") {
			if p.isAny("function", "predicate") {
				predicate = p.advance().is("predicate")
			}
			group.Decls = append(group.Decls, p.logicDecl(predicate))
		}
		return finish(p, start, group)
	case p.isAny("axiom", "lemma"):
		fact := &Axiom{Lemma: p.advance().is("lemma"), Name: p.factName()}
		binders := p.binders(false)
		p.expect(":")
		if fact.Body = p.operand(); binders != nil {
			fact.Body = finish(p, int32(fact.Body.Pos().Start), &Quantifier{Binders: binders, Body: fact.Body})
		}
		return finish(p, start, fact)
	case p.accept("inductive"):
		inductive := &Inductive{Name: p.lower(), Params: p.binders(false)}
		p.expect("=")
		p.accept("|")
		inductive.Rules = separated(p, "|", func() *Rule {
			start := p.start
			rule := &Rule{Name: p.factName()}
			p.expect(":")
			rule.Body = p.operand()
			return finish(p, start, rule)
		})
		return finish(p, start, inductive)
	case !p.isAny("open", "type", "val"):
		p.expected("a declaration")
	}
	return p.item(true)
}

func (p *parser) factName() Name {
	if p.kind == tUpper {
		return p.takeName()
	}
	return p.lower()
}

// logic-decl ::= [ rec ] name binders [ : type ] [ = term ] { clause }
func (p *parser) logicDecl(predicate bool) *LogicDecl {
	start := p.start
	decl := &LogicDecl{Predicate: predicate, Rec: p.accept("rec"), Name: p.valueName()}
	decl.Params, decl.Result = p.binders(false), p.annotation()
	if p.accept("=") {
		decl.Body = p.expr()
	}
	finish(p, start, decl)
	if start := p.start; p.isAny(contractClauses...) {
		decl.Spec = &Contract{}
		p.clauses(decl.Spec, false)
		finish(p, start, decl.Spec)
	}
	return decl
}
