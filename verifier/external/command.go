package external

import (
	"fmt"
	"strings"
	"unicode"
)

// splitCommand cuts a command line into words. Single and double quotes group;
// a backslash is an ordinary character, so that Windows paths need no escaping.
func splitCommand(command string) ([]string, error) {
	var (
		words  []string
		word   strings.Builder
		inWord bool
		quote  rune
	)
	for _, r := range command + " " {
		switch {
		case quote != 0 && r == quote:
			quote = 0
		case quote != 0:
			word.WriteRune(r)
		case r == '"' || r == '\'':
			quote, inWord = r, true
		case !unicode.IsSpace(r):
			word.WriteRune(r)
			inWord = true
		case inWord:
			words = append(words, word.String())
			word.Reset()
			inWord = false
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("the quote %c is never closed in: %s", quote, command)
	}
	return words, nil
}
