package view_test

import (
	"math"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

func TestCubeHasEveryEdgeUpToTwelveBitsAndNoneAbove(t *testing.T) {
	for n := 1; n <= 13; n++ {
		want := n << (n - 1)
		if n > 12 {
			want = 0
		}
		assert.Equal(t, want, len(group(draw(&view.Cube{Walk: walk.Reflected(n)}, desktop), "edges")), "n=%d", n)
	}
}

func TestPerspectiveKeepsVerticesApartUpToSixBits(t *testing.T) {
	for n := 1; n <= 6; n++ {
		c := &view.Cube{Walk: walk.Reflected(n)}
		draw(c, desktop)
		for v := range uint32(1) << n {
			for u := range v {
				assert.Greater(t, c.PointOf(v).Sub(c.PointOf(u)).Len(), 8.0, "n=%d: %b and %b", n, u, v)
			}
			found, ok := c.VertexAt(c.PointOf(v).Add(render.Pt(2, -2)), 10)
			assert.True(t, ok)
			assert.Equal(t, v, found)
		}
	}
}

func TestPetrieProjectionHasEqualEdgesAndWhereItCanARegularOutline(t *testing.T) {
	for n := 2; n <= 8; n++ {
		c, all := &view.Cube{Walk: walk.Reflected(n), Projection: view.Petrie}, uint32(1)<<n-1
		draw(c, desktop)
		centre := c.PointOf(0).Lerp(c.PointOf(all), 0.5)
		for b := range n {
			assert.InDelta(t, c.PointOf(1).Sub(c.PointOf(0)).Len(), c.PointOf(1<<b).Sub(c.PointOf(0)).Len(), 1e-6)
			if n != 3 && n != 5 && n != 6 {
				assert.InDelta(t, c.PointOf(0).Sub(centre).Len(), c.PointOf(all>>b).Sub(centre).Len(), 1e-6)
			}
		}
	}
}

// One edge that ran along another would pass through one of its ends.
func TestNoEdgePassesThroughAVertexUpToSixBits(t *testing.T) {
	for _, projection := range []view.Projection{view.Perspective, view.Petrie, view.Layers} {
		for n := 1; n <= 6; n++ {
			c, least := &view.Cube{Walk: walk.Reflected(n), Projection: projection}, math.Inf(1)
			for _, e := range group(draw(c, render.Pt(760, 600)), "edges") {
				for v := range uint32(1) << n {
					if p := c.PointOf(v); p != e.A && p != e.B {
						least = min(least, p.DistanceToLine(e.A, e.B))
					}
				}
			}
			t.Logf("projection %d, n=%d: %.1f px", projection, n, least)
			assert.Greater(t, least, 5.0, "projection %d, n=%d", projection, n)
		}
	}
}

func TestALargeCubeFillsItsPanel(t *testing.T) {
	for n := 5; n <= walk.MaxBits; n++ {
		for _, projection := range []view.Projection{view.Perspective, view.Layers} {
			c, size := &view.Cube{Walk: walk.Reflected(n), Projection: projection}, render.Pt(600, 500)
			draw(c, size)
			low, high := size, render.Point{}
			for v := range uint32(1) << n {
				p := c.PointOf(v)
				low, high = render.Pt(min(low.X, p.X), min(low.Y, p.Y)), render.Pt(max(high.X, p.X), max(high.Y, p.Y))
			}
			assert.Greater(t, min((high.X-low.X)/size.X, (high.Y-low.Y)/size.Y), 0.7, "projection %d, n=%d", projection, n)
		}
	}
}

// layersOfInk is how often, on average, the lines cover a square in the middle of the picture.
func layersOfInk(s *render.Scene) (layers float64) {
	const pieces = 20
	middle := render.Around(s.Size.Mul(0.5), 80, 80)
	for _, line := range s.Shapes {
		for i := 0; i < pieces && line.Kind == render.Line && line.Paint.Ink != render.Paper; i++ {
			if middle.Contains(line.A.Lerp(line.B, (float64(i)+0.5)/pieces)) {
				layers += line.B.Sub(line.A).Len() / pieces * line.Width * float64(line.Paint.Alpha) / 255
			}
		}
	}
	return layers / (middle.Dx() * middle.Dy())
}

func TestADensePictureNeitherTurnsSolidNorVanishes(t *testing.T) {
	for n := 10; n <= walk.MaxBits; n++ {
		for _, projection := range []view.Projection{view.Petrie, view.Layers, view.Ring} {
			c := &view.Cube{Walk: walk.Balanced(n), Projection: projection}
			assert.Greater(t, layersOfInk(draw(c, desktop)), 0.15, "unwalked; projection %d, n=%d", projection, n)
			c.Cursor.Step = c.Walk.Len() - 1
			assert.Less(t, layersOfInk(draw(c, desktop)), 2.5, "walked; projection %d, n=%d", projection, n)
		}
	}
}

func TestAPickedBitHasAllItsEdgesDrawnOverTheRest(t *testing.T) {
	c := &view.Cube{Walk: walk.Reflected(4), Picked: 1 << 2}
	picked := group(draw(c, desktop), "picked")
	require.Len(t, picked, 1+8+2, "a veil, the edges, and the walk's steps among them")
	for _, line := range picked[1:] {
		from, _ := c.VertexAt(line.A, 1)
		to, _ := c.VertexAt(line.B, 1)
		assert.Equal(t, uint32(4), from^to)
		assert.Equal(t, render.Bit(2), line.Paint.Ink)
	}
	c.Picked = 1 << 9
	assert.Empty(t, group(draw(c, desktop), "picked"))
}

func TestStepAtFindsEachStepByItsMiddle(t *testing.T) {
	c := &view.Cube{Walk: walk.Reflected(4)}
	draw(c, desktop)
	for step := 1; step < c.Walk.Len(); step++ {
		got, found := c.StepAt(c.PointOf(c.Walk.At(step-1)).Lerp(c.PointOf(c.Walk.At(step)), 0.5), 5)
		assert.True(t, found)
		assert.Equal(t, step, got)
	}
	_, found := c.StepAt(render.Point{}, 5)
	assert.False(t, found)
}

func TestLayersRiseWithTheNumberOfOnes(t *testing.T) {
	c := &view.Cube{Walk: walk.Reflected(5), Projection: view.Layers}
	draw(c, desktop)
	rise := c.PointOf(0).Y - c.PointOf(1).Y
	require.Positive(t, rise)
	for v := range uint32(32) {
		assert.InDelta(t, c.PointOf(0).Y-rise*float64(bits.OnesCount32(v)), c.PointOf(v).Y, 1e-6)
	}
}

func TestAChangeOfProjectionPassesBetweenTheTwo(t *testing.T) {
	w := walk.Reflected(4)
	from, to := &view.Cube{Walk: w}, &view.Cube{Walk: w, Projection: view.Petrie}
	between := &view.Cube{Walk: w, Projection: view.Petrie, Previous: view.Perspective, Morph: 0.25}
	for _, c := range []*view.Cube{from, to, between} {
		draw(c, desktop)
	}
	assert.InDelta(t, 0, to.PointOf(5).Lerp(from.PointOf(5), 0.25).Sub(between.PointOf(5)).Len(), 1e-9)
}

func TestMarkerGlidesAlongTheCurrentEdgeInItsColour(t *testing.T) {
	c := &view.Cube{Walk: walk.Reflected(3), Cursor: view.Cursor{Step: 4, Lag: 0.5}}
	marker := group(draw(c, desktop), "marker")
	top := marker[len(marker)-1]
	assert.Equal(t, c.PointOf(0b010).Lerp(c.PointOf(0b110), 0.5), top.A)
	assert.Equal(t, render.Bit(2), top.Paint.Ink)
}

func TestOnlyACycleHasAClosingEdgeAndOnlyJumpsAreAlarming(t *testing.T) {
	alarming := func(s *render.Scene) bool {
		for _, shape := range s.Shapes {
			if shape.Paint.Ink == render.Alarm {
				return true
			}
		}
		return false
	}
	gray := draw(&view.Cube{Walk: walk.Reflected(3)}, desktop)
	binary := draw(&view.Cube{Walk: walk.Counting(3)}, desktop)
	assert.NotEmpty(t, group(gray, "closing"))
	assert.False(t, alarming(gray))
	assert.Empty(t, group(binary, "closing"))
	assert.True(t, alarming(binary))
}
