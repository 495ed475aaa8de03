package langserver

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/internal/disk"
	"github.com/drover-ml/drover/verifier"
)

// commandTactic records a step in a session. It takes one step as its argument.
const commandTactic = "drover.tactic"

// A step is a tactic for a goal or, without one, the removal of that goal's.
type step struct {
	URI     uri.URI `json:"uri"`
	Version int32   `json:"version"` // in another text, the id may be another goal's
	Goal    string  `json:"goal"`
	Tactic  string  `json:"tactic"`
}

func (now *snapshot) command(title, name, goal, tactic string) protocol.Command {
	argument, _ := json.Marshal(step{uri.File(name), now.files.buffers[name].version, goal, tactic}) // it has only strings and a number
	return protocol.Command{Title: title, Command: commandTactic, Arguments: []protocol.LSPAny{argument}}
}

// tactics returns those suggested for an open goal. None can help one that is refuted.
func (now *snapshot) tactics(name string, goal verifier.Goal, task *verifier.Task) (commands []protocol.Command) {
	if goal.Status != verifier.Unproved {
		return nil
	}
	for _, tactic := range task.Suggestions {
		commands = append(commands, now.command(fmt.Sprintf("Apply '%s' to %s", tactic, goal.ID), name, goal.ID, tactic))
	}
	return commands
}

// undoing returns the removal of the user's tactic at a goal, if it has one.
func (now *snapshot) undoing(name string, goal verifier.Goal) []protocol.Command {
	if !goal.Manual {
		return nil
	}
	return []protocol.Command{now.command(fmt.Sprintf("Undo '%s' at %s", goal.Tactic, goal.ID), name, goal.ID, "")}
}

// executeCommand tells the user of the outcome in a message, as few clients show a command's error.
func (s *server) executeCommand(ctx context.Context, params *protocol.ExecuteCommandParams) (any, error) {
	var wanted step
	if params.Command != commandTactic || len(params.Arguments) != 1 || json.Unmarshal(params.Arguments[0], &wanted) != nil {
		return nil, fmt.Errorf("%w: the one command is %s, with one argument", jsonrpc2.ErrInvalidParams, commandTactic)
	}
	done, err := s.enlist()
	if err != nil {
		return nil, err
	}
	defer done()
	name := pathOf(wanted.URI)
	a := s.analysisOf(name)
	jsonrpc2.Async(ctx)
	message := &protocol.ShowMessageParams{Type: protocol.MessageTypeInfo}
	message.Message, err = s.record(ctx, a, name, wanted)
	if errors.Is(err, context.Canceled) {
		return nil, err
	}
	if err != nil {
		message = &protocol.ShowMessageParams{Type: protocol.MessageTypeError, Message: "Nothing was recorded: " + err.Error()}
	}
	return nil, s.conn.Notify(s.life, protocol.MethodWindowShowMessage, message)
}

// record does what "drover tactic" does, on the files of the disk.
func (s *server) record(ctx context.Context, a *analysis, name string, wanted step) (outcome string, err error) {
	if a == nil || a.files.buffers[name].version != wanted.Version {
		return "", errors.New("the file has changed since this step was offered")
	}
	if _, err := s.awaitShown(ctx, a); err != nil { // it has then read all that it will
		return "", err
	}
	if unsaved := a.files.unsaved(); unsaved != "" {
		return "", fmt.Errorf("save %s first, as a session describes the files on disk", path.Base(unsaved))
	}
	options, err := s.optionsOf(a)
	if err != nil {
		return "", err
	}
	var unsaved error
	options.Cache = a.cache
	options.OnSession = func(path string, merge func([]byte) ([]byte, error)) { unsaved = disk.Update(path, merge) }
	var report *verifier.Report
	if wanted.Tactic == "" {
		report, err = verifier.Undo(ctx, disk.FS{}, name, wanted.Goal, options)
	} else {
		report, err = verifier.Apply(ctx, disk.FS{}, name, wanted.Goal, wanted.Tactic, options)
	}
	if err := errors.Join(err, unsaved); err != nil {
		return "", err
	}
	session := verifier.SessionPath(name)
	s.ifFresh(a, func() { s.analyse(s.modules[session], 0) })
	root := report.Files[0].Goals[0]
	return fmt.Sprintf("Recorded in %s: %s is %s.", path.Base(session), root.ID, root.Status), nil
}

// unsaved returns a file that was read from a buffer which differs from the disk, or "".
func (o *overlay) unsaved() string {
	var names []string
	for name, b := range o.buffers {
		if !o.wasAsked(name) {
			continue
		}
		stored, err := fs.ReadFile(disk.FS{}, name)
		if err != nil || normalised(string(stored)) != normalised(b.text) {
			names = append(names, name)
		}
	}
	if names == nil {
		return ""
	}
	return slices.Min(names)
}

// normalised drops what an editor changes as it reads a file: its encoding, and the ends of its lines.
func normalised(text string) string {
	if !utf8.ValidString(text) {
		latin1 := make([]rune, len(text))
		for i := range len(text) {
			latin1[i] = rune(text[i])
		}
		text = string(latin1)
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, "\uFEFF"))
	return strings.TrimRight(text, "\n")
}
