package view_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
)

// randomCube returns one of up to 6 bits with any options but notes, and a size to draw it at.
func randomCube(r *rand.Rand) (*view.Cube, render.Point) {
	w := walk.Reflected(1 + r.IntN(6))
	c := &view.Cube{
		Walk: w, Cursor: view.Cursor{Step: r.IntN(w.Len())}, Projection: everyProjection[r.IntN(4)],
		Solid: r.IntN(2) == 0, Naming: view.Naming(r.IntN(2)), Hidden: view.Elements(r.IntN(16)),
	}
	if r.IntN(3) == 0 {
		c.Camera = view.Camera{Yaw: 6 * r.Float64(), Pitch: r.Float64(), TwistX: r.Float64()}
	}
	if r.IntN(4) == 0 {
		c.Split = 1 + r.IntN(w.Bits)
	}
	return c, sizes[r.IntN(len(sizes))]
}

// randomNotes returns a few of any kind and style, each with a text of its own.
func randomNotes(r *rand.Rand, n int) (notes []view.Note) {
	for i := range 1 + r.IntN(4) {
		word, bit := r.Uint32N(1<<n), uint32(1)<<r.IntN(n)
		parts := []hypercube.Part{
			hypercube.VertexOf(n, word),
			{Kind: hypercube.Chain, Bits: n, Words: []uint32{word, word ^ bit}},
			{Kind: hypercube.Arrows, Bits: n, Words: hypercube.Route(word, word^(r.Uint32N(1<<n)|bit))},
			hypercube.Spanned(n, word, word^(r.Uint32N(1<<n)|bit)),
			{Kind: hypercube.Even},
		}
		text := string(rune('a'+i)) + strings.Repeat("x", r.IntN(12))
		notes = append(notes, view.Note{Part: parts[r.IntN(len(parts))], Ink: render.Bit(i), Text: text, Style: view.NoteStyle(r.IntN(4))})
	}
	return notes
}

// names returns the labels of vertices, which alone are in a fixed-width font.
func names(s *render.Scene) (all []render.Label) {
	for _, l := range s.Labels {
		if l.Mono {
			all = append(all, l)
		}
	}
	return all
}

func TestNotesMoveNoVertexNoNameAndNoSideButTheBottom(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 600 {
		c, size := randomCube(r)
		plain := draw(c, size)
		c.Notes = randomNotes(r, c.Walk.Bits)
		noted := draw(c, size)
		require.Equal(t, plain.Landmarks, noted.Landmarks, "case %d", i)
		require.Equal(t, names(plain), names(noted), "case %d", i)
		before, after := plain.Extent(), noted.Extent()
		require.Equal(t, before.Min, after.Min, "case %d", i)
		require.Equal(t, before.Max.X, after.Max.X, "case %d", i)
		require.GreaterOrEqual(t, after.Max.Y, before.Max.Y, "case %d", i)
		assertLegible(t, &render.Scene{Size: size, Labels: noted.Labels}, fmt.Sprint("case ", i))
	}
}

// A figure is some points, along which distances are measured.
type figure []render.Point

func (f figure) distanceTo(box render.Rect) float64 {
	least := math.Inf(1)
	for _, p := range f {
		least = min(least, math.Hypot(max(0, box.Min.X-p.X, p.X-box.Max.X), max(0, box.Min.Y-p.Y, p.Y-box.Max.Y)))
	}
	return least
}

// ownAndOthers returns a part's vertices and all the others, or for a chain, points along its edges and along all the others.
func ownAndOthers(c *view.Cube, part hypercube.Part) (own, others figure) {
	n := c.Walk.Bits
	if part.Kind == hypercube.Chain || part.Kind == hypercube.Arrows {
		for e := range hypercube.Spanned(n, 0, 1<<n-1).Edges() {
			if part.HasEdge(e) {
				own = append(own, pointsAlong(c, e)...)
			} else {
				others = append(others, pointsAlong(c, e)...)
			}
		}
		return own, others
	}
	for word := range part.Vertices(n) {
		own = append(own, c.PointOf(word))
	}
	for word := range uint32(1) << n {
		// Vertices that lie on one another cannot be told apart by any label.
		if at := c.PointOf(word); own.distanceTo(render.Rect{Min: at, Max: at}) > 0.5 {
			others = append(others, at)
		}
	}
	return own, others
}

func pointsAlong(c *view.Cube, e walk.Edge) (f figure) {
	a, b := c.PointOf(e.From), c.PointOf(e.To)
	for i, count := 0.0, math.Ceil(b.Sub(a).Len())+1; i <= count; i++ {
		f = append(f, a.Lerp(b, i/count))
	}
	return f
}

// assertOwned checks that a label is nearest to its part, or that a leader joins the two. It reports whether one does.
func assertOwned(t *testing.T, c *view.Cube, s *render.Scene, l render.Label, part hypercube.Part, what string) (led bool) {
	t.Helper()
	own, others := ownAndOthers(c, part)
	box, middle := l.Bounds(), render.Rect{Min: l.At, Max: l.At}
	if own.distanceTo(box) < others.distanceTo(box) && own.distanceTo(middle) < others.distanceTo(middle) {
		return false
	}
	for e := range part.Edges() {
		own = append(own, pointsAlong(c, e)...)
	}
	const widestVertex = 26
	joins := func(leader render.Shape) bool {
		back := leader.A.Add(leader.A.Sub(leader.B).Mul(widestVertex / leader.A.Sub(leader.B).Len()))
		return leader.Paint.Ink != render.Paper && box.Inset(-0.01).Contains(leader.B) && slices.ContainsFunc(own, func(p render.Point) bool { return p.DistanceToLine(leader.A, back) < 1 })
	}
	assert.True(t, slices.ContainsFunc(group(s, "leaders"), joins), "%s: %q could be taken for another part's", what, l.Text)
	return true
}

func assertNamesOwned(t *testing.T, c *view.Cube, s *render.Scene, what string) (led int) {
	t.Helper()
	for _, l := range names(s) {
		word, err := strconv.ParseUint(l.Text, 2, 32)
		require.NoError(t, err)
		if assertOwned(t, c, s, l, hypercube.VertexOf(c.Walk.Bits, uint32(word)), what) {
			led++
		}
	}
	return led
}

func TestALabelIsNearestToItsOwnPartOrHasALeader(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	var ledNames, ledTexts, allTexts int
	for i := range 500 {
		c, size := randomCube(r)
		c.Notes = randomNotes(r, c.Walk.Bits)
		s, what := draw(c, size), fmt.Sprint("case ", i)
		ledNames += assertNamesOwned(t, c, s, what)
		for _, n := range c.Notes {
			at := slices.Index(texts(s), n.Text)
			if at < 0 {
				assert.True(t, s.Crowded, "%s lacks %q", what, n.Text)
			} else if allTexts++; n.Part.Kind != hypercube.Even && assertOwned(t, c, s, s.Labels[at], n.Part, what) {
				ledTexts++
			}
		}
		if c.Naming == view.Binary && len(names(s)) < c.Walk.Len() {
			assert.True(t, s.Crowded, "%s lacks a name", what)
		}
	}
	assert.Positive(t, ledNames)
	assert.Positive(t, ledTexts)
	assert.Less(t, ledTexts, allTexts/2, "most texts stand beside their parts")
}

func TestEveryNameFindsRoomInALargeEnoughScene(t *testing.T) {
	for n := 4; n <= 8; n++ {
		for _, projection := range everyProjection {
			for _, naming := range []view.Naming{view.Binary, view.Subset} {
				c := &view.Cube{Walk: walk.Reflected(n), Projection: projection, Naming: naming, Solid: true}
				what, size := fmt.Sprintf("n=%d, projection %d, naming %d", n, projection, naming), render.Pt(452, 368)
				s := draw(c, size)
				for s.Crowded && size.X < 3200 {
					assert.Less(t, len(names(s)), 1<<n, what)
					size = size.Mul(1.2)
					s = draw(c, size)
				}
				t.Logf("%s: %.0f px wide", what, size.X)
				assert.False(t, s.Crowded, what)
				assert.Len(t, names(s), 1<<n, what)
				assertLegible(t, s, what)
				if naming == view.Binary {
					assertNamesOwned(t, c, s, what)
				}
			}
		}
	}
}

func TestOnlyWhatWasAskedForCanMakeASceneCrowded(t *testing.T) {
	small, even := render.Pt(200, 140), []view.Note{{Part: hypercube.Part{Kind: hypercube.Even}, Text: "even"}}
	for _, c := range []struct {
		name    string
		cube    view.Cube
		size    render.Point
		crowded bool
	}{
		{"names by default", view.Cube{Walk: walk.Reflected(6)}, small, false},
		{"no names", view.Cube{Walk: walk.Reflected(6), Naming: view.Nameless}, small, false},
		{"binary names", view.Cube{Walk: walk.Reflected(6), Naming: view.Binary}, small, true},
		{"too many bits to name", view.Cube{Walk: walk.Reflected(9), Naming: view.Decimal}, render.Pt(4000, 4000), true},
		{"vertices out of sight", view.Cube{Walk: walk.Reflected(3), Naming: view.Binary, Camera: view.Camera{Zoom: 1}}, desktop, false},
		{"no room for the legend", view.Cube{Walk: walk.Reflected(2), Notes: even}, small, true},
		{"room for the legend", view.Cube{Walk: walk.Reflected(2), Notes: even}, desktop, false},
		{"a hidden legend", view.Cube{Walk: walk.Reflected(2), Notes: even, Hidden: view.TheLegend}, small, false},
	} {
		assert.Equal(t, c.crowded, draw(&c.cube, c.size).Crowded, c.name)
	}
}

func TestLabelsCostASteadyFrameNoAllocation(t *testing.T) {
	c, s := &view.Cube{Walk: walk.Reflected(6), Naming: view.Binary, Notes: randomNotes(rand.New(rand.NewPCG(5, 6)), 6)}, new(render.Scene)
	assert.Zero(t, testing.AllocsPerRun(5, func() {
		s.Reset(desktop)
		c.Draw(s)
	}))
}
