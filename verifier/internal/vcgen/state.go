package vcgen

import (
	"maps"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A state is what is known at one point of a path. Its slices are never
// changed in place.
type state struct {
	context *logic.Context
	store   map[*root]*logic.Term
	shares  []*share
	stale   []*staleness
	checked *validList
	dead    bool // no run gets here
}

func newState() *state {
	return &state{store: map[*root]*logic.Term{}}
}

func (s *state) fork() *state {
	other := *s
	other.store = maps.Clone(s.store)
	return &other
}

func (s *state) assume(label string, formula *logic.Term, span source.Span) {
	s.context, s.dead = s.context.With(label, formula, span), s.dead || formula == logic.False
}

// An outcome is how one branch ends.
type outcome struct {
	*state
	value value
}

// branch runs do on a copy of from.
func (x *executor) branch(from *state, do func() value) outcome {
	x.state = from.fork()
	v := do()
	return outcome{x.state, v}
}

// join makes the current state that of any of the outcomes, and returns their value.
func (x *executor) join(at source.Span, outcomes ...outcome) value {
	live := slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return o.dead })
	if len(live) <= 1 {
		last := append(live, outcomes...)[0]
		x.state = last.state
		return last.value
	}
	j := &joining{executor: x, at: at, branches: live, extra: make([][]*logic.Term, len(live))}
	values := make([]value, len(live))
	for i, o := range live {
		values[i] = o.value
	}
	j.joined = newState()
	result := j.values(values)
	j.states()
	x.state = j.joined
	return result
}

type joining struct {
	*executor
	at       source.Span
	branches []outcome
	joined   *state
	extra    [][]*logic.Term // for each branch, the equations that name what differs
}

func each[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

func (j *joining) values(values []value) value {
	first := values[0]
	first.ghost = slices.ContainsFunc(values, func(v value) bool { return v.ghost })
	switch {
	case first.typ == nil:
		return first
	case first.parts != nil && each(values, func(v value) bool { return v.parts != nil }):
		first.parts = j.columns(len(first.parts), func(i int) []value { return values[i].parts })
		return first
	case first.closure != nil && each(values, func(v value) bool { return v.closure == first.closure }),
		first.place != nil && each(values, func(v value) bool { return v.place != nil && samePath(*v.place, *first.place) }):
		return first
	}
	result, terms := value{typ: first.typ, ghost: slices.ContainsFunc(values, value.isGhost)}, make([]*logic.Term, len(values))
	if j.mutable(first.typ) {
		result.place = &place{root: j.newRoot("", first.typ)}
		result.place.root.temporary, result.place.root.ghost = true, result.ghost || j.ghostly
	}
	for i, v := range values {
		j.state = j.branches[i].state
		if terms[i] = j.termOf(v, j.at); result.place != nil {
			j.store[result.place.root] = terms[i]
			j.link(v, *result.place, j.at)
		}
		j.branches[i].state = j.state
	}
	if result.place == nil {
		result.term = j.terms(terms, "", nil)
	}
	return result
}

func (j *joining) columns(size int, row func(branch int) []value) []value {
	joined := make([]value, size)
	for column := range joined {
		values := make([]value, len(j.branches))
		for i := range values {
			values[i] = row(i)[column]
		}
		joined[column] = j.values(values)
	}
	return joined
}

// condition returns the formula that tells two branches apart, if that is all
// that either of them has learnt.
func (j *joining) condition() *logic.Term {
	if len(j.branches) != 2 {
		return nil
	}
	a, b := j.branches[0].context, j.branches[1].context
	if a == nil || b == nil || a.Previous != b.Previous || !opposite(a.Formula, b.Formula) {
		return nil
	}
	return a.Formula
}

func opposite(p, q *logic.Term) bool {
	return p.Op == logic.OpNot && p.Args[0] == q || q.Op == logic.OpNot && q.Args[0] == p
}

// terms returns a term that is each branch's own in that branch. typ is set for
// the contents of a root.
func (j *joining) terms(terms []*logic.Term, name string, typ *types.Type) (joined *logic.Term) {
	first := terms[0]
	switch {
	case each(terms, func(t *logic.Term) bool { return t == first || len(t.Args) < 2 && logic.Equal(t, first) }):
		joined = first
	case first.Sort.IsDatatype() && first.Sort.Decl.Shape != logic.Variant && (typ != nil || len(first.Sort.Args) == 0 && first.Sort.Decl.Shape == logic.Tuple) &&
		(typ == nil || j.mutable(typ) && !j.recursive(typ)):
		k := only(first.Sort)
		fields := make([]*logic.Term, len(k.Selectors))
		for f, selector := range k.Selectors {
			column := make([]*logic.Term, len(terms))
			for i, t := range terms {
				column[i] = logic.Field(selector, t)
			}
			fields[f] = j.terms(column, partName(name, selector), memberTypes(typ, k)[f])
		}
		joined = logic.Apply(k, first.Sort.Args, fields...)
	case typ == nil && j.condition() != nil:
		joined = logic.Ite(j.condition(), first, terms[1])
	default:
		joined = j.anonymous(name, first.Sort)
		for i, t := range terms {
			j.extra[i] = append(j.extra[i], logic.Eq(joined, t))
		}
	}
	if typ != nil && j.bears(typ, breakable) {
		valid := true
		for i, t := range terms {
			valid = valid && j.plainlyValid(j.branches[i].state, t, typ)
		}
		if valid {
			j.joined.markValid(joined)
		}
	}
	return joined
}

func (j *joining) states() {
	first := j.branches[0]
	for list := first.checked; list != nil; list = list.rest {
		if each(j.branches, func(o outcome) bool { return j.knownValid(o.state, list.term) }) {
			j.joined.checked = &validList{list.term, j.joined.checked}
		}
	}
	var differing []*root
	for r, t := range first.store {
		if each(j.branches, func(o outcome) bool { return o.store[r] == t }) {
			j.joined.store[r] = t
		} else if each(j.branches, func(o outcome) bool { return o.store[r] != nil }) {
			differing = append(differing, r)
		}
	}
	slices.SortFunc(differing, func(a, b *root) int { return a.id - b.id })
	for _, r := range differing {
		terms := make([]*logic.Term, len(j.branches))
		for i, o := range j.branches {
			terms[i] = o.store[r]
		}
		j.joined.store[r] = j.terms(terms, r.name, r.typ)
	}
	leaves := make([]*logic.Context, len(j.branches))
	for i, o := range j.branches {
		for _, s := range o.shares {
			if s.exact && !each(j.branches, func(other outcome) bool { return slices.Contains(other.shares, s) }) {
				s = s.weakened()
			}
			j.joined.shares = append(j.joined.shares, s)
		}
		j.joined.stale = append(j.joined.stale, o.stale...)
		leaves[i] = o.context.With("", logic.And(j.extra[i]...), source.Span{})
	}
	j.joined.shares, j.joined.stale = distinct(j.joined.shares), distinct(j.joined.stale)
	common := commonContext(leaves)
	j.joined.context = common.With("Cases", disjunction(common, leaves), source.Span{})
}

func commonContext(contexts []*logic.Context) *logic.Context {
	common := contexts[0]
	for _, other := range contexts[1:] {
		for common != other {
			if common.Len() > other.Len() {
				common = common.Previous
			} else {
				other = other.Previous
			}
		}
	}
	return common
}

// disjunction says that one of the contexts holds, given base. What several of
// them have in common is said once.
func disjunction(base *logic.Context, leaves []*logic.Context) *logic.Term {
	if slices.Contains(leaves, base) {
		return logic.True
	}
	var heads []*logic.Context
	groups := map[*logic.Context][]*logic.Context{}
	for _, leaf := range leaves {
		head := leaf
		for head.Previous != base {
			head = head.Previous
		}
		if groups[head] == nil {
			heads = append(heads, head)
		}
		groups[head] = append(groups[head], leaf)
	}
	rests := make([]*logic.Term, len(heads))
	for i, head := range heads {
		common := commonContext(groups[head])
		rests[i] = logic.And(append(logic.Formulas(common.Since(head)), disjunction(common, groups[head]))...)
	}
	if len(heads) == 2 && opposite(heads[0].Formula, heads[1].Formula) {
		return logic.Ite(heads[0].Formula, rests[0], rests[1])
	}
	for i, head := range heads {
		rests[i] = logic.And(head.Formula, rests[i])
	}
	return logic.Or(rests...)
}
