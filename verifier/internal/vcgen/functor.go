package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A functor is proved once, taking the abstract types of its parameter to be
// immutable unless they say otherwise, and its exceptions and mutable values to be
// separate from all else. This file refuses the applications where that is false and matters.

const ephemeralHint = "\nHint: Say in the parameter's signature that the type is mutable, with (*@ ephemeral *)."

// inInstance reports whether the item is a functor's body at an application, whose goals are not asked again.
func (x *executor) inInstance() bool { return x.item != nil && x.item.Info().Origin == types.Elsewhere }

// isHidden reports whether t is mutable here, and was not in the functor's proof.
func (x *executor) isHidden(t *types.Type) bool {
	return slices.ContainsFunc(x.item.Info().Given.Mutable, func(d *types.TypeDecl) bool {
		actual := d.Apply(d.Params...).Head()
		return !d.Ephemeral && (types.Equal(t, actual) || len(d.Params) > 0 && t.Head().Kind == actual.Kind && t.Head().Decl == actual.Decl)
	})
}

func (x *executor) forbidHiddenState(constants ...*types.Value) {
	for _, v := range constants {
		if x.item.Info().Given.Mutable != nil && types.Holds(v.Type, x.isHidden) {
			refuse(source.Alias, v.Span, "The functor's proof takes %s for a constant, but as %s it is mutable"+ephemeralHint, v.Name, v.Qualified)
		}
	}
}

func (x *executor) forbidHiddenWrites(f *function, at source.Span) {
	for _, w := range f.writes {
		hidden := !slices.ContainsFunc(w.path, func(s step) bool { return s.slot }) && types.Holds(w.typ(), x.isHidden)
		for i, s := range w.path {
			holder := place{w.root, w.path[:i]}.typ()
			hidden = hidden || x.isHidden(holder) || s.selector == nil && !holder.Is(types.Array) && types.Holds(holder, x.isHidden)
		}
		if hidden {
			refuse(source.Effect, at, "%s writes to %s, whose type the functor's proof takes to be immutable"+ephemeralHint, f.name, w)
		}
	}
}

// A loan says that a global is a value of some functor's argument.
type loan struct {
	name  string
	site  source.Span
	alone bool // the application itself makes the data, and gives it one name
}

// lend notes what the value v of an argument holds.
func (x *executor) lend(v *types.Value, site source.Span) {
	impl := v
	for impl.Impl != nil {
		impl = impl.Impl.Value
	}
	held := x.globals[impl].place
	if held == nil {
		return
	}
	r := held.root
	r.lent = &loan{v.Name, site, r.lent == nil && site.Contains(impl.Span) && r.initial != nil && r.initial.Symbol == x.symbols[impl]}
	for _, s := range x.shared {
		if a, b := s.sides[0].root, s.sides[1].root; a == r || b == r {
			r.lent.alone, a.lent, b.lent = false, r.lent, r.lent
		}
	}
}

func (x *executor) forbidLentWrite(p place) {
	if l := p.root.lent; l != nil && !l.alone && x.inInstance() {
		refuse(source.Alias, l.site, "The functor writes to %s, which it may also reach as %s of this argument\n"+
			"Hint: Make the data inside the argument's own struct, or pass it to the functions instead.", p, l.name)
	}
}

// forbidBrokenState refuses a call in a functor's body that needs an invariant
// of a global, which the functor's proof did not know to ask for.
func (x *executor) forbidBrokenState(r *root, at source.Span) {
	if r.watcher != "" && x.inInstance() && !x.plainlyValid(x.state, x.contents(r), r.typ) {
		refuse(source.Effect, at, "The functor may have broken the invariant of %s by this call, and its proof does not know that %s counts on it", r.name, r.watcher)
	}
}

// meets notes that the current item raises, catches or declares an exception.
func (x *executor) meets(k *types.Constructor) {
	if x.item == nil || x.inInstance() {
		return
	}
	if spans, span := x.met[k], x.item.Info().Span; len(spans) == 0 || spans[len(spans)-1] != span {
		x.met[k] = append(spans, span)
	}
}

func (x *executor) forbidTwinExceptions() {
	given := x.item.Info().Given.Exceptions
	for i, e := range given {
		twice := slices.ContainsFunc(given[:i], func(other types.GivenException) bool { return other.Constructor == e.Constructor })
		if x.inInstance() && (twice || slices.ContainsFunc(x.met[e.Constructor], e.Body.Contains)) {
			refuse(source.Unsupported, e.Site, "This application lets the functor know the exception %s by two names, which its proof takes to differ", e.Name)
		}
	}
}
