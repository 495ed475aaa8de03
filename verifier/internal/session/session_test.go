package session

import (
	"bytes"
	"context"
	"os"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/source"
)

func read(text string) (*Session, *source.Diagnostic) {
	return Read(context.Background(), &source.File{Path: "a.proof.yaml", Text: text})
}

func TestDamageIsLocated(t *testing.T) {
	const start = "version: 1\ngoals:\n  - id: f/lemma/1\n"
	for _, test := range []struct {
		text    string
		line    int
		message string
	}{
		{"", 1, "not a proof session"},
		{"goals: []\n", 1, "no version"},
		{"# new\nversion: 3\nnovel: true\n", 2, "Upgrade Drover"},
		{start + "<<<<<<< ours\n", 4, "merge conflict"},
		{start + "    proof: {prover: builtin\n", 4, "not valid YAML"},
		{start + "    prof: open\n", 4, "Did you mean proof?"},
		{start + "    proof: {prover: builtin, steps: many}\n", 4, "positive number"},
		{start + "    proof: {steps: 3}\n", 4, "neither a prover nor a tactic"},
		{start + "    proof: [open]\n", 4, "a list where a mapping belongs"},
		{start + "    proof: &a {prover: z3}\n", 4, "anchors"},
		{start + "    proof: " + strings.Repeat("[", 100_000), 4, "nested deeper"},
	} {
		_, problem := read(test.text)
		if problem == nil || problem.Span.From().Line != test.line || !strings.Contains(problem.Message, test.message) {
			t.Errorf("%.80q: got %v, want %q on line %d", test.text, problem, test.message, test.line)
		}
	}
}

func TestMatchGoesByFingerprintThenByID(t *testing.T) {
	moved, changed, gone := &Entry{ID: "f/1", Fingerprint: "a"}, &Entry{ID: "f/3", Fingerprint: "b"}, &Entry{ID: "g/1", Fingerprint: "c"}
	found, left := (&Session{Entries: []*Entry{moved, changed, gone}}).Match([]Key{{"f/1", "new"}, {"f/2", "a"}, {"f/3", "other"}})
	if found[0] != nil || found[1] != moved || found[2] != changed || len(left) != 1 || left[0] != gone {
		t.Errorf("found %v, left %v", found, left)
	}
}

// Whatever is read is written back in a form that both readers take to mean the same.
func FuzzRead(f *testing.F) {
	frozen, err := os.ReadFile("../../testdata/sessions/v1/frozen.proof.yaml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(frozen))
	f.Add("version: 1\ngoals:\n- {id: '(+)/lemma/1', proof: {tactic: \"case s = \\\"é\\\"\", subgoals: [open, {prover: z3}]}}\n")
	f.Fuzz(func(t *testing.T, text string) {
		file, undecoded := source.Decode("a.proof.yaml", []byte(text))
		if undecoded != nil {
			return
		}
		s, problem := Read(t.Context(), file)
		if problem != nil {
			return
		}
		for _, comment := range []string{"", "# This takes the general reader.\n"} {
			if again, problem := read(comment + string(s.Bytes())); problem != nil || !bytes.Equal(again.Bytes(), s.Bytes()) {
				t.Fatalf("%v after writing\n%s", problem, s.Bytes())
			}
		}
	})
}
