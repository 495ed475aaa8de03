package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"
	"time"
)

// An entry is a file with its content.
type entry struct {
	name string
	mode fs.FileMode
	data []byte
}

// packedAt stands for every file's time, so that two builds agree. Zip knows no earlier year.
var packedAt = time.Date(1980, time.January, 2, 0, 0, 0, 0, time.UTC)

// readPapers returns what goes with each binary: the licence and the manual.
func readPapers(checkout fs.FS) (papers []entry, err error) {
	pages, _ := fs.Glob(checkout, "docs/*.*") // the pattern is well formed
	for _, name := range append([]string{"LICENSE", "README.md"}, pages...) {
		data, err := fs.ReadFile(checkout, name)
		if err != nil {
			return nil, err
		}
		papers = append(papers, entry{name, 0o644, data})
	}
	return papers, nil
}

// pack returns an archive of the kind that the platform opens unaided, with one folder in it.
func pack(version, platform string, binary []byte, papers []entry) (entry, error) {
	folder := "drover-" + version + "-" + strings.Replace(platform, "/", "-", 1)
	program, extension, write := "drover", ".tar.gz", writeTar
	if strings.HasPrefix(platform, "windows/") {
		program, extension, write = "drover.exe", ".zip", writeZip
	}
	entries := append([]entry{{program, 0o755, binary}}, papers...)
	for i := range entries {
		entries[i].name = path.Join(folder, entries[i].name)
	}
	var archive bytes.Buffer
	err := write(&archive, entries)
	return entry{name: folder + extension, data: archive.Bytes()}, err
}

func writeTar(out io.Writer, entries []entry) error {
	compressed := gzip.NewWriter(out)
	archive := tar.NewWriter(compressed)
	for _, e := range entries {
		if err := archive.WriteHeader(&tar.Header{Name: e.name, Mode: int64(e.mode), Size: int64(len(e.data)), ModTime: packedAt}); err != nil {
			return err
		}
		if _, err := archive.Write(e.data); err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressed.Close())
}

func writeZip(out io.Writer, entries []entry) error {
	archive := zip.NewWriter(out)
	for _, e := range entries {
		header := &zip.FileHeader{Name: e.name, Method: zip.Deflate, Modified: packedAt}
		header.SetMode(e.mode)
		file, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := file.Write(e.data); err != nil {
			return err
		}
	}
	return archive.Close()
}
