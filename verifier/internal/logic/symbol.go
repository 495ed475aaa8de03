package logic

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A SymbolKind says what a [Symbol] is.
type SymbolKind uint8

// The kinds of symbol.
const (
	Function SymbolKind = iota
	Constructor
	Selector // its value on another constructor is unspecified
	Size     // counts the constructors in a value; the measure of structural variants
)

// A Notation says how an application is written.
type Notation uint8

// The notations.
const (
	Prefix        Notation = iota
	Infix                  // a @ b, with Symbol.Operator
	Dotted                 // r.name
	Dereference            // !r
	ArrayIndex             // a.(i)
	SequenceIndex          // s[i]
	Update                 // a[i -> v]
	Character              // chr 97 is 'a'
)

// A Symbol is a function, a predicate or a constant.
type Symbol struct {
	Name       string // of a Function: qualified, and unique among those that one task may hold
	Kind       SymbolKind
	Library    bool
	TypeParams []*Sort
	Params     []*Sort
	Result     *Sort
	Notation   Notation
	Operator   string

	Index       int       // of a constructor in its datatype, or of a selector in its constructor
	Selectors   []*Symbol // of a constructor
	Constructor *Symbol   // of a selector

	Definition *Definition
	Rules      []*Rule // of an inductive predicate: it is the least one that they allow
	Facts      []*Fact // those that may matter once the symbol does

	digest atomic.Uint64
}

// A Definition says that the symbol applied to Params is Body, where Guard holds.
type Definition struct {
	Standing
	Params    []*Var
	Guard     *Term
	Body      *Term
	Recursive bool
	Variant   []*Term // what its recursion decreases
	Private   bool    // only its own unit may unfold it

	Equations atomic.Value // what the encoder makes of it, once for all tasks
}

// A Rule is forall Vars. Premises -> Conclusion.
type Rule struct {
	Vars       []*Var
	Premises   []*Term
	Conclusion *Term
}

// A Fact is a closed formula, true at every instance of its TypeParams.
type Fact struct {
	Standing
	Name       string
	Span       source.Span
	TypeParams []*Sort
	Formula    *Term
	Lemma      bool // a user's lemma, which has goals of its own
	Weight     int  // makes its instances costlier

	// Keys say when it matters: once each application in one key has an
	// instance in the task. With no key it always does.
	Keys [][]*Term

	digest atomic.Uint64
}

// A Scope is a unit, a library module or the inside of a functor.
type Scope struct {
	Parent  *Scope
	Library bool
	Imports map[*Scope]bool // of a unit: those that it depends on, directly or not
	Always  []*Fact         // the facts that have no key
}

// Unit returns the outermost scope.
func (s *Scope) Unit() *Scope {
	for s.Parent != nil {
		s = s.Parent
	}
	return s
}

// A Standing is a place in the order of the source. What is proved there may
// only lean on what stands before. The zero Standing is before everything.
type Standing struct {
	Scope *Scope
	Rank  int
}

// Sees reports whether a proof at s may use what stands at other.
func (s Standing) Sees(other Standing) bool {
	switch {
	case other.Scope == nil:
		return true
	case other.Scope.Library:
		return !s.Scope.Library || other.Rank < s.Rank
	case other.Rank >= s.Rank:
		return false
	}
	for scope := s.Scope; scope != nil; scope = scope.Parent {
		if scope == other.Scope || scope.Imports[other.Scope] {
			return true
		}
	}
	return false
}

// Unfolds reports whether a proof at s may use the definition of f.
func (s Standing) Unfolds(f *Symbol) bool {
	d := f.Definition
	return d != nil && s.Sees(d.Standing) && (!d.Private || s.Scope == d.Scope)
}

// Publish files the fact under the symbols that make it matter. A user's fact
// matters with any of the user's symbols in it or, if there is none, with any
// symbol at all. A library's fact matters when one of its triggers can match.
func (f *Fact) Publish() {
	all := applications(nil, f.Formula)
	if f.Keys == nil && f.Scope.Library && f.Formula.Op == OpForall {
		for _, trigger := range f.Formula.Triggers {
			f.Keys = append(f.Keys, applications(nil, trigger...))
		}
	}
	if f.Keys == nil && f.Scope.Library {
		f.Keys = [][]*Term{all}
	}
	if f.Keys == nil {
		for _, anchor := range anchors(all) {
			f.Keys = append(f.Keys, covering(anchor, all, f.TypeParams))
		}
	}
	if f.Keys == nil {
		f.Scope.Always = append(f.Scope.Always, f)
	}
	module := f.Name[:strings.LastIndex(f.Name, ".")+1]
	for _, key := range f.Keys {
		own := slices.IndexFunc(key, func(t *Term) bool { return f.Scope.Library && strings.HasPrefix(t.Symbol.Name, module) })
		key[max(own, 0)].Symbol.file(f)
	}
}

// file keeps the facts in an order that does not depend on that of the modules.
func (s *Symbol) file(f *Fact) {
	i := len(s.Facts)
	for ; i > 0 && s.Facts[i-1].Name >= f.Name; i-- {
		if s.Facts[i-1] == f {
			return
		}
	}
	s.Facts = slices.Insert(s.Facts, i, f)
}

// anchors returns the most telling of some applications.
func anchors(all []*Term) []*Term {
	for _, telling := range []func(*Symbol) bool{
		func(f *Symbol) bool { return !f.Library && f.Kind == Function },
		func(f *Symbol) bool { return !f.Library },
		func(f *Symbol) bool { return f.Kind == Function },
	} {
		if list := slices.DeleteFunc(slices.Clone(all), func(t *Term) bool { return !telling(t.Symbol) }); len(list) > 0 {
			return list
		}
	}
	return all
}

// covering adds applications to anchor until they determine the type parameters.
func covering(anchor *Term, others []*Term, params []*Sort) []*Term {
	key := []*Term{anchor}
	for _, p := range params {
		mentions := func(t *Term) bool {
			return slices.ContainsFunc(t.TypeArgs, func(s *Sort) bool { return s.Mentions(p) })
		}
		if i := slices.IndexFunc(others, mentions); i >= 0 && !slices.ContainsFunc(key, mentions) {
			key = append(key, others[i])
		}
	}
	return key
}

// applications appends one application for each instance of a symbol in terms.
func applications(list []*Term, terms ...*Term) []*Term {
	Walk(func(t *Term) bool {
		if t.Op == OpApply && t.Symbol != SizeOf && !slices.ContainsFunc(list, t.SameInstance) {
			list = append(list, t)
		}
		return true
	}, terms...)
	return list
}

// SameInstance reports whether two applications have the same symbol, at the same sorts.
func (t *Term) SameInstance(other *Term) bool {
	return t.Symbol == other.Symbol && slices.EqualFunc(t.TypeArgs, other.TypeArgs, (*Sort).Equal)
}

// FieldVariables returns a new variable for each argument of a constructor, in
// a value of the given sort.
func (s *Symbol) FieldVariables(sort *Sort) []*Var {
	vars := make([]*Var, len(s.Params))
	for i, param := range s.Params {
		vars[i] = NewVar("x", param.Instantiate(s.TypeParams, sort.Args))
		if decl := vars[i].Sort().Decl; sort.Decl.Shape == Record {
			vars[i].Name = s.Selectors[i].Name
		} else if decl != nil && decl.Constructors != nil && decl.Shape != Tuple {
			vars[i].Name = strings.ToLower(decl.Name[strings.LastIndex(decl.Name, ".")+1:][:1])
		}
	}
	return vars
}
