package interp

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// The range of OCaml's int.
const (
	maxInt = 1<<62 - 1
	minInt = -1 << 62
)

func (m *Machine) builtin(v *types.Value, env *scope) Value {
	result := env.resolve(v.Type)
	for range v.Arity {
		result = result.Args[1].Head()
	}
	call := func(args []Value, at site) Value { return m.primitive(v.Primitive, args, at) }
	if v.Primitive == "" {
		call = func(args []Value, at site) Value {
			m.enterLibrary(v, args, env, at)
			return natives[v.LibraryName()](native{m, args, result, at})
		}
	}
	return &Function{Arity: v.Arity, Call: call}
}

func (m *Machine) primitive(name string, args []Value, at site) Value {
	first := args[0]
	switch name {
	case "%add", "%sub", "%mul", "%div", "%mod":
		return m.arithmetic(name, first.(int64), args[1].(int64), at)
	case "%neg":
		return m.arithmetic("%sub", 0, first.(int64), at)
	case "%eq", "%neq", "%lt", "%le", "%gt", "%ge", "%min", "%max":
		return m.compared(name, first, args[1])
	case "%same", "%notsame":
		return same(first, args[1]) == (name == "%same")
	case "%not":
		return !first.(bool)
	case "%and":
		return first.(bool) && args[1].(bool)
	case "%or":
		return first.(bool) || args[1].(bool)
	case "%raise":
		panic(m.raising(raised{first.(*Data), at}))
	case "%identity":
		return first
	case "%apply":
		return m.apply(first, args[1:], at)
	case "%revapply":
		return m.apply(args[1], args[:1], at)
	case "%fst", "%deref":
		return first.(*Data).Fields[0]
	case "%snd":
		return first.(*Data).Fields[1]
	case "%succ":
		return m.arithmetic("%add", first.(int64), 1, at)
	case "%pred":
		return m.arithmetic("%sub", first.(int64), 1, at)
	case "%ignore", "%width":
		return unit
	case "%length":
		return length(first)
	case "%get":
		return item(first, m.index(first, args[1], at))
	case "%map_update":
		return update{m, first, args[1], args[2]}.function()
	}
	panic(undecided{})
}

// index stops the run unless i is an index of an array or a string.
func (m *Machine) index(container, i Value, at site) int64 {
	if n := i.(int64); n < 0 || n >= length(container) {
		m.stop("bounds", at, at, Binding{&types.Value{Name: "index"}, n}, Binding{&types.Value{Name: "length"}, length(container)})
	}
	return i.(int64)
}

func length(v Value) int64 {
	if text, ok := v.(string); ok {
		return int64(len(known(text)))
	}
	return int64(len(v.(*Data).Fields))
}

func item(v Value, i int64) Value {
	if i < 0 || i >= length(v) {
		panic(undecided{})
	}
	if text, ok := v.(string); ok {
		return text[i]
	}
	return v.(*Data).Fields[i]
}

func (m *Machine) arithmetic(name string, a, b int64, at site) Value {
	if b == 0 && (name == "%div" || name == "%mod") {
		m.stop("division", at, at)
	}
	if max(a, -a, b, -b) < 1<<30 && min(a, b) > -1<<30 {
		switch name {
		case "%add":
			return a + b
		case "%sub":
			return a - b
		case "%mul":
			return a * b
		}
	}
	operation := map[string]func(z, x, y *big.Int) *big.Int{
		"%add": (*big.Int).Add, "%sub": (*big.Int).Sub, "%mul": (*big.Int).Mul, "%div": (*big.Int).Quo, "%mod": (*big.Int).Rem,
	}[name]
	exact := operation(new(big.Int), big.NewInt(a), big.NewInt(b))
	if n := exact.Int64(); !exact.IsInt64() || !m.inSpec && (n < minInt || n > maxInt) {
		m.stop("overflow", at, at)
	}
	return exact.Int64()
}

func (m *Machine) compared(name string, a, b Value) Value {
	walk := comparison{forEquality: name == "%eq" || name == "%neq"}
	defer func() { m.Fuel -= walk.parts / 4 }()
	order := walk.of(a, b)
	switch name {
	case "%eq":
		return order == 0
	case "%neq":
		return order != 0
	case "%lt":
		return order < 0
	case "%le":
		return order <= 0
	case "%gt":
		return order > 0
	case "%ge":
		return order >= 0
	}
	if order <= 0 == (name == "%min") {
		return a
	}
	return b
}

// same is ==. Whether equal immutable values are one value is up to the compiler,
// which may share constants and may unbox and box again.
func same(a, b Value) bool {
	switch d := a.(type) {
	case *Data:
		if len(d.Fields) == 0 {
			return equal(a, b)
		}
		if d.hasIdentity() {
			return a == b
		}
		if record, ok := d.Fields[0].(*Data); ok && record.IsShared() && record.Decl.IsInline() {
			return equal(a, b)
		}
		if !equal(a, b) {
			return false
		}
	case string:
		if !equal(a, b) {
			return false
		}
	case *Function:
	default:
		return a == b
	}
	panic(undecided{})
}

func (d *Data) hasIdentity() bool {
	return d.Array || d.IsShared() || d.Decl != nil && types.IsMutable(d.Decl.Apply(d.Decl.Params...))
}
