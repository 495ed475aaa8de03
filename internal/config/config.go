// Package config reads drover.yaml, which holds the options of a project, and finds
// the libraries that are installed.
package config

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/bmatcuk/doublestar/v4"
	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
)

// Name is that of the file.
const Name = "drover.yaml"

// maxSize is far more than any list of exclusions needs, and bounds the parser's recursion.
const maxSize = 16 << 10

// A Config is what a project's file says. The zero Config says nothing.
type Config struct {
	Root string // the file's folder, as an absolute path with slashes

	Specified, Overflow, NoAuto bool
	Steps                       int
	Timeout                     time.Duration
	Provers, Libraries          []string // the libraries as absolute paths

	exclude []string
}

// Find reads the file that governs a source or a folder: the nearest one at or above
// it, within its repository.
func Find(fsys fs.FS, name string) (Config, error) {
	for folder := absolute(name); ; folder = path.Dir(folder) {
		file := path.Join(folder, Name)
		if info, err := fs.Stat(fsys, file); err == nil && info.Mode().IsRegular() {
			return read(fsys, file)
		}
		if _, err := fs.Stat(fsys, path.Join(folder, ".git")); err == nil || path.Dir(folder) == folder {
			return Config{}, nil
		}
	}
}

func absolute(name string) string {
	if whole, err := filepath.Abs(filepath.FromSlash(name)); err == nil {
		name = filepath.ToSlash(whole)
	}
	return name
}

func read(fsys fs.FS, name string) (Config, error) {
	file, err := fsys.Open(name)
	if err != nil {
		return Config{}, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxSize+1))
	if err != nil {
		return Config{}, err
	}
	c := Config{Root: path.Dir(name)}
	if len(data) > maxSize {
		return c, fmt.Errorf("%s is larger than the limit of 16 KiB", name)
	}
	if line, problem := c.parse(strings.TrimPrefix(string(data), "\ufeff")); problem != "" {
		return c, fmt.Errorf("%s, line %d: %s", name, line, problem)
	}
	return c, nil
}

func (c *Config) parse(text string) (line int, problem string) {
	tree, err := parser.ParseBytes([]byte(strings.ReplaceAll(text, "\r\n", "\n")), 0)
	if bad, ok := errors.AsType[yaml.Error](err); ok && bad.GetToken() != nil {
		return bad.GetToken().Position.Line, "this is not YAML: " + bad.GetMessage()
	} else if err != nil {
		return 1, "this is not YAML"
	}
	for _, document := range tree.Docs {
		switch body := document.Body.(type) {
		case nil, *ast.CommentGroupNode:
		case *ast.MappingNode:
			for _, pair := range body.Values {
				if problem := c.set(pair.Key.GetToken().Value, pair.Value); problem != "" {
					return pair.Key.GetToken().Position.Line, problem
				}
			}
		default:
			return body.GetToken().Position.Line, "expected options, such as \"specified: true\""
		}
	}
	return 0, ""
}

func (c *Config) set(key string, value ast.Node) (problem string) {
	switches := map[string]*bool{"specified": &c.Specified, "overflow": &c.Overflow, "no-auto": &c.NoAuto}
	lists := map[string]*[]string{"prover": &c.Provers, "library": &c.Libraries, "exclude": &c.exclude}
	switch {
	case switches[key] != nil:
		truth, ok := value.(*ast.BoolNode)
		if !ok {
			return key + " takes true or false"
		}
		*switches[key] = truth.Value
	case lists[key] != nil:
		return c.setList(key, lists[key], value)
	case key == "steps":
		if _, isNumber := value.(*ast.IntegerNode); !isNumber || yaml.NodeToValue(value, &c.Steps) != nil || c.Steps < 1 {
			return "steps takes a whole number, of at least 1"
		}
	case key == "timeout":
		c.Timeout, _ = time.ParseDuration(value.GetToken().Value)
		if c.Timeout <= 0 {
			return "timeout takes a time with its unit, such as 10s"
		}
	default:
		return fmt.Sprintf("there is no option %q; the options are specified, overflow, exclude, library, prover, steps, timeout and no-auto", key)
	}
	return ""
}

func (c *Config) setList(key string, list *[]string, value ast.Node) (problem string) {
	items := []ast.Node{value}
	if sequence, ok := value.(*ast.SequenceNode); ok {
		items = sequence.Values
	}
	for _, item := range items {
		word, ok := item.(*ast.StringNode)
		switch {
		case !ok:
			return key + " takes a name or a list of names; quote one that starts with *"
		case key == "exclude" && !doublestar.ValidatePattern(word.Value):
			return fmt.Sprintf("%q is not a pattern", word.Value)
		case key == "exclude" && !fs.ValidPath(path.Clean(word.Value)):
			return fmt.Sprintf("%q would exclude nothing; write a pattern from this file's folder, such as vendor", word.Value)
		case key == "library" && !filepath.IsAbs(word.Value):
			*list = append(*list, path.Join(c.Root, word.Value))
		default:
			*list = append(*list, word.Value)
		}
	}
	return ""
}

// Excludes reports whether a file or a folder is excluded, or lies in a folder that is.
func (c Config) Excludes(name string) bool {
	if c.exclude == nil {
		return false
	}
	rest, isInside := strings.CutPrefix(absolute(name), strings.TrimSuffix(c.Root, "/")+"/")
	for ; isInside && rest != "."; rest = path.Dir(rest) {
		if slices.ContainsFunc(c.exclude, func(pattern string) bool { return doublestar.MatchUnvalidated(path.Clean(pattern), rest) }) {
			return true
		}
	}
	return false
}
