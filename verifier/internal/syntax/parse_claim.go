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
// claims reads those that stand here, if any. To OCaml each is a comment, so no ; follows it.
func (p *parser) claims() (list []Expr) {
	for p.isClaim() {
		p.within(p.advance(), func(p *parser) {
			at, claim := p.start, &Claim{}
			if p.accept("assert") {
				claim.Formula = p.operand()
			} else {
				p.advance()
				p.expect(":")
				p.lemmaUse(claim)
			}
			list = append(list, finish(p, at, claim))
		})
	}
	return list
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
