package project

import (
	"errors"
	"io"
	"io/fs"

	"github.com/drover-ml/drover/verifier/internal/source"
)

func inputError(name, message string) *source.Diagnostic {
	return source.Errorf(source.Input, source.Span{File: &source.File{Path: name}}, "%s", message)
}

func unreadable(err error) string {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return "This cannot be read: " + err.Error()
}

// exists counts a broken link as a file: reading it will say what is wrong.
func (p *Project) exists(name string) bool {
	info, err := fs.Lstat(p.fsys, name)
	return err == nil && !info.IsDir()
}

// read returns a file, or enough of it to tell that it is too large.
func (p *Project) read(name string) ([]byte, error) {
	source.Stop(p.ctx)
	info, err := fs.Stat(p.fsys, name)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() { // a pipe could block for ever
		return nil, errors.New("it is not a regular file")
	}
	file, err := p.fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, source.MaxSize+1))
}

// SessionPath returns where the session of the source file at path is kept.
func SessionPath(path string) string {
	stem, _ := cutExtension(path)
	return stem + sessionExtension
}

// Session returns the bytes of a module's session, and their text or else what is
// wrong with them. All three are nil if there is no session.
func (p *Project) Session(m *Module) ([]byte, *source.File, *source.Diagnostic) {
	name := SessionPath(m.Path)
	data, err := p.read(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil, nil
	}
	if err != nil {
		return nil, nil, inputError(name, unreadable(err))
	}
	file, problem := source.Decode(name, data)
	return data, file, problem
}
