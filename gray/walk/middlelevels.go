package walk

import (
	"math/bits"
	"strconv"
)

// MiddleLevels returns a cycle through the words that have n/2 or n/2+1 ones. The only
// error is [ErrStopped]. It panics unless n is odd and 3 <= n < [MaxBits].
//
// It starts from the disjoint cycles of Mütze's "A book proof of the middle levels
// theorem" (2023), and joins them greedily, which leaves one at each of these sizes.
func MiddleLevels(n int, pace Pace) (Walk, error) {
	checkBits(n, 3, MaxBits-1)
	if n%2 == 0 {
		panic("walk: the " + strconv.Itoa(n) + "-cube has no two middle levels")
	}
	var lower []uint32
	for word := range uint32(1) << n {
		if bits.OnesCount32(word) == n/2 {
			lower = append(lower, word)
		}
	}
	f := make(factor, 1<<n)
	for i, word := range lower {
		if !pace.proceed(0.5 * float64(i) / float64(len(lower))) {
			return Walk{}, ErrStopped
		}
		for _, bit := range upwardBits(word, n) {
			f.toggle(word, word|1<<bit)
		}
	}
	cycles := f.labelCycles(lower)
	for i, word := range lower {
		if !pace.proceed(0.5 + 0.5*float64(i)/float64(len(lower))) {
			return Walk{}, ErrStopped
		}
		f.joinAt(word, cycles)
	}
	return Walk{Bits: n, Words: f.cycleThrough(lower[0])}, nil
}

// upwardBits returns the two zeros of a lower word that its cycle sets. Read round a
// ring with 1 as an opening bracket, one zero has no partner. The other closes the
// bracket that follows it.
func upwardBits(word uint32, n int) [2]int {
	var depth, lowest, unmatched int
	for bit := n - 1; bit >= 0; bit-- {
		depth += 2*int(word>>bit&1) - 1
		if depth < lowest {
			lowest, unmatched = depth, bit
		}
	}
	depth = 0
	for bit := unmatched; ; {
		bit = (bit + n - 1) % n
		depth += 2*int(word>>bit&1) - 1
		if depth == 0 {
			return [2]int{unmatched, bit}
		}
	}
}

// A factor is a set of disjoint cycles. For each word it has the bits that they flip there.
type factor []uint32

func (f factor) has(a, b uint32) bool { return f[a]&(a^b) != 0 }

func (f factor) toggle(a, b uint32) {
	f[a] ^= a ^ b
	f[b] ^= a ^ b
}

func (f factor) cycleThrough(start uint32) []uint32 {
	words := []uint32{start}
	for flip := lowestBit(f[start]); ; {
		next := words[len(words)-1] ^ flip
		if next == start {
			return words
		}
		words, flip = append(words, next), f[next]&^flip
	}
}

// labelCycles gives each word a number, above 0, that only its own cycle has.
func (f factor) labelCycles(starts []uint32) []uint32 {
	labels := make([]uint32, len(f))
	for _, start := range starts {
		if labels[start] == 0 {
			f.label(start, labels)
		}
	}
	return labels
}

func (f factor) label(start uint32, labels []uint32) {
	for _, word := range f.cycleThrough(start) {
		labels[word] = start
	}
}

// joinAt tries the hexagons at a lower word whose edges are in turn used and unused.
// Swapping the two kinds keeps a set of cycles, and is kept if it makes several into one.
func (f factor) joinAt(word uint32, cycles []uint32) {
	for _, h := range f.hexagonsAt(word) {
		apart := cycles[h[0]] != cycles[h[2]] || cycles[h[0]] != cycles[h[4]]
		if !apart || !f.alternates(h) {
			continue
		}
		f.toggleAll(h)
		if f.onOneCycle(h) {
			f.label(word, cycles)
		} else {
			f.toggleAll(h)
		}
	}
}

// A hexagon passes a one round three bits, by way of the upper level.
type hexagon [6]uint32

// hexagonsAt returns those whose first and third edges are used.
func (f factor) hexagonsAt(word uint32) (found []hexagon) {
	for first := f[word]; first != 0; first &= first - 1 {
		for ones := word; ones != 0; ones &= ones - 1 {
			a, b := lowestBit(ones), lowestBit(first)
			base := word &^ a
			for third := f[base|b] &^ a; third != 0; third &= third - 1 {
				c := lowestBit(third)
				found = append(found, hexagon{word, word | b, base | b, base | b | c, base | c, word | c})
			}
		}
	}
	return found
}

func (f factor) alternates(h hexagon) bool {
	for i := range h {
		if f.has(h[i], h[(i+1)%len(h)]) != (i%2 == 0) {
			return false
		}
	}
	return true
}

func (f factor) toggleAll(h hexagon) {
	for i := range h {
		f.toggle(h[i], h[(i+1)%len(h)])
	}
}

func (f factor) onOneCycle(h hexagon) bool {
	met := 0
	for _, word := range f.cycleThrough(h[0]) {
		if word == h[2] || word == h[4] {
			met++
		}
	}
	return met == 2
}

func lowestBit(mask uint32) uint32 { return mask & -mask }
