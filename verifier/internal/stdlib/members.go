package stdlib

import (
	_ "embed"
	"strings"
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
}

//go:embed members.txt
var members string

var kinds = map[string]MemberKind{
	"values": Value, "types": Type, "constructors": Constructor, "fields": Field, "modules": Module, "signatures": ModuleType,
}

// Members lists what OCaml's own module exports, so that a name which Drover
// does not specify can be told from a misspelt one.
func Members(module string) []Member {
	var list []Member
	for line := range strings.Lines(members) {
		if rest, ok := strings.CutPrefix(line, module+" "); ok && module != "" {
			words := strings.Fields(rest)
			for _, name := range words[1:] {
				list = append(list, Member{kinds[words[0]], name})
			}
		}
	}
	return list
}
