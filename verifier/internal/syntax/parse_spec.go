package syntax

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// firstWord returns the word that a specification comment starts with.
func (t token) firstWord() string {
	if t.kind != tSpec {
		return ""
	}
	l := lexer{errorList: &errorList{file: &source.File{Text: t.text}}, text: t.text, inSpec: true}
	for l.at < len(l.text) && len(l.tokens) == 0 {
		l.next()
	}
	if len(l.tokens) == 0 {
		return ""
	}
	return l.tokens[0].text
}

func (t token) isDeclaration() bool {
	switch t.firstWord() {
	case "function", "predicate", "axiom", "lemma", "inductive", "open", "type", "val":
		return true
	}
	return false
}

func (t token) isContract() bool { return t.kind == tSpec && !t.isDeclaration() && !t.isClaim() }

// contractOf reads the contract of a definition, if it has one.
func (p *parser) contractOf(owner Name) *Contract {
	if p.isContract() {
		p.checkPlacement(owner)
	}
	return p.contract()
}

// contract reads the comments that specify the value before them, if any.
func (p *parser) contract() (c *Contract) {
	for start := p.start; p.isContract(); {
		first := c == nil
		if first {
			c = &Contract{}
		}
		p.within(p.advance(), func(p *parser) { p.clauses(c, first) })
		finish(p, start, c)
	}
	return c
}

// contract ::= [ header ] { clause }
func (p *parser) clauses(c *Contract, withHeader bool) {
	p.checkSpelling(contractClauses)
	if withHeader && p.startsHeader() {
		c.Header = p.header()
	}
	for p.isAny(contractClauses...) {
		if p.isAny("iters", "folds") {
			if c.Iterates != nil {
				p.fail(p.spanOf(p.token), "A contract has at most one 'iters' or 'folds' clause")
			}
			c.Iterates = p.iterates()
			continue
		}
		switch p.advance().text {
		case "requires":
			c.Requires = append(c.Requires, p.operand())
		case "checks":
			c.Checks = append(c.Checks, p.operand())
		case "ensures":
			c.Ensures = append(c.Ensures, p.operand())
		case "raises":
			p.accept("|")
			c.Raises = append(c.Raises, p.raises())
			for p.accept("|") || p.accept(",") {
				later := p.raises()
				later.Follows = true
				c.Raises = append(c.Raises, later)
			}
		case "modifies":
			c.Modifies = append(c.Modifies, p.terms()...)
		case "consumes":
			c.Consumes = append(c.Consumes, p.terms()...)
		case "variant":
			c.Variant = append(c.Variant, p.terms()...)
		case "equivalent":
			c.Equivalent = append(c.Equivalent, p.signedLiteral())
		case "diverges":
			c.Diverges = true
		case "pure":
			c.Pure = true
		default:
			c.Coercion = true
		}
	}
	if p.is("invariant") {
		p.fail(p.spanOf(p.token), "An invariant belongs after the 'do' of a loop, after the '->' of an iterator's function, or after a type")
	}
}

func (p *parser) terms() []Expr { return separated(p, ",", p.operand) }

// checkSpelling refuses a word that starts a line and is one letter short of
// a clause. It would otherwise pass for an argument in the clause above it.
func (p *parser) checkSpelling(clauses []string) {
	for _, t := range p.tokens[p.index:] {
		if t.kind != tLower || len(t.text) < 5 {
			continue
		}
		before := strings.TrimRight(p.file.Text[:t.start], " \t")
		for _, clause := range clauses {
			if (t.text+"s" == clause && clause != "checks" && clause != "iters" && clause != "folds" || t.text == clause+"s") && strings.HasSuffix(before, "\n") {
				p.fail(p.spanOf(t), "There is no clause '%s'\nHint: Did you mean %s?", t.text, clause)
			}
		}
	}
}

func (p *parser) startsHeader() bool {
	return p.kind != tEOF && !p.isAny(contractClauses...) && !p.is("invariant")
}

// header ::= [ results = ] name { header-name } | [ results = ] header-name operator header-name
func (p *parser) header() *Header {
	start := p.start
	h := &Header{}
	if p.headerHasResults() {
		h.Results = separated(p, ",", p.headerName)
		if len(h.Results) == 1 && h.Results[0].Elems != nil {
			h.Results = h.Results[0].Elems
		}
		p.expect("=")
	}
	if level, _ := infixLevel(p.ahead(1).text, false); p.kind == tLower && p.ahead(1).kind == tSymbol && level > levelTuple {
		left := p.headerName()
		h.Name = p.takeName()
		h.Params = []*HeaderName{left, p.headerName()}
		return finish(p, start, h)
	}
	if p.is("not") || p.isAny("exists", "forall", "old") {
		h.Name = p.takeName()
	} else {
		h.Name = p.valueName()
	}
	for p.kind == tLower || p.kind == tLabel || p.kind == tOptLabel || p.isAny("_", "(", "[", "{", "~", "?") {
		h.Params = append(h.Params, p.headerName())
	}
	if p.kind != tEOF && !p.isAny(contractClauses...) {
		p.expected("a clause such as 'requires' or 'ensures'")
	}
	return finish(p, start, h)
}

func (p *parser) headerHasResults() bool {
	braces := 0
	for n := 0; p.ahead(n).kind != tEOF && !p.ahead(n).isAny(contractClauses...); n++ {
		switch t := p.ahead(n); {
		case t.is("{"):
			braces++
		case t.is("}"):
			braces--
		case t.is("=") && braces == 0 && !p.ahead(n+1).is(")"):
			return true
		}
	}
	return false
}

// header-name ::= [ ~ | ? ] name | _ | () | ( header-name [ : type ] , ... ) | [ name : type ] | header-record
func (p *parser) headerName() *HeaderName {
	defer p.ascend(p.descend())
	opening, name := p.token, &HeaderName{}
	switch {
	case p.kind == tLabel, p.kind == tOptLabel:
		p.advance()
		name = p.headerName()
		name.Label = Label{opening.text, opening.kind == tOptLabel}
	case p.accept("~"), p.accept("?"):
		name = p.headerName()
		name.Label = Label{name.Name.Text, opening.is("?")}
	case p.is("(") && p.startsConstant():
		name.Name = p.constant()
	case p.accept("["):
		name.Name, name.Ghost = p.lower(), true
		p.expect(":")
		name.Type = p.typeExpr()
		p.close("]", opening)
	case p.accept("("):
		name.Elems = separated(p, ",", func() *HeaderName {
			elem := p.headerName()
			if annotation := p.annotation(); annotation != nil {
				elem.Type = annotation
			}
			return elem
		})
		if p.close(")", opening); len(name.Elems) == 1 {
			name = name.Elems[0]
		}
	case p.accept("{"):
		name.Fields = p.headerFields()
		p.close("}", opening)
	case p.is("_"):
		name.Name = p.takeName()
	default:
		name.Name = p.lower()
	}
	return finish(p, opening.start, name)
}

// header-record ::= { field [ = header-name ] ; ... [ ; _ ] }
func (p *parser) headerFields() (fields []HeaderField) {
	for {
		f := HeaderField{Field: p.lowerPath()}
		if p.accept("=") {
			f.Name = p.headerName()
		} else {
			f.Name = &HeaderName{Loc: Loc{Span: f.Field.Name.Span}, Name: f.Field.Name}
		}
		fields = append(fields, f)
		if !p.accept(";") || p.is("}") {
			return fields
		}
		if p.accept("_") {
			p.accept(";")
			return fields
		}
	}
}

// raises ::= exception { pattern } [ -> term ]
func (p *parser) raises() *Raises {
	start := p.start
	wrapped := p.accept("(")
	r := &Raises{Exception: p.upperPath(), Args: p.constructorPatterns()}
	if wrapped {
		p.expect(")")
	}
	if p.accept("->") {
		r.Post = p.operand()
	}
	return finish(p, start, r)
}

// loop-spec ::= { invariant term | variant terms }
func (p *parser) loopSpec(spec *LoopSpec) *LoopSpec {
	for start := p.start; p.firstWord() == "invariant" || p.firstWord() == "variant"; {
		if spec == nil {
			spec = &LoopSpec{}
		}
		p.within(p.advance(), func(p *parser) {
			for p.checkSpelling([]string{"invariant", "variant"}); p.kind != tEOF; {
				switch {
				case p.accept("invariant"):
					spec.Invariants = append(spec.Invariants, p.operand())
				case p.accept("variant"):
					spec.Variant = append(spec.Variant, p.terms()...)
				default:
					p.expected("'invariant' or 'variant'")
				}
			}
		})
		finish(p, start, spec)
	}
	return spec
}

var typeClauses = []string{"shared", "ephemeral", "mutable", "model", "with", "invariant"}

// typeSpec reads what specifies the type before it, if anything does.
func (p *parser) typeSpec() *TypeSpec {
	start := p.start
	spec := &TypeSpec{}
	if p.inSpec {
		p.typeClauses(spec)
	}
	for slices.Contains(typeClauses, p.firstWord()) {
		p.within(p.advance(), func(p *parser) { p.typeClauses(spec) })
	}
	if p.start == start {
		return nil
	}
	return finish(p, start, spec)
}

// type-spec ::= { shared | ephemeral | [ mutable ] model name : type | with name | invariant term }
func (p *parser) typeClauses(spec *TypeSpec) {
	for p.inTypeSpec = true; slices.Contains(typeClauses, p.text); {
		switch start := p.start; {
		case p.text == "shared":
			p.advance()
			spec.Shared = true
		case p.accept("ephemeral"):
			spec.Ephemeral = true
		case p.accept("with"):
			spec.Self = p.lower()
		case p.accept("invariant"):
			spec.Invariants = append(spec.Invariants, p.operand())
		default:
			model := &FieldDecl{Mutable: p.accept("mutable")}
			if p.text != "model" {
				p.expected("'model'")
			}
			p.advance()
			model.Name = p.lower()
			p.expect(":")
			model.Type = p.typeExpr()
			spec.Models = append(spec.Models, finish(p, start, model))
		}
	}
	p.inTypeSpec = false
}
