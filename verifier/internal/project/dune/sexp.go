package dune

import (
	"strconv"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
)

// A sexp is an atom or a list.
type sexp struct {
	atom   string
	items  []sexp
	isList bool
}

// A SyntaxError says where a dune file cannot be read.
type SyntaxError struct {
	Offset  int
	Message string
}

const maxDepth = 200

// lexeme matches blanks, a comment, a line of a block string, a string, a parenthesis or an atom.
var lexeme = lazy.Regexp(`^(?:\s+|;[^\n]*|"\\[|>][^\n]*|"(?:[^"\\]|\\(?s:.))*"|[()]|[^\s;"()]+)`)

func parse(text string) ([]sexp, *SyntaxError) {
	type open struct {
		offset int
		items  []sexp
	}
	stack := []open{{}}
	for at := 0; at < len(text); {
		word, top := lexeme().FindString(text[at:]), &stack[len(stack)-1]
		switch {
		case word == "":
			return nil, &SyntaxError{at, "This string is not closed"}
		case word == "(" && len(stack) > maxDepth:
			return nil, &SyntaxError{at, "This is nested too deeply"}
		case word == "(":
			stack = append(stack, open{offset: at})
		case word == ")" && len(stack) == 1:
			return nil, &SyntaxError{at, "This parenthesis closes nothing"}
		case word == ")":
			stack = stack[:len(stack)-1]
			outer := &stack[len(stack)-1]
			outer.items = append(outer.items, sexp{items: top.items, isList: true})
		case word[0] != ';' && strings.TrimSpace(word) != "":
			top.items = append(top.items, sexp{atom: unquoted(word)})
		}
		at += len(word)
	}
	if len(stack) > 1 {
		return nil, &SyntaxError{stack[len(stack)-1].offset, "This parenthesis is not closed"}
	}
	return stack[0].items, nil
}

var escape = lazy.Regexp(`\\(?:\d{3}|x[[:xdigit:]]{2}|\r?\n[ \t]*|[\\"])`)

// unquoted returns the atom that a lexeme stands for. Escapes of blanks, which no name has, stay as they are.
func unquoted(word string) string {
	text, isQuoted := strings.CutPrefix(word, `"`)
	if !isQuoted {
		return word
	}
	return escape().ReplaceAllStringFunc(strings.TrimSuffix(text, `"`), func(written string) string {
		digits, base := written[1:], 10
		switch written[1] {
		case '\r', '\n':
			return ""
		case '\\', '"':
			return written[1:]
		case 'x':
			digits, base = written[2:], 16
		}
		code, _ := strconv.ParseUint(digits, base, 8) // dune rejects one that is too large
		return string([]byte{byte(code)})
	})
}

// head returns the atom that a list starts with, or nothing.
func (s sexp) head() string {
	if len(s.items) == 0 {
		return ""
	}
	return s.items[0].atom
}

// field returns what follows the name in a stanza's field, and whether there is one.
func (s sexp) field(name string) ([]sexp, bool) {
	for _, item := range s.items {
		if item.head() == name {
			return item.items[1:], true
		}
	}
	return nil, false
}

// word returns the first atom of a field, or nothing.
func (s sexp) word(name string) string {
	if values, _ := s.field(name); len(values) > 0 {
		return values[0].atom
	}
	return ""
}

// atoms returns all the atoms of some expressions, in order.
func atoms(list []sexp) (words []string) {
	for _, s := range list {
		if s.isList {
			words = append(words, atoms(s.items)...)
		} else {
			words = append(words, s.atom)
		}
	}
	return words
}

// walk visits some expressions and all that they hold.
func walk(list []sexp, visit func(sexp)) {
	for _, s := range list {
		visit(s)
		walk(s.items, visit)
	}
}
