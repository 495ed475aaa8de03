package pipeline

import (
	"context"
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
	Goal        Goal
	Text        string
	Suggestions []string
	Script      func() []byte // in SMT-LIB
}

// An InputError says that a goal cannot be reached, because its file is bad input.
type InputError struct{ File File }

func (e *InputError) Error() string { return e.File.Path + " is bad input" }

// A MisuseError says why a tactic does not apply, and which bytes of its text are at fault.
type MisuseError struct {
	Start, End int
	Message    string
}

func (e *MisuseError) Error() string { return e.Message }

// A FaultError is a bug in Drover.
type FaultError struct{ Message string }

func (e *FaultError) Error() string { return e.Message }

// A cursor is one node in the proof of a goal.
type cursor struct {
	*run
	work *work
	all  []*work
	root *strategy.Proof  // the goal's proof
	slot **strategy.Proof // the node: root itself, or else part of a copy
	task logic.Task
}

// Inspect returns the task of the goal or subgoal with the given id, in the file at path.
func Inspect(ctx context.Context, fsys fs.FS, path, id string, options Options) (task *Task, err error) {
	err = locate(ctx, fsys, path, id, options, func(c *cursor) error {
		c.work.result = nil
		task = &Task{Goal: c.goal(c.work), Suggestions: tactic.Suggestions(ctx, c.task)}
		task.Text = source.Await(ctx, tactic.Introduced(ctx, c.task).String)
		task.Goal.ID = id
		lasting := context.WithoutCancel(ctx) // the script may be asked for long after
		task.Script = func() []byte { return smtlib.Print(&c.Provers.Encode(lasting, c.task, nil).Problem) }
		return nil
	})
	return task, err
}

// Apply puts a tactic in place of the proof of a goal or subgoal, and tries the new
// subgoals. The file has the one goal at the root of that proof, and the new session.
func Apply(ctx context.Context, fsys fs.FS, path, id, text string, options Options) (File, error) {
	return edit(ctx, fsys, path, id, options, func(c *cursor) error {
		_, places, misuse := tactic.Apply(ctx, c.task, tactic.Step{Text: text}, true, reader{c.run, c.work})
		if misuse != nil {
			return &MisuseError{misuse.Start, misuse.End, misuse.Message}
		}
		*c.slot = &strategy.Proof{Step: strategy.Step{Tactic: tactic.Step{Text: strings.TrimSpace(text), Places: places}, Manual: true}}
		return nil
	})
}

// Undo removes the tactic at the goal or subgoal with the given id, with all
// the steps below it. Its result is like that of [Apply].
func Undo(ctx context.Context, fsys fs.FS, path, id string, options Options) (File, error) {
	return edit(ctx, fsys, path, id, options, func(c *cursor) error {
		if *c.slot == nil || (*c.slot).Tactic.Text == "" {
			return fmt.Errorf("the session has no tactic at %s", id)
		}
		*c.slot = nil
		return nil
	})
}

func edit(ctx context.Context, fsys fs.FS, path, id string, options Options, change func(*cursor) error) (File, error) {
	options.Save, options.NoSession = true, false
	for {
		if file, stands, err := editOnce(ctx, fsys, path, id, options, change); stands || err != nil {
			return file, err
		}
	}
}

// editOnce also reports whether the edit stands: it does not if somebody else stored the session meanwhile.
func editOnce(ctx context.Context, fsys fs.FS, path, id string, options Options, change func(*cursor) error) (file File, stands bool, err error) {
	err = locate(ctx, fsys, path, id, options, func(c *cursor) error {
		if err := change(c); err != nil {
			return err
		}
		w, u := c.work, c.work.unit
		if u.isOlder() && w.recorded().HasManual() && !w.isExact() { // it may be another goal's
			u.orphans = append(u.orphans, w.entry)
		}
		entry := &session.Entry{ID: w.ID, Fingerprint: session.Abbreviate(w.fingerprint), Proof: c.root}
		w.entry, w.edited, w.outcome, u.work = entry, true, outcome{}, []*work{w}
		c.settle(ctx, w)
		source.Stop(ctx)
		c.conclude(u, c.all)
		c.Only = []string{w.ID}
		file = c.file(ctx, u)
		stands = c.offerEdit(u)
		return nil
	})
	return file, stands, err
}

// locate calls do at the goal or subgoal with the given id.
func locate(ctx context.Context, fsys fs.FS, path, id string, options Options, do func(*cursor) error) error {
	options.AssumeSiblings, options.Only = true, nil
	return stoppable(ctx, func() error {
		r, units, err := prepare(ctx, editing, fsys, []string{path}, options)
		switch {
		case err != nil:
			return err
		case len(units) != 1:
			return fmt.Errorf("%s is not one source file", path)
		case units[0].failed:
			return &InputError{r.file(ctx, units[0])}
		}
		return r.visit(ctx, units[0], id, do)
	})
}

func (r *run) visit(ctx context.Context, u *unit, id string, do func(*cursor) error) (err error) {
	c := &cursor{run: r}
	if fault := source.Contain(source.Span{}, func() {
		if err = c.find(ctx, u, id); err == nil {
			err = do(c)
		}
	}); fault != nil {
		return &FaultError{fault.Message}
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
		return fmt.Errorf("%s has no goal %s; \"drover goals\" lists them%s", u.Path, id, source.Suggest(id, known))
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
			tasks, _, _ = tactic.Apply(ctx, c.task, p.Tactic, true, reader{c.run, w})
		}
		n, err := strconv.Atoi(number)
		if err != nil || n < 1 || n > len(tasks) {
			return fmt.Errorf("the proof of %s has no subgoal %s", w.ID, id)
		}
		c.task, c.slot = tasks[n-1], &p.Subgoals[n-1]
	}
	return nil
}
