package syntax

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A clauseWriter lays out new clauses as the text around them is laid out.
type clauseWriter struct {
	ctx     context.Context
	file    *source.File
	clauses []string
}

const commentOpening = "(*@ "

func (w clauseWriter) areForLoop() bool {
	keyword, _, _ := strings.Cut(w.clauses[0], " ")
	return slices.Contains(loopClauses, keyword)
}

func (w clauseWriter) replace(start, end int, text string) *Edit {
	if strings.Contains(w.file.Text, "\r\n") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	return &Edit{source.Span{File: w.file, Start: start, End: end}, text}
}

var notTab = lazy.Regexp(`[^\t]`)

// under returns the blanks that reach the column of an offset.
func (w clauseWriter) under(offset int) string {
	return notTab().ReplaceAllString(w.file.Text[lineStart(w.file.Text, offset):offset], " ")
}

// margin returns the blanks that start the line of an offset.
func (w clauseWriter) margin(offset int) string {
	line := w.file.Text[lineStart(w.file.Text, offset):]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

func (w clauseWriter) lines(indent string) string { return strings.Join(w.clauses, "\n"+indent) }

func (w clauseWriter) comment(indent string) string {
	return commentOpening + w.lines(indent+strings.Repeat(" ", len(commentOpening))) + " *)"
}

// extend adds to the specification that ends where span does.
func (w clauseWriter) extend(span source.Span) *Edit {
	all := foldSpecAttributes(w.file.Text, scan(&errorList{ctx: w.ctx, file: w.file}, 0, len(w.file.Text), false))
	i := slices.IndexFunc(all, func(t token) bool { return t.kind == tSpec && int(t.start) <= span.End && span.End <= int(t.end) })
	if i < 0 {
		return nil
	}
	tokens := tokensOf(w.ctx, w.file, int(all[i].start), span.End, true)
	if len(tokens) == 0 {
		return w.replace(span.End, span.End, " "+strings.Join(w.clauses, " ")+" ")
	}
	indent, sawClause := w.under(int(tokens[0].start))+"  ", false
	for _, t := range tokens {
		if int(t.start) < span.Start || !t.isAny(contractClauses...) && !t.is("invariant") {
			continue
		}
		start := int(t.start)
		if !sawClause || w.under(start) == w.margin(start) {
			indent, sawClause = w.under(start), true
		}
		if t.is("variant") && strings.HasPrefix(w.clauses[0], "invariant") { // by custom the variant comes last
			return w.replace(start, start, w.lines(indent)+"\n"+indent)
		}
	}
	end := int(tokens[len(tokens)-1].end)
	return w.replace(end, end, "\n"+indent+w.lines(indent))
}

// inLoop writes after the do that follows head.
func (w clauseWriter) inLoop(spec *LoopSpec, head Expr) *Edit {
	if spec != nil {
		return w.extend(spec.Span)
	}
	return w.afterSymbol("do", head.Pos().End)
}

var mentionsSeen = lazy.Regexp(`\bseen\b`)

func (w clauseWriter) inCallback(fun *Fun) *Edit {
	if slices.ContainsFunc(w.clauses, mentionsSeen().MatchString) {
		w.clauses = slices.Concat([]string{"with seen"}, w.clauses)
	}
	if fun.Result != nil {
		return w.afterSymbol("->", fun.Result.Pos().End)
	}
	return w.afterSymbol("->", fun.Params[len(fun.Params)-1].Span.End)
}

// afterSymbol puts a comment between the first such symbol from an offset on, and the body that follows it.
func (w clauseWriter) afterSymbol(symbol string, from int) *Edit {
	tokens := tokensOf(w.ctx, w.file, from, len(w.file.Text), false)
	i := slices.IndexFunc(tokens, func(t token) bool { return t.is(symbol) })
	if i < 0 || i+1 == len(tokens) {
		return nil
	}
	end, body := int(tokens[i].end), int(tokens[i+1].start)
	gap := w.file.Text[end:body]
	blanks := len(gap) - len(strings.TrimLeft(gap, " \t"))
	indent := w.margin(end) + "  "
	if strings.Contains(gap, "\n") && !tokens[i+1].is("done") {
		indent = w.margin(body)
	}
	if strings.ContainsAny(gap[blanks:min(blanks+1, len(gap))], "\r\n") {
		return w.replace(end, end+blanks, "\n"+indent+w.comment(indent))
	}
	return w.replace(end, end+blanks, "\n"+indent+w.comment(indent)+"\n"+indent)
}

func (w clauseWriter) afterBinding(b *Binding) *Edit {
	if b.Spec != nil {
		return w.extend(b.Spec.Span)
	}
	end, indent := b.Value.Pos().End, w.margin(b.Pattern.Pos().Start)
	return w.replace(end, end, "\n"+indent+w.comment(indent))
}

func (w clauseWriter) afterLogic(d *LogicDecl) *Edit {
	switch {
	case d.Spec != nil:
		return w.extend(d.Spec.Span)
	case d.Body == nil:
		return nil
	}
	end := d.Body.Pos().End
	indent := w.margin(d.Name.Span.Start)
	if strings.HasPrefix(w.file.Text[lineStart(w.file.Text, d.Name.Span.Start)+len(indent):], commentOpening) {
		indent += strings.Repeat(" ", len(commentOpening))
	}
	return w.replace(end, end, "\n"+indent+w.lines(indent))
}
