package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/drover-ml/drover/verifier"
)

// progressInterval is also the wait for the first line, so a quick run shows none.
const progressInterval = 120 * time.Millisecond

const eraseLine = "\r\x1b[K"

// A progress is the line that counts goals while a run lasts.
type progress struct {
	mu                   sync.Mutex
	path                 string
	known, settled, open int
}

// showProgress draws the progress of a run on standard error, if that is a
// terminal, until stop is called.
func showProgress(options *verifier.Options) (stop func()) {
	if !isTerminal(os.Stderr) {
		return func() {}
	}
	p := new(progress)
	options.OnFile, options.OnGoal = p.addFile, p.addGoal
	width, _, err := term.GetSize(int(os.Stderr.Fd()))
	if err != nil || width < 1 {
		width = 80
	}
	done := make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() { p.draw(os.Stderr, width, done) })
	return func() {
		close(done)
		drawing.Wait()
	}
}

func (p *progress) addFile(file verifier.File) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.known += len(file.Goals)
}

func (p *progress) addGoal(path string, goal verifier.Goal) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.path = path
	p.settled++
	if goal.Status != verifier.Proved {
		p.open++
	}
}

func (p *progress) draw(w io.Writer, width int, done <-chan struct{}) {
	tick := time.Tick(progressInterval)
	for drawn := false; ; drawn = true {
		select {
		case <-done:
			if drawn {
				_, _ = io.WriteString(w, eraseLine)
			}
			return
		case <-tick:
			// A line that wraps could not be erased.
			_, _ = fmt.Fprintf(w, "%s%.*s", eraseLine, width-1, p.line())
		}
	}
}

func (p *progress) line() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.known == 0 {
		return "reading..."
	}
	line := fmt.Sprintf("%d/%d goals", p.settled, p.known)
	if p.open > 0 {
		line += fmt.Sprintf(", %d open", p.open)
	}
	return line + "  " + p.path
}
