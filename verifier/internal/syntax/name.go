package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// rawPrefix makes a name of any word, even a keyword. It is no part of the name.
const rawPrefix = `\#`

// isLatin9Letter tells the letters beyond ASCII that OCaml allows in a name.
func isLatin9Letter(r rune) bool {
	return 'À' <= r && r <= 'ÿ' && r != '×' && r != '÷' || strings.ContainsRune("ŠšŽžŒœŸẞ", r)
}

// accents gives, for each combining mark, the letters that take it and what they become.
var accents = map[rune]struct{ bare, composed string }{
	'\u0300': {"AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
	'\u0301': {"AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"},
	'\u0302': {"AEIOUaeiou", "ÂÊÎÔÛâêîôû"},
	'\u0303': {"ANOano", "ÃÑÕãñõ"},
	'\u0308': {"AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ"},
	'\u030A': {"Aa", "Åå"},
	'\u030C': {"SZsz", "ŠŽšž"},
	'\u0327': {"Cc", "Çç"},
}

// nameAt returns the name that text starts with, in the composed form by which
// OCaml compares names, and its length as written: 0 if there is none.
func nameAt(text string) (name string, length int) {
	if text == "" || isDigit(text[0]) || text[0] == '\'' {
		return "", 0
	}
	for length < len(text) && isWordCharacter(text[length]) {
		length++
	}
	if length == len(text) || text[length] < utf8.RuneSelf {
		return text[:length], length
	}
	letters := []rune(text[:length])
	for _, r := range text[length:] {
		switch last := len(letters) - 1; {
		case r < utf8.RuneSelf && isWordCharacter(byte(r)), isLatin9Letter(r):
			letters = append(letters, r)
		case last >= 0 && strings.ContainsRune(accents[r].bare, letters[last]):
			letters[last] = []rune(accents[r].composed)[strings.IndexRune(accents[r].bare, letters[last])]
		default:
			return string(letters), length
		}
		length += utf8.RuneLen(r)
	}
	return string(letters), length
}

// lowerNameAt is [nameAt] for a name that is not capitalised, and may be raw.
// The raw name _ is left out, as it would pass for a wildcard.
func lowerNameAt(text string) (name string, length int) {
	rest, raw := strings.CutPrefix(text, rawPrefix)
	name, length = nameAt(rest)
	if length == 0 || isCapitalised(name) || raw && name == "_" {
		return "", 0
	}
	return name, length + len(text) - len(rest)
}

func isCapitalised(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

func startsName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return first < utf8.RuneSelf && isLetter(byte(first)) || isLatin9Letter(first)
}
