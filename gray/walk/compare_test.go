package walk_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
)

func applyMatch(m walk.Match, w walk.Walk) walk.Walk {
	words := slices.Clone(w.Words)
	if m.Backwards {
		slices.Reverse(words)
	}
	words = slices.Concat(words[m.Start:], words[:m.Start])
	for i, word := range words {
		words[i] = m.Invert
		for b, image := range m.Bits {
			words[i] ^= word >> b & 1 << image
		}
	}
	return walk.Walk{Bits: w.Bits, Words: words}
}

// determinant3 is that of the match as a map of space.
func determinant3(m walk.Match) int {
	var a [3][3]int
	for b, image := range m.Bits {
		a[image][b] = 1 - 2*int(m.Invert>>image&1)
	}
	return a[0][0]*(a[1][1]*a[2][2]-a[1][2]*a[2][1]) - a[0][1]*(a[1][0]*a[2][2]-a[1][2]*a[2][0]) +
		a[0][2]*(a[1][0]*a[2][1]-a[1][1]*a[2][0])
}

func TestMatchAgreesWithTryingEverySymmetry(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 4))
	outcomes := map[[2]bool]int{}
	for range 3000 {
		length := 1 + random.IntN(8)
		a, b := wander(random, 3, length), wander(random, 3, length)
		if random.IntN(8) == 0 { // Lists with jumps have matches too.
			a.Words[0], b.Words[0] = random.Uint32N(8), random.Uint32N(8)
		}
		starts, found, turned := 1, false, false
		if a.IsCyclic() {
			starts = a.Len()
		}
		for _, order := range [][]int{{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}} {
			for k := range 16 * starts {
				m := walk.Match{Backwards: k&1 == 1, Start: k / 16, Bits: order, Invert: uint32(k >> 1 & 7)}
				if slices.Equal(applyMatch(m, a).Words, b.Words) {
					found, turned = true, turned || determinant3(m) > 0
				}
			}
		}
		m, ok := a.Match(b)
		require.Equal(t, found, ok, "%v and %v", a, b)
		if ok {
			require.Equal(t, b, applyMatch(m, a))
			require.Equal(t, !turned, m.Mirrors(), "%v and %v", a, b)
		}
		outcomes[[2]bool{found, turned}]++
	}
	assert.Len(t, outcomes, 3)
}

func TestMatchSeesThroughADisguiseAtEverySize(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 5))
	for n := 1; n <= walk.MaxBits; n++ {
		for _, w := range []walk.Walk{walk.Reflected(n), walk.Balanced(n)} {
			disguised := applyMatch(walk.Match{
				Backwards: n%2 == 0, Start: random.IntN(w.Len()), Bits: random.Perm(n), Invert: random.Uint32N(1 << n),
			}, w)
			m, ok := w.Match(disguised)
			require.True(t, ok, "n=%d", n)
			require.True(t, slices.Equal(disguised.Words, applyMatch(m, w).Words))
		}
		_, alike := walk.Reflected(n).Match(walk.Balanced(n))
		assert.Equal(t, n <= 3, alike, "n=%d", n)
	}
}

func TestSharedEdges(t *testing.T) {
	// Counting follows an edge only where bit 0 is set, and the reflected code uses all those.
	want := []walk.Edge{{From: 0, To: 1}, {From: 2, To: 3}, {From: 4, To: 5}, {From: 6, To: 7}}
	assert.Equal(t, want, walk.SharedEdges(walk.Reflected(3), walk.Counting(3)))
	assert.Len(t, walk.Reflected(5).Edges(), 32)
	assert.Len(t, walk.Fibonacci(5).Edges(), 12)
	assert.Len(t, walk.Reflected(1).Edges(), 1)
}
