package site

import (
	"encoding/binary"
	"errors"
)

// The parts of WebAssembly's binary format that mergeData reads.
const (
	headerSize       = 8
	dataSection      = 11
	dataCountSection = 12
	activeSegment    = 0x00
	i32Const         = 0x41
	endOfExpression  = 0x0b
)

var errModuleFormat = errors.New("the compiled module is not laid out as expected")

// mergeData joins a module's data segments into one. Go's linker cuts the data
// at its zeros into up to 100,000 segments, whose addresses gzip far worse than
// the zeros do. Memory starts as zeros, so it ends up the same.
func mergeData(module []byte) ([]byte, error) {
	r := &reader{rest: module}
	merged := append([]byte(nil), r.take(headerSize)...)
	for len(r.rest) > 0 && !r.failed {
		id := r.byte()
		body := r.take(r.number())
		switch id {
		case dataCountSection: // code may name segments by their numbers
			return module, nil
		case dataSection:
			image, err := memoryImage(body)
			if err != nil {
				return nil, err
			}
			body = binary.AppendUvarint([]byte{1, activeSegment, i32Const, 0, endOfExpression}, uint64(len(image)))
			body = append(body, image...)
		}
		merged = binary.AppendUvarint(append(merged, id), uint64(len(body)))
		merged = append(merged, body...)
	}
	if r.failed {
		return nil, errModuleFormat
	}
	return merged, nil
}

// memoryImage returns what a data section puts in memory, from address 0.
func memoryImage(section []byte) (image []byte, err error) {
	r := &reader{rest: section}
	for range r.number() {
		mode, opcode, address, end := r.byte(), r.byte(), r.number(), r.byte()
		data := r.take(r.number())
		if r.failed || mode != activeSegment || opcode != i32Const || end != endOfExpression {
			return nil, errModuleFormat
		}
		image = append(image, make([]byte, max(address+len(data)-len(image), 0))...)
		copy(image[address:], data)
	}
	return image, nil
}

// A reader takes bytes from a module. Past the end it gives zeros, and has failed.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) take(n int) []byte {
	if n > len(r.rest) {
		r.failed = true
		return nil
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads a LEB128 number, signed or not, that is not negative.
func (r *reader) number() int {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n >= 1<<31 {
		r.failed = true
		return 0
	}
	r.take(size)
	return int(n)
}
