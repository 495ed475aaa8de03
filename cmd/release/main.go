// Release builds Drover's archives and their checksums. Run it from the root of a checkout:
//
//	go run ./cmd/release v1.2.3
//
// One commit and one Go toolchain always give the same bytes.
package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"

	"github.com/drover-ml/drover/internal/disk"
)

const allPlatforms = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

var (
	validVersion  = regexp.MustCompile(`^v\d+\.\d+\.\d+(-[\w.-]+)?$`)
	validCommit   = regexp.MustCompile(`^\w*$`)
	validPlatform = regexp.MustCompile(`^[a-z0-9]+/[a-z0-9]+$`)
)

// A release is what to build, and where to put it.
type release struct {
	version, commit string
	platforms       []string
	out             string
}

func main() {
	out := flag.String("o", "dist", "write the archives to this `folder`")
	platforms := flag.String("platforms", allPlatforms, "a `list` of GOOS/GOARCH")
	commit := flag.String("commit", "", "name this `commit`, where git cannot tell")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: go run ./cmd/release [flags] VERSION")
		flag.PrintDefaults()
	}
	flag.Parse()
	if flag.NArg() != 1 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(release{flag.Arg(0), *commit, strings.Split(*platforms, ","), *out}); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func run(r release) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if err := r.validate(); err != nil {
		return err
	}
	papers, err := readPapers(os.DirFS("."))
	if err != nil {
		return fmt.Errorf("%w; run it from the root of a checkout", err)
	}
	if r.commit == "" {
		if r.commit, err = cleanCommit(ctx); err != nil {
			return err
		}
	}
	return r.write(papers, os.Stdout, func(platform string) ([]byte, error) { return r.compile(ctx, platform) })
}

func (r release) validate() error {
	if !validVersion.MatchString(r.version) {
		return fmt.Errorf("%q is not a version such as v1.2.3", r.version)
	}
	if !validCommit.MatchString(r.commit) {
		return errors.New("a commit has only letters and digits")
	}
	for _, platform := range r.platforms {
		if !validPlatform.MatchString(platform) {
			return fmt.Errorf("%q is not a platform such as linux/amd64", platform)
		}
	}
	return nil
}

// write makes every archive before it stores one, so that a failed build leaves the folder as it was.
func (r release) write(papers []entry, progress io.Writer, compile func(platform string) ([]byte, error)) error {
	var files []entry
	var sums bytes.Buffer
	for _, platform := range r.platforms {
		fmt.Fprintln(progress, "Building for", platform)
		binary, err := compile(platform)
		if err != nil {
			return err
		}
		archive, err := pack(r.version, platform, binary, papers)
		if err != nil {
			return err
		}
		files = append(files, archive)
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive.data), archive.name)
	}
	if err := os.MkdirAll(r.out, 0o777); err != nil {
		return err
	}
	for _, file := range append(files, entry{name: "SHA256SUMS", data: sums.Bytes()}) {
		path := filepath.Join(r.out, file.name)
		if err := disk.Replace(path, file.data); err != nil {
			return err
		}
		fmt.Fprintln(progress, "Wrote", path)
	}
	return nil
}
