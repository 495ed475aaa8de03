package verifier

import (
	"context"
	"io/fs"
)

// A Task is what one goal asks.
type Task struct {
	Goal Goal `json:"goal"`
	// Text has the hypotheses above a line and the conclusion below it, in
	// GOSPEL syntax and with the names of the source.
	Text string `json:"text"`
	// Suggestions are tactics that apply to the goal, the likeliest first.
	Suggestions []string `json:"suggestions"`
}

// SMTLIB returns the script that an external solver gets for the task.
func (t *Task) SMTLIB() (string, error) { return "", errUnwired }

// Inspect returns the task of the goal or subgoal with the given id, in the
// file at path. If the file is bad input, the error is an [*InputError].
func Inspect(ctx context.Context, fsys fs.FS, path, id string, options Options) (*Task, error) {
	return nil, errUnwired
}

// Apply applies a tactic to the goal or subgoal with the given id, in place of
// the proof that it had, and tries the new subgoals. The report holds one file
// with the one goal at the root of that proof, and the whole new session in
// [File.Session]. If the tactic does not apply, the error is a [*TacticError].
func Apply(ctx context.Context, fsys fs.FS, path, id, tactic string, options Options) (*Report, error) {
	return nil, errUnwired
}

// Undo removes the tactic at the goal or subgoal with the given id, with all
// the steps below it. Its report is like that of [Apply].
func Undo(ctx context.Context, fsys fs.FS, path, id string, options Options) (*Report, error) {
	return nil, errUnwired
}
