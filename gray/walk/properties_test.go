package walk_test

import (
	"fmt"
	"math/bits"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
)

func ExampleWalk_Faults() {
	w := walk.Walk{Bits: 3, Words: []uint32{0, 1, 3, 7, 6, 5, 4, 0}}
	for f := range w.Faults() {
		fmt.Printf("step %d: %s\n", f.Index, w.Explain(f))
	}
	// Output:
	// step 5: 110 to 101 flips bits 0 and 1
	// step 7: 000 has already come at step 0
}

func TestPropertiesMatchTheirDefinitionsOnEveryShortListOfThreeBitWords(t *testing.T) {
	adjacent := func(a, b uint32) bool { return bits.OnesCount32(a^b) == 1 }
	var extend func(words []uint32)
	extend = func(words []uint32) {
		w, last := walk.Walk{Bits: 3, Words: words}, len(words)-1
		isGray, chordless, rising := true, true, true
		for j := range words {
			isGray = isGray && !slices.Contains(words[:j], words[j]) && (j == 0 || adjacent(words[j-1], words[j]))
			rising = rising && (j < 2 || bits.OnesCount32(words[j-2]) <= bits.OnesCount32(words[j]))
			for i := 0; i < j-1; i++ {
				chordless = chordless && (!adjacent(words[i], words[j]) || i == 0 && j == last)
			}
		}
		require.Equal(t,
			[]bool{isGray, isGray && adjacent(words[0], words[last]), isGray && chordless, isGray && rising},
			[]bool{w.IsGray(), w.IsCyclic(), w.IsInduced(), w.IsMonotone()}, "%v", words)
		if isGray {
			require.Equal(t, len(words) == 8, w.IsComplete())
			require.Equal(t, w, walk.FromTransitions(3, w.Transitions()))
			for next := range uint32(8) {
				extend(append(slices.Clip(words), next))
			}
		}
	}
	extend([]uint32{0})
}

func TestFlipsAndRunsCountTheClosingStepOnlyInACycle(t *testing.T) {
	assert.Equal(t, []int{0, 1, 0, 2, 0, 1, 0, 2}, walk.Reflected(3).Transitions())
	assert.Equal(t, []int{8, 4, 2, 2}, walk.Reflected(4).Flips())
	assert.Equal(t, 2, walk.Reflected(4).MinRun())
	assert.Equal(t, []int{0, -1, 0}, walk.Counting(2).Transitions())
	assert.Equal(t, []int{7, 3, 1}, walk.Counting(3).Flips())
	assert.Equal(t, 0, walk.FromTransitions(3, []int{0, 1, 2}).MinRun())
	assert.Equal(t, 3, walk.FromTransitions(3, []int{0, 1, 2, 0, 1, 2}).MinRun())
}

func TestARevolvingDoorSwapsAZeroAndAOne(t *testing.T) {
	// These are the words with two ones, in the order of the reflected code (Tang and Liu, 1973).
	assert.True(t, walk.Walk{Bits: 5, Words: []uint32{3, 6, 5, 12, 10, 9, 24, 20, 18, 17}}.IsRevolvingDoor())
	for _, words := range [][]uint32{{3, 6}, {3, 6, 5, 3}, {3, 6, 9}, {0, 3, 6}, {0, 1, 3}} {
		assert.False(t, walk.Walk{Bits: 4, Words: words}.IsRevolvingDoor(), "%v", words)
	}
}
