package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An outcome is how one branch ends.
type outcome struct {
	*state
	results []*logic.Term
	thrown  []*exception // for each result, if it is a known exception
}

// branch runs a block on a copy of from, after prepare.
func (x *Executor) branch(from *state, prepare func(), b *core.Block) outcome {
	mark := x.bound
	x.state = from.fork()
	prepare()
	o := x.block(b)
	x.leaveScope(o.state, mark)
	return o
}

// given returns what prepares a branch that is taken if a formula holds.
func (x *Executor) given(label string, formula *logic.Term, at source.Span) func() {
	return func() { x.assume(label, formula, at) }
}

// join makes the current state that of any of the outcomes, and binds vars to their results.
func (x *Executor) join(vars []*core.Var, outcomes ...outcome) {
	for i := range outcomes {
		for n, v := range vars {
			if o := outcomes[i]; !o.dead && x.Mutable(v.Type) {
				o.store[v], o.results[n] = o.results[n], nil
			}
		}
	}
	for _, v := range vars {
		x.bound++
		x.serial[v] = x.bound
		delete(x.thrown, v) // a handler is run once for each exception
	}
	joined := x.merge(outcomes)
	for n, t := range joined.results {
		if t != nil {
			x.values[vars[n]] = t
		}
		if joined.thrown != nil {
			x.thrown[vars[n]] = joined.thrown[n]
		}
	}
}

// merge is join for results that no variable takes. Those that are nil stay so.
func (x *Executor) merge(outcomes []outcome) outcome {
	live := slices.DeleteFunc(slices.Clone(outcomes), func(o outcome) bool { return o.dead })
	switch len(live) {
	case 0:
		x.dead = true
		return outcome{state: x.state}
	case 1:
		x.state = live[0].state
		return live[0]
	}
	j := &joining{Executor: x, branches: live, joined: newState(), extra: make([][]*logic.Term, len(live))}
	results := make([]*logic.Term, len(live[0].results))
	for n, first := range live[0].results {
		if first != nil {
			results[n] = j.terms(j.column(func(o outcome) *logic.Term { return o.results[n] }), "", nil)
		}
	}
	j.states()
	x.state = j.joined
	return outcome{state: j.joined, results: results}
}

type joining struct {
	*Executor
	branches []outcome
	joined   *state
	extra    [][]*logic.Term // for each branch, the equations that name what differs
	named    [][]*logic.Term // what was named so far: the constant, and then each branch's term
}

func each[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

func (j *joining) column(of func(outcome) *logic.Term) []*logic.Term {
	terms := make([]*logic.Term, len(j.branches))
	for i, o := range j.branches {
		terms[i] = of(o)
	}
	return terms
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

func alike(a, b *logic.Term) bool { return a == b || len(a.Args) < 2 && logic.Equal(a, b) }

// terms returns a term that is each branch's own in that branch. typ is set for
// the contents of a mutable variable.
func (j *joining) terms(terms []*logic.Term, name string, typ *types.Type) (joined *logic.Term) {
	switch first := terms[0]; {
	case each(terms, func(t *logic.Term) bool { return alike(t, first) }):
		joined = first
	case typ != nil && first.Sort.IsDatatype() && first.Sort.Decl.Shape != logic.Variant && j.Mutable(typ) && !j.Recursive(typ):
		joined = j.fieldwise(terms, name, types.Members(typ))
	case typ == nil && j.condition() != nil:
		joined = logic.Ite(j.condition(), first, terms[1])
	default:
		joined = j.constantFor(terms, name, typ != nil)
	}
	if typ == nil || !j.Bears(typ, theory.Breakable) {
		return joined
	}
	for i, t := range terms {
		if !j.plainlyValid(j.branches[i].state, t, typ) {
			return joined
		}
	}
	j.joined.markValid(joined)
	return joined
}

func (j *joining) fieldwise(terms []*logic.Term, name string, members []*types.Type) *logic.Term {
	k := theory.Only(terms[0].Sort)
	fields := make([]*logic.Term, len(k.Selectors))
	for f, selector := range k.Selectors {
		column := make([]*logic.Term, len(terms))
		for i, t := range terms {
			column[i] = logic.Field(selector, t)
		}
		fields[f] = j.terms(column, partName(name, selector), members[f])
	}
	return logic.Apply(k, terms[0].Sort.Args, fields...)
}

// constantFor names what differs. With reuse, two names of the same data get one constant.
func (j *joining) constantFor(terms []*logic.Term, name string, reuse bool) *logic.Term {
	for _, known := range j.named {
		if reuse && !known[0].Sort.Equal(logic.Int) && !known[0].Sort.Equal(logic.Bool) && slices.EqualFunc(known[1:], terms, alike) {
			return known[0]
		}
	}
	joined := j.anonymous(name, terms[0].Sort)
	for i, t := range terms {
		j.extra[i] = append(j.extra[i], logic.Eq(joined, t))
	}
	if reuse {
		j.named = append(j.named, append([]*logic.Term{joined}, terms...))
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
	var differing []*core.Var
	for v, t := range first.store {
		if each(j.branches, func(o outcome) bool { return o.store[v] == t }) {
			j.joined.store[v] = t
		} else if each(j.branches, func(o outcome) bool { return o.store[v] != nil }) {
			differing = append(differing, v)
		}
	}
	slices.SortFunc(differing, func(a, b *core.Var) int { return j.serial[a] - j.serial[b] })
	for _, v := range differing {
		j.joined.store[v] = j.terms(j.column(func(o outcome) *logic.Term { return o.store[v] }), j.nameOf(v), v.Type)
	}
	leaves := make([]*logic.Context, len(j.branches))
	for i, o := range j.branches {
		leaves[i] = o.context.With("", logic.And(j.extra[i]...), source.Span{})
	}
	common := commonContext(leaves)
	j.joined.context = common.With("Cases", disjunction(common, leaves), source.Span{})
	if j.joined.context != common {
		j.joined.context.Branches = leaves
	}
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
