package verifier

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	programCount = flag.Int("programs", 300, "how many generated programs to compare with OCaml")
	mutantStride = flag.Int("mutants", 12, "try every nth mutant of the corpus")
)

// A tally counts what Drover made of some programs.
type tally struct{ programs, refused, excluded, raised, returned, proved, interpreted int }

const exceptions = "Stop _|Not_found|Failure _|Invalid_argument _|Stack.Empty|Queue.Empty"

// observe runs each body with OCaml, and returns its result or the pattern of its exception.
func observe(t *testing.T, prelude string, bodies []string) []string {
	handlers := ""
	for pattern := range strings.SplitSeq(exceptions+"|Division_by_zero", "|") {
		handlers += fmt.Sprintf(" | exception %s -> %[1]q", pattern)
	}
	text := prelude + "let show f = print_endline (match f () with n -> string_of_int n" + handlers + ")\n"
	for _, body := range bodies {
		text += ";; show (fun () -> " + body + ")\n"
	}
	return strings.Split(strings.TrimSpace(ocaml(t, "ocaml", text)), "\n")
}

// compare gives each body a contract with a true and a false claim about its
// result or, if it raised, one that allows every other exception.
func (sum *tally) compare(t *testing.T, bodies []string) {
	observed, text, isNumber := observe(t, helpers, bodies), helpers, regexp.MustCompile(`^-?\d+$`).MatchString
	for i, body := range bodies {
		allowed := slices.DeleteFunc(strings.Split(exceptions, "|"), func(pattern string) bool { return pattern == observed[i] })
		text += fmt.Sprintf("let p%d () : int =\n%s\n(*@ r = p%[1]d () raises %[3]s", i, body, strings.Join(allowed, " -> true | ")+" -> true")
		if isNumber(observed[i]) {
			text += fmt.Sprintf("\nensures r = %s\nensures r <> %[1]s", observed[i])
		}
		text += " *)\n"
	}
	report, lines := proveAll(t, folder("programs.ml", text), Options{Steps: 20_000, NoAuto: true}), strings.Split(text, "\n")
	if report.ExitCode() > 1 {
		t.Fatal(findings(report))
	}
	goals, statuses := map[string]Goal{}, map[string]Status{}
	for _, goal := range report.Files[0].Goals {
		goals[goal.ID] = goal
		if goal.Kind == "postcondition" && strings.HasPrefix(lines[goal.Span.Line-1], "ensures") { // not that of a local function
			goals[goal.Definition+strings.Fields(lines[goal.Span.Line-1])[2]] = goal
		}
	}
	for _, d := range report.Files[0].Definitions {
		statuses[d.Name] = d.Status
	}
	for i, body := range bodies {
		name := fmt.Sprint("p", i)
		right, wrong := goals[name+"="], goals[name+"<>"]
		switch sum.programs++; {
		case statuses[name] == Error:
			sum.refused++
		case goals[name+"/precondition/1"].Status == Refuted:
			sum.excluded++ // where releases of OCaml differ, a contract promises nothing
		case statuses[name] == Proved || wrong.Status == Proved || isNumber(observed[i]) && wrong.ID == "":
			t.Errorf("a false proof: OCaml gives %s for\n%s", observed[i], body)
		case right.Status == Refuted:
			t.Errorf("the interpreter %s where OCaml gives %s for\n%s", right.Counterexample.Outcome, observed[i], body)
		case !isNumber(observed[i]):
			sum.raised++
		default:
			sum.returned++
			sum.proved += map[Status]int{Proved: 1}[right.Status]
			sum.interpreted += map[Status]int{Refuted: 1}[wrong.Status]
		}
	}
}

func (sum *tally) check(t *testing.T, returnedPercent, provedPercent, interpretedPercent int) {
	t.Logf("%+v", *sum)
	if 100*sum.returned < returnedPercent*sum.programs || 100*sum.proved < provedPercent*sum.returned || 100*sum.interpreted < interpretedPercent*sum.returned {
		t.Error("too few true claims are proved, or false ones refuted, for the test to mean much")
	}
}

func TestProgramsAgainstOCaml(t *testing.T) {
	t.Parallel()
	const batch = 100
	for name, kind := range map[string]struct {
		write           func(author) string
		returnedPercent int
	}{"general": {author.program, 50}, "tangled": {author.tangle, 34}} { // most tangles are rightly refused
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var sum tally
			for seed := range uint64(*programCount / batch) {
				a, bodies := author{rand.New(rand.NewPCG(seed, 0))}, make([]string, batch)
				for i := range bodies {
					bodies[i] = kind.write(a)
				}
				sum.compare(t, bodies)
			}
			sum.check(t, kind.returnedPercent, 60, 95)
		})
	}
}
