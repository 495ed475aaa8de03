package types

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

// The number of arguments decides when a call is whole, and so whether its printers run.
func TestFormatsTakeTheArgumentsThatOCamlGivesThem(t *testing.T) {
	formats := []string{"", "@", "@@", "@<", "@;<", "@{<", "@[<"}
	for _, choices := range [][]string{
		{"%"},
		{"", "-", "0", "-0", "0-", "+", "#", " 0"},
		{"", "5", "*"},
		{"", ".", ".3", ".-3", ".*"},
		strings.Split("diuxXosScCbBfFeEgGhHat%!@,", ""),
		{"d>"},
	} {
		var longer []string
		for _, format := range formats {
			for _, choice := range choices {
				longer = append(longer, format+choice)
			}
		}
		formats = longer
	}
	ocaml := exec.CommandContext(t.Context(), testenv.Need(t, "ocaml"), "testdata/format_types.ml")
	ocaml.Stdin = strings.NewReader(strings.Join(formats, "\n") + "\n")
	out, err := ocaml.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	answers := strings.Split(string(out), "\n")
	kinds := strings.NewReplacer("*", "i", "d", "i", "u", "i", "x", "i", "X", "i", "o", "i", "S", "s", "C", "c", "b", "B",
		"F", "f", "e", "f", "E", "f", "g", "f", "G", "f", "h", "f", "H", "f", "_", "")
	compared := 0
	for i, format := range formats {
		if answers[i] == "invalid" {
			continue
		}
		compared++
		if got, want := kinds.Replace(Conversions(format)), strings.ReplaceAll(answers[i], "%", ""); got != want {
			t.Fatalf("%q takes %q, and %q in OCaml", format, got, want)
		}
	}
	if compared < len(formats)/2 {
		t.Errorf("OCaml accepts only %d formats of %d", compared, len(formats))
	}
}
