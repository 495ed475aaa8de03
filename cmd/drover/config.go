package main

import (
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"github.com/drover-ml/drover/internal/config"
	"github.com/drover-ml/drover/verifier"
)

// optionsFor returns the options of a run over some paths: the flags that were given, and else the project's.
func (s *settings) optionsFor(fsys fs.FS, paths ...string) (verifier.Options, error) {
	var project config.Config
	for i, path := range paths {
		found, err := config.Find(fsys, path)
		if err != nil {
			return verifier.Options{}, err
		}
		if i > 0 && found.Root != project.Root {
			return verifier.Options{}, fmt.Errorf("%s and %s are not under the same %s; give each a run of its own", paths[0], path, config.Name)
		}
		project = found
	}
	merged := s.with(project)
	options, err := merged.options()
	options.Exclude, options.Findlib = project.Excludes, sync.OnceValue(config.Findlib)
	return options, err
}

func (s *settings) with(project config.Config) settings {
	merged := *s
	// A command that lacks a flag has no use for it either.
	isOpen := func(flag string) bool { return s.flags.Lookup(flag) != nil && !s.flags.Changed(flag) }
	if isOpen("specified") {
		merged.specified = project.Specified
	}
	if isOpen("overflow") {
		merged.overflow = project.Overflow
	}
	if isOpen("no-auto") {
		merged.noAuto = project.NoAuto
	}
	if isOpen("steps") && project.Steps != 0 {
		merged.steps = project.Steps
	}
	if isOpen("timeout") && project.Timeout != 0 {
		merged.timeout = project.Timeout
	}
	if isOpen("prover") && project.Provers != nil {
		merged.provers = project.Provers
	}
	merged.libraries = slices.Concat(s.libraries, project.Libraries)
	return merged
}
