package langserver

import (
	"io/fs"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

// A buffer is the editor's text for a file, saved or not.
type buffer struct {
	text    string
	version int32
}

// pathOf returns the path of an OCaml source, or "" for any other document.
func pathOf(document uri.URI) string {
	if !document.IsFile() {
		return ""
	}
	name := filepath.ToSlash(document.FsPath())
	if extension := path.Ext(name); extension != ".ml" && extension != ".mli" || isLibraryCopy(name) {
		return ""
	}
	return name
}

func (s *server) didOpen(params *protocol.DidOpenTextDocumentParams) {
	document := params.TextDocument
	s.update(pathOf(document.URI), &buffer{document.Text, document.Version}, 0)
}

func (s *server) didChange(params *protocol.DidChangeTextDocumentParams) {
	for _, change := range params.ContentChanges {
		if whole, ok := change.(*protocol.TextDocumentContentChangeWholeDocument); ok {
			s.update(pathOf(params.TextDocument.URI), &buffer{whole.Text, params.TextDocument.Version}, typingPause)
		}
	}
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) {
	s.update(pathOf(params.TextDocument.URI), nil, 0)
}

// update sets or, with nil, closes a buffer, and verifies again what depends on it.
func (s *server) update(name string, content *buffer, delay time.Duration) {
	if name == "" {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	key := verifier.SessionPath(name)
	if content == nil {
		delete(s.buffers, name)
		s.send(name, nil, []protocol.Diagnostic{})
	} else if s.buffers[name] = *content; s.modules[key] == nil {
		s.modules[key] = &module{stem: strings.TrimSuffix(name, path.Ext(name))}
	}
	for other, m := range s.modules {
		switch {
		case len(m.openFiles(s.buffers)) == 0:
			m.stop()
			delete(s.modules, other)
		case other == key || m.latest.files.wasAsked(name):
			s.analyse(m, delay)
		}
	}
}

// An overlay is the disk as the editor sees it at one moment.
type overlay struct {
	disk    disk.Watcher
	buffers map[string]buffer
	asked   sync.Map // the set of paths looked at
}

func (o *overlay) wasAsked(name string) bool {
	_, asked := o.asked.Load(name)
	return asked
}

func (o *overlay) buffer(name string) *bufferFile {
	o.asked.Store(name, nil)
	if b, open := o.buffers[name]; open {
		return &bufferFile{strings.NewReader(b.text), path.Base(name)}
	}
	return nil
}

func (o *overlay) Open(name string) (fs.File, error) {
	if file := o.buffer(name); file != nil {
		return file, nil
	}
	return o.disk.Open(name)
}

func (o *overlay) Stat(name string) (fs.FileInfo, error) {
	if file := o.buffer(name); file != nil {
		return file, nil
	}
	return o.disk.Stat(name)
}

// A bufferFile is a buffer as an [fs.File], and as its [fs.FileInfo].
type bufferFile struct {
	*strings.Reader
	name string
}

func (f *bufferFile) Stat() (fs.FileInfo, error) { return f, nil }
func (f *bufferFile) Close() error               { return nil }
func (f *bufferFile) Name() string               { return f.name }
func (f *bufferFile) Mode() fs.FileMode          { return 0o444 }
func (f *bufferFile) ModTime() time.Time         { return time.Time{} }
func (f *bufferFile) IsDir() bool                { return false }
func (f *bufferFile) Sys() any                   { return nil }
