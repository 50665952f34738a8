package view

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
)

// marks are the runs of ones on a disc's tracks. A track is listed only when it is
// asked for, since the finest have thousands of marks and are never drawn.
type marks struct {
	of     walk.Walk
	counts [walk.MaxBits]int // of the places where a track goes from 0 to 1
	jumps  []int             // the sectors that are entered by more than one flip, the first included
	listed [walk.MaxBits][]encoder.Run
}

func (m *marks) update(w walk.Walk) {
	if sameWalk(w, m.of) {
		return
	}
	*m = marks{of: w}
	before := w.At(-1)
	for sector, word := range w.Words {
		if hypercube.Distance(word, before) > 1 {
			m.jumps = append(m.jumps, sector)
		}
		for rising := word &^ before; rising != 0; rising &= rising - 1 {
			m.counts[bits.TrailingZeros32(rising)]++
		}
		before = word
	}
}

func (m *marks) runs(bit int) []encoder.Run {
	if m.listed[bit] == nil {
		m.listed[bit] = encoder.Runs(m.of, bit)
	}
	return m.listed[bit]
}
