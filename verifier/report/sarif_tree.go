package report

import (
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

// baseID names the root of the user's tree, to which every URI of a SARIF log is relative.
const baseID = "%SRCROOT%"

// A sourceTree is the working folder or, if a verified file lies outside that, the nearest folder that holds them all.
type sourceTree struct {
	root    string
	sources map[string]string
}

func treeOf(r *verifier.Report) sourceTree {
	var paths []string
	for _, file := range r.Files {
		if file.Path != "" {
			paths = append(paths, file.Path)
		}
	}
	tree := sourceTree{absolute("."), r.Sources}
	if tree.holds(paths) {
		return tree
	}
	tree.root = filepath.Dir(absolute(paths[0]))
	for !tree.holds(paths) && filepath.Dir(tree.root) != tree.root {
		tree.root = filepath.Dir(tree.root)
	}
	return tree
}

func absolute(path string) string {
	path = filepath.FromSlash(path)
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path // there is no working folder, as in a browser
}

func (t sourceTree) holds(paths []string) bool {
	return !slices.ContainsFunc(paths, func(path string) bool { return t.relative(path) == "" })
}

// relative returns "" for a path outside the tree.
func (t sourceTree) relative(path string) string {
	below, err := filepath.Rel(t.root, absolute(path))
	if err != nil || !filepath.IsLocal(below) {
		return ""
	}
	return filepath.ToSlash(below)
}

// has reports whether the span lies in a file of the tree. Those of the embedded library only have names as if they did.
func (t sourceTree) has(span verifier.Span) bool {
	return span.Path != "" && t.relative(span.Path) != "" && !stdlib.IsFile(span.Path, t.sources[span.Path])
}

// base describes the root. The working folder goes unnamed, so that the log is the same on every machine.
func (t sourceTree) base() object {
	if t.root == absolute(".") {
		return object{"description": object{"text": "The folder in which Drover ran."}}
	}
	folder := strings.TrimSuffix("/"+strings.TrimPrefix(filepath.ToSlash(t.root), "/"), "/") + "/"
	return object{"uri": (&url.URL{Scheme: "file", Path: folder}).String()}
}

// location is for a span that the tree has.
func (t sourceTree) location(span verifier.Span) object {
	uri := url.URL{Path: t.relative(span.Path)}
	physical := object{"artifactLocation": object{"uri": uri.String(), "uriBaseId": baseID}}
	if span.Line > 0 {
		physical["region"] = object{
			"startLine": span.Line, "startColumn": span.Column,
			"endLine": span.EndLine, "endColumn": span.EndColumn,
		}
	}
	return object{"physicalLocation": physical}
}
