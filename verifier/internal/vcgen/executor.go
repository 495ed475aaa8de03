package vcgen

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Generator holds what the goals of one item need to know of earlier ones.
type Generator struct {
	*theory.Theory
	Heap *check.World
	// Observe, if set, is told what is known before each statement, for an audit.
	Observe func(s *core.Stmt, known logic.Task, values theory.State)

	initial map[*core.Var]*logic.Term // of each mutable global: its value when it was made
	probed  map[*types.TypeDecl]bool
}

// NewGenerator returns a generator that knows no item yet.
func NewGenerator(t *theory.Theory, heap *check.World) *Generator {
	return &Generator{Theory: t, Heap: heap, initial: map[*core.Var]*logic.Term{}, probed: map[*types.TypeDecl]bool{}}
}

// A Module is the setting of some items: a unit, or the inside of a functor.
type Module struct {
	Overflow bool                   // its arithmetic is checked
	Owns     func(source.Span) bool // whether a goal may point there

	// UsesBounded says that the item at hand uses a function that is proved for machine integers only.
	UsesBounded bool

	loaded *state // what is known of mutable globals while it is initialised
}

// An Executor makes the goals of one item.
type Executor struct {
	*theory.Reader
	Goals      []*Goal
	Probes     []*Probe
	Definition string // what the next goals belong to
	IsRun      bool   // OCaml may run the item's ghost code

	*state
	*activation
	generator *Generator
	module    *Module
	item      types.Item
	plan      *check.Plan
	subject   *types.Value
	inputs    []*logic.Term
	passed    *Passed
	conjuring bool          // some code of the item takes values of a type variable from the logic
	records   []*types.Type // the shared types so far
	isLemma   bool
	unbounded bool // real code is run on all integers, for the logic's sake

	// narrowed says that some function value was taken to be its text on machine integers only.
	narrowed bool

	variables
	functions  map[*core.Var]*function // those of this item
	unclaimed  map[*logic.Var]bool     // constants that may still take a name from the source
	writes     map[*logic.Var]*written // by the array that each made
	hasLongRun bool
	locals     []*logic.Var
}

// An activation is the run of one function's body.
type activation struct {
	entry      *state
	footprint  *footprint // nil outside a function
	mayDiverge bool
	ghostly    bool // in ghost code
	recast     Kind // the kind of every goal, if set
	exits      []exit
	diverges   int // counts the places where it may
}

// An exit is a path that ends by raising an exception.
type exit struct {
	*state
	exception
	at source.Span
}

type exception struct {
	constructor *types.Constructor
	args        []*logic.Term
}

// Executor returns an executor for an item of m.
func (g *Generator) Executor(m *Module, item types.Item, definition string) *Executor {
	define, ok := item.(*types.Define)
	return &Executor{
		conjuring: ok && g.Conjures(define.Bindings),
		Reader:    g.NewReader(), Definition: definition, state: newState(), activation: &activation{}, generator: g, module: m, item: item,
		variables: newVariables(), functions: map[*core.Var]*function{}, unclaimed: map[*logic.Var]bool{}, writes: map[*logic.Var]*written{},
	}
}

func (x *Executor) task(context *logic.Context, goal *logic.Term) logic.Task {
	name := x.Qualified(x.Definition)
	return logic.Task{Standing: x.Present(), Context: context, Goal: goal, Home: name[:strings.LastIndex(name, ".")+1]}
}

// ask adds a goal, unless no run gets here.
func (x *Executor) ask(kind Kind, formula *logic.Term, clause, site source.Span) *Goal {
	aboutRange, measured := kind == Overflow, kind == Termination
	if x.recast != "" {
		kind = x.recast
	}
	stands := clause
	if clause.File == nil || !x.Scope.Library && !x.module.Owns(clause) {
		clause = site
	}
	if kind == Lemma {
		site = clause
	}
	goal := &Goal{
		Definition: x.Definition, Kind: kind, Span: clause, Site: site, Clause: stands, Task: x.task(x.context, x.pastWrites(formula)),
		Item: x.item, Subject: x.subject, Inputs: x.inputs, Passed: x.passed, aboutRange: aboutRange,
	}
	if measured {
		goal.Task = x.WithMemberSizes(goal.Task)
	}
	if !x.dead {
		x.Goals = append(x.Goals, goal)
	}
	return goal
}

// require asks for a formula that is not trivial, and then takes it as known.
func (x *Executor) require(kind Kind, formula *logic.Term, clause, site source.Span) {
	if formula != logic.True {
		x.ask(kind, formula, clause, site)
		x.assume("Checked", formula, source.Span{})
	}
}

// askAll asks for each conjunct of each clause, given the earlier ones of the same clause.
func (x *Executor) askAll(kind Kind, clauses []types.Expr, env *theory.Env, v theory.View, site source.Span) (all []*logic.Term) {
	context := x.context
	for _, clause := range clauses {
		earlier := len(all)
		for _, conjunct := range types.Conjuncts(clause) {
			formula := x.Term(conjunct, env, v)
			goal := x.ask(kind, formula, conjunct.Pos(), site)
			if kind == Postcondition {
				goal.Task.Hints = all[:earlier:earlier]
			}
			x.context, all = x.context.With("Checked", formula, source.Span{}), append(all, formula)
		}
		x.context = context
	}
	return all
}

func (x *Executor) requireAll(kind Kind, clauses []types.Expr, env *theory.Env, v theory.View, site source.Span) {
	x.assume("Checked", logic.And(x.askAll(kind, clauses, env, v, site)...), source.Span{})
}

func (x *Executor) assumeAll(label string, clauses []types.Expr, env *theory.Env, old *state) {
	for _, clause := range clauses {
		x.assume(label, x.Term(clause, env, x.view(old)), clause.Pos())
	}
}

func (x *Executor) probe(span source.Span, message string, task logic.Task) {
	x.Probes = append(x.Probes, &Probe{x.Definition, span, message, task})
}

// local records a constant that the execution introduces. Every one must pass
// through here, or a closure would take it for the same in all its calls.
func (x *Executor) local(v *logic.Var) *logic.Var {
	x.locals = append(x.locals, v)
	return v
}

// anonymous returns a new constant that the first variable to hold it will name.
func (x *Executor) anonymous(name string, sort *logic.Sort) *logic.Term {
	v := x.constant(name, sort)
	x.unclaimed[v.Var] = true
	return v
}

func (x *Executor) constant(name string, sort *logic.Sort) *logic.Term {
	if name == "" {
		name = "value"
	}
	return x.local(logic.NewVar(name, sort)).Term
}

// claim gives an anonymous constant its name.
func (x *Executor) claim(name string, t *logic.Term) {
	if t.Op == logic.OpVar && x.unclaimed[t.Var] && name != "" {
		t.Var.Name = name
		delete(x.unclaimed, t.Var)
	}
}

// named returns t itself if it is small, and otherwise a constant that equals it.
func (x *Executor) named(name string, t *logic.Term) *logic.Term {
	x.claim(name, t)
	if len(t.Args) == 0 {
		return t
	}
	v := x.constant(name, t.Sort)
	x.Definitions[v.Var] = t
	x.assume("Let", logic.Eq(v, t), source.Span{})
	return v
}

// unknown returns any value of a type. A tuple gets a constant for each component.
func (x *Executor) unknown(name string, typ *types.Type, at source.Span) *logic.Term {
	if t := typ.Head(); t.Kind == types.TupleKind || t.Is(types.Unit) {
		elems := make([]*logic.Term, len(t.Args))
		for i, elem := range t.Args {
			elems[i] = x.unknown(name, elem, at)
		}
		return x.Tuple(elems...)
	}
	return x.anonymous(name, x.SortOf(typ, at))
}

// forbidExits asks that none of the exceptions raised since mark be possible.
func (x *Executor) forbidExits(mark int) {
	current := x.state
	for _, e := range x.exits[mark:] {
		x.state = e.state
		goal := x.ask(UnexpectedException, logic.False, e.at, e.at)
		goal.Advice, goal.Exception = "It may raise "+e.constructor.Name+", which nothing here allows.", e.constructor.Qualified
	}
	x.state, x.exits = current, x.exits[:mark]
}

func (x *Executor) raise(thrown exception, at source.Span) {
	if !x.dead {
		x.exits = append(x.exits, exit{x.fork(), thrown, at})
	}
}

func spanOf(list []types.Expr) source.Span { return list[0].Pos().To(list[len(list)-1].Pos()) }
