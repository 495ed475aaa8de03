package verifier

import (
	"fmt"
	"testing"
)

func TestTextThatIsGivenUpMayWriteWhenLoaded(t *testing.T) {
	const program = "let c = ref 0\n%s\nlet v = !c\n(*@ ensures v = 0 *)"
	options := Options{Specified: true, Steps: 10_000}
	for text, isProved := range map[string]bool{
		"class k = let () = c := 1 in object end":                                  false,
		"module rec M : sig end = struct let () = c := 1 end":                      false,
		"module type S = sig end module M = (val c := 1; (module struct end : S))": false,
		"module M = Unknown.Make (struct let f () = c := 1 end)":                   false,
		"let%init () = c := 1":                                                     false,
		"module U = Unknown":                                                       true,
		"let f x = c := Unknown.go x":                                              true,
	} {
		report := proveAll(t, folder("p.ml", fmt.Sprintf(program, text)), options)
		if code := report.ExitCode(); code > 1 || (code == 0) != isProved {
			t.Errorf("exit code %d and %v, after %s", code, findings(report), text)
		}
	}
	expectRefusal(t, "in either order", "p.ml", "let c = ref 0\nmodule F (X : sig end) (Y : sig end) = struct end\n"+
		"module R = F (struct let v = !c end) (struct module rec M : sig end = struct let () = c := 1 end end)")
}

func TestEachApplicationAsksASignaturesInvariant(t *testing.T) {
	for _, c := range []struct{ parameter, value, wrong, right string }{
		{"val a : int ref val b : int ref", "X.a := 1; X.b := 0; !X.a", "let a = ref 0 let b = a", "let a = ref 0 let b = ref 0"},
		{"exception A exception B", "try raise X.A with X.B -> 0 | X.A -> 1", "exception A exception B = A", "exception A exception B"},
		{"type u val x : u", "if X.x = X.x then 1 else 0", "type u = float let x = nan", "type u = int let x = 0"},
	} {
		files := func(argument string) []string {
			functor := "module F (X : sig " + c.parameter + " end)"
			return []string{
				"a.mli", positiveType + functor + " : sig val z : t end",
				"a.ml", "type t = int " + functor + " = struct let z = " + c.value + " end",
				"b.ml", "module N = A.F (struct " + argument + " end)",
			}
		}
		expectUnprovedGoal(t, Options{}, files(c.wrong)...)
		expectProof(t, files(c.right)...)
	}
}

func TestAnExtensionAsksASignaturesInvariant(t *testing.T) {
	const code = "type t = int exception E of int let f () : unit = raise (E 0)"
	expectUnprovedGoal(t, Options{}, "p.mli", positiveType+"type exn += E of t val f : unit -> unit", "p.ml", code)
	expectProof(t, "p.mli", positiveType+"type exn += E of int val f : unit -> unit", "p.ml", code)
}
