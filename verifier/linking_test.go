package verifier

import (
	"fmt"
	"strings"
	"testing"
)

// These programs break what a signature states, though no client's claim shows it.

const positiveType = "type t (*@ model n : integer invariant n > 0 *)\n"

func expectUnprovedGoal(t *testing.T, options Options, files ...string) {
	t.Helper()
	options.Steps = 10_000
	report := proveAll(t, folder(files...), options)
	if said := fmt.Sprint(findings(report)); report.ExitCode() != 1 || strings.Contains(said, "not support") {
		t.Errorf("exit code %d and %s, for\n%s", report.ExitCode(), said, strings.Join(files, "\n"))
	}
}

func TestEachValOfOneDefinitionIsProved(t *testing.T) {
	const program = "module M : sig " + positiveType + "module A : sig %s end\nmodule B : sig %s end end =\n" +
		"struct type t = int module A = struct %s end module B = A end"
	for _, c := range []struct{ weak, other, wrong, right string }{
		{"val z : t", "val z : int (*@ ensures z = 0 || z = 1 *)", "let z = 0", ""},
		{"val z : unit -> t", "val z : unit -> int (*@ r = z () ensures r >= 0 *)", "let z () = 0", ""},
		{"val z : unit -> t", "val z : unit -> int (*@ r = z () ensures r = 1 *)", "let z () = 0", "let z () = 1"},
		{"val z : unit -> int (*@ r = z () *)", "val z : unit -> int (*@ r = z () raises Exit *)", "let z () : int = raise Exit", ""},
		{"val z : int -> int (*@ r = z x *)", "val z : int -> int (*@ r = z x requires x > 0 *)", "let z x = 1 / x", ""},
	} {
		expectUnprovedGoal(t, Options{}, "p.ml", fmt.Sprintf(program, c.weak, c.other, c.wrong))
		expectUnprovedGoal(t, Options{}, "p.ml", fmt.Sprintf(program, c.other, c.weak, c.wrong))
		if c.right != "" {
			expectProof(t, "p.ml", fmt.Sprintf(program, c.weak, c.other, c.right))
		}
	}
}

func TestEveryWayOutAsksASignaturesInvariant(t *testing.T) {
	for _, way := range [][2]string{
		{"val z : t", "let z = 0"},
		{"val z : t list ref", "let z = ref [ 0 ]"},
		{"val z : (t -> int) -> int", "let z f = f 0"},
		{"val z : bool -> t", "let z b = if b then raise Exit else 0"},
		{"exception E of t val z : unit -> int", "exception E of t let z () = raise (E 0)"},
		{"module F (X : sig val f : t -> int end) : sig end", "module F (X : sig val f : t -> int end) = struct let r = X.f 0 end"},
	} {
		for _, options := range []Options{{}, {Specified: true}} {
			expectUnprovedGoal(t, options, "p.mli", positiveType+way[0], "p.ml", "type t = int "+way[1])
		}
	}
	expectUnprovedGoal(t, Options{},
		"p.mli", "module P : sig "+positiveType+" end module Q = P val z : Q.t",
		"p.ml", "module P = struct type t = int end module Q = P let z = 0")
}

func TestArgumentsOfAFunctorMayRunInEitherOrder(t *testing.T) {
	const program = "let c = ref 0\nmodule F (X : sig end) (Y : sig end) = struct end\nmodule R = F (struct %s end) (struct %s end)"
	const read = "let v = !c"
	for _, write := range []string{"let () = c := 1", "let[@trusted] w = c := 1", "let set () = c := 1 module N = struct let () = set () end"} {
		expectRefusal(t, "in either order", "p.ml", fmt.Sprintf(program, write, read))
		expectRefusal(t, "in either order", "p.ml", fmt.Sprintf(program, read, write))
		expectProof(t, "p.ml", fmt.Sprintf(program, write, "let own = ref 0 let () = incr own let get () = !c"))
	}
	expectProof(t, "p.ml", fmt.Sprintf(program, read, "let () = assert (!c = 0)"))
}

func TestAnInterfaceMayDifferInItsFirstLetter(t *testing.T) {
	const declared = "val f : int -> int (*@ r = f x ensures r = 1 *)"
	for _, names := range [][2]string{{"A.mli", "a.ml"}, {"a.mli", "A.ml"}} {
		expectUnprovedGoal(t, Options{}, names[0], declared, names[1], "let f (x : int) = 2")
		expectProof(t, names[0], declared, names[1], "let f (x : int) = 1 let w = 0", "m.ml", "let w = 3 open A let () = assert (f 0 + w = 4)")
	}
}

func TestAHiddenValueIsMeantWhereNothingElseCanBe(t *testing.T) {
	for _, program := range []string{
		"let[@logic] size (l : int list) = List.length l\nlet size (s : string) = 0\n(*@ lemma l: size [] = 0 *)",
		"let limit = 1\nlet limit () = 2\n(*@ lemma l: limit = 1 *)",
		"module M = struct let[@logic] f (x : int) = 1 end\nlet f (x : int) = 2\n(*@ open M *)\n(*@ lemma l: f 0 = 1 *)",
	} {
		expectProof(t, "p.ml", program)
	}
	expectRefusal(t, "is ambiguous", "p.ml", "let[@logic] f (l : int list) = 1\nlet f _ = 2\n(*@ lemma l: f [] = 1 *)")
}
