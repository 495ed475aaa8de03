package langserver

import (
	"context"
	"slices"
	"sync"

	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/report"
)

// methodGoals is a request of our own, for a panel. It takes a document and a position.
const methodGoals = "drover/goals"

// maxTasks bounds the goals that one request inspects, as each makes the file's goals again.
const maxTasks = 4

// A goalView is one answer to methodGoals.
type goalView struct {
	ID       string             `json:"id"`
	Status   verifier.Status    `json:"status"`
	Message  string             `json:"message"` // why it is open
	Task     string             `json:"task"`    // empty past maxTasks
	Commands []protocol.Command `json:"commands"`
}

func (s *server) goals(ctx context.Context, params *protocol.TextDocumentPositionParams) (any, error) {
	name, views := pathOf(params.TextDocument.URI), []goalView{}
	now, err := s.firstResults(ctx, name)
	if now == nil {
		return views, err
	}
	for _, root := range now.goalsAt(name, params.Position) {
		for _, goal := range openLeaves(root) {
			view := goalView{ID: goal.ID, Status: goal.Status, Commands: []protocol.Command{}}
			if isOpen(root) {
				view.Message = report.Message(root)
			}
			if len(views) < maxTasks {
				task, err := s.taskOf(now.analysis, goal.ID)
				if err != nil {
					return nil, err
				}
				view.Task = task.Text
				view.Commands = slices.Concat(view.Commands, now.tactics(name, goal, task), now.undoing(name, root))
			}
			views = append(views, view)
		}
	}
	return views, nil
}

// goalsAt returns the goals whose clause or site is innermost at a position, or
// else those that start on its line. The worst come first.
func (now *snapshot) goalsAt(name string, at protocol.Position) []verifier.Goal {
	line, column := now.text.place(name, at)
	var innermost verifier.Span
	for _, goal := range now.found.Goals {
		for _, span := range placesOf(goal) {
			if span.Path == name && covers(span, line, column) && (innermost.Line == 0 || isInside(span, innermost)) {
				innermost = span
			}
		}
	}
	isHere := func(span verifier.Span) bool { return span == innermost }
	if innermost.Line == 0 {
		isHere = func(span verifier.Span) bool { return span.Path == name && span.Line == line }
	}
	return now.goalsWhere(isHere)
}

func (now *snapshot) goalsWhere(isHere func(verifier.Span) bool) (goals []verifier.Goal) {
	for _, goal := range now.found.Goals {
		if slices.ContainsFunc(placesOf(goal), isHere) {
			goals = append(goals, goal)
		}
	}
	slices.SortStableFunc(goals, func(a, b verifier.Goal) int { return rank(a.Status) - rank(b.Status) })
	return goals
}

func placesOf(goal verifier.Goal) []verifier.Span { return []verifier.Span{goal.Span, goal.Site} }

func isOpen(goal verifier.Goal) bool {
	return goal.Status == verifier.Unproved || goal.Status == verifier.Refuted
}

// openLeaves returns what the user's tactics have left to prove, or else the goal itself.
func openLeaves(goal verifier.Goal) (leaves []verifier.Goal) {
	for _, subgoal := range goal.Subgoals {
		if goal.Manual && isOpen(subgoal) {
			leaves = append(leaves, openLeaves(subgoal)...)
		}
	}
	if leaves == nil {
		return []verifier.Goal{goal}
	}
	return leaves
}

// taskOf inspects a goal, once for each text.
func (s *server) taskOf(a *analysis, id string) (*verifier.Task, error) {
	inspect, _ := a.tasks.LoadOrStore(id, sync.OnceValues(func() (*verifier.Task, error) {
		done, err := s.enlist()
		if err != nil {
			return nil, err
		}
		defer done()
		options, _ := s.optionsOf(a) // with a bad drover.yaml there are no goals
		options.Cache = a.cache
		return verifier.Inspect(a.fresh, a.files, a.open[0], id, options)
	}))
	task, err := inspect.(func() (*verifier.Task, error))()
	if a.fresh.Err() != nil {
		return nil, protocol.ErrContentModified
	}
	return task, err
}
