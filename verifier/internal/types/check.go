package types

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A CompilationUnit is a parsed .ml file, an .mli file, or both.
type CompilationUnit struct {
	Name           string // the module's name, such as Stack
	Implementation *syntax.File
	Interface      *syntax.File
}

// A Config holds the options of a [World].
type Config struct {
	// Load, if set, returns what user means by a module's name, unless that is the
	// library's. It gives the same unit each time.
	Load func(user *CompilationUnit, name string) (*Loaded, bool)
	// Opens, if set, returns the modules that the build opens at the top of a unit.
	Opens func(*CompilationUnit) []string
	// HidesOpened, which Opens needs, reports whether what Load gives for a name hides a module of those.
	HidesOpened func(user *CompilationUnit, name string) bool
	Index       bool // record Program.References
	// AtHole, if set, is told what may stand where the text has [syntax.Hole].
	AtHole func(Offers)
	// Local makes a type error cost only its definition, as a refusal does.
	Local bool
	// WholeLibrary types all of a library module at once, in order, as its own proofs need.
	WholeLibrary bool
	// Context, if set, is what typing calls [source.Stop] with.
	Context context.Context
}

// A World holds the programs of one run. It is not safe for concurrent use.
type World struct {
	Config
	laziness
	builtins   [builtinCount]*TypeDecl
	bare       [builtinCount]*Type // each without arguments, shared
	predefined *Env
	literals   map[string]*Constructor    // (), true and false, which the tree has as constants
	bySpecs    doubts                     // what specifications have said of weak variables
	recursive  map[*syntax.LogicDecl]bool // whether it means itself, as its first typing decided
	handsOut   map[*syntax.Val]bool       // it is in a functor's result, and was given a contract for its promises
	library    map[string]*Program
	loops      *Program
	heap       *Type       // of the state that holds a field's map
	shared     []*TypeDecl // the shared records so far
	units      map[*CompilationUnit]*Program
	files      map[*source.File]parsedFile
	age        int // counts type variables and declarations

	unread          map[string][]source.Span // the texts that define each name, where they are not followed
	spellings       map[source.Span]*spelt
	rebindsIndexing bool                   // a module of the user's may change what a.(i) calls
	owners          map[string][]*TypeDecl // the types so far that have a constructor or a field of each name
	specifiedTypes  map[string]bool        // the names of the module types that hold a specification
}

// NewWorld returns a world that holds only the predefined types.
func NewWorld(config Config) *World {
	w := &World{Config: config, library: map[string]*Program{}, units: map[*CompilationUnit]*Program{}, recursive: map[*syntax.LogicDecl]bool{}}
	w.handsOut = map[*syntax.Val]bool{}
	w.files = map[*source.File]parsedFile{}
	w.unread, w.spellings, w.specifiedTypes = map[string][]source.Span{}, map[source.Span]*spelt{}, map[string]bool{}
	w.declaredBy = map[*Value]*lazyItem{}
	w.owners = map[string][]*TypeDecl{}
	w.predefine()
	return w
}

// Check types a unit. It never changes the syntax.
func (w *World) Check(unit *CompilationUnit) *Program { return w.checkUnit(unit, false) }

func (w *World) checkUnit(unit *CompilationUnit, isForeign bool) *Program {
	if w.units[unit] == nil {
		w.units[unit] = &Program{Name: unit.Name, Unit: unit, isForeign: isForeign}
		w.check(w.units[unit], unit, Here)
	}
	return w.units[unit]
}

// Library returns the named module of the standard library, or nil.
func (w *World) Library(name string) *Program {
	if w.library[name] != nil {
		return w.library[name]
	}
	text, ok := stdlib.Source(name)
	if !ok {
		return nil
	}
	p, file := &Program{Name: name, IsLazy: !w.WholeLibrary, world: w}, &source.File{Path: stdlib.FileName(name), Text: text}
	tree := &syntax.File{Source: file, Interface: true}
	if w.WholeLibrary {
		tree, p.Diagnostics = syntax.Parse(file)
	}
	w.library[name] = p
	w.check(p, &CompilationUnit{Name: name, Interface: tree}, Library)
	p.exports.env().find(termSpace, extensionality)
	return p
}

// Loops returns the library's text of the iterators.
func (w *World) Loops() *Program {
	if w.loops == nil {
		tree, diagnostics := syntax.Parse(&source.File{Path: "loops.ml", Text: stdlib.LoopsSource()})
		w.loops = &Program{Name: stdlib.Loops, Diagnostics: diagnostics}
		w.check(w.loops, &CompilationUnit{Name: stdlib.Loops, Implementation: tree}, Library)
	}
	return w.loops
}

// Loop returns a value of [World.Loops].
func (w *World) Loop(name string) *Value {
	return w.Loops().exports.env().find(codeSpace, name).(*Value)
}

// A checker types one program.
type checker struct {
	*World
	program *Program
	place
	*definition // the one being typed

	level       int  // how many lets enclose the expression being typed
	inSpec      bool // typing a term
	transparent bool // unification sees through signatures
	disturbed   int  // the age of the oldest variable that unification has changed
	itemCount   int
	span        source.Span // of what was last unified, for the limit on types

	definitions []*definition
	inherited   bool // a signature may have specialised an earlier definition
	mentions    []mention
	results     map[*Value]*LogicDefs // what specifications have taken some vals to mean
	unprovided  []*unprovidedSymbol
	comparisons []comparison
	constants   []*Value    // those of the module level so far
	sealing     []*TypeDecl // the abstract types of the signatures that are being matched
	shown       []shownType // the types whose fields or models those signatures give
	iterating   []Expr      // what the invariants of the enclosing calls of iterators take, the innermost first

	promisedByFunctor *TypeDecl // the last type with promises in the result of a functor's type

	declared int     // how many types
	given    []*Type // what the parameters' abstract types stand for, in the applications being elaborated
}

// A place is where new items go.
type place struct {
	items  *[]Item
	origin Origin
	prefix string      // the enclosing modules, each followed by a dot
	site   source.Span // the application whose argument is being matched, if any
}

func (w *World) check(p *Program, unit *CompilationUnit, origin Origin) {
	c := &checker{World: w, program: p, place: place{items: &p.Items, origin: origin}, definition: &definition{}}
	for _, file := range []*syntax.File{unit.Implementation, unit.Interface} {
		if file != nil {
			w.files[file.Source] = parsedFile{file, origin == Library}
			c.noteModule(p.Name, source.Span{File: file.Source, End: len(file.Source.Text)})
		}
	}
	env := &Env{parent: w.predefined, unit: p.Unit}
	if p.Name != stdlib.Opened || origin != Library {
		env = initially(env, c.use(w.Library(stdlib.Opened)))
	}
	if origin == Library {
		c.prefix = stdlib.Public(p.Name) + "."
	}
	exports := opaqueModule(p.Name + " has errors")
	c.attempt(func() { exports = c.unit(unit, c.openedByBuild(env)) })
	if origin == Library {
		exports.library = p.Name
		identify(exports)
		w.complete(exports, p.Name)
	}
	if origin != Library && unit.Implementation == nil {
		c.groupLibraryText()
	}
	c.finish()
	p.exports = exports
}

func (c *checker) unit(unit *CompilationUnit, env *Env) *module {
	if c.program.IsLazy {
		return c.outlined(unit.Interface.Source, env)
	}
	if unit.Implementation == nil {
		if c.origin == Here {
			c.origin = Interface
		}
		return c.signature(unit.Interface.Items, env, &expectation{})
	}
	since := c.age
	m := c.structure(unit.Implementation.Items, env)
	if unit.Interface == nil || c.program.Failed {
		return m
	}
	defer c.seal(0)
	return c.signature(unit.Interface.Items, env, &expectation{impl: m, inheritSince: since, inherits: true, isInterface: true})
}

// use records that the program depends on another, and returns that one's names.
func (c *checker) use(p *Program) *module {
	if p.exports == nil {
		return opaqueModule("the modules " + p.Name + " and " + c.program.Name + " depend on each other")
	}
	if !slices.Contains(c.program.Uses, p) {
		c.program.Uses = append(c.program.Uses, p)
	}
	return p.exports
}

// maxItems bounds what nested functors may expand to.
const maxItems = 100_000

func (c *checker) emit(item Item, span source.Span, env *Env) {
	info := item.Info()
	info.Span, info.Origin, info.Names = span, c.origin, env
	*c.items = append(*c.items, item)
	c.emitted = append(c.emitted, info)
}

// at runs do with new items going to another place.
func (c *checker) at(p place, do func()) {
	outer := c.place
	defer func() { c.place = outer }()
	c.place = p
	do()
}

func (c *checker) finish() {
	p := c.program
	c.reportUnprovided()
	for _, d := range c.definitions {
		if c.inherited && !p.Failed { // a refused definition too, as others may know it by its contract
			c.definition = d
			c.attempt(c.settle)
		}
		if d.refusal == nil {
			continue
		}
		for _, info := range d.emitted {
			info.Refused = true
		}
		if !p.Failed {
			p.Diagnostics = append(p.Diagnostics, d.refusal)
		}
	}
	c.specialiseComparisons()
	if p.Failed {
		p.Items = nil
	}
	p.References, p.definitions = c.references(), c.definitions
}
