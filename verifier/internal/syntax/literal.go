package syntax

import (
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/drover-ml/drover/internal/lazy"
)

// maxDigits keeps the conversion of a literal quick.
const maxDigits = 1000

var exponentDigits = lazy.Regexp(`^.[+-]?[0-9][0-9_]*`)

// integerBits is the width of each kind of integer on a 64-bit machine.
var integerBits = [...]int{Int: 63, Int32: 32, Int64: 64, NativeInt: 64}

func (l *lexer) number() {
	start, base, exponent := l.at, 10, "eE"
	if l.text[start] == '0' {
		switch l.peek(1) {
		case 'x', 'X':
			base, exponent = 16, "pP"
		case 'o', 'O':
			base = 8
		case 'b', 'B':
			base = 2
		}
	}
	if base != 10 {
		l.at += 2
	}
	digit := func(c byte) bool {
		return isDigit(c) || c == '_' || base == 16 && strings.IndexByte("abcdefABCDEF", c) >= 0
	}
	first := l.at
	l.skipWhile(digit)
	last := l.at
	if l.peek(0) == '.' && (!l.inSpec || l.peek(1) != '.') {
		l.at++
		l.skipWhile(digit)
	}
	if strings.IndexByte(exponent, l.peek(0)) >= 0 {
		l.at += len(exponentDigits().FindString(l.text[l.at:]))
	}
	if l.at > last {
		l.emitLiteral(Float, start, l.text[start:l.at])
		return
	}
	l.skipWhile(isWordCharacter)
	l.integer(start, l.text[first:last], base, l.text[last:l.at])
}

func (l *lexer) integer(start int, digits string, base int, suffix string) {
	kind, ok := Int, len(digits) <= maxDigits
	switch {
	case suffix == "l":
		kind = Int32
	case suffix == "L":
		kind = Int64
	case suffix == "n":
		kind = NativeInt
	case suffix != "" && (suffix != "i" || !l.inSpec):
		ok = false
	}
	value := new(big.Int)
	if ok {
		_, ok = value.SetString(strings.ReplaceAll(digits, "_", ""), base)
	}
	if !ok {
		l.errorAt(start, l.at, "Invalid literal %.40s", l.text[start:l.at])
		value.SetInt64(0)
	}
	// OCaml reads a pattern of the full width as a signed number: 0x7FFFFFFFFFFFFFFF is -1.
	if bits := integerBits[kind]; !l.inSpec && base != 10 && value.BitLen() == bits {
		value.Sub(value, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
	}
	l.emitLiteral(kind, start, value.String())
}

var quotedNewline = lazy.Regexp(`^'\r*\n'`)

// character emits a character literal, unless the quote opens a type variable.
func (l *lexer) character() bool {
	start := l.at
	switch {
	case l.has("'" + rawPrefix):
		return false
	case l.peek(1) == '\\':
		l.at++
		value, ok := l.escape()
		if !ok || len(value) != 1 || l.peek(0) != '\'' {
			l.errorAt(start, l.at, "Illegal backslash escape in a character")
			value = "?"
		}
		l.at = min(l.at+1, len(l.text))
		l.emitLiteral(Char, start, value)
	case l.peek(2) == '\'' && l.peek(1) != '\'':
		l.at += 3
		l.emitLiteral(Char, start, l.text[start+1:start+2])
	case l.peek(1) == '\r' && quotedNewline().MatchString(l.text[start:]):
		l.at += len(quotedNewline().FindString(l.text[start:]))
		l.emitLiteral(Char, start, "\n")
	case l.file.Latin1 && l.peek(1) >= utf8.RuneSelf && l.peek(3) == '\'':
		l.at += 4
		l.emitLiteral(Char, start, l.bytesOf(l.text[start+1:start+3]))
	default:
		return false
	}
	return true
}

// bytesOf returns the bytes that stand for text in the file.
func (l *lexer) bytesOf(text string) string {
	if !l.file.Latin1 {
		return text
	}
	var bytes []byte
	for _, r := range text {
		bytes = append(bytes, byte(r))
	}
	return string(bytes)
}

// escape reads a backslash and what follows it.
func (l *lexer) escape() (value string, ok bool) {
	rest := l.text[l.at+1:]
	numeric := func(skip, digits, base int) (string, bool) {
		if len(rest) < skip+digits {
			return "", false
		}
		n, err := strconv.ParseUint(rest[skip:skip+digits], base, 8)
		if err == nil {
			l.at += skip + digits
		}
		return string([]byte{byte(n)}), err == nil
	}
	l.at++
	c := l.peek(0)
	if i := strings.IndexByte(`\"'ntbr `, c); i >= 0 {
		l.at++
		return "\\\"'\n\t\b\r "[i : i+1], true
	}
	switch {
	case isDigit(c):
		return numeric(0, 3, 10)
	case c == 'x':
		return numeric(1, 2, 16)
	case c == 'o':
		return numeric(1, 3, 8)
	case strings.HasPrefix(rest, "u{"):
		digits, _, closed := strings.Cut(rest[2:min(len(rest), 10)], "}")
		if n, err := strconv.ParseUint(digits, 16, 21); closed && err == nil {
			l.at += len(digits) + 3
			return string(rune(n)), true
		}
	}
	return "", false
}

var escapedNewline = lazy.Regexp(`^\\\r*\n[ \t]*`)

func (l *lexer) stringLiteral(wanted bool) string {
	start := l.at
	var value strings.Builder
	for l.at++; l.at < len(l.text); {
		from := l.at
		l.skipWhile(func(c byte) bool { return c != '"' && c != '\\' })
		if wanted {
			value.WriteString(l.bytesOf(l.text[from:l.at]))
		}
		switch {
		case l.at == len(l.text):
		case l.has(`"`):
			l.at++
			return value.String()
		case escapedNewline().MatchString(l.text[l.at:]):
			l.at += len(escapedNewline().FindString(l.text[l.at:]))
		default:
			escaped, ok := l.escape()
			if !ok { // OCaml warns, and keeps the backslash
				escaped = `\`
			}
			value.WriteString(escaped)
		}
	}
	l.errorAt(start, start+1, "This string is not terminated")
	return ""
}

var (
	quoteOpening = lazy.Regexp(`^\{(%%?[\pL_][\pL\pM\w']*(?:\.[\pL_][\pL\pM\w']*)*[ \t\f]*)?([\p{Ll}\pM_]*)\|`)
	quoteClosing = lazy.Regexp(`\|([\p{Ll}\pM_]*)\}`)
)

// cutQuoted returns the text before |delimiter}, and the length up to its end.
// Delimiters are compared as names are.
func cutQuoted(text, delimiter string) (value string, length int, closed bool) {
	want, _ := nameAt(delimiter)
	for {
		at := quoteClosing().FindStringSubmatchIndex(text[length:])
		if at == nil {
			return text, len(text), false
		}
		written := text[length+at[2] : length+at[3]]
		if name, n := nameAt(written); name == want && n == len(written) {
			return text[:length+at[0]], length + at[1], true
		}
		length += at[1]
	}
}

// quotedString reads {id|...|id}, or the extension node {%name id|...|id}.
func (l *lexer) quotedString(wanted bool) bool {
	if end := strings.IndexAny(l.text[l.at+1:], "|{}=;:"); end < 0 || l.text[l.at+1+end] != '|' { // a record needs no pattern compiled
		return false
	}
	opening := quoteOpening().FindStringSubmatch(l.text[l.at:])
	if opening == nil {
		return false
	}
	extension, delimiter := opening[1], opening[2]
	if _, n := nameAt(delimiter); n < len(delimiter) {
		return false
	}
	start, inside := l.at, l.at+len(opening[0])
	value, length, closed := cutQuoted(l.text[inside:], delimiter)
	// In a comment, such an opening starts a string only since OCaml 5.3.
	if !wanted && utf8.RuneCountInString(opening[0]) < len(opening[0]) {
		if !closed || strings.ContainsAny(value, `*"{`) {
			l.errorAt(start, inside, "Versions of OCaml disagree on where this comment ends\nHint: Put a space after the brace.")
		}
		l.at = inside + length
		return true
	}
	l.at = inside + length
	if !closed {
		l.errorAt(start, inside, "This string is not terminated")
	}
	switch {
	case !wanted:
	case extension == "":
		l.emitLiteral(String, start, l.bytesOf(value))
	default: // nothing looks inside an extension node
		l.emit(tSymbol, start, "["+extension[:strings.Count(extension, "%")])
		l.emit(tSymbol, start, "]")
	}
	return true
}
