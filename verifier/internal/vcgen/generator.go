package vcgen

import (
	"maps"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Options adjust a [Generator].
type Options struct {
	// Overflow, if set, says which programs must keep their arithmetic within 63 bits.
	Overflow func(*types.Program) bool
	Library  bool // yield goals for the library's own lemmas and definitions
	// Memory, if set, knows functions that need no goals generated again.
	Memory Memory
}

// A Generator translates the programs of one world. It is not safe for
// concurrent use, nor while its tasks are being encoded.
type Generator struct {
	Options
	world *types.World
	units map[*types.Program]*Unit
	rank  int // of the latest fact or definition
	roots int // how many were made
	*position
	sorts

	symbols   map[*types.Value]*logic.Symbol
	functions map[*types.Value]*function
	globals   map[*types.Value]value         // the constants that hold mutable data
	refused   map[*types.Value]bool          // constants and logic symbols with no meaning
	comparing map[*types.Value][]*types.Type // by constant: the type variables that its closures compare
	taken     map[scopedName]bool
	probed    map[*types.TypeDecl]bool
	literals  map[string]*logic.Symbol
	met       map[*types.Constructor][]source.Span // the items that have to do with each exception
	facts     []*logic.Fact
	shared    []*share // among globals, for good
}

// A position is where in a unit the generator is.
type position struct {
	unit    *Unit
	scope   *logic.Scope
	initial *state // what is known of mutable globals while the module is initialised
}

// NewGenerator returns a generator for the programs of world.
func NewGenerator(world *types.World, options Options) *Generator {
	return &Generator{
		Options: options, world: world, sorts: newSorts(),
		units: map[*types.Program]*Unit{}, symbols: map[*types.Value]*logic.Symbol{}, functions: map[*types.Value]*function{},
		globals: map[*types.Value]value{}, refused: map[*types.Value]bool{}, taken: map[scopedName]bool{}, literals: map[string]*logic.Symbol{},
		probed: map[*types.TypeDecl]bool{}, comparing: map[*types.Value][]*types.Type{}, met: map[*types.Constructor][]source.Span{},
	}
}

// Translate returns the goals of a program that has not failed.
func (g *Generator) Translate(p *types.Program) *Unit {
	if u := g.units[p]; u != nil {
		return u
	}
	u := &Unit{program: p, scope: &logic.Scope{Library: p.Unit == nil, Imports: map[*logic.Scope]bool{}}, counts: map[string]int{}}
	g.units[p], u.Overflow = u, p.Unit != nil && g.Overflow != nil && g.Overflow(p)
	for _, used := range p.Uses {
		if other := g.Translate(used).scope; !other.Library {
			u.scope.Imports[other] = true
			u.scope.Always = append(u.scope.Always, other.Always...)
			maps.Copy(u.scope.Imports, other.Imports)
		}
	}
	u.scope.Always = distinct(u.scope.Always)
	g.within(&position{unit: u, scope: u.scope}, p.Items)
	return u
}

func distinct[T comparable](list []T) (kept []T) {
	seen := map[T]bool{}
	for _, item := range list {
		if !seen[item] {
			seen[item], kept = true, append(kept, item)
		}
	}
	return kept
}

func (g *Generator) within(p *position, items []types.Item) {
	outer := g.position
	defer func() { g.position = outer }()
	g.position, p.initial = p, newState()
	for _, item := range items {
		g.item(item)
	}
}

// next returns the standing of something that only later proofs may use.
func (g *Generator) next() logic.Standing {
	g.rank++
	return logic.Standing{Scope: g.scope, Rank: g.rank}
}

func (g *Generator) item(item types.Item) {
	switch item := item.(type) {
	case *types.Scope:
		g.within(&position{unit: g.unit, scope: &logic.Scope{Parent: g.scope}}, item.Items)
	case *types.Define:
		g.define(item)
	case *types.Declare:
		g.declare(item)
	case *types.Refinement:
		g.refine(item)
	case *types.LogicDefs:
		g.logicDefinitions(item)
	case *types.Inductive:
		g.inductive(item)
	case *types.Fact:
		g.fact(item)
	}
}

// A refusal unwinds to the item that is being translated.
type refusal struct{ *source.Diagnostic }

func refuse(code source.Code, span source.Span, format string, args ...any) {
	panic(refusal{source.Errorf(code, span, format, args...)})
}

func unsupported(span source.Span, what string) {
	refuse(source.Unsupported, span, "Drover does not support %s", what)
}

// attempt returns the refusal that stopped do, or nil.
func attempt(do func()) (problem *source.Diagnostic) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			problem = cause.Diagnostic
		default:
			panic(cause)
		}
	}()
	do()
	return nil
}

// A subject is a named part of an item.
type subject struct {
	name string
	span source.Span
}

func subjectOf(v *types.Value) subject { return subject{v.Qualified, v.Span} }

// translate runs do for an item and keeps its goals, unless it is refused.
func (g *Generator) translate(item types.Item, subjects []subject, do func(*executor)) (ok bool) {
	info := item.Info()
	x := g.newExecutor(item)
	x.definition = subjects[0].name
	var problem *source.Diagnostic
	if !info.Refused {
		if fault := source.Contain(subjects[0].span, func() { problem = attempt(func() { x.forbidTwinExceptions(); do(x) }) }); fault != nil {
			problem = fault
		}
	}
	if problem != nil {
		if problem.Span.File == nil || !g.unit.owns(problem.Span) && !g.scope.Library {
			problem.Notes = append(problem.Notes, source.Note{Span: problem.Span, Message: "The cause lies here"})
			problem.Span = subjects[0].span
		}
		g.unit.Diagnostics = append(g.unit.Diagnostics, problem)
	}
	ok = problem == nil && !info.Refused
	if !g.proves(info) {
		return ok
	}
	if ok {
		for _, goal := range x.goals {
			g.unit.add(goal)
		}
		g.unit.Probes = append(g.unit.Probes, x.probes...)
	}
	for _, s := range subjects {
		if _, isRefinement := item.(*types.Refinement); !isRefinement || !ok || len(x.goals) > 0 {
			g.unit.Definitions = append(g.unit.Definitions, &Definition{Name: s.name, Span: s.span, Refused: !ok, Fact: x.lemmas[s.name]})
		}
	}
	return ok
}

func (u *Unit) owns(span source.Span) bool {
	files := u.program.Unit
	return files != nil && (files.Implementation != nil && files.Implementation.Source == span.File ||
		files.Interface != nil && files.Interface.Source == span.File)
}

// proves reports whether the goals of an item are wanted.
func (g *Generator) proves(info *types.ItemInfo) bool {
	return info.Origin == types.Here || g.Library && g.scope.Library
}

// assumed lists something that is taken for granted, where it is no hypothesis.
func (g *Generator) assumed(info *types.ItemInfo, kind, name string, span source.Span) {
	switch {
	case info.Origin == types.Interface:
		g.unit.Exported = append(g.unit.Exported, Assumption{kind, g.unit.program.Name + "." + name, span})
	case g.proves(info):
		g.unit.Assumptions = append(g.unit.Assumptions, Assumption{kind, name, span})
	}
}

// qualified prefixes a name of the current unit with the unit's own.
func (g *Generator) qualified(name string) string {
	if g.scope.Library {
		return name
	}
	return g.unit.program.Name + "." + name
}

type scopedName struct {
	scope *logic.Scope
	name  string
}

// unique primes a name until nothing else that scope sees has it.
func (g *Generator) unique(scope *logic.Scope, name string) string {
	for s := scope; s != nil; s = s.Parent {
		if g.taken[scopedName{s, name}] {
			return g.unique(scope, name+"'")
		}
	}
	g.taken[scopedName{scope, name}] = true
	return name
}

// Assumptions returns all that the proofs of u take for granted.
func (g *Generator) Assumptions(u *Unit, verified func(*types.Program) bool) []Assumption {
	list, seen := u.Assumptions, map[*types.Program]bool{}
	var visit func(*types.Program)
	visit = func(user *types.Program) {
		for _, p := range user.Uses {
			if seen[p] || p.Unit == nil {
				continue
			}
			seen[p] = true
			for _, a := range g.units[p].Assumptions {
				list = append(list, Assumption{a.Kind, p.Name + "." + a.Name, a.Span})
			}
			if list = append(list, g.units[p].Exported...); !verified(p) {
				list = append(list, Assumption{Kind: "trusted", Name: p.Name})
			}
			visit(p)
		}
	}
	visit(u.program)
	return distinct(list)
}
