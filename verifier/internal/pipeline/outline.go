package pipeline

import (
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"slices"
	"sort"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An outline is the text of a run's files with a hole for the code of each
// function that the rest knows only by its type, its contract and its effects.
type outline struct {
	hash.Hash
	files map[string]*outlinedFile // by path
	holes map[*types.Define]source.Span
}

// An outlinedFile is cut into parts: text, a hole, text, and so on.
type outlinedFile struct {
	*source.File
	starts []int
}

// An anchor is a span that stays in place when code in other holes changes.
type anchor struct {
	path       string // empty for no place
	start, end struct{ part, offset int32 }
}

func newOutline() *outline {
	return &outline{sha256.New(), map[string]*outlinedFile{}, map[*types.Define]source.Span{}}
}

// add takes in a program and those that it uses.
func (o *outline) add(p *types.Program) {
	if p.Unit == nil {
		return
	}
	var added []*outlinedFile
	for _, tree := range []*syntax.File{p.Unit.Interface, p.Unit.Implementation} {
		if tree != nil && o.files[tree.Source.Path] == nil {
			file := &outlinedFile{tree.Source, []int{0}}
			o.files[file.Path], added = file, append(added, file)
		}
	}
	if added == nil {
		return
	}
	_, _ = fmt.Fprintf(o, "%q", p.Opens)
	for _, item := range p.Items {
		o.cut(item)
	}
	for _, file := range added {
		_, _ = fmt.Fprintf(o, "%q %t %d", file.Path, file.Latin1, len(file.starts))
		for i, ends := 0, slices.Concat(file.starts[1:], []int{len(file.Text)}); i < len(ends); i += 2 {
			_, _ = fmt.Fprintf(o, " %d ", ends[i]-file.starts[i])
			_, _ = io.WriteString(o, file.Text[file.starts[i]:ends[i]])
		}
	}
	o.Write(p.AppendTypes(nil))
	for _, used := range p.Uses {
		o.add(used)
	}
}

func (o *outline) cut(item types.Item) {
	define, _ := item.(*types.Define)
	if define == nil {
		return
	}
	if code, ok := define.Hidden(); ok {
		if file := o.files[code.File.Path]; file != nil && file.starts[len(file.starts)-1] < code.Start {
			file.starts, o.holes[define] = append(file.starts, code.Start, code.End), code
		}
	}
}

// anchor fails for a span outside the outline, or one that ends in a hole other than own.
func (o *outline) anchor(span, own source.Span) (a anchor, ok bool) {
	if span.File == nil {
		return a, true
	}
	file := o.files[span.File.Path]
	if file == nil || file.File != span.File {
		return a, false
	}
	locate := func(at int) (place struct{ part, offset int32 }) {
		part := sort.SearchInts(file.starts, at+1) - 1
		ok = ok && (part%2 == 0 || own.File == span.File && file.starts[part] == own.Start)
		place.part, place.offset = int32(part), int32(at-file.starts[part])
		return place
	}
	ok = true
	a.path, a.start, a.end = file.Path, locate(span.Start), locate(span.End)
	return a, ok
}

func (o *outline) span(a anchor) source.Span {
	if a.path == "" {
		return source.Span{}
	}
	file := o.files[a.path]
	return source.Span{File: file.File, Start: file.starts[a.start.part] + int(a.start.offset), End: file.starts[a.end.part] + int(a.end.offset)}
}
