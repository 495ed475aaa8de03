package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/drover-ml/drover/exercises"
	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/course"
)

const exitUnsolved = 1

// maxAnswer is more than the verifier takes, so that it refuses a file that is cut off there.
const maxAnswer = 16 << 20

// A grader is one run of "drover grade".
type grader struct {
	folder, only, handOut, format string
	selfTest                      bool

	exercises []*course.Exercise
}

// A mark is the grade of one file.
type mark struct {
	Path     string `json:"path"`
	Exercise string `json:"exercise,omitempty"`
	*course.Grade
}

func (a *app) gradeCommand() *cobra.Command {
	g := new(grader)
	cmd := &cobra.Command{
		Use:   "grade PATH...",
		Short: "Check answers to a course's exercises",
		Long: `Check handed-in answers: .ml files, or all those under a folder. A file answers the
exercise whose name it has, or else the one whose text it opens with.
The exit code is 0 if every answer solves its exercise, and 1 if not.`,
		Example: `  drover grade --hand-out work     write the starting points to a folder
  drover grade work/larger.ml
  drover grade --course mine --format json handed-in
  drover grade --course mine --self-test`,
		ValidArgsFunction: completeSources,
		RunE: func(cmd *cobra.Command, paths []string) error {
			passed, err := g.run(cmd.Context(), paths)
			if !passed {
				a.exitCode = exitUnsolved
			}
			return err
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&g.folder, "course", "", "take the exercises from `DIR`, not from Drover's own course")
	flags.StringVar(&g.only, "exercise", "", "keep only the exercise `NAME`, and take every file for an answer to it")
	flags.StringVar(&g.format, "format", "text", "write the grades as `text|json`")
	flags.StringVar(&g.handOut, "hand-out", "", "write each exercise's starting point and task to `DIR`")
	flags.BoolVar(&g.selfTest, "self-test", false, "check that each solution solves its exercise, and no starting point does")
	cmd.MarkFlagsMutuallyExclusive("hand-out", "self-test", "format")
	completeWords(cmd, "format", "text", "json")
	return cmd
}

func (g *grader) run(ctx context.Context, paths []string) (passed bool, err error) {
	if g.format != "text" && g.format != "json" {
		return false, errors.New("--format: expected text or json")
	}
	if wantsPaths := !g.selfTest && g.handOut == ""; wantsPaths != (len(paths) > 0) {
		return false, errors.New(`give the answers to grade, or --self-test, or --hand-out; "drover grade --help" says more`)
	}
	if err := g.load(); err != nil {
		return false, err
	}
	switch {
	case g.selfTest:
		return g.test(ctx)
	case g.handOut != "":
		return true, g.writeStarts()
	}
	return g.gradeAll(ctx, paths)
}

func (g *grader) load() (err error) {
	if g.exercises, err = exercises.Load(g.folder); err != nil || g.only == "" {
		return err
	}
	var names []string
	for _, e := range g.exercises {
		if e.ID == g.only {
			g.exercises = []*course.Exercise{e}
			return nil
		}
		names = append(names, e.ID)
	}
	return fmt.Errorf("there is no exercise %q; the course has %s", g.only, strings.Join(names, ", "))
}

func (g *grader) gradeAll(ctx context.Context, paths []string) (passed bool, err error) {
	files, err := answersUnder(paths)
	if err != nil {
		return false, err
	}
	var marks []mark
	solved := 0
	for _, path := range files {
		m, err := g.grade(ctx, path)
		if err != nil {
			return false, fmt.Errorf("%s: %w", path, err)
		}
		marks = append(marks, m)
		if m.Solved {
			solved++
		}
		if g.format == "text" {
			m.print()
		}
	}
	if g.format == "json" {
		encoder := json.NewEncoder(os.Stdout)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		err = encoder.Encode(map[string]any{"version": 1, "answers": marks})
	} else if len(marks) > 1 {
		fmt.Printf("%d of %d answers solve their exercise\n", solved, len(marks))
	}
	return solved == len(marks), err
}

func answersUnder(paths []string) (files []string, err error) {
	for _, root := range paths {
		before := len(files)
		err := fs.WalkDir(disk.FS{}, filepath.ToSlash(root), func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case entry.IsDir() && path != filepath.ToSlash(root) && strings.ContainsAny(entry.Name()[:1], "._"):
				return fs.SkipDir
			case entry.Type().IsRegular() && strings.HasSuffix(path, ".ml"):
				files = append(files, path)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, fmt.Errorf("%s is not an .ml file, and holds none", root)
		}
	}
	return files, nil
}

// grade gives an unreadable or unknown file a refusal, so that it does not stop the rest of a class.
func (g *grader) grade(ctx context.Context, path string) (mark, error) {
	ungraded := func(why string) (mark, error) {
		refusal := &course.Refusal{Code: "error", Message: why, Span: verifier.Span{Path: path, Line: 1, Column: 1, EndLine: 1, EndColumn: 1}}
		return mark{Path: path, Grade: &course.Grade{Refusals: []*course.Refusal{refusal}}}, nil
	}
	answer, err := readAnswer(path)
	if err != nil {
		return ungraded(err.Error())
	}
	e := g.exerciseOf(path, answer)
	if e == nil {
		return ungraded("This file has neither the name nor the text of an exercise. Say which it answers with --exercise.")
	}
	grade, err := e.Grade(ctx, answer, nil)
	if err != nil {
		return mark{}, err
	}
	for _, refusal := range grade.Refusals {
		refusal.Span.Path = path
	}
	return mark{path, e.ID, grade}, nil
}

func readAnswer(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, maxAnswer))
}

func (g *grader) exerciseOf(path string, answer []byte) *course.Exercise {
	i := slices.IndexFunc(g.exercises, func(e *course.Exercise) bool { return g.only != "" || e.File == filepath.Base(path) })
	if i < 0 {
		i = slices.IndexFunc(g.exercises, func(e *course.Exercise) bool { return e.Resembles(answer) })
	}
	if i < 0 {
		return nil
	}
	return g.exercises[i]
}

func (m mark) print() {
	switch {
	case m.Solved:
		fmt.Printf("%s: solves %s\n", m.Path, m.Exercise)
	case m.Exercise == "":
		fmt.Printf("%s: not graded\n", m.Path)
	default:
		fmt.Printf("%s: does not solve %s\n", m.Path, m.Exercise)
	}
	for _, r := range m.Refusals {
		fmt.Printf("  line %d, column %d [%s]: %s\n", r.Span.Line, r.Span.Column, r.Code, indented(r.Message))
	}
}

func indented(message string) string { return strings.ReplaceAll(message, "\n", "\n    ") }
