// Package stdlib holds the specified standard library as OCaml interface text,
// one file per module, for the type checker to load item by item: see [Outline].
//
// A val that has no contract and is not [@@logic] is unspecified: it has a
// type, and code that uses it is refused by name. A val may share its name with
// a logic function, which is then what specifications see. Four attributes say
// what a contract cannot:
//
//	[@@compares]          uses polymorphic equality, order or hashing at its
//	                      type variables, or with "a" at that one alone
//	[@@nondeterministic]  the result is not a function of the arguments
//	[@@loop]              names the text in [Loops] that runs a call as a loop:
//	                      where the elements come from, the driver, and what
//	                      each parameter of the function is (i, acc or x)
//	[@@overflows]         the contract gives the mathematical result, which
//	                      need not fit an int
//
// A lemma whose name starts with local_ is a step toward others, and no proof
// outside its module is given it.
package stdlib

import (
	"embed"
	"slices"
	"strings"
	"sync"
)

//go:embed modules/*.mli loops.ml
var files embed.FS

// Opened is the module that every file starts with open. Each run loads it, so
// it mentions no other module and leaves most of OCaml's Stdlib to [Unqualified].
const Opened = "Stdlib"

// OldOpened is the former name of [Opened], and holds its less common members here.
const OldOpened = "Pervasives"

// Rare has a submodule with the rarer logic symbols of some other modules.
const Rare = "Gospelstdlib"

// Supplement names the module with the less common members of another, if it
// declares this one. So a run loads it only when the program mentions one of them.
func Supplement(module, member string) (name string, ok bool) {
	name = module + supplementSuffix
	text, _ := Source(name)
	return name, slices.ContainsFunc([]string{"val", "function", "predicate", "rec"}, func(keyword string) bool {
		return strings.Contains(text, keyword+" "+member+" ")
	})
}

// Public returns the name under which programs know the members of a module.
func Public(module string) string { return strings.TrimSuffix(module, supplementSuffix) }

const supplementSuffix = "_more"

// Loops is the module of the code that iterators are run as. No program can name it.
const Loops = "Loops"

// LoopsSource returns the text of [Loops], which is an implementation.
func LoopsSource() string {
	data, _ := files.ReadFile("loops.ml") // embedded, so always there
	return string(data)
}

// Source returns the interface text of a library module.
func Source(module string) (text string, ok bool) {
	if known, ok := sources.Load(module); ok {
		return known.(string), true
	}
	if module == "" || module[0] < 'A' || module[0] > 'Z' {
		return "", false
	}
	data, err := files.ReadFile("modules/" + FileName(module))
	if err != nil {
		return "", false
	}
	known, _ := sources.LoadOrStore(module, string(data))
	return known.(string), true
}

// sources holds the texts that have been read, as each reading makes a copy.
var sources sync.Map

// Has reports whether a module has a [Source].
func Has(module string) bool {
	_, ok := Source(module)
	return ok
}

// FileName returns the name that diagnostics give to a module's text.
func FileName(module string) string {
	return strings.ToLower(module[:1]) + module[1:] + ".mli"
}

// Modules returns the sorted names of the modules that have a [Source].
func Modules() []string {
	entries, _ := files.ReadDir("modules") // embedded, so always there
	names := make([]string, len(entries))
	for i, entry := range entries {
		name := strings.TrimSuffix(entry.Name(), ".mli")
		names[i] = strings.ToUpper(name[:1]) + name[1:]
	}
	return names
}

// IsStandard reports whether OCaml ships a module of this name. One without a
// [Source] is to be refused as unspecified rather than reported as unbound.
func IsStandard(module string) bool {
	return slices.Contains(strings.Fields(standardModules), module)
}

const standardModules = `
	Arg Array ArrayLabels Atomic Bigarray Bool Buffer Bytes BytesLabels Callback
	CamlinternalAtomic CamlinternalFormat CamlinternalFormatBasics CamlinternalLazy
	CamlinternalMod CamlinternalOO Char Complex Condition Digest Domain Dynarray
	Dynlink Effect Either Ephemeron Filename Float Format Fun Gc Genlex Hashtbl
	Iarray In_channel Int Int32 Int64 LargeFile Lazy Lexing List ListLabels Map Marshal
	MoreLabels Mutex Nativeint Obj Oo Option Out_channel Pair Parsing Pervasives
	Pqueue Printexc Printf Queue Random Repr Result Scanf Semaphore Seq Set Stack
	StdLabels Stdlib Str Stream String StringLabels Sys Thread Type Uchar Unit Unix
	UnixLabels Weak`
