package tactic

import (
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

func trimmed(span source.Span) source.Span {
	text := span.Text()
	span.Start += len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))
	span.End = span.Start + len(strings.TrimSpace(text))
	return span
}

func (u *use) more() bool {
	u.rest = trimmed(u.rest)
	return u.rest.Start < u.rest.End
}

func (u *use) nextWord() source.Span {
	u.more()
	word := u.rest
	if i := strings.IndexFunc(word.Text(), func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '(' }); i >= 0 {
		word.End = word.Start + i
	}
	return word
}

func (u *use) word(what string) source.Span {
	word := u.nextWord()
	if word.Start == word.End {
		fail(u.rest, "Expected %s here", what)
	}
	u.rest.Start = word.End
	return word
}

func (u *use) accept(keyword string) bool {
	found := u.nextWord().Text() == keyword
	if found {
		u.word(keyword)
	}
	return found
}

// pieces takes the rest of the text, and cuts it at the commas outside brackets.
func (u *use) pieces(what string) (list []source.Span) {
	if !u.more() {
		fail(u.rest, "Expected %s here", what)
	}
	piece, depth := u.rest, 0
	for i, c := range []byte(u.rest.Text()) {
		switch {
		case strings.IndexByte("([{", c) >= 0:
			depth++
		case strings.IndexByte(")]}", c) >= 0:
			depth--
		case c == ',' && depth == 0:
			list, piece.Start = append(list, trimmed(source.Span{File: piece.File, Start: piece.Start, End: u.rest.Start + i})), u.rest.Start+i+1
		}
	}
	u.rest.Start = u.rest.End
	return append(list, trimmed(piece))
}

// lastTerm takes the rest of the text as one term.
func (u *use) lastTerm(want *logic.Sort) *logic.Term {
	pieces := u.pieces("a term")
	return u.term(pieces[0].To(pieces[len(pieces)-1]), want)
}

func (u *use) term(span source.Span, want *logic.Sort) *logic.Term {
	if v := u.names.Constant(span.Text()); v != nil && (want == nil || want.Equal(v.Sort())) {
		return v.Term
	}
	if n, ok := new(big.Int).SetString(span.Text(), 10); ok && (want == nil || want == logic.Int) {
		return logic.BigNumber(n)
	}
	t, problem := u.reader.Term(u.names, span, want)
	if problem != nil && problem.Span.File == span.File {
		span = problem.Span
	}
	if problem != nil {
		fail(span, "%s", problem.Message)
	}
	if want != nil && !want.Equal(t.Sort) {
		fail(span, "This has type %s, where %s is expected", u.names.Sort(t.Sort), u.names.Sort(want))
	}
	return t
}

// hypothesis returns the one with the given name, or nil.
func (u *use) hypothesis(name source.Span) *logic.Context {
	list, names := u.Hypotheses()
	if i := slices.Index(names, name.Text()); i >= 0 {
		return list[i]
	}
	return nil
}

// target reads "in H", and returns nil for the goal.
func (u *use) target() *logic.Context {
	if !u.accept("in") {
		return nil
	}
	name := u.word("a hypothesis")
	h := u.hypothesis(name)
	if h == nil {
		u.unknown(name, "hypothesis")
	}
	return h
}

func (u *use) unknown(name source.Span, what string) {
	_, known := u.Hypotheses()
	for _, v := range u.names.Constants {
		known = append(known, u.names.Of(v))
	}
	fail(name, "There is no %s %s here%s", what, name.Text(), source.Suggest(name.Text(), known))
}

// facts returns what a name means that is no hypothesis.
func (u *use) facts(name source.Span) []*logic.Fact {
	facts := slices.DeleteFunc(u.reader.Facts(u.Task, name.Text()), func(f *logic.Fact) bool { return !u.Uses(f) })
	if len(facts) == 0 {
		u.unknown(name, "hypothesis, earlier lemma or axiom")
	}
	return facts
}

// statement reads the name of a hypothesis, lemma or axiom.
func (u *use) statement() *schema {
	name := u.word("the name of a hypothesis, lemma or axiom")
	if h := u.hypothesis(name); h != nil {
		return newSchema(name, nil, h.Formula)
	}
	f := u.facts(name)[0]
	return newSchema(name, f.TypeParams, f.Formula)
}
