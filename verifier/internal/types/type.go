package types

import "github.com/drover-ml/drover/verifier/internal/source"

// A Kind is the shape of a [Type].
type Kind uint8

// The kinds of type.
const (
	// VarKind is a type variable, identified by its address. One that is not
	// among the TypeParams of an enclosing definition is some fixed type.
	VarKind Kind = iota
	// NamedKind is Decl applied to Args.
	NamedKind
	// TupleKind is the product of Args.
	TupleKind
	// ArrowKind is Args[0] -> Args[1].
	ArrowKind
)

// A Type is a node of a type. Call [Type.Head] before reading its fields, at
// every level.
type Type struct {
	Kind Kind
	Decl *TypeDecl
	Args []*Type
	Name string // of a variable, without the quote, if the source gives one

	label label // of an arrow's parameter
	link  *Type // what a variable stands for, once it is bound
	level int   // of a variable: the depth of the outermost let that shares it
	rigid bool  // a variable that only equals itself
	age   int   // of a variable: how many were made before it

	unshared bool // a variable that OCaml generalises, so that it learns nothing of it
	weak     bool // a variable that module-level values share

	guessed bool // a variable of which OCaml may know more
	isGiven bool // a variable that a function's callers choose, by their arguments
}

// A label is ~name or ?name. The parameter of ?name has an option type.
type label struct {
	name     string
	optional bool
}

// Head returns what t is made of: it looks through solved variables,
// abbreviations, and types that a signature made abstract.
func (t *Type) Head() *Type {
	for {
		t = t.resolve()
		switch {
		case t.Kind != NamedKind:
			return t
		case t.Decl.manifest != nil:
			t = Substitute(t.Decl.manifest, t.Decl.Params, t.Args)
		case t.Decl.representation != nil:
			t = Substitute(t.Decl.representation, t.Decl.Params, t.Args)
		default:
			return t
		}
	}
}

// Is reports whether the head of t is the given predefined type.
func (t *Type) Is(b Builtin) bool {
	t = t.Head()
	return t.Kind == NamedKind && t.Decl.Builtin == b
}

// resolve looks through solved variables only.
func (t *Type) resolve() *Type {
	for t.link != nil {
		t = t.link
	}
	return t
}

// Substitute returns t with each of params replaced by the matching one of args.
func Substitute(t *Type, params, args []*Type) *Type {
	if len(params) == 0 {
		return t
	}
	s := substitution{params: params, args: args}
	return s.apply(t)
}

type substitution struct {
	params, args []*Type
	visits       int
	done         map[*Type]*Type // kept for large types only, which may share nodes
}

// smallType is how many nodes a walk visits before it starts to remember them.
const smallType = 64

func (s *substitution) apply(t *Type) *Type {
	t = t.resolve()
	if t.Kind == VarKind {
		for i, p := range s.params {
			if p == t {
				return s.args[i]
			}
		}
		return t
	}
	if len(t.Args) == 0 {
		return t
	}
	if r, ok := s.done[t]; ok {
		return r
	}
	r := t
	for i, arg := range t.Args {
		changed := s.apply(arg)
		if changed == arg.resolve() {
			continue
		}
		if r == t {
			r = &Type{Kind: t.Kind, Decl: t.Decl, Args: append([]*Type(nil), t.Args...), label: t.label}
		}
		r.Args[i] = changed
	}
	if s.visits++; s.visits > smallType {
		if s.done == nil {
			s.done = map[*Type]*Type{}
		}
		s.done[t] = r
	}
	return r
}

// A Builtin names a predefined type.
type Builtin uint8

// The predefined types. List and Option are ordinary variants; the others have
// no constructors or fields.
const (
	NotBuiltin Builtin = iota
	Int                // also integer
	Bool               // also prop
	Unit
	Char
	String
	Float
	Exn
	List   // [] and ::
	Option // None and Some
	Array
	Sequence // also seq
	Format   // of Printf: the function's type, and its result's
	Unknown  // a type that is not modelled, for the reason in its Name; it fits any other
	builtinCount
)

// A TypeDecl is a variant (it has Constructors), a record (it has Fields), or
// abstract (it may have Models). Abbreviations never show, thanks to [Type.Head].
type TypeDecl struct {
	Name      string
	Qualified string // with the enclosing modules, the unit's own included
	Span      source.Span
	Builtin   Builtin
	Params    []*Type

	Constructors []*Constructor
	Fields       []*Field
	Models       []*Field
	Keeps        []*Type // of a library functor's abstract type: the argument's types, whose values it may hold
	Ephemeral    bool    // abstract and mutable: it says so, or has a mutable model
	Ghost        bool
	Shared       bool // a record whose values are references, with a map for each mutable field

	// Invariants are formulas over Self, whose type is the declared one applied
	// to distinct variables. They may mention logic symbols of later items.
	Self       *Value
	Invariants []Expr

	guards         []guard   // the invariants that read shared data
	promises       *promises // the invariants that only its signature states, or nil
	repeated       []*Type   // the members of a type that repeats another, as it writes them
	conceals       []*Type   // of an unknown type: its arguments
	manifest       *Type     // what an abbreviation stands for
	representation *Type     // what a signature hides
	program        *Program  // where it is declared
	libraryName    string
	age            int
	serial         int // how many types its program had declared, with it
	origin         Origin
	isOpen         bool           // its signature is still being matched
	inline         bool           // the record of a constructor
	places         map[string]int // of its constructors, by name
}

// A Constructor belongs to a variant or, if Decl is exn, is an exception. An
// inline record is one argument whose type is an ordinary record.
type Constructor struct {
	Name      string
	Qualified string
	Span      source.Span
	Decl      *TypeDecl
	Index     int     // in Decl.Constructors; 0 for an exception
	Args      []*Type // over Decl.Params

	views []memberView
}

// A Field is a field of a record or a model of an abstract type.
type Field struct {
	Name    string
	Span    source.Span
	Decl    *TypeDecl
	Index   int   // in Decl.Fields or Decl.Models
	Type    *Type // over Decl.Params
	Mutable bool
	Ghost   bool // true of every model
	Model   bool
	// Of a mutable field of a shared record: Heap is the state that holds its map, and
	// Overwrites a mark that is written with it, except where a record is only made.
	Heap, Overwrites *Value

	views      []memberView
	unrealised bool        // a model that its implementation does not provide
	realise    realisation // of a model that an implementation provides
}
