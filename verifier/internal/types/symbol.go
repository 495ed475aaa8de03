package types

import "github.com/drover-ml/drover/verifier/internal/source"

// A ValueKind says where a [Value] lives.
type ValueKind uint8

// The kinds of value.
const (
	Local  ValueKind = iota // a parameter, or a variable of a let, pattern, loop or quantifier
	Global                  // a module-level OCaml value
	Logic                   // a function, predicate or inductive predicate of GOSPEL
)

// A Value is a variable, a program value or a logic symbol, identified by its
// address.
type Value struct {
	Name      string
	Qualified string // of a Global or Logic value, such as Stack.Make.push
	Span      source.Span
	Kind      ValueKind
	Origin    Origin

	TypeParams []*Type // the generic variables of Type
	Type       *Type

	// Arity counts the parameters of the Fun that defines the value, of its
	// logic declaration, or of its val (by its header, or else its arrows).
	Arity int
	// Eager, unless it is 0, says that giving it so many arguments may already
	// fail, read or write, even if they are not all.
	Eager    int
	Contract *Contract // its own or an inherited one, or nil

	// external is the compiler's primitive behind an external of the user's, which is known by its contract.
	external string
	// Primitive is the name given by external, or by a logic declaration of the
	// library, such as "%add". Only a Library value has one.
	Primitive string

	Ghost            bool    // [@ghost], or declared in a specification comment
	InLogic          bool    // a program value with [@logic] or pure: specifications may use it
	Lemma            bool    // [@lemma]
	Trusted          bool    // [@trusted]
	Exported         bool    // an .mli shows it
	Nondeterministic bool    // [@@nondeterministic]
	Overflows        bool    // [@@overflows]
	Once             bool    // [@@once]
	Overlaps         bool    // [@@overlaps]
	Part             string  // [@@part]
	Compares         []*Type // [@@compares]: those of TypeParams that it compares

	// Maps is set on the Heap and the Overwrites of a field.
	Maps *Field
	// Inside, if set, is what a value of a signature is proved by. Its clients see nothing of the maps in Inside.Private.
	Inside *Contract

	// Impl is set on a program value seen through a signature: it is the value
	// that implements it, at the right instance. See [Refinement]. (Uses of a
	// logic symbol or of a model are always resolved to the implementation.)
	Impl *Use
	// Meaning is what specifications see of Impl, if that is another symbol.
	// Impl must be shown to compute it.
	Meaning *Use

	libraryName string
	level       int    // the variables of Type above this level are generic
	scheme      *Type  // what OCaml infers, before specifications specialise Type
	unusable    string // why its uses are refused, or empty
	alias       *Value // the logic symbol that a signature's name stands for
	binding     *definedBy
	reads       []*Value    // the maps that a logic function takes before its written parameters
	argument    *module     // of a Heap: that of the innermost application that made its type, or nil
	callback    *Fun        // its code, if that has the invariant of an iterator
	framed      bool        // a val that writes no more than its contract says
	written     source.Span // its contract, for editors

	ShowsContents bool // a reference that holds what the user knows as a plain variable
}

// A Contract specifies a value. Each clause's span is that of its formula.
type Contract struct {
	Span source.Span

	// Params stand for the parameters, in order. A constant has none.
	Params []*Value
	Result *Value
	// GhostParams and GhostResults are the header's [x : t]. Code never passes
	// or returns them.
	GhostParams, GhostResults []*Value

	Requires      []Expr
	Checks        []Expr
	Ensures       []Expr
	Raises        []*Raises
	Variant       []Expr   // most significant first
	VariantParams []*Value // what Variant calls the parameters, if not Params

	// Modifies holds paths: a Use, under any number of GetField and Component.
	// !r is given as r, and a model as its owner, with clauses in Ensures and
	// Raises that keep the other models. HasModifies tells "modifies ()" from
	// no clause.
	Modifies    []Expr
	HasModifies bool
	// Exported says that it stands in an .mli. Without a clause, Modifies then
	// holds what the other clauses imply, and binds the implementation too.
	Exported bool
	// Footprints are the shared records that it may write, besides those that Modifies holds.
	Footprints []Footprint
	Private    []*Field  // of an encapsulated type: nothing is promised of their maps
	Owner      *TypeDecl // that type, as its module sees it
	Consumes   []Expr    // paths too, and listed in Modifies

	Diverges bool
	Iterator *Iterator // or nil

	guards   int // how many clauses come from invariants that read shared data
	promised int // how many of Requires are promises
}

// Raises is one case of a raises clause.
type Raises struct {
	Span    source.Span
	Pattern *ConstructPattern // of type exn
	Post    Expr              // true if none is written
	Follows bool              // it applies only if no case since the start of its clause does
}

// A Claim is a formula to prove and then assume, or else a lemma to assume of some arguments.
type Claim struct {
	Formula Expr
	Lemma   string
	Args    []Expr
}

// A LoopSpec specifies a loop.
type LoopSpec struct {
	Names      *Env // what a guess about it may mention
	Invariants []Expr
	Variant    []Expr
}
