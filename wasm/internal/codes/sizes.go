package codes

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// Bits is the range of sizes that the page can show.
var Bits = plain.Range[int]{Min: 1, Max: walk.MaxBits}

// Has reports whether the family has a walk of n bits on offer.
func (f *Family) Has(n int) bool {
	return Bits.Min <= n && n <= f.Most && (f.Sizes == nil || slices.Contains(f.Sizes, n))
}

// NearestSize returns the number of bits nearest to n that all the families have, and the
// larger of two that are equally near. If they have none in common, only the first counts.
func NearestSize(n int, families ...*Family) int {
	for distance := range Bits.Max {
		for _, size := range []int{n + distance, n - distance} {
			if allHave(families, size) {
				return size
			}
		}
	}
	return NearestSize(n, families[0])
}

// SizeAfter returns the next number of bits that all the families have, going up or down
// from n by steps of 1 or -1. If there is none, only the first family counts. Past the last
// size of that, it is the very next number, so that the user can be told why it is refused.
func SizeAfter(n, way int, families ...*Family) int {
	for size := n + way; Bits.Contains(size); size += way {
		if allHave(families, size) {
			return size
		}
	}
	if len(families) > 1 {
		return SizeAfter(n, way, families[0])
	}
	return n + way
}

func allHave(families []*Family, n int) bool {
	return !slices.ContainsFunc(families, func(f *Family) bool { return !f.Has(n) })
}
