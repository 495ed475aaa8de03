// Package memory guesses what loops and functions do to mutable data. It is not
// trusted: package check decides whether a guess holds.
//
// It starts from the guess that nothing happens, and widens it by whatever the
// check finds missing. A guess only grows, and there are finitely many places,
// so this ends. To end soon, it forgets the paths that go round a recursive type.
package memory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// MaxRounds bounds how often a guess is widened.
const MaxRounds = 300

// Infer returns a guess that holds of d, with its plan. If some operands do not
// commute it returns those instead, to be lowered in each order.
func Infer(w *check.World, d *core.Definition, options check.Options) (*check.Guess, *check.Plan, []source.Span) {
	guess := check.NewGuess()
	guess.Drops = lastUses(d)
	for range MaxRounds {
		plan, short := w.Check(d, guess, options)
		switch {
		case plan != nil:
			return guess, plan, nil
		case short.Conflicts != nil:
			return nil, nil, short.Conflicts
		case short.Immutable != nil: // what was guessed of those types is of no use now
			fresh := check.NewGuess()
			fresh.Immutable, fresh.Drops = slices.Concat(guess.Immutable, short.Immutable), guess.Drops
			guess = fresh
		default:
			widen(guess, short.Guess)
		}
	}
	source.Refuse(source.Alias, d.Functions[0].Span, "What this shares is not settled within the limit of %d rounds\nHint: Split it into functions.", MaxRounds)
	return nil, nil, nil
}

func widen(guess, seen *check.Guess) {
	for s, loop := range seen.Loops {
		if guess.Loops[s] == nil {
			guess.Loops[s] = &check.Loop{}
		}
		known := guess.Loops[s]
		known.Writes = withSlots(known.Writes, loop.Writes, folded)
		known.Links = withLinks(known.Links, loop.Links, folded)
	}
	for f, slots := range seen.Changing {
		guess.Changing[f] = withSlots(guess.Changing[f], slots, folded)
	}
	for f, effects := range seen.Effects {
		guess.Effects[f] = widened(f, guess.Effects[f], effects)
	}
}

// manyLinks is how many links a summary may have before it is made coarser.
const manyLinks = 24

func widened(f *core.Function, known, seen *check.Effects) *check.Effects {
	coarsen := func(p place.Place) place.Place { return p }
	if slices.Contains(f.Captures, f.Value) || len(seen.Links) > manyLinks {
		coarsen = folded
	}
	isSure := func(l place.Link) bool { return l.Sure }
	var links place.Links
	if known == nil {
		known = &check.Effects{Links: slices.DeleteFunc(slices.Clone(seen.Links), func(l place.Link) bool { return !isSure(l) })}
	}
	for _, l := range known.Links {
		l.Sure = l.Sure && seen.Links.Ensure(l)
		links.Add(l)
	}
	return &check.Effects{
		Writes:           withSlots(known.Writes, seen.Writes, coarsen),
		Links:            withLinks(links, seen.Links, coarsen),
		Raises:           union(known.Raises, seen.Raises),
		Compares:         union(known.Compares, seen.Compares),
		Reads:            known.Reads || seen.Reads,
		Nondeterministic: known.Nondeterministic || seen.Nondeterministic,
		Guarded:          known.Guarded || seen.Guarded,
	}
}

// folded forgets the rest of a path from the first recursive type on it, if it meets a second.
func folded(p place.Place) place.Place {
	first := -1
	for n := range len(p.Path) + 1 {
		switch {
		case !p.ShapeAt(n).Recursive():
		case first >= 0:
			return p.Cut(first)
		default:
			first = n
		}
	}
	if first >= 0 && p.Within != nil {
		return p.Cut(first)
	}
	return p
}

func withSlots(known, more []place.Slot, coarsen func(place.Place) place.Place) []place.Slot {
	known = slices.Clone(known)
	for _, slot := range more {
		slot.Holder = coarsen(slot.Holder)
		if !slot.Covered(known) {
			known = append(slices.DeleteFunc(known, slot.Covers), slot)
		}
	}
	return known
}

func withLinks(known, more place.Links, coarsen func(place.Place) place.Place) place.Links {
	for _, l := range more {
		if !known.Allow(l) {
			known.Add(place.Link{A: coarsen(l.A), B: coarsen(l.B)})
		}
	}
	return known
}

func union[T comparable](known, more []T) []T {
	for _, item := range more {
		if !slices.Contains(known, item) {
			known = append(slices.Clip(known), item)
		}
	}
	return known
}
