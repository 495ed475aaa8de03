package verifier

import (
	"fmt"
	"testing"
)

func expectNoProof(t *testing.T, files ...string) {
	t.Helper()
	if report := proveAll(t, folder(files...), Options{Steps: 10_000}); report.ExitCode() != 1 {
		t.Errorf("exit code %d, for\n%q", report.ExitCode(), files)
	}
}

func TestUnreadTextReachesOtherFiles(t *testing.T) {
	const (
		counter = "type t = int\nlet r = ref 0\nlet get (a : int) (i : int) = incr r; a - i\nlet compare = get"
		trusted = "let[@trusted] run () : unit = ignore (object method m = %s end)#m\n(*@ run () *)"
		client  = "let run = A.run\nlet f () = let before = !%s.r in run (); assert (!%[1]s.r = before)"
	)
	for _, c := range []struct{ file, module, text string }{
		{"z.ml", "Z", "Z.get 1 2"},
		{"z.ml", "Z", "let open Z in get 1 2"},
		{"z.ml", "Z", "let module S = Set.Make (Z) in S.cardinal (S.of_list [1; 2])"},
		{"array.ml", "Array", "(1).(2)"},
		{"string.ml", "String", "(1).[2]"},
	} {
		expectNoProof(t, "a.ml", fmt.Sprintf(trusted, c.text), "b.ml", fmt.Sprintf(client, c.module), c.file, counter)
		expectProof(t, "a.ml", fmt.Sprintf(trusted, "0"), "b.ml", fmt.Sprintf(client, c.module), c.file, counter)
	}
}

func TestDuneLetsAFileHideStdlib(t *testing.T) {
	project := func(client string) []string {
		return []string{
			"dune-project", "(lang dune 2.0)", "dune", "(executable (name p))",
			"stdlib.ml", "let max (a : int) (b : int) = 0\n(*@ r = max a b ensures r = 0 *)", "p.ml", client,
		}
	}
	expectNoProof(t, project("let f () = assert (Stdlib.max 1 2 = 2)")...)
	expectProof(t, project("let f () = assert (Stdlib.max 1 2 = 0 && max 1 2 = 2)")...)
	expectProof(t, project("external size : int array -> int = \"%array_length\"\nlet f () = assert (size [|1|] = 1)")...)
}
