// Package exercises holds Drover's own course, in the form that course.Load reads.
package exercises

import "embed"

// Files holds one folder for each exercise.
//
//go:embed [0-9]*
var Files embed.FS
