package syntax

// An Item is a component of a structure or of a signature.
type Item interface {
	Node
	loc() *Loc
	isItem()
}

type item struct{ Loc }

func (*item) isItem()        {}
func (*Unsupported) isItem() {}

// The items of OCaml. Ghost marks one that is written in a specification comment.
// Floating attributes other than gospel's are dropped.
type (
	// Values is let [rec] b1 and b2. A toplevel expression e is let _ = e.
	Values struct {
		item
		Rec      bool
		Bindings []*Binding
	}

	// Val is val x : t or, with a Primitive, external x : t = "p".
	Val struct {
		item
		Name      Name
		Type      Type
		Primitive []string
		Ghost     bool
		Attrs     Attributes // both val[@a] and [@@a]
		Spec      *Contract  // or nil
	}

	// Types is type d1 and d2. Subst marks type t := u.
	Types struct {
		item
		Decls                []*TypeDecl
		NonRec, Subst, Ghost bool
	}

	// TypeExtension is type t += A | B.
	TypeExtension struct {
		item
		Path         Path
		Params       []Name
		Constructors []*ConstructorDecl
	}

	// Exception is exception E of t.
	Exception struct {
		item
		Decl *ConstructorDecl
	}

	// Module is module M = e in a structure, where Expr is set and parameters
	// and ascription are folded into it, or module M : t in a signature, where
	// Type is set. A signature's alias module M = N has the ModulePath N as Expr,
	// as does module M := N, which is Subst. Name may be "_".
	Module struct {
		item
		Name  Name
		Expr  ModuleExpr
		Type  ModuleType
		Subst bool
		Attrs Attributes
	}

	// ModuleTypeDecl is module type S = t. Type is nil if S is abstract.
	ModuleTypeDecl struct {
		item
		Name Name
		Type ModuleType
	}

	// Open is open M.
	Open struct {
		item
		Module ModuleExpr
		Ghost  bool
	}

	// Include has Expr in a structure and Type in a signature.
	Include struct {
		item
		Expr ModuleExpr
		Type ModuleType
	}
)

// A ModuleExpr is a module expression.
type ModuleExpr interface {
	Node
	loc() *Loc
	isModuleExpr()
}

type moduleExpr struct{ Loc }

func (*moduleExpr) isModuleExpr()  {}
func (*Unsupported) isModuleExpr() {}

// The module expressions.
type (
	// ModulePath is M.N.
	ModulePath struct {
		moduleExpr
		Path Path
	}

	// Structure is struct items end.
	Structure struct {
		moduleExpr
		Items []Item
	}

	// Functor is functor (param) -> body.
	Functor struct {
		moduleExpr
		Param FunctorParam
		Body  ModuleExpr
	}

	// ModuleApply is F (arg). Arg is nil in F ().
	ModuleApply struct {
		moduleExpr
		Functor, Arg ModuleExpr
	}

	// Ascription is (m : t).
	Ascription struct {
		moduleExpr
		Module ModuleExpr
		Type   ModuleType
	}
)

// A FunctorParam is (X : t). Name may be "_". Type is nil for ().
type FunctorParam struct {
	Name Name
	Type ModuleType
}

// A ModuleType is a module type.
type ModuleType interface {
	Node
	loc() *Loc
	isModuleType()
}

type moduleType struct{ Loc }

func (*moduleType) isModuleType()  {}
func (*Unsupported) isModuleType() {}

// The module types.
type (
	// ModuleTypePath is M.S.
	ModuleTypePath struct {
		moduleType
		Path Path
	}

	// Signature is sig items end.
	Signature struct {
		moduleType
		Items []Item
	}

	// FunctorType is functor (param) -> result.
	FunctorType struct {
		moduleType
		Param  FunctorParam
		Result ModuleType
	}

	// With is t with c1 and c2, or t [@gospel "with function f = g"].
	With struct {
		moduleType
		Type        ModuleType
		Constraints []*Constraint
	}

	// TypeOf is module type of m.
	TypeOf struct {
		moduleType
		Module ModuleExpr
	}
)

// A ConstraintKind says what a [Constraint] is about.
type ConstraintKind uint8

// The kinds of constraint.
const (
	TypeConstraint   ConstraintKind = iota // type params path = Type
	ModuleConstraint                       // module path = Target
	LogicConstraint                        // function or predicate path = Target
)

// A Constraint is one equation after with. Subst marks :=.
type Constraint struct {
	Loc
	Kind   ConstraintKind
	Path   Path
	Params []Name
	Type   Type
	Target Path
	Subst  bool
}
