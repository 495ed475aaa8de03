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
	call := func(args []Value, at site) Value { return m.primitive(v.Primitive, args, result, at) }
	if v.Primitive == "" {
		call = func(args []Value, at site) Value {
			m.enterLibrary(v, args, env, at)
			return natives[v.Qualified](native{m, args, result, at})
		}
	}
	return &Function{Arity: v.Arity, Call: call}
}

// printf prints nothing. The text that sprintf would give is not worked out.
func (m *Machine) printf(t *types.Type) Value {
	arity := 0
	for ; t.Kind == types.ArrowKind; t = t.Args[1].Head() {
		arity++
	}
	if !t.Is(types.Unit) {
		panic(undecided{})
	}
	return &Function{Arity: arity, Call: func([]Value, site) Value { return unit }}
}

func (m *Machine) primitive(name string, args []Value, result *types.Type, at site) Value {
	first := args[0]
	switch name {
	case "%add", "%sub", "%mul", "%div", "%mod":
		return m.arithmetic(name, first.(int64), args[1].(int64), at)
	case "%neg":
		return m.arithmetic("%sub", 0, first.(int64), at)
	case "%eq", "%neq", "%lt", "%le", "%gt", "%ge", "%min", "%max":
		return compared(name, first, args[1])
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
	case "%ref":
		return &Data{Decl: result.Decl, Fields: []Value{first}}
	case "%assign":
		m.set(first.(*Data), 0, args[1])
	case "%incr":
		m.set(first.(*Data), 0, m.arithmetic("%add", first.(*Data).Fields[0].(int64), 1, at))
	case "%decr":
		m.set(first.(*Data), 0, m.arithmetic("%sub", first.(*Data).Fields[0].(int64), 1, at))
	case "%length":
		return length(first)
	case "%get", "%set":
		if i := args[1].(int64); i < 0 || i >= length(first) {
			m.stop("bounds", at, at, Binding{&types.Value{Name: "index"}, i}, Binding{&types.Value{Name: "length"}, length(first)})
		}
		if name == "%get" {
			return item(first, args[1].(int64))
		}
		m.set(first.(*Data), int(args[1].(int64)), args[2])
	case "%map_update":
		return &Function{Arity: 1, Call: func(key []Value, at site) Value {
			if Compare(key[0], args[1]) == 0 {
				return args[2]
			}
			return m.apply(first, key, at)
		}}
	}
	return unit
}

func length(v Value) int64 {
	if text, ok := v.(string); ok {
		return int64(len(text))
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

func compared(name string, a, b Value) Value {
	order := Compare(a, b)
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

// same is ==. Whether equal strings are one string is up to the compiler.
func same(a, b Value) bool {
	if d, ok := a.(*Data); ok && len(d.Fields) == 0 {
		return Compare(a, b) == 0
	}
	if _, ok := a.(string); ok && a == b {
		panic(undecided{})
	}
	return a == b
}
