package langserver

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"sort"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

// texts converts between a report's places and the protocol's. A report counts
// code points from 1, skips a byte order mark, and ends lines at line feeds. The
// protocol counts UTF-16 units from 0, and also ends a line at a lone carriage return.
type texts struct {
	buffers map[string]buffer
	sources map[string]string
	lines   map[string][]line // split on first use
}

// A line is one of a report's, without its ending.
type line struct {
	text  string
	start protocol.Position
}

func (a *analysis) texts(sources map[string]string) *texts {
	return &texts{a.files.buffers, sources, map[string][]line{}}
}

// linesOf returns at least one line.
func (t *texts) linesOf(name string) []line {
	if t.lines[name] == nil {
		text := t.sources[name]
		if b, open := t.buffers[name]; open {
			text = b.text
		}
		t.lines[name] = splitLines(text)
	}
	return t.lines[name]
}

func splitLines(text string) (lines []line) {
	var start protocol.Position
	text, marked := strings.CutPrefix(text, "\uFEFF")
	if marked {
		start.Character = 1
	}
	ending := "\n"
	if strings.HasSuffix(text, "\r") && !strings.Contains(text, "\n") { // the verifier reads such a file so too
		ending = "\r"
	}
	for content := range strings.SplitSeq(text, ending) {
		content = strings.TrimSuffix(content, "\r")
		lines = append(lines, line{content, start})
		start = protocol.Position{Line: start.Line + 1 + uint32(strings.Count(content, "\r"))}
	}
	return lines
}

func advance(at protocol.Position, over rune) protocol.Position {
	if over == '\r' {
		return protocol.Position{Line: at.Line + 1}
	}
	return protocol.Position{Line: at.Line, Character: at.Character + uint32(utf16.RuneLen(over))}
}

func isAfter(a, b protocol.Position) bool {
	return a.Line > b.Line || a.Line == b.Line && a.Character > b.Character
}

func (t *texts) position(name string, number, column int) protocol.Position {
	l := line{start: protocol.Position{Line: uint32(max(number-1, 0))}} // for a text that is not at hand
	if lines := t.linesOf(name); number >= 1 && number <= len(lines) {
		l = lines[number-1]
	}
	at := l.start
	for _, r := range l.text {
		if column <= 1 {
			break
		}
		at, column = advance(at, r), column-1
	}
	at.Character += uint32(max(column-1, 0))
	return at
}

// place is the inverse of position.
func (t *texts) place(name string, target protocol.Position) (number, column int) {
	lines := t.linesOf(name)
	number = sort.Search(len(lines), func(i int) bool { return lines[i].start.Line > target.Line })
	at, column := lines[number-1].start, 1
	for _, r := range lines[number-1].text {
		if at = advance(at, r); isAfter(at, target) {
			break
		}
		column++
	}
	if at.Line < target.Line { // it is past the end of the text
		return number + 1, 1
	}
	return number, column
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
