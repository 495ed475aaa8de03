package syntax

import (
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A lexer splits file.Text[at:len(text)] into tokens.
type lexer struct {
	*errorList
	text   string
	at     int
	inSpec bool
	tokens []token

	lineIsBlank    bool // so far
	afterBlankLine bool // since the last token
}

func scan(errors *errorList, start, end int, inSpec bool) []token {
	l := lexer{errorList: errors, text: errors.file.Text[:end], at: start, inSpec: inSpec}
	l.tokens = make([]token, 0, (end-start)/4+2)
	for l.at < end && !l.full() {
		l.next()
	}
	return append(l.tokens, token{start: int32(end), end: int32(end)})
}

func (l *lexer) peek(ahead int) byte {
	if l.at+ahead < len(l.text) {
		return l.text[l.at+ahead]
	}
	return 0
}

func (l *lexer) has(prefix string) bool { return strings.HasPrefix(l.text[l.at:], prefix) }

func (l *lexer) skipWhile(accept func(byte) bool) {
	for l.at < len(l.text) && accept(l.text[l.at]) {
		l.at++
	}
}

func (l *lexer) emit(kind tokenKind, start int, text string) {
	l.tokens = append(l.tokens, token{kind: kind, text: text, start: int32(start), end: int32(l.at), afterBlankLine: l.afterBlankLine})
	l.afterBlankLine = false
}

func (l *lexer) emitLiteral(kind LiteralKind, start int, value string) {
	l.emit(tLiteral, start, value)
	l.tokens[len(l.tokens)-1].literal = kind
}

func (l *lexer) errorAt(start, end int, format string, args ...any) {
	l.add(source.Errorf(source.Syntax, source.Span{File: l.file, Start: start, End: min(end, len(l.text))}, format, args...))
}

func (l *lexer) next() {
	source.Stop(l.ctx)
	switch l.text[l.at] {
	case '\n':
		l.afterBlankLine = l.afterBlankLine || l.lineIsBlank
		l.lineIsBlank = true
		l.at++
	case ' ', '\t', '\r', '\f':
		l.at++
	default:
		l.lineIsBlank = false
		l.lexeme()
	}
}

func (l *lexer) lexeme() {
	start, c := l.at, l.text[l.at]
	switch {
	case startsName(l.text[start:]):
		l.word()
	case c == '\\' && l.rawName():
	case isDigit(c):
		l.number()
	case l.has("(*"):
		l.comment()
	case c == '"':
		l.emitLiteral(String, start, l.stringLiteral(true))
	case c == '\'' && l.character():
	case c == '{' && l.quotedString(true):
	case c == '#' && l.directive():
	case (c == '~' || c == '?') && l.label():
	default:
		l.symbol()
	}
}

var lineDirective = lazy.Regexp(`^#[ \t]*[0-9]+[ \t]*"[^\r\n"]*"[^\r\n]*`)

// directive skips a line directive, # 12 "file.ml", or a script's first line.
func (l *lexer) directive() bool {
	if l.at == 0 && l.has("#!") {
		l.skipWhile(func(c byte) bool { return c != '\n' })
		return true
	}
	if l.at > 0 && l.text[l.at-1] != '\n' {
		return false
	}
	length := len(lineDirective().FindString(l.text[l.at:]))
	l.at += length
	return length > 0
}

func (l *lexer) word() {
	start := l.at
	word, length := nameAt(l.text[start:])
	l.at += length
	switch {
	case isCapitalised(word):
		l.emit(tUpper, start, word)
	case (word == "let" || word == "and") && strings.IndexByte("$&*+-/<=>@^|", l.peek(0)) >= 0:
		l.at++
		l.skipWhile(isDotOperatorCharacter)
		l.emit(tSymbol, start, l.text[start:l.at])
	case l.inSpec && isClassKeyword(word):
		l.emit(tLower, start, word)
	case isCodeKeyword(word), l.inSpec && isSpecKeyword(word) && !l.followsSelector(start):
		l.emit(tSymbol, start, word)
	case l.inSpec && (word == "iters" || word == "folds") && strings.HasPrefix(strings.TrimLeft(l.text[l.at:], " \t\r\n"), "~"):
		l.emit(tSymbol, start, word)
	default:
		l.emit(tLower, start, word)
	}
}

func (l *lexer) rawName() bool {
	start := l.at
	name, length := lowerNameAt(l.text[start:])
	if length > 0 {
		l.at += length
		l.emit(tLower, start, name)
	}
	return length > 0
}

// followsSelector tells List.exists and t.variant from "forall x.exists y. p".
func (l *lexer) followsSelector(start int) bool {
	n := len(l.tokens)
	if n < 2 || l.tokens[n-1].text != "." || int(l.tokens[n-1].end) != start {
		return false
	}
	word := l.text[start:l.at]
	return l.tokens[n-2].kind == tUpper || word != "forall" && word != "exists" && word != "not" && word != "old"
}

func (l *lexer) label() bool {
	name, length := lowerNameAt(l.text[l.at+1:])
	end := l.at + 1 + length
	if length == 0 || !strings.HasPrefix(l.text[end:], ":") {
		return false
	}
	start, kind := l.at, tLabel
	if l.text[start] == '?' {
		kind = tOptLabel
	}
	l.at = end + 1
	l.emit(kind, start, name)
	return true
}

var punctuation = []string{
	"[@@@", "[@@", "[@", "[%%", "[%", "[|", "|]", "[<", "[>", "{<", ">}", ";;", "::", ":=", ":>", "..",
}

func (l *lexer) symbol() {
	start, c := l.at, l.text[l.at]
	if l.inSpec && l.connective() {
		return
	}
	if strings.IndexByte("[|{>;:.", c) >= 0 {
		for _, mark := range punctuation {
			if l.has(mark) {
				l.at += len(mark)
				l.emit(tSymbol, start, mark)
				return
			}
		}
	}
	switch l.at++; {
	case c == '.' && (l.inSpec || !isDotOperatorCharacter(l.peek(0))), strings.IndexByte("()[]{},;:'`", c) >= 0:
	case strings.IndexByte("!~?#", c) >= 0:
		l.skipWhile(func(c byte) bool { return isOperatorCharacter(c) || c == '#' })
	case isOperatorCharacter(c):
		l.skipWhile(isOperatorCharacter)
	default:
		l.illegalCharacter(start)
		return
	}
	l.emit(tSymbol, start, l.text[start:l.at])
}

// connective also takes a doubled backslash, as a string payload writes it.
func (l *lexer) connective() bool {
	for _, written := range []string{`/\\`, `\\/`, `/\`, `\/`} {
		if start := l.at; l.has(written) {
			l.at += len(written)
			l.emit(tSymbol, start, strings.ReplaceAll(written, `\\`, `\`))
			return true
		}
	}
	return false
}
