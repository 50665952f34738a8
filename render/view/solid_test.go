package view_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/raster"
	"github.com/graywalk/graywalk/render/view"
)

func solidCube(n, step int) *view.Cube {
	return &view.Cube{Walk: walk.Reflected(n), Solid: true, Cursor: view.Cursor{Step: step}}
}

func TestASolidHasEachVertexAndEachStepInItsColour(t *testing.T) {
	for n := 1; n <= view.MaxSolidBits; n++ {
		for _, projection := range []view.Projection{view.Perspective, view.Petrie, view.Layers} {
			c := solidCube(n, 1<<(n-1))
			c.Projection = projection
			s, what := draw(c, desktop), fmt.Sprint(n, " bits, projection ", projection)
			assert.Len(t, group(s, "vertices"), 1<<n, what)
			assertLegible(t, s, what)
			for step := 1; step < c.Walk.Len(); step++ {
				name, middle := "path", c.PointOf(c.Walk.Words[step-1]).Lerp(c.PointOf(c.Walk.Words[step]), 0.5)
				if step > c.Cursor.Step {
					name = "ahead"
				}
				ink := render.Bit(int(math.Log2(float64(c.Walk.Changed(step)))))
				assert.True(t, slices.ContainsFunc(group(s, name), func(tube render.Shape) bool {
					return tube.Kind == render.Tube && tube.Paint.Ink == ink && middle.DistanceToLine(tube.A, tube.B) < 0.01
				}), "%s: step %d", what, step)
			}
		}
	}
}

func TestALargeCubeAndARingStayFlat(t *testing.T) {
	ring := solidCube(4, 3)
	ring.Projection = view.Ring
	for _, c := range []*view.Cube{solidCube(view.MaxSolidBits+1, 3), ring} {
		solid := draw(c, desktop)
		c.Solid = false
		assert.Equal(t, draw(c, desktop), solid)
	}
}

func TestWhatIsFarAwayIsSmallerAndFainterAndIsHidden(t *testing.T) {
	c := solidCube(3, 7)
	s := draw(c, desktop)
	ball := func(word uint32) render.Section {
		balls := group(s, "vertices")
		outline, _ := balls[slices.IndexFunc(balls, func(b render.Shape) bool { return b.A == c.PointOf(word) })].Ends()
		return outline
	}
	for front := range uint32(4) { // Bit 2 leads to the back face.
		assert.Greater(t, ball(front).Radius, 1.2*ball(front|4).Radius)
		assert.Less(t, ball(front).Haze+0.15, ball(front|4).Haze)
	}

	// The front's step from 001 to 011 crosses the back's from 101 to 100, and from behind it is the other way round.
	crossing := func(yaw float64) (bit int) {
		c.Camera.Yaw = yaw
		s := draw(c, desktop)
		for t := 0.0; t < 1; t += 0.001 {
			if p := c.PointOf(1).Lerp(c.PointOf(3), t); p.DistanceToLine(c.PointOf(5), c.PointOf(4)) < 0.5 ||
				p.DistanceToLine(c.PointOf(6), c.PointOf(7)) < 0.5 {
				bit, _ = s.BitAt(p)
				return bit
			}
		}
		require.Fail(t, "the steps do not cross", "at a yaw of %v", yaw)
		return 0
	}
	assert.Equal(t, 1, crossing(0))
	assert.Equal(t, 0, crossing(math.Pi))
}

func TestEvenTheFarthestWalkedTubeStandsOutInBothThemes(t *testing.T) {
	luminance := func(r, g, b float64) float64 {
		linear := func(v float64) float64 { return math.Pow((v+0.055)/1.055, 2.4) }
		return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b) + 0.05
	}
	haze := 0.0
	for _, tube := range group(draw(solidCube(4, 15), desktop), "path") {
		far, _ := tube.Ends()
		haze = max(haze, far.Haze)
	}
	for _, palette := range []render.Palette{render.Light, render.Dark} {
		for bit := range view.MaxSolidBits {
			var s render.Scene
			s.Tube(render.Section{At: render.Pt(-9, 4), Radius: 4, Haze: haze}, render.Section{At: render.Pt(9, 4), Radius: 4, Haze: haze}, 0, render.Bit(bit))
			canvas := raster.New(render.Pt(1, 8), 1, palette)
			canvas.Fill(render.Paper)
			canvas.Draw(s.Shapes)
			paper, best := luminance(palette.Colour(render.Paper).Channels()), 0.0
			for y := range 8 {
				p := canvas.Image.RGBAAt(0, y)
				own := luminance(float64(p.R)/255, float64(p.G)/255, float64(p.B)/255)
				best = max(best, own/paper, paper/own)
			}
			assert.Greater(t, best, 3.0, "bit %d in palette %d", bit, palette)
		}
	}
}

func TestTheGlowLiesOnTheEdgeThatTheMarkerCameAlong(t *testing.T) {
	glow := func(cursor view.Cursor) (c *view.Cube, lines []render.Shape) {
		c = solidCube(3, 0)
		c.Cursor = cursor
		return c, slices.DeleteFunc(group(draw(c, desktop), "marker"), func(s render.Shape) bool { return s.Kind != render.Line })
	}
	for came, cursor := range map[uint32]view.Cursor{0b001: {Step: 2, Lag: 0.3, Glow: 1}, 0b010: {Step: 2, Glow: -0.5}} {
		c, lines := glow(cursor)
		require.NotEmpty(t, lines)
		for _, line := range lines {
			assert.Less(t, line.A.DistanceToLine(c.PointOf(came), c.PointOf(0b011)), 0.01)
		}
	}
	for _, cursor := range []view.Cursor{{Step: 2}, {Step: 2, Glow: 1, Speed: 16}} {
		_, lines := glow(cursor)
		assert.Empty(t, lines, "at rest there is none, and at speed it would flash")
	}
}
