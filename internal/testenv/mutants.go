package testenv

import (
	"regexp"
	"strings"
)

var mutations = map[string]string{
	" < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > ", " = ": " <> ", " + ": " - ", " - ": " + ", " * ": " + ", " 0": " 1", " 1": " 2",
	" 2": " 3", " && ": " || ", " || ": " && ", "incr ": "decr ", "true": "false", "false": "true", " l ": " r ", " i ": " j ", " a ": " b ",
}

// Mutants returns the texts that differ from one in a single token of its code.
func Mutants(text string) (list []string) {
	code := regexp.MustCompile(`(?s)\(\*.*?\*\)`).ReplaceAllStringFunc(text, func(comment string) string { return strings.Repeat("#", len(comment)) })
	for at := range code {
		for from, to := range mutations {
			if strings.HasPrefix(code[at:], from) {
				list = append(list, text[:at]+to+text[at+len(from):])
			}
		}
	}
	return list
}
