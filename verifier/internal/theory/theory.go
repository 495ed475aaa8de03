// Package theory gives the typed tree its meaning in the logic: the sort of a
// type, the symbol of a value, the term of a specification, what it is for a
// value to be valid, and the definitions and facts that tasks may use.
//
// It knows nothing of code that has effects. A term reads the variables of core
// through a [View].
package theory

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Theory holds the sorts, symbols and facts of one world. It is not safe for
// concurrent use, nor while tasks are being encoded.
type Theory struct {
	World   *types.World
	Context context.Context
	// Load translates a module of the library, once, and returns its scope.
	Load func(module string) *logic.Scope
	// Require translates the item of a library value, with the facts that now matter.
	Require func(*types.Value)
	Home    // of what is being translated

	Functions map[*types.Value]*Function
	Stateful  map[*types.Value]bool // the constants that are functions with hidden state
	Refused   map[*types.Value]bool // the constants and symbols that have no meaning

	// Conjuring holds the values whose code takes values of a type variable from the logic.
	Conjuring map[*types.Value]bool

	sorts
	gate
	rank     int // of the latest fact or definition
	symbols  map[*types.Value]*logic.Symbol
	named    map[[2]string]*logic.Symbol // those of the library, by module and name
	taken    map[scopedName]bool
	literals map[string]*logic.Symbol
	facts    []*logic.Fact
}

// A Home is where a symbol or a fact is declared.
type Home struct {
	Scope *logic.Scope
	Unit  string
}

// Qualified prefixes a name with that of its unit.
func (h Home) Qualified(name string) string {
	if h.Scope.Library {
		return name
	}
	return h.Unit + "." + name
}

// New returns an empty theory.
func New(ctx context.Context, world *types.World) *Theory {
	return &Theory{
		World: world, Context: ctx, sorts: newSorts(), Functions: map[*types.Value]*Function{}, Refused: map[*types.Value]bool{},
		Conjuring: map[*types.Value]bool{}, Stateful: map[*types.Value]bool{}, gate: newGate(),
		symbols: map[*types.Value]*logic.Symbol{}, named: map[[2]string]*logic.Symbol{},
		taken: map[scopedName]bool{}, literals: map[string]*logic.Symbol{},
	}
}

// Next returns the standing of something that only later proofs may use.
func (g *Theory) Next() logic.Standing {
	g.rank++
	return logic.Standing{Scope: g.Scope, Rank: g.rank}
}

// Present returns the standing of a proof that may use all that is known so far.
func (g *Theory) Present() logic.Standing { return logic.Standing{Scope: g.Scope, Rank: g.rank + 1} }

type scopedName struct {
	scope *logic.Scope
	name  string
}

// unique primes a name until nothing else that scope sees has it.
func (g *Theory) unique(scope *logic.Scope, name string) string {
	for s := scope; s != nil; s = s.Parent {
		if g.taken[scopedName{s, name}] {
			return g.unique(scope, name+"'")
		}
	}
	g.taken[scopedName{scope, name}] = true
	return name
}

// NewFact returns a fact that is not yet published.
func (g *Theory) NewFact(home Home, standing logic.Standing, name string, params []*types.Type, formula *logic.Term, span source.Span) *logic.Fact {
	return &logic.Fact{Standing: standing, Name: home.Qualified(name), Span: span, TypeParams: g.SortsOf(params, span), Formula: formula}
}

// Publish lets the tasks that stand after a fact use it.
func (g *Theory) Publish(fact *logic.Fact) {
	if fact.Formula != logic.True {
		g.admitFact(fact)
		g.facts = append(g.facts, fact)
		fact.Publish()
	}
}

// Facts returns the facts that a task may use and that a name may mean, the latest first.
func (g *Theory) Facts(task logic.Task, name string) (facts []*logic.Fact) {
	if module, fact, qualified := strings.Cut(name, "."); qualified && g.World.Library(module) != nil {
		g.World.RequireFact(module, fact)
		g.Load(module)
	}
	for _, f := range slices.Backward(g.facts) {
		if task.Uses(f) && (f.Name == name || !f.Scope.Library && strings.HasSuffix(f.Name, "."+name)) {
			facts = append(facts, f)
		}
	}
	return facts
}

// A Reader translates the terms of one item.
type Reader struct {
	*Theory
	// Definitions say what a variable was introduced to stand for.
	Definitions map[*logic.Var]*logic.Term

	expanding []*types.TypeDecl     // whose invariants are being written out
	building  map[*logic.Symbol]int // the validity predicates in the making, with the length of expanding then
	defining  bool                  // the term is the body of a definition
	work      int
}

// NewReader returns a reader with a budget of its own.
func (g *Theory) NewReader() *Reader {
	return &Reader{Theory: g, Definitions: map[*logic.Var]*logic.Term{}, building: map[*logic.Symbol]int{}}
}

// MaxWork bounds the terms and statements that one item may translate.
const MaxWork = 1_500_000

// Spend counts one step of work.
func (x *Reader) Spend(at source.Span) {
	source.Stop(x.Context)
	x.work++
	source.LimitWork(x.work, MaxWork, at)
}

func each[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}
