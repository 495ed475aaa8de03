package session

import (
	"fmt"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// sketch makes a session of entries such as "f:1=z3": the id, the fingerprint and the
// proof, which is open, a prover or a !tactic. A ~ before the id marks it stale.
func sketch(text string) *Session {
	s := &Session{}
	for _, entry := range strings.Fields(text) {
		key, proof, _ := strings.Cut(entry, "=")
		e := &Entry{Proof: &strategy.Proof{}}
		key, e.Stale = strings.CutPrefix(key, "~")
		e.ID, e.Fingerprint, _ = strings.Cut(key, ":")
		if tactic, manual := strings.CutPrefix(proof, "!"); manual {
			e.Proof.Tactic.Text, e.Proof.Manual = tactic, true
		} else if proof == "open" {
			e.Proof = nil
		} else {
			e.Proof.Prover = proof
		}
		s.Entries = append(s.Entries, e)
	}
	return s
}

func TestMerge(t *testing.T) {
	for name, test := range map[string]struct{ base, ours, theirs, want string }{
		"a new tactic":        {"", "f:1=z3 g:2=z3", "g:2=!split", "f:1=z3 g:2=!split"},
		"another tactic":      {"f:1=!split", "f:1=!split g:2=z3", "f:1=!intros", "f:1=!intros g:2=z3"},
		"an undo":             {"f:0=!split", "f:1=!split", "f:1=open", "f:1=open"},
		"a deleted proof":     {"~f:1=!split", "g:2=z3 ~f:1=!split", "", "g:2=z3"},
		"a displaced proof":   {"f:1=!split", "f:1=!split", "f:1=z3 ~f:1=!split", "f:1=z3 ~f:1=!split"},
		"two searches":        {"", "f:1=z3 g:2=open h:3=z3", "f:1=open g:2=cvc5 h:3=cvc5", "f:1=z3 g:2=cvc5 h:3=z3"},
		"two parts of a file": {"", "f:1=z3", "g:2=z3", "f:1=z3 g:2=z3"},
		"an edited source":    {"f:1=open", "f:1=z3", "f:2=!split", "f:1=z3 f:2=!split"},
	} {
		got := Merge(sketch(test.base), sketch(test.ours), sketch(test.theirs)).Bytes()
		if want := sketch(test.want).Bytes(); string(got) != string(want) {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestWordsThatYAMLGivesAMeaningAreQuoted(t *testing.T) {
	for _, word := range strings.Fields("y Y n N yes no No NO on On off OFF true False null Null ~ 1e3 0x1f 1_000 .inf 12:30 2001-01-01") {
		s := sketch("f:1=!split")
		proof := s.Entries[0].Proof
		proof.Tactic.Places = map[string]int{word: 1}
		proof.Subgoals = []*strategy.Proof{{Step: strategy.Step{Prover: word, Using: []string{word}}}}
		text := string(s.Bytes())
		if strings.Count(text, fmt.Sprintf("%q", word)) != 3 {
			t.Errorf("%s is not quoted in\n%s", word, text)
		}
		if again, problem := read(text); problem != nil || string(again.Bytes()) != text {
			t.Errorf("%v in reading\n%s", problem, text)
		}
	}
}
