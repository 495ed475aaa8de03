// Package fol is monomorphic first-order logic with integers, datatypes and
// arrays: the language of the built-in prover, its kernel and SMT-LIB output.
//
// Terms are built through a [Table], which hash-conses them, so equal terms are
// equal pointers. Sorts, functions and variables are identified by pointer;
// their names are for printing only and need not be distinct. Nothing has to be
// declared: a [Problem] consists of whatever its assertions mention. Every sort
// is inhabited and every function is total.
//
// The builders do not check sorts; [Problem.Check] does.
package fol

// SortKind classifies sorts.
type SortKind uint8

// The kinds of sort.
const (
	BoolSort SortKind = iota
	IntSort
	UninterpretedSort
	DatatypeSort
	ArraySort // total maps with extensional equality, as in SMT-LIB
)

// A Sort is a non-empty set of values.
type Sort struct {
	Kind         SortKind
	Name         string
	Constructors []*Func // of a datatype
	Index, Elem  *Sort   // of an array
}

// The built-in sorts. They are never modified.
var (
	Bool = &Sort{Kind: BoolSort, Name: "Bool"}
	Int  = &Sort{Kind: IntSort, Name: "Int"}
)

// A Func is an uninterpreted function or constant, a constructor or a selector.
type Func struct {
	ID     int32 // dense within a table and its ancestors
	Op     Op    // of its applications: OpApply, OpConstruct or OpField
	Name   string
	Params []*Sort
	Result *Sort

	Index       int     // of a constructor in its datatype, or of a selector in its constructor
	Fields      []*Func // the selectors of a constructor
	Constructor *Func   // of a selector, whose value is unspecified on other constructors
}

// A Field describes one argument of a constructor.
type Field struct {
	Name string
	Sort *Sort
}

// NewSort returns a fresh uninterpreted sort.
func (tb *Table) NewSort(name string) *Sort {
	return &Sort{Kind: UninterpretedSort, Name: name}
}

// NewDatatype returns a fresh datatype, to be completed by
// [Table.AddConstructor]. The two steps allow mutual recursion. A datatype
// must end up with at least one finite value.
func (tb *Table) NewDatatype(name string) *Sort {
	return &Sort{Kind: DatatypeSort, Name: name}
}

// AddConstructor adds a constructor, with its selectors, to a datatype.
func (tb *Table) AddConstructor(datatype *Sort, name string, fields ...Field) *Func {
	c := tb.NewFunc(name, make([]*Sort, len(fields)), datatype)
	c.Op, c.Index = OpConstruct, len(datatype.Constructors)
	for i, field := range fields {
		selector := tb.NewFunc(field.Name, []*Sort{datatype}, field.Sort)
		selector.Op, selector.Index, selector.Constructor = OpField, i, c
		c.Params[i] = field.Sort
		c.Fields = append(c.Fields, selector)
	}
	datatype.Constructors = append(datatype.Constructors, c)
	return c
}

// ArrayOf returns the sort of maps from index to elem.
func (tb *Table) ArrayOf(index, elem *Sort) *Sort {
	key := [2]*Sort{index, elem}
	for owner := tb; owner != nil; owner = owner.parent {
		if s := owner.arrays[key]; s != nil {
			return s
		}
	}
	if tb.arrays == nil {
		tb.arrays = map[[2]*Sort]*Sort{}
	}
	s := &Sort{Kind: ArraySort, Name: "(Array " + index.Name + " " + elem.Name + ")", Index: index, Elem: elem}
	tb.arrays[key] = s
	return s
}

// NewFunc returns a fresh uninterpreted function, or a constant if it has no
// parameters. It keeps params.
func (tb *Table) NewFunc(name string, params []*Sort, result *Sort) *Func {
	tb.funcs++
	f := tb.named.New()
	*f = Func{ID: tb.funcs - 1, Op: OpApply, Name: name, Params: params, Result: result}
	return f
}
