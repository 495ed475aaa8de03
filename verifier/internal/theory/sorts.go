package theory

import (
	"slices"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// sorts remembers the sort of each type declaration and variable.
type sorts struct {
	decls      map[*types.TypeDecl]*logic.SortDecl
	origins    map[*logic.SortDecl]*types.TypeDecl
	tuples     map[int]*logic.SortDecl
	variables  map[*types.Type]*logic.Sort
	models     map[*types.Field]*logic.Symbol
	traits     map[*types.TypeDecl]traits
	maps       map[*types.Field]*logic.Symbol
	validity   map[validityKey][]validityPredicate
	predicates []*logic.Symbol // of validity, in the order of their making
}

func newSorts() sorts {
	return sorts{
		decls: map[*types.TypeDecl]*logic.SortDecl{}, origins: map[*logic.SortDecl]*types.TypeDecl{}, tuples: map[int]*logic.SortDecl{},
		variables: map[*types.Type]*logic.Sort{}, models: map[*types.Field]*logic.Symbol{}, traits: map[*types.TypeDecl]traits{},
		maps: map[*types.Field]*logic.Symbol{}, validity: map[validityKey][]validityPredicate{},
	}
}

// traits say what a declaration holds, whatever its arguments are.
type traits struct {
	mutable, constrained, recursive bool
	problem                         string // why it is not modelled
}

func (g *Theory) traitsOf(d *types.TypeDecl) traits {
	if known, ok := g.traits[d]; ok {
		return known
	}
	inside := func(wanted func(*types.Type) bool) bool { return core.Reaches(wanted, core.Declared(d)...) }
	isSelf := func(t *types.Type) bool { return t.Decl == d }
	holdsSelf := func(t *types.Type) bool { return core.Reaches(isSelf, t) }
	found := traits{
		mutable: core.HoldsMutable(d.Apply(d.Params...)),
		constrained: d.Invariants != nil || inside(func(t *types.Type) bool {
			return t.Kind == types.NamedKind && (t.Decl.Invariants != nil || slices.ContainsFunc(t.Decl.Keeps, g.Constrained))
		}),
		recursive: inside(isSelf),
	}
	hasFunction := func(t *types.Type) bool { return t.Kind == types.ArrowKind }
	switch {
	case d.Builtin == types.Unknown:
		found.problem = d.Name
	case found.recursive && len(d.Fields)+len(d.Constructors) > 0 && inside(func(t *types.Type) bool {
		return hasFunction(t) && holdsSelf(t) || t.Kind == types.NamedKind && t.Decl != d && slices.ContainsFunc(t.Args, holdsSelf) &&
			types.Holds(t.Decl.Apply(t.Decl.Params...), hasFunction)
	}):
		found.problem = "Drover does not support the type " + d.Name + ", which recurs through a function"
	case found.recursive && !inhabited(d.Apply(d.Params...), nil):
		found.problem = "Drover does not support the type " + d.Name + ", which has no finite value"
	}
	inside(func(t *types.Type) bool {
		if t.Is(types.Unknown) && found.problem == "" {
			found.problem = t.Decl.Name
		}
		return false
	})
	g.traits[d] = found
	return found
}

func inhabited(t *types.Type, open []*types.TypeDecl) bool {
	t = t.Head()
	all := func(list []*types.Type) bool {
		return !slices.ContainsFunc(list, func(part *types.Type) bool { return !inhabited(part, open) })
	}
	switch {
	case t.Kind == types.TupleKind:
		return all(t.Args)
	case t.Kind != types.NamedKind || len(t.Decl.Fields)+len(t.Decl.Constructors) == 0:
		return true
	case slices.Contains(open, t.Decl):
		return false
	}
	open = append(slices.Clip(open), t.Decl)
	if t.Decl.Fields != nil {
		return all(ownParts(t, types.Members(t)))
	}
	return slices.ContainsFunc(t.Decl.Constructors, func(k *types.Constructor) bool { return all(core.PartTypes(t, k)) })
}

func fieldType(f *types.Field, owner *types.Type) *types.Type {
	return types.Substitute(f.Type, f.Decl.Params, owner.Head().Args)
}

// Mutable reports whether a value of type t may hold mutable data.
func (g *Theory) Mutable(t *types.Type) bool {
	t = t.Head()
	return t.Kind == types.NamedKind && g.traitsOf(t.Decl).mutable || t.Kind != types.ArrowKind && slices.ContainsFunc(t.Args, g.Mutable)
}

// Constrained reports whether some type invariant bears on the values of t.
func (g *Theory) Constrained(t *types.Type) bool {
	if t = t.Head(); t.Kind == types.ArrowKind {
		return g.Constrained(t.Args[1])
	}
	return t.Kind == types.NamedKind && (g.traitsOf(t.Decl).constrained || slices.ContainsFunc(t.Decl.Keeps, g.Constrained)) || slices.ContainsFunc(t.Args, g.Constrained)
}

// Recursive reports whether a value of type t may hold another.
func (g *Theory) Recursive(t *types.Type) bool {
	t = t.Head()
	return t.Kind == types.NamedKind && g.traitsOf(t.Decl).recursive
}

// SortOf returns the sort of a type, or refuses one that is not modelled.
func (g *Theory) SortOf(t *types.Type, at source.Span) *logic.Sort {
	switch t = t.Head(); {
	case t.Kind == types.VarKind:
		if g.variables[t] == nil {
			g.variables[t] = &logic.Sort{}
		}
		return g.variables[t]
	case t.Kind == types.ArrowKind:
		return logic.Map(g.SortOf(t.Args[0], at), g.SortOf(t.Args[1], at))
	case t.Kind == types.TupleKind || t.Decl.Builtin == types.Unit:
		return &logic.Sort{Decl: g.tuple(len(t.Args)), Args: g.SortsOf(t.Args, at)}
	case t.Decl.Builtin == types.Int:
		return logic.Int
	case t.Decl.Builtin == types.Bool:
		return logic.Bool
	}
	return &logic.Sort{Decl: g.sortDecl(t.Decl, at), Args: g.SortsOf(t.Args, at)}
}

// SortsOf is [Theory.SortOf] for a list.
func (g *Theory) SortsOf(list []*types.Type, at source.Span) []*logic.Sort {
	if len(list) == 0 {
		return nil
	}
	result := make([]*logic.Sort, len(list))
	for i, t := range list {
		result[i] = g.SortOf(t, at)
	}
	return result
}

func (g *Theory) tuple(size int) *logic.SortDecl {
	if g.tuples[size] == nil {
		decl, names := &logic.SortDecl{Name: "unit", Shape: logic.Tuple}, make([]string, size)
		for i := range size {
			decl.Name, decl.Params, names[i] = "tuple", append(decl.Params, &logic.Sort{}), "_"+strconv.Itoa(i+1)
		}
		k := addConstructor(decl, "tuple"+strconv.Itoa(size), names, decl.Params, true)
		for i, selector := range k.Selectors {
			if selector.Notation = logic.Dotted; size == 2 {
				selector.Name, selector.Notation = [...]string{"fst", "snd"}[i], logic.Prefix
			}
		}
		g.tuples[size] = decl
		if size > 1 {
			g.describeTupleOrder(decl)
		}
	}
	return g.tuples[size]
}

// Tuple returns a tuple of terms. That of none is ().
func (g *Theory) Tuple(elems ...*logic.Term) *logic.Term {
	var args []*logic.Sort
	for _, elem := range elems {
		args = append(args, elem.Sort)
	}
	return logic.Apply(g.tuple(len(elems)).Constructors[0], args, elems...)
}

func addConstructor(decl *logic.SortDecl, name string, fields []string, params []*logic.Sort, library bool) *logic.Symbol {
	self := &logic.Sort{Decl: decl, Args: decl.Params}
	k := &logic.Symbol{Name: name, Kind: logic.Constructor, Library: library, TypeParams: decl.Params, Params: params, Result: self, Index: len(decl.Constructors)}
	for i, field := range fields {
		k.Selectors = append(k.Selectors, &logic.Symbol{
			Name: field, Kind: logic.Selector, Library: library, TypeParams: decl.Params,
			Params: []*logic.Sort{self}, Result: params[i], Index: i, Constructor: k, Notation: logic.Dotted,
		})
	}
	decl.Constructors = append(decl.Constructors, k)
	return k
}

// homes names the library modules that give a predefined type its theory.
var homes = map[types.Builtin]string{types.Array: "Array", types.Sequence: "Sequence", types.String: "String", types.Char: "Char"}

func (g *Theory) sortDecl(d *types.TypeDecl, at source.Span) *logic.SortDecl {
	if problem := g.traitsOf(d).problem; problem != "" {
		source.Refuse(source.Unsupported, at, "%s", problem)
	}
	if decl := g.decls[d]; decl != nil {
		return decl
	}
	core.Reaches(func(t *types.Type) bool { // before anything is half made
		if t.Kind == types.NamedKind && g.traitsOf(t.Decl).problem != "" {
			source.Refuse(source.Unsupported, at, "%s", g.traitsOf(t.Decl).problem)
		}
		return false
	}, d.Apply(d.Params...))
	library := d.Unit() == ""
	decl := &logic.SortDecl{Name: strings.TrimPrefix(d.Unit()+"."+d.Qualified, "."), Params: g.SortsOf(d.Params, at)}
	g.decls[d], g.origins[decl] = decl, d
	if d.Fields != nil {
		names := make([]string, len(d.Fields))
		for i, f := range d.Fields {
			names[i] = f.Name
		}
		decl.Shape = logic.Record
		fields := make([]*logic.Sort, len(names))
		for i, f := range d.Fields {
			if f.Heap != nil { // its place holds the record's address
				names[i], fields[i] = "address", logic.Int
			} else {
				fields[i] = g.SortOf(f.Type, at)
			}
		}
		k := addConstructor(decl, d.Name, names, fields, library)
		if d.LibraryName() == "Stdlib.ref" {
			k.Notation, k.Selectors[0].Notation = logic.Dereference, logic.Dereference
		}
	}
	for _, c := range d.Constructors {
		names := make([]string, len(c.Args))
		for i := range names {
			names[i] = c.Name + "_" + strconv.Itoa(i+1)
		}
		k := addConstructor(decl, c.Name, names, g.SortsOf(c.Args, at), library)
		if c.Name == "::" && library {
			k.Notation, k.Operator, k.Selectors[0].Name, k.Selectors[1].Name = logic.Infix, "::", "head", "tail"
		}
	}
	if home := homes[d.Builtin]; home != "" {
		g.Load(home)
	}
	return decl
}

// Constructor returns the symbol of a variant's constructor.
func (g *Theory) Constructor(k *types.Constructor, at source.Span) *logic.Symbol {
	if k.Decl.Builtin == types.Exn {
		source.NotSupported(at, "exceptions inside specifications and data")
	}
	return g.sortDecl(k.Decl, at).Constructors[k.Index]
}

// Only returns the one constructor of a record or tuple.
func Only(s *logic.Sort) *logic.Symbol { return s.Decl.Constructors[0] }

// Member reads a field or a model.
func (g *Theory) Member(owner *logic.Term, f *types.Field) *logic.Term {
	if !f.Model {
		return logic.Field(Only(owner.Sort).Selectors[f.Index], owner)
	}
	if decl := owner.Sort.Decl; g.models[f] == nil {
		g.models[f] = &logic.Symbol{
			Name: decl.Name + "." + f.Name, Library: f.Decl.Unit() == "", Notation: logic.Dotted, TypeParams: decl.Params,
			Params: []*logic.Sort{{Decl: decl, Args: decl.Params}}, Result: g.SortOf(f.Type, f.Span),
		}
	}
	return logic.Apply(g.models[f], owner.Sort.Args, owner)
}

// Builtin returns the predefined type whose sort s is, if any.
func (g *Theory) Builtin(s *logic.Sort) types.Builtin {
	if d := g.origins[s.Decl]; d != nil {
		return d.Builtin
	}
	return types.NotBuiltin
}

// Models reads each model of an abstract value.
func (g *Theory) Models(owner *logic.Term) (models []*logic.Term) {
	for _, m := range g.origins[owner.Sort.Decl].Models {
		models = append(models, g.Member(owner, m))
	}
	return models
}
