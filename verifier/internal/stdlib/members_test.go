package stdlib

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

func TestMembersAreThoseOfTheCompiler(t *testing.T) {
	paths := slices.DeleteFunc(strings.Fields(standardModules), func(name string) bool {
		return Members(name) == nil && !slices.Contains(Modules(), name)
	})
	paths = append(paths, "Hashtbl.HashedType", "Hashtbl.S", "Map.OrderedType", "Map.S", "Set.OrderedType", "Set.S")
	out, err := exec.CommandContext(t.Context(), testenv.Need(t, "ocaml"), append([]string{"testdata/members.ml"}, paths...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	installed := map[string][]Member{}
	for line := range strings.Lines(string(out)) {
		words := strings.Fields(line)
		installed[words[0]] = append(installed[words[0]], Member{Kind: kinds[words[1]], Name: words[2]})
	}
	for _, path := range paths {
		listed := Members(path)
		if listed == nil {
			t.Errorf("members.txt lacks %s", path)
		}
		for _, m := range installed[path] {
			if !slices.Contains(listed, m) && !slices.Contains(listed, Member{m.Kind, m.Name, true}) {
				t.Errorf("members.txt lacks %s.%s", path, m.Name)
			}
		}
		for _, m := range listed {
			if !m.Varies && installed[path] != nil && !slices.Contains(installed[path], m) {
				t.Errorf("members.txt says that every OCaml has %s.%s, but this one does not", path, m.Name)
			}
		}
	}
}

func TestStdlibsModulesAreStandard(t *testing.T) {
	for _, m := range Members(Opened) {
		if m.Kind == Module && !IsStandard(m.Name) {
			t.Errorf("%s is not among the standard modules", m.Name)
		}
	}
}
