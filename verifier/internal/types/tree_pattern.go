package types

import "github.com/drover-ml/drover/verifier/internal/source"

// A Pattern is a pattern of code or of a term.
type Pattern interface {
	Pos() source.Span
	TypeOf() *Type
	isPattern()
}

type patternNode struct{ Node }

func (*patternNode) isPattern() {}

// The patterns.
type (
	// AnyPattern is _ or ().
	AnyPattern struct{ patternNode }

	// VarPattern binds Value.
	VarPattern struct {
		patternNode
		Value *Value
	}

	// AliasPattern is p as x. The type of x is the one that p would have as an
	// expression, so it may differ from that of p: None as x is any option.
	AliasPattern struct {
		patternNode
		Pattern Pattern
		Value   *Value
	}

	// ConstPattern is a literal, true or false.
	ConstPattern struct {
		patternNode
		Const *Const
	}

	// RangePattern is a range of characters, with Low <= High.
	RangePattern struct {
		patternNode
		Low, High byte
	}

	// TuplePattern is p, q.
	TuplePattern struct {
		patternNode
		Elems []Pattern
	}

	// ConstructPattern has one argument for each of Constructor.Args.
	ConstructPattern struct {
		patternNode
		Constructor *Constructor
		Args        []Pattern
	}

	// RecordPattern has one pattern for each of Decl.Fields.
	RecordPattern struct {
		patternNode
		Decl   *TypeDecl
		Fields []Pattern
	}

	// ArrayPattern is [|p; q|].
	ArrayPattern struct {
		patternNode
		Elems []Pattern
	}

	// OrPattern binds the same Values on both sides.
	OrPattern struct {
		patternNode
		Left, Right Pattern
	}
)
