package syntax

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// MaxDepth bounds the nesting of expressions, patterns, types and modules, and
// MaxElements the length of a list or array literal.
const (
	MaxDepth    = 5000
	MaxElements = 5000
)

// maxErrors is how many errors of one file are worth reading.
const maxErrors = 20

// Parse parses an interface if the file's path ends in .mli, and otherwise an
// implementation. The tree is whole only if there is no diagnostic.
func Parse(f *source.File) (*File, []*source.Diagnostic) {
	return ParseUntil(context.Background(), f)
}

// ParseUntil is [Parse] that calls [source.Stop] with ctx.
func ParseUntil(ctx context.Context, f *source.File) (*File, []*source.Diagnostic) {
	file := &File{Source: f, Interface: strings.HasSuffix(f.Path, ".mli")}
	errors := &errorList{ctx: ctx, file: f}
	p := &parser{errorList: errors, tokens: foldSpecAttributes(f.Text, scan(errors, 0, len(f.Text), false))}
	if len(errors.list) > 0 { // what follows a lexical error is seldom what was meant
		return file, errors.list
	}
	file.specifications = p.specifications()
	for p.token = p.tokens[0]; p.kind != tEOF && !p.full(); {
		start := p.index
		if !p.attempt(func() {
			file.Items = append(file.Items, p.items(file.Interface)...)
			p.expectEnd()
		}) {
			p.skipToItem(start)
		}
	}
	return file, errors.list
}

// ParseSignature parses the text under span as the items of an interface.
func ParseSignature(span source.Span) (items []Item, diagnostics []*source.Diagnostic) {
	errors := &errorList{file: span.File}
	p := &parser{errorList: errors, tokens: foldSpecAttributes(span.File.Text, scan(errors, span.Start, span.End, false))}
	p.token = p.tokens[0]
	p.attempt(func() {
		items = p.items(true)
		p.expectEnd()
	})
	return items, errors.list
}

// ParseTerm parses the text under span as one GOSPEL term.
func ParseTerm(span source.Span) (term Expr, errors []*source.Diagnostic) {
	outer := &parser{errorList: &errorList{file: span.File}}
	outer.within(token{start: int32(span.Start), end: int32(span.End)}, func(p *parser) { term = p.expr() })
	return term, outer.list
}

type errorList struct {
	ctx  context.Context // may be nil
	file *source.File
	list []*source.Diagnostic
}

func (e *errorList) full() bool {
	return len(e.list) >= maxErrors || len(e.list) > 0 && e.list[len(e.list)-1].Code == source.Limit
}

func (e *errorList) add(d *source.Diagnostic) {
	if !e.full() {
		e.list = append(e.list, d)
	}
}

type parser struct {
	*errorList
	token  // the current one
	tokens []token
	index  int

	depth    int // of recursion
	subtrees []subtree

	inSpec     bool
	inTypeSpec bool // where "model" is a keyword
	unwinding  bool // an error is recorded, so a deferred close has nothing to add
}

// bailout unwinds to the nearest attempt once an error is recorded.
type bailout struct{}

func (p *parser) attempt(parse func()) (ok bool) {
	depth := p.depth
	defer func() {
		if cause := recover(); cause != nil && cause != (bailout{}) {
			panic(cause)
		}
		p.depth, p.unwinding = depth, false
	}()
	parse()
	return true
}

// within parses the whole text of a specification comment.
func (p *parser) within(comment token, parse func(*parser)) {
	inner := &parser{errorList: p.errorList, inSpec: true, depth: p.depth}
	before := len(p.list)
	inner.tokens = scan(p.errorList, int(comment.start), int(comment.end), true)
	if inner.token = inner.tokens[0]; len(p.list) == before {
		inner.attempt(func() {
			parse(inner)
			inner.expectEnd()
		})
	}
}

// skipToItem resumes after an error at the next item that starts a line.
func (p *parser) skipToItem(start int) {
	if p.index == start {
		p.advance()
	}
	for p.kind != tEOF {
		atMargin := p.start > 0 && p.file.Text[p.start-1] == '\n'
		if atMargin && p.isAny("let", "type", "module", "exception", "val", "open", "include", "external") {
			return
		}
		p.advance()
	}
}

func (p *parser) advance() token {
	source.Stop(p.ctx)
	t := p.token
	if p.kind != tEOF {
		p.index++
		p.token = p.tokens[p.index]
	}
	return t
}

func (p *parser) ahead(n int) token { return p.tokens[min(p.index+n, len(p.tokens)-1)] }

func (t token) is(symbol string) bool { return t.kind == tSymbol && t.text == symbol }

func (t token) isAny(symbols ...string) bool {
	return t.kind == tSymbol && slices.Contains(symbols, t.text)
}

func (p *parser) accept(symbol string) bool {
	found := p.is(symbol)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(symbol string) {
	if !p.accept(symbol) {
		p.expected("'" + symbol + "'")
	}
}

// close expects the symbol that matches opening.
func (p *parser) close(symbol string, opening token) {
	if p.unwinding || p.accept(symbol) {
		return
	}
	d := p.unexpected("'" + symbol + "'")
	if p.kind != tSpec {
		d.Notes = []source.Note{{Span: p.spanOf(opening), Message: "This '" + opening.text + "' might be unmatched"}}
	}
	p.stop(d)
}

func (p *parser) expectEnd() {
	switch {
	case p.kind == tEOF:
	case p.inSpec:
		p.expected("the end of the specification")
	default:
		p.expected("a definition")
	}
}

func (p *parser) expected(what string) { p.stop(p.unexpected(what)) }

func (p *parser) unexpected(what string) *source.Diagnostic {
	span := p.spanOf(p.token)
	switch {
	case p.kind == tSpec:
		return p.strayComment()
	case p.kind != tEOF:
		return source.Errorf(source.Syntax, span, "Syntax error: expected %s, found '%.40s'", what, span.Text())
	case p.index > 0:
		span = p.spanOf(p.tokens[p.index-1])
	}
	return source.Errorf(source.Syntax, span, "Syntax error: expected %s after this", what)
}

func (p *parser) strayComment() *source.Diagnostic {
	return source.Errorf(source.Syntax, p.spanOf(p.token), "This specification attaches to nothing\n"+
		"Hint: A contract follows its definition, and a loop's invariants follow its 'do'.")
}

func (p *parser) fail(span source.Span, format string, args ...any) {
	p.stop(source.Errorf(source.Syntax, span, format, args...))
}

func (p *parser) stop(d *source.Diagnostic) {
	p.add(d)
	p.unwinding = true
	panic(bailout{})
}

func (p *parser) spanOf(t token) source.Span {
	return source.Span{File: p.file, Start: int(t.start), End: int(t.end)}
}

// since returns the span from start to the end of the last token read.
func (p *parser) since(start int32) source.Span {
	end := start
	if p.index > 0 {
		end = max(end, p.tokens[p.index-1].end)
	}
	return source.Span{File: p.file, Start: int(start), End: int(end)}
}

// finish gives a node the span from start to the end of the last token read.
func finish[N interface{ loc() *Loc }](p *parser, start int32, node N) N {
	node.loc().Span = p.since(start)
	switch any(node).(type) {
	case Expr, Pattern, Type, ModuleExpr, ModuleType:
		p.measure(node.loc())
	}
	return node
}

func (p *parser) unsupported(start int32, what string, binds ...Name) *Unsupported {
	return finish(p, start, &Unsupported{What: what, Binds: binds})
}

// separated parses one or more things with a symbol between them.
func separated[T any](p *parser, separator string, parse func() T) []T {
	list := []T{parse()}
	for p.accept(separator) {
		list = append(list, parse())
	}
	return list
}

// enclosed parses things separated by semicolons, up to the symbol that closes opening.
func enclosed[T any](p *parser, opening token, closing string, parse func() T) (list []T) {
	for !p.is(closing) {
		if list = append(list, parse()); len(list) > MaxElements {
			p.stop(source.Errorf(source.Limit, p.spanOf(opening), "This has more than the limit of %d elements", MaxElements))
		}
		if !p.accept(";") {
			break
		}
	}
	p.close(closing, opening)
	return list
}
