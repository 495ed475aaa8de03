package programs

import (
	"strings"
	"testing"
)

func TestOCamlRunsTheAreas(t *testing.T) {
	for _, area := range Areas {
		var list []Program
		for i := range *count {
			list = append(list, area.Program(1, i))
		}
		correct := 0
		for _, r := range observe(t, list) {
			if r.Correct {
				correct++
			}
			if r.Correct && r.Raised != "" {
				t.Errorf("a correct program raises %s:\n%s", r.Raised, r.Source())
			}
		}
		if correct < len(list)/20 || correct > 2*len(list)/3 {
			t.Errorf("%s: %d of %d programs are correct", area, correct, len(list))
		}
	}
}

func TestAreasRepeatAndShrink(t *testing.T) {
	for _, area := range Areas {
		shrinks := false
		for i := range 10 {
			p := area.Program(3, i)
			if p.Source() != area.Program(3, i).Source() {
				t.Errorf("%s differs from itself", p.Name)
			}
			shrinks = shrinks || len(p.Smaller()) > 0
		}
		if !shrinks {
			t.Errorf("no program of %s shrinks", area)
		}
	}
}

func TestAUnitGetsItsOwnFiles(t *testing.T) {
	r := Run{Program: Program{Name: "P", text: unit("val x : int", "let x = 1") + "\ninclude Lib\n"}}
	files := r.Files()
	if files["p_lib.mli"] != "val x : int\n" || files["p_lib.ml"] != "let x = 1\n" || !strings.Contains(files["p.ml"], "module Lib = P_lib\ninclude Lib") {
		t.Errorf("the files are %q", files)
	}
}
