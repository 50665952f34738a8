package view

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A NoteStyle says how a [Note] draws its vertices and edges.
type NoteStyle int

// The styles of a note.
const (
	Patterned NoteStyle = iota // each colour after the first has a pattern, so that the picture can be read in grey
	Unbroken                   // full lines and dots, with no pattern
	Dashed                     // dashed lines, and dashed rings for vertices
	Crossed                    // faint lines and rings, each with a cross on it
)

// crossedOpacity is that of a line or a ring which is crossed out.
const crossedOpacity = 0.6

// isBroken reports whether the style takes the place of a full line or dot, and so of any pattern.
func (style NoteStyle) isBroken() bool { return style == Dashed || style == Crossed }

// drawVertex draws one that is dashed or crossed out. It is the same in a flat cube and in a solid one.
func (style NoteStyle) drawVertex(s *render.Scene, at render.Point, radius float64, ink render.Ink) {
	const dashes, inked = 6, 0.62
	width := max(1.5, 0.3*radius)
	s.Dot(at, radius, render.Paper.Solid())
	if style == Crossed {
		s.Ring(at, 0.7*radius, 1, ink.Fade(crossedOpacity))
		cross(s, at, 0.75*radius, width, ink.Solid())
		return
	}
	for i := 0.0; i < dashes; i++ {
		s.Sector(at, radius-width, radius, i/dashes, (i+inked)/dashes, ink.Solid())
	}
}

// crossReach is the length of each arm of the cross on an edge.
func (d *drawing) crossReach() float64 { return max(5, 2*d.stroke) }

// drawCrossings crosses out edges. A cross turns with its edge, so that no arm lies along that.
func (c *Cube) drawCrossings(s *render.Scene) {
	if len(c.coats.edges) == 0 {
		return
	}
	s.Group("noted-crosses")
	for e, coat := range c.notedEdges {
		if coat.style != Crossed {
			continue
		}
		along := c.points[e.To].Sub(c.points[e.From])
		reach := min(c.crossReach(), max(4, along.Len()/4))
		at := c.placeOfCross(e, reach)
		arms := func(width float64, p render.Paint) {
			for _, turns := range [...]float64{along.Turns() + 0.125, along.Turns() - 0.125} {
				s.Line(at.Polar(reach, turns), at.Polar(reach, turns+0.5), width, p)
			}
		}
		arms(0.35*reach+2, render.Paper.Solid())
		arms(0.35*reach, coat.ink.Solid())
	}
}

// placeOfCross leaves the middle of an edge if another passes there, since the cross could then be meant for either.
func (c *Cube) placeOfCross(e walk.Edge, reach float64) render.Point {
	const mostSearchedBits = 5
	if c.Walk.Bits <= mostSearchedBits {
		for _, share := range stationShares {
			if st := (station{edge: e, at: c.points[e.From].Lerp(c.points[e.To], share)}); c.gapToOtherEdges(st) > 1.5*reach {
				return st.at
			}
		}
	}
	return c.middle(e)
}
