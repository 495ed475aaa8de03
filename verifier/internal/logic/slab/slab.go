// Package slab hands out memory in blocks that can be used again.
//
// A proof makes many small objects that all die together. In a run of a few
// milliseconds, fresh memory for each costs more than the reasoning does.
package slab

// A Slab makes values of one type. The zero Slab is ready.
type Slab[T any] struct {
	blocks [][]T
	used   int // how many of them have been started
	free   []T // the rest of the last of those
}

const firstBlock, doublings = 32, 5

// New returns a zero value.
func (s *Slab[T]) New() *T { return &s.Make(1)[0] }

// Make returns n zero values, with no room for more.
func (s *Slab[T]) Make(n int) []T {
	if len(s.free) < n {
		s.advance(n)
	}
	made := s.free[:n:n]
	s.free = s.free[n:]
	return made
}

// Copy returns a copy of items.
func (s *Slab[T]) Copy(items ...T) []T {
	made := s.Make(len(items))
	copy(made, items)
	return made
}

// Append is the built-in append, for a list that grows in the slab.
func (s *Slab[T]) Append(list []T, items ...T) []T {
	if len(list)+len(items) > cap(list) {
		grown := s.Make(max(2*len(list), len(list)+len(items), 2))
		list = grown[:copy(grown, list)]
	}
	return append(list, items...)
}

func (s *Slab[T]) advance(n int) {
	if s.used == len(s.blocks) {
		s.blocks = append(s.blocks, nil)
	}
	if len(s.blocks[s.used]) < n {
		s.blocks[s.used] = make([]T, max(n, firstBlock<<min(s.used, doublings)))
	}
	s.free = s.blocks[s.used]
	s.used++
}

// Emptied returns a slab with the memory of s. Nothing that s has made may be used any more.
func (s *Slab[T]) Emptied() Slab[T] {
	for i, block := range s.blocks[:s.used] {
		if i == s.used-1 {
			block = block[:len(block)-len(s.free)]
		}
		clear(block)
	}
	return Slab[T]{blocks: s.blocks}
}
