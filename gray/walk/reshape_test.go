package walk_test

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
)

func neighbours(a, b uint32) bool { return bits.OnesCount32(a^b) == 1 }

// stepSet has each step of a path once, whichever way it runs.
func stepSet(words []uint32) map[[2]uint32]bool {
	steps := map[[2]uint32]bool{}
	for i := 1; i < len(words); i++ {
		steps[sorted(words[i-1], words[i])] = true
	}
	return steps
}

func sorted(a, b uint32) [2]uint32 { return [2]uint32{min(a, b), max(a, b)} }

// wander returns a path from a random word that goes on for as long as it can, or to most words.
func wander(random *rand.Rand, n, most int) walk.Walk {
	words := []uint32{random.Uint32N(1 << n)}
	for len(words) < most {
		order := random.Perm(n)
		free := slices.IndexFunc(order, func(b int) bool { return !slices.Contains(words, words[len(words)-1]^1<<b) })
		if free < 0 {
			break
		}
		words = append(words, words[len(words)-1]^1<<order[free])
	}
	return walk.Walk{Bits: n, Words: words}
}

func TestReversingTheTailTradesOneStep(t *testing.T) {
	paths, err := walk.Paths(3, nil)
	require.NoError(t, err)
	for _, w := range paths {
		for i := range w.Len() - 2 {
			if !neighbours(w.Words[i], w.At(-1)) {
				continue
			}
			want := stepSet(w.Words)
			delete(want, sorted(w.Words[i], w.Words[i+1]))
			want[sorted(w.Words[i], w.At(-1))] = true
			turned := w.ReverseTail(i)
			assert.Equal(t, want, stepSet(turned.Words))
			assert.Equal(t, w.Words[i+1], turned.At(-1))
			assert.Equal(t, w, turned.ReverseTail(i))
		}
	}
}

func TestSwapSucceedsExactlyWhereOneWalkIsLeft(t *testing.T) {
	random, swaps, splits := rand.New(rand.NewPCG(15, 2)), 0, 0
	for range 60 {
		w := wander(random, 4, 16)
		for pair := range w.Len() * w.Len() {
			i, j := pair/w.Len(), pair%w.Len()
			if i == 0 || j == 0 {
				continue
			}
			a, b, c, d := w.Words[i-1], w.Words[i], w.Words[j-1], w.Words[j]
			if !neighbours(a, c) || !neighbours(b, d) || a == d {
				c, d = d, c
			}
			square := neighbours(a, c) && neighbours(b, d) && a != d && b != c
			require.Equal(t, square, w.Opposite(i, j), "%v: %d and %d", w, i, j)
			swapped, ok := w.Swap(i, j)
			if !square {
				require.False(t, ok)
				continue
			}
			want := stepSet(w.Words)
			delete(want, sorted(a, b))
			delete(want, sorted(c, d))
			want[sorted(a, c)], want[sorted(b, d)] = true, true
			require.Equal(t, len(want) == w.Len()-1 && len(reached(want, w.Words[0])) == w.Len(), ok)
			if ok {
				swaps++
				assert.Equal(t, want, stepSet(swapped.Words))
			} else {
				splits++
			}
		}
	}
	assert.Positive(t, min(swaps, splits))
}

func reached(steps map[[2]uint32]bool, start uint32) []uint32 {
	words := []uint32{start}
	for i := 0; i < len(words); i++ {
		for step := range steps {
			if other := step[0] ^ step[1] ^ words[i]; slices.Contains(step[:], words[i]) && !slices.Contains(words, other) {
				words = append(words, other)
			}
		}
	}
	return words
}

func TestRetreatKeepsTheLongestStartOfAnyWholeWalk(t *testing.T) {
	paths, err := walk.Paths(4, nil)
	require.NoError(t, err)
	random := rand.New(rand.NewPCG(15, 3))
	for range 100 {
		w := wander(random, 4, 16)
		want := map[walk.Goal]int{}
		for _, path := range paths {
			common := 0
			for common < w.Len() && path.Words[common] == w.Words[common]^w.Words[0] {
				common++
			}
			want[walk.PathGoal] = max(want[walk.PathGoal], common)
			if path.Closes() {
				want[walk.CycleGoal] = max(want[walk.CycleGoal], common)
			}
		}
		for goal, common := range want {
			keep, err := goal.Retreat(w, nil)
			require.NoError(t, err)
			assert.Equal(t, common, keep, "%v, goal %d", w, goal)
		}
	}
}

func TestCutOffIsWhatTheEndCannotReach(t *testing.T) {
	w := walk.Walk{Bits: 3, Words: []uint32{0, 1, 3, 7, 6, 4}}
	assert.Equal(t, []uint32{2}, walk.PathGoal.CutOff(w))
	assert.Empty(t, walk.SnakeGoal.CutOff(w))
	assert.Empty(t, walk.PathGoal.CutOff(walk.Walk{Bits: 3, Words: w.Words[:4]}))
}
