package refute

import (
	"math/rand/v2"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/types"
)

type generator struct {
	random  *rand.Rand
	numbers []int64  // those that the source mentions, and their neighbours
	pool    []record // the shared records of the current trial
}

// Inputs returns random values of about the given size, which may share records. One that it cannot make is nil.
func Inputs(random *rand.Rand, list []*types.Type, size int) (values []interp.Value) {
	g := &generator{random: random, numbers: []int64{0, 1, 2}}
	for _, t := range list {
		values = append(values, g.value(t, size))
	}
	return values
}

// value returns a value of about the given size, or nil if it cannot make one.
func (g *generator) value(t *types.Type, size int) interp.Value {
	t = t.Head()
	switch small := interp.Enumerate(t); {
	case size < -8: // the type has no small value
		return nil
	case t.Is(types.Char):
		return "a0 Az"[g.random.IntN(5)]
	case small != nil:
		return small[g.random.IntN(len(small))]
	case t.Is(types.Int) && g.random.IntN(4) == 0:
		return g.numbers[g.random.IntN(len(g.numbers))]
	case t.Is(types.Int):
		return int64(g.random.IntN(2*max(size, 1)+2) - max(size, 1)/2 - g.random.IntN(2))
	case t.Is(types.String):
		return []string{"", "a", "b", "ab", "ba", "aa", "a b"}[g.random.IntN(min(2+2*max(size, 0), 7))]
	case t.Kind == types.ArrowKind:
		return g.function(t, size)
	case t.Is(types.Array) || t.Is(types.Sequence) || t.Is(types.List):
		return g.collection(t, size)
	case types.IsShared(t):
		return g.shared(t, size)
	}
	d := g.shell(t, size)
	if d == nil {
		return nil
	}
	if d.Constructor != nil {
		size--
	}
	for _, part := range interp.PartTypes(d, t) {
		if d.Fields = append(d.Fields, g.value(part, size)); d.Fields[len(d.Fields)-1] == nil {
			return nil
		}
	}
	return d
}

// shell returns a tuple, record or variant without its fields.
func (g *generator) shell(t *types.Type, size int) *interp.Data {
	switch {
	case t.Kind == types.TupleKind:
		return &interp.Data{}
	case t.Decl.Constructors != nil:
		choices := t.Decl.Constructors
		recurs := func(k *types.Constructor) bool {
			return slices.ContainsFunc(k.Args, func(arg *types.Type) bool {
				return types.Holds(arg, func(part *types.Type) bool { return part.Decl == t.Decl })
			})
		}
		if leaves := slices.DeleteFunc(slices.Clone(choices), recurs); size <= 0 && len(leaves) > 0 {
			choices = leaves
		}
		return &interp.Data{Constructor: choices[g.random.IntN(len(choices))]}
	case t.Decl.Fields != nil || t.Decl.Unit() == "" && len(t.Decl.Models) == 1: // the library's queues and stacks are their views
		return &interp.Data{Decl: t.Decl}
	}
	return nil
}

func (g *generator) collection(t *types.Type, size int) interp.Value {
	if nodes := g.nodes(t.Args[0]); nodes != nil && g.random.IntN(2) == 0 {
		return collect(t, nodes)
	}
	items := make([]interp.Value, g.random.IntN(max(size, 0)+1))
	for i := range items {
		if items[i] = g.value(t.Args[0], size-1); items[i] == nil {
			return nil
		}
	}
	if isNumber := t.Args[0].Is(types.Int) || interp.IsOpen(t.Args[0]); isNumber && g.random.IntN(3) == 0 {
		slices.SortFunc(items, interp.Compare) // many preconditions ask for it
	}
	return collect(t, items)
}

func collect(t *types.Type, items []interp.Value) interp.Value {
	if !t.Is(types.List) {
		return &interp.Data{Array: true, Fields: items}
	}
	list := &interp.Data{Constructor: t.Decl.Constructors[0]}
	for _, item := range slices.Backward(items) {
		list = &interp.Data{Constructor: t.Decl.Constructors[1], Fields: []interp.Value{item, list}}
	}
	return list
}

func (g *generator) function(t *types.Type, size int) interp.Value {
	choices := familiar(t)
	if i := g.random.IntN(len(choices) + 1); i < len(choices) {
		return choices[i]
	}
	usual := g.value(t.Args[1], size-1)
	if usual == nil || types.Holds(t.Args[1], types.IsMutable) || core.HoldsShared(t.Args[1]) {
		return nil
	}
	if !t.Args[0].Is(types.Int) && !interp.IsOpen(t.Args[0]) || g.random.IntN(3) == 0 {
		return interp.Pure("(fun _ -> "+interp.Show(usual)+")", 1, func([]interp.Value) interp.Value { return usual })
	}
	key, special := g.value(t.Args[0], 1), g.value(t.Args[1], size-1)
	return interp.Pure("(function "+interp.Show(key)+" -> "+interp.Show(special)+" | _ -> "+interp.Show(usual)+")", 1, func(args []interp.Value) interp.Value {
		if args[0] == key && special != nil {
			return special
		}
		return usual
	})
}

// familiar returns well-known functions of a type.
func familiar(t *types.Type) (list []interp.Value) {
	isNumber := func(t *types.Type) bool { return t.Is(types.Int) || interp.IsOpen(t) }
	binary := func(text string, compute func(order int) interp.Value) {
		list = append(list, interp.Pure(text, 2, func(args []interp.Value) interp.Value { return compute(interp.Compare(args[0], args[1])) }))
	}
	if t = t.Head(); t.Kind != types.ArrowKind || !isNumber(t.Args[0]) {
		return nil
	}
	switch rest := t.Args[1].Head(); {
	case types.Equal(rest, t.Args[0]) || rest.Is(types.Int):
		list = append(list, interp.Pure("(fun x -> x)", 1, func(args []interp.Value) interp.Value { return args[0] }))
	case rest.Kind != types.ArrowKind || !types.Equal(rest.Args[0], t.Args[0]):
	case rest.Args[1].Is(types.Bool):
		binary("(<=)", func(order int) interp.Value { return order <= 0 })
		binary("(=)", func(order int) interp.Value { return order == 0 })
		binary("(<)", func(order int) interp.Value { return order < 0 })
		binary("(fun _ _ -> true)", func(int) interp.Value { return true })
	case rest.Args[1].Is(types.Int):
		binary("compare", func(order int) interp.Value { return int64(order) })
		binary("(fun _ _ -> 0)", func(int) interp.Value { return int64(0) })
	}
	return list
}

// samples returns the integers in some values, with a few others.
func samples(values []interp.Value, numbers []int64) []int64 {
	list := slices.Clone(numbers[:min(len(numbers), 6)])
	seen := map[*interp.Data]bool{}
	var walk func(interp.Value)
	walk = func(v interp.Value) {
		if n, ok := v.(int64); ok && !slices.Contains(list, n) && len(list) < 16 {
			list = append(list, n)
		} else if d, ok := v.(*interp.Data); ok && !seen[d] {
			seen[d] = true
			for _, field := range d.Fields {
				walk(field)
			}
		}
	}
	walk(&interp.Data{Fields: values})
	return list
}

// smaller returns simpler values of the same type, the boldest first. Their shared records are those of v.
func smaller(v interp.Value, t *types.Type) (choices []interp.Value) {
	switch v := v.(type) {
	case int64:
		for step := v; step != 0; step /= 2 {
			choices = append(choices, v-step)
		}
	case string:
		for i := range len(v) {
			choices = append(choices, v[:i]+v[i+1:])
		}
	case *interp.Data:
		choices = smallerData(v, t)
	}
	return choices
}

func smallerData(d *interp.Data, t *types.Type) (choices []interp.Value) {
	with := func(fields []interp.Value) *interp.Data {
		other := *d
		other.Fields = fields
		return &other
	}
	if d.IsShared() {
		return nil
	}
	if d.Constructor != nil && len(d.Fields) > 0 && core.HoldsShared(t) { // this cuts a chain or a cycle
		for _, k := range d.Constructor.Decl.Constructors {
			if len(k.Args) == 0 {
				choices = append(choices, &interp.Data{Constructor: k})
			}
		}
	}
	parts := interp.PartTypes(d, t)
	for i, part := range parts {
		if d.Array {
			choices = append(choices, with(slices.Concat(d.Fields[:i], d.Fields[i+1:])))
		} else if types.Equal(part, t) {
			choices = append(choices, d.Fields[i])
		}
	}
	for i, part := range parts {
		for _, field := range smaller(d.Fields[i], part) {
			choices = append(choices, with(slices.Concat(d.Fields[:i], []interp.Value{field}, d.Fields[i+1:])))
		}
	}
	return choices
}

// zeroed returns the values with 0 for every integer, or nil if they have no
// other. It shrinks integers that have to stay equal.
func zeroed(values []interp.Value) (result []interp.Value) {
	for i, v := range values {
		var zero interp.Value
		if n, ok := v.(int64); ok && n != 0 {
			zero = int64(0)
		} else if d, ok := v.(*interp.Data); ok && !d.IsShared() {
			other := *d
			if other.Fields = zeroed(d.Fields); other.Fields != nil {
				zero = &other
			}
		}
		if zero != nil && result == nil {
			result = slices.Clone(values)
		}
		if zero != nil {
			result[i] = zero
		}
	}
	return result
}
