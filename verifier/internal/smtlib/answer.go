package smtlib

import (
	"errors"
	"fmt"
	"strings"
)

// An Answer is a solver's verdict on a script.
type Answer uint8

// The answers. Only Unsat proves the goal.
const (
	Unknown Answer = iota
	Timeout
	Sat
	Unsat
)

func (a Answer) String() string {
	return [...]string{Unknown: "unknown", Timeout: "timeout", Sat: "sat", Unsat: "unsat"}[a]
}

// Read returns the answer in a solver's output. Anything but one answer among
// comments and acknowledgements is an error: a solver that rejects a command
// carries on, and then answers about some other problem.
func Read(output []byte) (Answer, error) {
	answer, answered := Unknown, false
	for line := range strings.Lines(string(output)) {
		line = strings.TrimSpace(line)
		if line == "" || line == "success" || line[0] == ';' {
			continue
		}
		parsed, ok := parseAnswer(line)
		if !ok || answered {
			return Unknown, fmt.Errorf("unexpected output from the solver: %.200q", line)
		}
		answer, answered = parsed, true
	}
	if !answered {
		return Unknown, errors.New("the solver gave no answer")
	}
	return answer, nil
}

func parseAnswer(line string) (Answer, bool) {
	for answer := Unknown; answer <= Unsat; answer++ {
		if line == answer.String() {
			return answer, true
		}
	}
	return Unknown, false
}
