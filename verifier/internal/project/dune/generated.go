package dune

// targets returns the files that a rule declares, or that its action writes.
func targets(rule sexp) (names []string) {
	walk(rule.items, func(s sexp) {
		if len(s.items) < 2 {
			return
		}
		switch s.head() {
		case "target", "targets":
			names = append(names, atoms(s.items[1:])...)
		case "with-stdout-to", "with-stderr-to", "with-outputs-to", "write-file":
			names = append(names, s.items[1].atom)
		case "copy", "copy#", "format-dune-file":
			names = append(names, s.items[len(s.items)-1].atom)
		}
	})
	return names
}

// selected returns the files that the select forms among a stanza's libraries make.
func selected(stanza sexp) (names []string) {
	libraries, _ := stanza.field("libraries")
	for _, library := range libraries {
		if library.head() == "select" && len(library.items) > 1 {
			names = append(names, library.items[1].atom)
		}
	}
	return names
}

// copied returns the pattern of a copy_files stanza, in its short form or its long one.
func copied(stanza sexp) []string {
	if files, isLong := stanza.field("files"); isLong {
		return atoms(files)
	}
	return atoms(stanza.items[1:])
}
