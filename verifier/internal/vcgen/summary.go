package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A summary is what is inferred about a function's effects. Its places have
// their roots among the function's parameters, result and captured data.
type summary struct {
	captured []*root // the outside data that it or its contract mentions
	frozen   []frozenSlot
	writes   []place
	shares   []*share
	formers  [][2]*root           // a parameter, and a root for the data that it held on entry
	raises   []*types.Constructor // if it has no contract
	compares []*types.Type

	reads            bool // captured data
	nondeterministic bool
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// size grows whenever the summary does.
func (s *summary) size() int {
	return len(s.captured) + len(s.writes) + len(s.shares) + len(s.raises) + len(s.compares) + count(s.reads) + count(s.nondeterministic)
}

// impurity says why f is not a function of its arguments, or is empty.
func (f *function) impurity() string {
	switch k := f.spec(); {
	case f.writes != nil:
		return "writes to " + place{root: f.writes[0].root}.String()
	case f.reads:
		return "reads mutable state"
	case len(f.raises)+len(k.Raises)+len(k.Checks) > 0:
		return "may raise an exception"
	case k.Diverges:
		return "may diverge"
	case f.nondeterministic:
		return "may give different results for equal arguments"
	}
	return ""
}

// exceptions returns what f may raise, by its contract or by inference.
func (f *function) exceptions() []*types.Constructor {
	raised := slices.Clone(f.raises)
	for _, r := range f.spec().Raises {
		raised = append(raised, r.Pattern.Constructor)
	}
	return distinct(raised)
}

func (f *function) writesTo(r *root) bool {
	return slices.ContainsFunc(f.writes, func(w place) bool { return w.root == r })
}

func (f *function) isVisible(r *root) bool {
	return r.id <= f.newest || r == f.result || slices.Contains(f.params, r)
}

// given returns the caller's data that p is, or was part of before some slot was overwritten.
func (f *function) given(p place) (places []place) {
	if f.isVisible(p.root) && p.root != f.result {
		return []place{p}
	}
	for _, home := range p.root.homes {
		places = append(places, f.given(home)...)
	}
	return places
}

// A frozenSlot is outside data that a local function does not write, and that
// is as it was at its definition in every call.
type frozenSlot struct {
	place    place
	contents *logic.Term
}

type frozenKey struct {
	fun  *types.Fun
	slot string
}

// enterCaptured gives outside data its contents on entry: any, unless frozen.
func (x *executor) enterCaptured(f *function, bases []*logic.Term) {
	f.frozen = nil
	for i, r := range f.captured {
		x.store[r] = bases[i]
		var changing []place
		for _, slot := range x.slots(place{root: r}, f.span) {
			holder := slot
			if i := slices.IndexFunc(slot.path, func(s step) bool { return s.selector == nil }); i >= 0 {
				holder.path = slot.path[:i]
			}
			written := slices.ContainsFunc(f.writes, func(w place) bool { return mayOverlap(w, holder) })
			if r.initial != nil || written || x.thawed[frozenKey{f.fun, holder.String()}] {
				changing = append(changing, slot)
			} else {
				f.frozen = append(f.frozen, frozenSlot{holder, x.peek(holder)})
			}
		}
		x.scramble(changing)
		x.assumeValid(x.store[r], r.typ, allInvariants)
	}
}

// thaw notes the frozen data that has changed by this call, for the next run.
func (x *executor) thaw(f *function) {
	for _, slot := range f.frozen {
		if !logic.Equal(x.peek(slot.place), slot.contents) {
			x.thawed[frozenKey{f.fun, slot.place.String()}] = true
		}
	}
}

func (x *executor) summarise(f *function, env *scope) {
	capture := func(r *root) {
		if r.id <= f.newest && !slices.Contains(f.captured, r) {
			f.captured = append(f.captured, r)
		}
	}
	allowed := x.modifiable(f.spec(), env)
	for _, r := range x.captured {
		capture(r)
	}
	for _, e := range slices.Concat(x.effects, x.indirectWrites(f)) {
		p := e.place.anyIndex()
		if !f.isVisible(p.root) || p.root == f.result {
			continue
		}
		capture(p.root)
		if e.access < writes {
			f.reads = f.reads || p.root.id <= f.newest
		} else if e.access != spoils && !slices.ContainsFunc(f.writes, func(known place) bool { return samePath(known, p) }) {
			covers := func(q place) bool { return len(q.path) <= len(p.path) && mayOverlap(q, p) }
			if (f.spec().HasModifies || f.framed) && !slices.ContainsFunc(allowed, covers) {
				problem := source.Errorf(source.Effect, e.at, "This writes to %s, which the contract of %s does not list under modifies", p, f.name)
				problem.Notes = []source.Note{{Span: f.span, Message: "The contract is that of this function"}}
				panic(refusal{problem})
			}
			f.writes = append(f.writes, p)
		}
	}
	f.compares = distinct(append(f.compares, x.compares...))
	f.nondeterministic = f.nondeterministic || x.nondeterministic > 0
}

// indirectWrites returns the slots of the caller's data that f may have written by
// a path that only shares with them. The caller may have kept a path of its own.
func (x *executor) indirectWrites(f *function) (effects []effect) {
	for _, e := range x.effects {
		if e.access != spoils {
			continue
		}
		isCell := func(t *types.Type) bool { return types.Equal(t, e.cause.parent().typ()) }
		for _, outer := range f.given(e.place) {
			for _, slot := range x.slots(outer, e.at) {
				last, owner := slot.path[len(slot.path)-1], slot.parent().typ()
				if isCell(owner) && last.selector == e.cause.path[len(e.cause.path)-1].selector {
					effects = append(effects, effect{place: slot, access: wroteBefore, at: e.at})
				} else if last.selector == nil && !owner.Is(types.Array) && types.Holds(owner, isCell) {
					refuse(source.Alias, e.at, "This may write, by another path, to data that %s found in %s\n"+
						"Hint: Reach the data by one path only, or copy it.", f.name, slot.parent())
				}
			}
		}
	}
	return effects
}

// modifiable returns the places that a contract lists.
func (x *executor) modifiable(k *types.Contract, env *scope) (places []place) {
	for _, path := range k.Modifies {
		places = append(places, x.placesOf(path, env)...)
	}
	return places
}

func (x *executor) placesOf(path types.Expr, env *scope) (places []place) {
	inside := func(owner types.Expr, index int) []place {
		for _, p := range x.placesOf(owner, env) {
			places = append(places, p.then(x.fieldStep(p.typ(), index, path.Pos())))
		}
		return places
	}
	switch path := path.(type) {
	case *types.GetField:
		if path.Field.Model {
			return x.placesOf(path.Record, env)
		}
		return inside(path.Record, path.Field.Index)
	case *types.Component:
		return inside(path.Tuple, path.Index)
	}
	if v := x.use(path.(*types.Use), env); v.place != nil {
		x.contents(v.place.root)
		return []place{*v.place}
	}
	return nil
}

// noteShares adds what the data that the caller sees may share at one exit.
func (x *executor) noteShares(f *function) {
	if len(x.shares) == 0 {
		return
	}
	shares, seen := x.shares, map[*root]bool{}
	for _, s := range shares {
		for _, side := range s.sides {
			for _, home := range side.root.homes {
				if f.isVisible(home.root) && !seen[side.root] {
					x.addShare(place{root: side.root}, place{x.formerOf(f, home.root), home.path}, false, s.via, s.at)
				}
			}
			seen[side.root] = true
		}
	}
	isFormer := func(r *root) bool {
		return slices.ContainsFunc(f.formers, func(pair [2]*root) bool { return pair[1] == r })
	}
	for _, s := range x.projected(func(r *root) bool { return f.isVisible(r) || isFormer(r) }) {
		a, b := s.sides[0].anyIndex(), s.sides[1].anyIndex()
		switch {
		case slices.Contains(x.shared, s) || isFormer(a.root) && isFormer(b.root):
		case a.root.initial != nil && b.root.initial != nil:
			refuse(source.Alias, s.at, "This leaves %s and %s sharing mutable data, and other functions take them to be separate", a, b)
		default:
			f.shares = including(f.shares, &share{sides: [2]place{a, b}, via: s.via, at: s.at})
		}
	}
	x.shares = shares
}

func (x *executor) formerOf(f *function, r *root) *root {
	for _, pair := range f.formers {
		if pair[0] == r {
			return pair[1]
		}
	}
	f.formers = append(f.formers, [2]*root{r, x.newRoot("the former "+r.name, r.typ)})
	return f.formers[len(f.formers)-1][1]
}

// summariseDeclared works out the summary of a function from its contract alone.
// With writesAll, one that lists nothing may write to all that it can reach.
func (g *Generator) summariseDeclared(f *function, writesAll bool) {
	var globals []place
	if writesAll = writesAll && !f.spec().HasModifies; writesAll && f.fun != nil {
		globals = g.globalsAtRisk(f.fun)
	}
	f.fun, f.group, f.framed, f.recast = nil, nil, false, ""
	f.body = func(x *executor, args []value) value {
		targets := x.modifiable(f.spec(), f.env.withAll(f.spec().Params, args))
		targets = append(targets, globals...)
		for _, arg := range args {
			if arg.place != nil && writesAll {
				targets = append(targets, *arg.place)
			}
		}
		for _, target := range targets {
			if n := len(target.path); n > 0 && target.path[n-1].slot {
				x.wrote(target, f.span)
			}
			for _, slot := range x.slots(target, f.span) {
				x.wrote(slot, f.span)
			}
		}
		return x.own(x.unknown("", f.result.typ, f.span), f.result.typ, "")
	}
	v := f.value
	f.nondeterministic = f.nondeterministic || v.Nondeterministic || v.Origin != types.Library && v.Origin != types.Parameter && !v.InLogic
	for _, t := range v.Compares {
		f.compares = append(f.compares, t.Head())
	}
	g.newExecutor(nil).verifyAll([]*function{f}, false)
}

// globalsAtRisk returns the mutable globals that code names, or that the functions it names write.
func (g *Generator) globalsAtRisk(code types.Expr) (places []place) {
	var visit func(types.Expr)
	seen := map[*function]bool{}
	visit = func(e types.Expr) {
		use, ok := e.(*types.Use)
		if !ok {
			return
		}
		switch held, f := g.globals[use.Value].place, g.functions[use.Value]; {
		case held != nil:
			places = append(places, *held)
		case f == nil:
		case f.same != nil:
			visit(f.same)
		case f.fun != nil && (f.inline || !f.summarised || f.standing.Scope == nil): // its summary is not whole
			if !seen[f] {
				seen[f] = true
				types.Walk(f.fun, visit)
			}
		default:
			_ = attempt(func() { g.ready(f) }) // one that is refused is reported where it is defined
			places = append(places, slices.DeleteFunc(slices.Clone(f.writes), func(w place) bool { return w.root.initial == nil })...)
		}
	}
	types.Walk(code, visit)
	return places
}

// ready makes sure that f has a summary.
func (g *Generator) ready(f *function) {
	if !f.summarised {
		problem := attempt(func() { g.summariseDeclared(f, f.body != nil && !f.value.InLogic) })
		if f.summarised = problem == nil; problem != nil {
			panic(refusal{problem})
		}
	}
}
