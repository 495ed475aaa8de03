package syntax

import (
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/source"
)

func isTooDeep(t *testing.T, text string) bool {
	t.Helper()
	_, errors := Parse(&source.File{Path: "t.ml", Text: text})
	if errors != nil && errors[0].Code != source.Limit {
		t.Fatalf("%.60q: %s", text, errors[0].Message)
	}
	return errors != nil
}

func TestEachKindOfNestingReachesTheLimit(t *testing.T) {
	// Each is what comes before, opens a level, is innermost, closes a level, and comes after.
	for _, kind := range []string{
		"let v = #f (#x#)#", "let v = #Some (#x#)#", "let v = #1 + (#x#)#", "let v = ##x# + 1#", "let v = #(#x# + 1)#",
		"let v = #1 :: #l##", "let v = #(1, #x#)#", "let v = #[#x#]#", "let v = #[|#x#|]#", "let v = #{ f = #x# }#",
		"let v = #- (#x#)#", "let v = #! #x##", "let v = ##x#.f#", "let v = #a.(#x#)#", "let v = #(#x# : t)#",
		"let v = #let x = 1 in #x##", "let v = #let x = #1# in x#", "let v = #fun x -> #x##", "let v = #M.(#x#)#",
		"let v = #if c then begin #x# end#", "let v = #if c then 1 else #x##", "let v = #(match x with _ -> #x#)#",
		"let v = #try #x# with _ -> 1#", "let v = #while c do #x# done#", "let v = #(x; #x#)#",
		"let #Some (#x#)# = v", "let #_ :: #l## = v", "let #(_, #x#)# = v", "let ##A# | A# = v", "let #{ f = #x# }# = v",
		"type t = ##int# list#", "type t = #int -> #int##", "type t = #(int * #int#)#",
		"module M = #struct module M = #N# end#", "module M = #F (#N#)#", "module type T = #sig module M : #S# end#",
		"(*@ axiom a : #forall x. #p## *)", "(*@ axiom a : #not (#p#)# *)", "(*@ axiom a : #p -> #p## *)",
	} {
		part := strings.Split(kind, "#")
		nested := func(n int) string {
			return part[0] + strings.Repeat(part[1], n) + part[2] + strings.Repeat(part[3], n) + part[4]
		}
		if isTooDeep(t, nested(MaxDepth)) {
			t.Errorf("%s is refused at the limit", kind)
		}
		if !isTooDeep(t, nested(MaxDepth+1)) {
			t.Errorf("%s passes the limit", kind)
		}
	}
}

func TestChainsWithinChainsAddUp(t *testing.T) {
	if !isTooDeep(t, "let v = "+strings.Repeat("(", 100)+"x"+strings.Repeat(strings.Repeat(" + 1", 100)+")", 100)) {
		t.Error("a tree of 10,000 levels passes")
	}
}

func TestParametersAreLimited(t *testing.T) {
	if isTooDeep(t, "let f "+strings.Repeat("_ ", MaxDepth)+"= 1") || !isTooDeep(t, "let f "+strings.Repeat("_ ", MaxDepth+1)+"= 1") {
		t.Errorf("the limit is not %d", MaxDepth)
	}
}
