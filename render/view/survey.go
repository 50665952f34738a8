package view

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

const neverVisited = math.MaxInt32

// A survey sorts a walk's steps once, so that no frame has to. A step is named by
// the index of the word that it arrives at; one that is made again, or goes nowhere,
// is left out.
type survey struct {
	of          walk.Walk
	distinct    []int32
	steps       [walk.MaxBits][]int32 // along edges, by bit
	jumps       []int32
	repeats     bool
	firstVisits []int32 // by word; neverVisited for none

	// These scale the opacity of the steps in a picture of the cube.
	emphasis     [walk.MaxBits]float64
	jumpEmphasis float64
}

func (v *survey) update(w walk.Walk) {
	if sameWalk(w, v.of) {
		return
	}
	*v = survey{of: w, distinct: make([]int32, 0, w.Len())}
	v.firstVisits = slices.Repeat([]int32{neverVisited}, 1<<w.Bits)
	again := map[[2]uint32]bool{}
	if w.Len() > 0 {
		v.firstVisits[w.Words[0]] = 0
	}
	for i := int32(1); int(i) < w.Len(); i++ {
		from, to := w.Words[i-1], w.Words[i]
		// Only a list that is longer than the cube can repeat steps enough to matter.
		v.repeats = v.repeats || v.firstVisits[to] < i
		if step := [2]uint32{from, to}; from == to || again[step] {
			continue
		} else if w.Len() > 1<<w.Bits {
			again[step] = true
		}
		v.firstVisits[to] = min(v.firstVisits[to], i)
		v.distinct = append(v.distinct, i)
		if bit := bits.TrailingZeros32(from ^ to); isEdge(from, to) {
			v.steps[bit] = append(v.steps[bit], i)
		} else {
			v.jumps = append(v.jumps, i)
		}
	}
	v.weigh()
}

// weigh allows for the edges of high bits being long in a large cube. A few should
// stand out from the crowd of short ones, and many should not hide it.
func (v *survey) weigh() {
	for b := range v.of.Bits {
		v.emphasis[b] = 1
		if v.of.Bits > detailedBits && b >= 4 {
			v.emphasis[b] = emphasis(float64(len(v.steps[b]))*relativeLength(b), v.of.Bits)
		}
	}
	length := 0.0
	for _, i := range v.jumps {
		length += relativeLength(bits.Len32(v.of.Changed(int(i))) - 1)
	}
	v.jumpEmphasis = min(1, emphasis(length/4, v.of.Bits))
}

// stepsAsRare counts the steps of all the kinds that occur no more often than given.
func (v *survey) stepsAsRare(often int) (count int) {
	for _, steps := range v.steps {
		if len(steps) <= often {
			count += len(steps)
		}
	}
	if len(v.jumps) <= often {
		count += len(v.jumps)
	}
	return count
}

func relativeLength(bit int) float64 { return float64(int(1) << (bit / 2)) }

func emphasis(length float64, n int) float64 {
	return min(2, 0.6/math.Sqrt(length/float64(int(1)<<n)))
}

// stepsWithin yields those of the steps that lie between two words, or one in every
// few of them. Which are left out does not depend on the two words.
func stepsWithin(steps []int32, first, last, every int) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		start, _ := slices.BinarySearch(steps, int32(first+1))
		end, _ := slices.BinarySearch(steps, int32(last+1))
		for k := (start + every - 1) / every * every; k < end; k += every {
			if !yield(steps[k]) {
				return
			}
		}
	}
}
