package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"testing/fstest"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/course"
)

type request struct {
	ID    int               `json:"id"`
	Op    string            `json:"op"`
	Files map[string]string `json:"files"` // sources and sessions, by path
	// Encoded holds more files, as bytes: JSON strings cannot carry text that is not UTF-8.
	Encoded map[string][]byte `json:"encoded"`

	Exercise *course.Exercise `json:"exercise"`

	Path   string `json:"path"` // empty for all the files
	Goal   string `json:"goal"`
	Tactic string `json:"tactic"`

	Steps    int  `json:"steps"`
	Overflow bool `json:"overflow"`
	Index    bool `json:"index"`
}

// A reply is one line of output. Every request ends with one that is Done.
type reply struct {
	ID int `json:"id"`

	File *verifier.File `json:"file,omitempty"` // its goals are known
	Path string         `json:"path,omitempty"` // the file of Goal
	Goal *verifier.Goal `json:"goal,omitempty"` // it is settled

	Done     bool              `json:"done,omitempty"`
	Report   *verifier.Report  `json:"report,omitempty"`
	Sessions map[string]string `json:"sessions,omitempty"` // by the path to store them at
	Task     *verifier.Task    `json:"task,omitempty"`
	Grade    *course.Grade     `json:"grade,omitempty"`
	Error    *failure          `json:"error,omitempty"`
}

type failure struct {
	Message   string `json:"message"`
	Cancelled bool   `json:"cancelled,omitempty"`
	// Range is the part of the tactic at fault, in code points from 0.
	Range []int `json:"range,omitempty"`
}

// answer carries out the request, sending progress as it goes, and returns the last reply.
func (r *request) answer(ctx context.Context, cache *verifier.Cache, send func(reply)) reply {
	options := verifier.Options{Jobs: 1, Steps: r.Steps, Overflow: r.Overflow, Index: r.Index, Save: true, Cache: cache}
	last := reply{ID: r.ID, Done: true}
	var err error
	switch fsys := r.fileSystem(); r.Op {
	case "check":
		last.Report, err = verifier.Check(ctx, fsys, r.paths(), options)
	case "prove":
		last.Report, err = verifier.Prove(ctx, fsys, r.paths(), r.withProgress(options, send))
	case "replay":
		last.Report, err = verifier.Replay(ctx, fsys, r.paths(), r.withProgress(options, send))
	case "inspect":
		last.Task, err = verifier.Inspect(ctx, fsys, r.Path, r.Goal, options)
	case "apply":
		last.Report, err = verifier.Apply(ctx, fsys, r.Path, r.Goal, r.Tactic, options)
	case "undo":
		last.Report, err = verifier.Undo(ctx, fsys, r.Path, r.Goal, options)
	case "grade":
		last.Grade, last.Report, err = r.grade(ctx, fsys, cache)
	default:
		err = fmt.Errorf("there is no operation %q", r.Op)
	}
	if err != nil {
		return reply{ID: r.ID, Done: true, Error: describe(err)}
	}
	if last.Report != nil {
		last.Sessions = sessions(last.Report)
	}
	return last
}

func (r *request) grade(ctx context.Context, fsys fs.FS, cache *verifier.Cache) (*course.Grade, *verifier.Report, error) {
	if r.Exercise == nil {
		return nil, nil, errors.New("there is no exercise to grade against")
	}
	answer, err := fs.ReadFile(fsys, r.Exercise.File)
	if err != nil {
		return nil, nil, err
	}
	grade, err := r.Exercise.Grade(ctx, answer, cache)
	if err != nil {
		return nil, nil, err
	}
	return grade, grade.Report, nil
}

func (r *request) fileSystem() fs.FS {
	fsys := fstest.MapFS{}
	for path, text := range r.Files {
		fsys[path] = &fstest.MapFile{Data: []byte(text)}
	}
	for path, data := range r.Encoded {
		fsys[path] = &fstest.MapFile{Data: data}
	}
	return fsys
}

func (r *request) paths() []string {
	if r.Path == "" {
		return []string{"."}
	}
	return []string{r.Path}
}

func (r *request) withProgress(options verifier.Options, send func(reply)) verifier.Options {
	if r.Goal != "" {
		options.Only = []string{r.Goal}
	}
	options.OnFile = func(file verifier.File) { send(reply{ID: r.ID, File: &file}) }
	options.OnGoal = func(path string, goal verifier.Goal) { send(reply{ID: r.ID, Path: path, Goal: &goal}) }
	return options
}

func sessions(report *verifier.Report) map[string]string {
	texts := map[string]string{}
	for _, file := range report.Files {
		if file.Session != nil {
			texts[verifier.SessionPath(file.Path)] = string(file.Session)
		}
	}
	return texts
}

func describe(err error) *failure {
	described := &failure{Message: err.Error(), Cancelled: errors.Is(err, context.Canceled)}
	if misuse, ok := errors.AsType[*verifier.TacticError](err); ok {
		text := misuse.Tactic
		described.Range = []int{utf8.RuneCountInString(text[:misuse.Start]), utf8.RuneCountInString(text[:misuse.End])}
	}
	return described
}
