package programs

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

var count = flag.Int("programs", 200, "how many programs of each generator to give to OCaml")

func observe(t *testing.T, list []Program) []Run {
	t.Helper()
	testenv.Need(t, "ocamlc")
	testenv.Need(t, "ocamlopt")
	var all []Run
	for batch := range slices.Chunk(list, 200) {
		runs, err := Observe(t.Context(), batch)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, runs...)
	}
	return all
}

// Any exception but Stop means that some template breaks the shape of its type.
func TestOCamlRunsThePrograms(t *testing.T) {
	var list []Program
	for i := range *count {
		list = append(list, Sample(1, i), Aimed(1, i), Small(i*7919))
	}
	for _, r := range observe(t, append(list, Sample(1, 0).Smaller()...)) {
		if r.Raised != "" && !strings.HasSuffix(r.Raised, "Stop") || r.Raised == "" && len(r.Results) == 0 {
			t.Errorf("OCaml gives %v and raises %q for\n%s", r.Results, r.Raised, r.Source())
		}
	}
}

// The probes must not change what a program does.
func TestCompilersAgreeUnlessOrderMatters(t *testing.T) {
	var list []Program
	for i := range *count / 2 {
		if p := Sample(2, i); !p.OrderMatters {
			p.OrderMatters = true
			list = append(list, p)
		}
	}
	for _, r := range observe(t, list) {
		if len(r.Results) > 1 || len(r.Results) == 1 && r.Raised != "" {
			t.Errorf("the compilers give %v and raise %q for\n%s", r.Results, r.Raised, r.Source())
		}
	}
}

func TestContractsHoldWhatWasSeen(t *testing.T) {
	swap := slices.IndexFunc(steps, func(s step) bool { return s.setting == inCall && strings.HasSuffix(s.code, "M0 <- M1; M1 <- c") })
	source := observe(t, []Program{Small(SmallCount(0) * (swap + 1))})[0].Source("r = 2")
	for _, want := range []string{
		"requires Array.length m = 2 && !m.(0) = 3 && !m.(1) = 4",
		"ensures Array.length m = 2 && !m.(0) = 4 && !m.(1) = 3",
		"ensures r = 2",
	} {
		if !strings.Contains(strings.NewReplacer("!(m.(0))", "!m.(0)", "!(m.(1))", "!m.(1)").Replace(source), want) {
			t.Errorf("no %q in\n%s", want, source)
		}
	}
}

func TestAimedProgramsHitAliases(t *testing.T) {
	var list []Program
	for i := range 200 {
		list = append(list, Aimed(2, i))
	}
	// With its ending fixed and no probes, each must give what the traced run gave.
	runs, hits := observe(t, list), 0
	for i, r := range runs {
		list[i] = Program{Name: r.Name, text: "include struct " + r.Source() + " end include " + r.Name + "\n"}
	}
	for i, again := range observe(t, list) {
		if !slices.Equal(again.Results, runs[i].Results) {
			t.Errorf("%v and then %v for\n%s", runs[i].Results, again.Results, runs[i].Source())
		}
		if slices.Equal(again.Results, []int{1}) {
			hits++
		}
	}
	if hits < len(list)/3 {
		t.Errorf("only %d of %d programs read what they wrote", hits, len(list))
	}
}

func TestSmallProgramsAreDistinct(t *testing.T) {
	seen := map[string]int{}
	for i := range SmallCount(1) + 500 {
		text := Small(i).text
		if other, found := seen[text]; found && (i-other)%len(smallHolders) == 0 { // two holders differ only in how they are indexed
			t.Fatalf("%d and %d are both\n%s", other, i, text)
		}
		seen[text] = i
	}
}

func TestSamplesRepeatAndShrink(t *testing.T) {
	for i := range 10 {
		p := Sample(3, i)
		if p.Source() != Sample(3, i).Source() {
			t.Errorf("%s differs from itself", p.Name)
		}
		for smaller := p.Smaller(); len(smaller) > 0; smaller = p.Smaller() {
			p = smaller[0]
		}
		if len(p.text) > 200 {
			t.Errorf("program %d shrinks no further than\n%s", i, p.Source())
		}
	}
}
