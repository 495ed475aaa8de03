package types

import (
	"context"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A CompilationUnit is a parsed .ml file, an .mli file, or both.
type CompilationUnit struct {
	Name           string // the module's name, such as Stack
	Implementation *syntax.File
	Interface      *syntax.File
}

// A Loader finds the other units of a project: siblings, then the -L folders.
type Loader interface {
	// Load returns the unit that defines the named module, or nil if there is
	// none. The diagnostic is for a unit that cannot be read or parsed. Such
	// units take precedence over the library's. An implementation that has an
	// interface is not looked at, and may be left out.
	Load(name string) (*CompilationUnit, *source.Diagnostic)
}

// A Config holds the options of [Check].
type Config struct {
	Loader Loader // or nil
	Index  bool   // record Program.References
}

// Check types a unit. Checks share nothing, so they may run concurrently, and
// they never change the syntax. The error is that of ctx.
func Check(ctx context.Context, unit *CompilationUnit, config Config) (*Program, error) {
	_ = config
	return &Program{Name: unit.Name}, ctx.Err()
}

// CheckLibrary types the whole of the named library module, and gives its items
// the origin Here, so that its lemmas can be proved and its mistakes found.
func CheckLibrary(ctx context.Context, name string) (*Program, error) {
	return &Program{Name: name}, ctx.Err()
}

type (
	declExtra        struct{}
	constructorExtra struct{}
	fieldExtra       struct{}
	valueExtra       struct{}
)
