package syntax

import "github.com/drover-ml/drover/verifier/internal/source"

// checkPlacement refuses a contract that was written above its definition. The
// grammar would give it to owner, the definition before it, and leave the one
// that was meant without a contract.
func (p *parser) checkPlacement(owner Name) {
	end, lastParagraph := 0, -1
	for ; p.ahead(end).isContract(); end++ {
		if p.ahead(end).afterBlankLine {
			lastParagraph = end
		}
	}
	next, found := p.definitionAt(end)
	if !found {
		return
	}
	sitsOnNext := !p.ahead(end).afterBlankLine
	// The header of an operator may give it any name.
	namedFreely := owner.Text != "" && !startsName(owner.Text) && !sitsOnNext
	for n := range end {
		named := p.headerNameIn(p.ahead(n))
		namesOwner := named != "" && named == owner.Text
		namesNext := named != "" && named == next.Text
		laidOutForNext := n == lastParagraph && sitsOnNext
		if namesNext && !namesOwner && !namedFreely || laidOutForNext && (namesNext || !namesOwner) {
			d := source.Errorf(source.Syntax, p.spanOf(p.ahead(n)), "This contract seems to stand above its definition\n"+
				"Hint: A contract follows its definition. Move it below %s.\n"+
				"If it is for the definition before, name that in its header and leave a blank line after it.", next.Text)
			d.Notes = []source.Note{{Span: next.Span, Message: "This is the definition after it"}}
			p.add(d)
			return
		}
	}
}

// definitionAt returns the name of the value that is defined n tokens ahead,
// past any logic declarations.
func (p *parser) definitionAt(n int) (name Name, found bool) {
	for p.ahead(n).is(";;") || p.ahead(n).isDeclaration() {
		n++
	}
	if !p.ahead(n).isAny("let", "and", "val", "external") {
		return Name{}, false
	}
	scout := &parser{errorList: &errorList{file: p.file}, tokens: p.tokens, index: p.index + n, token: p.ahead(n)}
	found = scout.attempt(func() {
		scout.advance()
		scout.keywordAttributes()
		scout.accept("rec")
		name = scout.valueName()
	})
	return name, found
}

// headerNameIn returns the function that a contract's header names, if any.
func (p *parser) headerNameIn(comment token) (name string) {
	scout := &parser{errorList: &errorList{file: p.file}}
	scout.within(comment, func(p *parser) {
		if p.startsHeader() {
			name = p.header().Name.Text
		}
	})
	return name
}
