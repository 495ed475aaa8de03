// Package lazy puts off work that most runs never need.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp compiles a pattern on its first use. Compiling them all at the start would take longer than a small proof.
func Regexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
