package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file says which names a text may use, though it is not parsed. A text has the key of each.

// maxKey is how many symbols tell operators apart.
const maxKey = 8

func symbolRuns(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return !strings.ContainsRune("!#$%&*+-./:<=>?@^|~", c) })
}

// keyOf returns a word as it is, and of an operator the symbols that each use has together: .% of .%()<- and - of ~-
func keyOf(name string) string {
	runs := symbolRuns(name)
	if len(runs) == 0 {
		return name
	}
	run := strings.TrimPrefix(runs[0], "~")
	return run[:min(len(run), maxKey)]
}

// indexingModules are those in which OCaml looks up what a.(i), a.[i] and a.{i} call.
var indexingModules = []string{"Array", "String", "Bigarray"}

// indexing is the key of those forms. No name has it.
const indexing = ".()"

// noteIndexing records a module that may change what those forms call.
func (c *checker) noteIndexing(item *syntax.Module) {
	if c.origin != Library && slices.Contains(indexingModules, item.Name.Text) {
		c.unread[indexing] = append(c.unread[indexing], item.Name.Span)
	}
}

func (w *World) keysIn(text string) []string {
	keys := wordsIn(text)
	for _, run := range symbolRuns(text) {
		for i := range run { // an operator takes all the symbols that follow, but may come right after :: or :=
			keys = append(keys, run[i:min(len(run), i+maxKey)])
		}
	}
	if w.unread[indexing] != nil && strings.Contains(text, ".") {
		keys = slices.Concat(keys, indexingModules, []string{"get", "set", "unsafe_get", "unsafe_set"})
	}
	return keys
}

// Spelling returns the words of a text, and the test for the names that it may use.
func (w *World) Spelling(text string) (words []string, mayName func(string) bool) {
	has := map[string]bool{}
	for _, key := range w.keysIn(text) {
		has[key] = true
	}
	return wordsIn(text), func(name string) bool { return has[keyOf(name)] }
}
