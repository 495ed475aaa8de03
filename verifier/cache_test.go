package verifier

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/rogpeppe/go-internal/diff"
)

func TestCacheProvesOnlyWhatChanged(t *testing.T) {
	fsys, options := corpusFile("mjrty.ml"), Options{Cache: new(Cache), NoSession: true}
	proveAll(t, fsys, options)
	known, _ := options.Cache.kept.Usage()
	rewrite(fsys, "mjrty.ml", "then incr total", "then decr total")
	cached := proveAll(t, fsys, options)
	if now, _ := options.Cache.kept.Usage(); now > known+1 {
		t.Errorf("%d goals were proved again", now-known)
	}
	if !reflect.DeepEqual(cached, proveAll(t, fsys, Options{NoSession: true})) || cached.ExitCode() != 1 {
		t.Errorf("the cache changed the report: %v", findings(cached))
	}
}

// An open goal is described by the names and the lines that it has now.
func TestCacheDescribesOpenGoalsAfresh(t *testing.T) {
	const text = `let f n = let total = ref 0 in for i = 1 to n do total := !total + 2 * i - 1 done; !total (*@ r = f n ensures r <> 2 *)`
	options := Options{Cache: new(Cache), Steps: 5000}
	for _, edited := range []string{text, "\n" + text, strings.ReplaceAll(text, "total", "sum")} {
		if report, _ := sameWithCache(t, folder("a.ml", edited), options); report.Files[0].Goals[0].Status != Unproved {
			t.Errorf("got %v", findings(report))
		}
	}
}

// sameWithCache proves with and without the cache, and returns how many goals it spared being generated.
func sameWithCache(t *testing.T, fsys fs.FS, options Options) (report *Report, recalled int) {
	t.Helper()
	report = proveAll(t, fsys, options)
	_, recalled = options.Cache.kept.Usage()
	options.Cache = nil
	want := proveAll(t, fsys, options)
	if !reflect.DeepEqual(report, want) {
		cached, _ := json.MarshalIndent(report, "", " ")
		fresh, _ := json.MarshalIndent(want, "", " ")
		t.Fatalf("the cache changed the report:\n%s", diff.Diff("cached", cached, "fresh", fresh))
	}
	return report, recalled
}

// Each edit is inside the code of one function, and breaks or refuses something outside it.
func TestEditsInsideAFunctionReachItsUsers(t *testing.T) {
	for name, test := range map[string]struct{ text, before, after string }{
		"a write": {`let f (a : int ref) = CODE (*@ f a *)
			let g () = let a = ref 0 in f a; !a (*@ r = g () ensures r = 0 *)`, "ignore a", "incr a"},
		"another field": {`type t = { mutable x : int; mutable y : int }
			let f t = CODE (*@ f t *)
			let g t = f t (*@ g t ensures t.y = old t.y *)`, "t.x <- 1", "t.y <- 1"},
		"a global": {`let c = ref 0 let f () = CODE (*@ f () *)
			let h () = f ()
			let g () = h () (*@ g () ensures !c = old !c *)`, "()", "incr c"},
		"an alias": {`let f (a : int ref) = CODE (*@ r = f a *)
			let g a = incr (f a); !a (*@ r = g a ensures r = old !a *)`, "ref !a", "a"},
		"a comparison": {`let f (a : 'a) = CODE (*@ r = f a *)
			let g () = f 1.5 (*@ r = g () ensures true *)`, "true", "a = a"},
		"chance": {`let f (n : int) = CODE (*@ r = f n *)
			let g l = List.sort (fun a _ -> f a) l (*@ r = g l ensures true *)`, "n", "Random.int 2"},
		"a weak type": {`let c = ref [] let f () = CODE (*@ f () *)
			let g () = List.length !c (*@ r = g () ensures forall x y. List.mem x !c -> List.mem y !c -> x = y *)`, "c := [()]", "c := [1]"},
		"a type": {`let f () = CODE (*@ r = f () *)
			let g () = f () = f () (*@ r = g () ensures r *)`, "()", "Random.int 2"},
		"a module": {`let f () = CODE (*@ r = f () *)
			let g (x : int) = x (*@ r = g x ensures r = 0 *)`, "Odd.one", "1"},
	} {
		t.Run(name, func(t *testing.T) {
			options := Options{Cache: new(Cache), Steps: 50_000}
			for i, code := range []string{test.before, test.before, test.after} {
				fsys := folder("a.ml", strings.Replace(test.text, "CODE", code, 1), "odd.ml", "let one = 1 (*@ axiom absurd: forall x: int. x = 0 *)")
				if report, _ := sameWithCache(t, fsys, options); (report.ExitCode() == 0) != (i < 2) {
					t.Errorf("with %s: %v", code, findings(report))
				}
			}
		})
	}
}

func TestCacheNeverChangesAReport(t *testing.T) {
	t.Parallel()
	tried, recalled := 0, 0
	for _, name := range corpusNames() {
		fsys, options := corpusFile(name), Options{Cache: new(Cache), Steps: 50_000, Save: true}
		proveAll(t, fsys, options)
		for _, text := range testenv.Mutants(string(fsys[name].Data)) {
			if tried++; tried%*mutantStride == 0 {
				fsys[name].Data = []byte(text)
				_, spared := sameWithCache(t, fsys, options)
				recalled += spared
			}
		}
	}
	paths, _ := filepath.Glob("testdata/language/*.ml")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		fsys, options := folder("a.ml", string(text)), Options{Cache: new(Cache), Steps: 5000}
		proveAll(t, fsys, options)
		sameWithCache(t, fsys, options)
	}
	if recalled == 0 {
		t.Error("no function was recalled")
	}
}

// A recalled contract still holds for machine integers only.
func TestCacheKeepsTheBoundsOfAProof(t *testing.T) {
	fsys := folder("a.ml", `let real (x : int) = x
		(*@ r = real x ensures r = x <= max_int *)
		let absurd () = ignore (real (max_int + 1) [@ghost]); assert false`)
	options := Options{Cache: new(Cache), Overflow: true}
	proveAll(t, fsys, options)
	if report, recalled := sameWithCache(t, fsys, options); report.ExitCode() != 1 || recalled == 0 {
		t.Errorf("%d goals recalled: %v", recalled, findings(report))
	}
}

// An earlier postcondition can bring in an axiom that the goal itself does not lead to.
func TestCacheCoversWhatAHintBringsIn(t *testing.T) {
	fsys := folder("a.ml", `(*@ predicate p (x: integer) *)
		(*@ axiom all: forall x. p x *)
		(*@ axiom sign: forall x. p x -> x > 0 *)
		let same (x : int) = x
		(*@ r = same x ensures p r ensures r * r * r <> -1030301 *)`)
	options := Options{Cache: new(Cache), Steps: 50_000}
	if report := proveAll(t, fsys, options); report.ExitCode() != 0 {
		t.Fatal(findings(report))
	}
	rewrite(fsys, "a.ml", "p x -> x > 0", "p x -> x = x")
	if report := proveAll(t, fsys, options); report.ExitCode() != 1 {
		t.Errorf("exit code %d after the axiom has gone", report.ExitCode())
	}
}
