package verifier

import (
	"fmt"
	"strings"
	"testing"
)

// These programs have specifications that read as false, but that a wrong rule takes to say
// something else. No run by OCaml shows that, so each form is crossed with each place.

func expectRefusal(t *testing.T, message string, files ...string) {
	t.Helper()
	report := proveAll(t, folder(files...), Options{Steps: 10_000})
	if said := fmt.Sprint(findings(report)); report.ExitCode() != 1 || !strings.Contains(said, message) {
		t.Errorf("exit code %d and %s, for\n%s", report.ExitCode(), said, strings.Join(files, "\n"))
	}
}

func expectProof(t *testing.T, files ...string) {
	t.Helper()
	if report := proveAll(t, folder(files...), Options{}); report.ExitCode() != 0 {
		t.Errorf("%v, for\n%s", findings(report), strings.Join(files, "\n"))
	}
}

func TestAHiddenValueIsNotMeantBySpecifications(t *testing.T) {
	const later = "let f (x : int) = 2"
	for _, hiding := range []string{
		later, "open struct " + later + " end", "include struct " + later + " end", "open Lib",
		"module M : sig val f : int -> int end = Lib open M", "include Lib",
	} {
		for _, claim := range []string{"(*@ lemma l: f 0 = 1 *)", "let g () = 1 (*@ r = g () ensures r = f 0 *)"} {
			expectRefusal(t, "is ambiguous", "lib.ml", later, "p.ml", "let[@logic] f (x : int) = 1\n"+hiding+"\n"+claim)
		}
		expectRefusal(t, "is ambiguous", "lib.ml", later, "p.ml", "let f = fst ((fun (x : int) -> 1), 0)\n"+hiding+"\n(*@ lemma l: f 0 = 1 *)")
	}
	expectProof(t, "p.ml", `let[@logic] double x = x + x
let double x = 2 * x (*@ r = double x ensures r = double x *)
let four () = double 2 (*@ r = four () ensures r = double 2 *)
let[@logic] concat_map (x : int) = x
open List
(*@ lemma l: concat_map 1 = 1 *)`)
}

func TestOldOnABoundVariableIsRefused(t *testing.T) {
	for _, formula := range []string{
		"let b = a in !b = old !b", "match Some a with Some b -> !b = old !b | None -> true",
		"forall b. b = a -> !b = old !b", "(fun b -> !b = old !b) a", "let b = a in !b + n = old (!b + n)",
	} {
		for _, place := range []string{
			"let f a (n : int) = incr a (*@ f a n ensures %s *)",
			"let f a (n : int) = incr a; raise Exit (*@ f a n raises Exit -> %s *)",
			"let f a (n : int) = for _ = 0 to n do (*@ invariant %s *) incr a done",
			"let f a (n : int) = incr a; (*@ assert %s *) ()",
			"let f a (n : int) = List.iter (fun _ -> (*@ invariant %s *) incr a) [ n ]",
		} {
			expectRefusal(t, "'old' does not apply", "p.ml", fmt.Sprintf(place, formula))
		}
	}
	expectProof(t, "p.ml", `let f o = match o with Some c -> incr c | None -> ()
(*@ f o ensures match o, old o with Some c, Some d -> !c = !d + 1 | _ -> true *)`)
}

func TestAValWithoutCodeWritesWhatItSaysChanges(t *testing.T) {
	const (
		abstract = "type t (*@ model n : integer *)\ntype box = { v : t }\n(*@ function total (l: t list) : integer *)\n"
		client   = "let f x = Lib.bump x; assert false (*@ f x *)"
	)
	for _, val := range []string{
		"t -> unit (*@ bump x ensures x.n = old x.n + 1 *)",
		"t -> unit (*@ bump x modifies x ensures total (x :: []) = old (total (x :: [])) + 1 *)",
		"box -> unit (*@ bump x ensures x.v.n = old x.v.n + 1 *)",
		"t list -> unit (*@ bump l ensures total l = old (total l) + 1 *)",
	} {
		own := proveAll(t, folder("lib.mli", abstract+"val bump : "+val, "p.ml", client), Options{Steps: 10_000})
		if own.ExitCode() != 1 {
			t.Errorf("exit code %d for %s", own.ExitCode(), val)
		}
		expectRefusal(t, "does not make it mutable", "other.mli", abstract, "lib.mli", "open Other\nval bump : "+val, "p.ml", client)
	}
	expectProof(t, "other.mli", abstract, "lib.mli", `open Other
val check : t -> unit (*@ check x ensures x.n > 0 raises Exit *)
val add : t -> int ref -> unit (*@ add x sum ensures !sum = old (!sum + x.n) *)`,
		"p.ml", "let f x = Lib.add x (ref 0) (*@ f x *)")
}
