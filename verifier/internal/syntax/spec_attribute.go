package syntax

import "strings"

// foldSpecAttributes turns [@gospel "..."] into the comment that it stands for.
func foldSpecAttributes(text string, tokens []token) []token {
	kept := tokens[:0]
	for len(tokens) > 0 {
		payloads, length := specAttribute(tokens)
		if payloads == nil {
			kept, length = append(kept, tokens[0]), 1
		}
		for _, payload := range payloads {
			kept = append(kept, asComment(text, payload))
		}
		tokens = tokens[length:]
	}
	return kept
}

// specAttribute returns the strings of the gospel attribute that tokens start with, if any, and
// its length. A declaration carries its contract inside: [@@@gospel "..." [@@gospel "..."]].
func specAttribute(tokens []token) (payloads []token, length int) {
	if !opensStringAttribute(tokens) || tokens[1].text != "gospel" {
		return nil, 0
	}
	payloads, length = []token{tokens[2]}, 3
	for length < len(tokens) && tokens[length].is("[@@") {
		inner := tokens[length:]
		end := 1
		for end < len(inner) && (inner[end].kind == tLower || inner[end].is(".")) {
			end++
		}
		if end+1 >= len(inner) || !inner[end].isString() || !inner[end+1].is("]") {
			return nil, 0
		}
		if end == 2 && inner[1].text == "gospel" { // any other is documentation
			payloads = append(payloads, inner[end])
		}
		length += end + 2
	}
	if length == len(tokens) || !tokens[length].is("]") {
		return nil, 0
	}
	return payloads, length + 1
}

func opensStringAttribute(tokens []token) bool {
	return len(tokens) > 3 && tokens[0].kind == tSymbol && strings.HasPrefix(tokens[0].text, "[@") && tokens[2].isString()
}

func (t token) isString() bool { return t.kind == tLiteral && t.literal == String }

func asComment(text string, payload token) token {
	quote := int32(1)
	if text[payload.start] == '{' {
		quote += int32(strings.IndexByte(text[payload.start:], '|'))
	}
	t := token{kind: tSpec, start: min(payload.start+quote, payload.end-quote), end: payload.end - quote}
	t.text = text[t.start:t.end]
	return t
}
