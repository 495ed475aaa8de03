package verifier

import (
	"context"
	"errors"
	"io/fs"

	"github.com/drover-ml/drover/verifier/internal/pipeline"
)

// A Task is what one goal asks.
type Task struct {
	// Goal says which goal it is. It is not tried, so its status is Pending.
	Goal Goal `json:"goal"`
	// Text has the hypotheses above a line and the conclusion below it, in
	// GOSPEL syntax and with the names of the source.
	Text string `json:"text"`
	// Suggestions are tactics that apply to the goal, the likeliest first.
	Suggestions []string `json:"suggestions"`

	script func() []byte
}

// SMTLIB returns the script that an external solver gets for the task.
func (t *Task) SMTLIB() (string, error) {
	if t.script == nil {
		return "", errors.New("this task does not come from Inspect")
	}
	return string(t.script()), nil
}

// Inspect returns the task of the goal or subgoal with the given id, in the
// file at path. If the file is bad input, the error is an [*InputError].
func Inspect(ctx context.Context, fsys fs.FS, path, id string, options Options) (task *Task, err error) {
	settings, err := options.forPipeline(ctx)
	if err != nil {
		return nil, err
	}
	found, err := pipeline.Inspect(ctx, fsys, path, id, settings)
	if err != nil {
		return nil, publicError(ctx, err)
	}
	return &Task{converter{}.goal(found.Goal), found.Text, append([]string{}, found.Suggestions...), found.Script}, nil
}

// Apply applies a tactic to the goal or subgoal with the given id, in place of
// the proof that it had, and tries the new subgoals. The report holds one file
// with the one goal at the root of that proof, and the whole new session in
// [File.Session]. If the tactic does not apply, the error is a [*TacticError].
func Apply(ctx context.Context, fsys fs.FS, path, id, text string, options Options) (*Report, error) {
	settings, err := options.forPipeline(ctx)
	if err != nil {
		return nil, err
	}
	file, err := pipeline.Apply(ctx, fsys, path, id, text, settings)
	if misuse, ok := errors.AsType[*pipeline.MisuseError](err); ok {
		return nil, &TacticError{text, misuse.Start, misuse.End, misuse.Message}
	}
	if err != nil {
		return nil, publicError(ctx, err)
	}
	return newReport(ctx, file)
}

// Undo removes the tactic at the goal or subgoal with the given id, with all
// the steps below it. Its report is like that of [Apply].
func Undo(ctx context.Context, fsys fs.FS, path, id string, options Options) (*Report, error) {
	settings, err := options.forPipeline(ctx)
	if err != nil {
		return nil, err
	}
	file, err := pipeline.Undo(ctx, fsys, path, id, settings)
	if err != nil {
		return nil, publicError(ctx, err)
	}
	return newReport(ctx, file)
}
