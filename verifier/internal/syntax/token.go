package syntax

import "strings"

type tokenKind uint8

const (
	tEOF      tokenKind = iota
	tLower              // an identifier that does not start with a capital
	tUpper              // a constructor or module name
	tSymbol             // a keyword, punctuation or an operator
	tLiteral            // see token.literal
	tLabel              // ~name:
	tOptLabel           // ?name:
	tSpec               // a specification comment; its text is what lies inside
)

type token struct {
	text       string // of a literal: its value; of a label: its name
	start, end int32
	kind       tokenKind
	literal    LiteralKind

	afterBlankLine bool // one that is outside comments, since the token before
}

func isCodeKeyword(word string) bool {
	switch word {
	case "and", "as", "assert", "asr", "begin", "class", "constraint", "do", "done", "downto", "else", "end",
		"exception", "external", "false", "for", "fun", "function", "functor", "if", "in", "include", "inherit",
		"initializer", "land", "lazy", "let", "lor", "lsl", "lsr", "lxor", "match", "method", "mod", "module",
		"mutable", "new", "nonrec", "object", "of", "open", "or", "private", "rec", "sig", "struct", "then", "to",
		"true", "try", "type", "val", "virtual", "when", "while", "with", "_":
		return true
	}
	return false
}

// isClassKeyword tells the keywords of OCaml that are plain names in GOSPEL.
func isClassKeyword(word string) bool {
	switch word {
	case "class", "inherit", "initializer", "method", "new", "object", "virtual":
		return true
	}
	return false
}

// contractClauses are the words that open a clause of a contract.
var contractClauses = []string{
	"requires", "ensures", "raises", "modifies", "variant", "checks", "consumes", "diverges", "pure", "equivalent", "coercion",
	"iters", "folds",
}

func isSpecKeyword(word string) bool {
	switch word {
	case "requires", "ensures", "raises", "modifies", "variant", "checks", "consumes", "diverges", "pure", "equivalent",
		"coercion", "invariant", "forall", "exists", "old", "not", "axiom", "lemma", "predicate", "inductive", "ephemeral":
		return true
	}
	return false
}

const operatorCharacters = "!$%&*+-./:<=>?@^|~"

func isOperatorCharacter(c byte) bool { return strings.IndexByte(operatorCharacters, c) >= 0 }
func isDigit(c byte) bool             { return '0' <= c && c <= '9' }
func isLetter(c byte) bool            { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }
func isWordCharacter(c byte) bool     { return isLetter(c) || isDigit(c) || c == '\'' }

// isDotOperatorCharacter tells what may follow the dot of .%( ) or the let* of let*!.
func isDotOperatorCharacter(c byte) bool { return strings.IndexByte("!$%&*+-/:=>?@^|", c) >= 0 }

// The levels of the infix operators, from loosest to tightest.
const (
	levelNone = iota
	levelAssign
	levelTuple
	levelImplies
	levelOr
	levelAnd
	levelNot
	levelCompare
	levelConcat
	levelCons
	levelAdd
	levelMultiply
	levelPower
	levelUnary
)

// infixLevel returns how tightly an operator binds, and whether it groups to the right.
func infixLevel(op string, inSpec bool) (level int, right bool) {
	if inSpec {
		switch op {
		case "->", "<->":
			return levelImplies, true
		case `\/`:
			return levelOr, true
		case `/\`:
			return levelAnd, true
		case "++":
			return levelConcat, true
		case "^":
			return levelPower, true
		case "<-", ":=":
			return levelNone, false
		}
	}
	switch op {
	case "<-", ":=":
		return levelAssign, true
	case ",":
		return levelTuple, false
	case "||", "or":
		return levelOr, true
	case "&&", "&":
		return levelAnd, true
	case "::":
		return levelCons, true
	case "!=":
		return levelCompare, false
	case "mod", "land", "lor", "lxor":
		return levelMultiply, false
	case "lsl", "lsr", "asr":
		return levelPower, true
	case "|", "|]", "->", ">}", "":
		return levelNone, false
	}
	switch op[0] {
	case '=', '<', '>', '|', '&', '$':
		return levelCompare, false
	case '@', '^':
		return levelConcat, true
	case '+', '-':
		return levelAdd, false
	case '*', '/', '%':
		if strings.HasPrefix(op, "**") {
			return levelPower, true
		}
		return levelMultiply, false
	}
	return levelNone, false
}

func isPrefixOperator(op string) bool {
	return op != "!=" && (op[0] == '!' || len(op) > 1 && (op[0] == '~' || op[0] == '?'))
}

func (t token) isDotOperator() bool {
	return t.kind == tSymbol && len(t.text) > 1 && t.text[0] == '.' && t.text != ".."
}

func isBindingOperator(op string) bool {
	return len(op) > 3 && (op[:3] == "let" || op[:3] == "and") && isOperatorCharacter(op[3])
}
