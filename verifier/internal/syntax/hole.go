package syntax

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// Hole is the name that stands for the cursor in a mended text.
const Hole = "drover'hole"

// A Cursor is a place in a specification that is being written.
type Cursor struct {
	file    *source.File
	comment token   // it may lack its end
	word    int     // where the name under the cursor starts
	before  []token // those of the comment that come before that name
}

// CursorAt returns nil if the offset is not in a specification comment.
func CursorAt(ctx context.Context, f *source.File, offset int) *Cursor {
	// Closing the comment at the cursor finds it whatever follows.
	cut := &source.File{Path: f.Path, Text: f.Text[:offset] + " *)", Latin1: f.Latin1}
	tokens := tokensOf(ctx, cut, 0, len(cut.Text), false)
	if len(tokens) == 0 {
		return nil
	}
	comment := tokens[len(tokens)-1]
	if comment.kind != tSpec || int(comment.end) != offset+1 {
		return nil
	}
	c := &Cursor{file: f, comment: comment, word: offset}
	for c.word > int(comment.start) && isWordCharacter(f.Text[c.word-1]) {
		c.word--
	}
	c.before = tokensOf(ctx, f, int(comment.start), c.word, true)
	return c
}

// tokensOf passes over lexical errors, and leaves out the end of the text.
func tokensOf(ctx context.Context, f *source.File, start, end int, inSpec bool) []token {
	tokens := scan(&errorList{ctx: ctx, file: f}, start, end, inSpec)
	return tokens[:len(tokens)-1]
}

var (
	declarationWords = []string{"function", "predicate", "lemma", "axiom", "inductive", "open", "type", "val"}
	loopClauses      = []string{"invariant", "variant"}
	termWords        = strings.Fields("forall exists old not if then else match with let in fun true false")
)

// Keywords returns those that the comment may go on with.
func (c *Cursor) Keywords() []string {
	var words []string
	switch first := c.comment.firstWord(); {
	case len(c.before) == 0:
		words = slices.Concat(contractClauses, loopClauses, typeClauses, declarationWords, []string{"assert", "use"})
	case slices.Contains(loopClauses, first):
		words = slices.Concat(loopClauses, termWords)
	case slices.Contains(typeClauses, first) || first == "type":
		words = slices.Concat(typeClauses, termWords)
	case slices.Contains([]string{"lemma", "axiom", "inductive", "assert", "use"}, first):
		words = slices.Clone(termWords)
	default:
		words = slices.Concat(contractClauses, termWords)
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// WantsType reports whether the cursor is in the annotation of a variable or a model.
func (c *Cursor) WantsType() bool {
	qualifier := int32(c.word - len(c.qualifier()))
	for i, t := range slices.Backward(c.before) {
		if t.start < qualifier {
			namesFact := i == 2 && c.before[0].isAny("lemma", "axiom") || i == 1
			return t.is(":") && !namesFact
		}
	}
	return false
}

var qualifierAtEnd = lazy.Regexp(`(?:[A-Za-z_][\w']*\.)*$`)

// qualifier returns the M. or x.f. before the name under the cursor.
func (c *Cursor) qualifier() string {
	return qualifierAtEnd().FindString(c.file.Text[c.comment.start:c.word])
}

// Mended yields trees that have [Hole] at the cursor. Each keeps less of the
// text than the one before, for when an error stops typing short of the hole.
func (c *Cursor) Mended(ctx context.Context) iter.Seq[*File] {
	head, tail := c.file.Text[:c.comment.start], c.afterComment()
	hole := c.qualifier() + Hole
	item := itemStart(head, len(head))
	return func(yield func(*File) bool) {
		for _, text := range []string{
			head + c.file.Text[c.comment.start:c.word] + Hole + " *)" + tail,
			head + c.skeleton() + " " + hole + " *)" + tail,
			head[:item] + "\n(*@ axiom cursor: " + hole + " *)",
		} {
			if tree := mend(ctx, c.file, text); tree != nil && !yield(tree) {
				return
			}
		}
	}
}

// afterComment returns the text past the comment or, if that is not closed, past the cursor's line.
func (c *Cursor) afterComment() string {
	rest := c.file.Text[c.word:]
	inside, after, closed := strings.Cut(rest, "*)")
	if closed && !strings.Contains(inside, "(*") {
		return after
	}
	_, after, _ = strings.Cut(rest, "\n")
	return "\n" + after
}

// skeleton returns only what binds names at the cursor: the comment's header,
// the keyword of the clause at hand, and its quantifiers.
func (c *Cursor) skeleton() string {
	text := func(from, to int32) string { return c.file.Text[from:to] + " " }
	opensTerm := func(t token) bool {
		return t.isAny("requires", "ensures", "checks", "raises", "modifies", "consumes", "variant", "invariant", "iters", "folds")
	}
	first := slices.IndexFunc(c.before, opensTerm)
	if first < 0 && !c.comment.isDeclaration() {
		return text(c.comment.start, int32(c.word-len(c.qualifier()))) + "ensures"
	}
	header, keyword, binders := "", "axiom cursor: ", ""
	if first >= 0 {
		header = text(c.comment.start, c.before[first].start)
	}
	for i, t := range c.before {
		switch {
		case t.isAny("ensures", "invariant", "variant"):
			keyword, binders = t.text+" ", ""
		case opensTerm(t):
			keyword, binders = "requires ", ""
		case t.isAny("forall", "exists"):
			if n := slices.IndexFunc(c.before[i:], func(t token) bool { return t.is(".") }); n > 0 {
				binders += text(t.start, c.before[i+n].end)
			}
		}
	}
	return header + keyword + binders
}
