package view_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

var everyProjection = []view.Projection{view.Perspective, view.Petrie, view.Layers, view.Ring}

// annotatedBareCube returns a cube without a walk that has a mark, a note and a barred vertex.
func annotatedBareCube(n int, projection view.Projection) *view.Cube {
	return &view.Cube{
		Walk: walk.Walk{Bits: n}, Projection: projection,
		Marks:  []view.Mark{{Word: 1, Text: "start"}},
		Notes:  []view.Note{{Part: hypercube.Spanned(n, 0, 1), Ink: render.Bit(1), Text: "edge"}},
		Barred: []hypercube.Part{hypercube.VertexOf(n, 1<<n-1)},
	}
}

func TestABareCubeHasItsMarksNotesAndBarsButNoWalkOrCursor(t *testing.T) {
	for _, projection := range everyProjection {
		for _, solid := range []bool{false, true} {
			c := annotatedBareCube(3, projection)
			c.Solid, c.Cursor = solid, view.Cursor{Step: 5, Lag: 0.5, Glow: 1}
			s := draw(c, desktop)
			var groups []string
			s.EachGroup(func(name string, _ []render.Shape) { groups = append(groups, name) })
			want := []string{"edges", "vertices", "noted-edges", "noted-vertices", "barred", "marks"}
			assert.Subset(t, groups, want, "projection %d, solid %t", projection, solid)
			assert.Subset(t, want, groups, "projection %d, solid %t", projection, solid)
			assert.Subset(t, texts(s), []string{"start", "edge", "000", "111"})
			assert.Len(t, s.Landmarks, 8)
		}
	}
}

func TestABareCubeLooksLikeOneWhoseWalkAndCursorAreHidden(t *testing.T) {
	for n := 1; n <= 9; n++ {
		for _, projection := range []view.Projection{view.Perspective, view.Petrie, view.Layers} {
			for _, solid := range []bool{false, true} {
				c := annotatedBareCube(n, projection)
				c.Solid, c.Split = solid, n%3
				bare := draw(c, desktop)
				c.Walk, c.Hidden = walk.Reflected(n), view.TheWalk|view.TheCursor
				require.Equal(t, draw(c, desktop), bare, "n=%d, projection %d, solid %t", n, projection, solid)
			}
		}
	}
}

func TestABareCubeHasThePetrieProjectionInPlaceOfARing(t *testing.T) {
	c := &view.Cube{Walk: walk.Reflected(4), Projection: view.Ring}
	ring := draw(c, desktop)
	c.Walk.Words = nil
	assert.Equal(t, draw(&view.Cube{Walk: c.Walk, Projection: view.Petrie}, desktop), draw(c, desktop))
	assert.Equal(t,
		draw(&view.Cube{Walk: c.Walk, Previous: view.Petrie, Morph: 0.5}, desktop),
		draw(&view.Cube{Walk: c.Walk, Previous: view.Ring, Morph: 0.5}, desktop))
	c.Walk = walk.Reflected(4)
	assert.Equal(t, ring, draw(c, desktop), "the ring comes back with the walk")
}

func TestABareCubeShowsNoTraitButParity(t *testing.T) {
	for _, projection := range everyProjection {
		c := &view.Cube{Walk: walk.Walk{Bits: 4}, Projection: projection}
		plain := draw(c, desktop)
		for c.Trait = view.Aloof; c.Trait <= view.Tally; c.Trait++ {
			if s := draw(c, desktop); c.Trait == view.Parity {
				assert.Len(t, group(s, "vertices"), 16+8, "a dot for each, and a hole in the odd ones")
			} else {
				assert.Equal(t, plain, s, "projection %d, trait %d", projection, c.Trait)
			}
		}
	}
}

func TestTheHitTestsWorkOnABareCube(t *testing.T) {
	for _, projection := range everyProjection {
		c := &view.Cube{Walk: walk.Reflected(4), Projection: projection}
		draw(c, desktop)
		c.Walk.Words = nil
		draw(c, desktop)
		for word := range uint32(16) {
			vertex, found := c.VertexAt(c.PointOf(word), 5)
			assert.True(t, found)
			assert.Equal(t, word, vertex, "projection %d", projection)
			_, found = c.StepAt(c.PointOf(word), 5)
			assert.False(t, found, "the steps of the last walk are forgotten")
		}
		for want := range hypercube.Spanned(4, 0, 15).Edges() {
			edge, found := c.EdgeAt(c.PointOf(want.From).Lerp(c.PointOf(want.To), 0.45), 5)
			assert.True(t, found)
			assert.Equal(t, want, edge, "projection %d", projection)
		}
	}
}

func TestABareCubeOfAnySizeTakesEveryOption(t *testing.T) {
	edges := []walk.Edge{{From: 0, To: 1}}
	for n := 1; n <= walk.MaxBits; n++ {
		for _, projection := range everyProjection {
			c := annotatedBareCube(n, projection)
			c.Picked, c.Highlight, c.Subcube, c.Added, c.Dropped = 1, edges, edges, edges, edges
			c.Solid, c.Naming, c.Trait = n%2 == 0, view.Naming(n%6), view.Trait(n%9)
			s := draw(c, desktop)
			assertLegible(t, s, fmt.Sprintf("n=%d, projection %d", n, projection))
			assert.NotEmpty(t, group(s, "marks"))
		}
	}
}

func TestTheThumbnailOfABareCubeHasOnlyItsEdges(t *testing.T) {
	for _, projection := range everyProjection {
		s := &render.Scene{Size: render.Pt(80, 80)}
		(&view.Cube{Walk: walk.Walk{Bits: 3}, Projection: projection}).DrawThumbnail(s)
		assert.Len(t, group(s, "edges"), 12)
		assert.Len(t, s.Shapes, 12)
	}
}
