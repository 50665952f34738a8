package walk

import (
	"math/bits"
	"slices"
	"strings"
)

// An Edge joins two words that differ in one bit.
type Edge struct{ From, To uint32 }

// Edges returns the edges of the cube that w uses, with the one that closes it: each
// once, from its lower word, and in order of bit and then of word.
func (w Walk) Edges() []Edge { return SharedEdges(w, w) }

// SharedEdges is as [Walk.Edges], for those that two walks both use.
func SharedEdges(a, b Walk) (shared []Edge) {
	ofA, ofB := a.upwardFlips(), b.upwardFlips()
	n := min(a.Bits, b.Bits)
	for bit := range n {
		for word := range uint32(1) << n {
			if (ofA[word]&ofB[word])>>bit&1 == 1 {
				shared = append(shared, Edge{word, word | 1<<bit})
			}
		}
	}
	return shared
}

// upwardFlips returns, for each word, the zeros along which an edge of w leaves it.
func (w Walk) upwardFlips() []uint32 {
	flips := make([]uint32, 1<<w.Bits)
	for i, word := range w.Words {
		if flip := w.Changed(i); bits.OnesCount32(flip) == 1 {
			flips[word&^flip] |= flip
		}
	}
	return flips
}

// A Match says how to make one walk from another.
type Match struct {
	Backwards bool   // take the words in reverse order,
	Start     int    // from this index of that order, round a cycle;
	Bits      []int  // move each bit b to Bits[b];
	Invert    uint32 // and then complement these bits
}

// Mirrors reports whether the match turns the cube into its mirror image, which no
// rotation can do.
func (m Match) Mirrors() bool {
	reflections := bits.OnesCount32(m.Invert)
	for i, bit := range m.Bits {
		for _, earlier := range m.Bits[:i] {
			if earlier > bit {
				reflections++
			}
		}
	}
	return reflections%2 == 1
}

// Match looks for a symmetry of the cube that makes w into other. Either may be read
// backwards, and a cyclic Gray code from any word. It prefers a match that leaves the cube
// still, and then one that only turns it. The time taken is linear in the length.
func (w Walk) Match(other Walk) (Match, bool) {
	if w.Bits != other.Bits || w.Len() != other.Len() || w.Len() == 0 {
		return Match{}, false
	}
	var matches []Match
	cyclic := w.IsCyclic() && other.IsCyclic()
	for _, backwards := range []bool{false, true} {
		from, starts := w, []int{0}
		if backwards {
			from = w.reversed(0, w.Len())
		}
		if cyclic {
			starts = from.alignments(other)
		}
		for _, start := range starts {
			for _, m := range from.matchesAt(start, other) {
				m.Backwards = backwards
				matches = append(matches, m)
			}
		}
	}
	if matches == nil {
		return Match{}, false
	}
	return slices.MinFunc(matches, func(a, b Match) int { return a.effort() - b.effort() }), true
}

func (m Match) effort() int {
	switch {
	case m.Mirrors():
		return 2
	case m.Invert != 0 || !slices.IsSorted(m.Bits):
		return 1
	}
	return 0
}

// alignments returns the places worth trying from which the cycle w may run as other
// does: that of other's first word, and the first two with the same rhythm. Any later
// one only repeats the symmetry that leads from the first to the second.
func (w Walk) alignments(other Walk) (starts []int) {
	if same := slices.Index(w.Words, other.Words[0]); same >= 0 {
		starts = append(starts, same)
	}
	twice, pattern := strings.Repeat(w.rhythm(), 2), other.rhythm()
	for skipped, tries := 0, 0; tries < 2; tries++ {
		at := strings.Index(twice[skipped:], pattern)
		if at < 0 {
			break
		}
		starts = append(starts, (skipped+at)/beatBytes%w.Len())
		skipped += at + beatBytes
	}
	return starts
}

// In UTF-8 the runes from firstBeat on are equally long, so a search for text finds whole beats.
const firstBeat, beatBytes = 0x10000, 4

// rhythm has, for each step of a cycle, how long ago its bit last flipped. That does
// not depend on how the bits are numbered.
func (w Walk) rhythm() string {
	var last [MaxBits]int
	var text strings.Builder
	for step := 1 - w.Len(); step <= w.Len(); step++ {
		bit := bits.TrailingZeros32(w.Changed(step))
		if step > 0 {
			text.WriteRune(firstBeat + rune(step-last[bit]))
		}
		last[bit] = step
	}
	return text.String()
}

// matchesAt pairs each bit of w with one of other that flips at the same steps. If two
// bits could change places, which mirrors the cube, it returns both ways.
func (w Walk) matchesAt(start int, other Walk) []Match {
	var alike [MaxBits]uint32 // for each bit of w, those of other that have kept in step
	for b := range w.Bits {
		alike[b] = 1<<w.Bits - 1
	}
	for i := 1; i < w.Len(); i++ {
		ours, theirs := w.Changed(start+i), other.Changed(i)
		for b := range w.Bits {
			if ours>>b&1 == 1 {
				alike[b] &= theirs
			} else {
				alike[b] &^= theirs
			}
		}
	}
	images, taken := make([]int, w.Bits), uint32(0)
	for b := range images {
		if alike[b]&^taken == 0 {
			return nil
		}
		images[b] = bits.TrailingZeros32(alike[b] &^ taken)
		taken |= 1 << images[b]
	}
	match := func(images []int) Match {
		m := Match{Start: start, Bits: images, Invert: other.Words[0]}
		for b, image := range images {
			m.Invert ^= w.At(start) >> b & 1 << image
		}
		return m
	}
	for b := range images {
		if twin := slices.Index(alike[:b], alike[b]); twin >= 0 {
			swapped := slices.Clone(images)
			swapped[b], swapped[twin] = swapped[twin], swapped[b]
			return []Match{match(images), match(swapped)}
		}
	}
	return []Match{match(images)}
}
