package verifier

import "testing"

// These files are apart from testdata/language, which OCaml 4.13 must accept.
func TestModernSyntax(t *testing.T) { eachFile(t, "testdata/modern/*.ml", checkMarks) }
