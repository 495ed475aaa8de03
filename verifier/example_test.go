package verifier_test

import (
	"context"
	"fmt"
	"log"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
)

func files(name, text string) fstest.MapFS { return fstest.MapFS{name: {Data: []byte(text)}} }

func ExampleProve() {
	fsys := files("half.ml", `
let half n = n / 2
(*@ h = half n
      ensures 2 * h <= n
      ensures n >= 0 -> h <= n *)`)
	report, err := verifier.Prove(context.Background(), fsys, []string{"half.ml"}, verifier.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, goal := range report.Files[0].Goals {
		if fmt.Println(goal.ID, goal.Status); goal.Counterexample != nil {
			fmt.Println(goal.Counterexample.Inputs, goal.Counterexample.Outcome)
		}
	}
	// Output:
	// half/postcondition/1 refuted
	// [{n -1}] returns 0
	// half/postcondition/2 proved
}

func ExampleInspect() {
	fsys := files("head.ml", "let head a = if Array.length a > 0 then a.(0) else 0")
	task, err := verifier.Inspect(context.Background(), fsys, "head.ml", "head/bounds/1", verifier.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(task.Text)
	// Output:
	// a : integer array
	//
	// If1: Array.length a > 0
	// ------------------------------------------------------------------------
	// 0 <= 0 < Array.length a
}

func ExampleApply() {
	ctx, fsys := context.Background(), files("odd.ml", "(*@ lemma odd: forall n. exists a b. a * a - b * b = 2 * n * n + 1 *)")
	report, err := verifier.Apply(ctx, fsys, "odd.ml", "odd/lemma/1", "exists n * n + 1, n * n", verifier.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fsys[verifier.SessionPath("odd.ml")] = &fstest.MapFile{Data: report.Files[0].Session}
	if report, err = verifier.Replay(ctx, fsys, []string{"odd.ml"}, verifier.Options{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Files[0].Status, "by", report.Files[0].Goals[0].Tactic)
	// Output: proved by exists n * n + 1, n * n
}
