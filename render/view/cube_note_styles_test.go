package view_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

// noteInk is that of no step of a 2-cube.
var noteInk = render.Bit(5)

// inkAt returns the uppermost ink of the lines, dots and sectors at a point.
func inkAt(s *render.Scene, p render.Point) render.Ink {
	for _, shape := range slices.Backward(s.Shapes) {
		offset, covers := p.Sub(shape.A), false
		switch shape.Kind {
		case render.Line, render.Tube:
			covers = p.DistanceToLine(shape.A, shape.B) <= shape.Width/2
		case render.Dot, render.Ball:
			covers = offset.Len() <= shape.Radius
		case render.Sector:
			inRing := shape.Radius-shape.Width <= offset.Len() && offset.Len() <= shape.Radius
			covers = inRing && math.Mod(offset.Turns()+2-shape.B.X, 1) <= shape.B.Y-shape.B.X
		}
		if covers {
			return shape.Paint.Ink
		}
	}
	return render.Paper
}

// inksAlong returns each stretch of one ink along the middle of the edge from 00 to 01.
func inksAlong(c *view.Cube) (inks []render.Ink) {
	s := draw(c, desktop)
	for share := 0.15; share < 0.85; share += 0.002 {
		inks = append(inks, inkAt(s, c.PointOf(0).Lerp(c.PointOf(1), share)))
	}
	return slices.Compact(inks)
}

func parse(t *testing.T, text string) hypercube.Part {
	part, err := hypercube.Parse(text)
	require.NoError(t, err)
	return part
}

func TestAnEdgeHasTheStyleThatItsNoteChose(t *testing.T) {
	for _, solid := range []bool{false, true} {
		for _, part := range []string{"00-01", "01-00-10", "0*"} {
			for _, hidden := range []view.Elements{0, view.TheWalk} {
				c := &view.Cube{Walk: walk.Reflected(2), Cursor: view.Cursor{Step: 3}, Solid: solid, Hidden: hidden}
				c.Notes = []view.Note{{Part: parse(t, "1*"), Ink: render.Alarm}, {Part: parse(t, part), Ink: noteInk}}
				assert.Contains(t, inksAlong(c), render.Paper, "a second colour has a pattern")

				c.Notes[1].Style = view.Unbroken
				assert.Equal(t, []render.Ink{noteInk}, inksAlong(c))

				c.Notes[1].Style = view.Dashed
				inks := inksAlong(c)
				assert.Greater(t, len(inks), 10)
				assert.Subset(t, []render.Ink{noteInk, render.Paper}, inks, "nothing shows in the gaps")

				c.Notes[1].Style = view.Crossed
				s, a, b := draw(c, desktop), c.PointOf(0), c.PointOf(1)
				for _, turn := range []float64{0.125, 0.375, 0.625, 0.875} {
					assert.Equal(t, noteInk, inkAt(s, a.Lerp(b, 0.5).Polar(8, b.Sub(a).Turns()+turn)), "an arm of the cross")
				}
				assert.Equal(t, render.Paper, inkAt(s, a.Lerp(b, 0.25).Polar(2, b.Sub(a).Turns()+0.25)), "the line is thin")
			}
		}
	}
}

func TestAVertexHasTheStyleThatItsNoteChose(t *testing.T) {
	for _, solid := range []bool{false, true} {
		for _, part := range []string{"01", "*1", "odd"} {
			c := &view.Cube{Walk: walk.Walk{Bits: 2}, Solid: solid, Hidden: view.TheEdges}
			// look returns the ink in the middle of vertex 01, and the most pieces that a circle round it cuts the note into.
			look := func(style view.NoteStyle) (middle render.Ink, pieces int) {
				c.Notes = []view.Note{{Part: parse(t, "even"), Ink: render.Alarm}, {Part: parse(t, part), Ink: noteInk, Style: style}}
				s := draw(c, desktop)
				for radius := 1.0; radius < 15; radius += 0.5 {
					count := 0
					for turn := 0.0; turn < 1; turn += 0.01 {
						if inkAt(s, c.PointOf(1).Polar(radius, turn)) == noteInk && inkAt(s, c.PointOf(1).Polar(radius, turn+0.01)) != noteInk {
							count++
						}
					}
					pieces = max(pieces, count)
				}
				return inkAt(s, c.PointOf(1)), pieces
			}
			middle, _ := look(view.Patterned)
			assert.Equal(t, render.Paper, middle, "a second colour has a pattern")
			middle, pieces := look(view.Unbroken)
			assert.Equal(t, noteInk, middle)
			assert.LessOrEqual(t, pieces, 1)
			middle, pieces = look(view.Dashed)
			assert.Equal(t, render.Paper, middle)
			assert.GreaterOrEqual(t, pieces, 5)
			middle, pieces = look(view.Crossed)
			assert.Equal(t, noteInk, middle)
			assert.GreaterOrEqual(t, pieces, 4)
		}
	}
}

func TestAWalkOnTopHasANoteAsABandBehindIt(t *testing.T) {
	for _, solid := range []bool{false, true} {
		c := &view.Cube{Walk: walk.Reflected(2), Cursor: view.Cursor{Step: 3}, Solid: solid}
		c.Notes = []view.Note{{Part: parse(t, "00-01"), Ink: noteInk, Style: view.Unbroken}}
		assert.Equal(t, []render.Ink{noteInk}, inksAlong(c))
		c.WalkOnTop = true
		assert.Equal(t, []render.Ink{render.Bit(0)}, inksAlong(c))
		a, b := c.PointOf(0), c.PointOf(1)
		assert.Equal(t, noteInk, inkAt(draw(c, desktop), a.Lerp(b, 0.5).Polar(8, b.Sub(a).Turns()+0.25)))
	}
}

func TestACrossIsClearOfTheOtherEdges(t *testing.T) {
	all := parse(t, "***")
	for crossed := range all.Edges() {
		edge := hypercube.Part{Kind: hypercube.Chain, Bits: 3, Words: []uint32{crossed.From, crossed.To}}
		c := &view.Cube{Walk: walk.Reflected(3), Hidden: view.TheWalk, Notes: []view.Note{{Part: edge, Ink: noteInk, Style: view.Crossed}}}
		var arms []render.Shape
		draw(c, desktop).EachGroup(func(name string, shapes []render.Shape) {
			if name == "noted-crosses" {
				arms = shapes
			}
		})
		require.NotEmpty(t, arms)
		for other := range all.Edges() {
			gap := arms[0].A.Lerp(arms[0].B, 0.5).DistanceToLine(c.PointOf(other.From), c.PointOf(other.To))
			assert.Equal(t, other != crossed, gap > 0.75*arms[0].B.Sub(arms[0].A).Len(), "%v and %v", crossed, other)
		}
	}
}
