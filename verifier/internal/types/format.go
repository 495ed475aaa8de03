package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// Conversions returns a letter for each argument of a format, in order: that of
// its conversion, or * for a width. A %a takes two arguments, so a _ follows it.
// The result ends in % if the format ends in the middle of a conversion.
func Conversions(format string) string {
	var letters []byte
	for rest := format; strings.Contains(rest, "%"); {
		_, rest, _ = strings.Cut(rest, "%")
		conversion := strings.TrimLeft(rest, "-+ #0123456789.*")
		if conversion == "" {
			return string(letters) + "%"
		}
		letters = append(letters, strings.Repeat("*", widthArguments(rest[:len(rest)-len(conversion)], conversion[0]))...)
		switch rest = conversion[1:]; conversion[0] {
		case '%', '!', '@', ',':
		case 'a':
			letters = append(letters, "a_"...)
		default:
			letters = append(letters, conversion[0])
		}
	}
	return string(letters)
}

// widthArguments counts the stars before a conversion that take an argument. OCaml
// ignores the others: a string or a Boolean has one width, and the rest have none.
func widthArguments(modifiers string, conversion byte) int {
	switch {
	case strings.IndexByte("diuxXofFeEgGhH", conversion) >= 0:
		return strings.Count(modifiers, "*")
	case strings.IndexByte("sSbB", conversion) < 0:
		return 0
	}
	width, precision, _ := strings.Cut(modifiers, ".")
	zeroIsWidth := strings.Contains(width, "0") && !strings.Contains(width, "-")
	if zeroIsWidth || strings.ContainsAny(width, "123456789*") {
		return strings.Count(width, "*")
	}
	return strings.Count(precision, "*")
}

// format types a format by its conversions.
func (c *checker) format(e *syntax.Literal) *Const {
	var params []*Type
	channel, printed, result := c.fresh(), c.fresh(), c.fresh()
	for letters := Conversions(e.Value); letters != ""; letters = letters[1:] {
		switch letters[0] {
		case '%':
			c.fail(e.Span, "This format ends in the middle of a conversion")
		case '*', 'd', 'i', 'u', 'x', 'X', 'o':
			params = append(params, c.Builtin(Int))
		case 's', 'S':
			params = append(params, c.Builtin(String))
		case 'c', 'C':
			params = append(params, c.Builtin(Char))
		case 'b', 'B':
			params = append(params, c.Builtin(Bool))
		case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H':
			params = append(params, c.Builtin(Float))
		case 't':
			params = append(params, Arrow(channel, printed))
		case 'a':
			shown := c.fresh()
			params = append(params, Arrow(channel, Arrow(shown, printed)), shown)
			letters = letters[1:]
		default:
			return c.refused(e.Span, "the conversion %"+letters[:1]+" in formats").(*Const)
		}
	}
	return &Const{exprNode: node(e.Span, c.Builtin(Format, arrows(params, result), channel, printed, result)), Of: Format, Text: e.Value}
}

func arrows(params []*Type, result *Type) *Type {
	for i := len(params) - 1; i >= 0; i-- {
		result = Arrow(params[i], result)
	}
	return result
}
