// Package testscripts holds the end-to-end tests of the command line, as .txtar
// scripts. "go test ./testscripts -update" rewrites their golden output.
package testscripts
