package infer

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file reads the shapes of code that suggest a guess, and writes them as text.

var isTight = lazy.Regexp(`^!?[\w.']+$`)

// text returns the source of e, on one line.
func text(e types.Expr) string {
	if e.Pos().File == nil {
		return "()"
	}
	return balanced(strings.Join(strings.Fields(e.Pos().Text()), " "))
}

// balanced restores the parentheses that a span leaves out at its ends.
func balanced(s string) string {
	depth, lowest := 0, 0
	for _, c := range s {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
			lowest = min(lowest, depth)
		}
	}
	return strings.Repeat("(", -lowest) + s + strings.Repeat(")", depth-lowest)
}

func isEnclosed(s string) bool {
	inside := strings.TrimSuffix(strings.TrimPrefix(s, "("), ")")
	return len(inside) == len(s)-2 && balanced(inside) == inside
}

// atom makes s fit anywhere.
func atom(s string) string {
	if isTight().MatchString(s) || isEnclosed(s) {
		return s
	}
	return "(" + s + ")"
}

// operand makes s fit beside an infix operator.
func operand(s string) string {
	if isEnclosed(s) {
		return s
	}
	if strings.ContainsAny(s, "+-*/<>=,&|@:") || strings.Contains(s, " mod ") || strings.HasPrefix(s, "if ") {
		return "(" + s + ")"
	}
	return s
}

func minus(a, b string) string {
	if b == "0" {
		return a
	}
	return a + " - " + operand(b)
}

func isWordPart(c byte) bool {
	return c == '_' || c == '\'' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

// replaced puts to wherever from stands as whole words.
func replaced(s, from, to string) string {
	var out strings.Builder
	for i := 0; i < len(s); i++ {
		end := i + len(from)
		starts := i == 0 || !isWordPart(s[i-1]) && s[i-1] != '!' && s[i-1] != '.'
		if starts && from != "" && strings.HasPrefix(s[i:], from) && (end == len(s) || !isWordPart(s[end])) {
			out.WriteString(atom(to))
			i = end - 1
		} else {
			out.WriteByte(s[i])
		}
	}
	return out.String()
}

// call returns the arguments of e, if it applies one of some primitives, and which.
func call(e types.Expr, primitives ...string) (args []types.Expr, primitive string) {
	if apply, ok := e.(*types.Apply); ok && slices.Contains(primitives, types.Primitive(apply.Func)) {
		return apply.Args, types.Primitive(apply.Func)
	}
	return nil, ""
}

func conjuncts(e types.Expr) []types.Expr {
	if args, _ := call(e, "%and"); len(args) == 2 {
		return append(conjuncts(args[0]), conjuncts(args[1])...)
	}
	return []types.Expr{e}
}

// A gap is a comparison of integers, read as low < high or low <= high.
type gap struct {
	low, high string
	strict    bool
}

func (g gap) width() string { return minus(g.high, g.low) }

// gapsOf reads a comparison. One that does not say which side is lower is read both ways.
func gapsOf(e types.Expr) []gap {
	if args, _ := call(e, "%not"); len(args) == 1 {
		gaps := gapsOf(args[0])
		for i, g := range gaps {
			gaps[i] = gap{g.high, g.low, !g.strict || len(gaps) == 2}
		}
		return gaps
	}
	args, primitive := call(e, "%lt", "%le", "%gt", "%ge", "%eq", "%neq")
	if len(args) != 2 || !args[0].TypeOf().Is(types.Int) {
		return nil
	}
	a, b := text(args[0]), text(args[1])
	switch primitive {
	case "%lt", "%le":
		return []gap{{a, b, primitive == "%lt"}}
	case "%gt", "%ge":
		return []gap{{b, a, primitive == "%gt"}}
	}
	return []gap{{a, b, true}, {b, a, true}}
}

// allGaps returns the comparisons anywhere in some code, each way round.
func allGaps(code types.Expr) (gaps []gap) {
	types.Walk(code, func(e types.Expr) {
		if found := gapsOf(e); found != nil {
			gaps = append(gaps, found[0], gap{found[0].high, found[0].low, !found[0].strict})
		}
	})
	return gaps
}

// size returns how much a value of a collection type holds, or nothing.
func size(value string, t *types.Type) string {
	switch t = t.Head(); {
	case t.Is(types.List):
		return "List.length " + value
	case t.Is(types.Sequence):
		return "Sequence.length " + value
	case t.Is(types.String):
		return "String.length " + value
	case t.Kind == types.NamedKind && (t.Decl.LibraryName() == "Queue.t" || t.Decl.LibraryName() == "Stack.t"):
		return strings.TrimSuffix(t.Decl.LibraryName(), "t") + "length " + value
	}
	return ""
}
