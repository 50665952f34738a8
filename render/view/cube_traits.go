package view

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render"
)

// A Trait is what defines a family of walks, for a [Cube] to point out.
type Trait int

// The traits. The zero Trait is none.
const (
	Aloof    Trait = iota + 1 // the vertices beside the walk are crossed out as it passes them
	Partial                   // all the vertices that it leaves out are crossed out
	Parity                    // vertices are filled or hollow by their number of ones
	Levels                    // in Layers, the two levels that it is moving between are shaded
	Periodic                  // a ring is cut into as many equal parts as there are bits
	Queue                     // the legend has the bits that are set, oldest first
	Runs                      // the legend has the latest flips, as far back as all differ
	Tally                     // the legend has the flips of each bit so far
)

// trait returns the one to point out. A bare cube has only Parity, since the others are about a walk.
func (c *Cube) trait() Trait {
	if c.isBare() && c.Trait != Parity {
		return 0
	}
	return c.Trait
}

// mostCrossedBits is the largest cube in which crosses can be told apart.
const mostCrossedBits = 8

// ruledOut reports whether a vertex is, or is going to be, crossed out.
func (c *Cube) ruledOut(word uint32) bool {
	if c.visits(word) || c.Walk.Bits > mostCrossedBits {
		return false
	}
	return c.trait() == Partial && c.shows(word) || c.trait() == Aloof && c.firstPassed(word) < c.Walk.Len()-1
}

// firstPassed returns the first step that is at a neighbour of the word.
func (c *Cube) firstPassed(word uint32) int {
	first := int32(neverVisited)
	for b := range c.Walk.Bits {
		first = min(first, c.survey.firstVisits[word^1<<b])
	}
	return int(first)
}

func (c *Cube) drawRuledOut(s *render.Scene) {
	if c.trait() != Aloof && c.trait() != Partial {
		return
	}
	s.Group("ruled-out")
	reach := clamp(0.8*c.stroke, 2.5, 6)
	if c.ringShare() == 1 {
		reach = min(reach, 0.33*c.ring.spacing*c.current.scale.X)
	}
	for v, at := range c.points {
		switch word := uint32(v); {
		case !c.ruledOut(word):
		case c.trait() == Aloof && float64(c.firstPassed(word)+1) <= c.walked:
			cross(s, at, 1.1*reach, 0.45*reach+0.4, render.Alarm.Solid())
		default:
			cross(s, at, reach, 0.3*reach+0.25, render.Muted.Fade(0.75))
		}
	}
}

func (c *Cube) drawPeriods(s *render.Scene) {
	if c.trait() != Periodic || c.ringShare() < 1 {
		return
	}
	s.Group("periods")
	centre, radius, n := c.current.centre, c.current.scale.X, float64(c.Walk.Bits)
	for part := range c.Walk.Bits {
		turns := c.slotTurns(0) + float64(part)/n
		s.Line(centre, centre.Polar(radius, turns), 4, render.Paper.Solid())
		s.Line(centre, centre.Polar(radius, turns), 1.5, render.Text.Solid())
	}
}

func (c *Cube) drawLevels(s *render.Scene) {
	if c.trait() != Levels || !c.hasLevelLayers() {
		return
	}
	s.Group("levels")
	step := min(c.Cursor.nearest(c.Walk.Len()), c.Walk.Len()-2)
	lower := min(bits.OnesCount32(c.Walk.At(step)), bits.OnesCount32(c.Walk.At(step+1)), c.Walk.Bits-1)
	top, bottom := c.points[1<<(lower+1)-1].Y, c.points[1<<lower-1].Y
	band := render.Rect{Min: render.Pt(0, top), Max: render.Pt(s.Size.X, bottom)}
	s.Box(band, 0, render.Muted.Fade(0.16))
}

// hasLevelLayers reports whether the words with equally many ones are in level rows.
func (c *Cube) hasLevelLayers() bool {
	return c.share(Layers) == 1 && c.Camera.Pitch+c.Camera.TwistY == 0
}

// drawBarred crosses out an edge, but leaves the middle of a vertex clear, since its colour may be why a walk fails.
func (c *Cube) drawBarred(s *render.Scene) {
	s.Group("barred")
	bar := func(at render.Point, reach float64) {
		cross(s, at, reach, 0.36*reach+2, render.Paper.Solid())
		cross(s, at, reach, 0.36*reach, render.Alarm.Solid())
	}
	for _, part := range c.Barred {
		switch {
		case part.Bits > c.Walk.Bits:
		case part.Kind == hypercube.Chain:
			for e := range part.Edges() {
				bar(c.middle(e), max(3.5, c.stroke))
			}
		default:
			for word := range part.Vertices(c.Walk.Bits) {
				if c.shows(word) {
					strikeOut(s, c.points[word], 1.3*c.vertexRadius(word)+2)
				}
			}
		}
	}
}

// strikeOut draws a ring, and the arms of a cross outside it.
func strikeOut(s *render.Scene, at render.Point, radius float64) {
	s.Ring(at, radius, 2, render.Alarm.Solid())
	for _, turn := range [...]float64{0.125, 0.375, 0.625, 0.875} {
		s.Line(at.Polar(radius, turn), at.Polar(1.5*radius+2, turn), 2.5, render.Alarm.Solid())
	}
}
