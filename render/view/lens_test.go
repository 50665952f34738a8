package view_test

import (
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

func TestStretchesCoverAWalkAndEachIsAsLongAsItsCubeAllows(t *testing.T) {
	for n := 1; n <= 10; n++ {
		for _, w := range []walk.Walk{walk.Reflected(n), walk.LongRun(n), walk.Counting(n), walk.Fibonacci(n)} {
			for size := 3; size <= 4; size++ {
				next := 0
				for _, s := range view.Stretches(w, size) {
					require.Equal(t, next, s.Start)
					require.Equal(t, min(n, size), bits.OnesCount32(s.Free))
					var varied uint32
					for _, word := range w.Words[s.Start:s.End] {
						varied |= word ^ w.Words[s.Start]
					}
					require.Zero(t, varied&^s.Free)
					require.True(t, s.End == w.Len() || bits.OnesCount32(varied|w.Changed(s.End)) > size)
					require.Len(t, s.Edges(w), min(n, size)<<(min(n, size)-1))
					next = s.End
				}
				require.Equal(t, w.Len(), next)
			}
		}
	}
}

func TestTheLensNamesEachWordByItsFreeBitsAndKeepsTheirColours(t *testing.T) {
	l := &view.Lens{Walk: walk.LongRun(16), Size: 4}
	for step := 40000; step < 40040; step++ {
		l.Cursor.Step = step
		s, stretch := draw(l, desktop), l.At(step)
		want, whole := "", ""
		for b := 15; b >= 0; b-- {
			if stretch.Free>>b&1 == 1 {
				want += l.Walk.Format(l.Walk.Words[step])[15-b : 16-b]
			}
			whole += s.Labels[2*b].Text
		}
		assert.Equal(t, l.Walk.Format(l.Walk.Words[step]), whole)
		assert.Equal(t, want, s.Labels[32].Text, "the first label of the cube is the marker's")
		marker := group(s, "marker")[2]
		if step > stretch.Start {
			assert.Equal(t, render.Bit(bits.TrailingZeros32(l.Walk.Changed(step))), marker.Paint.Ink)
		}
		found, _ := l.StepAt(marker.A, 2)
		assert.Equal(t, step, found)
	}
}
