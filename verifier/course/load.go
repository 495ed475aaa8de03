package course

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
)

var (
	folderName  = lazy.Regexp(`^(?:[0-9]+[-_])?([a-z][a-z0-9_]*)$`)
	hintHeading = lazy.Regexp(`(?m)^## Hint\b.*$`)
)

// Load reads the exercises of a course, one from each folder at the top of
// fsys, in the order of their names. It proves nothing: see [Exercise.Test].
func Load(fsys fs.FS) ([]*Exercise, error) {
	entries, err := fs.ReadDir(fsys, ".")
	if err != nil {
		return nil, err
	}
	var exercises []*Exercise
	var faults []error
	for _, entry := range entries {
		if info, err := fs.Stat(fsys, entry.Name()); err != nil || !info.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		e, err := loadExercise(fsys, entry.Name())
		switch {
		case err != nil:
			faults = append(faults, err)
		case slices.ContainsFunc(exercises, func(other *Exercise) bool { return other.ID == e.ID }):
			faults = append(faults, fmt.Errorf("%s: another exercise is called %s too", entry.Name(), e.ID))
		default:
			exercises = append(exercises, e)
		}
	}
	if _, err := fs.Stat(fsys, "task.md"); err == nil {
		return nil, errors.New("this is one exercise; a course is the folder above it")
	}
	if len(exercises)+len(faults) == 0 {
		return nil, errors.New("there is no exercise: a course has one folder for each")
	}
	if len(faults) > 0 {
		return nil, errors.Join(faults...)
	}
	return exercises, nil
}

func loadExercise(fsys fs.FS, dir string) (*Exercise, error) {
	name := folderName().FindStringSubmatch(dir)
	if name == nil {
		return nil, fmt.Errorf("%s: name an exercise's folder like 03-my_name: a number, then lower-case letters, digits and _", dir)
	}
	e := &Exercise{ID: name[1], File: name[1] + ".ml"}
	task, noTask := readText(fsys, path.Join(dir, "task.md"))
	start, noStart := readText(fsys, path.Join(dir, "start.ml"))
	solution, noSolution := readText(fsys, path.Join(dir, "solution.ml"))
	if err := errors.Join(noTask, noStart, noSolution); err != nil {
		return nil, err
	}
	e.solution = solution
	if err := e.setTask(task); err != nil {
		return nil, fmt.Errorf("%s/task.md: %w", dir, err)
	}
	s, err := readStart(path.Join(dir, "start.ml"), start)
	if err != nil {
		return nil, err
	}
	for _, p := range s.parts {
		e.Parts = append(e.Parts, Part{p.Text(), p.kind})
	}
	e.Wrong, err = loadWrong(fsys, path.Join(dir, "wrong"), s)
	return e, err
}

func readText(fsys fs.FS, name string) (string, error) {
	data, err := fs.ReadFile(fsys, name)
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s is missing", name)
	} else if err != nil {
		return "", err
	}
	file, fault := source.Decode(name, data)
	if fault != nil {
		return "", fmt.Errorf("%s: %w", name, fault)
	}
	return strings.ReplaceAll(file.Text, "\r\n", "\n"), nil
}

func (e *Exercise) setTask(text string) error {
	heading, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
	title, ok := strings.CutPrefix(heading, "# ")
	if !ok {
		return errors.New(`the first line must be a title, as in "# Sorting"`)
	}
	sections := hintHeading().Split(rest, -1)
	for i := range sections {
		sections[i] = strings.TrimSpace(sections[i])
	}
	if slices.Contains(sections, "") {
		return errors.New(`text must follow the title and each "## Hint"`)
	}
	e.Title, e.Task, e.Hints = strings.TrimSpace(title), sections[0], sections[1:]
	return nil
}

func readStart(name, text string) (*sheet, error) {
	s, fault := readSheet(name, []byte(text))
	if fault == nil {
		fault = s.parse()
	}
	if fault != nil {
		return nil, fault.asError()
	}
	if len(s.parts) == 1 {
		return nil, fmt.Errorf("%s: nothing is editable; put the learner's part between (* BEGIN your code *) and (* END *)", name)
	}
	return s, nil
}

func loadWrong(fsys fs.FS, dir string, start *sheet) ([]Wrong, error) {
	names, err := fs.Glob(fsys, dir+"/*.ml")
	if err != nil {
		return nil, err
	}
	var list []Wrong
	for _, name := range names {
		text, err := readText(fsys, name)
		if err != nil {
			return nil, err
		}
		comment, code, closed := strings.Cut(strings.TrimSpace(text), "*)")
		fault, opened := strings.CutPrefix(comment, "(* ")
		if !opened || !closed {
			return nil, fmt.Errorf("%s: start with a comment that says what is wrong, as in (* always returns 0 *)", name)
		}
		wrong := Wrong{strings.Join(strings.Fields(fault), " "), strings.TrimSpace(code)}
		if _, _, err := wrong.plantIn(start); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		list = append(list, wrong)
	}
	return list, nil
}
