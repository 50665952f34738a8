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

// requirePathThrough checks, without the package's own tests of a walk, that w visits
// once each word that is wanted, and flips one bit a step.
func requirePathThrough(t *testing.T, w walk.Walk, wanted func(word uint32) bool) {
	t.Helper()
	var want []uint32
	for word := range uint32(1) << w.Bits {
		if wanted(word) {
			want = append(want, word)
		}
	}
	require.True(t, slices.Equal(want, slices.Sorted(slices.Values(w.Words))), "the words at n=%d", w.Bits)
	for i := 1; i < w.Len(); i++ {
		if bits.OnesCount32(w.Words[i-1]^w.Words[i]) != 1 {
			require.FailNow(t, "a jump", "n=%d, step %d", w.Bits, i)
		}
	}
}

func requireLongestBetween(t *testing.T, n int, from, to uint32) {
	t.Helper()
	w, want := walk.Between(n, from, to), 1<<n
	if from == to {
		want = 1
	} else if bits.OnesCount32(from^to)%2 == 0 {
		want--
	}
	require.Equal(t, want, w.Len(), "n=%d, %b to %b", n, from, to)
	require.Equal(t, [2]uint32{from, to}, [2]uint32{w.Words[0], w.At(-1)})
	visited := make([]bool, 1<<n)
	for _, word := range w.Words {
		visited[word] = true
	}
	requirePathThrough(t, w, func(word uint32) bool { return visited[word] })
}

func TestBetweenJoinsEveryPairOfASmallCube(t *testing.T) {
	for n := 1; n <= 6; n++ {
		for pair := range uint32(1) << (2 * n) {
			requireLongestBetween(t, n, pair>>n, pair&(1<<n-1))
		}
	}
}

func TestBetweenAtEverySize(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 1))
	for n := 7; n <= walk.MaxBits; n++ {
		for range 4 {
			from, to := random.Uint32N(1<<n), random.Uint32N(1<<n)
			requireLongestBetween(t, n, from, to)
			requireLongestBetween(t, n, from, to^1)
		}
	}
	assert.Panics(t, func() { walk.Between(3, 0, 8) })
}

func TestFibonacciVisitsTheWordsWithoutAdjacentOnes(t *testing.T) {
	for n := 1; n <= walk.MaxBits; n++ {
		requirePathThrough(t, walk.Fibonacci(n), func(word uint32) bool { return word&(word>>1) == 0 })
	}
	assert.Equal(t, []string{"010", "000", "001", "101", "100"}, walk.Fibonacci(3).Strings())
	assert.Equal(t, 2584, walk.Fibonacci(16).Len())
}

func TestMiddleLevelsIsOneCycleAtEverySize(t *testing.T) {
	for n, length := range map[int]int{3: 6, 5: 20, 7: 70, 9: 252, 11: 924, 13: 3432, 15: 12870} {
		w, err := walk.MiddleLevels(n, nil)
		require.NoError(t, err)
		require.Equal(t, length, w.Len(), "n=%d", n)
		requirePathThrough(t, w, func(word uint32) bool { return (2*bits.OnesCount32(word)-n)*(2*bits.OnesCount32(word)-n) == 1 })
		assert.Equal(t, 1, bits.OnesCount32(w.Words[0]^w.At(-1)))
	}
	_, err := walk.MiddleLevels(9, func(float64) bool { return false })
	assert.ErrorIs(t, err, walk.ErrStopped)
	assert.Panics(t, func() { walk.MiddleLevels(4, nil) })
}
