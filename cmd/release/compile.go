package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// cleanCommit returns the commit that is checked out, unless a binary built here would differ from it.
func cleanCommit(ctx context.Context) (string, error) {
	commit, err := exec.CommandContext(ctx, "git", "rev-parse", "--short=12", "HEAD").Output()
	if err != nil {
		return "", fmt.Errorf("git does not know the commit (%w); name it with -commit", err)
	}
	changes, err := exec.CommandContext(ctx, "git", "status", "--porcelain").Output()
	if err != nil {
		return "", fmt.Errorf("git status: %w", err)
	}
	if len(changes) > 0 {
		return "", errors.New("these changes are not committed:\n" + strings.TrimRight(string(changes), "\n"))
	}
	return strings.TrimSpace(string(commit)), nil
}

// compile returns a binary that needs no C library and holds no path of this machine.
func (r release) compile(ctx context.Context, platform string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "drover-release-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	binary := filepath.Join(dir, "drover")
	stamps := fmt.Sprintf("-s -w -X main.releaseVersion=%s -X main.releaseCommit=%s", r.version, r.commit)
	build := exec.CommandContext(ctx, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags", stamps, "-o", binary, "./cmd/drover")
	system, processor, _ := strings.Cut(platform, "/")
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	if out, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("go build for %s: %w\n%s", platform, err, out)
	}
	return os.ReadFile(binary)
}
