package programs

import "strings"

// In a program's source, these enclose the module that Files makes a compilation unit.
const (
	unitStart  = "module Lib : sig (* lib.mli *)\n"
	unitMiddle = "\nend = struct (* lib.ml *)\n"
	unitEnd    = "\nend (* lib *)"
)

// ClaimMark stands before each claim in [Run.Files], on the claim's own line.
const ClaimMark = "(* claim *) "

func unit(mli, ml string) string { return unitStart + mli + unitMiddle + ml + unitEnd }

// Files returns the source as files by their names, which start with the
// program's name in lower case. The program may have a unit with an interface.
func (r Run) Files(claims ...string) map[string]string {
	marked := make([]string, len(claims))
	for i, claim := range claims {
		marked[i] = ClaimMark + claim
	}
	base, source := strings.ToLower(r.Name), r.Source(marked...)
	before, rest, found := strings.Cut(source, unitStart)
	if !found {
		return map[string]string{base + ".ml": source}
	}
	mli, rest, _ := strings.Cut(rest, unitMiddle)
	ml, after, _ := strings.Cut(rest, unitEnd)
	return map[string]string{
		base + ".ml":      before + "module Lib = " + r.Name + "_lib" + after,
		base + "_lib.mli": mli + "\n",
		base + "_lib.ml":  ml + "\n",
	}
}
