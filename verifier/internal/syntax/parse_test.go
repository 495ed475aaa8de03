package syntax

import (
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/source"
)

func TestErrorsAreLocated(t *testing.T) {
	for _, test := range []struct{ text, at, message string }{
		{"let x = (1 + 2\nlet y = 3", "let", "expected ')'"},
		{"let x = 1 (* open", "(*", "not terminated"},
		{`let x = "open`, `"`, "not terminated"},
		{"let x = 1 § 2", "§", "Illegal character"},
		{"let f x = x\n(*@ r = f x\n requires x > 0\n ensure r > 0 *)", "ensure", "Did you mean ensures?"},
		{"let f x = (*@ ensures true *) x", " ensures true ", "attaches to nothing"},
		{"exception E (*@ ensures true *)", " ensures true ", "attaches to nothing"},
		{"let f x = x <- 1", "x", "A reference takes"},
		{"let x = " + strings.Repeat("(", 100000), "(", "nested deeper"},
		{"let x = 0" + strings.Repeat("+1", 100000), "1", "nested deeper"},
	} {
		_, errors := Parse(&source.File{Path: "t.ml", Text: test.text})
		if len(errors) == 0 || errors[0].Span.Text() != test.at || !strings.Contains(errors[0].Message, test.message) {
			t.Errorf("%.60q: got %v, want %q at %q", test.text, errors, test.message, test.at)
		}
	}
}

func TestSpansStartAtTheFirstToken(t *testing.T) {
	for _, text := range []string{"a + b * c", "a; b", "r.x.y", "f x y", "a.(i) <- 1", "M.K x", "a, b"} {
		file, _ := Parse(&source.File{Path: "t.ml", Text: "let x = " + text})
		if got := file.Items[0].(*Values).Bindings[0].Value.Pos().Text(); got != text {
			t.Errorf("the span of %q holds %q", text, got)
		}
	}
}

func TestSeveralErrorsInOneRun(t *testing.T) {
	text := "let a = )\nlet b = 1\n(*@ ensures + *)\nlet c = if\nlet d = 2 in\ntype t = 3"
	if _, errors := Parse(&source.File{Path: "t.ml", Text: text}); len(errors) < 3 {
		t.Errorf("got %v", errors)
	}
}

// grouping shows a term with a parenthesis around each operator.
func grouping(e Expr) string {
	switch e := e.(type) {
	case *Apply:
		parts := []string{grouping(e.Func)}
		for _, arg := range e.Args {
			parts = append(parts, grouping(arg.Value))
		}
		return "(" + strings.Join(parts, " ") + ")"
	case *Connective:
		return "(" + []string{"->", "<->", "and", "or"}[e.Op] + " " + grouping(e.Left) + " " + grouping(e.Right) + ")"
	case *Ident:
		return e.Path.String()
	case *Old:
		return "(old " + grouping(e.Expr) + ")"
	case *Index:
		return "(index " + grouping(e.Base) + " " + grouping(e.Index) + ")"
	case *Quantifier:
		return "(forall " + grouping(e.Body) + ")"
	}
	return e.Pos().Text()
}

func TestPrecedenceOfTerms(t *testing.T) {
	for text, want := range map[string]string{
		"a - b - c * d":           "(- (- a b) (* c d))",
		`a /\ b \/ c -> d -> e`:   "(-> (or (and a b) c) (-> d e))",
		"not f x = y && z":        "(&& (not (= (f x) y)) z)",
		"old !r + 1":              "(+ (old (! r)) 1)",
		"f s[i] [x]":              "(f (index s i) [x])",
		"2 * x ^ n":               "(* 2 (^ x n))",
		"p && forall x. q -> r":   "(&& p (forall (-> q r)))",
		"mod x 2 = x mod 2":       "(= (mod x 2) (mod x 2))",
		"a `union` b = (* c *) d": "(= (union a b) d)",
	} {
		term, errors := ParseTerm(source.Span{File: &source.File{Text: text}, End: len(text)})
		if errors != nil || grouping(term) != want {
			t.Errorf("%s: got %v %v, want %s", text, grouping(term), errors, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("let rec f ?(x = 1) ~y = function [] -> 'a' | _ :: r when x > 0 -> f ~y r\n(*@ r = f ?x ~y l variant l *)")
	f.Add("module F (X : sig type t (*@ model m : int *) end) = struct let a = [|{|s|}|].(0x0) end")
	f.Add(`type 'a t = { mutable a : 'a [@ghost] } [@@gospel "invariant forall x [f x]. s[1..] = {}"]`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range []string{"t.ml", "t.mli"} {
			file, _ := source.Decode(name, []byte(text))
			_, errors := Parse(file)
			for _, d := range errors {
				if d.Span.Start > d.Span.End || d.Span.End > len(file.Text) {
					t.Errorf("%s lies outside the file", d.Message)
				}
			}
		}
	})
}
