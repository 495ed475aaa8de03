package site

import (
	"bytes"
	"testing"
)

func TestMergeData(t *testing.T) {
	const before, after = "\x00asm\x01\x00\x00\x00" + "\x05\x03\x01\x00\x01", "\x00\x02\x01n"
	module := []byte(before + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + after)
	want := []byte(before + "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c" + after)
	if got, err := mergeData(module); err != nil || !bytes.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := mergeData(module[:len(module)-len(after)-1]); err == nil {
		t.Error("a module that is cut short is taken")
	}
}
