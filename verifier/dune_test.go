package verifier

import (
	"fmt"
	"strings"
	"testing"
)

// In these projects, the build decides whether List.length [] is 0 or 7.

const (
	duneProject = "(lang dune 2.9)"
	sevenLength = "let length (_ : int list) = 7\n(*@ r = length l ensures r = 7 *)"
	unwrapped   = "(library (name l) (wrapped false) %s)"
)

func claimingLength(n int, files []string) []string {
	return append([]string{"dune-project", duneProject, "p.ml", fmt.Sprintf("let () = assert (List.length [] = %d)", n)}, files...)
}

func expectLength(t *testing.T, n int, files ...string) {
	t.Helper()
	expectProof(t, claimingLength(n, files)...)
	expectNoProof(t, claimingLength(7-n, files)...)
}

func expectUnknownLength(t *testing.T, files ...string) {
	t.Helper()
	for _, n := range []int{0, 7} {
		expectRefusal(t, "is not known to Drover", claimingLength(n, files)...)
	}
}

func TestDuneShowsOnlySomeModulesOfLibraries(t *testing.T) {
	for _, transitive := range []bool{true, false} {
		for _, private := range []string{"", "(private_modules list)"} {
			for _, way := range []struct{ program, middle string }{{"l", ""}, {"m", "l"}, {"m", "(re_export l)"}, {"m", ""}} {
				length := 0
				if private == "" && (way.program == "l" || way.middle == "(re_export l)" || way.middle == "l" && transitive) {
					length = 7
				}
				expectLength(t, length, "dune-project", fmt.Sprintf("%s (implicit_transitive_deps %t)", duneProject, transitive),
					"dune", "(executable (name p) (libraries "+way.program+"))",
					"m/dune", "(library (name m) (libraries "+way.middle+"))",
					"l/dune", fmt.Sprintf(unwrapped, private), "l/list.ml", sevenLength)
			}
		}
	}
}

func TestDuneKeepsPrivateNamesToTheirProject(t *testing.T) {
	library := fmt.Sprintf(unwrapped, "")
	nested := []string{"a/dune-project", duneProject, "a/dune", library, "a/list.ml", sevenLength, "b/dune", library}
	expectLength(t, 0, append(nested, "dune", "(executable (name p) (libraries l))")...)
	expectLength(t, 7, append(nested, "dune", "(executable (name p) (libraries m))", "a/m/dune", "(library (public_name m) (libraries l))")...)
}

func TestDuneMakesModulesThatDroverCannotRead(t *testing.T) {
	const program = "(executable (name p))"
	expectUnknownLength(t, "dune", program, "list.re", "let length = _ => 7;")
	expectUnknownLength(t, "dune", program, "list.mlx", sevenLength,
		"dune-project", duneProject+"(dialect (name x) (implementation (extension mlx)) (interface (extension mlxi)))")
	expectUnknownLength(t, "dune", program+"(copy_files %{project_root}/x/*.ml)", "x/list.ml", sevenLength)
	expectUnknownLength(t, "dune", program+"(copy_files x/*.ml)", "x/dune", "(rule (copy a.txt list.ml))")
	expectUnknownLength(t, "dune", "(executable (name p) (libraries (select s.ml from (l -> s.a.ml) (-> s.b.ml))))",
		"l/dune", fmt.Sprintf(unwrapped, ""), "l/list.ml", sevenLength)
	expectUnknownLength(t, "dune", "(executable (name p) (modules p (:include others)))", "list.ml", sevenLength)
	for _, rule := range []string{"(rule (copy api/a.mli a.mli))", "(copy_files api/*.mli)"} {
		expectRefusal(t, "the interface of A is generated", "dune-project", duneProject, "dune", program+rule, "api/a.mli", "val z : int",
			"a.ml", "let z = 0 let max_int = 7", "p.ml", "open A let () = assert (max_int = 7)")
	}
}

func TestDuneImplementationMeetsItsVirtualLibrary(t *testing.T) {
	project := func(code string) []string {
		return []string{
			"dune-project", duneProject, "v/dune", "(library (name v) (virtual_modules a))", "v/list.ml", sevenLength,
			"v/a.mli", "val f : unit -> int (*@ r = f () ensures r = 7 *)", "i/dune", "(library (name i) (implements v))", "i/a.ml", code,
			"dune", "(executable (name p) (libraries i))", "p.ml", "let () = assert (V.A.f () = 7)",
		}
	}
	expectProof(t, project("let f () = List.length []")...)
	expectUnprovedGoal(t, Options{}, project("let f () = 2")...)
	expectUnprovedGoal(t, Options{}, project("let f () = assert (List.length [] = 0); 7")...)
}

func TestDuneSettingsThatAreNotFollowedGetAWarning(t *testing.T) {
	for stanza, warning := range map[string]string{
		"(executable (name p) (flags -noassert))":            "-noassert removes",
		"(library (name p) (implements elsewhere))":          "is not in this project",
		"(executable (name p)) (copy_files %{profile}/*.ml)": "cannot be listed",
	} {
		report := proveAll(t, folder(claimingLength(0, []string{"dune", stanza})...), Options{})
		if said := fmt.Sprint(findings(report)); !strings.Contains(said, warning) {
			t.Errorf("%s, for %s", said, stanza)
		}
	}
}
