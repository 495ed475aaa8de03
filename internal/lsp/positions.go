package lsp

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

// texts converts between a report's columns, which count code points from 1,
// and the protocol's, which count UTF-16 units from 0.
type texts struct {
	buffers map[string]buffer
	sources map[string]string
	lines   map[string][]string // split on first use
}

func (a *analysis) texts(sources map[string]string) *texts {
	return &texts{a.files.buffers, sources, map[string][]string{}}
}

func (t *texts) line(name string, number int) string {
	lines, split := t.lines[name]
	if !split {
		text := t.sources[name]
		if b, open := t.buffers[name]; open {
			text = b.text
		}
		lines = strings.Split(text, "\n")
		t.lines[name] = lines
	}
	if number < 1 || number > len(lines) {
		return ""
	}
	return lines[number-1]
}

func (t *texts) position(name string, line, column int) protocol.Position {
	units := 0
	for _, r := range t.line(name, line) {
		if column <= 1 {
			break
		}
		units, column = units+utf16.RuneLen(r), column-1
	}
	return protocol.Position{Line: uint32(max(line-1, 0)), Character: uint32(units + max(column-1, 0))}
}

// column is the inverse of position.
func (t *texts) column(name string, at protocol.Position) int {
	column, units := 1, int(at.Character)
	for _, r := range t.line(name, int(at.Line)+1) {
		if units -= utf16.RuneLen(r); units < 0 {
			break
		}
		column++
	}
	return column
}

func (t *texts) rangeOf(span verifier.Span) protocol.Range {
	return protocol.Range{Start: t.position(span.Path, span.Line, span.Column), End: t.position(span.Path, span.EndLine, span.EndColumn)}
}

// location returns nil for a place that an editor cannot open.
func (t *texts) location(span verifier.Span) *protocol.Location {
	name := span.Path
	if !filepath.IsAbs(filepath.FromSlash(name)) { // only the embedded library's paths are relative
		if name = libraryCopy(name, t.sources[name]); name == "" {
			return nil
		}
	}
	return &protocol.Location{URI: uri.File(name), Range: t.rangeOf(span)}
}

const libraryFolder = "drover-library"

// libraryCopy puts a file of the embedded library in the user's cache, where
// an editor can open it. It returns "" if that fails.
func libraryCopy(name, text string) string {
	cache, err := os.UserCacheDir()
	if err != nil || text == "" {
		return ""
	}
	version := sha256.Sum256([]byte(text))
	folder := filepath.Join(cache, libraryFolder, fmt.Sprintf("%x", version[:6]))
	copied := filepath.Join(folder, path.Base(name))
	if os.MkdirAll(folder, 0o750) != nil || disk.Replace(copied, []byte(text)) != nil {
		return ""
	}
	return copied
}

func isLibraryCopy(name string) bool { return path.Base(path.Dir(path.Dir(name))) == libraryFolder }
