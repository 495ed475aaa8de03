package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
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

// noteIndexing records a module that may change what those forms call.
func (c *checker) noteIndexing(name string) {
	if c.origin != Library && slices.Contains(indexingModules, name) {
		c.rebindsIndexing = true
	}
}

// noteModule records the text that gives a module its members. Code that hands
// the module to a functor, or applies it as one, may run any of them.
func (c *checker) noteModule(name string, text source.Span) {
	c.noteIndexing(name)
	c.leaveUnread(moduleKey(name), text)
}

func moduleKey(name string) string { return "module " + name }

// capitalised matches a word that may name a module, with the open before it and the dot or parenthesis after it.
var capitalised = lazy.Regexp(`(\bopen\b[!\s]*)?(\p{Lu}[\pL\pN_']*)\s*([.(]?)`)

// wholeModuleKeys returns the keys of the modules that a text may use other than through a member's name.
func wholeModuleKeys(text string) (keys []string) {
	takesModule := func(word string) bool { return word == "module" || word == "include" || word == "open" }
	if !slices.ContainsFunc(wordsIn(text), takesModule) {
		return nil
	}
	for _, match := range capitalised().FindAllStringSubmatch(text, -1) {
		isOpened, name, next := match[1] != "", match[2], match[3]
		if next == "(" || next == "" && !isOpened {
			keys = append(keys, moduleKey(name))
		}
	}
	return keys
}

func (w *World) keysIn(text string) []string {
	keys := wordsIn(text)
	for _, run := range symbolRuns(text) {
		for i := range run { // an operator takes all the symbols that follow, but may come right after :: or :=
			keys = append(keys, run[i:min(len(run), i+maxKey)])
		}
	}
	if w.rebindsIndexing && strings.Contains(text, ".") {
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
