package stdlib

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// A MemberKind says what sort of thing a [Member] is.
type MemberKind uint8

// The kinds of member.
const (
	Value MemberKind = iota
	Type
	Constructor
	Field
	Module
	ModuleType
)

// A Member is a name that one of OCaml's modules exports.
type Member struct {
	Kind MemberKind
	Name string
	// Varies says that some version of OCaml since 4.13 does not have it.
	Varies bool
}

// A line has a module, a kind and names. A kind that ends in ? is of names that vary.
//
//go:embed members.txt
var members string

var kinds = map[string]MemberKind{
	"values": Value, "types": Type, "constructors": Constructor, "fields": Field, "modules": Module, "signatures": ModuleType,
}

// Members lists all that one of OCaml's modules exports, or one of its module
// types such as Set.S, whether or not Drover specifies it.
// The list must not be changed.
func Members(module string) []Member {
	list, ok := listed.Load(module)
	if !ok {
		list, _ = listed.LoadOrStore(module, readMembers(module))
	}
	return list.([]Member)
}

var listed sync.Map

func readMembers(module string) (list []Member) {
	prefix := module + " "
	for line := range strings.Lines(members) {
		if rest, ok := strings.CutPrefix(line, prefix); ok {
			words := strings.Fields(rest)
			kind, varies := strings.CutSuffix(words[0], "?")
			list = slices.Grow(list, len(words))
			for _, name := range words[1:] {
				list = append(list, Member{kinds[kind], name, varies})
			}
		}
	}
	return list
}
