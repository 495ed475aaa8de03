package slab

import (
	"slices"
	"testing"
)

func TestValuesAreZeroAndApartEachTime(t *testing.T) {
	var s Slab[int]
	for round := range 4 {
		var made [][]int
		for i := 1; i < 300; i++ {
			list := s.Make(i * (round + 1) % 97)
			if slices.ContainsFunc(list, func(n int) bool { return n != 0 }) {
				t.Fatalf("round %d, list %d is not zero: %v", round, i, list)
			}
			for j := range list {
				list[j] = i
			}
			made = append(made, s.Append(list, i, i))
		}
		for i, list := range made {
			if slices.ContainsFunc(list, func(n int) bool { return n != i+1 }) {
				t.Fatalf("round %d, list %d was overwritten: %v", round, i+1, list)
			}
		}
		s = s.Emptied()
	}
}
