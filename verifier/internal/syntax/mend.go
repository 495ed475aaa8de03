package syntax

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// maxRepairs bounds how often one text is parsed again.
const maxRepairs = 40

// mend parses a text that holds [Hole]. It drops what is broken before the hole,
// and finishes what is open after it. It returns nil if that is not enough.
func mend(ctx context.Context, original *source.File, text string) *File {
	for range maxRepairs {
		f := &source.File{Path: original.Path, Text: text, Latin1: original.Latin1}
		tree, errors := ParseUntil(ctx, f)
		if len(errors) == 0 {
			return tree
		}
		text = repaired(ctx, f, errors[0])
		if text == f.Text || !strings.Contains(text, Hole) {
			break
		}
	}
	return nil
}

// repaired returns the text without one of its errors.
func repaired(ctx context.Context, f *source.File, problem *source.Diagnostic) string {
	text, at, hole := f.Text, problem.Span.Start, strings.Index(f.Text, Hole)
	tokens := tokensOf(ctx, f, 0, len(text), false)
	i := slices.IndexFunc(tokens, func(t token) bool { return t.kind == tSpec && int(t.start) <= at && at <= int(t.end) })
	lacksMore := strings.HasSuffix(problem.Message, "after this")
	if i >= 0 {
		start, end := int(tokens[i].start), int(tokens[i].end)
		endsText := lacksMore && at == start && i == len(tokens)-1 // the fault is in the code around it
		switch {
		case endsText:
		case start <= hole && hole < end && lacksMore:
			return text[:end] + wanted(problem) + text[end:]
		case strings.HasSuffix(text[:start], "(*@"):
			return text[:start-len("(*@")] + text[end+len("*)"):]
		}
	}
	holeEnd := hole + strings.Index(text[hole:], "*)") + len("*)")
	switch {
	case at <= itemStart(text, hole):
		start := brokenItem(ctx, f, at)
		return text[:start] + text[itemEnd(text, start):]
	case lacksMore:
		return text + wanted(problem)
	case at >= holeEnd:
		return text[:max(itemStart(text, at-1), holeEnd, lineStart(text, at)-1)]
	}
	return text
}

// brokenItem returns the start of the item to blame for an error. An unfinished one is only
// noticed at the start of the next, or of the one after if it takes the next for a local let.
func brokenItem(ctx context.Context, f *source.File, at int) int {
	start := itemStart(f.Text, max(at-1, 0))
	if _, errors := ParseUntil(ctx, &source.File{Path: f.Path, Text: f.Text[:start], Latin1: f.Latin1}); errors != nil {
		return itemStart(f.Text, max(start-1, 0))
	}
	return start
}

var expectedSymbol = lazy.Regexp(`expected '([^']+)'`)

// wanted returns something that the parser would have taken where the text ended.
func wanted(problem *source.Diagnostic) string {
	const anything = " (assert false) "
	switch symbol := expectedSymbol().FindStringSubmatch(problem.Message); {
	case symbol != nil && symbol[1] == "done": // the loop's type may not be that of the code around it
		return " done;" + anything
	case symbol != nil:
		return " " + symbol[1] + " "
	case strings.Contains(problem.Message, "a pattern"), strings.Contains(problem.Message, "a type"):
		return " _ "
	}
	return anything
}

var itemAtMargin = lazy.Regexp(`(?m)^(?:(?:let|type|module|exception|val|open|include|external)\b|\(\*@\s*(?:function|predicate|axiom|lemma|inductive)\b)`)

// itemStart guesses from the layout where the item at an offset starts.
func itemStart(text string, offset int) (start int) {
	for _, match := range itemAtMargin().FindAllStringIndex(text, -1) {
		if match[0] <= offset {
			start = match[0]
		}
	}
	return start
}

func itemEnd(text string, start int) int {
	for _, match := range itemAtMargin().FindAllStringIndex(text, -1) {
		if match[0] > start {
			return match[0]
		}
	}
	return len(text)
}

func lineStart(text string, offset int) int { return strings.LastIndexByte(text[:offset], '\n') + 1 }
