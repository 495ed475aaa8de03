package place

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Link says that a path of A and a different path of B may lead to the same
// object, and so all their common continuations too.
type Link struct {
	A, B Place
	Sure bool      // they do, unless neither leads anywhere
	If   Condition // they do only if this holds
}

// Flipped returns the same link from its other end.
func (l Link) Flipped() Link {
	l.A, l.B = l.B, l.A
	return l
}

// trivial reports whether l joins a path only to itself.
func (l Link) trivial() bool {
	same := func(s, t Step) bool {
		if s.Index == l.If[0] && t.Index == l.If[1] || s.Index == l.If[1] && t.Index == l.If[0] {
			t.Index = s.Index
		}
		return s == t
	}
	return l.A.Root == l.B.Root && l.A.Definite() && l.B.Definite() && slices.EqualFunc(l.A.Path, l.B.Path, same)
}

// Covers reports whether l allows every pair of paths that other does.
func (l Link) Covers(other Link) bool {
	if l.If != (Condition{}) && l.If != other.If {
		return false
	}
	return l.coversInOrder(other.A, other.B) || l.coversInOrder(other.B, other.A)
}

func (l Link) coversInOrder(a, b Place) bool {
	if l.A.Root != a.Root || l.B.Root != b.Root {
		return false
	}
	for !l.A.Covers(a) || !l.B.Covers(b) {
		i, j := len(a.Path)-1, len(b.Path)-1
		if a.Within != nil || b.Within != nil || i < 0 || j < 0 || a.Path[i] != b.Path[j] || !a.Path[i].definite() || a.ShapeAt(i) != b.ShapeAt(j) {
			return false
		}
		a.Path, b.Path = a.Path[:i], b.Path[:j]
	}
	return true
}

// Links are all the ways in which two paths may reach the same cell.
type Links []Link

// Ends yields each link from both of its ends.
func (ls Links) Ends(yield func(Link) bool) {
	for _, l := range ls {
		if !yield(l) || !yield(l.Flipped()) {
			return
		}
	}
}

// Allow reports whether the links allow all that l does.
func (ls Links) Allow(l Link) bool {
	return l.trivial() || slices.ContainsFunc(ls, func(known Link) bool { return known.Covers(l) })
}

// Ensure reports whether the links say that the two ends of l are the same object.
func (ls Links) Ensure(l Link) bool {
	return slices.ContainsFunc(ls, func(known Link) bool { return known.Sure && known.Covers(l) })
}

// Add adds a link, unless it says nothing new.
func (ls *Links) Add(l Link) {
	l.Sure = l.Sure && l.A.Definite() && l.B.Definite() && l.If == Condition{}
	if l.trivial() || l.Sure && ls.Ensure(l) || !l.Sure && ls.Allow(l) {
		return
	}
	*ls = append(slices.DeleteFunc(*ls, func(known Link) bool { return !known.Sure && l.Covers(known) }), l)
}

// Join returns links that hold wherever either list does.
func Join(first, second Links) (joined Links) {
	for _, l := range first {
		l.Sure = l.Sure && second.Ensure(l)
		joined = append(joined, l)
	}
	for _, l := range second {
		l.Sure = l.Sure && first.Ensure(l)
		joined.Add(l)
	}
	return joined
}

// Keeping returns the links between the roots to keep, without the indices that are not.
func (ls Links) Keeping(root func(Root) bool, index func(*core.Var) bool) (kept Links) {
	var changed Links
	for _, l := range ls {
		if !root(l.A.Root) || !root(l.B.Root) {
			continue
		}
		vague := Link{l.A.Forgetting(index), l.B.Forgetting(index), l.Sure, l.If}
		if slices.ContainsFunc(l.If[:], func(i Index) bool { return i.Var != nil && !index(i.Var) }) {
			vague.If = Condition{}
		}
		if vague.If == l.If && vague.A.Equal(l.A) && vague.B.Equal(l.B) {
			kept = append(kept, l)
		} else {
			changed = append(changed, vague)
		}
	}
	for _, l := range changed {
		kept.Add(l)
	}
	return kept
}

// Others returns the links from p itself to the other places where its object may be.
func (ls Links) Others(p Place) (found Links) {
	for l := range ls.Ends {
		tails, m := l.A.ways(p)
		for _, tail := range tails {
			found = append(found, l.through(p, l.B.Along(tail), m))
		}
	}
	return found
}

// through returns the link between a and b that follows from l, given how a path was matched.
func (l Link) through(a, b Place, m match) Link {
	derived := Link{A: a, B: b, Sure: l.Sure && m.sure && b.Definite(), If: l.If}
	if derived.If == (Condition{}) {
		derived.If = m.cond
	}
	return derived
}

// A Flow says that To may lead to the object at From, or surely does.
type Flow struct {
	To, From Place
	Sure     bool
}

// carried returns what the link l from its end A says of the target of f.
func (f Flow) carried(l Link) (derived Links) {
	if l.A.Root != f.From.Root {
		return nil
	}
	l.Sure = l.Sure && f.Sure
	tails, m := l.A.ways(f.From)
	for _, tail := range tails {
		derived = append(derived, l.through(f.To, l.B.Along(tail), m))
	}
	tails, m = f.From.ways(l.A)
	for _, tail := range tails {
		derived = append(derived, l.through(f.To.Along(tail), l.B, m))
	}
	return derived
}

// Sharers returns the places where anything at or inside p may be too.
func (ls Links) Sharers(p Place) (places []Place) {
	for l := range ls.Ends {
		for _, derived := range (Flow{To: p, From: p}).carried(l) {
			places = append(places, derived.B)
		}
	}
	return places
}

// Graft gives the target of each flow the links that its source has, with the
// other targets too. It does not link a target to its own source.
func (ls *Links) Graft(flows ...Flow) {
	var once, twice Links
	for _, f := range flows {
		for l := range ls.Ends {
			once = append(once, f.carried(l)...)
		}
	}
	for _, f := range flows {
		for _, l := range once {
			twice = append(twice, f.carried(l.Flipped())...)
		}
	}
	for _, l := range slices.Concat(once, twice) {
		ls.Add(l)
	}
}

// Alias makes each target one more path to the object at its source. If there
// are several targets, they are paths to one slot.
func (ls *Links) Alias(flows ...Flow) {
	ls.Graft(flows...)
	for _, f := range flows {
		ls.Add(Link{A: f.To, B: f.From, Sure: f.Sure})
	}
}

// Overwrite accounts for a write to a slot. A path through it is no longer sure
// to lead where it did and, if the write is sure, surely does not.
func (ls *Links) Overwrite(s Slot, sure bool) {
	through := func(p Place) bool {
		tails, _ := s.Holder.ways(p)
		return slices.ContainsFunc(tails, func(t Tail) bool { return len(t.Path) > 0 && t.Path[0].Meets(s.Step) })
	}
	if sure {
		slot := Place{s.Holder.Root, Tail{Path: append(slices.Clip(s.Holder.Path), s.Step)}}
		*ls = slices.DeleteFunc(*ls, func(l Link) bool { return slot.Leads(l.A) || slot.Leads(l.B) })
	}
	for i, l := range *ls {
		(*ls)[i].Sure = l.Sure && !through(l.A) && !through(l.B)
	}
}

// Mix returns the links that let each of sinks hold any wanted part of any of sources.
func Mix(ctx context.Context, sinks, sources []Place, wanted func(*Shape) bool) (links Links) {
	for _, sink := range sinks {
		for _, to := range sink.fewSpots(wanted) {
			for _, from := range sources {
				for _, spot := range from.fewSpots(func(s *Shape) bool { return s == to.Shape() }) {
					source.Stop(ctx)
					links.Add(Link{A: to, B: spot})
				}
			}
		}
	}
	return links
}
