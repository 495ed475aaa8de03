package verifier_test

import (
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
)

func TestCounterexamplesShowGlobals(t *testing.T) {
	for _, c := range []struct{ name, items, body, want string }{
		{"written while loading", "let a = ref 0\nlet () = a := 1", "!a", "a = ref 0"},
		{"as on entry", "let a = [| 4 |]", "if Array.length a > 0 then a.(0) <- 5; 0", "a = [|4|]"},
		{"shared", "type t = { mutable v : int } (*@ shared *)\nlet a = { v = 0 }", "a.v", "a = { v = 0 }"},
		{"unused", "let a = ref 0\nlet b = 2", "b", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			text := c.items + "\nlet f () = " + c.body + "\n(*@ r = f () ensures r = 1 *)\n"
			report, err := verifier.Prove(t.Context(), fstest.MapFS{"a.ml": {Data: []byte(text)}}, []string{"a.ml"}, verifier.Options{NoAuto: true})
			if err != nil {
				t.Fatal(err)
			}
			got := "no example"
			for _, g := range report.Files[0].Goals {
				if e := g.Counterexample; e != nil && e.Confirmed {
					got = listed(e.Inputs)
				}
			}
			if got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}
