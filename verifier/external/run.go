package external

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"runtime"
	"strings"
	"time"
)

const (
	// maxOutput bounds what is kept of a solver that prints without end.
	maxOutput = 1 << 20

	// pipeDelay bounds the wait for a pipe that a solver's child holds open.
	pipeDelay = 500 * time.Millisecond
)

// Solve runs the solver on an SMT-LIB script and returns what it printed, or
// the single line "timeout" when it ran out of time. A solver that cannot
// start, crashes, exits with a failure or prints an error line gives an error
// and no output. When Solve returns, the solver and its children are gone.
func (s *Solver) Solve(ctx context.Context, script []byte) ([]byte, error) {
	limited, cancel := context.WithTimeout(ctx, s.limits.Time)
	defer cancel()

	var stdout, stderr boundedText
	cmd := exec.CommandContext(limited, s.path, s.args...) //nolint:gosec // running the user's solver is the point
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(script), &stdout, &stderr
	cmd.WaitDelay = pipeDelay
	err := runConfined(cmd, s.limits.Memory)

	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if limited.Err() != nil {
		return []byte("timeout\n"), nil
	}
	if line := errorLine(stdout.String() + "\n" + stderr.String()); line != "" {
		return nil, fmt.Errorf("%s: %s", s.name, line)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w%s", s.name, err, lastWords(stderr.String()))
	}
	if stdout.overflowed || stderr.overflowed {
		return nil, fmt.Errorf("%s: more than %d bytes of output", s.name, maxOutput)
	}
	return []byte(stdout.String()), nil
}

func runConfined(cmd *exec.Cmd, memory int64) error {
	// Linux kills the solver when the thread that started it ends.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()

	isolate(cmd)
	if err := cmd.Start(); err != nil {
		return err
	}
	release, err := confine(cmd.Process, memory)
	if err != nil {
		_ = cmd.Cancel()
		_ = cmd.Wait()
		return fmt.Errorf("limiting the solver: %w", err)
	}
	defer release()
	return cmd.Wait()
}

// errorLine returns the first SMT-LIB error response in output. Solvers carry
// on after one, so an answer that comes with it is about some other problem.
func errorLine(output string) string {
	for line := range strings.Lines(output) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "(error") {
			return line
		}
	}
	return ""
}

// lastWords returns the last line of a failed solver's standard error, ready
// to be appended to a message.
func lastWords(stderr string) string {
	stderr = strings.TrimSpace(stderr)
	if stderr == "" {
		return ""
	}
	return fmt.Sprintf(": %.200s", stderr[strings.LastIndexByte(stderr, '\n')+1:])
}

// A boundedText keeps the first maxOutput bytes written to it.
type boundedText struct {
	text       strings.Builder
	overflowed bool
}

func (b *boundedText) Write(p []byte) (int, error) {
	kept := min(len(p), maxOutput-b.text.Len())
	b.text.Write(p[:kept])
	b.overflowed = b.overflowed || kept < len(p)
	return len(p), nil
}

func (b *boundedText) String() string { return b.text.String() }
