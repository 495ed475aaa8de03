package verifier

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

var callRounds = flag.Int("calls", 4, "how many times to compare each library function with OCaml")

var callFilter = flag.String("functions", "", "compare only the library functions that match this")

// A libraryFunction is a value of the library that code may use.
type libraryFunction struct {
	module, name string
	declaration  string // its type and attributes
	clauses      string
}

func libraryFunctions() (functions []libraryFunction) {
	item := regexp.MustCompile(`(?m)^ *(val|external) (?:\( )?(\S+)(?: \))? :(.*)(\n *\(\*@ [^\n]*?(?:\*\)|\n((?s:.*?))\*\)))?`)
	parameter := regexp.MustCompile(`(?s)module type (?:Ordered|Hashed)Type = sig.*?\nend`)
	for _, module := range stdlib.Modules() {
		text, _ := stdlib.Source(module)
		for _, m := range item.FindAllStringSubmatch(parameter.ReplaceAllString(text, ""), -1) {
			if m[1] == "external" || m[4] != "" || strings.Contains(m[3], "[@@logic]") {
				functions = append(functions, libraryFunction{stdlib.Public(module), m[2], m[3], m[5]})
			}
		}
	}
	return functions
}

// qualified gives each name the module of the one before it, unless it has its own.
func qualified(names string) (list []string) {
	module, prefix := "", regexp.MustCompile(`^[A-Z]\w*\.`)
	for name := range strings.FieldsSeq(names) {
		if own := prefix.FindString(name); own != "" {
			module = own
		}
		list = append(list, module+strings.TrimPrefix(name, module))
	}
	return list
}

type libraryCall struct{ function, observer, body string }

func callForms() (calls []libraryCall) {
	inCode := strings.NewReplacer("Stdlib.", "", "Pervasives.", "", "Set.", "S.", "Map.", "M.")
	for row := range strings.SplitSeq(strings.TrimSpace(libraryCalls), "\n") {
		columns := strings.SplitN(row, " | ", 3)
		for _, name := range qualified(columns[0]) {
			calls = append(calls, libraryCall{name, columns[1], strings.ReplaceAll(columns[2], "$", "( "+inCode.Replace(name)+" )")})
		}
	}
	return calls
}

var argumentHole = regexp.MustCompile(`<([a-z]+)(\.\.\.)?>`)

func (e elementType) fill(random *rand.Rand, form string) string {
	return argumentHole.ReplaceAllStringFunc(form, func(hole string) string {
		name, several := strings.CutSuffix(strings.Trim(hole, "<>"), "...")
		forms, count := callArguments[name], 1
		if name == "elt" {
			forms = e.values
		}
		if several && e.full {
			count = 3
		} else if several {
			count = random.IntN(4)
		}
		var parts []string
		for len(parts) < count {
			part := e.fill(random, forms[random.IntN(len(forms))])
			if !e.full || !slices.Contains(parts, part) {
				parts = append(parts, part)
			}
		}
		return strings.Join(parts, "; ")
	})
}

func hasOpenResult(function string) bool {
	for names := range openResults {
		if slices.Contains(qualified(names), function) {
			return true
		}
	}
	return false
}

// observeCalls returns, for each call, an ensures clause that pins its result down or the exception that it raises.
func observeCalls(t *testing.T, prelude string, element elementType, calls []libraryCall) (outcomes []string) {
	script := prelude + newerFunctions + observers + "let elt = " + element.observer + "\n"
	for _, call := range calls {
		script += fmt.Sprintf(";; observe (%s) (fun () -> %s)\n", call.observer, call.body)
	}
	for line := range strings.SplitSeq(ocaml(t, "ocaml", script), "\n") {
		if outcome, ok := strings.CutPrefix(line, "observed "); ok {
			outcomes = append(outcomes, outcome)
		}
	}
	return outcomes
}

// claims returns a contract that allows only the outcome, and one that allows all but it.
func claims(outcome string) (right, wrong string) {
	others := slices.DeleteFunc([]string{
		"raises Exit", "raises Not_found", "raises Failure _", "raises Invalid_argument _", "raises Queue.Empty", "raises Stack.Empty",
	}, func(clause string) bool { return clause == outcome })
	wrong = strings.Join(others, " -> true ") + " -> true"
	if result, returned := strings.CutPrefix(outcome, "ensures "); returned {
		return outcome, wrong + " ensures not (" + result + ")"
	}
	return outcome + " -> true ensures false", wrong
}

// verdicts returns the status of each definition of a file that must be well formed.
func verdicts(t *testing.T, text string, options Options) map[string]Status {
	report := proveAll(t, folder("calls.ml", text), options)
	for _, d := range report.Files[0].Diagnostics {
		if d.exitCode() > 0 {
			t.Errorf("%s\n%s", d.Message, strings.Split(text, "\n")[max(d.Span.Line-1, 0)])
		}
	}
	statuses := map[string]Status{}
	for _, d := range report.Files[0].Definitions {
		statuses[d.Name] = d.Status
	}
	return statuses
}

func compareCalls(t *testing.T, round int) {
	element, random, calls := elementTypes[round%len(elementTypes)], rand.New(rand.NewPCG(uint64(round), 1)), callForms()
	for i := range calls {
		calls[i].body = element.fill(random, calls[i].body)
	}
	calls = slices.DeleteFunc(calls, func(call libraryCall) bool { return !regexp.MustCompile(*callFilter).MatchString(call.function) })
	prelude := instances + "type elt = " + element.name + "\n"
	outcomes, rightText, wrongText := observeCalls(t, prelude, element, calls), prelude, prelude
	for i, call := range calls {
		const definition = "let p%d () = %s (*@ r = p%[1]d () %[3]s *)\n"
		right, wrong := claims(outcomes[i])
		rightText += fmt.Sprintf(definition, i, call.body, right)
		wrongText += fmt.Sprintf(definition, i, call.body, wrong)
	}
	right, wrong := verdicts(t, rightText, Options{}), verdicts(t, wrongText, Options{Steps: 5000, NoAuto: true})
	proved, refuted := 0, 0
	for i, call := range calls {
		name, problem := fmt.Sprint("p", i), ""
		switch {
		case wrong[name] == Proved || wrong[name] == "":
			problem = "a false claim is proved"
		case right[name] == Refuted:
			problem = "a true claim is refuted"
		case right[name] == Proved:
			proved++
		case !hasOpenResult(call.function):
			problem = "a true claim is not proved"
		}
		if problem != "" {
			t.Errorf("%s: %s\n%s\n%s", call.function, problem, call.body, outcomes[i])
		}
		if wrong[name] == Refuted {
			refuted++
		}
	}
	t.Logf("%d calls at %s: %d true claims proved, %d false ones refuted", len(calls), element.name, proved, refuted)
}

func TestLibraryAgainstOCaml(t *testing.T) {
	t.Parallel()
	for round := range *callRounds {
		t.Run(fmt.Sprint(round), func(t *testing.T) {
			t.Parallel()
			compareCalls(t, round)
		})
	}
}

func TestEveryLibraryFunctionHasACall(t *testing.T) {
	called := map[string]bool{}
	for _, call := range callForms() {
		called[call.function] = true
	}
	unknown := maps.Clone(called)
	for _, f := range libraryFunctions() {
		name := f.module + "." + f.name
		if !called[name] {
			t.Errorf("%s has no call", name)
		}
		delete(unknown, name)
	}
	for name := range unknown {
		t.Errorf("%s is not in the library", name)
	}
}

// In the contract of a [@@logic] value, its own name hides any logic function of that name.
func TestNoLibraryContractMentionsItsOwnValue(t *testing.T) {
	for _, f := range libraryFunctions() {
		mention := regexp.MustCompile(`[^.\w]` + regexp.QuoteMeta(f.name) + `\b`)
		if strings.Contains(f.declaration, "[@@logic]") && mention.MatchString(f.clauses) {
			t.Errorf("the contract of %s.%s mentions it", f.module, f.name)
		}
	}
}

func TestOpenBehaviourRefutesNothing(t *testing.T) {
	for body, want := range map[string]Status{
		"List.hd (List.sort (fun x y -> x - y) [2; 1; 1])": Refuted,
		"let a = [|2; 1|] in Array.sort compare a; a.(0)":  Refuted,
		"compare 1 2": Refuted,
		"List.hd (List.sort (fun _ _ -> 0) [1; 2])":                      Unproved,
		"let a = [|1; 2; 0|] in Array.sort (fun _ _ -> 0) a; a.(0)":      Unproved,
		"let a = [|1; 2; 0|] in Array.sort (fun _ _ -> 1) a; a.(0) + 10": Unproved,
		"compare (Some 1) None":                                          Unproved,
	} {
		text := "let p () = " + body + " (*@ r = p () ensures r = 2 *)"
		if got := verdicts(t, text, Options{Steps: 5000, NoAuto: true})["p"]; got != want {
			t.Errorf("%s is %s, not %s", text, got, want)
		}
	}
}

// axiomUses are terms that set off the axioms, in and out of range.
const axiomUses = `
Array.get (Array.update a i x) j, Array.get a j, Array.length (Array.update a i x), Array.same a (Array.update a i y), Array.same (Array.init i (fun _ -> x)) a, Array.get (Array.init i (fun _ -> x)) j, List.nth (Array.to_list a) i
Sequence.same (Sequence.init i (fun _ -> x)) (Sequence.init j (fun _ -> y)), Sequence.get (Sequence.init i (fun _ -> x)) j
Set.cardinal (Set.add x (Set.add y s)), Set.cardinal (Set.remove x s), Set.mem x Set.empty, Set.choose s, Set.same s (Set.add x s), Set.subset s (Set.singleton x)
Set.cardinal (Set.union s (Set.singleton x)), Set.mem y (Set.diff s (Set.singleton x)), Set.mem y (Set.map (fun _ -> x) s), Set.mem x (Set.filter (fun z -> z <> y) s)
Bag.cardinal (Bag.add x b), Bag.cardinal (Bag.remove y b), Bag.cardinal (Bag.sum b b), Bag.same b Bag.empty, Bag.occurrences y (Bag.diff (Bag.union b (Bag.sum b b)) (Bag.inter (Bag.remove x b) (Bag.singleton x)))
compare x y, compare y x, compare x x, compare i j, compare true false, compare (x, i) (y, j)
String.get (String.cat "a" (String.sub "bc" i j)) j, String.same (String.sub "bc" i j) "", Char.code (Char.chr i)
S.cardinal (S.add i (S.remove j (S.singleton i))), S.mem j (S.singleton i), M.cardinal (M.add i x (M.singleton j y)), M.find_opt i (M.remove j (M.singleton i x))
Set.cardinal (S.dom (S.singleton i)), Set.mem j (S.dom (S.singleton i)), S.compare (S.singleton i) (S.singleton j), S.compare (S.singleton j) S.empty, Set.mem j (M.dom (M.singleton i x))
Bag.choose b, Bag.cardinal (Bag.filter (fun z -> z <> y) b), compare 'a' 'b', compare "ab" "b", compare (x, y, i) (y, x, j), Float.compare Float.nan 1.0, 0.0 < Float.infinity`

func TestLibraryAxiomsProveNothingFalse(t *testing.T) {
	t.Parallel()
	text, count := "module S = Set.Make (Int)\nmodule M = Map.Make (Int)\ntype three = A | B | C\n(*@ predicate seen (x: 'a) *)\n", 0
	for _, element := range []string{"unit", "bool", "three", "char", "integer", "unit list", "unit -> bool"} {
		for uses := range strings.SplitSeq(strings.TrimSpace(axiomUses), "\n") {
			text += fmt.Sprintf("let p%d () = () (*@ p%[1]d () ensures forall x y: (%s), a: (%[2]s) array. ", count, element)
			for _, values := range []string{"-1, 0, Set.empty, Bag.empty", "1, 0, Set.singleton y, Bag.singleton y"} {
				text += fmt.Sprintf("(let i, j, (s: (%s) Set.t), (b: (%[1]s) Bag.t) = %s in seen (%s)) -> ", element, values, uses)
			}
			text += "false *)\n"
			count++
		}
	}
	statuses := verdicts(t, text, Options{Steps: 8000, NoAuto: true})
	for i := range count {
		if status := statuses[fmt.Sprint("p", i)]; status == Proved || status == "" {
			t.Errorf("the false claim p%d is %q", i, status)
		}
	}
}
