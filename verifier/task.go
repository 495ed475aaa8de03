package verifier

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/smtlib"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/tactic"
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

// A cursor is one node in the proof of a goal.
type cursor struct {
	*run
	work *work
	all  []*work
	root *strategy.Proof  // the goal's proof
	slot **strategy.Proof // the node: root itself, or else part of a copy
	task logic.Task
}

// Inspect returns the task of the goal or subgoal with the given id, in the
// file at path. If the file is bad input, the error is an [*InputError].
func Inspect(ctx context.Context, fsys fs.FS, path, id string, options Options) (task *Task, err error) {
	err = locate(ctx, fsys, path, id, options, func(c *cursor) error {
		c.work.result = nil
		task = &Task{Goal: c.goal(c.work, nil), Text: tactic.Introduced(c.task).String(), Suggestions: append([]string{}, tactic.Suggestions(c.task)...)}
		task.Goal.ID, task.script = id, func() []byte { return smtlib.Print(&c.config.Encode(c.task, nil).Problem) }
		return nil
	})
	return task, err
}

// Apply applies a tactic to the goal or subgoal with the given id, in place of
// the proof that it had, and tries the new subgoals. The report holds one file
// with the one goal at the root of that proof, and the whole new session in
// [File.Session]. If the tactic does not apply, the error is a [*TacticError].
func Apply(ctx context.Context, fsys fs.FS, path, id, text string, options Options) (*Report, error) {
	return edit(ctx, fsys, path, id, options, func(c *cursor) error {
		_, places, misuse := tactic.Apply(c.task, tactic.Step{Text: text}, true, reader{c.run, c.work})
		if misuse != nil {
			return &TacticError{text, misuse.Start, misuse.End, misuse.Message}
		}
		*c.slot = &strategy.Proof{Step: strategy.Step{Tactic: tactic.Step{Text: strings.TrimSpace(text), Places: places}, Manual: true}}
		return nil
	})
}

// Undo removes the tactic at the goal or subgoal with the given id, with all
// the steps below it. Its report is like that of [Apply].
func Undo(ctx context.Context, fsys fs.FS, path, id string, options Options) (*Report, error) {
	return edit(ctx, fsys, path, id, options, func(c *cursor) error {
		if *c.slot == nil || (*c.slot).Tactic.Text == "" {
			return fmt.Errorf("the session has no tactic at %s", id)
		}
		*c.slot = nil
		return nil
	})
}

func edit(ctx context.Context, fsys fs.FS, path, id string, options Options, change func(*cursor) error) (report *Report, err error) {
	options.Save, options.NoSession = true, false
	err = locate(ctx, fsys, path, id, options, func(c *cursor) error {
		if err := change(c); err != nil {
			return err
		}
		w, u := c.work, c.work.unit
		entry := &session.Entry{ID: w.ID, Fingerprint: session.Abbreviate(w.fingerprint), Proof: c.root}
		w.entry, w.edited, w.outcome, u.work = entry, true, outcome{}, []*work{w}
		c.settle(ctx, w)
		c.conclude(u, c.all)
		c.Only = []string{w.ID}
		report = c.report([]*unit{u})
		return ctx.Err()
	})
	return report, err
}

// locate calls do at the goal or subgoal with the given id.
func locate(ctx context.Context, fsys fs.FS, path, id string, options Options, do func(*cursor) error) error {
	options.AssumeSiblings, options.Only = true, nil
	r, units, err := prepare(ctx, editing, fsys, []string{path}, options)
	if err != nil {
		return err
	}
	if len(units) != 1 {
		return fmt.Errorf("%s is not one source file", path)
	}
	if units[0].failed {
		return &InputError{r.report(units)}
	}
	c := &cursor{run: r}
	if fault := source.Contain(source.Span{}, func() {
		if err = c.find(ctx, units[0], id); err == nil {
			err = do(c)
		}
	}); fault != nil {
		return fmt.Errorf("%w: %s", ErrInternal, fault.Message)
	}
	return err
}

func (c *cursor) find(ctx context.Context, u *unit, id string) error {
	c.all = c.plan(ctx, u)
	tail := strings.LastIndex(id, "/") + 1
	numbers := strings.Split(id[tail:], ".")
	i := slices.IndexFunc(c.all, func(w *work) bool { return w.ID == id[:tail]+numbers[0] })
	if i < 0 {
		known := make([]string, len(c.all))
		for i, w := range c.all {
			known[i] = w.ID
		}
		return fmt.Errorf("%s has no goal %s; \"drover goals\" lists them%s", u.path, id, source.Suggest(id, known))
	}
	w := c.all[i]
	c.work, c.root, c.slot, c.task = w, w.recorded(), &c.root, w.Task
	if len(numbers) > 1 { // the subgoals are those that proving shows
		c.settle(ctx, w)
		c.root = w.result.Recipe()
	}
	for _, number := range numbers[1:] {
		var tasks []logic.Task
		p := *c.slot
		if p != nil && p.Tactic.Text != "" {
			tasks, _, _ = tactic.Apply(c.task, p.Tactic, true, reader{c.run, w})
		}
		n, err := strconv.Atoi(number)
		if err != nil || n < 1 || n > len(tasks) {
			return errors.Join(ctx.Err(), fmt.Errorf("the proof of %s has no subgoal %s", w.ID, id))
		}
		c.task, c.slot = tasks[n-1], &p.Subgoals[n-1]
	}
	return nil
}
