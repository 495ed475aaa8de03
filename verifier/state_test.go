package verifier_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
)

// An annotation is called too weak only beside a state that meets the hypotheses and breaks the goal.
func TestStatesOfOpenGoals(t *testing.T) {
	for _, c := range []struct{ name, text, state string }{
		{"weak contract", `
let two () = 2
(*@ r = two () ensures 2 <= r <= 3 *)
let f () = two ()
(*@ r = f () ensures r = 2 *)`, "r = 3"},
		{"weak of every element", `
let ones () = [| 1; 1 |]
(*@ a = ones () ensures Array.length a = 2 && forall i. 0 <= i < 2 -> 1 <= a.(i) <= 2 *)
let f () = (ones ()).(0)
(*@ r = f () ensures r = 1 *)`, "r = 2"},
		{"true, and too hard", `
let same x = x
(*@ r = same x ensures r = x *)
let f x y z = same (x * x * x + y * y * y - z * z * z)
(*@ r = f x y z requires x > 0 && y > 0 && z > 0 ensures r <> 0 *)`, ""},
		{"true, by an induction", `
(*@ function rec sum (n: integer) : integer = if n <= 0 then 0 else n + sum (n - 1) *)
(*@ variant n *)
let same x = x
(*@ r = same x ensures r = x *)
let f n = same n
(*@ r = f n requires n > 100 ensures sum r > r *)`, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := fstest.MapFS{"a.ml": {Data: []byte(c.text)}}
			report, err := verifier.Prove(t.Context(), files, []string{"a.ml"}, verifier.Options{NoAuto: true, Steps: 20_000})
			if err != nil {
				t.Fatal(err)
			}
			goals := report.Files[0].Goals
			goal := goals[len(goals)-1]
			if goal.Status != verifier.Unproved {
				t.Fatalf("%s is %s", goal.ID, goal.Status)
			}
			state := ""
			if goal.Counterexample != nil {
				state = listed(goal.Counterexample.State)
			}
			if !strings.Contains(state, c.state) || (state == "") != (c.state == "") {
				t.Errorf("the state is %q, not %q", state, c.state)
			}
			if strings.Contains(goal.Reason, "says too little") != (c.state != "") {
				t.Errorf("the advice is %q", goal.Reason)
			}
		})
	}
}
