package lower

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// printf lowers a whole call of a function that takes a format. Printing has no
// effect, so all that remains is what OCaml does once it has every argument: it
// calls the printers of %a and %t, from left to right.
func (l *lowerer) printf(callee *core.Var, args []value, result *types.Type, at source.Span) value {
	ghost := anyGhost(args...)
	if ghost && result.Is(types.Unit) {
		source.Refuse(source.Ghost, at, "Ghost data cannot decide what real code prints")
	}
	place := slices.IndexFunc(args, func(arg value) bool { return arg.typ.Is(types.Format) })
	if place < 0 || args[place].format == nil {
		source.NotSupported(at, "a format that is not a literal")
	}
	format, given := args[place].format.Text, args[place+1:]
	if strings.HasPrefix(callee.LibraryName(), "Format.") {
		forbidOddBoxes(format, at)
	}
	name := "%printf"
	for i, letter := range []byte(types.Conversions(format)) {
		if letter == '*' {
			l.primitive("%width", given[i:i+1], l.unit().typ, at)
		}
		if letter != 'a' && letter != 't' {
			continue
		}
		channel := l.channel(args[:place], args[place].typ.Head().Args[1], at)
		operands := []value{channel}
		if letter == 'a' {
			operands = append(operands, given[i+1])
		}
		printed := l.ghostIf(ghost, func() value { return l.apply(given[i], operands, at) })
		ghost = ghost || printed.isGhost()
		if result.Is(types.String) && !channel.typ.Is(types.Unit) {
			name = "%printed"
		}
	}
	return l.compute(&core.Primitive{Name: name}, result, ghost, at)
}

// channel returns what a printer is given: the argument before the format, if there is one.
func (l *lowerer) channel(before []value, typ *types.Type, at source.Span) value {
	switch {
	case len(before) > 0:
		return before[0]
	case typ.Is(types.Unit):
		return l.unit()
	}
	return l.compute(&core.Primitive{Name: "%channel"}, typ, false, at)
}

var plainBox = lazy.Regexp(`^ *(h|v|hv|hov|b)? *(-?[0-9]{1,9})? *>`)

// forbidOddBoxes refuses a box that Format may fail to read, which it finds out as it prints.
func forbidOddBoxes(format string, at source.Span) {
	for _, box := range strings.Split(format, "@[<")[1:] {
		if !plainBox().MatchString(box) {
			source.NotSupported(at, "a box that is not written as a kind and a number, such as @[<hov 2>")
		}
	}
}
