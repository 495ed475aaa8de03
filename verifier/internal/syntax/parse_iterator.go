package syntax

import "strings"

// iteration ::= [ with name [ , name ] ] { invariant term }
func (p *parser) iteration() (it *Iteration) {
	for start := p.start; p.firstWord() == "with" && it == nil || p.firstWord() == "invariant"; {
		if it == nil {
			it = &Iteration{}
		}
		p.within(p.advance(), func(p *parser) {
			if p.accept("with") {
				it.Seen = p.lower()
				if p.accept(",") {
					it.Output = p.lower()
				}
			}
			for p.checkSpelling([]string{"invariant"}); p.kind != tEOF; {
				p.expect("invariant")
				it.Invariants = append(it.Invariants, p.operand())
			}
		})
		finish(p, start, it)
	}
	return it
}

// iterates ::= ( iters | folds ) { ~label: atom } [ with name = ( type | name ) , ... ]
func (p *parser) iterates() *Iterates {
	start := p.start
	clause := &Iterates{Folds: p.advance().is("folds")}
	for p.kind == tLabel {
		label := p.advance()
		clause.Parts = append(clause.Parts, Part{Name{Text: label.text, Span: p.spanOf(label)}, p.postfix()})
	}
	for more := p.accept("with"); more; more = p.accept(",") {
		name := p.lower()
		p.expect("=")
		switch name.Text {
		case "structure":
			clause.Structure = p.typeExpr()
		case "elt":
			clause.Element = p.typeExpr()
		case "accumulator":
			clause.Accumulator = p.lower()
		default:
			p.fail(name.Span, "Syntax error: expected 'structure', 'elt' or 'accumulator'")
		}
	}
	return finish(p, start, clause)
}

// callSpec reads the invariant that follows a call of an iterator, if there is one.
// A contract may start with the same word, but not with the same labels.
func (p *parser) callSpec() (clause *Iterates) {
	if word := p.firstWord(); word != "iters" && word != "folds" || !strings.Contains(p.text, "~inv") {
		return nil
	}
	p.within(p.advance(), func(p *parser) {
		if !p.isAny("iters", "folds") {
			p.expected("'~inv:'")
		}
		clause = p.iterates()
	})
	return clause
}
