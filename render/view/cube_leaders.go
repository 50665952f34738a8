package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A leader is a thin line from a part of the cube to a label that could not stand beside it.
type leader struct{ from, to render.Point }

// These are the longest leaders, in ems: for a label that may be left out, and for one that was asked for.
const shortLeader, longLeader = 3.0, 32.0

// mostFailures is how many labels may find no room before the rest are given up, since a search that fails is slow.
const mostFailures = 12

// An anchor is the point that a leader comes from.
type anchor struct {
	at        render.Point
	radius    float64   // of what is drawn there, where the leader starts
	clearance float64   // that the label leaves round the point
	outwards  float64   // the best direction for a leader, in turns
	edges     []float64 // the directions of those that leave the point, in turns
}

// leadToVertex sets a label on a leader from a vertex, and reports whether there was room within reach.
func (c *Cube) leadToVertex(s *render.Scene, word uint32, label render.Label, clearance, reach float64) bool {
	var buffer edgeTurns
	at := c.points[word]
	return c.lead(s, anchor{at, c.leaderStart(word), clearance, at.Sub(c.current.centre).Turns(), c.edgesFrom(word, &buffer)}, label, reach)
}

// leaderStart is the radius of all that is drawn at a vertex.
func (c *Cube) leaderStart(word uint32) float64 {
	if current, _ := c.currentWord(); word == current && !c.hides(TheCursor) || c.isMarked(word) {
		return c.markerRadius() + 2
	}
	return c.vertexRadius(word)
}

// lead tries ever wider circles round an anchor, up to a reach in ems, and takes the clearest spot on the first that has one.
func (c *Cube) lead(s *render.Scene, from anchor, label render.Label, reach float64) bool {
	const directions, widening = 24, 1.35
	size := label.Bounds()
	for length := 0.7 * label.Size; length <= reach*label.Size; length *= widening {
		best, end := spot{cost: math.Inf(1)}, render.Point{}
		for i := range directions {
			swing := float64((i+1)/2) / directions
			turns := from.outwards + swing*float64(1-i%2*2)
			box, tip := beside(from.at, turns, size, from.clearance+length), from.at.Polar(from.clearance+length, turns)
			if cost := swing + from.costOf(turns); cost < best.cost && c.isFree(box) && c.isOpen(from, tip) {
				if cost += c.linesThrough(box); cost < best.cost {
					best, end = spot{box, cost}, tip
				}
			}
		}
		if !math.IsInf(best.cost, 1) {
			c.drawLeader(s, from, end, label.Ink)
			c.set(s, label, best.box)
			return true
		}
	}
	return false
}

// costOf is high for a direction in which a leader would be lost along an edge.
func (a anchor) costOf(turns float64) float64 {
	const highest, ample = 4, 0.125 // The cost falls to nothing at that many turns from the nearest edge.
	nearest := ample
	for _, edge := range a.edges {
		nearest = min(nearest, math.Abs(turns-edge-math.Round(turns-edge)))
	}
	return highest * (1 - nearest/ample)
}

// isOpen reports whether a leader would miss every label, and every vertex that it could be taken to come from.
func (c *Cube) isOpen(from anchor, tip render.Point) bool {
	if c.care == leastCare {
		return true
	}
	start := from.towards(tip, from.clearance)
	for _, box := range c.boxes {
		if crosses(start, tip, box) {
			return false
		}
	}
	if c.sparesDots {
		span := render.Rect{Min: start, Max: start}.Union(render.Rect{Min: tip, Max: tip})
		for _, d := range c.vertexDots() {
			if span.Inset(-d.radius).Contains(d.at) && d.at.DistanceToLine(start, tip) < 0.8*d.radius {
				return false
			}
		}
	}
	return true
}

// towards returns the point at a distance from the anchor, on the way to another.
func (a anchor) towards(p render.Point, distance float64) render.Point {
	return a.at.Lerp(p, distance/max(distance, p.Sub(a.at).Len(), 1))
}

func (l *lettering) drawLeader(s *render.Scene, from anchor, tip render.Point, ink render.Ink) {
	if len(l.leaders) == 0 {
		s.Group("leaders")
	}
	if ink == render.Muted { // That is the ink of the edges.
		ink = render.Text
	}
	s.Line(from.towards(tip, from.clearance), tip, 3.5, render.Paper.Fade(0.85)) // It sets the leader off from the edges.
	s.Line(from.towards(tip, from.radius), tip, 1.25, ink.Solid())
	l.leaders = append(l.leaders, leader{from.towards(tip, from.clearance), tip})
}

// labelRegardless is for a label that must show: it may cover other vertices, and is pulled inside the
// picture. It reports false only if other labels leave it no room.
func (c *Cube) labelRegardless(s *render.Scene, word uint32, label render.Label) bool {
	size, vertex := label.Bounds(), c.points[word]
	half := render.Pt(size.Dx()/2+1, size.Dy()/2+1)
	for _, rows := range [...]float64{-1, 1, -2, 2, -3, 3} {
		y := clamp(vertex.Y, 0, c.room.Max.Y) + rows*(half.Y+c.markerRadius()+10)
		box := render.Around(render.Pt(clamp(vertex.X, half.X, s.Size.X-half.X), clamp(y, half.Y, c.room.Max.Y-half.Y)), size.Dx(), size.Dy())
		if !c.isVacant(box) {
			continue
		}
		if s.Bounds().Contains(vertex) {
			tip := render.Pt(clamp(vertex.X, box.Min.X, box.Max.X), clamp(vertex.Y, box.Min.Y, box.Max.Y))
			c.drawLeader(s, anchor{at: vertex, radius: c.leaderStart(word), clearance: c.markerRadius() + 4}, tip, label.Ink)
		}
		c.set(s, label, box)
		return true
	}
	return false
}
