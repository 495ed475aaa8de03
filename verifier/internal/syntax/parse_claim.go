package syntax

import "strings"

// isClaim tells a use of a lemma from the contract of a function called use by the colon after the word.
func (t token) isClaim() bool {
	word := t.firstWord()
	_, rest, _ := strings.Cut(t.text, word)
	return word == "assert" || word == "use" && strings.HasPrefix(strings.TrimSpace(rest), ":")
}

// claim ::= assert term | use : lemma { atom }
//
// claimed reads a claim and the rest of the sequence that it starts. To OCaml it is a comment, so no ; follows it.
func (p *parser) claimed() Expr {
	defer p.ascend(p.descend())
	start, sequence := p.start, &Sequence{}
	p.within(p.advance(), func(p *parser) {
		at, claim := p.start, &Claim{}
		if p.accept("assert") {
			claim.Formula = p.operand()
		} else {
			p.advance()
			p.expect(":")
			p.lemmaUse(claim)
		}
		sequence.Exprs = append(sequence.Exprs, finish(p, at, claim))
	})
	if p.isClaim() || p.startsExpr() {
		sequence.Exprs = append(sequence.Exprs, p.sequence())
	}
	return finish(p, start, sequence)
}

func (p *parser) lemmaUse(claim *Claim) {
	start := p.start
	for p.kind == tUpper {
		claim.Lemma.Text += p.advance().text + "."
		p.expect(".")
	}
	claim.Lemma.Text += p.lower().Text
	claim.Lemma.Span = p.since(start)
	for p.startsAtom() {
		claim.Args = append(claim.Args, p.postfix())
	}
}
