package syntax

// A Type is a type expression.
type Type interface {
	Node
	loc() *Loc
	isType()
}

type typ struct{ Loc }

func (*typ) isType()         {}
func (*Unsupported) isType() {}

// The type expressions.
type (
	// AnyType is _.
	AnyType struct{ typ }

	// VarType is 'a. Name has no quote.
	VarType struct {
		typ
		Name string
	}

	// ArrowType is label:param -> result.
	ArrowType struct {
		typ
		Label         Label
		Param, Result Type
	}

	// TupleType is a * b.
	TupleType struct {
		typ
		Elems []Type
	}

	// NamedType is (a, b) M.t.
	NamedType struct {
		typ
		Path Path
		Args []Type
	}

	// AliasType is t as 'a.
	AliasType struct {
		typ
		Type Type
		Name Name
	}

	// PolyType is 'a 'b. t or, if Abstract, type a b. t.
	PolyType struct {
		typ
		Vars     []Name
		Abstract bool
		Body     Type
	}

	// AttributedType is (t [@attr]).
	AttributedType struct {
		typ
		Type  Type
		Attrs Attributes
	}
)

// A TypeKind says what a [TypeDecl] defines beside its manifest.
type TypeKind uint8

// The kinds of type declaration.
const (
	AbstractKind TypeKind = iota // type t, or type t = manifest
	VariantKind
	RecordKind
	OpenKind // type t = ..
)

// A TypeDecl declares one type.
type TypeDecl struct {
	Loc
	Name         Name
	Params       []Name // without quotes or variance; "_" if anonymous
	Manifest     Type   // or nil
	Kind         TypeKind
	Private      bool
	Constructors []*ConstructorDecl
	Fields       []*FieldDecl
	Constraints  [][2]Type // constraint a = b
	Attrs        Attributes
	Spec         *TypeSpec // or nil
}

// A ConstructorDecl declares a variant's constructor or an exception.
type ConstructorDecl struct {
	Loc
	Name   Name
	Args   []Type
	Fields []*FieldDecl // an inline record, in place of Args
	Result Type         // of a GADT constructor, or nil
	Alias  *Path        // exception E = M.F, or nil
	Attrs  Attributes
}

// A FieldDecl declares a record's field or a model.
type FieldDecl struct {
	Loc
	Name    Name
	Mutable bool
	Type    Type // may be a *PolyType
	Attrs   Attributes
}
