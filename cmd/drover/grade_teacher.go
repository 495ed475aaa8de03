package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

func (g *grader) test(ctx context.Context) (passed bool, err error) {
	sound := 0
	for _, e := range g.exercises {
		switch err := e.Test(ctx); {
		case ctx.Err() != nil, errors.Is(err, verifier.ErrInternal):
			return false, err
		case err != nil:
			fmt.Printf("%s: %s\n", e.ID, indented(err.Error()))
		default:
			fmt.Printf("%s: ok\n", e.ID)
			sound++
		}
	}
	fmt.Printf("%d of %d exercises pass\n", sound, len(g.exercises))
	return sound == len(g.exercises), nil
}

// writeStarts leaves alone an answer that is there already.
func (g *grader) writeStarts() error {
	if err := os.MkdirAll(g.handOut, 0o755); err != nil {
		return err
	}
	var tasks strings.Builder
	for i, e := range g.exercises {
		fmt.Fprintf(&tasks, "# %d. %s (%s)\n\n%s\n\n", i+1, e.Title, e.File, e.Task)
		for _, hint := range e.Hints {
			fmt.Fprintf(&tasks, "<details><summary>Hint</summary>\n\n%s\n\n</details>\n\n", hint)
		}
		path := filepath.Join(g.handOut, e.File)
		if _, err := os.Lstat(path); err == nil {
			fmt.Printf("%s is there already, and is kept\n", path)
		} else if err := disk.Replace(path, []byte(e.Start())); err != nil {
			return fmt.Errorf("cannot write %s: %w", path, err)
		}
	}
	path := filepath.Join(g.handOut, "TASKS.md")
	if err := disk.Replace(path, []byte(tasks.String())); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	fmt.Printf("The tasks are in %s.\n", path)
	return nil
}
