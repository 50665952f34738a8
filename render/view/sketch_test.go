package view_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

func cubeScene(w walk.Walk, step int, zoom float64, sketch bool) *render.Scene {
	s := &render.Scene{Size: render.Pt(600, 500), Sketch: sketch}
	(&view.Cube{Walk: w, Cursor: view.Cursor{Step: step}, Camera: view.Camera{Zoom: zoom}}).Draw(s)
	return s
}

// strokes returns the ends of the lines that show the walk.
func strokes(s *render.Scene) map[[2]render.Point]bool {
	ends := map[[2]render.Point]bool{}
	s.EachGroup(func(name string, shapes []render.Shape) {
		for _, shape := range shapes {
			if name == "ahead" || name == "walked" {
				ends[[2]render.Point{shape.A, shape.B}] = true
			}
		}
	})
	return ends
}

func TestASketchOfAnyCubeIsSmallAndKeepsItsLabels(t *testing.T) {
	for n := 1; n <= walk.MaxBits; n++ {
		for _, w := range []walk.Walk{walk.Reflected(n), walk.Balanced(n), walk.Counting(n)} {
			for _, zoom := range []float64{0, 5} {
				sketch, whole := cubeScene(w, w.Len()/2, zoom, true), cubeScene(w, w.Len()/2, zoom, false)
				assert.Less(t, len(sketch.Shapes), 2600, "n=%d, zoom %g", n, zoom)
				assert.Equal(t, whole.Labels, sketch.Labels)
			}
		}
	}
}

func TestASketchOfAnyRingIsSmall(t *testing.T) {
	for n := 1; n <= walk.MaxBits; n++ {
		for _, zoom := range []float64{0, 2, 6} {
			s := &render.Scene{Size: render.Pt(600, 500), Sketch: true}
			(&view.Cube{Walk: walk.Balanced(n), Projection: view.Ring, Camera: view.Camera{Zoom: zoom}}).Draw(s)
			assert.Less(t, len(s.Shapes), 2600, "n=%d, zoom %g", n, zoom)
		}
	}
}

func TestASketchHasTheWholeWalkUpToTenBits(t *testing.T) {
	for n := 1; n <= 10; n++ {
		w := walk.Balanced(n)
		assert.Equal(t, strokes(cubeScene(w, 1, 0, false)), strokes(cubeScene(w, 1, 0, true)), "n=%d", n)
	}
}

func TestTheSampleOfALongWalkStaysPutAsTheCursorMoves(t *testing.T) {
	w := walk.Reflected(13)
	all := strokes(cubeScene(w, 0, 0, true))
	for step := 1000; step < 1010; step++ {
		for line := range strokes(cubeScene(w, step, 0, true)) {
			if !all[line] {
				assert.FailNow(t, "a line has joined the sample", "at step %d", step)
			}
		}
	}
}
