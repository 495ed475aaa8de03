package verifier

import (
	"context"
	"errors"
	"fmt"
	"path"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"testing"
)

// A fuse is a context that is cancelled at the nth time that some place asks about it.
type fuse struct {
	context.Context
	cancel func()
	place  string // the start of a function's name, such as "kernel." or "pipeline.(*run).plan"

	mu   sync.Mutex
	left int
	late int // the questions since it was cancelled
}

func newFuse(t *testing.T, place string, n int) *fuse {
	ctx, cancel := context.WithCancel(t.Context())
	t.Cleanup(cancel)
	return &fuse{Context: ctx, cancel: cancel, place: place, left: n}
}

func (f *fuse) Err() error {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.left == 0 {
		f.late++
	} else if f.place == "" || strings.HasPrefix(asker(), f.place) {
		f.left--
	}
	if f.left == 0 {
		f.cancel()
	}
	return f.Context.Err()
}

// asker names the function that called a context's Err, by itself or through source.Stop.
func asker() string {
	callers := make([]uintptr, 2)
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers)])
	frame, _ := frames.Next()
	if strings.HasSuffix(frame.Function, "source.Stop") {
		frame, _ = frames.Next()
	}
	return path.Base(frame.Function)
}

// check expects a run to have ended at once, and for the reason that it was cancelled.
func (f *fuse) check(t *testing.T, err error) {
	t.Helper()
	const unwinding = 30 // each level of a run may look once more on its way out
	if f.left > 0 {
		t.Errorf("the run ended %d questions before its cancellation", f.left)
	} else if !errors.Is(err, context.Canceled) || f.late > unwinding {
		t.Errorf("it went on for %d questions, and gave the error %v", f.late, err)
	}
}

func joined(n int, part func(i int) string) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(part(i))
	}
	return text.String()
}

// pigeons claims that n numbers do not fit in n-1 places, which takes a long search.
func pigeons(n int) string {
	return "forall" + joined(n, func(i int) string { return fmt.Sprint(" x", i) }) + ". " + joined(n, func(i int) string {
		return fmt.Sprintf("0 <= x%d < %d -> ", i, n-1) + joined(i, func(j int) string { return fmt.Sprintf("x%d <> x%d -> ", i, j) })
	}) + "false"
}

func TestEveryStageStops(t *testing.T) {
	t.Parallel()
	lemma := func(claim string) string {
		return "(*@ function f (x y: integer) : integer *) (*@ predicate p (x: integer) *) (*@ lemma l: " + claim + " *)"
	}
	doubling := joined(60, func(i int) string { return fmt.Sprintf("let x%d = f x%d x%[2]d in ", i+1, i) })
	lemmas := joined(300, func(i int) string { return fmt.Sprintf("(*@ lemma l%d: 0 <= %[1]d *)\n", i) })
	inlining := "let f r = let g0 () = incr r in " + joined(9, func(i int) string { return fmt.Sprintf("let g%d () = g%d (); g%[2]d () in ", i+1, i) }) + "g9 ()"
	wide := "type t0 = int ref " + joined(5, func(i int) string {
		return fmt.Sprintf("type t%d = { a%[1]d : t%d * t%[2]d; b%[1]d : t%[2]d * t%[2]d } ", i+1, i)
	}) +
		"let[@trusted] g (x : t5) : t5 = Obj.magic x let f x = g x"
	for _, test := range []struct {
		stage, place string
		after        int
		text, tactic string
	}{
		{"finding", "project.(*finder)", 2, "", ""},
		{"reading", "project.(*Project).read", 1, "", ""},
		{"lexing", "syntax.(*lexer)", 1000, lemmas, ""},
		{"parsing", "syntax.(*parser)", 1000, lemmas, ""},
		{"typing", "types.", 5000, "let f0 x = x\n" + joined(1000, func(i int) string { return fmt.Sprintf("let f%d x = f%d x\n", i+1, i) }), ""},
		{"lowering", "lower.", 1000, inlining, ""},
		{"checking ownership", "check.(*checker)", 1000, inlining, ""},
		{"summarising unseen code", "check.(*World)", 100, wide, ""},
		{"mixing links", "place.Mix", 1, wide, ""},
		{"generating goals", "theory.(*Reader).Spend", 1000, inlining, ""},
		{"many facts", "translate.", 200, lemmas, ""},
		{"reading a session", "session.", 2, "", ""},
		{"fingerprinting", "pipeline.(*run).plan", 100, lemmas, ""},
		{"encoding", "encode.", 5000, lemma("(forall x0. " + doubling + "p x60) -> p 0"), ""},
		{"a tactic", "tactic.", 1000, lemma("forall x0. (" + doubling + "x60) = 0"), "compute"},
		{"proving", "prover.(*solver).spent", 20, lemma(pigeons(20)), ""},
		{"checking a proof", "kernel.", 50, lemma(pigeons(4)), ""},
		{"refuting", "pipeline.(*run).refute", 1, "let f x = x + 1 (*@ r = f x ensures r < x *)", ""},
		{"running long tests", "pipeline.(*run).refute", 2, "let rec f x = f (x + 1) + f (x + 2) (*@ r = f x diverges ensures r = 1 *)", ""},
		{"reporting", "verifier.converter", 2, lemma("true") + "(*@ lemma m: 0 < 1 *)", ""},
	} {
		t.Run(test.stage, func(t *testing.T) {
			ctx := newFuse(t, test.place, test.after)
			fsys := folder("a.ml", test.text, "a.proof.yaml", "version: 2\ngoals: [{id: a/lemma/1}, {id: b/lemma/1}]")
			options := Options{Jobs: 1, Steps: 1 << 30}
			var err error
			if test.tactic == "" {
				_, err = Prove(ctx, fsys, []string{"."}, options)
			} else {
				_, err = Apply(ctx, fsys, "a.ml", "l/lemma/1", test.tactic, options)
			}
			ctx.check(t, err)
		})
	}
}

// Wherever a run is cut short, it gives no report, and its cache misleads no later run.
func TestCancellingAnywhereLeavesNoTrace(t *testing.T) {
	t.Parallel()
	const name, never = "a.ml", 1 << 30
	fsys := folder(name, tacticTheory+`(*@ lemma sized: forall t. size t >= 0 *)
		let next x = x + 1 (*@ r = next x ensures r > x *)
		let wrong x = next x (*@ r = wrong x ensures r < x *)`,
		"a.proof.yaml", "version: 1\ngoals: [{id: sized/lemma/2, proof: {tactic: 'case size t = 0'}}]")
	for call, run := range map[string]func(context.Context, Options) (*Report, error){
		"Check":  func(ctx context.Context, o Options) (*Report, error) { return Check(ctx, fsys, []string{name}, o) },
		"Prove":  func(ctx context.Context, o Options) (*Report, error) { return Prove(ctx, fsys, []string{name}, o) },
		"Replay": func(ctx context.Context, o Options) (*Report, error) { return Replay(ctx, fsys, []string{name}, o) },
		"Apply": func(ctx context.Context, o Options) (*Report, error) {
			return Apply(ctx, fsys, name, "sized/lemma/1", "induction t", o)
		},
	} {
		t.Run(call, func(t *testing.T) {
			counter := newFuse(t, "", never)
			want, err := run(counter, Options{Jobs: 1, Steps: 50_000, Cache: new(Cache)})
			if err != nil {
				t.Fatal(err)
			}
			questions := never - counter.left
			for n := 1; n < questions; n += questions/20 + 1 {
				ctx, options := newFuse(t, "", n), Options{Jobs: 1, Steps: 50_000, Cache: new(Cache)}
				report, err := run(ctx, options)
				ctx.check(t, err)
				if again, _ := run(t.Context(), options); report != nil || !reflect.DeepEqual(again, want) {
					t.Fatalf("after a cancellation at question %d of %d: %v", n, questions, findings(again))
				}
			}
		})
	}
}
