package syntax

import (
	"unicode"
	"unicode/utf8"
)

// spellings say what to write for a character of mathematics or of a word processor.
var spellings = map[rune]string{
	'∀': "forall", '∃': "exists", 'λ': "fun", '¬': "not", '⊤': "true", '⊥': "false",
	'→': "->", '⟶': "->", '⇒': "->", '⟹': "->", '↦': "->", '←': "<-", '↔': "<->", '⇔': "<->", '⟺': "<->", '⟷': "<->",
	'∧': "&&", '∨': "||", '≤': "<=", '⩽': "<=", '≥': ">=", '⩾': ">=", '≠': "<>", '≡': "=", '≔': ":=", '∷': "::",
	'×': "*", '·': "*", '⋅': "*", '∗': "*", '÷': "/", '−': "-", '–': "-", '—': "-", '‐': "-", '‑': "-", '…': "..",
	'“': `a straight quote, "`, '”': `a straight quote, "`, '„': `a straight quote, "`, '«': `a straight quote, "`, '»': `a straight quote, "`,
	'‘': "a straight quote, '", '’': "a straight quote, '", '′': "a straight quote, '", '´': "a straight quote, '",
}

// specSpellings come before spellings in a specification.
var specSpellings = map[rune]string{
	'∧': `/\`, '∨': `\/`, '∅': "Set.empty", 'ℤ': "integer", '∈': "a call of mem, such as Set.mem x s",
	'∉': "a call of mem, such as not (Set.mem x s)", '∪': "Set.union a b", '∩': "Set.inter a b", '⊆': "Set.subset a b",
}

// illegalCharacter reports the character at start, and steps over it.
func (l *lexer) illegalCharacter(start int) {
	r, size := utf8.DecodeRuneInString(l.text[start:])
	l.at = start + size
	if hint := l.hintFor(r); hint != "" {
		l.errorAt(start, l.at, "Illegal character %q\nHint: %s", r, hint)
	} else {
		l.errorAt(start, l.at, "Illegal character %q", r)
	}
}

func (l *lexer) hintFor(r rune) string {
	const fullWidthOffset = '！' - '!'
	switch {
	case l.inSpec && specSpellings[r] != "":
		return "Write " + specSpellings[r] + " instead."
	case spellings[r] != "":
		return "Write " + spellings[r] + " instead."
	case '！' <= r && r <= '～':
		return "Write " + string(r-fullWidthOffset) + " instead."
	case r == '\u00A0', r == '\u202F':
		return "This is a no-break space. Write a plain space instead."
	case unicode.IsSpace(r):
		return "Write a plain space instead."
	case unicode.Is(unicode.Cf, r):
		return "It is invisible. Delete it."
	case unicode.IsLetter(r), unicode.IsMark(r), unicode.IsNumber(r):
		return "A name has only the letters of ASCII and Latin-9, the digits 0 to 9, _ and '."
	case r == '\\' && l.peek(0) == '#':
		return `A raw name is \# and then a lowercase word.`
	}
	return ""
}
