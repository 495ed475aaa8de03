package pipeline

import (
	"context"
	"path"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

func (r *run) readSession(ctx context.Context, u *unit) {
	u.session = &session.Session{}
	if r.NoSession || u.failed {
		return
	}
	stored, text, problem := r.project.Session(u.Module)
	u.stored = stored
	if problem == nil && text != nil {
		u.session, problem = session.Read(ctx, text)
	}
	if problem != nil {
		u.session = nil
		u.reject(problem)
	}
}

// warnOfStrays tells of each session whose source is gone, with a unit of its folder if there is one.
func (r *run) warnOfStrays(paths []string, units []*unit) {
	if r.NoSession || len(units) == 0 {
		return
	}
	for _, stray := range r.project.StraySessions(paths) {
		neighbour := slices.IndexFunc(units, func(u *unit) bool { return path.Dir(u.Path) == path.Dir(stray) })
		u := units[max(neighbour, 0)]
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Session, source.Span{File: &source.File{Path: stray}},
			"The source of this session is gone, so its proofs are not checked\nHint: If the source was moved or renamed, do the same to the session. Otherwise delete it."))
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
				source.Stop(ctx)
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
		keys[i] = w.key()
	}
	var entries []*session.Entry
	entries, u.orphans = u.session.Match(keys)
	for i, w := range list {
		w.entry = entries[i]
	}
	u.lender = u.session.Lender()
	if u.session.IsOlder() {
		u.olderProvers = forOlder(r.Provers, u.session)
	}
	return list
}

func (w *work) key() session.Key {
	return session.Key{ID: w.ID, Fingerprint: session.Abbreviate(w.fingerprint)}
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
