package types

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// An Expr is an expression of code or a term of a specification. Labels,
// optional arguments, type annotations, local modules and opens are gone, and
// coercions are applications. A node may be shared by several parents.
type Expr interface {
	Pos() source.Span
	TypeOf() *Type
	isExpr()
}

// A Node is embedded in every expression and pattern.
type Node struct {
	Span source.Span
	Type *Type
}

// Pos returns the text that the node stands for.
func (n *Node) Pos() source.Span { return n.Span }

// TypeOf returns the node's type.
func (n *Node) TypeOf() *Type { return n.Type }

type exprNode struct{ Node }

func (*exprNode) isExpr() {}

// Expressions of both code and specifications.
type (
	// Use is a value, with one type for each of its TypeParams.
	Use struct {
		exprNode
		Value    *Value
		TypeArgs []*Type
	}

	// Const is a literal of the type Of: Unit; Bool; Int or Char (in Int);
	// String, Format or Float (in Text, a float as it was written).
	Const struct {
		exprNode
		Of   Builtin
		Bool bool
		Int  *big.Int
		Text string
	}

	// Apply gives Func its first len(Args) parameters, in their order: that may
	// be fewer or more than its Arity. Func is itself an Apply only if that is
	// a whole call, or one of && or ||. Operators and a.(i) are applications of
	// library values; so are && and || in code.
	Apply struct {
		exprNode
		Func Expr
		Args []Expr
	}

	// Fun is a function. A parameter that is a pattern or has a default is a
	// fresh variable that Body matches; "function" is a parameter named param.
	// The contract of a named function is its Value's, not the Fun's.
	Fun struct {
		exprNode
		Params    []*Value
		Body      Expr
		Code      source.Span // the text after the parameters, if there is any
		Contract  *Contract   // of an anonymous function, or nil
		Iteration *Iteration  // or nil
		Names     *Env        // what a guess about its parameters may mention
		Pure      bool        // fun[@pure]
		Forwards  bool        // written as a name or a partial application, with no parameter
		Eager     int         // as in [Value]
	}

	// Let is let [rec] b1 and b2 in Body.
	Let struct {
		exprNode
		Rec      bool
		Bindings []*Binding
		Body     Expr
	}

	// Match tries Cases in order. Handlers are its exception cases; try ... with
	// is a Match with Handlers and no Cases.
	Match struct {
		exprNode
		Subject  Expr
		Cases    []*Case
		Handlers []*Case
	}

	// If always has an Else.
	If struct {
		exprNode
		Cond, Then, Else Expr
	}

	// Tuple has two or more elements.
	Tuple struct {
		exprNode
		Elems []Expr
	}

	// Component is one element of a tuple. It comes from a contract that names
	// the parts of a parameter.
	Component struct {
		exprNode
		Tuple Expr
		Index int
	}

	// Construct has one argument for each of Constructor.Args.
	Construct struct {
		exprNode
		Constructor *Constructor
		Args        []Expr
	}

	// Record has one entry for each of Decl.Fields. Those that are nil come from
	// Base, which is nil unless the source says { base with ... }.
	Record struct {
		exprNode
		Decl   *TypeDecl
		Base   Expr
		Fields []Expr
	}

	// GetField reads a field or a model. With OnEntry, it is a variable of a
	// parameter's pattern, which names what the field held when the call began.
	GetField struct {
		exprNode
		Record  Expr
		Field   *Field
		OnEntry bool
	}

	// ArrayLiteral is [|a; b|].
	ArrayLiteral struct {
		exprNode
		Elems []Expr
	}
)

// Expressions of code only.
type (
	// SetField writes a mutable field.
	SetField struct {
		exprNode
		Record Expr
		Field  *Field
		Value  Expr
	}

	// Block is a; b; c.
	Block struct {
		exprNode
		Exprs []Expr
	}

	// While is a while loop.
	While struct {
		exprNode
		Cond, Body Expr
		LoopSpec
	}

	// For is a for loop.
	For struct {
		exprNode
		Var            *Value
		From, To, Body Expr
		Down           bool
		LoopSpec
	}

	// Assert is assert Cond. It has any type if Cond is the constant false.
	Assert struct {
		exprNode
		Cond  Expr
		Claim *Claim // if set, Cond is the constant true
	}

	// LetException is let exception E in Body.
	LetException struct {
		exprNode
		Exception *Constructor
		Body      Expr
	}

	// Pure is (e [@pure]), which is read as a term of the logic.
	Pure struct {
		exprNode
		Expr Expr
	}

	// Ghost is (e [@ghost]).
	Ghost struct {
		exprNode
		Expr Expr
	}
)

// Expressions of specifications only.
type (
	// Quantifier is forall or exists.
	Quantifier struct {
		exprNode
		Exists   bool
		Vars     []*Value
		Triggers [][]Expr // alternatives, each a multi-pattern
		Body     Expr
	}

	// Connective joins two formulas. && and || in a specification are And and
	// Or, and a chain of comparisons is an And.
	Connective struct {
		exprNode
		Op          ConnectiveOp
		Left, Right Expr
	}

	// Old is old e.
	Old struct {
		exprNode
		Expr Expr
	}
)

// A ConnectiveOp is the operator of a [Connective].
type ConnectiveOp uint8

// The connectives.
const (
	Implies ConnectiveOp = iota
	Iff
	And
	Or
)

// A Case is one arm of a [Match]. Guard may be nil.
type Case struct {
	Span        source.Span
	Pattern     Pattern
	Guard, Body Expr
}

// A Binding is one pattern = value of a let.
type Binding struct {
	Span    source.Span
	Pattern Pattern
	Expr    Expr
	Ghost   bool // [@ghost] or [@lemma]
}

// Value returns the variable that b defines, or nil if its pattern is not a
// plain variable. Only such a binding has a contract, or is recursive.
func (b *Binding) Value() *Value {
	if p, ok := b.Pattern.(*VarPattern); ok {
		return p.Value
	}
	return nil
}
