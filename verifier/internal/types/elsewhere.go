package types

import (
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file has the names that OCaml may know though no source that Drover reads
// defines them: those of other libraries, and those that a preprocessor derives.

// fromElsewhere refuses the definition if a name that is not in scope may be one of those, and says why.
func (c *checker) fromElsewhere(scope *Env, space namespace, path syntax.Path, known []string) unmodelled {
	suggestion := source.Suggest(path.Name.Text, known)
	deriver, isDerived := scope.find(derivedSpace, "").(string)
	var hint string
	switch {
	case c.origin == Library:
		return ""
	case space == moduleSpace:
		hint = "\nHint: If it is another library's, name that in the dune file or give its folder with -L.\nOr mark what uses it [@trusted]."
	case space == typeSpace && len(path.Modules) == 0 && !c.inSpec:
		hint = "\nHint: If it is another library's, give its folder with -L and write its module's name."
	case space == codeSpace && isDerived:
		hint = "\nHint: If [@@deriving " + deriver + "] defines it, call it from a [@trusted] function with a contract."
	default:
		return ""
	}
	c.refuse(path.Pos(), "Unbound %s %s%s", space, path, suggestion+hint)
	return unmodelled("the " + space.String() + " " + path.String() + " is not found")
}

// derivedWords has the words that a deriver names its values with, where those are not its own name.
var derivedWords = map[string][]string{
	"show": {"pp", "show"}, "eq": {"equal"}, "ord": {"compare"}, "enum": {"enum", "min", "max"},
	"hash": {"hash", "hash_fold"}, "enumerate": {"all", "all_of"}, "sexp_of": {"sexp"}, "of_sexp": {"sexp"},
	"to_yojson": {"yojson"}, "of_yojson": {"yojson"}, "yojson_of": {"yojson"}, "qcheck": {"gen", "gen_sized", "arb", "arb_sized"},
	"qcheck2": {"gen", "gen_sized"}, "compare": {"compare", "equal"}, "repr": {"t"},
}

// memberFree lists the derivers that are known to name nothing after a field or a constructor.
var memberFree = map[string]bool{
	"show": true, "eq": true, "ord": true, "enum": true, "iter": true, "map": true, "fold": true, "make": true, "create": true,
	"compare": true, "equal": true, "hash": true, "enumerate": true, "sexp": true, "sexp_of": true, "of_sexp": true, "bin_io": true,
	"yojson": true, "to_yojson": true, "of_yojson": true, "yojson_of": true, "qcheck": true, "qcheck2": true,
}

var (
	// notDeriver matches the attribute's own name, a comment, or an option.
	notDeriver  = lazy.Regexp(`^\[@@\s*[\w.]+|\(\*(?s:.*?)\*\)|\{[^{}]*\}|"[^"]*"|~\w+(?::\s*(?:[\w.]+|\([^()]*\)))?`)
	deriverName = lazy.Regexp(`[A-Za-z_][\w.]*`)
)

// derive enters the names that [@@deriving] may give to a group of types, as they hide earlier ones.
func derive(item *syntax.Types, b *builder) {
	for _, marked := range item.Decls {
		for _, attribute := range marked.Attrs {
			if attribute.Name != "deriving" && !strings.HasSuffix(attribute.Name, ".deriving") {
				continue
			}
			for _, deriver := range deriverName().FindAllString(notDeriver().ReplaceAllString(attribute.Span.Text(), " "), -1) {
				deriveWith(deriver, item.Decls, b)
			}
		}
	}
}

func deriveWith(deriver string, decls []*syntax.TypeDecl, b *builder) {
	b.add(derivedSpace, "", deriver)
	for _, d := range decls {
		for _, name := range derivedNames(deriver[strings.LastIndex(deriver, ".")+1:], d) {
			b.add(codeSpace, name, unmodelled(name+" may be defined by [@@deriving "+deriver+"], which Drover does not run\n"+
				"Hint: Call it from a [@trusted] function with a contract. If you mean another, write its module's name."))
		}
	}
}

// derivedNames follows the conventions that derivers share.
func derivedNames(deriver string, d *syntax.TypeDecl) (names []string) {
	words, t := derivedWords[deriver], d.Name.Text
	if words == nil {
		words = []string{deriver}
	}
	for _, word := range words {
		names = append(names, word+"_"+t, t+"_"+word, word+"_of_"+t, t+"_of_"+word, t+"_to_"+word)
		if t == "t" {
			names = append(names, word, "to_"+word, "of_"+word)
		}
	}
	if memberFree[deriver] {
		return names
	}
	for _, f := range d.Fields {
		names = append(names, f.Name.Text, "set_"+f.Name.Text, "get_"+f.Name.Text)
	}
	for _, k := range d.Constructors {
		lower := strings.ToLower(k.Name.Text)
		names = append(names, lower, "is_"+lower, lower+"_val")
	}
	return names
}
