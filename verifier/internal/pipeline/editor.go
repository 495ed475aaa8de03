package pipeline

import (
	"context"
	"fmt"
	"io/fs"
	"slices"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Place is a line and a column in code points, both from 1.
type Place struct{ Line, Column int }

func (p Place) offsetIn(f *source.File) int {
	offset := f.OffsetUTF16(source.Position{Line: max(p.Line, 1)})
	for column := 1; column < p.Column && offset < len(f.Text) && f.Text[offset] != '\n'; column++ {
		_, size := utf8.DecodeRuneInString(f.Text[offset:])
		offset += size
	}
	return offset
}

// A draft is a file that is being written, parsed as far as it goes.
type draft struct {
	*run
	module *project.Module
	file   *source.File
	trees  []*syntax.File // its own and the other of its module
	parses bool
}

// withDraft calls do on the file at path.
func withDraft(ctx context.Context, fsys fs.FS, path string, options Options, do func(*draft)) error {
	return stoppable(ctx, func() error {
		d := &draft{run: newRun(ctx, Checking, fsys, options)}
		for _, d.module = range d.project.Find([]string{path}) {
			unit, problems := d.project.Parse(d.module)
			if unit != nil {
				d.trees = slices.DeleteFunc([]*syntax.File{unit.Implementation, unit.Interface}, func(f *syntax.File) bool { return f == nil })
			}
			d.parses = len(problems) == 0
		}
		i := slices.IndexFunc(d.trees, func(f *syntax.File) bool { return f.Source.Path == path })
		if i < 0 {
			return fmt.Errorf("%s is not one source file", path)
		}
		d.file = d.trees[i].Source
		if fault := source.Contain(source.Span{}, func() { do(d) }); fault != nil {
			return &FaultError{fault.Message}
		}
		return nil
	})
}

// Annotate returns the edit that writes clauses for the code between two places, or nil.
func Annotate(ctx context.Context, fsys fs.FS, path string, from, to Place, clauses []string) (edit *syntax.Edit, err error) {
	err = withDraft(ctx, fsys, path, Options{}, func(d *draft) {
		if d.parses && len(clauses) > 0 {
			edit = syntax.Annotate(ctx, d.trees, source.Span{File: d.file, Start: from.offsetIn(d.file), End: to.offsetIn(d.file)}, clauses)
		}
	})
	return edit, err
}

// Complete returns what a specification may go on with at a place.
func Complete(ctx context.Context, fsys fs.FS, path string, at Place, options Options) (offers []types.Offer, err error) {
	err = withDraft(ctx, fsys, path, options, func(d *draft) {
		cursor := syntax.CursorAt(ctx, d.file, at.offsetIn(d.file))
		if cursor == nil {
			return
		}
		found, wantsType := d.offersAt(ctx, cursor), cursor.WantsType()
		offers = slices.DeleteFunc(found.Names, func(o types.Offer) bool { return o.Kind != "module" && (o.Kind == "type") != wantsType })
		if !found.IsMembers && !wantsType {
			for _, word := range cursor.Keywords() {
				offers = append(offers, types.Offer{Name: word, Kind: "keyword"})
			}
		}
	})
	return offers, err
}

// offersAt types the mended texts, each without the module's other file, until one gets to the cursor.
func (d *draft) offersAt(ctx context.Context, cursor *syntax.Cursor) (offers types.Offers) {
	config, reached := d.world.Config, false
	config.Local = true
	config.AtHole = func(found types.Offers) {
		if !reached {
			offers, reached = found, true
		}
	}
	for tree := range cursor.Mended(ctx) {
		unit := &d.module.Syntax
		unit.Implementation, unit.Interface = tree, nil
		if tree.Interface {
			unit.Implementation, unit.Interface = nil, tree
		}
		types.NewWorld(config).Check(unit)
		if reached {
			break
		}
	}
	return offers
}
