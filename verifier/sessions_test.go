package verifier

import (
	"context"
	"io/fs"
	"os"
	"path"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"testing/fstest"
)

func replayAll(t *testing.T, fsys fs.FS, options Options) *Report {
	t.Helper()
	report, err := Replay(t.Context(), fsys, []string{"."}, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// manualTactics lists the tactics of a session that a person chose.
func manualTactics(session []byte) (tactics []string) {
	for _, step := range regexp.MustCompile(`tactic: (.*)\n( *auto: true)?`).FindAllSubmatch(session, -1) {
		if step[2] == nil {
			tactics = append(tactics, string(step[1]))
		}
	}
	return tactics
}

// Sessions of every released version replay whole, and lose nothing when saved again.
func TestFrozenSessionsReplay(t *testing.T) {
	t.Parallel()
	const frozen = "testdata/sessions"
	fsys := fstest.MapFS{}
	err := fs.WalkDir(os.DirFS(frozen), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			fsys[name] = &fstest.MapFile{}
			fsys[name].Data, err = os.ReadFile(path.Join(frozen, name))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	if replayed := replayAll(t, fsys, Options{}); replayed.ExitCode() != 0 || len(replayed.Files) != 21 {
		t.Fatalf("%d files: %v", len(replayed.Files), findings(replayed))
	}
	for _, file := range proveAll(t, fsys, Options{Save: true}).Files {
		stored := fsys[SessionPath(file.Path)]
		for _, tactic := range manualTactics(stored.Data) {
			if !slices.Contains(manualTactics(file.Session), tactic) {
				t.Errorf("%s is lost from\n%s", tactic, file.Session)
			}
		}
		for _, mark := range []string{"overflow: true", "stale: true"} {
			if strings.Count(string(file.Session), mark) != strings.Count(string(stored.Data), mark) {
				t.Errorf("%q has come or gone in\n%s", mark, file.Session)
			}
		}
		stored.Data = file.Session
	}
	current := replayAll(t, fsys, Options{})
	if found := findings(current); len(found) != 1 || !strings.Contains(found[0].text, "dropped/lemma/1") {
		t.Errorf("once saved: %v", found)
	}
}

// The search cannot prove the first and the last clause of f: each needs a witness.
const needsWitnesses = `module M = struct
let f (n : int) = n
(*@ r = f n
    ensures exists a b. a * a - b * b = 2 * n + 1
    ensures r = n
    ensures exists a b. a * a - b * b = 4 * n *)
end`

const (
	easyProof  = `{prover: builtin, steps: 1000}`
	oddProof   = `{tactic: "exists n + 1, n", subgoals: [{prover: builtin}]}`
	evenProof  = `{tactic: "exists n + 1, n - 1", subgoals: [{prover: builtin}]}`
	smallSteps = 20_000
)

// withSession returns the program with a session of the given ids and proofs in turn.
func withSession(program, version string, pairs ...string) fstest.MapFS {
	text := "version: " + version + "\ngoals:\n"
	for pair := range slices.Chunk(pairs, 2) {
		text += "  - {id: " + pair[0] + ", proof: " + pair[1] + "}\n"
	}
	return folder("a.ml", program, "a.proof.yaml", text)
}

func TestOlderSessionsFindTheirProofs(t *testing.T) {
	t.Parallel()
	const first, second, third = "M.f/postcondition/1", "M.f/postcondition/2", "M.f/postcondition/3"
	for name, entries := range map[string][]string{
		"a goal was added":       {first, oddProof, third, evenProof},
		"goals were renumbered":  {first, oddProof, second, evenProof},
		"goals were exchanged":   {first, evenProof, second, easyProof, third, oddProof},
		"a functor's instance":   {"F.f/postcondition/1", oddProof, "F.f/postcondition/2", easyProof, "F.f/postcondition/3", evenProof},
		"all of it":              {"F.f/postcondition/7", evenProof, "f/postcondition/8", oddProof},
		"a proof broke":          {first, oddProof, second, `{tactic: unfold gone, auto: true}`, third, evenProof},
		"a subgoal was added":    {first, `{tactic: "exists n + 1, n"}`, "F.f/postcondition/4", `{tactic: "exists n + 1, n - 1"}`},
		"an open goal has moved": {first, oddProof, second, "open", third, evenProof},
	} {
		t.Run(name, func(t *testing.T) {
			options := Options{Steps: smallSteps}
			if strict := replayAll(t, withSession(needsWitnesses, "2", entries...), options); strict.ExitCode() != 1 {
				t.Errorf("a current session gives %v", findings(strict))
			}
			fsys := withSession(needsWitnesses, "1", entries...)
			replayed := replayAll(t, fsys, options)
			if found := findings(replayed); replayed.ExitCode() != 0 || len(found) != 1 || !strings.Contains(found[0].text, "older Drover") {
				t.Errorf("replay gives %v", found)
			}
			options.Save, options.Cache = true, new(Cache)
			proveAll(t, fsys, options)
			report, _ := sameWithCache(t, fsys, options)
			saved := report.Files[0].Session
			if got := manualTactics(saved); !slices.Contains(got, `"exists n + 1, n"`) || !slices.Contains(got, `"exists n + 1, n - 1"`) ||
				len(got) != 2 || !strings.Contains(string(saved), "version: 2") {
				t.Errorf("it is saved as\n%s", saved)
			}
			fsys["a.proof.yaml"].Data = saved
			if found := findings(replayAll(t, fsys, Options{})); found != nil {
				t.Errorf("once saved: %v", found)
			}
		})
	}
}

func TestOneOlderProofServesEveryCopy(t *testing.T) {
	program := needsWitnesses + "\n" + strings.Replace(needsWitnesses, "module M", "module N", 1)
	fsys := withSession(program, "1", "M.f/postcondition/1", oddProof, "M.f/postcondition/3", evenProof)
	report := proveAll(t, fsys, Options{Steps: smallSteps, Save: true})
	if saved := report.Files[0].Session; report.ExitCode() != 0 || len(manualTactics(saved)) != 4 {
		t.Errorf("%v, saved as\n%s", findings(report), saved)
	}
}

func TestOlderProofsStayInTheirFamily(t *testing.T) {
	fsys := withSession(needsWitnesses, "1", "M.g/postcondition/1", oddProof, "M.f/assertion/3", evenProof)
	file := proveAll(t, fsys, Options{Steps: smallSteps, Save: true}).Files[0]
	if file.Goals[0].Status != Unproved || file.Goals[2].Status != Unproved || strings.Count(string(file.Session), "stale: true") != 2 {
		t.Errorf("it is saved as\n%s", file.Session)
	}
}

func TestOlderSessionsProveNothingFalse(t *testing.T) {
	program := strings.NewReplacer("r = n", "r > n", "4 * n", "4 * n + 2").Replace(needsWitnesses)
	cheat := `{tactic: assert false, subgoals: [{prover: builtin}, {prover: builtin}]}`
	fsys := withSession(program, "1", "F.f/postcondition/1", oddProof, "F.f/postcondition/2", cheat, "F.f/postcondition/3", evenProof)
	goals := replayAll(t, fsys, Options{Steps: smallSteps}).Files[0].Goals
	if goals[0].Status != Proved || goals[1].Status != Refuted || goals[2].Status == Proved {
		t.Errorf("got %+v", goals)
	}
}

// A run that tries only some goals must not cost the others their right to a search.
func TestPartialSavesKeepASessionOlder(t *testing.T) {
	entries := []string{"M.f/postcondition/2", oddProof, "F.f/postcondition/3", evenProof}
	options := Options{Steps: smallSteps, Save: true, Only: []string{"M.f/postcondition/2"}}
	edited, err := Apply(t.Context(), withSession(needsWitnesses, "1", entries...), "a.ml", "M.f/postcondition/2", "case 1 = 0", options)
	if err != nil {
		t.Fatal(err)
	}
	for _, report := range []*Report{edited, proveAll(t, withSession(needsWitnesses, "1", entries...), options)} {
		saved := string(report.Files[0].Session)
		if replayed := replayAll(t, folder("a.ml", needsWitnesses, "a.proof.yaml", saved), Options{Steps: smallSteps}); replayed.ExitCode() != 0 {
			t.Errorf("%v with\n%s", findings(replayed), saved)
		}
	}
}

func TestAnUnchangedOlderSessionReplaysAsItDid(t *testing.T) {
	fsys, options := folder("a.ml", "let f x = x + 1 (*@ r = f x ensures r > x ensures r <> x *)"), Options{Save: true}
	current := string(proveAll(t, fsys, options).Files[0].Session)
	for _, session := range []string{current, strings.Replace(current, "{prover: builtin, steps: 20000}", "open", 1)} {
		fsys["a.proof.yaml"] = &fstest.MapFile{Data: []byte(session)}
		want := replayAll(t, fsys, options)
		rewrite(fsys, "a.proof.yaml", "version: 2", "version: 1")
		if got := replayAll(t, fsys, options); !reflect.DeepEqual(got, want) {
			t.Errorf("got %v, want %v", findings(got), findings(want))
		}
		if saved := string(proveAll(t, fsys, options).Files[0].Session); saved != current {
			t.Errorf("it is saved as\n%s", saved)
		}
	}
}

// An agreeable solver finds every goal true.
type agreeable struct {
	name  string
	calls atomic.Int32
}

func (s *agreeable) Name() string { return s.name }

func (s *agreeable) Solve(context.Context, []byte) ([]byte, error) {
	s.calls.Add(1)
	return []byte("unsat\n"), nil
}

func TestOlderSessionsReplayWithTheirOwnSolvers(t *testing.T) {
	named, other := &agreeable{name: "named"}, &agreeable{name: "other"}
	fsys := withSession(needsWitnesses, "1", "gone/lemma/1", "{prover: named}")
	report := replayAll(t, fsys, Options{Steps: smallSteps, Solvers: []Solver{other, named}})
	if report.ExitCode() != 0 || named.calls.Load() != 2 || other.calls.Load() != 0 {
		t.Errorf("%d and %d calls: %v", named.calls.Load(), other.calls.Load(), findings(report))
	}
	fsys = withSession(needsWitnesses, "1", "M.f/postcondition/1", "{prover: named}")
	goal := replayAll(t, fsys, Options{Steps: smallSteps, Solvers: []Solver{other}}).Files[0].Goals[0]
	if goal.Status != Unproved || !strings.Contains(goal.Reason, "named, which is missing") {
		t.Errorf("got %+v", goal)
	}
}
