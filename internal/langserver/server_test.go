package langserver

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/verifier"
)

type client struct {
	*testing.T
	folder   string
	out      io.Writer
	messages chan string
	ended    chan error
}

func connect(t *testing.T) *client { return connectWith(t, "{}") }

func connectWith(t *testing.T, capabilities string) *client {
	return connectTo(t, `"capabilities":`+capabilities, verifier.Options{})
}

func connectTo(t *testing.T, params string, options verifier.Options) *client {
	serverIn, out := io.Pipe()
	in, serverOut := io.Pipe()
	c := &client{t, t.TempDir(), out, make(chan string, 1000), make(chan error, 1)}
	go func() {
		c.ended <- Serve(t.Context(), serverIn, serverOut, func(fs.FS, string) (verifier.Options, error) { return options, nil }, "test")
	}()
	go func() {
		for reader := bufio.NewReader(in); ; {
			var size int
			if _, err := fmt.Fscanf(reader, "Content-Length: %d\r\n\r\n", &size); err != nil {
				return
			}
			body := make([]byte, size)
			_, _ = io.ReadFull(reader, body)
			c.messages <- string(body)
		}
	}()
	c.send(`"id":1,"method":"initialize","params":{%s}`, params)
	c.await("hoverProvider")
	return c
}

func (c *client) send(format string, args ...any) {
	body := `{"jsonrpc":"2.0",` + fmt.Sprintf(format, args...) + "}"
	_, _ = fmt.Fprintf(c.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
}

// await skips messages until one holds all the parts.
func (c *client) await(parts ...string) {
	c.Helper()
	for seen := ""; ; {
		select {
		case message := <-c.messages:
			missing := false
			for _, part := range parts {
				missing = missing || !strings.Contains(message, part)
			}
			if seen += message + "\n"; !missing {
				return
			}
		case <-time.After(20 * time.Second):
			c.Fatalf("no message holds %q among\n%s", parts, seen)
		}
	}
}

func (c *client) uri(name string) uri.URI { return uri.File(filepath.Join(c.folder, name)) }

func quoted(text string) []byte {
	data, _ := json.Marshal(text)
	return data
}

func (c *client) open(name, text string) {
	c.send(`"method":"textDocument/didOpen","params":{"textDocument":{"uri":%q,"languageId":"ocaml","version":1,"text":%s}}`, c.uri(name), quoted(text))
}

func (c *client) change(name string, version int, text string) {
	c.send(`"method":"textDocument/didChange","params":{"textDocument":{"uri":%q,"version":%d},"contentChanges":[{"text":%s}]}`, c.uri(name), version, quoted(text))
}

func (c *client) ask(id int, method, name string, line, character int) {
	c.send(`"id":%d,"method":"textDocument/%s","params":{"textDocument":{"uri":%q},"position":{"line":%d,"character":%d}}`, id, method, c.uri(name), line, character)
}

func TestEditingSession(t *testing.T) {
	const name, text = "mes preuves/été.ml", "let next n = n + 1\r\n(*@ r = next n ensures (* 𝛼 *) r < n *)\r\nlet two = (* 𝛼 *) next 1"
	c := connect(t)
	c.open(name, text)
	c.await(`"start":{"line":1,"character":32}`, "n = 0")
	c.ask(2, "codeLens", name, 0, 0)
	c.await("refuted (0 of 1 proved)")
	c.ask(3, "hover", name, 2, 19)
	c.await("next : int -", "ensures")
	c.ask(4, "definition", name, 2, 19)
	c.await(`"id":4`, `"start":{"line":0,"character":4}`)

	for version := 2; version < 200; version++ {
		c.change(name, version, text[:version%19])
		c.ask(version+10, "hover", name, 0, 5)
	}
	c.change(name, 200, strings.Replace(text, "<", ">", 1))
	c.await(`"version":200`, `"diagnostics":[]`)

	c.send(`"id":5,"method":"shutdown"`)
	c.await(`"id":5`)
	if c.send(`"method":"exit"`); <-c.ended != nil {
		t.Error("the server did not end well")
	}
}

func TestAChangeToASiblingIsNoticed(t *testing.T) {
	c := connect(t)
	write := func(clause string) {
		if err := os.WriteFile(filepath.Join(c.folder, "base.mli"), []byte("val n : unit -> int\n(*@ r = n () ensures "+clause+" *)"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	write("r > 0")
	c.open("user.ml", "let f () = 1 / Base.n ()")
	c.await(`"diagnostics":[]`)
	write("r >= 0")
	c.await("zero")
}

func TestUnspecifiedCodeGetsOnlyHints(t *testing.T) {
	const text = "let share n = 100 / n\nlet parse s = Yojson.parse s\n"
	c := connect(t)
	c.open("a.ml", text)
	c.await(`"severity":4,"code":"division"`, `"severity":4,"code":"unsupported"`)
	c.change("a.ml", 2, text+"let f n = share n\n(*@ r = f n *)")
	c.await(`"severity":1,"code":"division"`, `"severity":4,"code":"unsupported"`)
}

func TestARequestCanBeCancelled(t *testing.T) {
	c := connect(t)
	c.open("slow.ml", strings.Repeat("(*@ lemma cubes: forall x y z. x * y * z > 0 -> x * x * x + y * y * y <> z * z * z *)\n", 500))
	c.ask(2, "codeLens", "slow.ml", 0, 0)
	c.send(`"method":"$/cancelRequest","params":{"id":2}`)
	c.await(`"id":2`, "-32800")
}
