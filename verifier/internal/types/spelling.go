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

const symbols = "!#$%&*+-./:<=>?@^|~"

func symbolRuns(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return !strings.ContainsRune(symbols, c) })
}

// keyOf returns a word as it is, and of an operator the symbols that each use has together: .% of .%()<- and - of ~-
func keyOf(name string) string {
	if !strings.ContainsAny(name, symbols) {
		return name
	}
	run := strings.TrimPrefix(symbolRuns(name)[0], "~")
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

// A spelt text is its keys, each once.
type spelt struct {
	keys, modules []string
	hasDot        bool
}

func spell(text string) *spelt {
	keys := wordsIn(text)
	for _, run := range symbolRuns(text) {
		for i := range run { // an operator takes all the symbols that follow, but may come right after :: or :=
			keys = append(keys, run[i:min(len(run), i+maxKey)])
		}
	}
	slices.Sort(keys)
	return &spelt{slices.Compact(keys), wholeModuleKeys(text), strings.Contains(text, ".")}
}

// spelt reads a text once, as every function that leads to it asks.
func (w *World) spelt(text source.Span) *spelt {
	if w.spellings[text] == nil {
		w.spellings[text] = spell(text.Text())
	}
	return w.spellings[text]
}

// indexingKeys are what a dot may stand for, once an indexing module is the program's own.
var indexingKeys = append([]string{"get", "set", "unsafe_get", "unsafe_set"}, indexingModules...)

func (w *World) keysOf(text *spelt) []string {
	if w.rebindsIndexing && text.hasDot {
		return slices.Concat(text.keys, indexingKeys)
	}
	return text.keys
}

// A Spelling gathers the names that some texts may use, and those of the
// definitions that they may name, at any remove, whose code is not followed.
type Spelling struct {
	Keys []string // each once; those of words are the words

	world         *World
	has, followed map[string]bool
	seen          map[source.Span]bool
}

// NewSpelling returns one with no text.
func (w *World) NewSpelling() *Spelling {
	return &Spelling{world: w, has: map[string]bool{}, followed: map[string]bool{}, seen: map[source.Span]bool{}}
}

// MayName reports whether the texts may use a name.
func (s *Spelling) MayName(name string) bool { return s.has[keyOf(name)] }

// AddDefinitionsOf adds the texts that define a name.
func (s *Spelling) AddDefinitionsOf(name string) {
	s.Add(s.definitions(s.world.keysOf(spell(name)))...)
}

// Add adds some texts.
func (s *Spelling) Add(texts ...source.Span) {
	for len(texts) > 0 {
		source.Stop(s.world.Context)
		span := texts[0]
		texts = texts[1:]
		if s.seen[span] {
			continue
		}
		s.seen[span] = true
		text, known := s.world.spelt(span), len(s.Keys)
		for _, key := range s.world.keysOf(text) {
			if !s.has[key] {
				s.has[key], s.Keys = true, append(s.Keys, key)
			}
		}
		texts = append(append(texts, s.definitions(s.Keys[known:])...), s.definitions(text.modules)...)
	}
}

// definitions returns the texts of the keys that have not been asked for before.
func (s *Spelling) definitions(keys []string) (texts []source.Span) {
	for _, key := range keys {
		if unread := s.world.unread[key]; unread != nil && !s.followed[key] {
			s.followed[key], texts = true, append(texts, unread...)
		}
	}
	return texts
}
