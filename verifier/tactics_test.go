package verifier

import (
	"errors"
	"strings"
	"testing"
	"testing/fstest"
)

const tacticTheory = `
type tree = Leaf | Node of tree * int * tree
(*@ function size (t: tree) : integer = match t with Leaf -> 0 | Node (l, _, r) -> size l + 1 + size r *)
(*@ function rec down (n: integer) : integer = if n = 0 then 0 else down (n - 1) *)
(*@ requires n >= 0 variant n *)
(*@ inductive even (n: integer) = | zero: even 0 | more: forall n. even n -> even (n + 2) *)
(*@ function rec times (x: integer) (l: int list) : integer = match l with [] -> 0 | y :: r -> times x r + (if x = y then 1 else 0) *)
(*@ function rec others (x: integer) (l: int list) : integer = match l with [] -> 0 | y :: r -> others x r + (if x = y then 0 else 1) *)
(*@ function rec sum (a: int array) (n: integer) : integer = if n <= 0 then 0 else sum a (n - 1) + a.(n - 1) *)
(*@ variant n *)
(*@ function rec ahead (a: int array) (n: integer) : integer = if n <= 0 then 0 else ahead a (n - 1) + a.(n) *)
(*@ variant n *)
(*@ function f (x: integer) : integer *)
(*@ axiom grows: forall x. x > 0 -> f x > x *)
(*@ axiom fixed: forall x. x < 0 -> f x = x *)
(*@ predicate p (x: 'a) *)
(*@ axiom lists: forall x: 'a. p (x :: []) *)
`

var tacticCases = []struct{ tactic, right, wrong string }{
	{"intros", "forall x. x > 0 -> x >= 0", "forall x. x >= 0 -> x > 0"},
	{"split", "forall x. x > 0 -> x > -1 /\\ x <> 0", "forall x. x > 0 -> x > -1 /\\ x <> 1"},
	{"split", "forall x. x > 0 <-> x >= 1", "forall x. x > 0 <-> x >= 0"},
	{"split", "forall t. match t with Leaf -> size t = 0 | _ -> t <> Leaf", "forall t. match t with Leaf -> size t = 0 | _ -> size t = 1"},
	{"split", "forall x. if x > 0 then x >= 1 else x < 1", "forall x. if x > 0 then x >= 1 else x < 0"},
	{"induction t", "forall t. size t >= 0", "forall t. size t <= 3"},
	{"induction t", "forall t n. n <= 0 -> size t >= n", "forall t n. n <= 1 -> size t >= n"},
	{"induction n", "forall n. n >= 0 -> down n = 0", "forall n. down n = 0"},
	{"induction n", "forall m n. m > 0 -> n >= 0 -> down n = 0", "forall m n. n > 0 -> m > 0"},
	{"induction t", "forall t m. size t < 0 -> m > 0", "forall t m. t <> Leaf -> m > 0"},
	{"induction n from m", "forall m n. 0 = m <= n -> down n = 0", "forall m n. m <= n -> down n = 0"},
	{"induction along down", "forall n. n >= 0 -> down n = 0", "forall n. down n = 0"},
	{"induction by n", "forall n. n >= 0 -> down n = 0", "forall n. f n > f (n - 1) -> n > 0"},
	{"induction by t", "forall t. size t >= 0", "forall t. size t > 0"},
	{"induction H1", "forall n. even n -> n mod 2 = 0", "forall n. even n -> n mod 4 = 0"},
	{"induction H1", "forall n. even (n + 1) -> n >= -1", "forall n. even (n + 1) -> n >= 0"},
	{"instantiate grows 1", "f 1 > 1", "f 1 > 2"},
	{"instantiate lists with true", "p (true :: [])", "p (true :: false :: [])"},
	{"instantiate H1 3", "(forall x. x > 2 -> f x = 7) -> f 3 = 7", "(forall x. 3 < x < 6 -> f x = 7) -> f 3 = 7"},
	{"apply grows", "f 5 > 5", "f 0 > 0"},
	{"apply lists", "p (1 :: [])", ""},
	{"rewrite fixed", "f (-1) < 0", "f 0 < 1"},
	{"rewrite <- H1 in H2", "forall x y. f x = y -> y > 0 -> f x > 0", "forall x y. f x = y -> y > 0 -> f x > 1"},
	{"rewrite List.append_nil", "forall l: int list. l @ [] = l", "forall l: int list. l @ [] = []"},
	{"unfold down", "down 0 = 0", "down (-1) = down (-2)"},
	{"unfold size in H1", "forall t. size t = 1 -> t <> Leaf", "forall t. size t = 1 -> t = Leaf"},
	{"case x > 0", "forall x. x <> 0 -> f x >= x", "forall x. f x >= x"},
	{"destruct t", "forall t. size t = 0 \\/ t <> Leaf", "forall t. size t = 0"},
	{"destruct H1", "forall x. x = 1 \\/ x = 2 -> x > 0", "forall x. x = 1 \\/ x = 0 -> x > 0"},
	{"destruct H1", "forall y. (exists x. y = 2 * x) -> y <> 1", "forall y. (exists x. y = 2 * x) -> y = 0"},
	{"destruct H1", "(f 1 > 0 -> f 0 = 3) -> f 0 = 3", "(f 1 > 5 -> f 0 = 3) -> f 0 = 3"},
	{"assert f x > x", "forall x. x > 0 -> f x > 1", "forall x. x >= 0 -> f x > 0"},
	{"assert size >= 0", "forall t. size t > -1", "forall t. size t > 0"},
	{"assert times counts", "forall x l. List.mem x l -> times x l <> 0", "forall x l. List.mem x l -> times x l = 1"},
	{"assert others counts", "", "forall x l. List.mem x l -> others x l <> 0"},
	{"assert sum framed", "forall a n. sum (Array.update a n 1) n = sum a n", "forall a n. sum (Array.update a (n - 1) 1) n = sum a n"},
	{"assert ahead framed", "", "forall a n. ahead (Array.update a n 1) n = ahead a n"},
	{"exists x + 1", "forall x: int. exists y. y > x", "forall x. exists y. y > x /\\ y < x + 1"},
	{"compute", "size (Node (Leaf, 1, Leaf)) = 1 + -7 / 2 - -3", "-7 / 2 = -4"},
	{"compute", "down 3 = 0", "down (-1) = 0 \\/ 1 / 0 = 0"},
	{"remove H1, fixed", "forall x. x < 9 -> x > 0 -> f x > 0", "forall x. x < 0 -> f x = x"},
}

// Each tactic proves a true claim, and leaves open a false one that is much like it.
func TestTacticsOnTrueAndFalseGoals(t *testing.T) {
	for _, test := range tacticCases {
		for claim, holds := range map[string]bool{test.right: true, test.wrong: false} {
			if claim == "" {
				continue
			}
			fsys := folder("a.ml", tacticTheory+"(*@ lemma claim: "+claim+" *)")
			options := Options{Steps: 100_000, NoAuto: !strings.HasPrefix(test.tactic, "assert ") || strings.HasPrefix(test.tactic, "assert f ")}
			report, err := Apply(t.Context(), fsys, "a.ml", "claim/lemma/1", test.tactic, options)
			if err != nil {
				t.Errorf("%s on %s: %v", test.tactic, claim, err)
			} else if goal := report.Files[0].Goals[0]; (goal.Status == Proved) != holds || goal.Tactic != test.tactic {
				t.Errorf("%s on %s: %s by %q", test.tactic, claim, goal.Status, goal.Tactic)
			}
		}
	}
}

func TestNoTacticProvesAnyFalseGoal(t *testing.T) {
	t.Parallel()
	applied := 0
	for _, goal := range tacticCases {
		if goal.wrong == "" || strings.HasPrefix(goal.tactic, "remove") { // that one is only out of reach
			continue
		}
		fsys := folder("a.ml", tacticTheory+"(*@ lemma claim: "+goal.wrong+" *)")
		for _, step := range tacticCases {
			if report, err := Apply(t.Context(), fsys, "a.ml", "claim/lemma/1", step.tactic, Options{Steps: 5000, NoAuto: true}); errors.Is(err, ErrInternal) {
				t.Errorf("%s on %s: %v", step.tactic, goal.wrong, err)
			} else if err == nil {
				if applied++; report.ExitCode() != 1 {
					t.Errorf("%s on %s: exit code %d", step.tactic, goal.wrong, report.ExitCode())
				}
			}
		}
	}
	if applied < 3*len(tacticCases) {
		t.Errorf("only %d tactics applied", applied)
	}
}

// The second rewrite puts a function's text inside itself, where y stands for the outer x.
func TestRewritingTwiceCapturesNothing(t *testing.T) {
	for value, holds := range map[string]bool{"1": true, "2": false} {
		fsys := folder("a.ml", `(*@ lemma claim: forall g: integer -> integer -> integer.
			g = (fun x y -> if x >= 2 then y else g (x + 1) x) -> g (0 + 1) (0 + 7) = `+value+" *)")
		var status Status
		for _, id := range []string{"claim/lemma/1", "claim/lemma/1.1"} {
			report, err := Apply(t.Context(), fsys, "a.ml", id, "rewrite H1", Options{Steps: 5000, NoAuto: true})
			if err != nil {
				t.Fatal(err)
			}
			fsys[SessionPath("a.ml")], status = &fstest.MapFile{Data: report.Files[0].Session}, report.Files[0].Status
		}
		if (status == Proved) != holds {
			t.Errorf("g 1 7 = %s: %s", value, status)
		}
	}
}

func TestMisusedTacticsAreLocated(t *testing.T) {
	fsys := folder("a.ml", tacticTheory+"(*@ lemma claim: forall x t. x > 0 -> forall y. (forall z. f z = y) \\/ size t > 0 *)\n(*@ lemma later: false *)")
	for tactic, want := range map[string][2]string{
		"":                         {"", "Expected a tactic"},
		"inductoin t":              {"inductoin", "Did you mean induction?"},
		"induction u":              {"u", "no variable or hypothesis u"},
		"induction x from x + 1":   {"from x + 1", "may not mention x"},
		"induction H1":             {"H1", "inductive predicate"},
		"instantiate grows true":   {"true", "expected of type int"},
		"instantiate grows 1, 2":   {"2", "no variable left"},
		"instantiate later 1":      {"later", "earlier lemma"},
		"instantiate claim 1":      {"claim", "earlier lemma"},
		"apply grows":              {"grows", "is not the goal"},
		"rewrite grows":            {"grows", "equation"},
		"rewrite fixed":            {"fixed", "Nothing here"}, // f z is under the binder of z
		"unfold f":                 {"f", "no definition"},
		"exists 1":                 {"1", "no existential"},
		"destruct x":               {"x", "no constructors"},
		"case x +":                 {"+", "Syntax error"},
		"assert size t > missing":  {"missing", "Unbound value"},
		"intros and then whatever": {"and then whatever", "does not expect"},
	} {
		_, err := Apply(t.Context(), fsys, "a.ml", "claim/lemma/1", tactic, Options{})
		if misuse, ok := errors.AsType[*TacticError](err); !ok || tactic[misuse.Start:misuse.End] != want[0] || !strings.Contains(misuse.Message, want[1]) {
			t.Errorf("%q: got %#v, want %q", tactic, err, want)
		}
	}
}
