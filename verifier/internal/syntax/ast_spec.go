package syntax

// A Contract specifies a value. Consecutive comments make one contract.
type Contract struct {
	Loc
	Header     *Header // or nil
	Requires   []Expr
	Checks     []Expr
	Ensures    []Expr
	Raises     []*Raises
	Modifies   []Expr // modifies () gives the constructor (), which stands for nothing
	Consumes   []Expr
	Variant    []Expr // the components, most significant first
	Equivalent []*Literal
	Iterates   *Iterates // or nil
	Diverges   bool
	Pure       bool
	Coercion   bool // only after a logic function
}

// A Header is r1, r2 = f x y, the line that names results and parameters.
type Header struct {
	Loc
	Results []*HeaderName // empty if there is no "="
	Name    Name
	Params  []*HeaderName
}

// A HeaderName is a result or parameter in a header: x, _, ~x, ?x, (x : t), the
// ghost [x : t], () (whose Name is "()"), or a tuple or record of these.
type HeaderName struct {
	Loc
	Name   Name // absent for a tuple or a record
	Label  Label
	Type   Type // or nil
	Ghost  bool
	Elems  []*HeaderName // the components of a tuple parameter
	Fields []HeaderField // those that a record pattern names
}

// A HeaderField is f = name. The pun { f } has the name f.
type HeaderField struct {
	Field Path
	Name  *HeaderName
}

// Raises is one case of a raises clause, E p -> post.
type Raises struct {
	Loc
	Exception Path
	Args      []Pattern // as in [ConstructPattern]; empty if the arguments are not named
	Post      Expr      // or nil
	Follows   bool      // it is not the first case of its clause
}

// A LoopSpec specifies a loop.
type LoopSpec struct {
	Loc
	Invariants []Expr
	Variant    []Expr
}

// An Iteration is the invariant of the loop that an iterator makes of a function.
type Iteration struct {
	Loc
	Seen, Output Name // either may be absent
	Invariants   []Expr
}

// Iterates is an iters or folds clause: in the contract of an iterator, or after a call of one.
type Iterates struct {
	Loc
	Folds              bool
	Parts              []Part
	Structure, Element Type // or nil
	Accumulator        Name // or absent
}

// A Part is ~label:term.
type Part struct {
	Label Name
	Value Expr
}

// A TypeSpec specifies a type.
type TypeSpec struct {
	Loc
	Ephemeral  bool
	Shared     bool
	Models     []*FieldDecl
	Self       Name // with self; absent if the invariants name fields directly
	Invariants []Expr
}

// The items of GOSPEL.
type (
	// LogicDecls is function or predicate declarations, joined by "and".
	LogicDecls struct {
		item
		Decls []*LogicDecl
	}

	// Axiom is axiom name : body or, if Lemma, lemma name : body. The
	// parameters of lemma name (x: t) : body become a Quantifier.
	Axiom struct {
		item
		Lemma bool
		Name  Name
		Body  Expr
	}

	// Inductive is inductive p (x: t) = | name : rule | ...
	Inductive struct {
		item
		Name   Name
		Params []Binder
		Rules  []*Rule
	}
)

// A LogicDecl is a logic function or predicate. A primitive of the library has
// a string Literal that starts with "%" as its Body.
type LogicDecl struct {
	Loc
	Predicate bool
	Rec       bool
	Name      Name
	Params    []Binder  // () is a binder named "_" of type unit
	Result    Type      // nil for a predicate, or if left to inference
	Body      Expr      // nil if uninterpreted
	Spec      *Contract // or nil
}

// A Rule is one case of an inductive predicate.
type Rule struct {
	Loc
	Name Name
	Body Expr
}
