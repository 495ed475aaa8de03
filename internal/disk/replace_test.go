package disk

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

func TestKillDuringReplaceLeavesAWholeFile(t *testing.T) {
	contents := [][]byte{bytes.Repeat([]byte("a"), 1<<20), bytes.Repeat([]byte("b"), 2<<20)}
	if path := os.Getenv("REPLACE_FOR_EVER"); path != "" {
		for i := 0; ; i++ {
			if err := Replace(path, contents[i%2]); err != nil {
				t.Fatal(err)
			}
		}
	}
	for round := range 10 {
		path := filepath.Join(t.TempDir(), "session")
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), "REPLACE_FOR_EVER="+path)
		if err := child.Start(); err != nil {
			t.Fatal(err)
		}
		for range 30_000 {
			if _, err := os.Stat(path); err == nil {
				break
			}
			time.Sleep(time.Millisecond)
		}
		time.Sleep(time.Duration(round) * time.Millisecond)
		_, _ = child.Process.Kill(), child.Wait()
		if data, _ := os.ReadFile(path); !bytes.Equal(data, contents[0]) && !bytes.Equal(data, contents[1]) {
			t.Fatalf("the file holds %d bytes", len(data))
		}
	}
}
