package core

import (
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Arrows returns how many arguments a value of type t takes before its result is no function.
func Arrows(t *types.Type) (n int) {
	for ; IsFunction(t); t = t.Head().Args[1] {
		n++
	}
	return n
}

// RefuseImpure is [RefuseAsValue] for the use of a value in which trusted code may have left such a function.
func RefuseImpure(at source.Span, name string) {
	source.Refuse(source.Unsupported, at, asValue+" that has effects, which trusted code may have left in %s\n"+
		"Hint: Use it only in [@trusted] functions that return no function. If no caller can see the effects, mark that code [@pure] too.", name)
}
