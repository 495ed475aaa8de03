package session

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// Merge returns ours, which a search made from base, with the changes that
// somebody else made to base meanwhile. A search chooses no manual step, so
// where both changed a goal, what they did to its manual steps wins.
//
// The two may have seen different sources. A goal then has an entry for each
// fingerprint, and [Session.Match] later picks the one that fits.
func Merge(base, ours, theirs *Session) *Session {
	inBase, inOurs, inTheirs := base.contents(), ours.contents(), theirs.contents()
	merged := *ours
	merged.Overflow = ours.Overflow || theirs.Overflow && !base.Overflow
	merged.Entries = slices.Clone(ours.Entries)

	keys, places := make([]Key, len(ours.Entries)), map[Key]int{}
	for i, e := range ours.Entries {
		keys[i] = e.key()
		if !e.Stale {
			places[e.key()] = i
		}
	}
	origins, _ := base.Match(keys)
	for _, their := range theirs.Entries {
		if content := their.content(); inBase[content] || inOurs[content] {
			continue
		}
		i, shared := places[their.key()]
		if !shared || their.Stale {
			merged.Entries = append(merged.Entries, their)
			continue
		}
		our := ours.Entries[i]
		byHand := their.Proof.HasManual() || origins[i] != nil && origins[i].Proof.HasManual()
		improved := !inBase[our.content()] && (our.Proof.HasManual() || isWhole(our.Proof))
		if byHand || !improved && their.Proof != nil {
			merged.Entries[i] = their
			delete(places, their.key())
		}
	}
	merged.Entries = slices.DeleteFunc(merged.Entries, func(e *Entry) bool { // what they deleted stays deleted
		return e.Proof.HasManual() && inBase[e.content()] && !inTheirs[e.content()]
	})
	return &merged
}

// A content is all that a session says in one entry.
type content struct {
	Key
	stale  bool
	recipe string
}

func (e *Entry) key() Key         { return Key{e.ID, e.Fingerprint} }
func (e *Entry) content() content { return content{e.key(), e.Stale, e.Recipe()} }

func (s *Session) contents() map[content]bool {
	set := make(map[content]bool, len(s.Entries))
	for _, e := range s.Entries {
		set[e.content()] = true
	}
	return set
}

// isWhole reports whether the proof leaves no subgoal open.
func isWhole(p *strategy.Proof) bool {
	return p != nil && !slices.ContainsFunc(p.Subgoals, func(sub *strategy.Proof) bool { return !isWhole(sub) })
}
