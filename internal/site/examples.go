package site

import (
	"io/fs"
	"strings"

	"github.com/drover-ml/drover/corpus"
	"github.com/drover-ml/drover/verifier"
)

// An Example is one program of the corpus, with its interface, its session and the modules that it uses.
type Example struct {
	Name    string            `json:"name"`
	Summary string            `json:"summary"`
	Files   map[string]string `json:"files"`
}

// Examples lists the corpus.
func Examples() (examples []Example) {
	names, _ := fs.Glob(corpus.Files, "*.ml") // the pattern is well formed
	for _, name := range names {
		files := map[string]string{}
		addModule(files, name)
		for _, other := range names {
			if strings.Contains(files[name], " "+strings.ToUpper(other[:1])+strings.TrimSuffix(other[1:], "ml")) {
				addModule(files, other)
			}
		}
		examples = append(examples, Example{strings.TrimSuffix(name, ".ml"), summary(files[name]), files})
	}
	return examples
}

func addModule(files map[string]string, name string) {
	for _, path := range []string{name, name + "i", verifier.SessionPath(name)} {
		if data, err := corpus.Files.ReadFile(path); err == nil {
			files[path] = string(data)
		}
	}
}

// summary returns the first sentence of the comment that opens a file.
func summary(text string) string {
	comment, _, _ := strings.Cut(strings.TrimPrefix(text, "(*"), "*)")
	sentence, _, _ := strings.Cut(strings.Join(strings.Fields(comment), " "), ". ")
	return strings.TrimSuffix(sentence, ".")
}
