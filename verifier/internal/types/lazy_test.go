package types

import (
	"testing"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

func TestOutlinesFindEveryName(t *testing.T) {
	lazy, whole := NewWorld(Config{}), NewWorld(Config{WholeLibrary: true})
	for _, name := range stdlib.Modules() {
		outlined := lazy.Library(name)
		for _, e := range whole.Library(name).exports.entries {
			for _, in := range []view{codeView, specView} {
				var want, got any
				for found := range whole.Library(name).exports.env().meanings(in, e.key) {
					want = found.thing
					break
				}
				for found := range outlined.exports.env().meanings(in, e.key) {
					got = found.thing
					break
				}
				v, isValue := want.(*Value)
				if (got == nil) != (want == nil) || isValue && (got.(*Value).Span.Start != v.Span.Start || got.(*Value).libraryName != v.libraryName) {
					t.Errorf("%s.%s is %v, not %v", name, e.name, got, want)
				}
			}
		}
		for _, d := range outlined.Diagnostics {
			t.Errorf("%s, line %d: %s", name, d.Span.From().Line, d.Message)
		}
	}
}
