package config

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

// Findlib returns the folders where findlib keeps libraries: those of OCAMLPATH, of
// the opam switch, and beside the compiler on PATH. It runs no program.
func Findlib() (folders []string) {
	folders = filepath.SplitList(os.Getenv("OCAMLPATH"))
	prefixes := []string{os.Getenv("OPAM_SWITCH_PREFIX")}
	if compiler, err := exec.LookPath("ocamlc"); err == nil {
		prefixes = append(prefixes, filepath.Dir(filepath.Dir(compiler)))
	}
	for _, prefix := range prefixes {
		if prefix == "" {
			continue
		}
		folders = append(folders, filepath.Join(prefix, "lib", "ocaml"), filepath.Join(prefix, "lib64", "ocaml"))
		if _, err := os.Stat(filepath.Join(prefix, ".opam-switch")); err == nil { // elsewhere lib holds other languages' files
			folders = append(folders, filepath.Join(prefix, "lib"))
		}
	}
	folders = slices.DeleteFunc(append(folders, os.Getenv("OCAMLLIB")), func(folder string) bool { return folder == "" })
	for i, folder := range folders {
		folders[i] = filepath.ToSlash(folder)
	}
	return folders
}
