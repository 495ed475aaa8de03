package verifier

import (
	"slices"
	"testing"
)

func TestAxiomsOfASignaturesOwnSymbolAreListed(t *testing.T) {
	var axioms []string
	for _, a := range proveFile(t, "testdata/language/models.ml", Options{Steps: 1}).Files[0].Assumptions {
		if a.Kind == "axiom" {
			axioms = append(axioms, a.Name)
		}
	}
	slices.Sort(axioms)
	if want := []string{"Claims.positive", "Sums.more", "Sums.none"}; !slices.Equal(axioms, want) {
		t.Errorf("the axioms are %v, not %v", axioms, want)
	}
}
