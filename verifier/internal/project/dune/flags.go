package dune

import (
	"slices"
	"strings"
)

// Flags are the fields of a stanza or of an env that hold the compilers' options.
type Flags struct{ fields sexp }

var flagFields = []string{"flags", "ocamlc_flags", "ocamlopt_flags"}

// An Env is an env stanza, or none.
type Env struct{ profiles []sexp }

// For returns the part that a build in some profile takes.
func (e Env) For(profile string) Flags {
	for _, part := range e.profiles {
		if part.head() == profile || part.head() == "_" {
			return Flags{part}
		}
	}
	return Flags{}
}

// Includes returns the files that the flags take options from.
func (f Flags) Includes() (names []string) {
	for _, field := range flagFields {
		set, _ := f.fields.field(field)
		walk(set, func(s sexp) {
			if s.head() == ":include" {
				names = append(names, atoms(s.items[1:])...)
			}
		})
	}
	return names
}

// A Layer is some flags, with the text of the files that they include.
type Layer struct {
	Flags
	Included map[string]string
}

// valueOf returns the options of a field. The :standard of each layer is what those before it give.
func valueOf(field string, layers []Layer) (words []string) {
	for _, layer := range layers {
		if set, isSet := layer.fields.field(field); isSet {
			words = layer.evaluate(set, words)
		}
	}
	return words
}

// HasFlag reports whether either compiler is given an option.
func HasFlag(layers []Layer, option string) bool {
	return slices.ContainsFunc(flagFields, func(field string) bool { return slices.Contains(valueOf(field, layers), option) })
}

// Opens returns the modules that -open names, for each compiler.
func Opens(layers []Layer) (bytecode, native []string) {
	common := valueOf("flags", layers)
	return opened(slices.Concat(common, valueOf("ocamlc_flags", layers))), opened(slices.Concat(common, valueOf("ocamlopt_flags", layers)))
}

func opened(words []string) (modules []string) {
	for i, word := range words {
		if list, isJoined := strings.CutPrefix(word, "-open="); isJoined {
			modules = append(modules, strings.Split(list, ",")...)
		} else if i > 0 && words[i-1] == "-open" {
			modules = append(modules, strings.Split(word, ",")...)
		}
	}
	return modules
}

// maxFlags bounds a list that each layer may double.
const maxFlags = 10000

func (l Layer) evaluate(set []sexp, standard []string) (words []string) {
	if minus := slices.IndexFunc(set, isMinus); minus >= 0 {
		removed := l.evaluate(set[minus+1:], standard)
		return slices.DeleteFunc(l.evaluate(set[:minus], standard), func(word string) bool { return slices.Contains(removed, word) })
	}
	for _, s := range set {
		switch {
		case len(words) > maxFlags:
		case s.head() == ":include":
			included, _ := parse(l.Included[strings.Join(atoms(s.items[1:]), " ")])
			words = append(words, Layer{}.evaluate(included, standard)...)
		case s.isList:
			words = append(words, l.evaluate(s.items, standard)...)
		case s.atom == standardSet:
			words = append(words, standard...)
		default:
			words = append(words, s.atom)
		}
	}
	return words
}
