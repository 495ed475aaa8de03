package session

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// A node is a YAML scalar, sequence or mapping.
type node struct {
	line     int
	kind     string
	text     string
	keys     []string // of a mapping
	children []*node
}

const (
	word    = "a word"
	list    = "a list"
	mapping = "a mapping"
)

type reader struct {
	ctx  context.Context
	file *source.File
}

// damage unwinds to Read.
type damage struct{ *source.Diagnostic }

// Read parses a session, or says where it is damaged. It calls [source.Stop] with ctx.
func Read(ctx context.Context, file *source.File) (s *Session, problem *source.Diagnostic) {
	r := reader{ctx, file}
	defer func() {
		if cause := recover(); cause != nil {
			found, ok := cause.(damage)
			if !ok {
				panic(cause)
			}
			s, problem = nil, found.Diagnostic
		}
	}()
	if tree := readCanonical(file.Text); tree != nil {
		if s = r.session(tree); string(s.Bytes()) == file.Text {
			return s, nil
		}
	}
	for _, marker := range []string{"\n<<<<<<<", "\n=======", "\n>>>>>>>"} {
		if at := strings.Index("\n"+file.Text, marker); at >= 0 {
			r.fail(file.Position(at).Line, "This session holds a merge conflict\nHint: Keep either side, then run \"drover prove --save\".")
		}
	}
	return r.session(r.readYAML()), nil
}

func (r reader) span(line int) source.Span {
	start := r.file.OffsetUTF16(source.Position{Line: line})
	text := r.file.Text[start:]
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		text = text[:end]
	}
	return source.Span{File: r.file, Start: start + len(text) - len(strings.TrimLeft(text, " ")), End: start + len(text)}
}

func (r reader) fail(line int, format string, args ...any) {
	panic(damage{source.Errorf(source.Session, r.span(max(line, 1)), format, args...)})
}

func (r reader) expect(n *node, kind string) *node {
	if n.kind != kind {
		r.fail(n.line, "This session has %s where %s belongs", n.kind, kind)
	}
	return n
}

// fields returns the values of a mapping for the given keys, nil where one is absent.
func (r reader) fields(n *node, keys ...string) []*node {
	source.Stop(r.ctx)
	values := make([]*node, len(keys))
	for i, key := range r.expect(n, mapping).keys {
		at := slices.Index(keys, key)
		if at < 0 {
			r.fail(n.children[i].line, "This session has the key %q where only %s belong%s", key, strings.Join(keys, ", "), source.Suggest(key, keys))
		}
		values[at] = n.children[i]
	}
	return values
}

func (r reader) text(n *node) string {
	if n == nil {
		return ""
	}
	return r.expect(n, word).text
}

func (r reader) number(n *node) int64 {
	value, err := strconv.ParseInt(r.text(n), 10, 64)
	if err != nil || value < 1 {
		r.fail(n.line, "This session has %q where a positive number belongs", n.text)
	}
	return value
}

func (r reader) flag(n *node) bool {
	if n != nil && r.text(n) != "true" && n.text != "false" {
		r.fail(n.line, "This session has %q where true or false belongs", n.text)
	}
	return r.text(n) == "true"
}

func (r reader) items(n *node) []*node {
	if n == nil || n.kind == word && n.text == "" {
		return nil
	}
	return r.expect(n, list).children
}

func (r reader) session(n *node) *Session {
	at := slices.Index(n.keys, "version")
	if at < 0 {
		r.fail(n.line, "This is not a proof session: it has no version")
	}
	version := r.number(n.children[at])
	if version > Version {
		r.fail(n.children[at].line, "This session has format version %d, and this Drover reads up to version %d\nHint: Upgrade Drover.", version, Version)
	}
	// Version 2 only adds a key to the layout of version 1.
	top := r.fields(n, "version", "overflow", "goals", "inferred")
	s := &Session{Version: int(version), Overflow: r.flag(top[1])}
	for _, item := range r.items(top[3]) {
		guess := r.fields(item, "definition", "place", "clause")
		if slices.Contains(guess, nil) {
			r.fail(item.line, "An inferred clause of this session needs a definition, a place and a clause")
		}
		s.Inferred = append(s.Inferred, Guess{r.text(guess[0]), int(r.number(guess[1])), r.text(guess[2])})
	}
	for _, item := range r.items(top[2]) {
		f := r.fields(item, "id", "fingerprint", "stale", "proof")
		if r.text(f[0]) == "" {
			r.fail(item.line, "This goal of the session has no id")
		}
		s.Entries = append(s.Entries, &Entry{r.text(f[0]), r.text(f[1]), r.flag(f[2]), r.proof(f[3]), r.span(item.line)})
	}
	return s
}

// defaultBudget is for a leaf that was written by hand without one.
const defaultBudget = 1_000_000

func (r reader) proof(n *node) *strategy.Proof {
	if n == nil || n.kind == word && (n.text == "open" || n.text == "") {
		return nil
	}
	p := &strategy.Proof{}
	if !slices.Contains(n.keys, "tactic") {
		f := r.fields(n, "prover", "steps", "using", "tactic")
		if p.Prover = r.text(f[0]); p.Prover == "" {
			r.fail(n.line, "This proof names neither a prover nor a tactic")
		}
		if f[1] != nil {
			p.Budget = r.number(f[1])
		} else if p.Prover == strategy.Builtin {
			p.Budget = defaultBudget
		}
		for _, name := range r.items(f[2]) {
			p.Using = append(p.Using, r.text(name))
		}
		return p
	}
	f := r.fields(n, "tactic", "auto", "names", "subgoals")
	if p.Tactic.Text, p.Manual = r.text(f[0]), !r.flag(f[1]); p.Tactic.Text == "" {
		r.fail(n.line, "This tactic is empty")
	}
	if f[2] != nil {
		p.Tactic.Places = map[string]int{}
		for i, name := range r.expect(f[2], mapping).keys {
			p.Tactic.Places[name] = int(min(r.number(f[2].children[i]), 1<<30))
		}
	}
	for _, sub := range r.items(f[3]) {
		p.Subgoals = append(p.Subgoals, r.proof(sub))
	}
	return p
}
