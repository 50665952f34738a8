package view

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/render"
)

func TestPullingGoesFromOneCubeByTwoToTheTesseract(t *testing.T) {
	for _, size := range []render.Point{render.Pt(360, 240), render.Pt(700, 560), render.Pt(300, 700)} {
		var p Pulling
		drawAt := func(progress float64) *render.Scene {
			s := &render.Scene{Size: size}
			p.Progress = progress
			p.Draw(s)
			return s
		}
		drawAt(0)
		assert.Equal(t, p.points[:8], p.points[8:])

		s := drawAt(1)
		for _, old := range p.points[:8] {
			for _, twin := range p.points[8:] {
				assert.Less(t, old.X, twin.X)
				assert.True(t, s.Bounds().Contains(old) && s.Bounds().Contains(twin))
			}
		}

		drawAt(2)
		cube := Cube{Walk: pulledCube}
		cube.Draw(&render.Scene{Size: size})
		for word, at := range p.points {
			assert.InDelta(t, 0, at.Sub(cube.PointOf(uint32(word))).Len(), 1e-9)
		}
	}
}
