package verifier_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier"
)

func stepsOf(t *testing.T, text string, steps int) (total, exit int) {
	report, err := verifier.Prove(t.Context(), fstest.MapFS{"a.ml": {Data: []byte(text)}}, []string{"a.ml"}, verifier.Options{Steps: steps, NoAuto: true})
	if err != nil {
		t.Fatal(err)
	}
	for _, goal := range report.Files[0].Goals {
		total += goal.Steps
	}
	return total, report.ExitCode()
}

func TestStepsGrowLinearlyWithADefinition(t *testing.T) {
	t.Parallel()
	for name, long := range testenv.LongDefinitions {
		t.Run(name, func(t *testing.T) {
			small, first := stepsOf(t, long(200, 0), 0)
			large, second := stepsOf(t, long(1000, 0), 0)
			if first != 0 || second != 0 || large > 7*small {
				t.Errorf("exit %d in %d steps, and five times as long exit %d in %d", first, small, second, large)
			}
			if _, exit := stepsOf(t, long(200, 1), 100_000); exit != 1 {
				t.Errorf("its wrong twin exits with %d", exit)
			}
		})
	}
}

func TestAReadAfterManyWritesSeesTheLatest(t *testing.T) {
	for _, c := range []struct {
		middle, claim string
		exit          int
	}{
		{"a.(3) <- 5", "a.(3) = 5 && a.(4) = old a.(4) && r = 5", 0},
		{"a.(3) <- 5", "a.(3) = 4", 1},
		{"a.(3) <- 5", "old a.(3) = 5", 1},
		{"a.(i) <- 5", "r = 4", 1},
		{"if i = 0 then a.(3) <- 5", "a.(3) = 4", 1},
		{"let b = a in b.(3) <- 5", "a.(3) = 4", 1},
	} {
		others := strings.Repeat("a.(9) <- 1;\n", 20)
		text := fmt.Sprintf("let f a i = a.(3) <- 4;\n%s(%s);\n%[1]s a.(3)\n(*@ r = f a i requires 0 <= i < 10 <= Array.length a ensures %[3]s *)", others, c.middle, c.claim)
		if _, exit := stepsOf(t, text, 100_000); exit != c.exit {
			t.Errorf("%s, then %s: exit %d", c.middle, c.claim, exit)
		}
	}
}

func TestABoundAfterManyWritesIsStillAsked(t *testing.T) {
	for _, last := range []string{"a.(40) <- 0", "ignore a.(40)", "b.(0) <- 0"} {
		text := fmt.Sprintf("let f a b =\n%s%s\n(*@ f a b requires Array.length a >= 40 *)", strings.Repeat("a.(39) <- 1;\n", 200), last)
		if _, exit := stepsOf(t, text, 20_000); exit != 1 {
			t.Errorf("%s exits with %d", last, exit)
		}
	}
}
