package verifier

import (
	"context"
	"io/fs"

	"github.com/drover-ml/drover/verifier/internal/pipeline"
	"github.com/drover-ml/drover/verifier/internal/project"
)

// Check parses and types the files at paths. A file without errors is Checked.
func Check(ctx context.Context, fsys fs.FS, paths []string, options Options) (*Report, error) {
	return verify(ctx, pipeline.Checking, fsys, paths, options)
}

// Prove verifies the files at paths. Each goal tries its recorded proof first,
// if it has one, and then the search.
func Prove(ctx context.Context, fsys fs.FS, paths []string, options Options) (*Report, error) {
	return verify(ctx, pipeline.Proving, fsys, paths, options)
}

// Replay proves each goal again exactly as its session records. It does not
// search, so a goal that is new or whose proof broke stays open. The exception is
// a session that an older Drover saved: there such a goal is tried as [Prove]
// would, with no solver but those that the session names, and a warning says so.
func Replay(ctx context.Context, fsys fs.FS, paths []string, options Options) (*Report, error) {
	options.NoSession, options.Save = false, false
	return verify(ctx, pipeline.Replaying, fsys, paths, options)
}

// SessionPath returns where the session of the source file at path is kept.
func SessionPath(path string) string { return project.SessionPath(path) }

func verify(ctx context.Context, mode pipeline.Mode, fsys fs.FS, paths []string, options Options) (*Report, error) {
	settings, err := options.forPipeline(ctx)
	if err != nil {
		return nil, err
	}
	files, err := pipeline.Verify(ctx, mode, fsys, paths, settings)
	if err != nil {
		return nil, err
	}
	return newReport(ctx, files...)
}
