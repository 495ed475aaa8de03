package syntax

import (
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/source"
)

func TestContractsAboveTheirDefinition(t *testing.T) {
	for _, test := range []struct {
		name, text string
		refused    bool
	}{
		{"t.ml", "let f x = x\n\n(*@ r = g x *)\nlet g x = x", true},
		{"t.ml", "let f x = x\n(*@ r = g x *)\n\nlet[@inline] rec g x = x", true},
		{"t.ml", "let f x = x;;\n\n(*@ ensures true *)\n(* a\n\n remark *)\nlet g x = x", true},
		{"t.ml", "let f x = x\r\n \r\n(*@ requires true *)\r\n(*@ ensures true *)\r\nlet g x = x", true},
		{"t.ml", "let f x = x\n(*@ r = f x *)\n\n(*@ ensures true *)\nlet g x = x", true},
		{"t.ml", "let f x = x\n(*@ r = f x *)\n(*@ r = g x *)\nlet g x = x", true},
		{"t.ml", "let f x = x\n\n(*@ r = misspelt x *)\nlet g x = x", true},
		{"t.ml", "let f x = x\n\n(*@ r = f x *)\nlet f x = x", true},
		{"t.ml", "let rec f x = x\n\n(*@ r = g x *)\nand g x = x", true},
		{"t.ml", "let () = ()\n(*@ r = x ++ y *)\nlet ( ++ ) x y = x", true},
		{"t.ml", "let ( ++ ) x y = x\n(*@ r = g x y *)\nlet g x y = x", true},
		{"t.ml", "let f x = x\n(*@ r = g x *)\n(*@ axiom a: true *)\nlet g x = x", true},
		{"t.ml", "(*@ function f (x: int) : int *)\n\n(*@ ensures true *)\nlet g x = x", true},
		{"t.mli", "val f : int\n\n(*@ ensures true *)\nval g : int", true},

		{"t.ml", "let f x = x\n\n(*@ r = f x *)\nlet g x = x", false},
		{"t.ml", "let f x = x\n(*@ r = f x *)\nlet f x = x", false},
		{"t.ml", "let f x = x\n(*@ ensures true *)\nlet g x = x", false},
		{"t.ml", "let f x = x\n\n(*@ ensures true *)\n\nlet g x = x", false},
		{"t.ml", "let f x = x\n\n(*@ ensures true *)\ntype t", false},
		{"t.ml", "let top x = x\nlet f x = x\n(*@ r = top x *)\nlet g x = x", false},
		{"t.ml", "let ( ++ ) x y = x\n(*@ r = g x y *)\n\nlet g = ( ++ )", false},
		{"t.mli", "val f : int\n(** a\n\n remark *)\n(*@ ensures true *)\nval g : int", false},
	} {
		_, errors := Parse(&source.File{Path: test.name, Text: test.text})
		refused := errors != nil && strings.Contains(errors[0].Message, "above its definition")
		if refused != test.refused || errors != nil && !refused {
			t.Errorf("%q: got %v", test.text, errors)
		}
	}
}
