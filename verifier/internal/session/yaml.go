package session

import (
	"errors"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
)

// MaxDepth bounds the nesting of a session.
const MaxDepth = 500

// checkNesting keeps the YAML parser, which recurses, from input that is too deep.
func (r reader) checkNesting() {
	brackets, line := 0, 0
	for text := range strings.Lines(r.file.Text) {
		line++
		deepest := brackets
		for _, c := range []byte(text) {
			switch c {
			case '[', '{':
				brackets++
			case ']', '}':
				brackets = max(brackets-1, 0)
			}
			deepest = max(deepest, brackets)
		}
		if deepest+(len(text)-len(strings.TrimLeft(text, " -?")))/4+strings.Count(text, ": ")/8 > MaxDepth {
			r.fail(line, "This session is nested deeper than the limit of %d levels", MaxDepth)
		}
	}
}

func (r reader) readYAML() *node {
	r.checkNesting()
	var file *ast.File
	var err error
	parse := func() { file, err = parser.ParseBytes([]byte(strings.ReplaceAll(r.file.Text, "\r\n", "\n")), 0) }
	if fault := source.Await(r.ctx, func() *source.Diagnostic { return source.Contain(source.Span{}, parse) }); fault != nil {
		err = errors.New("it cannot be parsed")
	}
	if located, ok := errors.AsType[yaml.Error](err); ok && located.GetToken() != nil {
		r.fail(located.GetToken().Position.Line, "This session is not valid YAML: %s", located.GetMessage())
	} else if err != nil {
		r.fail(1, "This session is not valid YAML: %v", err)
	}
	if len(file.Docs) != 1 || file.Docs[0].Body == nil {
		r.fail(1, "This is not a proof session: it must be one YAML document\nHint: To start afresh, delete the file.")
	}
	return r.converted(file.Docs[0].Body)
}

func (r reader) converted(from ast.Node) *node {
	n := &node{kind: word}
	if from == nil || from.GetToken() == nil {
		return n
	}
	n.line = from.GetToken().Position.Line
	switch from := from.(type) {
	case *ast.MappingNode:
		n.kind = mapping
		for _, pair := range from.Values {
			key, value := r.converted(pair.Key), r.converted(pair.Value)
			if value.line == 0 {
				value.line = key.line
			}
			n.keys, n.children = append(n.keys, r.text(key)), append(n.children, value)
		}
	case *ast.SequenceNode:
		n.kind = list
		for _, item := range from.Values {
			n.children = append(n.children, r.converted(item))
		}
	case *ast.StringNode:
		n.text = from.Value
	case *ast.LiteralNode:
		n.text = strings.TrimSpace(from.Value.Value)
	case *ast.IntegerNode, *ast.FloatNode, *ast.BoolNode:
		n.text = from.GetToken().Value
	case *ast.NullNode:
	default:
		r.fail(n.line, "A session may not use anchors, aliases or tags")
	}
	return n
}
