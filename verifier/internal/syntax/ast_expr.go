package syntax

// An Expr is an OCaml expression or a GOSPEL term.
type Expr interface {
	Node
	loc() *Loc
	isExpr()
}

type expr struct{ Loc }

func (*expr) isExpr()        {}
func (*Literal) isExpr()     {}
func (*Unsupported) isExpr() {}

// Expressions of both code and specifications.
type (
	// Ident is x, M.x or an operator. In a term, {} is the Ident "{}".
	Ident struct {
		expr
		Path Path
	}

	// Construct is C or C arg. Args has several elements only for the curried
	// form of terms, Node l x r. In Node (l, x, r) and x :: l it is one Tuple.
	Construct struct {
		expr
		Path Path
		Args []Expr
	}

	// Apply is f a b, a + b, !r, or a `f` b.
	Apply struct {
		expr
		Func Expr
		Args []Arg
		Spec *Iterates // or nil
	}

	// Let is let [rec] b1 and b2 in body.
	Let struct {
		expr
		Rec      bool
		Bindings []*Binding
		Body     Expr
	}

	// Fun is fun p1 p2 : result -> body. A Binding with parameters holds one too.
	Fun struct {
		expr
		Params    []*Param
		Result    Type // or nil
		Body      Expr
		Attrs     Attributes // fun[@pure]
		Spec      *Contract  // fun (*@ ... *) x -> e, or nil
		Iteration *Iteration // fun x -> (*@ ... *) e, or nil
	}

	// Claim is (*@ assert formula *) or (*@ use: lemma args *), as a statement.
	Claim struct {
		expr
		Formula Expr // or nil
		Lemma   Name
		Args    []Expr
	}

	// Function is function cases.
	Function struct {
		expr
		Cases []*Case
	}

	// Match is match subject with cases.
	Match struct {
		expr
		Subject Expr
		Cases   []*Case
	}

	// Try is try body with cases.
	Try struct {
		expr
		Body  Expr
		Cases []*Case
	}

	// If is if cond then a else b. Else may be nil.
	If struct {
		expr
		Cond, Then, Else Expr
	}

	// Tuple is a, b, c.
	Tuple struct {
		expr
		Elems []Expr
	}

	// List is [a; b], with at least one element.
	List struct {
		expr
		Elems []Expr
	}

	// Array is [|a; b|].
	Array struct {
		expr
		Elems []Expr
	}

	// Record is { f = e } or { base with f = e }. Base may be nil.
	Record struct {
		expr
		Base   Expr
		Fields []FieldValue
	}

	// Field is e.f.
	Field struct {
		expr
		Record Expr
		Field  Path
	}

	// SetField is e.f <- v.
	SetField struct {
		expr
		Record Expr
		Field  Path
		Value  Expr
	}

	// Index is a.(i), s.[i] or, in a term, s[i].
	Index struct {
		expr
		Kind        IndexKind
		Base, Index Expr
	}

	// SetIndex is a.(i) <- v or s.[i] <- v.
	SetIndex struct {
		expr
		Kind               IndexKind
		Base, Index, Value Expr
	}

	// Sequence is a; b; c, with at least two elements.
	Sequence struct {
		expr
		Exprs []Expr
	}

	// While is while cond do body done. Spec may be nil.
	While struct {
		expr
		Cond, Body Expr
		Spec       *LoopSpec
	}

	// For is for v = from to limit do body done. Var may be "_", and Spec nil.
	For struct {
		expr
		Var            Name
		From, To, Body Expr
		Down           bool
		Spec           *LoopSpec
	}

	// Typed is (e : t).
	Typed struct {
		expr
		Expr Expr
		Type Type
	}

	// Coerce is (e :> to) or (e : from :> to). From may be nil.
	Coerce struct {
		expr
		Expr     Expr
		From, To Type
	}

	// Assert is assert e.
	Assert struct {
		expr
		Cond Expr
	}

	// Lazy is lazy e.
	Lazy struct {
		expr
		Expr Expr
	}

	// LetItem is let exception, let module or let open, and also M.(e).
	// Item is an *Exception, a *Module or an *Open.
	LetItem struct {
		expr
		Item Item
		Body Expr
	}

	// Attributed is e [@attr], or a keyword with attributes: match[@attr] ...
	Attributed struct {
		expr
		Expr  Expr
		Attrs Attributes
	}
)

// Expressions of specifications only.
type (
	// Quantifier is forall x y: t, z [f x, g y | h z]. body, or exists.
	Quantifier struct {
		expr
		Exists   bool
		Binders  []Binder
		Triggers [][]Expr // alternatives, each a multi-pattern
		Body     Expr
	}

	// Connective is a -> b, a <-> b, a /\ b or a \/ b. (&&, || and not are
	// applications, as in code.)
	Connective struct {
		expr
		Op          ConnectiveOp
		Left, Right Expr
	}

	// Chain is a <= b < c: two or more comparisons, with one more operand than
	// operators. A lone comparison is an Apply.
	Chain struct {
		expr
		Operands []Expr
		Ops      []*Ident
	}

	// Old is old e.
	Old struct {
		expr
		Expr Expr
	}

	// Slice is s[from..to]. Either bound may be nil.
	Slice struct {
		expr
		Base, From, To Expr
	}

	// Update is f[key -> value], also written f[key <- value].
	Update struct {
		expr
		Base, Key, Value Expr
	}
)

// An IndexKind tells the forms of indexing apart.
type IndexKind uint8

// The forms of indexing.
const (
	ArrayIndex  IndexKind = iota // a.(i)
	StringIndex                  // s.[i]
	LogicIndex                   // s[i]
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

// An Arg is an argument of an application. The pun ~x has the Ident x as Value.
type Arg struct {
	Label Label
	Value Expr
}

// A FieldValue is f = e in a record. The pun { f } has the Ident f as Value.
type FieldValue struct {
	Field Path
	Value Expr
}

// A Case is pattern when guard -> body. Guard may be nil.
type Case struct {
	Loc
	Pattern     Pattern
	Guard, Body Expr
}

// A Param is a function's parameter. The pun ~x has the VarPattern x. For
// (type a), Pattern is nil and NewType is set; (type a b) is two Params.
type Param struct {
	Loc
	Label   Label
	Pattern Pattern
	Default Expr // ?(x = default), or nil
	NewType Name
}

// A Binding is one pattern = value of a let. In let f x : t = e, Pattern is the
// VarPattern f and Value a *Fun with the Result t; in let x : t = e, Type is t.
type Binding struct {
	Loc
	Pattern Pattern
	Type    Type // or nil; may be a *PolyType
	Value   Expr
	Attrs   Attributes // both let[@a] and [@@a]
	Spec    *Contract  // or nil
}

// A Binder is a variable of a quantifier or a logic function. Type may be nil.
// The binders of x y: t share one Type node.
type Binder struct {
	Name Name
	Type Type
}
