package view

import (
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/render"
)

// A Mark is a ring that calls attention to a vertex.
type Mark struct {
	Word   uint32
	Ink    render.Ink
	Text   string // a label, if there is room; the word itself if empty
	Glow   bool   // it must stand out in a busy picture
	Broken bool   // the ring has gaps
}

func (c *Cube) isMarked(word uint32) bool {
	return slices.ContainsFunc(c.Marks, func(m Mark) bool { return m.Word == word })
}

func (c *Cube) vertexRadius(word uint32) float64 {
	switch {
	case c.vertexCoat(word).set:
		return c.notedRadius(word)
	case c.isSolid() && c.trait() != Parity:
		return c.section(visitedRole, c.points[word], c.current.near[word]).Radius
	}
	return max(1.5, c.stroke*(0.75+0.3*c.current.near[word]))
}

// notedRadius returns the radius that a vertex has with a note, which is the most that it can have.
func (c *Cube) notedRadius(word uint32) float64 {
	if c.isSolid() {
		return c.section(notedVertexRole, c.points[word], c.current.near[word]).Radius
	}
	return max(3.5, c.stroke*(1.35+0.45*c.current.near[word]))
}

func (c *Cube) drawsVertices() bool {
	if c.ringShare() == 1 {
		return c.ring.slots <= mostBeads
	}
	return c.Walk.Bits <= detailedBits+2 && !(c.sketch && c.Walk.Bits >= sketchedBits)
}

// drawVertices shows visited vertices filled and the others hollow.
func (c *Cube) drawVertices(s *render.Scene) {
	s.Group("vertices")
	if c.trait() == Parity {
		c.drawParities(s)
	}
	if c.trait() == Parity || !c.drawsVertices() || c.isSolid() {
		return
	}
	for v, p := range c.points {
		word := uint32(v)
		switch radius := 0.85 * c.vertexRadius(word); {
		case !c.shows(word) || c.ruledOut(word) || c.vertexCoat(word).set:
		case c.hides(TheWalk):
			s.Dot(p, radius, render.Text.Solid())
		default:
			s.Dot(p, radius, render.Muted.Solid())
			s.Dot(p, radius-1.1, render.Paper.Solid())
		}
	}
	for v, first := range c.survey.firstVisits {
		if float64(first) <= c.walked && !c.hides(TheWalk) && !c.vertexCoat(uint32(v)).set {
			s.Dot(c.points[v], c.vertexRadius(uint32(v)), render.Text.Solid())
		}
	}
}

// drawParities has only the marked vertices in a large cube.
func (c *Cube) drawParities(s *render.Scene) {
	if !c.drawsVertices() {
		for _, m := range c.Marks {
			parityDot(s, c.points[m.Word], c.markerRadius()-1.5, bits.OnesCount32(m.Word)%2 == 1)
		}
		return
	}
	for v, p := range c.points {
		if c.shows(uint32(v)) {
			parityDot(s, p, 1.2+1.1*c.vertexRadius(uint32(v)), bits.OnesCount(uint(v))%2 == 1)
		}
	}
}

// parityDot is filled for an even word, and hollow for an odd one.
func parityDot(s *render.Scene, at render.Point, radius float64, odd bool) {
	s.Dot(at, radius, render.Text.Solid())
	if odd {
		s.Dot(at, radius-clamp(radius/4, 0.9, 2), render.Paper.Solid())
	}
}

func cross(s *render.Scene, at render.Point, reach, width float64, p render.Paint) {
	for _, arm := range [...]render.Point{{X: reach, Y: reach}, {X: reach, Y: -reach}} {
		s.Line(at.Sub(arm), at.Add(arm), width, p)
	}
}

func (c *Cube) markerRadius() float64 {
	if c.isSolid() {
		return max(6, 2.2*c.stroke)
	}
	return max(6, 1.9*c.stroke)
}

func (c *Cube) drawMarks(s *render.Scene) {
	const mostRings, dashes = 64, 6 // More marks are dots.
	s.Group("marks")
	for _, m := range c.Marks {
		switch at, radius := c.points[m.Word], c.markerRadius(); {
		case m.Glow:
			s.Dot(at, 2.6*radius, m.Ink.Fade(0.25))
			s.Dot(at, radius, m.Ink.Solid())
		case len(c.Marks) > mostRings:
			s.Dot(at, 2.5, m.Ink.Solid())
		case m.Broken:
			for i := range dashes {
				s.Sector(at, radius, radius+2.5, float64(i)/dashes, (float64(i)+0.6)/dashes, m.Ink.Solid())
			}
		default:
			s.Ring(at, radius+1, 2, m.Ink.Solid())
		}
	}
}

func (c *Cube) drawMarker(s *render.Scene) {
	if c.hides(TheCursor) {
		return
	}
	s.Group("marker")
	at := c.Cursor.position(c.Walk.Len())
	from, to := c.Walk.At(int(at)), c.Walk.At(int(at)+1)
	p := c.points[from].Lerp(c.points[to], at-math.Floor(at))
	ink := render.Text
	if changed := c.Cursor.marked(c.Walk, int(math.Ceil(at))%c.Walk.Len()); changed != 0 {
		ink = stepInk(changed)
	}
	radius := c.markerRadius()
	if c.isSolid() {
		share := at - math.Floor(at)
		radius = max(5, radius*perspective(c.current.near[from]+share*(c.current.near[to]-c.current.near[from])))
		c.drawGlow(s, p, radius)
	}
	if c.vertexCoat(from).set && at == math.Floor(at) { // The marker would hide the note.
		s.Ring(p, c.vertexRadius(from)+3, 2, render.Text.Solid())
		return
	}
	s.Dot(p, radius+3.5, render.Text.Solid())
	s.Dot(p, radius+1.75, render.Paper.Solid())
	switch {
	case c.trait() == Parity: // The marker would hide the colour of its vertex.
		parityDot(s, p, radius-0.5, bits.OnesCount32(c.Walk.At(int(at+0.5)))%2 == 1)
	case c.isSolid():
		s.Ball(render.Section{At: p, Radius: radius}, ink)
	default:
		s.Dot(p, radius-0.5, ink.Solid())
	}
}

// drawGlow lights the edge that the marker is travelling along, or has just left. It is a stack of
// faint lines that all end at the marker, so it is brightest there.
func (c *Cube) drawGlow(s *render.Scene, marker render.Point, radius float64) {
	const layers = 7
	at := c.Cursor.position(c.Walk.Len())
	came := int(math.Ceil(at)) - 1
	next := came + 1
	if c.Cursor.Glow < 0 {
		came, next = int(at)+1, int(at)
	}
	from, to, glow := c.Walk.At(came), c.Walk.At(next), math.Abs(c.Cursor.Glow)
	if glow == 0 || c.Cursor.hurried() || !isEdge(from, to) {
		return
	}
	for i := 1.0; i <= layers; i++ {
		tail, width := marker.Lerp(c.points[from], glow*(i-1)/layers), radius*(4.3-2.6*i/layers)
		s.Line(tail, marker, width, stepInk(from^to).Fade(0.09*glow))
	}
}
