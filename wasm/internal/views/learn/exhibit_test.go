package learn

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func positions(t turning) (list []int) {
	for _, r := range t.trail {
		list = append(list, r.Position)
	}
	return list
}

// From 0111 the bits are seen to flip in the order of their offsets: 3, 0, 2, 1.
func TestFromSevenToEightAtAnySpeed(t *testing.T) {
	for wheel, want := range map[*wheel][]int{binaryDisc: {7, 15, 14, 10, 8}, grayDisc: {7, 8}} {
		for _, parts := range []int{1, 2, 7, 300} {
			var turned turning
			for range parts {
				wheel.turn(&turned, 1/float64(parts))
			}
			assert.Equal(t, want, positions(turned), "%s in %d", wheel.description, parts)
			assert.Equal(t, uint16(1<<8), turned.crossed)
		}
	}
}

func TestEachPressGivesOneNewReadingAndALapCrossesEveryEdge(t *testing.T) {
	// A lap of binary flips 16 + 8 + 4 + 2 bits.
	for wheel, presses := range map[*wheel]int{binaryDisc: 30, grayDisc: 16} {
		for _, way := range []float64{1, -1} {
			var turned turning
			for range presses {
				before := wheel.read(turned.by).Word
				wheel.turn(&turned, wheel.toNextReading(turned.by, way))
				require.Equal(t, 1, bits.OnesCount32(before^wheel.read(turned.by).Word))
			}
			assert.InDelta(t, 16*way, turned.by, 0.5)
			assert.Equal(t, uint16(0xffff), turned.crossed)
		}
	}
}

func TestTheGrayDiscCannotBeBroken(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var turned turning
	for range 2000 {
		grayDisc.turn(&turned, random.NormFloat64())
		for _, r := range turned.trail {
			require.LessOrEqual(t, r.Error, 1)
		}
	}
}

// The count is in the text. There are 144 directed paths on the cube (OEIS A091299), an
// eighth of them from each corner.
func TestEveryWayOfPickingEndsInACodeOrADeadEnd(t *testing.T) {
	var start orders
	for _, word := range []uint32{1, 3, 2} {
		start.pick(word)
	}
	ends := map[string]int{}
	var explore func(o orders)
	explore = func(o orders) {
		grew := false
		for word := range uint32(8) {
			next := o
			next.pick(word)
			if next.working().Len() > o.working().Len() {
				grew = true
				explore(next)
				next.undo()
				require.Equal(t, o.working(), next.working())
			} else if !slices.Contains(o.working().Words, word) {
				require.Equal(t, "many-flips", next.refused.name)
			}
		}
		if !grew {
			ends[o.note().name]++
			require.Equal(t, o.note().name == "dead-end", o.whole[cubeBits] == nil)
		}
	}
	explore(start)
	assert.Equal(t, 12, ends[""], "cycles")
	assert.Equal(t, 6, ends["open-end"])
	assert.Positive(t, ends["dead-end"])
	assert.Contains(t, script, "There are 18 that")
}
