package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// primitive runs one of the library's externals.
func (x *executor) primitive(name string, args []value, typ *types.Type, at source.Span) value {
	ghost := slices.ContainsFunc(args, value.isGhost)
	switch name {
	case "%raise":
		if args[0].thrown == nil {
			unsupported(at, "raising an exception whose constructor is not known here")
		}
		if ghost && !x.ghostly {
			refuse(source.Ghost, at, "Ghost data cannot decide what real code raises")
		}
		x.raise(*args[0].thrown, at)
		return x.unreachable(typ, at)
	case "%ignore":
		return x.unitValue()
	case "%identity":
		return args[0]
	case "%apply":
		return x.apply(args[0], args[1:], at)
	case "%revapply":
		return x.apply(args[1], args[:1], at)
	case "%fst", "%snd", "%deref":
		index := count(name == "%snd")
		if args[0].parts != nil {
			return args[0].parts[index].ghostIf(args[0].ghost)
		}
		return x.part(args[0], x.fieldStep(args[0].typ, index, at), at)
	case "%ref":
		return x.build(only(x.sortOf(typ, at)), typ, args, at)
	case "%assign", "%incr", "%decr":
		return x.assignReference(name, args, at)
	case "%length", "%get", "%set":
		return x.access(name, args, typ, at).ghostIf(ghost && name != "%set")
	case "%same", "%notsame":
		return x.physical(name == "%same", args, typ, at).ghostIf(ghost)
	case "%printf":
		if ghost && typ.Is(types.Unit) {
			refuse(source.Ghost, at, "Ghost data cannot decide what real code prints")
		}
		return value{typ: typ, term: x.unknown("text", typ, at), ghost: ghost}
	case "%min", "%max":
		if x.mutable(typ) {
			unsupported(at, "min and max on mutable data")
		}
	}
	return x.compute(name, args, typ, ghost, at)
}

func (x *executor) compute(name string, args []value, typ *types.Type, ghost bool, at source.Span) value {
	terms := make([]*logic.Term, len(args))
	op, isArithmetic := arithmetic[name]
	for i, arg := range args {
		if !isArithmetic && !ghost {
			x.checkComparable(arg.typ, at)
		}
		terms[i] = x.termOf(arg, at)
	}
	if op == logic.OpDiv || op == logic.OpMod {
		x.require(Division, logic.Not(logic.Eq(terms[1], logic.Number(0))), at, at)
	}
	t := x.meaning(name, terms)
	if isArithmetic && op != logic.OpMod && !ghost {
		x.checkRange(t, at)
	}
	return value{typ: typ, term: t, ghost: ghost}
}

func (x *executor) assignReference(name string, args []value, at source.Span) value {
	contents := x.fieldStep(args[0].typ, 0, at)
	if name != "%assign" {
		changed := x.inRange(x.part(args[0], contents, at))
		if changed.term = logic.Plus(changed.term, int64(2*count(name == "%incr")-1)); !changed.ghost {
			x.checkRange(changed.term, at)
		}
		args = []value{args[0], changed}
	}
	x.assign(args[0].place.then(contents), args[1], args[0].ghost, at)
	return x.unitValue()
}

// access handles arrays and strings. Their lengths never change, so asking for
// one reads nothing.
func (x *executor) access(name string, args []value, typ *types.Type, at source.Span) value {
	container := args[0].term
	if args[0].place != nil {
		container = x.peek(*args[0].place)
	}
	length := x.indexed("length", container)
	if x.bounded() && !args[0].ghost {
		limit := maxStringLength
		if args[0].place != nil {
			limit = maxArrayLength
		}
		x.assumeOnce(logic.Le(length, limit))
	}
	if name == "%length" {
		return value{typ: typ, term: length}
	}
	x.require(Bounds, x.inBounds(container, args[1].term), at, at)
	switch {
	case name == "%set":
		x.assign(args[0].place.then(elementStep(args[0].typ, args[1].term)), args[2], args[0].ghost || args[1].ghost, at)
		return x.unitValue()
	case args[0].place == nil:
		return value{typ: typ, term: x.indexed("get", container, args[1].term)}
	}
	return x.part(args[0], elementStep(args[0].typ, args[1].term), at)
}

// physical models ==, which only implies = unless the values are immediate.
func (x *executor) physical(same bool, args []value, typ *types.Type, at source.Span) value {
	result := logic.Eq(x.termOf(args[0], at), x.termOf(args[1], at))
	if t := args[0].typ; !t.Is(types.Int) && !t.Is(types.Bool) && !t.Is(types.Char) && !t.Is(types.Unit) {
		equal := result
		result = x.anonymous("same", logic.Bool)
		x.assume("Ensures", logic.Implies(result, equal), at)
		x.nondeterministic++
	}
	if !same {
		result = logic.Not(result)
	}
	return value{typ: typ, term: result}
}

// checkComparable refuses the types at which OCaml's = is not equality, and
// notes the type variables for the callers to check.
func (x *executor) checkComparable(t *types.Type, at source.Span) {
	if x.ghostly || t.Is(types.Int) || t.Is(types.Bool) {
		return
	}
	types.Holds(t, func(part *types.Type) bool {
		what := ""
		switch {
		case part.Kind == types.VarKind:
			x.compares = append(x.compares, part)
		case isArrow(part):
			what = "functions"
		case part.Is(types.Float):
			what = "floats, as nan differs from itself"
		case part.Is(types.Exn):
			what = "exceptions"
		case part.Kind == types.NamedKind && slices.ContainsFunc(part.Decl.Fields, func(f *types.Field) bool { return f.Ghost }):
			what = "records with ghost fields, which would then decide a real result"
		case part.Kind == types.NamedKind && part.Decl.Builtin == types.NotBuiltin && part.Decl.Origin() != types.Parameter &&
			len(part.Decl.Fields)+len(part.Decl.Constructors) == 0:
			what = "values of the abstract type " + part.String()
		}
		if what != "" {
			refuse(source.Unsupported, at, "Drover does not support comparing %s\nHint: This compares values of type %s.", what, t)
		}
		return false
	})
}
