package verifier

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/testenv"
)

const (
	opening     = "(flags (:standard -open Pre))"
	sevenPrefix = "module List = struct\n" + sevenLength + "\nend"
)

// duneProgram returns the stanza of app/p.ml.
func duneProgram(fields string) string { return "(executable (name p) " + fields + ")" }

// workspaces crosses each way to hide List with each place of the hiding library. In all, the program is app/p.ml.
func workspaces() (layouts [][]string) {
	const (
		header  = duneProject + "\n"
		user    = "(libraries pre)"
		library = "(library (name pre) (public_name pre) (flags :standard \\ -open Pre) %s)"
	)
	ways := [][]string{
		{},
		{"dune-workspace", header + "(env (_ " + opening + "))"},
		{"dune-workspace", header + "(context (default (env (_ " + opening + "))))"},
		{"dune-workspace", header + "(profile release)", "app/dune", "(env (release " + opening + "))" + duneProgram(user)},
		{"dune-workspace", header + "(context (default (profile release)))", "app/dune", "(env (dev " + opening + "))" + duneProgram(user)},
		{"dune", "(env (_ " + opening + "))"},
		{"app/dune", duneProgram(user + `(flags ("-\111pen" "\x50re"))`)},
		{"app/dune", duneProgram(user + "(ocamlc_flags (-open Pre))")},
		{"app/dune", duneProgram(user + "(ocamlopt_flags (-open Pre))")},
		{"pre/dune", fmt.Sprintf(library, "(wrapped false)")},
		{"pre/dune", fmt.Sprintf(library, "(wrapped false)"), "app/dune", duneProgram("(libraries old)"),
			"old.opam", "", "dune", "(deprecated_library_name (old_public_name old) (new_public_name pre))"},
	}
	for _, way := range ways {
		for _, place := range [][]string{{"pre.opam", ""}, {"pre/pre.opam", "", "pre/dune-project", header, "app/dune-project", header}} {
			files := []string{"pre/dune", fmt.Sprintf(library, ""), "pre/pre.ml", sevenPrefix, "pre/list.ml", sevenLength, "app/dune", duneProgram(user)}
			layouts = append(layouts, append(append(files, place...), way...))
		}
	}
	for _, settings := range []string{header, header + "(wrapped_executables false)", "(lang dune 1.11)", "(lang dune 1.11)\n(wrapped_executables true)"} {
		layouts = append(layouts, []string{
			"dune-project", settings, "pre/dune", "(library (name pre))", "pre/pre.ml", sevenPrefix,
			"app/dune", duneProgram(user + opening), "app/list.ml", "let length (_ : int list) = 0\n(*@ r = length l ensures r = 0 *)",
		})
	}
	for _, dirs := range []string{"", "(dirs :standard)", "(dirs :standard _s)"} {
		layouts = append(layouts, []string{"app/dune", dirs + "(include_subdirs unqualified)" + duneProgram(""), "app/_s/list.ml", sevenLength})
	}
	return append(layouts, []string{"app/dune", duneProgram("(modules p lIST)"), "app/lIST.ml", "let x = 0", "app/list.ml", sevenLength})
}

// lengthByDune builds and runs app/p.ml.
func lengthByDune(t *testing.T, files []string) int {
	t.Helper()
	root := t.TempDir()
	if err := os.CopyFS(root, folder(append(files, "app/p.ml", "let () = print_int (List.length [])")...)); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	out, err := exec.CommandContext(ctx, testenv.Need(t, "dune"), "exec", "--root", root, "./app/p.exe").Output()
	length, unread := strconv.Atoi(string(out))
	if err != nil || unread != nil {
		t.Fatalf("dune gives %q and %v, for\n%q", out, err, files)
	}
	return length
}

func TestWorkspacesAgainstDune(t *testing.T) {
	testenv.Need(t, "dune")
	for i, layout := range workspaces() {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			t.Parallel()
			files := append([]string{"dune-project", duneProject}, layout...)
			length := lengthByDune(t, files)
			expectProof(t, append(files, "app/p.ml", fmt.Sprintf("let () = assert (List.length [] = %d)", length))...)
			expectNoProof(t, append(files, "app/p.ml", fmt.Sprintf("let () = assert (List.length [] = %d)", 7-length))...)
		})
	}
}

func TestDuneCompilersMustOpenTheSame(t *testing.T) {
	for _, n := range []int{0, 7} {
		expectRefusal(t, "open different modules", claimingLength(n, []string{
			"dune", "(library (name p) (libraries pre) (ocamlc_flags (-open Pre)))", "pre/dune", "(library (name pre))", "pre/pre.ml", sevenPrefix,
		})...)
	}
}

func TestDuneFollowsLinksToFolders(t *testing.T) {
	for length, exit := range map[int]int{0: 1, 7: 0} {
		root := t.TempDir()
		files := folder("dune-project", duneProject, "x/list.ml", sevenLength,
			"app/dune", "(include_subdirs unqualified)"+duneProgram("(libraries elsewhere)"),
			"app/p.ml", fmt.Sprintf("let () = assert (List.length [] = %d && Bool.to_int true = 1)", length))
		if err := os.CopyFS(root, files); err != nil {
			t.Fatal(err)
		}
		for link, target := range map[string]string{"app/linked": "../x", "x/again": "."} {
			if err := os.Symlink(target, filepath.Join(root, link)); err != nil {
				t.Skip(err)
			}
		}
		if report := proveAll(t, os.DirFS(root), Options{}); report.ExitCode() != exit {
			t.Errorf("exit code %d for the length %d: %v", report.ExitCode(), length, findings(report))
		}
	}
}
