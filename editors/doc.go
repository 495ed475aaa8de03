// Package editors tests the editor extensions of this folder against the real language server.
package editors
