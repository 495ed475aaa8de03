package vcgen

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An executor translates one item.
type executor struct {
	*Generator
	*state
	*activation

	item       types.Item
	definition string
	subject    *types.Value
	inputs     []*logic.Term
	passed     *Passed
	goals      []*Goal
	probes     []*Probe
	lemmas     map[string]*logic.Fact

	// definitions say what a variable was introduced to stand for.
	definitions map[*logic.Var]*logic.Term
	unclaimed   map[*logic.Var]bool // variables that may still take a name from the source
	locals      []*logic.Var
	thawed      map[frozenKey]bool
	expanding   []*types.TypeDecl // whose invariants are being written out
	unbounded   bool              // real code is run on all integers, for the logic's sake
	work        int
	depth       int // of inlining
}

// An activation is the run of one function's body.
type activation struct {
	entry      *state
	mayDiverge bool
	ghostly    bool // in ghost code
	recast     Kind // the kind of every goal, if set

	exits    []exit
	effects  []effect
	captured []*root
	compares []*types.Type // the type variables at which it uses = or <

	diverges         int // counts the places where it may
	nondeterministic int
}

// An exit is a path that ends by raising an exception.
type exit struct {
	*state
	exception
	at source.Span
}

type access uint8

const (
	readsSlot access = iota // which data the slot holds, but not its contents
	readsAll
	writes
	wroteBefore // to data that the slot has since lost
	spoils      // makes stale
)

type effect struct {
	place  place
	access access
	at     source.Span
	cause  *place // if it spoils: the slot that was written
}

func (g *Generator) newExecutor(item types.Item) *executor {
	return &executor{
		Generator: g, state: newState(), activation: &activation{}, item: item,
		definitions: map[*logic.Var]*logic.Term{}, unclaimed: map[*logic.Var]bool{}, thawed: map[frozenKey]bool{},
		lemmas: map[string]*logic.Fact{},
	}
}

// MaxWork bounds the expressions that one definition may execute, counting
// each inlining and each run of a loop's body.
const MaxWork = 500_000

func (x *executor) spend(at source.Span) {
	if x.work++; x.work > MaxWork {
		refuse(source.Unsupported, at, "This definition unfolds to more than the limit of %d steps\n"+
			"Hint: Give its local functions contracts, or move nested loops into functions.", MaxWork)
	}
}

func (x *executor) task(context *logic.Context, goal *logic.Term) logic.Task {
	name := x.qualified(x.definition)
	return logic.Task{
		Standing: logic.Standing{Scope: x.scope, Rank: x.rank + 1},
		Context:  context, Goal: goal, Home: name[:strings.LastIndex(name, ".")+1],
	}
}

// ask adds a goal, unless no run gets here.
func (x *executor) ask(kind Kind, formula *logic.Term, clause, site source.Span) *Goal {
	if x.recast != "" {
		kind = x.recast
	}
	if clause.File == nil || x.unit.program.Unit != nil && !x.unit.owns(clause) {
		clause = site
	}
	if kind == Lemma {
		site = clause
	}
	goal := &Goal{
		Definition: x.definition, Kind: kind, Span: clause, Site: site, Task: x.task(x.context, formula),
		Item: x.item, Subject: x.subject, Inputs: x.inputs, Passed: x.passed,
	}
	if !x.dead {
		x.goals = append(x.goals, goal)
	}
	return goal
}

// require asks for a formula that is not trivial, and then takes it as known.
func (x *executor) require(kind Kind, formula *logic.Term, clause, site source.Span) {
	if formula != logic.True {
		x.ask(kind, formula, clause, site)
		x.assume("Checked", formula, source.Span{})
	}
}

// askAll asks for each conjunct of each clause, given the earlier ones of the same clause.
func (x *executor) askAll(kind Kind, clauses []types.Expr, env *scope, v view, site source.Span) (all []*logic.Term) {
	context, dead := x.context, x.dead
	for _, clause := range clauses {
		for _, conjunct := range types.Conjuncts(clause) {
			formula := x.term(conjunct, env, v)
			x.ask(kind, formula, conjunct.Pos(), site)
			x.context, all = x.context.With("Checked", formula, source.Span{}), append(all, formula)
		}
		x.context, x.dead = context, dead
	}
	return all
}

func (x *executor) requireAll(kind Kind, clauses []types.Expr, env *scope, v view, site source.Span) {
	x.assume("Checked", logic.And(x.askAll(kind, clauses, env, v, site)...), source.Span{})
}

func (x *executor) assumeAll(label string, clauses []types.Expr, env *scope, old *state) {
	for _, clause := range clauses {
		x.assume(label, x.spec(clause, env, old), clause.Pos())
	}
}

func (x *executor) probe(span source.Span, message string, task logic.Task) {
	x.probes = append(x.probes, &Probe{x.definition, span, message, task})
}

// local records a constant that the execution introduces. Every one must pass
// through here, or a closure would take it for the same in all its calls.
func (x *executor) local(v *logic.Var) *logic.Var {
	x.locals = append(x.locals, v)
	return v
}

// anonymous returns a new constant that the first variable to hold it will name.
func (x *executor) anonymous(name string, sort *logic.Sort) *logic.Term {
	v := x.local(logic.NewVar(name, sort))
	if name == "" {
		v.Name = "value"
	}
	x.unclaimed[v] = true
	return v.Term
}

// named returns t itself if it is small, and otherwise a constant that equals it.
func (x *executor) named(name string, t *logic.Term) *logic.Term {
	if t.Op == logic.OpVar && x.unclaimed[t.Var] && name != "" {
		t.Var.Name = name
		delete(x.unclaimed, t.Var)
	}
	if len(t.Args) == 0 {
		return t
	}
	v := x.local(logic.NewVar(name, t.Sort))
	x.definitions[v] = t
	x.assume("Let", logic.Eq(v.Term, t), source.Span{})
	return v.Term
}

// unknown returns any value of a type. A tuple gets a constant for each component.
func (x *executor) unknown(name string, typ *types.Type, at source.Span) *logic.Term {
	if t := typ.Head(); t.Kind == types.TupleKind || t.Is(types.Unit) {
		elems := make([]*logic.Term, len(t.Args))
		for i, elem := range t.Args {
			elems[i] = x.unknown(name, elem, at)
		}
		return x.tupleOf(elems...)
	}
	return x.anonymous(name, x.sortOf(typ, at))
}

// unreachable ends the path, and returns a value for the code that follows.
func (x *executor) unreachable(typ *types.Type, at source.Span) value {
	x.assume("Unreachable", logic.False, source.Span{})
	return x.own(x.unknown("", typ, at), typ, "")
}

// termOf returns all that a value holds.
func (x *executor) termOf(v value, at source.Span) *logic.Term {
	switch {
	case v.parts != nil:
		elems := make([]*logic.Term, len(v.parts))
		for i, part := range v.parts {
			elems[i] = x.termOf(part, at)
		}
		return x.tupleOf(elems...)
	case v.place != nil:
		return x.read(*v.place, at)
	case v.closure != nil:
		return x.reify(v, passing{}, at)
	}
	return v.term
}

// storedTerm is termOf for a value on its way to a place that may be ghost.
func (x *executor) storedTerm(v value, ghost bool, at source.Span) *logic.Term {
	return x.termOf(v.ghostIf(ghost), at)
}

// settled returns v as a term or a place.
func (x *executor) settled(v value, at source.Span) value {
	if v.parts == nil {
		return v
	}
	whole := x.own(x.termOf(v, at), v.typ, "").ghostIf(v.isGhost())
	if whole.place != nil {
		x.link(v, *whole.place, at)
	}
	return whole
}

func (x *executor) unitValue() value {
	return value{typ: x.world.Builtin(types.Unit), term: x.tupleOf()}
}

// ghostIn runs do as ghost code, if ghost is set.
func (x *executor) ghostIn(ghost bool, at source.Span, do func() value) value {
	if !ghost || x.ghostly {
		return do().ghostIf(ghost)
	}
	a, exits, diverges := x.activation, len(x.exits), x.diverges
	a.ghostly = true
	v := do()
	a.ghostly = false
	x.forbidExits(exits)
	if x.diverges > diverges {
		refuse(source.Ghost, at, "Ghost code must terminate")
	}
	return v.ghostIf(!v.typ.Is(types.Unit))
}

// forbidExits asks that none of the exceptions raised since mark be possible.
func (x *executor) forbidExits(mark int) {
	current := x.state
	for _, e := range x.exits[mark:] {
		x.state = e.state
		x.ask(UnexpectedException, logic.False, e.at, e.at).Advice = "It may raise " + e.constructor.Name + ", which nothing here allows."
	}
	x.state, x.exits = current, x.exits[:mark]
}
