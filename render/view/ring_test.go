package view_test

import (
	"math"
	"math/bits"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

// chordsOf returns the steps at the ends of each chord that a ring draws.
func chordsOf(t *testing.T, w walk.Walk) map[[2]int]bool {
	c, chords := &view.Cube{Walk: w, Projection: view.Ring}, map[[2]int]bool{}
	for _, line := range group(draw(c, desktop), "chords") {
		from, _ := c.VertexAt(line.A, 0.01)
		to, _ := c.VertexAt(line.B, 0.01)
		assert.Equal(t, render.Bit(bits.TrailingZeros32(from^to)), line.Paint.Ink)
		i, j := slices.Index(w.Words, from), slices.Index(w.Words, to)
		chords[[2]int{min(i, j), max(i, j)}] = true
	}
	return chords
}

func TestTheChordsAreTheEdgesThatTheWalkLeavesOut(t *testing.T) {
	for n := 1; n <= 8; n++ {
		for _, w := range []walk.Walk{walk.Reflected(n), walk.Monotone(n), walk.Counting(n), walk.Fibonacci(n)} {
			want := map[[2]int]bool{}
			for j := range w.Words {
				for i := range j - 1 {
					if bits.OnesCount32(w.Words[i]^w.Words[j]) == 1 && j-i != w.Len()-1 {
						want[[2]int{i, j}] = true
					}
				}
			}
			assert.Equal(t, want, chordsOf(t, w), "n=%d", n)
		}
	}
}

func TestASnakeAndACoilHaveNoChords(t *testing.T) {
	for _, search := range []func(int, walk.Pace) (walk.Walk, error){walk.Snake, walk.Coil} {
		w, err := search(5, nil)
		require.NoError(t, err)
		assert.Empty(t, chordsOf(t, w))
	}
}

func TestASingleTrackRingRepeatsOnceForEachBit(t *testing.T) {
	for _, n := range []int{5, 9} {
		w, _ := encoder.SingleTrack(n)
		chords := chordsOf(t, w)
		require.NotEmpty(t, chords)
		for chord := range chords {
			i, j := (chord[0]+w.Len()/n)%w.Len(), (chord[1]+w.Len()/n)%w.Len()
			assert.True(t, chords[[2]int{min(i, j), max(i, j)}], "n=%d, %v", n, chord)
		}
	}
}

func TestARingHasTheWordsClockwiseAndItsRimUnbrokenAtEverySize(t *testing.T) {
	for n := 2; n <= walk.MaxBits; n++ {
		c := &view.Cube{Walk: walk.Balanced(n), Projection: view.Ring}
		s, count := draw(c, desktop), c.Walk.Len()
		top := c.PointOf(c.Walk.Words[0])
		centre := top.Lerp(c.PointOf(c.Walk.Words[count/2]), 0.5)
		for i := 0; i < count; i += 1 + count/50 {
			want := centre.Polar(centre.Y-top.Y, float64(i)/float64(count))
			require.InDelta(t, 0, want.Sub(c.PointOf(c.Walk.Words[i])).Len(), 1e-6, "n=%d, step %d", n, i)
		}
		turns := 0.0
		for _, arc := range group(s, "rim") {
			turns += arc.B.Y - arc.B.X
		}
		if n > 3 { // Smaller ones are polygons.
			assert.InDelta(t, 1, turns, 1e-9, "n=%d", n)
		}
		assert.Less(t, len(s.Shapes), 4096, "n=%d", n)
	}
}

func TestAChangeToTheRingMovesEachWordAndFadesTheChordsIn(t *testing.T) {
	w := walk.Balanced(5)
	cube, ring := &view.Cube{Walk: w}, &view.Cube{Walk: w, Projection: view.Ring}
	half := &view.Cube{Walk: w, Projection: view.Ring, Morph: 0.5}
	draw(cube, desktop)
	whole, begun := group(draw(ring, desktop), "chords"), group(draw(half, desktop), "chords")
	assert.InDelta(t, 0, cube.PointOf(9).Lerp(ring.PointOf(9), 0.5).Sub(half.PointOf(9)).Len(), 1e-9)
	assert.InDelta(t, whole[0].Paint.Alpha/2, begun[0].Paint.Alpha, 1)
}

func TestAnyListHasARing(t *testing.T) {
	for list := range uint32(1 << 8) {
		for length := 1; length <= 4; length++ {
			w := walk.Walk{Bits: 2, Words: []uint32{list & 3, list >> 2 & 3, list >> 4 & 3, list >> 6}[:length]}
			for _, shape := range draw(&view.Cube{Walk: w, Projection: view.Ring, Trait: view.Trait(list % 9), Picked: 1}, desktop).Shapes {
				require.False(t, math.IsNaN(shape.A.X+shape.A.Y+shape.B.X+shape.B.Y), "%v", w)
			}
		}
	}
}

func TestASnakeRulesOutTheCornersBesideThoseItHasLeft(t *testing.T) {
	w, err := walk.Snake(5, nil)
	require.NoError(t, err)
	for step := range w.Words {
		c := &view.Cube{Walk: w, Cursor: view.Cursor{Step: step}, Trait: view.Aloof}
		crossed := map[uint32]bool{}
		for _, arm := range group(draw(c, desktop), "ruled-out") {
			word, _ := c.VertexAt(arm.A.Lerp(arm.B, 0.5), 0.01)
			crossed[word] = arm.Paint.Ink == render.Alarm
		}
		for word := range uint32(32) {
			touches := slices.ContainsFunc(w.Words[:step], func(left uint32) bool { return bits.OnesCount32(left^word) == 1 })
			assert.Equal(t, touches && !slices.Contains(w.Words, word), crossed[word], "step %d, %b", step, word)
		}
	}
}

// keyNumbers returns those in the cells of the key, from the left.
func keyNumbers(c *view.Cube) (numbers []int) {
	for _, l := range draw(c, desktop).Labels {
		if number, err := strconv.Atoi(l.Text); err == nil && !l.Mono {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

func TestTheKeyOfABeckettCodeIsItsQueue(t *testing.T) {
	w, err := walk.Beckett(5, nil)
	require.NoError(t, err)
	var queue []int
	for i, bit := range w.Transitions()[:w.Len()-1] {
		if w.Words[i+1]>>bit&1 == 1 {
			queue = append(queue, bit)
		} else {
			queue = queue[1:]
		}
		assert.Equal(t, queue, keyNumbers(&view.Cube{Walk: w, Cursor: view.Cursor{Step: i + 1}, Trait: view.Queue}))
	}
}

func TestTheKeysOfFlips(t *testing.T) {
	assert.Equal(t, []int{2, 2, 4, 8}, keyNumbers(&view.Cube{Walk: walk.Reflected(4), Trait: view.Tally}))
	latest := &view.Cube{Walk: walk.Reflected(4), Cursor: view.Cursor{Step: 6}, Trait: view.Runs}
	assert.Equal(t, []int{2, 0, 1}, keyNumbers(latest))
}
