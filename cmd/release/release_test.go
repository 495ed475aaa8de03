package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func written(t *testing.T) (dir string) {
	papers, err := readPapers(os.DirFS("../.."))
	if err != nil {
		t.Fatal(err)
	}
	r := release{"v1.2.3", "abc", strings.Split(allPlatforms, ","), t.TempDir()}
	if err := r.write(papers, io.Discard, func(platform string) ([]byte, error) { return []byte(platform), nil }); err != nil {
		t.Fatal(err)
	}
	return r.out
}

func read(t *testing.T, dir, name string) []byte {
	data, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEachArchiveHasItsChecksum(t *testing.T) {
	dir := written(t)
	sums := string(read(t, dir, "SHA256SUMS"))
	archives, _ := fs.Glob(os.DirFS(dir), "drover-*")
	for _, name := range archives {
		if line := fmt.Sprintf("%x  %s\n", sha256.Sum256(read(t, dir, name)), name); !strings.Contains(sums, line) {
			t.Errorf("no line %q in\n%s", line, sums)
		}
	}
	if len(archives) != 6 {
		t.Errorf("the archives are %v", archives)
	}
	if again := string(read(t, written(t), "SHA256SUMS")); again != sums {
		t.Errorf("two builds differ:\n%s\n%s", sums, again)
	}
}

func TestArchivesHoldTheirOwnProgramAndTheManual(t *testing.T) {
	dir := written(t)
	packed := read(t, dir, "drover-v1.2.3-windows-arm64.zip")
	windows, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"drover.exe": "windows/arm64", "LICENSE": "MIT", "docs/trust.md": "# Trust"} {
		if got, err := fs.ReadFile(windows, "drover-v1.2.3-windows-arm64/"+name); !strings.Contains(string(got), want) {
			t.Errorf("%s: %v, %.40q", name, err, got)
		}
	}
	unzipped, err := gzip.NewReader(bytes.NewReader(read(t, dir, "drover-v1.2.3-darwin-amd64.tar.gz")))
	if err != nil {
		t.Fatal(err)
	}
	mac := tar.NewReader(unzipped)
	first, err := mac.Next()
	if err != nil {
		t.Fatal(err)
	}
	if got, _ := io.ReadAll(mac); first.Name != "drover-v1.2.3-darwin-amd64/drover" || first.Mode != 0o755 || string(got) != "darwin/amd64" {
		t.Errorf("%s, mode %o, holds %q", first.Name, first.Mode, got)
	}
}

func TestAFailedBuildWritesNothing(t *testing.T) {
	r := release{"v1.2.3", "abc", []string{"linux/amd64", "plan9/arm"}, filepath.Join(t.TempDir(), "dist")}
	broken := errors.New("no such port")
	err := r.write(nil, io.Discard, func(platform string) ([]byte, error) {
		if platform == "plan9/arm" {
			return nil, broken
		}
		return nil, nil
	})
	if _, missing := os.Stat(r.out); !errors.Is(err, broken) || missing == nil {
		t.Errorf("it returned %v, and the folder: %v", err, missing)
	}
}

func TestBadArgumentsAreRefused(t *testing.T) {
	for want, r := range map[string]release{
		"not a version":      {version: "1.2"},
		"letters and digits": {version: "v1.2.0", commit: "a -X b"},
		"not a platform":     {version: "v1.2.0-rc.1", platforms: []string{"linux"}},
	} {
		if err := r.validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}
