// Package encode turns a task into a monomorphic first-order problem.
//
// It starts from the task's own terms and follows what they mention: each
// instance of a symbol brings its definition, and the facts whose keys then have
// instances. Lambdas become symbols, matches become tests and selectors, and
// every quantifier gets triggers.
package encode

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/logic/slab"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Problem is an encoded task.
type Problem struct {
	fol.Problem
	Facts     []*logic.Fact // by assertion: the fact that it is an instance of, or nil
	Constants map[*logic.Var]*fol.Term
	Symbols   map[*fol.Func]*logic.Symbol
	Builders  []*fol.Func // from [Fully]: the functions that may make the witness of an existential
}

// The limits of monomorphisation. Past them facts are left out, which is sound.
const (
	extraSortDepth   = 2
	maxFactInstances = 3000
	maxInstances     = 20_000
)

type encoder struct {
	*Problem
	ctx   context.Context
	tb    *fol.Table
	task  logic.Task
	wants func(*logic.Fact) bool
	fully bool

	sorts     map[*logic.SortDecl][]*logic.Sort // the ground sorts, each once
	images    map[*logic.Sort]*fol.Sort
	instances map[*logic.Symbol][]*instance
	queue     []*instance // all of them, in order of discovery
	deepest   int         // the depth of the task's own sorts

	candidates []*candidate
	known      map[*logic.Fact]bool
	stated     int

	small     map[*logic.Symbol]bool // whether it is written out at each use
	variables map[variableKey]*fol.Term
	lambdas   map[lambdaKey]*fol.Func
	defining  *logic.Symbol // whose equations are being stated
	literal   bool          // equalities stay as they are

	scopes slab.Slab[scope]
	made   slab.Slab[instance]
}

// An instance is a symbol at ground sorts.
type instance struct {
	symbol *logic.Symbol
	sorts  []*logic.Sort
	fn     *fol.Func // nil until an application needs it
}

// A candidate is a fact that some symbol has brought up.
type candidate struct {
	*logic.Fact
	stated [][]*logic.Sort
	seen   int // how many instances its keys had when it was last tried
}

// Encode returns a problem that is contradictory only if the task holds. If
// wants is set, the facts that it rejects are left out. It calls [source.Stop] with ctx.
func Encode(ctx context.Context, task logic.Task, wants func(*logic.Fact) bool) *Problem {
	return encode(ctx, task, wants, false)
}

func encode(ctx context.Context, task logic.Task, wants func(*logic.Fact) bool, fully bool) *Problem {
	e := emptyEncoder()
	e.ctx, e.task, e.wants, e.fully = ctx, task, wants, fully
	for _, h := range task.Context.Since(nil) {
		e.assert(h.Label, e.term(h.Formula, e.scopeOf(nil, nil), assumed), nil)
	}
	e.stateHints()
	goal := e.term(task.Goal, &scope{}, wanted)
	e.AssertGoal("goal", goal)
	e.Facts = append(e.Facts, nil)
	for s := range e.images {
		e.deepest = max(e.deepest, depth(s))
	}
	e.consider(task.Unkeyed())
	for done := 0; ; {
		for ; done < len(e.queue) && done < maxInstances; done++ {
			e.consider(e.queue[done].symbol.Facts)
			e.define(e.queue[done])
		}
		for _, c := range e.candidates {
			e.tryKeys(c)
		}
		if done >= min(len(e.queue), maxInstances) {
			return e.finish()
		}
	}
}

func (e *encoder) assert(name string, formula *fol.Term, fact *logic.Fact) {
	e.Assert(name, formula)
	e.Facts = append(e.Facts, fact)
}

func (e *encoder) consider(facts []*logic.Fact) {
	for _, f := range facts {
		if !e.known[f] && e.task.Uses(f) && (e.fully || !isCostly(f)) && (e.wants == nil || e.wants(f)) {
			e.known[f], e.candidates = true, append(e.candidates, &candidate{Fact: f, seen: -1})
		}
	}
}

func (e *encoder) tryKeys(c *candidate) {
	source.Stop(e.ctx)
	seen := 0
	for _, key := range c.Keys {
		for _, t := range key {
			seen += len(e.instances[t.Symbol])
		}
	}
	if seen == c.seen {
		return
	}
	if c.seen = seen; c.Keys == nil {
		e.join(c, nil, make([]*logic.Sort, len(c.TypeParams)))
	}
	for _, key := range c.Keys {
		e.join(c, key, make([]*logic.Sort, len(c.TypeParams)))
	}
}

// join states the fact at each choice of sorts for which all of key has instances.
func (e *encoder) join(c *candidate, key []*logic.Term, sorts []*logic.Sort) {
	source.Stop(e.ctx)
	if len(key) == 0 {
		e.state(c, sorts)
		return
	}
	for _, known := range e.instances[key[0].Symbol] {
		extended := slices.Clone(sorts)
		if slices.EqualFunc(key[0].TypeArgs, known.sorts, func(pattern, actual *logic.Sort) bool { return pattern.Match(actual, c.TypeParams, extended) }) {
			e.join(c, key[1:], extended)
		}
	}
}

func (e *encoder) state(c *candidate, sorts []*logic.Sort) {
	source.Stop(e.ctx)
	if i := slices.Index(sorts, nil); i >= 0 { // no symbol fixes it, so try the sorts of the constants
		for _, v := range logic.Free(e.task.Terms()...) {
			e.state(c, slices.Concat(sorts[:i], []*logic.Sort{e.ground(v.Sort(), &scope{})}, sorts[i+1:]))
		}
		sorts[i] = logic.Int
		e.state(c, sorts)
		return
	}
	if e.stated >= maxFactInstances || e.tooDeep(sorts) || slices.ContainsFunc(c.stated, func(done []*logic.Sort) bool { return slices.Equal(done, sorts) }) {
		return
	}
	c.stated, e.stated = append(c.stated, slices.Clone(sorts)), e.stated+1
	e.literal = c.Scope.Library && strings.HasSuffix(c.Name, ".extensionality")
	formula := e.term(c.Formula, e.scopeOf(c.TypeParams, sorts), assumed)
	if e.literal = false; c.Weight != 0 && formula.Op == fol.OpForall {
		binder := *formula.Binder
		binder.Weight += c.Weight
		formula = e.tb.Forall(binder, formula.Args[0])
	}
	formulas := []*fol.Term{formula}
	if e.fully {
		formulas = e.directed(formula)
	}
	for _, formula := range formulas {
		e.assert(c.Name, formula, c.Fact)
	}
}

func (e *encoder) tooDeep(sorts []*logic.Sort) bool {
	return slices.ContainsFunc(sorts, func(s *logic.Sort) bool { return depth(s) > e.deepest+extraSortDepth })
}

func depth(s *logic.Sort) (deepest int) {
	for _, arg := range s.Args {
		deepest = max(deepest, 1+depth(arg))
	}
	return deepest
}
