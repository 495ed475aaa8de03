// Package langserver is Drover's language server. It verifies each open module again
// whenever its text, or a file that it reads, changes.
package langserver

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
)

// ErrNoShutdown says that the client told the server to exit without shutting
// it down first, for which the protocol asks for exit code 1.
var ErrNoShutdown = errors.New("exit before shutdown")

type server struct {
	conn    jsonrpc2.Conn
	options Options
	version string
	life    context.Context // ends with the server
	exit    context.CancelCauseFunc
	running sync.WaitGroup // the analyses, whose solvers must not outlive the server

	mu          sync.Mutex
	buffers     map[string]buffer  // by path
	modules     map[string]*module // by session path, which an .ml shares with its .mli
	phase       phase
	refreshLens bool // the client asks for lenses again when told to
	markdown    bool // it prefers Markdown to plain text in a hover
	verdicts    bool // it asked for methodVerdicts
}

// A phase is how far the protocol's life cycle has gone.
type phase uint8

const (
	starting phase = iota
	serving
	stopping
)

// Options returns those for a source file. What it reads through fsys is watched.
type Options func(fsys fs.FS, path string) (verifier.Options, error)

// Serve answers one client until it leaves or ctx is cancelled.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options, version string) error {
	s := &server{options: options, version: version, buffers: map[string]buffer{}, modules: map[string]*module{}}
	s.life, s.exit = context.WithCancelCause(ctx)
	s.conn = jsonrpc2.NewConn(newStream(in, out), jsonrpc2.WithCodec(codec{}))
	cancellable := protocol.CancelHandler(s.handle)
	s.conn.Go(s.life, func(ctx context.Context, request *jsonrpc2.Request) (any, error) {
		isCall := request.IsCall()
		result, err := cancellable(requestContext{s.life, ctx}, request)
		if !isCall { // a notification has no answer, and its error would end the connection
			return nil, nil
		}
		return result, err
	})
	select {
	case <-s.conn.Done():
		s.exit(s.conn.Err())
	case <-s.life.Done():
	}
	s.enter(stopping)
	s.running.Wait()
	if err := context.Cause(s.life); !errors.Is(err, context.Canceled) {
		return err
	}
	return nil
}

func absolute(folders []string) (converted []string) {
	for _, folder := range folders {
		if whole, err := filepath.Abs(folder); err == nil {
			converted = append(converted, filepath.ToSlash(whole))
		}
	}
	return converted
}

// A requestContext has a request's values and the server's life. The library
// recycles a request's own context while one derived from it may still watch it.
type requestContext struct {
	context.Context
	values context.Context
}

func (c requestContext) Value(key any) any { return c.values.Value(key) }

// codec knows the protocol's union types.
type codec struct{}

func (codec) Marshal(value any) ([]byte, error)      { return protocol.Marshal(value) }
func (codec) Unmarshal(data []byte, value any) error { return protocol.Unmarshal(data, value) }

// handle sees messages in order. A request that takes time lets later ones
// pass, once it has looked at the buffers.
func (s *server) handle(ctx context.Context, request *jsonrpc2.Request) (any, error) {
	result, err := s.dispatch(ctx, request)
	if errors.Is(err, context.Canceled) {
		return nil, protocol.ErrRequestCancelled
	}
	return result, err
}

func (s *server) dispatch(ctx context.Context, request *jsonrpc2.Request) (any, error) {
	s.mu.Lock()
	now := s.phase
	s.mu.Unlock()
	switch method := request.Method(); {
	case method == protocol.MethodExit && now == stopping:
		s.exit(nil)
		return nil, nil
	case method == protocol.MethodExit:
		s.exit(ErrNoShutdown)
		return nil, nil
	case method == protocol.MethodInitialize && now == starting:
		return answer(ctx, request, s.initialize)
	case now == starting:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "initialize comes first")
	case now == stopping:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has been shut down")
	}
	switch request.Method() {
	case protocol.MethodShutdown:
		s.enter(stopping)
		return nil, nil
	case protocol.MethodTextDocumentDidOpen:
		return notice(ctx, request, s.didOpen)
	case protocol.MethodTextDocumentDidChange:
		return notice(ctx, request, s.didChange)
	case protocol.MethodTextDocumentDidClose:
		return notice(ctx, request, s.didClose)
	case protocol.MethodTextDocumentHover:
		return answer(ctx, request, s.hover)
	case protocol.MethodTextDocumentDefinition:
		return answer(ctx, request, s.definition)
	case protocol.MethodTextDocumentCodeLens:
		return answer(ctx, request, s.codeLens)
	case protocol.MethodTextDocumentCompletion:
		return answer(ctx, request, s.completion)
	case protocol.MethodTextDocumentCodeAction:
		return answer(ctx, request, s.codeActions)
	case protocol.MethodWorkspaceExecuteCommand:
		return answer(ctx, request, s.executeCommand)
	case methodGoals:
		return answer(ctx, request, s.goals)
	default:
		return nil, jsonrpc2.ErrMethodNotFound
	}
}

func answer[Params any](ctx context.Context, request *jsonrpc2.Request, method func(context.Context, *Params) (any, error)) (any, error) {
	var params Params
	if err := protocol.Unmarshal(request.Params(), &params); err != nil {
		return nil, fmt.Errorf("%w: %w", jsonrpc2.ErrInvalidParams, err)
	}
	return method(ctx, &params)
}

func notice[Params any](ctx context.Context, request *jsonrpc2.Request, method func(*Params)) (any, error) {
	return answer(ctx, request, func(_ context.Context, params *Params) (any, error) {
		method(params)
		return nil, nil
	})
}

func (s *server) enter(next phase) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.phase = next
}

func (s *server) initialize(_ context.Context, params *protocol.InitializeParams) (any, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.phase = serving
	if workspace := params.Capabilities.Workspace; workspace != nil && workspace.CodeLens != nil {
		s.refreshLens = workspace.CodeLens.RefreshSupport != nil && *workspace.CodeLens.RefreshSupport
	}
	if document := params.Capabilities.TextDocument; document != nil && document.Hover != nil {
		formats := document.Hover.ContentFormat
		s.markdown = len(formats) > 0 && formats[0] == protocol.MarkupKindMarkdown
	}
	var wishes struct {
		Verdicts bool `json:"verdicts"`
	}
	_ = json.Unmarshal(params.InitializationOptions, &wishes) // anything else asks for nothing
	s.verdicts = wishes.Verdicts
	return &protocol.InitializeResult{
		ServerInfo: protocol.ServerInfo{Name: "drover", Version: protocol.NewOptional(s.version)},
		Capabilities: protocol.ServerCapabilities{
			TextDocumentSync:   &protocol.TextDocumentSyncOptions{OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindFull)},
			HoverProvider:      protocol.Boolean(true),
			DefinitionProvider: protocol.Boolean(true),
			CodeLensProvider:   &protocol.CodeLensOptions{},
			CodeActionProvider: protocol.Boolean(true),
			CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{"."}},

			ExecuteCommandProvider: protocol.ExecuteCommandOptions{Commands: []string{commandTactic}},
		},
	}, nil
}
