package core

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Var is a variable, a function or a module-level value. A temporary has no name.
type Var = types.Value

// A Definition is one module-level item. If it binds constants, it has a single
// function without parameters, whose results they are.
type Definition struct {
	Functions []*Function
	Rec       bool
}

// A Function is code with parameters.
type Function struct {
	Value    *Var // has its name, its type and its contract
	Span     source.Span
	Params   []*Var
	Results  []*Var // stand for those of Body
	Captures []*Var // all else that it or its contract names, and all that the local functions among those capture
	Body     *Block
}

// A Block runs its statements and yields its results.
type Block struct {
	Stmts   []*Stmt
	Results []*Var
}

// A Stmt binds Vars to what Op yields.
type Stmt struct {
	Vars  []*Var
	Op    Op
	Span  source.Span
	Ghost bool // ghost code runs it, or ghost data decides what it does
}

// An Op is the right side of a statement.
type Op interface{ isOp() }

type op struct{}

func (op) isOp() {}

// The operations that yield one value and run no block.
type (
	// Literal is a constant.
	Literal struct {
		op
		Const *types.Const
	}
	// Global is a module-level constant that is no state. See [IsState].
	Global struct {
		op
		Value    *Var
		TypeArgs []*types.Type
		Stateful bool // it is a function with hidden state, and this is how it answers one call
	}
	// Name is the same value as Of.
	Name struct {
		op
		Of *Var
	}
	// Make builds a value of the variable's type.
	Make struct {
		op
		Constructor *types.Constructor // of a variant or an exception
		Args        []*Var
	}
	// Read is what a part of a value holds.
	Read struct {
		op
		Part
	}
	// Primitive computes a value from its arguments. See [Primitives].
	Primitive struct {
		op
		Name string
		Args []*Var
	}
	// Call gives all its arguments to a module-level, local or logic function.
	Call struct {
		op
		Callee   *Var
		TypeArgs []*types.Type
		Args     []*Var
	}
	// Apply gives arguments to a function value.
	Apply struct {
		op
		Func *Var
		Args []*Var
	}
	// Closure is a function as a value.
	Closure struct {
		op
		*Function
		Text types.Expr // the same function as a term, or nil
		// Lent says that only the next call uses it, which keeps no function
		// and writes nothing.
		Lent bool
		// Domain, if set, holds of its parameters wherever the next call applies it.
		Domain types.Expr
		// Optional says that the next call could be unfolded instead, and Diverges that it should be.
		Optional, Diverges bool
	}
	// Term is the value of a specification's term.
	Term struct {
		op
		Expr types.Expr
	}
)

// A Part is a field of a record, a component of a tuple or, with Index, an element of an array.
type Part struct {
	Of    *Var
	Field int
	Index *Var
}

// The operations that yield nothing.
type (
	// Write overwrites a mutable field or an element.
	Write struct {
		op
		Part
		Value *Var
	}
	// Define brings local functions into scope.
	Define struct {
		op
		Definition
	}
	// Expect binds the variables of tests that must succeed.
	Expect struct {
		op
		Tests []*Test
		Total bool // they plainly do
	}
	// Assert requires that Cond hold.
	Assert struct {
		op
		Cond     *Var
		CondSpan source.Span
		Shown    []*Var // the variables that the source of Cond names
	}
	// Ensure requires that a constant meet its contract.
	Ensure struct {
		op
		Of       *Var
		Contract *types.Contract
	}
	// Claim requires a formula and then knows it, or knows an instance of a lemma.
	Claim struct {
		op
		types.Claim
	}
	// NewException makes Exception differ from all others, for the rest of the
	// call. It must not be raised out of that.
	NewException struct {
		op
		Exception *types.Constructor
	}
	// Raise raises an exception.
	Raise struct {
		op
		Exception *Var
	}
	// While runs Body for as long as Cond yields true.
	While struct {
		op
		Cond, Body *Block
		CondSpan   source.Span
		GhostCond  bool
		types.LoopSpec
	}
	// For runs Body for each Index from From to To.
	For struct {
		op
		Index, From, To *Var
		Down            bool
		Body            *Block
		RangeSpan       source.Span
		Walk            *Walk // set if it is an iterator's
		types.LoopSpec
	}
	// Unordered runs operands in an order that OCaml leaves open.
	Unordered struct {
		op
		Operands  []*Operand
		LeftFirst bool // as ocamlc does
	}
)

// A Walk makes a loop from 0 upward visit the elements of a sequence. Its
// invariants hold at the start and at the end, even if there is no element.
type Walk struct {
	Seen *Var         // the elements so far, each as it was when its turn came
	Over types.Expr   // the sequence, which is as long as the loop
	Own  []types.Expr // the invariants that the iterator's text adds
	// The loop may not write to the variables in Fixed, nor to anything that those in Frozen hold.
	Fixed, Frozen []*Var
	// Compound is the type of an accumulator that the fold can take apart, or nil. Its proof
	// lets it put one part in the place of an equal one, so that type must be immutable.
	Compound *types.Type
}

// An Operand is the code of one expression among unordered ones.
type Operand struct {
	Span  source.Span
	Stmts []*Stmt
}

// The operations that yield what one of their blocks does.
type (
	// If runs Then or Else.
	If struct {
		op
		Cond       *Var
		CondSpan   source.Span
		Then, Else *Block
	}
	// Match runs the first arm that applies.
	Match struct {
		op
		Subject *Var // what all the arms test, if that is one variable
		Arms    []*Arm
		Total   bool // some arm plainly applies
	}
	// Try runs Body. If that returns, Then runs with Returned bound to its
	// results. If it raises, the first handler that applies to Raised runs.
	Try struct {
		op
		Body, Then *Block
		Returned   []*Var
		Raised     *Var
		Handlers   []*Arm
	}
	// Choose runs any one of Orders. The first is the one that ocamlc takes.
	Choose struct {
		op
		Orders []*Block
	}
	// Absurd follows a statement that never returns, and yields any values.
	Absurd struct{ op }
)

// An Arm applies if its tests succeed and then, after Setup, its guard holds.
type Arm struct {
	Span      source.Span
	Tests     []*Test
	After     []int // the earlier arms without a guard that may match the same value
	Setup     []*Stmt
	Guard     *Var // or nil
	GuardSpan source.Span
	Body      *Block
}

// A TestKind says what a [Test] asks.
type TestKind uint8

// The kinds of test.
const (
	HasParts TestKind = iota // Of is a tuple, a record, an array of that length, or made by Constructor
	Equals                   // Of is Const
	InRange                  // Of is a character from Low to High
	Either                   // all of Left succeed, or all of Right; their variables are their own
)

// A Test looks at one level of a value, and may name its parts.
type Test struct {
	Kind        TestKind
	Span        source.Span
	Of          *Var
	Constructor *types.Constructor
	Parts       []*Var // nil for those that are ignored
	Const       *types.Const
	Low, High   byte
	Left, Right []*Test
	Repeated    bool // of Either: the arm's setup tests the same again, to bind variables
}

// Primitives gives the arity of each primitive.
var Primitives = map[string]int{
	"%add": 2, "%sub": 2, "%mul": 2, "%div": 2, "%mod": 2, "%neg": 1, "%succ": 1, "%pred": 1,
	"%eq": 2, "%neq": 2, "%lt": 2, "%le": 2, "%gt": 2, "%ge": 2, "%min": 2, "%max": 2, "%same": 2, "%notsame": 2,
	"%not": 1, "%and": 2, "%or": 2, "%length": 1, "%get": 2, "%printf": 0,
	"%width":   1, // the use of a number as a width or a precision in a format
	"%channel": 0, // what a printer is given
	"%printed": 0, // a text that depends on what printers print, which the logic does not see
}

var noContract = &types.Contract{}

// ContractOf returns the contract of v, or an empty one.
func ContractOf(v *Var) *types.Contract {
	if v.Contract == nil {
		return noContract
	}
	return v.Contract
}

// RefuseAsValue refuses a function that is passed or stored, and is not pure and total.
func RefuseAsValue(at source.Span, name, reason string) {
	source.Refuse(source.Unsupported, at, asValue+" that %s, as %s does here\n"+
		"Hint: An iterator of the library takes such a function. So does one of your own that is small and has no contract, or whose contract has 'iters' or 'folds'.", reason, name)
}

const asValue = "Drover does not support passing or storing a function"

// IsRefusedAsValue reports whether d comes from [RefuseAsValue].
func IsRefusedAsValue(d *source.Diagnostic) bool { return strings.HasPrefix(d.Message, asValue) }

// Anonymous is the name of a function that has none.
const Anonymous = "this function"
