package langserver

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"go.lsp.dev/jsonrpc2"

	"github.com/drover-ml/drover/internal/lazy"
)

// maxMessage is far above the largest source file, with every character escaped.
const maxMessage = 1 << 28

// lengthField is not anchored at the start: what is left of a broken message runs into the next one's header.
var lengthField = lazy.Regexp(`(?i)content-length:\s*(\d+)\s*$`)

// A stream answers a malformed message with an error and reads on, where the library's would end the connection.
type stream struct {
	jsonrpc2.Stream // for writing
	in              *bufio.Reader
}

func newStream(in io.Reader, out io.Writer) stream {
	return stream{jsonrpc2.NewStream(pipes{in, out}), bufio.NewReader(in)}
}

type pipes struct {
	io.Reader
	io.Writer
}

func (pipes) Close() error { return nil }

// Read returns the next message that is well formed.
func (s stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		body, framed, err := s.readFrame()
		if err != nil {
			return nil, 0, err
		}
		id, refusal := jsonrpc2.ID{}, jsonrpc2.NewError(jsonrpc2.ParseError, "the header has no valid Content-Length")
		if framed {
			refusal = jsonrpc2.NewError(jsonrpc2.ParseError, "the message is not valid JSON")
		}
		if json.Valid(body) {
			if message, err := jsonrpc2.DecodeMessage(body); err == nil {
				return message, int64(len(body)), nil
			}
			id, refusal = requestID(body), jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the message is not one JSON-RPC 2.0 request")
		}
		if _, err := s.Write(ctx, jsonrpc2.NewResponse(id, nil, refusal)); err != nil {
			return nil, 0, err
		}
	}
}

// readFrame reads a header and, if that gives a length, the body.
func (s stream) readFrame() (body []byte, framed bool, err error) {
	length := int64(-1)
	for started := false; ; {
		line, err := s.in.ReadString('\n')
		if err != nil {
			return nil, false, err
		}
		blank := strings.TrimSpace(line) == ""
		if blank && started {
			break
		}
		started = !blank
		if field := lengthField().FindStringSubmatch(line); field != nil {
			length, _ = strconv.ParseInt(field[1], 10, 64) // too many digits give the largest value
		}
	}
	if length < 0 || length > maxMessage {
		return nil, false, nil
	}
	body, err = io.ReadAll(io.LimitReader(s.in, length))
	if err == nil && int64(len(body)) < length {
		err = io.ErrUnexpectedEOF
	}
	return body, true, err
}

// requestID returns the id of an invalid request, so that its sender stops waiting, or else the null id.
func requestID(body []byte) jsonrpc2.ID {
	var fields struct{ ID, Result, Error json.RawMessage }
	if json.Unmarshal(body, &fields) != nil || fields.Result != nil || fields.Error != nil { // a response's id is one of ours
		return jsonrpc2.ID{}
	}
	if number, err := strconv.ParseInt(string(fields.ID), 10, 64); err == nil {
		return jsonrpc2.NewNumberID(number)
	}
	var text *string
	if json.Unmarshal(fields.ID, &text) != nil || text == nil {
		return jsonrpc2.ID{}
	}
	return jsonrpc2.NewStringID(*text)
}
