// Package corpus holds verified programs with their proof sessions. They are
// the playground's examples too.
package corpus

import "embed"

// Files holds the sources and the sessions.
//
//go:embed *.ml *.mli *.proof.yaml
var Files embed.FS
