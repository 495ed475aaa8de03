// Package session reads and writes proof sessions, whose format
// docs/sessions.md specifies, and finds each goal's recorded proof again.
package session

import (
	"encoding/hex"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// Version is that of new sessions, and the newest that Drover reads. It goes up
// when the layout changes, and also when the same program gets other goals.
const Version = 2

// A Session is the recorded proofs of one file.
type Session struct {
	Version  int  // 0 stands for the current one
	Overflow bool // its goals include those of --overflow
	Inferred []Guess
	Entries  []*Entry
}

// A Guess is a clause that was inferred, so that a replay need not look for it.
type Guess struct {
	Definition string
	Place      int // which of its recursive functions and loops, from 1
	Clause     string
}

// An Entry is the recorded proof of one goal.
type Entry struct {
	ID          string
	Fingerprint string
	Stale       bool // a manual proof that matched nothing when it was last saved
	Proof       *strategy.Proof
	Span        source.Span
}

// Abbreviate returns the part of a fingerprint that sessions record.
func Abbreviate(f logic.Fingerprint) string { return hex.EncodeToString(f[:8]) }

// A Key identifies a goal.
type Key struct{ ID, Fingerprint string }

// Match returns the entry of each goal, or nil, and the entries that no goal took.
// It goes by id and fingerprint, then by fingerprint, and then by id.
func (s *Session) Match(goals []Key) (found, left []*Entry) {
	found, left = make([]*Entry, len(goals)), slices.Clone(s.Entries)
	for _, view := range []func(Key) Key{
		func(k Key) Key { return k },
		func(k Key) Key { return Key{Fingerprint: k.Fingerprint} },
		func(k Key) Key { return Key{ID: k.ID} },
	} {
		waiting, taken := map[Key][]*Entry{}, map[*Entry]bool{}
		for _, e := range left {
			key := view(Key{e.ID, e.Fingerprint})
			waiting[key] = append(waiting[key], e)
		}
		for i, goal := range goals {
			if list := waiting[view(goal)]; found[i] == nil && len(list) > 0 {
				found[i], taken[list[0]], waiting[view(goal)] = list[0], true, list[1:]
			}
		}
		left = slices.DeleteFunc(left, func(e *Entry) bool { return taken[e] })
	}
	return found, left
}
