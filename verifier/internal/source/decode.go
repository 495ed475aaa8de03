package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// MaxSize is the size in bytes of the largest file that Decode accepts. A reader
// need not load more than MaxSize+1 bytes.
const MaxSize = 8 << 20

// Decode turns the bytes of a file into text. It takes UTF-8 and UTF-16, with or
// without a byte-order mark, and reads anything else as Latin-1. Line endings
// stay as they are, except that a file whose lines all end in a carriage return
// alone gets line feeds. With an error comes an empty File for its span to
// point at.
func Decode(path string, data []byte) (*File, *Diagnostic) {
	f := &File{Path: path}
	refuse := func(code Code, format string, args ...any) (*File, *Diagnostic) {
		return f, Errorf(code, Span{File: f}, format, args...)
	}
	if len(data) > MaxSize {
		return refuse(Limit, "this file is larger than the limit of %d MiB", MaxSize>>20)
	}
	var text string
	if order := utf16Order(data); order != nil {
		var ok bool
		if text, ok = decodeUTF16(data, order); !ok {
			return refuse(Input, "this file is binary or damaged UTF-16, not source text")
		}
	} else if data = bytes.TrimPrefix(data, []byte(byteOrderMark)); utf8.Valid(data) {
		text = string(data)
	} else {
		text, f.Latin1 = decodeLatin1(data), true
	}
	if looksBinary(text) {
		return refuse(Input, "this is a binary file, not source text")
	}
	// OCaml accepts no file that ends in a carriage return, so this changes no string of a program that runs.
	if strings.HasSuffix(text, "\r") && !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	f.Text = text
	return f, nil
}

const byteOrderMark = "\uFEFF"

// utf16Order returns the byte order of UTF-16 data, or nil for other data.
// Without a mark, it goes by the zero byte of the first character: source text
// starts in ASCII.
func utf16Order(data []byte) binary.ByteOrder {
	if len(data) < 2 {
		return nil
	}
	switch a, b := data[0], data[1]; {
	case a == 0xFF && b == 0xFE, a != 0 && b == 0:
		return binary.LittleEndian
	case a == 0xFE && b == 0xFF, a == 0 && b != 0:
		return binary.BigEndian
	}
	return nil
}

func decodeUTF16(data []byte, order binary.ByteOrder) (string, bool) {
	if len(data)%2 != 0 {
		return "", false
	}
	text := make([]byte, 0, len(data)/2)
	for ; len(data) > 0; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			if data = data[2:]; len(data) == 0 {
				return "", false
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(data))); r == utf8.RuneError {
				return "", false
			}
		}
		text = utf8.AppendRune(text, r)
	}
	return strings.TrimPrefix(string(text), byteOrderMark), true
}

func decodeLatin1(data []byte) string {
	text := make([]byte, 0, len(data))
	for _, b := range data {
		text = utf8.AppendRune(text, rune(b))
	}
	return string(text)
}

// looksBinary reports whether text has a NUL, or more control characters than a
// stray one in a comment explains.
func looksBinary(text string) bool {
	controls := 0
	for i := range len(text) {
		if c := text[i]; c == 0 {
			return true
		} else if c < ' ' && (c < '\t' || c > '\r') {
			controls++
		}
	}
	return controls > 2+len(text)/50
}
