package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// format types a Printf format by its conversions.
func (c *checker) format(e *syntax.Literal) *Const {
	var params []*Type
	for rest := e.Value; strings.Contains(rest, "%"); {
		_, rest, _ = strings.Cut(rest, "%")
		conversion := strings.TrimLeft(rest, "-+ #0123456789.*")
		if conversion == "" {
			c.fail(e.Span, "This format ends in the middle of a conversion")
		}
		for range strings.Count(rest[:len(rest)-len(conversion)], "*") {
			params = append(params, c.Builtin(Int))
		}
		switch rest = conversion[1:]; conversion[0] {
		case '%', '!', '@', ',':
		case 'd', 'i', 'u', 'x', 'X', 'o':
			params = append(params, c.Builtin(Int))
		case 's', 'S':
			params = append(params, c.Builtin(String))
		case 'c', 'C':
			params = append(params, c.Builtin(Char))
		case 'b', 'B':
			params = append(params, c.Builtin(Bool))
		case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H':
			params = append(params, c.Builtin(Float))
		default:
			return c.refused(e.Span, "the conversion %"+conversion[:1]+" in formats").(*Const)
		}
	}
	result := c.fresh()
	return &Const{exprNode: node(e.Span, c.Builtin(Format, arrows(params, result), result)), Of: Format, Text: e.Value}
}

func arrows(params []*Type, result *Type) *Type {
	for i := len(params) - 1; i >= 0; i-- {
		result = Arrow(params[i], result)
	}
	return result
}
