package course

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func withContract(contract string) string {
	return "let one () = 1\n(* BEGIN your contract *)\n" + contract + "\n(* END *)\n"
}

// folder returns a course of one good exercise, with changes. An empty text removes a file.
func folder(changes map[string]string) fstest.MapFS {
	files := map[string]string{
		"README.md":           "Not an exercise.",
		"1-one/task.md":       "# One\r\n\r\nSpecify it.\r\n## Hint\r\nFirst.\r\n## Hint 2\r\nSecond.\r\n",
		"1-one/start.ml":      withContract(""),
		"1-one/solution.ml":   withContract("(*@ ensures result = 1 *)"),
		"1-one/wrong/zero.ml": "(* returns\n 0 *)\nlet one () = 0",
	}
	maps.Copy(files, changes)
	fsys := fstest.MapFS{}
	for name, text := range files {
		if text != "" {
			fsys[name] = &fstest.MapFile{Data: []byte(text)}
		}
	}
	return fsys
}

func TestLoad(t *testing.T) {
	loaded, err := Load(folder(nil))
	if err != nil {
		t.Fatal(err)
	}
	e := loaded[0]
	if e.File != "one.ml" || e.Title != "One" || e.Task != "Specify it." || !slices.Equal(e.Hints, []string{"First.", "Second."}) ||
		e.Start() != withContract("") || !slices.Equal(e.Wrong, []Wrong{{"returns 0", "let one () = 0"}}) {
		t.Errorf("got %+v", e)
	}
	if err := e.Test(t.Context()); err != nil {
		t.Error(err)
	}
}

func TestBadExercises(t *testing.T) {
	for want, changes := range map[string]map[string]string{
		"1-one/solution.ml is missing":       {"1-one/solution.ml": ""},
		"My Task: name an exercise's folder": {"My Task/task.md": "# A"},
		"a course is the folder above":       {"task.md": "# A"},
		"task.md: the first line":            {"1-one/task.md": "Specify it."},
		"task.md: text must follow":          {"1-one/task.md": "# One\nText\n## Hint"},
		"start.ml: nothing is editable":      {"1-one/start.ml": "let one () = 1"},
		"start.ml:2:1: This BEGIN has no":    {"1-one/start.ml": "let one () =\n(* BEGIN your code *) 1"},
		"start.ml:1:1: A part is":            {"1-one/start.ml": "(* BEGIN your turn *)(* END *)"},
		"start.ml:3:1: Syntax error":         {"1-one/start.ml": withContract(")")},
		"zero.ml: start with a comment":      {"1-one/wrong/zero.ml": "let one () = 0"},
		"no fixed toplevel definition of to": {"1-one/wrong/zero.ml": "(* x *) let to_one () = 0"},
		"without a contract":                 {"1-one/wrong/zero.ml": "(* x *) let one () = 0 (*@ ensures true *)"},
		"another exercise is called one": {
			"2-one/task.md": "# A\nB", "2-one/start.ml": withContract(""), "2-one/solution.ml": withContract(""),
		},
		"must be well typed":             {"1-one/start.ml": withContract("(*@ ensures nothing *)")},
		"start.ml solves it already":     {"1-one/start.ml": withContract("(*@ ensures 1 = result *)")},
		"start.ml should lack only":      {"1-one/start.ml": withContract("(*@ diverges *)")},
		"solution.ml does not solve it":  {"1-one/solution.ml": withContract("(*@ ensures result >= 0 *)")},
		"with one that is a string ther": {"1-one/wrong/zero.ml": `(* is a string *) let one () = "1"`},
	} {
		loaded, err := Load(folder(changes))
		if err == nil {
			err = loaded[0].Test(t.Context())
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := Load(fstest.MapFS{}); err == nil {
		t.Error("an empty course loads")
	}
}
