package syntax

import "github.com/drover-ml/drover/verifier/internal/source"

// ModulePaths returns the paths of the modules that the code under span may use, going by its tokens alone.
// Indexing, as in a.(i), counts as a use of the module that OCaml looks in.
func ModulePaths(span source.Span) (paths [][]string) {
	tokens := scan(&errorList{file: span.File}, span.Start, span.End, false)
	is := func(i int, symbol string) bool { return tokens[i].kind == tSymbol && tokens[i].text == symbol }
	indexed := map[string]string{"(": "Array", "[": "String", "{": "Bigarray"}
	takesModules := false // from then on, a lone name may be a module and not a constructor
	for i := 0; tokens[i].kind != tEOF; i++ {
		takesModules = takesModules || is(i, "module") || is(i, "open")
		if next := tokens[i+1]; is(i, ".") && next.kind == tSymbol && indexed[next.text] != "" && (i == 0 || tokens[i-1].kind != tUpper) {
			paths = append(paths, []string{indexed[next.text]})
		}
		if tokens[i].kind != tUpper {
			continue
		}
		path := []string{tokens[i].text}
		for ; is(i+1, ".") && tokens[i+2].kind == tUpper; i += 2 {
			path = append(path, tokens[i+2].text)
		}
		if !is(i+1, ".") && !takesModules {
			path = path[:len(path)-1]
		}
		if len(path) > 0 {
			paths = append(paths, path)
		}
	}
	return paths
}
