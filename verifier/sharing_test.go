package verifier_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
)

func TestCounterexamplesShowSharing(t *testing.T) {
	const declarations = "type node = { mutable v : int; mutable next : node option }\ntype chain = Nil | Link of { mutable rest : chain }\n"
	const holds = "ensures r"
	for _, c := range []struct{ name, params, body, contract, want string }{
		{"alias", "a b", "a.v <- 1; b.v <- 2; a.v = 1", holds, "a = { v = 0; next = None }, b = a | a = { v = 2; next = None } | returns false"},
		{"cycle", "a", "match a.next with Some b -> a != b | None -> true", holds, "a = let rec n = { v = 0; next = Some n } in n |  | returns false"},
		{"inline cycle", "c", "match c with Link l -> l.rest != c | Nil -> true", holds, "c = let rec n = Link { rest = n } in n |  | returns false"},
		{
			"twice in one", "l", "match l with (a : node) :: b :: _ -> a != b | _ -> true", holds,
			"l = let n = { v = 0; next = None } in [n; n] |  | returns false",
		},
		{
			"in two", "x y", "match x, y with Some (a : node), Some b -> a != b | _ -> true", holds,
			"n = { v = 0; next = None }, x = Some n, y = Some n |  | returns false",
		},
		{"not fresh", "a", "a.v <- a.v; a", "ensures fresh r", "a = { v = 0; next = None } |  | returns a"},
		{
			"frame on entry", "a b", "a.next <- Some b; match a.next with Some c -> c.v <- 0 | None -> ()", "requires a.next = None modifies a, a.next.v",
			"a = { v = 0; next = None }, b = { v = 0; next = None } | a = { v = 0; next = Some b }, written = b | ",
		},
		{"no order", "a b", "a.v = b.v", "ensures a <= b", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			text := declarations + "let f " + c.params + " = " + c.body + "\n(*@ r = f " + c.params + " " + c.contract + " *)\n"
			report, err := verifier.Prove(t.Context(), fstest.MapFS{"a.ml": {Data: []byte(text)}}, []string{"a.ml"}, verifier.Options{NoAuto: true})
			if err != nil || len(report.Files[0].Goals) == 0 {
				t.Fatal(err, report)
			}
			got := ""
			for _, g := range report.Files[0].Goals {
				if e := g.Counterexample; e != nil && e.Confirmed {
					got = listed(e.Inputs) + " | " + listed(e.State) + " | " + e.Outcome
				}
			}
			if got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func listed(bindings verifier.Bindings) string {
	var parts []string
	for _, b := range bindings {
		parts = append(parts, b.Name+" = "+b.Value)
	}
	return strings.Join(parts, ", ")
}
