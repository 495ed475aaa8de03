package types

import "github.com/drover-ml/drover/verifier/internal/stdlib"

func (w *World) predefine() {
	b := newBuilder(&Env{})
	declare := func(builtin Builtin, arity int, names ...string) *TypeDecl {
		decl := &TypeDecl{Name: names[0], Qualified: names[0], Builtin: builtin}
		for range arity {
			decl.Params = append(decl.Params, &Type{level: 1})
		}
		for _, name := range names {
			b.add(typeSpace, name, decl)
		}
		w.builtins[builtin], w.bare[builtin] = decl, decl.Apply()
		return decl
	}
	construct := func(decl *TypeDecl, name string, args ...*Type) {
		k := &Constructor{Name: name, Qualified: name, Decl: decl, Index: len(decl.Constructors), Args: args}
		decl.Constructors = append(decl.Constructors, k)
		b.add(constructorSpace, name, k)
	}
	declare(Int, 0, "int", "integer")
	declare(Bool, 0, "bool", "prop")
	declare(Unit, 0, "unit")
	declare(Char, 0, "char")
	declare(String, 0, "string")
	declare(Float, 0, "float")
	declare(Exn, 0, "exn")
	declare(Array, 1, "array")
	declare(Sequence, 1, "sequence", "seq")
	declare(Format, 4, "printf_format")
	w.heap = (&TypeDecl{Name: "heap", Qualified: "heap", Ephemeral: true}).Apply()
	w.literals = map[string]*Constructor{}
	literal := func(of Builtin, name string) {
		w.literals[name] = &Constructor{Name: name, Qualified: name, Decl: w.builtins[of]}
		b.add(constructorSpace, name, w.literals[name])
	}
	literal(Unit, "()")
	literal(Bool, "false")
	literal(Bool, "true")
	list, option := declare(List, 1, "list"), declare(Option, 1, "option")
	construct(list, "[]")
	construct(list, "::", list.Params[0], list.Apply(list.Params...))
	construct(option, "None")
	construct(option, "Some", option.Params[0])
	b.add(typeSpace, "bytes", notSpecified("bytes")) // so that it is looked for in the library
	for _, name := range []string{"int32", "int64", "nativeint", "lazy_t", "floatarray", "extension_constructor"} {
		b.add(typeSpace, name, unmodelled("Drover does not support the type "+name))
	}
	w.predefined = b.env()
}

// Builtin returns a predefined type.
func (w *World) Builtin(b Builtin, args ...*Type) *Type {
	if len(args) == 0 {
		return w.bare[b]
	}
	return w.builtins[b].Apply(args...)
}

// Exception returns an exception of the library's Stdlib.
func (w *World) Exception(name string) *Constructor {
	return w.Library(stdlib.Opened).exports.env().find(constructorSpace, name).(*Constructor)
}

// Logic returns a logic symbol of the library.
func (w *World) Logic(home, name string) *Value {
	return w.Library(home).exports.env().find(termSpace, name).(*Value)
}

// Apply returns the declared type at the given arguments.
func (d *TypeDecl) Apply(args ...*Type) *Type { return &Type{Kind: NamedKind, Decl: d, Args: args} }

// Arrow returns the type param -> result.
func Arrow(param, result *Type) *Type { return &Type{Kind: ArrowKind, Args: []*Type{param, result}} }

// Product returns the type of tuples.
func Product(elems ...*Type) *Type { return &Type{Kind: TupleKind, Args: elems} }

func unknownType(reason unmodelled) *Type {
	return (&TypeDecl{Name: string(reason), Builtin: Unknown}).Apply()
}

// Reference returns the type t ref.
func (w *World) Reference(t *Type) *Type {
	return w.Library(stdlib.Opened).exports.env().find(typeSpace, "ref").(*TypeDecl).Apply(t)
}
