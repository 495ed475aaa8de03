package pipeline

import (
	"bytes"
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

func (r *run) readSession(u *unit) {
	u.session = &session.Session{}
	if r.NoSession || u.failed {
		return
	}
	stored, text, problem := r.project.Session(u.Module)
	u.stored = stored
	if problem == nil && text != nil {
		u.session, problem = session.Read(text)
	}
	if problem != nil {
		u.session = nil
		u.reject(problem)
	}
}

func (r *run) fingerprint(with *logic.Fingerprinter, task logic.Task) logic.Fingerprint {
	r.theory.RLock()
	defer r.theory.RUnlock()
	return with.Of(task)
}

// plan lists the unit's goals, each with its recorded proof.
func (r *run) plan(ctx context.Context, u *unit) []*work {
	list, keys := make([]*work, len(u.goals.Goals)), make([]session.Key, len(u.goals.Goals))
	for i, goal := range u.goals.Goals {
		list[i] = &work{Goal: goal, unit: u, recalled: r.recall.proved(goal)}
	}
	if r.Save || r.Cache != nil || u.stored != nil {
		_ = forEach(ctx, r.Jobs, slices.Collect(slices.Chunk(list, 128)), func(batch []*work) {
			var fingerprinter logic.Fingerprinter
			for _, w := range batch {
				if w.recalled != nil {
					w.fingerprint = w.recalled.fingerprint
				} else {
					w.fingerprint = r.fingerprint(&fingerprinter, w.Task)
				}
			}
		})
		source.Stop(ctx)
	}
	if u.stored == nil {
		return list
	}
	for i, w := range list {
		keys[i] = session.Key{ID: w.ID, Fingerprint: session.Abbreviate(w.fingerprint)}
	}
	var entries []*session.Entry
	entries, u.orphans = u.session.Match(keys)
	for i, w := range list {
		w.entry = entries[i]
	}
	return list
}

func (w *work) recorded() *strategy.Proof {
	if w.entry == nil {
		return nil
	}
	return w.entry.Proof
}

func (w *work) isExact() bool {
	return w.entry != nil && w.entry.Fingerprint == session.Abbreviate(w.fingerprint)
}

func (w *work) replayAdvice() string {
	const mend = `Run "drover prove --save" to look for a proof and record it.`
	switch {
	case w.result.Proved:
		return ""
	case w.entry == nil:
		return "It is new. " + mend
	case !w.isExact():
		return "The goal has changed since it was recorded. " + mend
	}
	return mend
}

// conclude says what the run found out about the session, and makes the new one.
func (r *run) conclude(u *unit, all []*work) {
	next, changed := &session.Session{Overflow: u.goals.Overflow}, 0
	stale := slices.DeleteFunc(slices.Clone(u.orphans), func(e *session.Entry) bool { return !e.Proof.HasManual() })
	for _, w := range all {
		if w.fault != nil {
			u.diagnostics = append(u.diagnostics, w.fault)
		}
		entry, displaced := w.entryToSave()
		if entry != nil {
			next.Entries = append(next.Entries, entry)
		}
		if displaced {
			stale = append(stale, w.entry)
		}
		if w.result != nil && w.result.Proved && w.entry != nil && !w.isExact() {
			changed++
		}
	}
	for _, e := range stale {
		next.Entries = append(next.Entries, &session.Entry{ID: e.ID, Fingerprint: e.Fingerprint, Stale: true, Proof: e.Proof})
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Session, e.Span,
			"This proof of %s was made by hand, and no longer fits any goal\nHint: It is kept, marked stale, until you delete it.", e.ID))
	}
	if changed > 0 && r.mode == Replaying {
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Session, source.Span{File: &source.File{Path: project.SessionPath(u.Path)}},
			"%d goal(s) have changed, and their recorded proofs still hold\nHint: \"drover prove --save\" brings the session up to date.", changed))
	}
	if r.Save && !slices.ContainsFunc(all, func(w *work) bool { return w.fault != nil }) {
		// A session that says the same keeps its comments and its layout.
		if u.saved = next.Bytes(); u.stored != nil && bytes.Equal(u.saved, u.session.Bytes()) {
			u.saved = u.stored
		}
	}
}

// entryToSave also reports whether it displaces manual steps that must be kept apart.
func (w *work) entryToSave() (entry *session.Entry, displaced bool) {
	if w.result == nil { // it was not tried
		return w.entry, false
	}
	var lost bool
	w.result.Walk(func(step *strategy.Result) {
		lost, displaced = lost || step.Lost != nil, displaced || step.Lost != nil || step.Spare != nil
	})
	// What still fails keeps its old recipe, for when the code is mended or the solver is back.
	if !w.result.Proved && w.entry != nil && !w.edited && (lost || w.entry.Proof != nil && !w.entry.Proof.HasManual()) {
		return w.entry, false
	}
	return &session.Entry{ID: w.ID, Fingerprint: session.Abbreviate(w.fingerprint), Proof: w.result.Recipe()}, displaced
}
