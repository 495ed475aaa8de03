package main

import (
	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

// A saver stores the sessions of one run.
type saver struct {
	// Under --watch a write would count as a change and cut the run short, so it waits for the end.
	postpone bool
	waiting  []func()
	failures map[string]error // by the session's path
}

// save implements [verifier.Options.OnSession].
func (s *saver) save(path string, merge func([]byte) ([]byte, error)) {
	write := func() { s.failures[path] = disk.Update(path, merge) }
	if s.postpone {
		s.waiting = append(s.waiting, write)
	} else {
		write()
	}
}

func (s *saver) flush() {
	for _, write := range s.waiting {
		write()
	}
}

// blame makes each failure an error of its file, so that the other results are not lost.
func (s *saver) blame(r *verifier.Report) {
	for i := range r.Files {
		file := &r.Files[i]
		path := verifier.SessionPath(file.Path)
		if err := s.failures[path]; err != nil {
			file.Status = verifier.Error
			file.Diagnostics = append(file.Diagnostics, verifier.Diagnostic{
				Severity: verifier.SeverityError, Code: "input", Span: verifier.Span{Path: path},
				Message: "Cannot save this session: " + err.Error(),
			})
		}
	}
}
