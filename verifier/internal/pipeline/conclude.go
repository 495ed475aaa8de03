package pipeline

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// conclude says what the run found out about the session, and makes the new one.
func (r *run) conclude(u *unit, all []*work) {
	faulty := false
	for _, w := range all {
		if w.fault != nil {
			u.diagnostics, faulty = append(u.diagnostics, w.fault), true
		}
	}
	next := u.nextSession(all)
	if r.mode == Replaying {
		u.noteChanges(all)
	}
	if !r.Save || faulty {
		return
	}
	u.saved = next.Bytes()
	if u.stored != nil && bytes.Equal(u.saved, u.session.Bytes()) { // a session that says the same keeps its comments and its layout
		u.saved = u.stored
	}
}

// nextSession also warns of the manual proofs that fit no goal.
func (u *unit) nextSession(all []*work) *session.Session {
	next, left := &session.Session{Overflow: u.goals.Overflow}, slices.Clone(u.orphans)
	for _, g := range u.goals.Inferred {
		next.Inferred = append(next.Inferred, session.Guess{Definition: g.Definition, Place: g.Place, Clause: g.Text})
	}
	for _, g := range u.session.Inferred {
		if u.leavesOut(strings.TrimRight(g.Definition, "#") + "/") {
			next.Inferred = append(next.Inferred, g)
		}
	}
	for _, w := range all {
		entry, displaced := w.entryToSave()
		if entry != nil {
			next.Entries = append(next.Entries, entry)
		}
		if displaced {
			left = append(left, w.entry)
		}
	}
	if u.session.IsOlder() && slices.ContainsFunc(all, func(w *work) bool { return w.result == nil }) {
		// The goals that were not tried have yet to find their proofs.
		next.Version, next.Entries = u.session.Version, append(next.Entries, left...)
		return next
	}
	kept := adopted(all)
	for _, e := range left {
		if u.leavesOut(e.ID) {
			next.Entries = append(next.Entries, e)
			continue
		}
		if !e.Proof.HasManual() || kept[e.Recipe()] {
			continue
		}
		next.Entries = append(next.Entries, &session.Entry{ID: e.ID, Fingerprint: e.Fingerprint, Stale: true, Proof: e.Proof})
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Session, e.Span,
			"This proof of %s was made by hand, and no longer fits any goal\nHint: It is kept, marked stale, until you delete it.", e.ID))
	}
	return next
}

// entryToSave also reports whether it displaces manual steps that must be kept apart.
func (w *work) entryToSave() (entry *session.Entry, displaced bool) {
	if w.result == nil { // it was not tried
		return w.entry, false
	}
	lost, spare := w.result.Dropped()
	// What still fails keeps its old recipe, for when the code is mended or the solver is back.
	if !w.result.Proved && w.entry != nil && !w.edited && (lost || w.entry.Proof != nil && !w.entry.Proof.HasManual()) {
		return w.entry, false
	}
	entry = &session.Entry{ID: w.ID, Fingerprint: w.key().Fingerprint, Proof: w.result.Recipe()}
	return entry, w.recorded().HasManual() && (lost || spare || w.borrowed != "")
}

// noteChanges says, once, how a replay strayed from its session.
func (u *unit) noteChanges(all []*work) {
	changed, searched := 0, 0
	for _, w := range all {
		switch {
		case w.searched:
			searched++
		case w.result != nil && w.result.Proved && w.entry != nil && !w.isExact():
			changed++
		}
	}
	var news []string
	if changed > 0 {
		news = append(news, fmt.Sprintf("%d goal(s) have changed, and their recorded proofs still hold", changed))
	}
	if searched > 0 {
		news = append(news, fmt.Sprintf("%d goal(s) had no recorded proof that holds, and were given the ordinary search", searched))
	}
	if news == nil {
		return
	}
	if u.session.IsOlder() {
		news = slices.Insert(news, 0, fmt.Sprintf("This session has version %d: an older Drover saved it, and may have made other goals", u.session.Version))
	}
	u.diagnostics = append(u.diagnostics, source.Warningf(source.Session, source.Span{File: &source.File{Path: project.SessionPath(u.Path)}},
		"%s\nHint: \"drover prove --save\" brings the session up to date.", strings.Join(news, ".\n")))
}
