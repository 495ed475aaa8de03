package syntax

// A Pattern is a pattern of code or of a term.
type Pattern interface {
	Node
	loc() *Loc
	isPattern()
}

type pattern struct{ Loc }

func (*pattern) isPattern()     {}
func (*Literal) isPattern()     {}
func (*Unsupported) isPattern() {}

// The patterns, beside *Literal.
type (
	// AnyPattern is _.
	AnyPattern struct{ pattern }

	// VarPattern is x.
	VarPattern struct {
		pattern
		Name Name
	}

	// AliasPattern is p as x.
	AliasPattern struct {
		pattern
		Pattern Pattern
		Name    Name
	}

	// RangePattern is 'a' .. 'z'.
	RangePattern struct {
		pattern
		Low, High *Literal
	}

	// TuplePattern is p, q.
	TuplePattern struct {
		pattern
		Elems []Pattern
	}

	// ConstructPattern is C or C p. Args is as in [Construct].
	ConstructPattern struct {
		pattern
		Path Path
		Args []Pattern
	}

	// ListPattern is [p; q], with at least one element.
	ListPattern struct {
		pattern
		Elems []Pattern
	}

	// ArrayPattern is [|p; q|].
	ArrayPattern struct {
		pattern
		Elems []Pattern
	}

	// RecordPattern is { f = p; g }, which is Open if it ends in _.
	RecordPattern struct {
		pattern
		Fields []FieldPattern
		Open   bool
	}

	// OrPattern is p | q.
	OrPattern struct {
		pattern
		Left, Right Pattern
	}

	// TypedPattern is (p : t).
	TypedPattern struct {
		pattern
		Pattern Pattern
		Type    Type
	}

	// ExceptionPattern is exception p.
	ExceptionPattern struct {
		pattern
		Pattern Pattern
	}

	// LazyPattern is lazy p.
	LazyPattern struct {
		pattern
		Pattern Pattern
	}

	// OpenPattern is M.(p).
	OpenPattern struct {
		pattern
		Module  Path
		Pattern Pattern
	}

	// AttributedPattern is p [@attr], such as a ghost parameter.
	AttributedPattern struct {
		pattern
		Pattern Pattern
		Attrs   Attributes
	}
)

// A FieldPattern is f = p. The pun { f } has the VarPattern f.
type FieldPattern struct {
	Field   Path
	Pattern Pattern
}
