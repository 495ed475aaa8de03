//go:build !unix && !windows

package external

import (
	"os"
	"os/exec"
)

// The remaining systems offer neither process groups nor memory limits.

func isolate(*exec.Cmd) {}

func confine(*os.Process, int64) (release func(), err error) { return func() {}, nil }
