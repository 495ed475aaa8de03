package types

import "strings"

// The logic's equality and order are total, and those of floats are not. So a
// comparison that is written at the type float becomes a function of Float. That
// is decided once, on the text: at an instance of a type variable a formula must
// keep the meaning that it was proved with.

// floatComparison returns the member of Float that v is at that type, or is empty.
// In a specification, = stays the logic's equality.
func floatComparison(v *Value, inSpec bool) string {
	switch v.Primitive {
	case "%eq", "%neq":
		if inSpec {
			return ""
		}
		fallthrough
	case "%lt", "%le", "%gt", "%ge", "%min", "%max":
		if strings.HasPrefix(v.libraryName, "Stdlib.") {
			return "ieee_" + v.Primitive[1:]
		}
	}
	if v.libraryName == "Stdlib.compare" {
		return "compare"
	}
	return ""
}

// A comparison is a use of one of Stdlib's, whose type is not yet known.
type comparison struct {
	use     *Use
	onFloat string
}

func (c *checker) noteComparison(use *Use) {
	if name := floatComparison(use.Value, c.inSpec); name != "" && c.origin != Library {
		c.comparisons = append(c.comparisons, comparison{use, name})
	}
}

// specialiseComparisons runs once all types are final.
func (c *checker) specialiseComparisons() {
	for _, k := range c.comparisons {
		if t := k.use.Type.Head(); t.Kind == ArrowKind && t.Args[0].Is(Float) {
			k.use.Value, k.use.TypeArgs = c.use(c.Library("Float")).env().find(codeSpace, k.onFloat).(*Value), nil
		}
	}
}
