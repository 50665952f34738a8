package walk

import (
	"fmt"
	"math/bits"
)

// Between returns a longest path from one vertex of the n-cube to another. It visits
// every vertex if the two differ in an odd number of bits. Otherwise no path can, and
// it leaves one out; from a vertex to itself it is that word alone. Between panics
// unless 1 <= n <= [MaxBits] and both ends are vertices.
func Between(n int, from, to uint32) Walk {
	checkBits(n, 1, MaxBits)
	if (from|to)>>n != 0 {
		panic(fmt.Sprintf("walk: %d and %d are not both vertices of the %d-cube", from, to, n))
	}
	return Walk{Bits: n, Words: appendPath(make([]uint32, 0, 1<<n), 1<<n-1, from, to)}
}

// appendPath covers the subcube of the free bits. It splits that along a bit in which
// the ends differ, walks all of one half, and crosses to the other.
func appendPath(words []uint32, free, from, to uint32) []uint32 {
	if from == to {
		return append(words, from)
	}
	split := highestBit(from ^ to)
	rest := free &^ split
	aside := highestBit(rest)
	// Crossing straight to the end would leave the rest of its half out.
	if from^aside^split == to && rest != aside {
		aside = highestBit(rest &^ aside)
	}
	words = appendPath(words, rest, from, from^aside)
	return appendPath(words, rest, from^aside^split, to)
}

func highestBit(mask uint32) uint32 { return 1 << bits.Len32(mask) >> 1 }
