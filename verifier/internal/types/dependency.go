package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file finds what specifications rest on, so that a run may leave the rest out.

// A parsedFile is a file that has been typed.
type parsedFile struct {
	*syntax.File
	isLibrary bool
}

// dependencies are what a definition's proofs rest on.
type dependencies struct {
	extent       source.Span
	unmatched    source.Span   // text of a module or a signature that was given up unread
	within       string        // the enclosing modules, each followed by a dot
	label        string        // its name, if it is a lemma or an axiom
	needs        []*Value      // the module-level values that it names
	leansOn      []*definition // what a functor's application asks of its argument, and gives
	placeholders []*Value      // stand for its values, if it was given up
	isCode       bool          // a let
	hasTerms     bool          // it has a contract, or a specification of its own has named something
	isTrusted    bool          // nothing rests on its code
	isOpening    bool          // an open or an include
	onDemand     bool          // its specification is the library's, at a functor's application
}

func (c *checker) need(thing any) {
	c.hasTerms = c.hasTerms || c.inSpec
	if v, ok := thing.(*Value); ok && v.Kind != Local && v.libraryName == "" {
		c.needs = append(c.needs, v)
	}
}

// applied makes the result of a functor rest on what its argument had to meet. The
// library's contracts and facts there matter only to a program that uses the result.
func (c *checker) applied(argument, result []*definition) {
	whole := &definition{}
	for i, d := range slices.Concat(argument, result) {
		if !c.hasSpecification(d) {
			continue
		}
		d.onDemand = c.files[d.extent.File].isLibrary
		if d.onDemand || i < len(argument) {
			whole.leansOn = append(whole.leansOn, d)
		}
	}
	for _, d := range result {
		d.leansOn = append(d.leansOn, whole)
	}
}

// groupLibraryText treats what an interface includes of the library's signatures as such a result.
func (c *checker) groupLibraryText() {
	c.applied(nil, slices.DeleteFunc(slices.Clone(c.definitions), func(d *definition) bool { return !c.files[d.extent.File].isLibrary }))
}

func (w *World) hasSpecification(d *definition) bool {
	file := w.files[d.extent.File]
	isMarked := func(v *Value) bool { return v.binding != nil && (v.InLogic || v.Lemma) }
	if d.refusal != nil && !d.isCode && (w.mayState(d.extent) || w.mayState(d.unmatched)) {
		return true
	}
	return d.hasTerms || file.File != nil && file.Specifies(d.extent) || slices.ContainsFunc(d.values, isMarked)
}

// defined returns the module-level values of a definition.
func (d *definition) defined() []*Value {
	if d.placeholders != nil {
		return d.placeholders
	}
	return slices.DeleteFunc(slices.Clone(d.values), func(v *Value) bool { return v.Kind == Local })
}

// reached returns the definitions of units that are roots, with all that those rest on.
func (w *World) reached(isRoot func(*definition) bool) map[*definition]bool {
	homes, reached := map[*Value]*definition{}, map[*definition]bool{}
	var pending []*definition
	reach := func(d *definition) {
		if d != nil && !reached[d] {
			reached[d], pending = true, append(pending, d)
		}
	}
	for _, p := range w.units {
		for _, d := range p.definitions {
			source.Stop(w.Context)
			for _, v := range d.defined() {
				homes[v] = d
			}
			if isRoot(d) {
				reach(d)
			}
		}
	}
	for len(pending) > 0 {
		source.Stop(w.Context)
		d := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for _, other := range d.leansOn {
			reach(other)
		}
		for _, v := range d.needs {
			for ; v != nil; v = v.alias {
				reach(homes[v])
			}
		}
		for _, use := range d.uses {
			if !d.isTrusted {
				reach(homes[use.Value])
			}
		}
	}
	return reached
}

// Unspecified is a definition that has no specification, and on which none rests.
type Unspecified struct {
	Values  []*Value // those that its own text defines
	Span    source.Span
	Refusal *source.Diagnostic // or nil
	IsCode  bool               // it is a let of the unit's own text
	// IsOpening says that it is an open or an include, which may change the meaning of what follows.
	IsOpening bool
}

// FindUnspecified fills in the fields Unspecified of the units that are typed, and of their items.
func (w *World) FindUnspecified() {
	needed := w.reached(func(d *definition) bool { return !d.onDemand && w.hasSpecification(d) })
	for _, p := range w.units {
		for _, d := range p.definitions {
			if needed[d] {
				continue
			}
			for _, info := range d.emitted {
				info.Unspecified = info.Origin != Parameter
			}
			values := slices.DeleteFunc(d.defined(), func(v *Value) bool { return v.Impl != nil || !p.Unit.holds(v.Span) })
			p.Unspecified = append(p.Unspecified, Unspecified{values, d.extent, d.refusal, d.isCode && p.Unit.holds(d.extent), d.isOpening})
		}
	}
}

func (u *CompilationUnit) holds(span source.Span) bool {
	return u.Implementation != nil && u.Implementation.Source == span.File || u.Interface != nil && u.Interface.Source == span.File
}

// Bystanders returns the refusals that do not matter to the selected definitions: they
// are neither of one, nor of something that a refused one rests on.
func (w *World) Bystanders(isSelected func(name string) bool) map[*source.Diagnostic]bool {
	selects := func(d *definition) bool {
		if values := d.defined(); len(values) > 0 {
			return slices.ContainsFunc(values, func(v *Value) bool { return isSelected(v.Qualified) })
		}
		return isSelected(strings.TrimSuffix(d.within, ".")) || d.label != "" && isSelected(d.within+d.label)
	}
	causes := w.reached(func(d *definition) bool { return d.refusal != nil && selects(d) })
	bystanders := map[*source.Diagnostic]bool{}
	for _, p := range w.units {
		for _, d := range p.definitions {
			mayBeCause := len(causes) > 0 && len(d.defined()) == 0 && !d.isCode && d.label == "" // a type or a module
			if d.refusal != nil && !causes[d] && !mayBeCause {
				bystanders[d.refusal] = true
			}
		}
	}
	return bystanders
}

// IsNeeded reports whether some specification rests on a part of the program, as [World.FindUnspecified] found.
func (p *Program) IsNeeded() bool { return len(p.Unspecified) < len(p.definitions) }

// IsUsable reports whether code that uses the value may be verified.
func (v *Value) IsUsable() bool { return v.unusable == "" }
