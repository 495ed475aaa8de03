package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"runtime"
	"sync"
	"time"

	"github.com/drover-ml/drover/verifier"
)

// A server runs requests in slices of time. Each request is a goroutine, which
// stops where the verifier asks its context whether to go on.
type server struct {
	cache verifier.Cache
	slice time.Duration

	mutex    sync.Mutex
	out      *json.Encoder
	running  map[int]context.CancelFunc // by request id
	deadline time.Time                  // the end of the current slice
	resumed  chan struct{}              // closed when the next slice starts
	paused   chan struct{}              // holds a value once poll should return
}

func newServer(out io.Writer, slice time.Duration) *server {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return &server{slice: slice, out: encoder, running: map[int]context.CancelFunc{}, resumed: make(chan struct{})}
}

// poll takes the requests in input, one on each line, lets all requests work
// for one slice, and reports whether any is unfinished.
func (s *server) poll(input io.Reader) bool {
	requests, _ := io.ReadAll(input) // a line that is cut short gets an answer of its own
	paused := make(chan struct{}, 1)

	s.mutex.Lock()
	s.deadline, s.paused = time.Now().Add(s.slice), paused
	close(s.resumed)
	s.resumed = make(chan struct{})
	for line := range bytes.Lines(requests) {
		s.accept(line)
	}
	s.mutex.Unlock()

	if s.busy() {
		<-paused
	}
	return s.busy()
}

func (s *server) busy() bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return len(s.running) > 0
}

// accept starts or cancels one request. The mutex is held.
func (s *server) accept(line []byte) {
	var r request
	err := json.Unmarshal(line, &r)
	switch cancel, isRunning := s.running[r.ID]; {
	case len(bytes.TrimSpace(line)) == 0:
	case err != nil:
		s.write(reply{Done: true, Error: &failure{Message: "Bad request: " + err.Error()}})
	case r.Op == "cancel":
		if isRunning {
			cancel()
		}
	case isRunning:
		s.write(reply{Done: true, Error: &failure{Message: "Bad request: its id is in use"}})
	default:
		ctx, cancel := context.WithCancel(context.Background())
		s.running[r.ID] = cancel
		go func() {
			defer cancel()
			s.finish(r.answer(slicedContext{ctx, s}, &s.cache, s.send))
		}()
	}
}

func (s *server) send(message reply) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.write(message)
}

func (s *server) write(message reply) {
	_ = s.out.Encode(message) // if the host does not listen, nobody is left to tell
}

func (s *server) finish(last reply) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.write(last)
	delete(s.running, last.ID)
	s.endSlice()
}

func (s *server) endSlice() {
	select {
	case s.paused <- struct{}{}:
	default:
	}
}

// yield blocks until the next slice, if the current one is over.
func (s *server) yield() {
	s.mutex.Lock()
	if time.Now().Before(s.deadline) {
		s.mutex.Unlock()
		return
	}
	resumed := s.resumed
	s.endSlice()
	s.mutex.Unlock()
	<-resumed
	runtime.Gosched() // the other requests go first
}

type slicedContext struct {
	context.Context
	server *server
}

func (c slicedContext) Err() error {
	if c.Context.Err() == nil {
		c.server.yield()
	}
	return c.Context.Err()
}
