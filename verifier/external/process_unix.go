//go:build unix

package external

import (
	"errors"
	"os"
	"os/exec"
	"syscall"
)

// isolate gives the solver a process group of its own, so that a wrapper
// script can be killed together with what it started.
func isolate(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	dieWithParent(cmd.SysProcAttr)
	cmd.Cancel = func() error { return killGroup(cmd.Process) }
}

// confine limits the memory of a started solver. The function that it returns
// kills whatever is left of the solver's group.
func confine(process *os.Process, memory int64) (release func(), err error) {
	stop, err := limitMemory(process, memory)
	if err != nil {
		return nil, err
	}
	return func() {
		stop()
		_ = killGroup(process)
	}, nil
}

func killGroup(leader *os.Process) error {
	err := syscall.Kill(-leader.Pid, syscall.SIGKILL)
	if errors.Is(err, syscall.ESRCH) {
		return os.ErrProcessDone
	}
	return err
}
