package types

import "github.com/drover-ml/drover/verifier/internal/source"

// A Program is one typed unit or library module.
type Program struct {
	Name string
	Unit *CompilationUnit // nil for a library module

	// IsLazy says that its Items are only those needed so far. See [World.Deliver].
	IsLazy bool

	Opens []string // the modules that the build opens in it
	Items []Item
	Uses  []*Program // the modules that it mentions, in order of first mention

	// If Failed, one of the Diagnostics is bad input and there are no Items.
	// Otherwise they are warnings and refusals.
	Diagnostics []*source.Diagnostic
	Failed      bool

	// References are recorded only if [Config.Index] asks for them.
	References []Reference

	// Unspecified is filled in by [World.FindUnspecified].
	Unspecified []Unspecified

	world       *World // of a library module
	definitions []*definition
	isForeign   bool    // a type error costs only its definition
	exports     *module // nil while the program is being checked
}

// A Reference is a use or a definition of a name in the unit, for editors.
type Reference struct {
	Span       source.Span
	Definition source.Span // in a library file for a library name; zero if predefined
	Signature  string      // such as "val rev : 'a list -> 'a list"
	Contract   string      // as it was written, or empty
}

// An Origin says who answers for an item.
type Origin uint8

// The origins.
const (
	// Here is an item of this unit: its goals are to be proved, and its axioms
	// and bodiless values are assumptions to report.
	Here Origin = iota
	// Parameter is a hypothesis of the enclosing [Scope]: a part of a functor's
	// parameter. It has no goals and is no assumption.
	Parameter
	// Interface is declared by an .mli that has no .ml. It is an assumption of
	// the units that use it. (The lemmas and logic definitions there are Here.)
	Interface
	// Instance belongs to a functor's body at an application. It is proved in
	// full, like an item of the unit, but its text has been seen before.
	Instance
	// Library is part of the specified standard library.
	Library
)

// An Item is a module-level declaration.
type Item interface{ Info() *ItemInfo }

// ItemInfo is embedded in every item.
type ItemInfo struct {
	Span   source.Span
	Origin Origin
	// Refused says that the item is not whole, and a diagnostic says why. The
	// values that it defines may still be known by their contracts.
	Refused bool
	// Unspecified says that it has no specification, and that none rests on it. See [World.FindUnspecified].
	Unspecified bool
	// Names is what a tactic's arguments may mention, in the item's goals.
	Names *Env
}

// Info returns what all items have in common.
func (i *ItemInfo) Info() *ItemInfo { return i }

// The items.
type (
	// Define is a module-level let. Prefix is the enclosing module's qualified
	// name, for bindings that have no variable to name their goals.
	Define struct {
		ItemInfo
		Prefix   string
		Rec      bool
		Bindings []*Binding
		Opaque   bool // it is [@trusted], and its code is not whole
		// Operands are those that it is part of, in each functor application whose two sides both have definitions.
		Operands []*Operand
	}

	// Unfollowed stands for text that was given up, and that may run code when its module is loaded.
	Unfollowed struct {
		ItemInfo
		Operands []*Operand
	}

	// Declare is a program value without a body: a val or an external.
	Declare struct {
		ItemInfo
		Value *Value
	}

	// Refinement introduces Value, which is Value.Impl seen through a signature.
	// If the item is from Here, Impl must be shown to meet Value.Contract or, if
	// there is none, whatever is assumed of a val without one. Later items use
	// Value, not Impl.
	//
	// If Inherited, Impl had no contract and was given this one, so that only a
	// functor's argument has more to show: its effects. Argument tells a functor's argument from an ascription.
	Refinement struct {
		ItemInfo
		Value     *Value
		Inherited bool
		Argument  bool
		Site      source.Span // what asks for the refinement
	}

	// LogicDefs declares logic functions and predicates. Rec says that some
	// body mentions one of them.
	LogicDefs struct {
		ItemInfo
		Rec  bool
		Defs []*LogicDef
	}

	// Inductive defines a predicate by closed formulas over Value.TypeParams.
	// Positivity is not checked here.
	Inductive struct {
		ItemInfo
		Value *Value
		Rules []*Rule
	}

	// Fact is a closed formula.
	Fact struct {
		ItemInfo
		Kind       FactKind
		Name       string
		Qualified  string
		TypeParams []*Type
		Formula    Expr
		Site       source.Span // the application that asks for it, if any
	}

	// Scope is a functor's definition: its parameters, then its body. Nothing
	// inside is visible or true outside.
	Scope struct {
		ItemInfo
		Qualified string
		Items     []Item
	}
)

// A LogicDef is a logic function. Its contract, if any, is Value.Contract.
type LogicDef struct {
	Span   source.Span
	Value  *Value
	Params []*Value
	Body   Expr // nil if uninterpreted or primitive
	Names  *Env // what a guess about its parameters may mention
}

// A Rule is one case of an inductive predicate.
type Rule struct {
	Span    source.Span
	Name    string
	Formula Expr
}

// A FactKind says why a [Fact] holds.
type FactKind uint8

// The kinds of fact.
const (
	Axiom FactKind = iota
	Lemma
	// Refined is an axiom, lemma, type invariant, logic definition or logic
	// contract of a signature, stated over the module that must satisfy it. It
	// is proved like a lemma, with goals of the kind refinement.
	Refined
)
