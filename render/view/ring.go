package view

import (
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

// A ring is a walk laid clockwise round a circle, from the top. Each word has one slot,
// however often it comes.
type ring struct {
	of     walk.Walk
	closed bool

	slots       int
	first, each float64  // in turns: where slot 0 is, and how far the next
	places      []vector // by word, within the unit circle
	spacing     float64  // of the words that are stacked inside it

	// The chords are the cube's edges between the walk's words that it does not use.
	// They are listed by bit, each as its lower word.
	chords     [walk.MaxBits][]uint16
	chordCount int
}

func newRing(w walk.Walk, closed bool) *ring {
	r := &ring{of: w, closed: closed, places: make([]vector, 1<<w.Bits)}
	slotOf := make([]int32, 1<<w.Bits) // from 1
	used := make([]uint32, 1<<w.Bits)  // the bits along which a step leaves each word upwards
	for i, word := range w.Words {
		if slotOf[word] == 0 {
			r.slots++
			slotOf[word] = int32(r.slots)
		}
		if flip := w.Changed(i); bits.OnesCount32(flip) == 1 && (i > 0 || closed) {
			used[word&^flip] |= flip
		}
	}
	r.space()
	r.placeWords(slotOf)
	for word, slot := range slotOf {
		for free := ^uint32(word) &^ used[word] & (1<<w.Bits - 1); free != 0 && slot > 0; free &= free - 1 {
			if b := bits.TrailingZeros32(free); slotOf[word|1<<b] > 0 {
				r.chords[b] = append(r.chords[b], uint16(word))
				r.chordCount++
			}
		}
	}
	return r
}

// space leaves a gap at the top, wide enough to notice, unless the walk is a cycle.
func (r *ring) space() {
	const leastGap = 0.05
	r.each = 1 / float64(r.slots)
	if !r.closed && r.slots > 1 {
		gap := max(leastGap, r.each)
		r.first, r.each = gap/2, (1-gap)/float64(r.slots-1)
	}
}

// placeWords stacks each word that is not visited inside one of its neighbours: the last
// word, since that may be a next move, or else the first to pass it. Any other is in the centre.
func (r *ring) placeWords(slotOf []int32) {
	at := func(slot int32, radius float64) vector {
		sin, cos := math.Sincos(2 * math.Pi * (r.first + float64(slot-1)*r.each))
		return vector{x: radius * sin, y: radius * cos}
	}
	for word, slot := range slotOf {
		if slot > 0 {
			r.places[word] = at(slot, 1)
		}
	}
	r.spacing = clamp(4*r.each, 0.055, min(0.3, 0.9/float64(r.of.Bits)))
	for i := -1; i < r.of.Len() && r.slots < len(slotOf); i++ {
		word, radius := r.of.At(i), 1.0
		for b := range r.of.Bits {
			if next := word ^ 1<<b; slotOf[next] == 0 && r.places[next] == (vector{}) {
				radius -= r.spacing
				r.places[next] = at(slotOf[word], radius)
			}
		}
	}
}

// place turns the ring clockwise by an angle.
func (r *ring) place(vertices []vector, angle float64) {
	sin, cos := math.Sincos(angle)
	for word, v := range r.places {
		vertices[word] = vector{x: v.x*cos + v.y*sin, y: v.y*cos - v.x*sin}
	}
}

// chord returns the ends of one, counting through the bits.
func (r *ring) chord(i int) (from, to uint32) {
	b := 0
	for ; i >= len(r.chords[b]); b++ {
		i -= len(r.chords[b])
	}
	from = uint32(r.chords[b][i])
	return from, from | 1<<b
}

func (r *ring) hasChord(word uint32, bit int) bool {
	_, found := slices.BinarySearch(r.chords[bit], uint16(word&^(1<<bit)))
	return found
}
