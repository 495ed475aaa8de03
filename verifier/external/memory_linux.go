package external

import (
	"errors"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

func dieWithParent(attr *syscall.SysProcAttr) { attr.Pdeathsig = syscall.SIGKILL }

// limitMemory bounds the data segment rather than the address space, of which
// garbage-collected runtimes reserve far more than they use.
func limitMemory(process *os.Process, memory int64) (stop func(), err error) {
	var limit unix.Rlimit
	if err := unix.Getrlimit(unix.RLIMIT_DATA, &limit); err != nil {
		return nil, err
	}
	limit.Cur = min(limit.Cur, uint64(memory)) //nolint:gosec // New refuses negative limits
	err = unix.Prlimit(process.Pid, unix.RLIMIT_DATA, &limit, nil)
	if err != nil && !errors.Is(err, unix.ESRCH) {
		return nil, err
	}
	return func() {}, nil
}
