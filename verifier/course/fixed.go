package course

import (
	"fmt"
	"reflect"
	"strings"
	"unicode"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// changedText refuses an answer whose fixed parts differ from the start's by more than white space.
func changedText(start, answer *sheet) *Refusal {
	for i, part := range answer.parts[:min(len(answer.parts), len(start.parts))] {
		if part.kind != fixedPart {
			continue
		}
		if got, want := firstDifference(part.Span, start.parts[i].Span); got >= 0 {
			line := strings.TrimSpace(start.file.Line(start.file.Position(want).Line))
			if want == len(start.file.Text) {
				return refuse(codeFixed, answer.restOfLine(got), "This is outside your parts. Write between a BEGIN and its END.")
			}
			return refuse(codeFixed, answer.restOfLine(got), "This part is fixed, and it has changed. The exercise has here:\n  %s", line)
		}
	}
	if len(answer.parts) != len(start.parts) {
		return refuse(codeFixed, answer.parts[len(answer.parts)-1].Span, "Keep the BEGIN and END comments as they were.")
	}
	return nil
}

// firstDifference returns the offsets at which two texts part, or -1 for both.
func firstDifference(a, b source.Span) (inA, inB int) {
	restA, restB := a.Text(), b.Text()
	for {
		restA, restB = strings.TrimLeftFunc(restA, unicode.IsSpace), strings.TrimLeftFunc(restB, unicode.IsSpace)
		switch {
		case restA == "" && restB == "":
			return -1, -1
		case restA == "" || restB == "" || restA[0] != restB[0]:
			return a.End - len(restA), b.End - len(restB)
		}
		restA, restB = restA[1:], restB[1:]
	}
}

func (s *sheet) restOfLine(offset int) source.Span {
	rest, _, _ := strings.Cut(s.file.Text[offset:], "\n")
	return s.span(offset, offset+len(strings.TrimRight(rest, "\r")))
}

// A shape is what must be the same about a node that has fixed text.
type shape struct {
	label      string
	depth      int
	start, end anchor
}

// changedTree refuses an answer in which the fixed text parses differently, as
// it does inside a comment, after "|| true", or under a new definition.
func changedTree(start, answer *sheet) *Refusal {
	want, wantedAt := start.shapes()
	got, gotAt := answer.shapes()
	for i := range max(len(want), len(got)) {
		if i < len(want) && i < len(got) && want[i] == got[i] {
			continue
		}
		var at source.Span
		if i < len(want) {
			at = answer.counterpart(start, wantedAt[i])
		} else {
			at = gotAt[i]
		}
		return refuse(codeFixed, at, "What you wrote changes how this fixed text is read. "+
			"Each of your parts must stand on its own: it may not comment out, extend or enclose what is around it.")
	}
	return nil
}

// counterpart returns the line of s from where span starts in other.
func (s *sheet) counterpart(other *sheet, span source.Span) source.Span {
	i := other.partAt(span.Start)
	if other.parts[i].kind != fixedPart {
		return s.parts[i].Span
	}
	offset, _ := firstDifference(s.parts[i].Span, other.span(other.parts[i].Start, span.Start))
	return s.restOfLine(max(offset, s.parts[i].Start))
}

func (s *sheet) shapes() (shapes []shape, spans []source.Span) {
	for _, n := range s.nodes() {
		if n.isList() || s.isLearners(n.span) {
			continue
		}
		found := shape{label: n.role() + " " + describe(n.value), start: s.anchorAt(n.span.Start)}
		for above := n.parent; above != nil; above = above.parent {
			if !above.isList() {
				found.depth++
			}
		}
		switch n.value.(type) {
		case syntax.Expr, syntax.Pattern, syntax.Type: // a definition grows by its contract
			found.end = s.anchorAt(max(n.span.End-1, n.span.Start))
		}
		shapes, spans = append(shapes, found), append(spans, n.span)
	}
	return shapes, spans
}

// role returns the field that holds n, or the sequence that n is in.
func (n *node) role() string {
	if n.parent != nil {
		if _, ok := n.parent.value.(*syntax.Sequence); ok {
			return n.parent.role()
		}
	}
	return n.field
}

// describe gives a node's type, and those of its fields that are not nodes.
func describe(value syntax.Node) string {
	if path, ok := value.(syntax.Path); ok {
		return path.String()
	}
	v := reflect.ValueOf(value).Elem()
	text := v.Type().Name()
	for i := range v.NumField() {
		switch field := v.Field(i); {
		case !field.CanInterface():
		case field.Type() == reflect.TypeFor[syntax.Name]():
			text += " " + field.Interface().(syntax.Name).Text
		case field.Kind() == reflect.Bool, field.Kind() == reflect.String, field.CanUint():
			text += fmt.Sprintf(" %#v", field.Interface())
		}
	}
	return text
}

// A meaning is what a name in fixed text stands for.
type meaning struct {
	local     anchor
	library   verifier.Span
	signature string
}

// changedMeaning refuses an answer in which a fixed name has another definition or another type.
func changedMeaning(start, answer *sheet, inStart, inAnswer []verifier.Reference) *Refusal {
	wanted := map[anchor]meaning{}
	for _, ref := range inStart {
		if at, ok := start.locate(ref.Span); ok && start.isFixed(at) {
			wanted[start.anchorAt(at.Start)] = start.meaningOf(ref)
		}
	}
	for _, ref := range inAnswer {
		at, ok := answer.locate(ref.Span)
		if !ok || !answer.isFixed(at) {
			continue
		}
		want, known := wanted[answer.anchorAt(at.Start)]
		switch got := answer.meaningOf(ref); {
		case !known || got == want:
		case got.local != want.local || got.library != want.library:
			return refuse(codeFixed, at, "What you wrote gives this fixed %s another meaning. Choose another name for yours.", at.Text())
		default:
			return refuse(codeFixed, at, "What you wrote changes a type in the fixed text. The exercise has\n  %s\nand yours has\n  %s",
				want.signature, got.signature)
		}
	}
	return nil
}

func (s *sheet) meaningOf(ref verifier.Reference) meaning {
	if at, ok := s.locate(ref.Definition); ok {
		return meaning{local: s.anchorAt(at.Start), signature: ref.Signature}
	}
	return meaning{library: ref.Definition, signature: ref.Signature}
}
