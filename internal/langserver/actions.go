package langserver

import (
	"context"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/verifier"
)

// codeActions returns those for the lines of a range.
func (s *server) codeActions(ctx context.Context, params *protocol.CodeActionParams) (any, error) {
	name, actions := pathOf(params.TextDocument.URI), []protocol.CodeAction{}
	now, err := s.firstResults(ctx, name)
	if now == nil {
		return actions, err
	}
	first, _ := now.text.place(name, params.Range.Start)
	last, _ := now.text.place(name, params.Range.End)
	isHere := func(span verifier.Span) bool { return span.Path == name && span.Line <= last && first <= span.EndLine }
	goals := now.goalsWhere(isHere)
	actions = slices.Concat(actions, s.raisesActions(now, goals), s.inferredActions(now, isHere))
	for _, command := range s.stepsFor(now, name, goals) {
		actions = append(actions, protocol.CodeAction{Title: command.Title, Kind: new(protocol.CodeActionKindQuickFix), Command: command})
	}
	if now.fresh.Err() != nil {
		return nil, protocol.ErrContentModified
	}
	return actions, nil
}

func (s *server) stepsFor(now *snapshot, name string, goals []verifier.Goal) (commands []protocol.Command) {
	inspected := 0
	for _, root := range goals {
		for _, goal := range openLeaves(root) {
			if goal.Status != verifier.Unproved || inspected == maxTasks {
				continue
			}
			inspected++
			if task, err := s.taskOf(now.analysis, goal.ID); err == nil {
				commands = append(commands, now.tactics(name, goal, task)...)
			}
		}
		commands = append(commands, now.undoing(name, root)...)
	}
	return commands
}

// inferredActions write all the clauses of a site at once, as some of them would stop the rest from being inferred.
func (s *server) inferredActions(now *snapshot, isHere func(verifier.Span) bool) (actions []protocol.CodeAction) {
	var sites []verifier.Span
	clauses := map[verifier.Span][]string{}
	for _, inferred := range now.found.Inferred {
		site := inferred.Span
		if clauses[site] == nil && isHere(site) {
			sites = append(sites, site)
		}
		if !slices.Contains(clauses[site], inferred.Clause) { // each instance of a functor repeats it
			clauses[site] = append(clauses[site], inferred.Clause)
		}
	}
	for _, site := range sites {
		if action := s.annotation(now, "Insert the inferred ", site, clauses[site]...); action != nil {
			actions = append(actions, *action)
		}
	}
	return actions
}

// raisesActions declare the exceptions that escape, each under the longest part of its name that is in scope.
func (s *server) raisesActions(now *snapshot, goals []verifier.Goal) (actions []protocol.CodeAction) {
	for _, goal := range goals {
		if !isOpen(goal) {
			continue
		}
		for name := strings.TrimPrefix(goal.Exception, "Stdlib."); name != ""; _, name, _ = strings.Cut(name, ".") {
			action := s.annotation(now, "Add ", goal.Span, "raises "+name)
			if action == nil {
				continue
			}
			if !slices.ContainsFunc(actions, func(other protocol.CodeAction) bool { return other.Title == action.Title }) {
				actions = append(actions, *action)
			}
			break
		}
	}
	return actions
}

// annotation returns the action that writes clauses, or nil if they have no place or make no sense there.
func (s *server) annotation(now *snapshot, verb string, site verifier.Span, clauses ...string) *protocol.CodeAction {
	at, insertion, err := verifier.Annotate(now.fresh, now.files, site, clauses...)
	if err != nil || at.Line == 0 {
		return nil
	}
	original, err := fs.ReadFile(now.files, at.Path)
	if err != nil || !s.staysWellTyped(now, at.Path, replaced(string(original), at, insertion)) {
		return nil
	}
	text := now.texts(map[string]string{at.Path: string(original)})
	edit := protocol.TextEdit{Range: text.rangeOf(at), NewText: insertion}
	return &protocol.CodeAction{
		Title: verb + "'" + strings.Join(clauses, "', '") + "'", Kind: new(protocol.CodeActionKindQuickFix),
		Edit: &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{uri.File(at.Path): {edit}}},
	}
}

// staysWellTyped reports whether a new text for a file brings no new error.
func (s *server) staysWellTyped(now *snapshot, name, text string) bool {
	files := &overlay{buffers: maps.Clone(now.files.buffers)}
	files.buffers[name] = buffer{text: text}
	options, _ := s.optionsOf(now.analysis) // with a bad drover.yaml there are no actions
	after, err := verifier.Check(now.fresh, files, now.open[:1], options)
	before := now.index()
	return err == nil && before != nil && countErrors(after) <= countErrors(before)
}

func countErrors(report *verifier.Report) (count int) {
	for _, d := range report.Files[0].Diagnostics {
		if d.Severity == verifier.SeverityError {
			count++
		}
	}
	return count
}

// replaced puts an insertion in the place of a span that lies on one line.
func replaced(text string, at verifier.Span, insertion string) string {
	var out strings.Builder
	for i, l := range splitLines(text) {
		if runes := []rune(l.text); i+1 == at.Line && at.EndColumn-1 <= len(runes) {
			l.text = string(runes[:at.Column-1]) + insertion + string(runes[at.EndColumn-1:])
		}
		out.WriteString(l.text + "\n")
	}
	return out.String()
}
