package pipeline

import (
	"bytes"
	"context"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// concludeAfter returns a function whose nth call concludes the unit and offers its
// session. That waits for no other unit, so an interrupted run keeps what it finished.
func (r *run) concludeAfter(ctx context.Context, n int, u *unit, all []*work) func() {
	var calls atomic.Int64
	return func() {
		if calls.Add(1) != int64(n) || ctx.Err() != nil { // a goal that was cut short only looks open
			return
		}
		u.guarded(func() {
			r.conclude(u, all)
			r.offer(u, func(current []byte) ([]byte, error) { return u.merged(context.WithoutCancel(ctx), current) })
		})
	}
}

func (r *run) offer(u *unit, merge func(current []byte) ([]byte, error)) {
	if r.OnSession == nil || u.saved == nil {
		return
	}
	r.reporting.Lock()
	defer r.reporting.Unlock()
	r.OnSession(project.SessionPath(u.Path), merge)
}

// offerEdit reports whether the session is still the one that was edited. If not, the
// edit must be made again: which subgoal an id names depends on the steps above it.
func (r *run) offerEdit(u *unit) (stands bool) {
	stands = true
	r.offer(u, func(current []byte) ([]byte, error) {
		stands = bytes.Equal(current, u.stored)
		if !stands {
			return nil, nil
		}
		return u.saved, nil
	})
	return stands
}

// merged returns the unit's new session, with what others have stored since the run read the old one.
func (u *unit) merged(ctx context.Context, current []byte) ([]byte, error) {
	if current == nil || bytes.Equal(current, u.stored) {
		return u.saved, nil
	}
	theirs, err := parseSession(ctx, current)
	if err != nil {
		return nil, fmt.Errorf("it was changed during the run, and is left as it is: %w", err)
	}
	ours, err := parseSession(ctx, u.saved)
	if err != nil {
		return nil, err
	}
	merged := session.Merge(u.session, ours, theirs).Bytes()
	if bytes.Equal(merged, theirs.Bytes()) { // it keeps its comments
		return current, nil
	}
	return merged, nil
}

func parseSession(ctx context.Context, data []byte) (s *session.Session, err error) {
	text, problem := source.Decode("", data)
	if problem == nil {
		s, problem = session.Read(ctx, text)
	}
	if problem != nil {
		reason, _, _ := strings.Cut(problem.Message, "\n")
		return nil, fmt.Errorf("line %d: %s", problem.Span.From().Line, reason)
	}
	return s, nil
}
