package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Plan says how to keep the logical value of each variable equal to what it
// holds on the heap. Only a check that succeeds makes one.
type Plan struct {
	reached   map[*core.Stmt]bool
	updates   map[*core.Stmt][]Update
	detached  map[*core.Stmt][]Update
	entries   map[*core.Function][]Update
	distinct  map[*core.Stmt][]place.Condition
	drops     map[*core.Stmt][]*core.Var
	summaries map[*core.Function]*Summary
	shared    place.Links // among the globals, after a definition of constants
}

// An Update either forgets some slots of one variable, or copies into To what
// From holds, which is the same object.
type Update struct {
	Forget   []place.Slot
	To, From place.Place
}

// Target returns the variable whose value changes.
func (u Update) Target() *core.Var {
	if u.Forget != nil {
		return u.Forget[0].Holder.Root.Var
	}
	return u.To.Root.Var
}

func newPlan(guess *Guess) *Plan {
	return &Plan{
		updates: map[*core.Stmt][]Update{}, entries: map[*core.Function][]Update{}, distinct: map[*core.Stmt][]place.Condition{},
		reached: map[*core.Stmt]bool{}, drops: guess.Drops, summaries: map[*core.Function]*Summary{}, detached: map[*core.Stmt][]Update{},
	}
}

// Reaches reports whether a run may get to s. The plan says nothing of other statements.
func (p *Plan) Reaches(s *core.Stmt) bool { return p.reached[s] }

// Updates returns what follows a write (besides the write itself) or a call, or
// what precedes any iteration of a loop.
func (p *Plan) Updates(s *core.Stmt) []Update { return p.updates[s] }

// Detached returns what follows a call whose checks fail, which leaves the values of its own arguments as they were.
func (p *Plan) Detached(s *core.Stmt) []Update { return p.detached[s] }

// Entry returns what may have happened to the data that f captures since its definition.
func (p *Plan) Entry(f *core.Function) []Update { return p.entries[f] }

// Distinct returns the indices that must differ for the arguments of a call to be separate.
func (p *Plan) Distinct(s *core.Stmt) []place.Condition { return p.distinct[s] }

// Drops returns the variables that the plan no longer follows after s.
func (p *Plan) Drops(s *core.Stmt) []*core.Var { return p.drops[s] }

// Summary returns what callers know of f.
func (p *Plan) Summary(f *core.Function) *Summary { return p.summaries[f] }

// repair returns updates after which no variable has a value that is out of
// date at one of the written slots. A slot is either forgotten, or overwritten
// by a copy from a place that is surely the same object and is up to date.
func (c *checker) repair(written []place.Slot) (updates []Update) {
	stale := slices.DeleteFunc(slices.Clone(written), func(s place.Slot) bool { return s.Holder.Root.Phase != place.Now })
	var same place.Links
	for l := range c.links.Ends {
		if l.Sure && len(stale) > 0 {
			same = append(same, l)
		}
	}
	slices.SortStableFunc(same, func(a, b place.Link) int { return len(a.A.Path) - len(b.A.Path) })
	remove := func(chosen func(place.Slot) bool) (removed []place.Slot) {
		stale = slices.DeleteFunc(stale, func(s place.Slot) bool {
			if chosen(s) {
				removed = append(removed, s)
			}
			return chosen(s)
		})
		return removed
	}
	hasNoSource := func(s place.Slot) bool {
		return !slices.ContainsFunc(same, func(l place.Link) bool { return l.A.Leads(s.Holder) })
	}
	isReady := func(l place.Link) bool {
		return slices.ContainsFunc(stale, func(s place.Slot) bool { return l.A.Leads(s.Holder) }) &&
			!slices.ContainsFunc(stale, func(s place.Slot) bool { return l.B.MayHold(s.Holder) })
	}
	for len(stale) > 0 {
		source.Stop(c.Context)
		if i := slices.IndexFunc(stale, hasNoSource); i >= 0 {
			root := stale[i].Holder.Root
			updates = append(updates, Update{Forget: remove(func(s place.Slot) bool { return s.Holder.Root == root && hasNoSource(s) })})
		} else if i := slices.IndexFunc(same, isReady); i >= 0 {
			remove(func(s place.Slot) bool { return same[i].A.Leads(s.Holder) })
			updates = append(updates, Update{To: same[i].A, From: same[i].B})
		} else {
			root := slices.MinFunc(stale, func(a, b place.Slot) int { return len(a.Holder.Path) - len(b.Holder.Path) }).Holder.Root
			updates = append(updates, Update{Forget: remove(func(s place.Slot) bool { return s.Holder.Root == root })})
		}
	}
	return updates
}
