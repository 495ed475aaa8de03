//go:build unix && !linux

package external

import (
	"context"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"time"
)

const memoryPollInterval = 250 * time.Millisecond

func dieWithParent(*syscall.SysProcAttr) {}

// limitMemory watches the solver's resident size, because macOS does not
// enforce resource limits on memory.
func limitMemory(process *os.Process, memory int64) (stop func(), err error) {
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		ticker := time.NewTicker(memoryPollInterval)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
				if residentBytes(ctx, process) > memory {
					_ = killGroup(process)
				}
			}
		}
	}()
	return stop, nil
}

// residentBytes returns zero when the size cannot be read.
func residentBytes(ctx context.Context, process *os.Process) int64 {
	output, _ := exec.CommandContext(ctx, "ps", "-o", "rss=", "-p", strconv.Itoa(process.Pid)).Output()
	kilobytes, _ := strconv.ParseInt(strings.TrimSpace(string(output)), 10, 64)
	return kilobytes << 10
}
