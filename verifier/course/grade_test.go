package course

import (
	"context"
	"encoding/json"
	"errors"
	"strings"
	"testing"
)

// exerciseOf makes an exercise of a text in which «kind:text» is an editable part.
func exerciseOf(t *testing.T, text string, wrong ...Wrong) *Exercise {
	t.Helper()
	text = strings.NewReplacer("«code:", "(* BEGIN your code *)", "«contract:", "(* BEGIN your contract *)",
		"«proof:", "(* BEGIN your proof *)", "»", "(* END *)").Replace(text)
	s, err := readStart("a.ml", text)
	if err != nil {
		t.Fatal(err)
	}
	e := &Exercise{ID: "a", File: "a.ml", Wrong: wrong}
	for _, part := range s.parts {
		e.Parts = append(e.Parts, Part{part.Text(), part.kind})
	}
	return e
}

// filled returns the starting point with its first editable parts replaced.
func filled(e *Exercise, texts ...string) string {
	answer := Exercise{Parts: append([]Part(nil), e.Parts...)}
	for i, text := range texts {
		answer.Parts[2*i+1].Text = "\n" + text + "\n"
	}
	return answer.Start()
}

// An attempt is an answer with the code of its first refusal and a piece of its message, or "solved".
type attempt struct {
	name, want, answer string
}

func gradeAll(t *testing.T, e *Exercise, attempts []attempt) {
	for _, a := range attempts {
		t.Run(a.name, func(t *testing.T) {
			grade, err := e.Grade(t.Context(), []byte(a.answer), nil)
			if err != nil {
				t.Fatal(err)
			}
			if grade.Solved != (len(grade.Refusals) == 0) {
				t.Fatalf("solved is %t, with %d refusals", grade.Solved, len(grade.Refusals))
			}
			code, message := "solved", ""
			if !grade.Solved {
				code, message = grade.Refusals[0].Code, grade.Refusals[0].Message
			}
			if wantCode, piece, _ := strings.Cut(a.want, ": "); code != wantCode || !strings.Contains(message, piece) {
				t.Errorf("got %s: %s\nwant %s", code, message, a.want)
			}
			for _, r := range grade.Refusals {
				if r.Span.Path != e.File || r.Span.Line == 0 {
					t.Errorf("%q has no place in the answer: %+v", r.Message, r.Span)
				}
			}
		})
	}
}

func TestCodeMustMeetTheFixedContract(t *testing.T) {
	e := exerciseOf(t, `(*@ function twice (n: integer) : integer = 2 * n *)
«code: »
let double (n : int) : int = «code: n »
(*@ ensures result = twice n && abs result >= 0 *)
«code: »`)
	right := filled(e, "", "n + n")
	gradeAll(t, e, []attempt{
		{"right", "solved", right},
		{"with a helper", "solved", filled(e, "let add a b = a + b\n(*@ r = add a b requires a = b ensures r = a + b *)", "add n n")},
		{"with other line ends and indentation", "solved", strings.ReplaceAll(right, "\n", " \r\n  ")},
		{"in Latin-1", "solved", filled(e, "(* \xe9t\xe9 *)", "n + n")},
		{"untouched", "unproved: postcondition is false", e.Start()},
		{"empty", "fixed: has changed", ""},
		{"binary", "error: binary", "a\x01\x00\x00"},
		{"syntax error", "error: Syntax error", filled(e, "", "n + )")},
		{"type error", "error: type", filled(e, "", "true")},
		{"weakened postcondition", "fixed: ensures result = twice n", strings.Replace(e.Start(), "result = twice n", "true", 1)},
		{"text after the end", "fixed: outside your parts", right + "\nlet x = 1"},
		{"marker removed", "fixed: no END", strings.Replace(right, "(* END *)", "", 1)},
		{"marker added", "fixed", filled(e, "(* END *)(* BEGIN your contract *)", "n + n")},
		{"part of another kind", "fixed: has changed", strings.Replace(right, "your code", "your contract", 1)},
		{"comment around the contract", "fixed: how this fixed text is read", filled(e, "", "n (*", "*)")},
		{"string around the contract", "fixed: how this fixed text is read", filled(e, "", "n let _ = {|", "|}")},
		{"contract given to another function", "fixed: how this fixed text is read", filled(e, "", "n let other n = n + n")},
		{"enclosed in a functor", "fixed: how this fixed text is read", filled(e, "module F (X : sig end) = struct", "n", "end")},
		{"logic function hidden", "fixed: already uses the name twice", filled(e, "(*@ function twice (n: integer) : integer = n *)")},
		{"library function hidden", "fixed: already uses the name abs", filled(e, "let[@logic] abs (x : int) = 0", "n + n")},
		{"operator hidden", "fixed: operator =", filled(e, "(*@ predicate (=) (a b: integer) = true *)")},
		{"defined again later", "fixed: already uses the name double", filled(e, "", "n + n", "let double n = 0")},
		{"defined again in a pattern", "fixed: already uses the name double", filled(e, "", "n + n", "let (_, (_ as double)) = (1, 2)")},
		{"open", "forbidden: no type, module, open", filled(e, "(*@ open Int *)", "n + n")},
		{"type hidden", "forbidden: no type, module, open", filled(e, "type int = unit")},
		{"requires false", "forbidden: specification of a fixed definition", filled(e, "", "n (*@ requires false *)")},
		{"raises", "forbidden: specification of a fixed definition", filled(e, "", "raise Exit (*@ raises Exit -> true *)")},
		{"diverges", "forbidden: diverges", filled(e, "", "while true do () done; n (*@ diverges *)")},
		{"helper that diverges", "forbidden: diverges", filled(e, "let rec spin () : int = spin ()\n(*@ diverges ensures false *)", "spin ()")},
		{"endless loop", "unproved", filled(e, "", "while true do () done; n")},
		{"exception", "unproved: exception", filled(e, "", `failwith "no"`)},
		{"assert false", "unproved: assertion", filled(e, "", "assert false")},
		{"logic function as code", "error", filled(e, "", "twice n")},
		{"logic term as code", "forbidden: no other attribute", filled(e, "", "(twice n [@pure])")},
		{"ghost result", "error", filled(e, "", "(twice n [@ghost])")},
		{"axiom", "assumed: axiom", filled(e, "(*@ axiom all: false *)")},
		{"axiom as an attribute", "assumed: axiom", filled(e, `[@@@gospel "axiom all: false"]`)},
		{"false lemma", "unproved: lemma", filled(e, "(*@ lemma all: forall k. twice k = k *)")},
		{"trusted", "assumed: [@trusted]", filled(e, "", "n [@@trusted]")},
		{"trusted helper", "assumed: [@trusted]", filled(e, "let[@trusted] magic () = 0\n(*@ ensures false *)", "magic ()")},
		{"made ghost", "forbidden: no other attribute", filled(e, "", "twice n [@@ghost]")},
		{"external", "assumed: no code", filled(e, "external magic : unit -> int = \"m\"\n(*@ ensures false *)", "magic ()")},
		{"ghost val", "assumed: no code", filled(e, "(*@ val magic : unit -> int *)")},
		{"function without a body", "assumed: no body", filled(e, "(*@ function magic (k: integer) : integer *)\n(*@ ensures false *)")},
		{"coercion", "forbidden: coercion", filled(e, "(*@ function number (b: bool) : integer = 0 *)\n(*@ coercion *)", "n + n")},
	})
}

func TestContractMustBeJustRight(t *testing.T) {
	e := exerciseOf(t, `let half (n : int) = n / 2
«contract: (*@ ensures true *) »
let use n = if n >= 0 then half n else 0
(*@ ensures result >= 0 *)`,
		Wrong{"returns 0", "let half (n : int) = 0"}, Wrong{"raises", "let half (n : int) : int = raise Exit"})
	const exact = " ensures 0 <= n - 2 * result <= 1 "
	gradeAll(t, e, []attempt{
		{"right", "solved", filled(e, "(*@ requires n >= 0"+exact+"*)")},
		{"another right one", "solved", filled(e, `[@@gospel "h = half k ensures h = k / 2"]`)},
		{"none", "weak: returns 0", filled(e, "")},
		{"weak", "weak: returns 0", filled(e, "(*@ requires n >= 0 ensures result >= 0 *)")},
		{"false", "unproved: postcondition is false", filled(e, "(*@"+exact+"*)")},
		{"requires false", "vacuous", filled(e, "(*@ requires false"+exact+"*)")},
		{"too strong a precondition", "unproved: It asks more than the call", filled(e, "(*@ requires n = 2 ensures result = 1 *)")},
		{"raises that excuses all", "weak: raises", filled(e, "(*@ requires n >= 0"+exact+"raises Exit -> true *)")},
		{"diverges as an attribute", "forbidden: diverges", filled(e, `[@@gospel "diverges"]`)},
		{"code extended", "fixed: how this fixed text is read", filled(e, "* 0 (*@ ensures result = 0 *)")},
		{"code added", "forbidden: The code stays", filled(e, "let other = 1")},
	})
}

func TestAHardClauseRejectsNothing(t *testing.T) {
	e := exerciseOf(t, `(*@ function rec digits (n: integer) : integer = if n < 10 then 1 else 1 + digits (n / 10) *)
(*@ variant n *)
let second (a : int) (b : int) = b
«contract: »`, Wrong{"returns a", "let second (a : int) (b : int) = a"})
	gradeAll(t, e, []attempt{{"true of any code", "weak: returns a", filled(e, "(*@ requires 0 <= a <= b ensures 1 <= digits a <= digits b *)")}})
}

func TestModifiesRejectsAWrite(t *testing.T) {
	e := exerciseOf(t, "let set (a : int ref) (b : int ref) = a := 1\n«contract: »",
		Wrong{"writes b too", "let set (a : int ref) (b : int ref) = a := 1; b := 1"})
	gradeAll(t, e, []attempt{
		{"with modifies", "solved", filled(e, "(*@ modifies a ensures !a = 1 *)")},
		{"without", "weak: writes b too", filled(e, "(*@ ensures !a = 1 *)")},
	})
}

func TestProofChangesNothingElse(t *testing.T) {
	e := exerciseOf(t, `let count n =
  let c = ref 0 in
  for i = 1 to n do «proof: (*@ invariant true *) » c := !c + 2 done;
  «proof: » !c
(*@ requires n >= 0 ensures result = 2 * n «proof: » *)`)
	const invariant = "(*@ invariant !c = 2 * (i - 1) *)"
	gradeAll(t, e, []attempt{
		{"right", "solved", filled(e, invariant)},
		{"with assertions", "solved", filled(e, invariant+"(*@ assert i > 0 *)", "(*@ assert !c >= 0 *)")},
		{"left to inference", "unproved: guessed the invariant", filled(e, "")},
		{"invariant false", "unproved: invariant", filled(e, "(*@ invariant false *)")},
		{"assert false", "unproved: assertion", filled(e, invariant, "(*@ assert false *)")},
		{"statement", "forbidden: The code stays", filled(e, "", "c := 2 * n;")},
		{"variable hidden", "fixed: how this fixed text is read", filled(e, "", "let c = ref (2 * n) in")},
		{"clause extended", "fixed: how this fixed text is read", filled(e, "", "", "|| true")},
		{"clause added", "forbidden: specification of a fixed definition", filled(e, "", "", "requires n = 0")},
	})
}

func TestAnIteratorsInvariantIsTheLearners(t *testing.T) {
	e := exerciseOf(t, `let count (l : int list) =
  let c = ref 0 in
  List.iter (fun _ -> «proof: » incr c) l;
  !c
(*@ ensures result = List.length l *)`)
	gradeAll(t, e, []attempt{
		{"right", "solved", filled(e, "(*@ with seen invariant !c = Sequence.length seen *)")},
		{"left to inference", "unproved: guessed the invariant", e.Start()},
	})
}

func TestTypeInvariant(t *testing.T) {
	e := exerciseOf(t, `type t = { size : int }
«contract: »
let make n = { size = abs n + 1 }
let per t = 100 / t.size`)
	gradeAll(t, e, []attempt{
		{"right", "solved", filled(e, "(*@ invariant size > 0 *)")},
		{"false", "vacuous", filled(e, "(*@ invariant false *)")},
		{"too strong", "unproved: type invariant", filled(e, "(*@ invariant size = 1 *)")},
		{"another kind of type", "forbidden: kind of type", filled(e, "(*@ ephemeral invariant size > 0 *)")},
	})
}

func TestFixedNamesKeepTheirTypesAndMeanings(t *testing.T) {
	e := exerciseOf(t, "let first a b = «code: fst (a, b) »\n(*@ ensures result = a *)")
	gradeAll(t, e, []attempt{
		{"right", "solved", filled(e, "a")},
		{"at unit only", "fixed: changes a type", filled(e, "()")},
	})
	e = exerciseOf(t, "let first (a : int) (b : int) = b\n«contract: (*@ r = first a b *) »\n(*@ ensures r = a *)")
	gradeAll(t, e, []attempt{{"parameters swapped", "fixed: another meaning", filled(e, "(*@ r = first b a *)")}})
}

func TestTheTeachersAssumptionsAreAllowed(t *testing.T) {
	e := exerciseOf(t, `(*@ function secret : integer *)
(*@ axiom large: secret > 5 *)
let below () : int = «code: 9 »
(*@ ensures result < secret *)`)
	gradeAll(t, e, []attempt{{"right", "solved", filled(e, "5")}})
}

func TestGradeStopsWithItsContext(t *testing.T) {
	e := exerciseOf(t, "let x = «code: 1 »")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := e.Grade(ctx, []byte(e.Start()), nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestJSONHasNoSolution(t *testing.T) {
	loaded, err := Load(folder(nil))
	if err != nil {
		t.Fatal(err)
	}
	data, err := json.Marshal(loaded)
	if err != nil || strings.Contains(string(data), "result = 1") {
		t.Errorf("%v in %s", err, data)
	}
}
