package syntax

import (
	"unicode/utf8"

	"github.com/drover-ml/drover/internal/lazy"
)

// comment skips a comment, which may hold others, or emits it if it is a
// specification. It must end where the compiler's does, or we would prove other
// code than what runs; so it steps over the same lexemes, well-formed or not.
func (l *lexer) comment() {
	start := l.at
	l.at += 2
	for depth := 1; depth > 0; {
		switch c := l.peek(0); {
		case l.at >= len(l.text):
			l.errorAt(start, start+2, "This comment is not terminated")
			return
		case c == '(' && l.peek(1) == '*':
			depth, l.at = depth+1, l.at+2
		case c == '*' && l.peek(1) == ')':
			depth, l.at = depth-1, l.at+2
		case c == '"':
			l.stringLiteral(false)
		case c == '\'':
			l.at += l.quoteLength()
		case c == '{' && l.quotedString(false):
		case isLetter(c):
			l.skipWhile(isWordCharacter)
		default:
			l.at++
		}
	}
	if !l.inSpec && l.text[start+2] == '@' {
		l.emit(tSpec, start+3, l.text[start+3:l.at-2])
		l.tokens[len(l.tokens)-1].end -= 2
	}
}

var quotedInComment = lazy.Regexp(`^'(\r*\n|[^\\'\r\n]|\\([\\"'ntbr ]|[0-9]{3}|o[0-3][0-7]{2}|x[[:xdigit:]]{2}))?'`)

// quoteLength measures the lexeme that a quote starts in a comment: a character
// literal, two quotes, or the quote alone.
func (l *lexer) quoteLength() int {
	if l.peek(1) >= utf8.RuneSelf && !l.file.Latin1 { // several bytes are no character
		return 1
	}
	return max(1, len(quotedInComment().FindString(l.text[l.at:])))
}
