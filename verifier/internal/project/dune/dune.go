// Package dune reads what a dune file says about the names that a module can see.
package dune

import (
	"slices"
	"strings"
)

// Subdirs says how a folder's stanzas take in the modules below it.
type Subdirs string

// The modes of include_subdirs. It is empty where a file does not say.
const (
	No          Subdirs = "no"
	Unqualified Subdirs = "unqualified"
	Qualified   Subdirs = "qualified"
)

// A File is a dune file.
type File struct {
	Stanzas  []*Stanza
	Subdirs  Subdirs
	Opens    []string // what its env stanza opens, here and below
	Includes []string // files whose stanzas count as its own
}

// A Stanza is a library, or some executables or tests.
type Stanza struct {
	Name, PublicName string // of a library
	Wrapped          bool   // its modules are members of one that has its name
	Libraries        []string
	Opens            []string // by -open

	modules []sexp // nil for all
}

// Parse reads a dune file.
func Parse(text string) (*File, *SyntaxError) {
	stanzas, err := parse(text)
	if err != nil {
		return nil, err
	}
	file := &File{}
	for _, s := range stanzas {
		switch s.head() {
		case "library", "executable", "executables", "test", "tests":
			file.Stanzas = append(file.Stanzas, readStanza(s))
		case "include_subdirs":
			file.Subdirs = Subdirs(strings.Join(atoms(s.items[1:]), " "))
		case "include":
			file.Includes = append(file.Includes, atoms(s.items[1:])...)
		case "env":
			file.Opens = opens(s.items)
		}
	}
	return file, nil
}

func readStanza(s sexp) *Stanza {
	stanza := &Stanza{}
	if s.head() == "library" {
		stanza.Name, stanza.PublicName, stanza.Wrapped = s.word("name"), s.word("public_name"), s.word("wrapped") != "false"
	}
	if stanza.Name == "" {
		stanza.Name = stanza.PublicName
	}
	libraries, _ := s.field("libraries")
	for _, library := range libraries {
		if !library.isList {
			stanza.Libraries = append(stanza.Libraries, library.atom)
		} else if library.head() == "re_export" {
			stanza.Libraries = append(stanza.Libraries, atoms(library.items[1:])...)
		}
	}
	flags, _ := s.field("flags")
	stanza.Opens = opens(flags)
	if modules, isListed := s.field("modules"); isListed {
		stanza.modules = append([]sexp{}, modules...)
	}
	return stanza
}

func opens(flags []sexp) (modules []string) {
	words := atoms(flags)
	for i, word := range words {
		if list, isJoined := strings.CutPrefix(word, "-open="); isJoined {
			modules = append(modules, strings.Split(list, ",")...)
		} else if i > 0 && words[i-1] == "-open" {
			modules = append(modules, strings.Split(word, ",")...)
		}
	}
	return modules
}

// Has reports whether a module of the stanza's folders is one of its own.
func (s *Stanza) Has(module string) bool { return s.modules == nil || inSet(s.modules, module) }

// inSet evaluates dune's language of ordered sets.
func inSet(set []sexp, module string) bool {
	if minus := slices.IndexFunc(set, func(s sexp) bool { return s.atom == `\` }); minus >= 0 {
		return inSet(set[:minus], module) && !inSet(set[minus+1:], module)
	}
	return slices.ContainsFunc(set, func(s sexp) bool {
		return s.atom == ":standard" || strings.EqualFold(s.atom, module) || s.isList && inSet(s.items, module)
	})
}
