package syntax

import "strings"

func (p *parser) takeName() Name {
	t := p.advance()
	return Name{t.text, p.spanOf(t)}
}

func (p *parser) lower() Name {
	if p.kind != tLower {
		p.expected("a name")
	}
	return p.takeName()
}

func (p *parser) upper() Name {
	if p.kind != tUpper {
		p.expected("a capitalised name")
	}
	return p.takeName()
}

// operatorLength counts the tokens of the parenthesised operator that starts
// here: 0 if there is none.
func (p *parser) operatorLength() int {
	op := p.ahead(1)
	if !p.is("(") || op.kind != tSymbol {
		return 0
	}
	if op.isDotOperator() && p.ahead(2).isAny("(", "[", "{") { // ( .%() ) and its like
		for length := 5; length < 9; length++ {
			if p.ahead(length-1).is(")") && !p.ahead(length-2).is("..") {
				return length
			}
		}
	}
	level, _ := infixLevel(op.text, false)
	isOperator := level > levelTuple || op.text == ":=" || op.text[0] == '#' || isPrefixOperator(op.text) || isBindingOperator(op.text)
	if (isOperator || p.inSpec && op.is("not")) && p.ahead(2).is(")") {
		return 3
	}
	return 0
}

// value-name ::= lowercase-ident | ( operator )
func (p *parser) valueName() Name {
	length := p.operatorLength()
	if length == 0 {
		return p.lower()
	}
	start := p.advance().start
	var text strings.Builder
	for range length - 2 {
		text.WriteString(p.advance().text)
	}
	p.advance()
	return Name{text.String(), p.since(start)}
}

// modules reads M.N. up to the last dot.
func (p *parser) modules() (names []Name) {
	for p.kind == tUpper && p.ahead(1).is(".") {
		names = append(names, p.takeName())
		p.advance()
	}
	return names
}

func (p *parser) lowerPath() Path { return Path{p.modules(), p.lower()} }

// upperPath reads M.N.C, and leaves a dot that no capitalised name follows.
func (p *parser) upperPath() (path Path) {
	for path.Name = p.upper(); p.is(".") && p.ahead(1).kind == tUpper; path.Name = p.upper() {
		path.Modules = append(path.Modules, path.Name)
		p.advance()
	}
	return path
}

func (p Path) asModules() []Name { return append(p.Modules, p.Name) }

// attributes reads any number of [@name payload], or of [@@name payload].
func (p *parser) attributes(opener string) (list Attributes) {
	for p.is(opener) {
		opening := p.advance()
		a := &Attribute{Name: p.attributeName()}
		if p.kind == tLiteral && p.literal == String && p.ahead(1).is("]") {
			a.Payload = p.text
		}
		if a.Name == "gospel" {
			p.fail(p.since(opening.start), "The payload of a gospel attribute must be one string")
		}
		p.skipTo("]", opening)
		list = append(list, finish(p, opening.start, a))
	}
	return list
}

func (p *parser) attributeName() string {
	name := p.advance().text
	for p.accept(".") {
		name += "." + p.advance().text
	}
	return name
}

// keywordAttributes reads what may follow a keyword: let%ext[@attr].
func (p *parser) keywordAttributes() (list Attributes, extended bool) {
	if extended = p.accept("%"); extended {
		p.attributeName()
	}
	return p.attributes("[@"), extended
}

// skipTo skips balanced tokens and the closing symbol. It is for constructs
// that are refused whatever they hold.
func (p *parser) skipTo(closing string, opening token) {
	defer p.ascend(p.descend())
	for !p.is(closing) && p.kind != tEOF && !p.isAny(")", "]", "|]", "}", ">}", "end") {
		p.skipOne()
	}
	p.close(closing, opening)
}

func (p *parser) skipOne() {
	switch t := p.advance(); {
	case t.kind != tSymbol:
	case t.isAny("object", "begin", "struct", "sig"):
		p.skipTo("end", t)
	case t.text == "(":
		p.skipTo(")", t)
	case t.text == "[|":
		p.skipTo("|]", t)
	case t.text[0] == '[':
		p.skipTo("]", t)
	case t.text == "{<":
		p.skipTo(">}", t)
	case t.text == "{":
		p.skipTo("}", t)
	}
}
