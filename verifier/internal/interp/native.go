package interp

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// A native is a call of a library function whose contract does not spell out its result.
type native struct {
	*Machine
	args   []Value
	result *types.Type
	at     site
}

func (n native) int(i int) int64 { return n.args[i].(int64) }

func (n native) items(i int) []Value { return n.args[i].(*Data).Fields }

func (n native) call(i int, args ...Value) Value { return n.apply(n.args[i], args, n.at) }

// tabulate returns an array, a sequence, a list or a string, whichever the result is.
func (n native) tabulate(size int64, at func(i int64) Value) Value {
	n.spend(int(min(max(size, 0), 1<<30)))
	items := make([]Value, max(size, 0))
	for i := range items {
		items[i] = at(int64(i))
	}
	switch {
	case n.result.Is(types.List):
		list := &Data{Constructor: n.result.Decl.Constructors[0]}
		for _, v := range slices.Backward(items) {
			list = &Data{Constructor: n.result.Decl.Constructors[1], Fields: []Value{v, list}}
		}
		return list
	case n.result.Is(types.String):
		text := make([]byte, len(items))
		for i, c := range items {
			text[i] = c.(byte)
		}
		return string(text)
	}
	return &Data{Array: true, Fields: items}
}

func (n native) from(items []Value) Value {
	return n.tabulate(int64(len(items)), func(i int64) Value { return items[i] })
}

// overwrite sets count elements of the array argument i, from start on.
func (n native) overwrite(i int, start int64, items []Value) Value {
	for offset, v := range slices.Clone(items) {
		n.set(n.args[i].(*Data), int(start)+offset, v)
	}
	return unit
}

// sorted gives up unless every sorting algorithm has the same result: the
// comparison must do nothing else, order the items, and tie only those that are one value.
func (n native) sorted(items []Value) []Value {
	watches := n.Watches
	n.Watches = nil // OCaml may never make the comparison that fails
	defer func() { n.Watches = watches }()
	order := func(a, b Value) int {
		var result Value
		writes := len(n.journal)
		if n.catch(func() { result = n.call(0, a, b) }) != nil || len(n.journal) > writes {
			panic(undecided{})
		}
		return cmp.Compare(result.(int64), 0)
	}
	items = slices.SortedFunc(slices.Values(items), order)
	for i, a := range items {
		for _, b := range items[i:] {
			n.spend(1)
			forward := order(a, b)
			if forward > 0 || order(b, a) != -forward || forward == 0 && !interchangeable(a, b) {
				panic(undecided{})
			}
		}
	}
	return items
}

// interchangeable reports whether no program can tell a from b.
func interchangeable(a, b Value) bool {
	x, ok := a.(*Data)
	if !ok || a == b {
		return a == b
	}
	y := b.(*Data)

	return x.Constructor == y.Constructor && len(x.Fields)+len(y.Fields) == 0
}

func nativeLength(n native) Value { return length(n.args[0]) }
func nativeGet(n native) Value    { return item(n.args[0], n.int(1)) }
func nativeMake(n native) Value   { return n.tabulate(n.int(0), func(int64) Value { return n.args[1] }) }
func nativeInit(n native) Value {
	return n.tabulate(n.int(0), func(i int64) Value { return n.call(1, i) })
}

func nativeSub(n native) Value {
	return n.tabulate(n.int(2), func(i int64) Value { return item(n.args[0], n.int(1)+i) })
}

func nativeMap(n native) Value {
	return n.tabulate(length(n.args[1]), func(i int64) Value { return n.call(0, item(n.args[1], i)) })
}

// nativeCompare gives up on structured values that differ, as the manual does not say which comes first.
func nativeCompare(n native) Value {
	order := Compare(n.args[0], n.args[1])
	if _, structured := n.args[0].(*Data); structured && order != 0 {
		panic(undecided{})
	}
	return int64(order)
}

func nativeIter(n native) Value {
	items := n.items(1)
	if isList(n.args[1].(*Data)) {
		items = elements(n.args[1])
	}
	for _, v := range items {
		n.call(0, v)
	}
	return unit
}

var natives map[string]func(native) Value

func init() { // the table refers, through the machine, to itself
	natives = map[string]func(native) Value{
		"Array.length": nativeLength, "Sequence.length": nativeLength, "String.length": nativeLength,
		"Array.get": nativeGet, "Sequence.get": nativeGet, "String.get": nativeGet,
		"Array.init": nativeInit, "Sequence.init": nativeInit, "String.init": nativeInit, "List.init": nativeInit,
		"Array.make": nativeMake, "String.make": nativeMake, "Array.sub": nativeSub, "String.sub": nativeSub,
		"Array.map": nativeMap, "String.map": nativeMap, "Array.iter": nativeIter, "List.iter": nativeIter,

		"Array.copy":    func(n native) Value { return n.from(n.items(0)) },
		"Array.to_list": func(n native) Value { return n.from(n.items(0)) },
		"Array.of_list": func(n native) Value { return n.from(elements(n.args[0])) },
		"Array.append":  func(n native) Value { return n.from(slices.Concat(n.items(0), n.items(1))) },
		"Array.make_matrix": func(n native) Value {
			n.spend(int(min(n.int(1), 1<<30)))
			return n.tabulate(n.int(0), func(int64) Value { return &Data{Array: true, Fields: slices.Repeat(n.args[2:], int(n.int(1)))} })
		},
		"Array.update": func(n native) Value {
			items := slices.Clone(n.items(0))
			item(n.args[0], n.int(1))
			items[n.int(1)] = n.args[2]
			return n.from(items)
		},
		"Array.fill": func(n native) Value { return n.overwrite(0, n.int(1), slices.Repeat(n.args[3:], int(n.int(2)))) },
		"Array.blit": func(n native) Value { return n.overwrite(2, n.int(3), n.items(0)[n.int(1):][:n.int(4)]) },
		"Array.sort": func(n native) Value { return n.overwrite(1, 0, n.sorted(n.items(1))) },
		"List.map": func(n native) Value {
			items := elements(n.args[1])
			return n.tabulate(int64(len(items)), func(i int64) Value { return n.call(0, items[i]) })
		},
		"List.combine": func(n native) Value {
			a, b := elements(n.args[0]), elements(n.args[1])
			return n.tabulate(int64(min(len(a), len(b))), func(i int64) Value { return &Data{Fields: []Value{a[i], b[i]}} })
		},
		"List.map2": func(n native) Value {
			a, b := elements(n.args[1]), elements(n.args[2])
			return n.tabulate(int64(min(len(a), len(b))), func(i int64) Value { return n.call(0, a[i], b[i]) })
		},
		"List.filter": func(n native) Value {
			return n.from(slices.DeleteFunc(elements(n.args[1]), func(v Value) bool { return !n.call(0, v).(bool) }))
		},
		"List.fold_left": func(n native) Value {
			result := n.args[1]
			for _, v := range elements(n.args[2]) {
				result = n.call(0, result, v)
			}
			return result
		},
		"List.sort": func(n native) Value { return n.from(n.sorted(elements(n.args[1]))) },

		"Stdlib.compare": nativeCompare,
		"Stdlib.failwith": func(n native) Value {
			panic(n.raising(raised{&Data{Constructor: n.exceptions["Failure"], Fields: n.args}, n.at}))
		},
		"Loops.letters": func(n native) Value { return n.from(elements(n.args[0])) },
		"Loops.prefix":  func(n native) Value { return n.args[0] },
		"Loops.another": func(n native) Value {
			n.madeUpAccumulator = true
			return n.args[0]
		},
		"Stdlib.invalid_arg": func(n native) Value {
			panic(n.raising(raised{&Data{Constructor: n.exceptions["Invalid_argument"], Fields: n.args}, n.at}))
		},
		"String.cat": func(n native) Value {
			n.spend(int(length(n.args[0]) + length(n.args[1])))
			return n.args[0].(string) + n.args[1].(string)
		},
		"Char.code": func(n native) Value { return int64(n.args[0].(byte)) },
		"Char.chr": func(n native) Value {
			if n.int(0) < 0 || n.int(0) > 255 {
				panic(undecided{})
			}
			return byte(n.int(0))
		},
		"Int.logand":               func(n native) Value { return n.int(0) & n.int(1) },
		"Int.logor":                func(n native) Value { return n.int(0) | n.int(1) },
		"Int.logxor":               func(n native) Value { return n.int(0) ^ n.int(1) },
		"Int.shift_right":          func(n native) Value { return n.int(0) >> n.int(1) },
		"Pervasives.string_of_int": func(n native) Value { return strconv.FormatInt(n.int(0), 10) },
		"Hashtbl.create": func(n native) Value {
			view := types.Substitute(n.result.Decl.Models[0].Type, n.result.Decl.Params, n.result.Args).Head()
			none := &Data{Constructor: view.Args[1].Head().Decl.Constructors[0]}
			return &Data{Decl: n.result.Decl, Fields: []Value{Pure("", 1, func([]Value) Value { return none }), int64(0)}}
		},
	}
}
