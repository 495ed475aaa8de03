package programs

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// A tape records the choices that make a program. Any tape gives a well-typed
// program, and 0 is always the simplest choice, so editing a tape shrinks one.
type tape struct {
	random  *rand.Rand // nil when replaying, where the choices past the end are 0
	choices []int
	next    int
	spans   [][2]int // the choices of each statement and expression
}

func newTape(seed uint64, index int) *tape {
	return &tape{random: rand.New(rand.NewPCG(seed, uint64(index)))}
}

// choose returns an index, with odds in proportion to the weights.
func (t *tape) choose(weights ...int) int {
	total := 0
	for _, weight := range weights {
		total += weight
	}
	choice := t.record(func() int {
		i := 0
		for rest := t.random.IntN(total); rest >= weights[i]; i++ {
			rest -= weights[i]
		}
		return i
	})
	if choice >= len(weights) || weights[choice] == 0 {
		return slices.IndexFunc(weights, func(weight int) bool { return weight > 0 })
	}
	return choice
}

func (t *tape) below(n int) int { return t.record(func() int { return t.random.IntN(n) }) % n }

func (t *tape) chance(percent int) bool { return t.choose(100-percent, percent) == 1 }

func (t *tape) record(draw func() int) int {
	if t.next == len(t.choices) {
		t.choices = append(t.choices, 0)
		if t.random != nil {
			t.choices[t.next] = draw()
		}
	}
	t.next++
	return t.choices[t.next-1]
}

// span returns the function that ends a span which starts here.
func (t *tape) span() func() {
	start := t.next
	return func() { t.spans = append(t.spans, [2]int{start, t.next}) }
}

func pick[T any](t *tape, list []T) T { return list[t.below(len(list))] }

// Smaller returns shorter programs that resemble a random one, the shortest first.
func (p Program) Smaller() []Program {
	if p.tape == nil {
		return nil
	}
	var list []Program
	choices, seen, size := p.tape.choices[:p.tape.next], map[string]bool{}, len(p.text)
	try := func(from, to int, with ...int) {
		q := p.again(fmt.Sprint("Shrunk_", len(list)), &tape{choices: slices.Concat(choices[:from], with, choices[to:])})
		if len(q.text) < size && !seen[q.text] {
			seen[q.text] = true
			list = append(list, q)
		}
	}
	for _, outer := range p.tape.spans {
		for zeros := range 6 {
			try(outer[0], outer[1], make([]int, zeros)...)
		}
		for _, inner := range p.tape.spans {
			if outer[0] <= inner[0] && inner[1] <= outer[1] {
				try(outer[0], outer[1], choices[inner[0]:inner[1]]...)
			}
		}
	}
	for i, choice := range choices {
		if choice > 0 {
			try(i, i+1, 0)
		}
	}
	slices.SortStableFunc(list, func(a, b Program) int { return len(a.text) - len(b.text) })
	return list
}
