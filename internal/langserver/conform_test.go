package langserver

import (
	"fmt"
	"io"
	"testing"
)

func TestAMalformedMessageIsAnsweredAndSurvived(t *testing.T) {
	framed := func(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }
	const null, parse, invalid = `"id":null`, "-32700", "-32600"
	c := connect(t)
	for i, test := range []struct {
		text   string
		answer []string
	}{
		{framed(`{"jsonrpc":"2.0","id":2,`), []string{null, parse}},
		{framed(""), []string{null, parse}},
		{"Content-Length: many\r\n\r\n{}", []string{null, parse}},
		{"Content-Length: -2\r\n\r\n{}", []string{null, parse}},
		{"Content-Length: 99999999999999999999\r\n\r\n{}", []string{null, parse}},
		{"hello\r\n\r\n", []string{null, parse}},
		{"Content-Length: 4\r\n\r\n" + `{"jsonrpc":"2.0"}`, []string{null, parse}},
		{framed(`[]`), []string{null, invalid}},
		{framed(`7`), []string{null, invalid}},
		{framed(`{"jsonrpc":"1.0","id":"a","method":"shutdown"}`), []string{`"id":"a"`, invalid}},
		{framed(`{"jsonrpc":"2.0","id":3,"method":4}`), []string{`"id":3`, invalid}},
		{framed(`{"jsonrpc":"2.0","id":4,"method":"textDocument/hover","params":{"position":"top"}}`), []string{`"id":4`, "-32602"}},
		{framed(`{"jsonrpc":"2.0","id":5,"method":"textDocument/hover"}`), []string{`"id":5`, "-32602"}},
		{framed(`{"jsonrpc":"2.0","id":6,"method":"novel"}`), []string{`"id":6`, "-32601"}},
		{framed(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":[1]}`), nil},
		{framed(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":{}}}`), nil},
	} {
		_, _ = io.WriteString(c.out, test.text)
		if test.answer != nil {
			c.await(test.answer...)
		}
		c.ask(100+i, "codeLens", "a.ml", 0, 0)
		c.await(fmt.Sprintf(`"id":%d`, 100+i), `"result":[]`)
	}
}

func TestHoverTakesTheFormatThatTheClientPrefers(t *testing.T) {
	for formats, want := range map[string]string{
		``:                       `"kind":"plaintext","value":"val one`,
		`"plaintext","markdown"`: `"kind":"plaintext","value":"val one`,
		`"markdown","plaintext"`: `"kind":"markdown","value":"` + "```ocaml",
	} {
		c := connectWith(t, `{"textDocument":{"hover":{"contentFormat":[`+formats+`]}}}`)
		c.open("a.ml", "let one = 1")
		c.ask(2, "hover", "a.ml", 0, 5)
		c.await(want)
	}
}

func TestPositionsFollowTheEditorsLines(t *testing.T) {
	for _, test := range []struct {
		text                      string
		line, character           int // of the use of x
		boundLine, boundCharacter int
	}{
		{"\uFEFFlet f x = x", 0, 11, 0, 7},
		{"(* a\rb *) let f x =\r\n(*\r\r𝛼*) x\n", 4, 5, 1, 11},
		{"\uFEFF\rlet f x =\r  x\r", 2, 2, 1, 6},
	} {
		c := connect(t)
		c.open("a.ml", test.text)
		c.ask(2, "hover", "a.ml", test.line, test.character)
		c.await(`"id":2`, fmt.Sprintf(`"start":{"line":%d,"character":%d}`, test.line, test.character))
		c.ask(3, "definition", "a.ml", test.line, test.character)
		c.await(`"id":3`, fmt.Sprintf(`"start":{"line":%d,"character":%d}`, test.boundLine, test.boundCharacter))
	}
}
