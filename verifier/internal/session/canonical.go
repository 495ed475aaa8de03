package session

import (
	"strconv"
	"strings"
)

// A shortcut reads the small part of YAML that [Session.Bytes] writes. A general
// parser would take longer than replaying the proofs does. [Read] only believes
// it if writing the result gives the same text again.
type shortcut struct {
	lines []string
	next  int
	bad   bool
}

func readCanonical(text string) *node {
	rest, ok := strings.CutPrefix(text, preamble)
	s := &shortcut{lines: strings.Split(strings.TrimSuffix(rest, "\n"), "\n")}
	if tree := s.block(0); ok && !s.bad && s.next == len(s.lines) {
		return tree
	}
	return nil
}

// at returns the next line if it is indented by exactly that much.
func (s *shortcut) at(indent int) (string, bool) {
	if s.bad || s.next >= len(s.lines) {
		return "", false
	}
	text := strings.TrimLeft(s.lines[s.next], " ")
	return text, len(s.lines[s.next])-len(text) == indent
}

func (s *shortcut) block(indent int) *node {
	n := &node{kind: mapping, line: s.next + 2}
	s.bad = s.bad || indent > MaxDepth
	for text, ok := s.at(indent); ok; text, ok = s.at(indent) {
		if item, isItem := strings.CutPrefix(text, "- "); isItem {
			if n.kind = list; item == "open" || strings.HasPrefix(item, "{") {
				n.children = append(n.children, s.inline(item))
			} else {
				s.lines[s.next] = strings.Repeat(" ", indent+2) + item
				n.children = append(n.children, s.block(indent+2))
			}
			continue
		}
		key, value, _ := strings.Cut(text, ":")
		if n.keys = append(n.keys, key); value != "" {
			n.children = append(n.children, s.inline(value[1:]))
		} else {
			s.next++
			n.children = append(n.children, s.block(indent+2))
		}
	}
	s.bad = s.bad || n.children == nil || n.keys != nil && (n.kind == list || len(n.keys) != len(n.children))
	return n
}

// inline reads the rest of a line.
func (s *shortcut) inline(text string) *node {
	n, rest := s.flow(text, 0)
	s.bad, s.next = s.bad || rest != "", s.next+1
	return n
}

func (s *shortcut) flow(text string, depth int) (n *node, rest string) {
	n = &node{kind: word, line: s.next + 2}
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
		n.text, _ = strconv.Unquote(quoted)
		return n, text[len(quoted):]
	}
	if depth > 1 || !strings.HasPrefix(text, "{") && !strings.HasPrefix(text, "[") {
		end := strings.IndexAny(text+",", ",:]}")
		n.text, s.bad = text[:end], s.bad || scalar(text[:end]) != text[:end] && text[:end] != "true" && strings.Trim(text[:end], "0123456789") != ""
		return n, text[end:]
	}
	closing := "]"
	if n.kind, rest = list, text[1:]; text[0] == '{' {
		n.kind, closing = mapping, "}"
	}
	for ok := true; ok && !strings.HasPrefix(rest, closing); rest, ok = strings.CutPrefix(rest, ", ") {
		var item *node
		if item, rest = s.flow(rest, depth+1); n.kind == mapping {
			n.keys = append(n.keys, item.text)
			item, rest = s.flow(strings.TrimPrefix(rest, ": "), depth+1)
		}
		n.children = append(n.children, item)
	}
	rest, closed := strings.CutPrefix(rest, closing)
	s.bad = s.bad || !closed
	return n, rest
}
