package walk

import (
	"math/bits"
	"slices"
)

// ReverseTail returns the walk that goes from word i straight to the last word, and from
// there backwards to word i+1. This is Pósa's rotation: if word i is a neighbour of the
// last, a path stays a path through the same words.
func (w Walk) ReverseTail(i int) Walk { return w.reversed(i+1, w.Len()) }

// Swap replaces two steps that are opposite sides of a square by its other two sides. A
// step is named by the index of the word that it arrives at. Swap reports false unless
// that leaves one walk, which takes two steps that run the same way.
func (w Walk) Swap(i, j int) (Walk, bool) {
	if !w.Opposite(i, j) || bits.OnesCount32(w.Words[i]^w.Words[j]) != 1 {
		return Walk{}, false
	}
	return w.reversed(min(i, j), max(i, j)), true
}

// Opposite reports whether steps i and j, both from 1, are opposite sides of a square.
func (w Walk) Opposite(i, j int) bool {
	flip := w.Changed(i)
	across := (w.Words[i] ^ w.Words[j]) &^ flip
	return flip == w.Changed(j) && bits.OnesCount32(flip) == 1 && bits.OnesCount32(across) == 1
}

func (w Walk) reversed(start, end int) Walk {
	w.Words = slices.Clone(w.Words)
	slices.Reverse(w.Words[start:end])
	return w
}
