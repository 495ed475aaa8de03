package syntax

import (
	"flag"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/source"
)

var stdlibFolder = flag.String("stdlib", "testdata/newest", "a folder whose .ml and .mli files must parse, such as the stdlib of OCaml's sources")

func TestNewestSourcesParse(t *testing.T) {
	implementations, _ := filepath.Glob(filepath.Join(*stdlibFolder, "*.ml"))
	interfaces, _ := filepath.Glob(filepath.Join(*stdlibFolder, "*.mli"))
	if implementations == nil || interfaces == nil {
		t.Fatalf("%s lacks sources", *stdlibFolder)
	}
	for _, path := range append(implementations, interfaces...) {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		file, problem := source.Decode(path, data)
		if problem != nil {
			t.Fatalf("%s: %s", path, problem.Message)
		}
		_, problems := Parse(file)
		for _, d := range problems {
			t.Errorf("%s:%v: %s", path, d.Span.From(), d.Message)
		}
	}
	t.Logf("%d implementations and %d interfaces", len(implementations), len(interfaces))
}

func mustParse(t *testing.T, text string) *File {
	t.Helper()
	file, problems := Parse(&source.File{Path: "t.ml", Text: text})
	if problems != nil {
		t.Fatalf("%.80q: %s", text, problems[0].Message)
	}
	return file
}

// refusals lists the Unsupported nodes under v, each with its text and what it binds.
func refusals(v reflect.Value) (list []string) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if v.CanInterface() {
			if node, ok := v.Interface().(*Unsupported); ok {
				shown := node.What + ": " + node.Span.Text()
				for _, name := range node.Binds {
					shown += " +" + name.Text
				}
				return []string{shown}
			}
		}
		return refusals(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			list = append(list, refusals(v.Index(i))...)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			list = append(list, refusals(v.Field(i))...)
		}
	default:
	}
	return list
}

func TestNewSyntaxIsRefusedWhole(t *testing.T) {
	for text, want := range map[string]string{
		"let p = ~x:1, 2":                                         "labelled tuples: ~x:1, 2",
		"let p = r := f 1, ~y, 3":                                 "labelled tuples: f 1, ~y, 3",
		"let p = f ~x:1, g ~y":                                    "",
		"let a, ~x:b, ~(c : int) = p":                             "labelled tuples: a, ~x:b, ~(c : int) +a +b +c",
		"let a, .. = p":                                           "labelled tuples: a, .. +a",
		"type t = x:int * int":                                    "labelled tuples: x:int * int",
		"type t = x:int * y:int -> int":                           "labelled tuples: int * y:int",
		"type t = x:int * int -> y:int -> int":                    "",
		"type t = M.(int * u) list":                               "local opens in types: M.(int * u)",
		`type t = external "t"`:                                   `external types: external "t"`,
		"type t = (module M : S) -> M.t":                          "module-dependent functions: (module M : S) -> M.t",
		"type t = ('a. 'a) -> int":                                "polymorphic parameters: ('a. 'a)",
		"let f (g : 'a. 'a) = g":                                  "polymorphic parameters: (g : 'a. 'a) +g",
		"let v = try 1 with effect E x, k -> 2":                   "effect handlers: effect E x, k +x +k",
		"let v = try 1 with E -> 1 | effect _, _ -> 2":            "effect handlers: effect _, _",
		"let v = match p with effect, k -> effect k":              "",
		"let rec effect (E x) k = fun effect y -> ()":             "",
		"let%ext a = 1 and b":                                     "extension nodes: let%ext a = 1 and b +a +b",
		"let v = let* ( + ) and+ y in y":                          "binding operators: let* ( + ) and+ y in y",
		"module%ext M = N":                                        "extension nodes: module%ext M = N +M",
		"type%ext t = A":                                          "extension nodes: type%ext t = A",
		"let v = let open%ext M in x":                             "extension nodes: let open%ext M in x",
		"let v = {%ext|a|}":                                       "extension nodes: {%ext|a|}",
		"let type t = A in A":                                     "local definitions other than values, exceptions and modules: let type t = A in A",
		"module type T = S with type t = u and module type V = W": "constraints on module types: S with type t = u and module type V = W",
	} {
		if got := strings.Join(refusals(reflect.ValueOf(mustParse(t, text).Items)), "; "); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestNamesAreNormalised(t *testing.T) {
	for written, want := range map[string][]string{
		`\#foo`: {"foo"}, `\#let`: {"let"}, "e\u0301te\u0301": {"été"}, "\\#s\u030Cœ'": {"šœ'"}, "ßY\u0308": {"ßŸ"}, "E\u0301": nil, "Œ": nil,
	} {
		var got []string
		for _, name := range PatternNames(mustParse(t, "let "+written+" = v").Items[0].(*Values).Bindings[0].Pattern) {
			got = append(got, name.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q binds %q, want %q", written, got, want)
		}
	}
}

func TestStrayCharactersAreExplained(t *testing.T) {
	for _, test := range []struct{ text, at, message string }{
		{"(*@ axiom a : ∀ x. x = x *)", "∀", "Write forall"},
		{"(*@ axiom a : p ∧ q *)", "∧", `Write /\`},
		{"let v = p ∧ q", "∧", "Write &&"},
		{"let f = fun x → x", "→", "Write ->"},
		{"let v = 1 ≤ 2", "≤", "Write <="},
		{"let v = “a”", "“", "straight quote"},
		{"let v =\u00A01", "\u00A0", "no-break space"},
		{"let v\u200B = 1", "\u200B", "invisible"},
		{"let v = （1)", "（", "Write ("},
		{"let α = 1", "α", "Latin-9"},
		{"let x\u0301 = 1", "\u0301", "Latin-9"},
		{`let \#_ = 1`, `\`, "raw name"},
		{"(* {é| *) let v = 1 (* |é} *)", "{é|", "disagree"},
	} {
		_, errors := Parse(&source.File{Path: "t.ml", Text: test.text})
		if len(errors) == 0 || errors[0].Span.Text() != test.at || !strings.Contains(errors[0].Message, test.message) {
			t.Errorf("%q: got %v, want %q at %q", test.text, errors, test.message, test.at)
		}
	}
}
