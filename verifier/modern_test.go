package verifier

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// These files are apart from testdata/language, which OCaml 4.13 must accept.
func TestModernSyntax(t *testing.T) { eachFile(t, "testdata/modern/*.ml", checkMarks) }

func TestNestingAtTheLimitIsVerified(t *testing.T) {
	// Each is what comes before, opens a level, is innermost, closes a level, and comes after.
	for _, kind := range []string{
		"let f x = x let v = #f (#1#)#", "let v = #1 + (#1#)#", "let v = #1 :: #[]##", "let v = #let x = 1 in #x##",
		"let v = #let x = #1# in x#", "let v = #if true then 1 else #2##", "let v = #(match 1 with _ -> #1#)#",
		"let v = #try #1# with Exit -> 1#", "type t = ##int# list#",
		"module M = #struct module M = #List# end#", "(*@ lemma a : #true -> #true## *)",
	} {
		part := strings.Split(kind, "#")
		text := part[0] + strings.Repeat(part[1], syntax.MaxDepth) + part[2] + strings.Repeat(part[3], syntax.MaxDepth) + part[4]
		report, err := Prove(t.Context(), fstest.MapFS{"deep.ml": {Data: []byte(text)}}, []string{"deep.ml"}, Options{})
		if err != nil {
			t.Fatal(err)
		}
		if report.ExitCode() != 0 {
			t.Errorf("%s: %v", kind, findings(report))
		}
	}
}
