package view

import (
	"cmp"
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A spot is a place for a vertex's label. The lower its cost, the clearer it is.
type spot struct {
	at   render.Point
	cost float64
}

// labelVertex sets the label beside its vertex, in the clearest spot where it fits,
// and reports whether there was one.
func (c *Cube) labelVertex(s *render.Scene, word uint32, label render.Label, clearance float64) bool {
	if c.ringShare() == 1 && c.visits(word) {
		outwards := c.points[word].Sub(c.current.centre).Turns()
		label.At = beside(c.points[word], outwards, label.Bounds(), clearance+c.rimWidth()/2)
		if !c.coversVertex(label.Bounds()) && s.LabelIfFits(label) {
			return true
		}
	}
	var turnsBuffer [walk.MaxBits]float64
	edges, vertex := turnsBuffer[:c.Walk.Bits], c.points[word]
	for b := range edges {
		edges[b] = c.points[word^1<<b].Sub(vertex).Turns()
	}
	slices.Sort(edges)

	var spotBuffer [3 * walk.MaxBits]spot
	spots, box := spotBuffer[:0], label.Bounds()
	for i, start := range edges {
		gap := edges[0] + 1 - start
		if i+1 < len(edges) {
			gap = edges[i+1] - start
		}
		for _, share := range [...]float64{0.5, 0.25, 0.75} {
			at := beside(vertex, start+gap*share, box, clearance)
			placed := render.Around(at, box.Dx(), box.Dy())
			cost := c.stepsThrough(placed.Inset(-c.stroke/2)) + strayCost*c.othersWithin(placed.Inset(-1.6*clearance), word)
			spots = append(spots, spot{at, cost - gap*min(share, 1-share)})
			if gap < 0.2 {
				break
			}
		}
	}
	slices.SortStableFunc(spots, func(a, b spot) int { return cmp.Compare(a.cost, b.cost) })
	for _, spot := range spots {
		label.At = spot.at
		if !c.coversVertex(label.Bounds()) && s.LabelIfFits(label) {
			return true
		}
	}
	return false
}

// beside returns the nearest place in one direction at which a box clears a vertex.
func beside(vertex render.Point, turns float64, box render.Rect, clearance float64) render.Point {
	way := render.Point{}.Polar(1, turns)
	distance := min((box.Dx()/2+clearance)/math.Abs(way.X), (box.Dy()/2+clearance)/math.Abs(way.Y))
	return vertex.Add(way.Mul(distance))
}

// A label that might be taken for another vertex's is as bad as one that crosses this many steps.
const strayCost = 2.5

// othersWithin counts the vertices in a box, but for one, in a cube small enough to name them.
func (c *Cube) othersWithin(box render.Rect, own uint32) (count float64) {
	if c.Walk.Bits > detailedBits {
		return 0
	}
	for v, p := range c.points {
		if uint32(v) != own && box.Contains(p) && c.shows(uint32(v)) {
			count++
		}
	}
	return count
}

// stepsThrough counts the steps of the walk and the noted edges that cross a box, in a cube small
// enough for a label to miss them.
func (c *Cube) stepsThrough(box render.Rect) (count float64) {
	if c.Walk.Bits >= detailedBits {
		return 0
	}
	for e := range c.notedEdges {
		if crosses(c.points[e.From], c.points[e.To], box) {
			count++
		}
	}
	if c.hides(TheWalk) {
		return count + c.edgesThrough(box)/2
	}
	from := c.points[c.Walk.At(-1)]
	for _, word := range c.Walk.Words[:min(c.Walk.Len(), 2<<c.Walk.Bits)] {
		to := c.points[word]
		if crosses(from, to, box) {
			count++
		}
		from = to
	}
	return count
}

func (c *Cube) edgesThrough(box render.Rect) (count float64) {
	for v, from := range c.points {
		for b := range c.Walk.Bits {
			if v>>b&1 == 0 && crosses(from, c.points[v|1<<b], box) {
				count++
			}
		}
	}
	return count
}

// crosses looks for a separating axis: the box's two, and the line's normal.
func crosses(a, b render.Point, box render.Rect) bool {
	half, offset := b.Sub(a).Mul(0.5), a.Lerp(b, 0.5).Sub(box.Centre())
	w, h, dx, dy := box.Dx()/2, box.Dy()/2, math.Abs(half.X), math.Abs(half.Y)
	boundsOverlap := math.Abs(offset.X) < w+dx && math.Abs(offset.Y) < h+dy
	return boundsOverlap && math.Abs(offset.X*half.Y-offset.Y*half.X) < w*dy+h*dx
}

func (c *Cube) coversVertex(box render.Rect) bool {
	current, _ := c.currentWord()
	return !c.hides(TheCursor) && box.Inset(-c.markerRadius()-2).Contains(c.points[current]) ||
		c.Walk.Bits <= detailedBits && slices.ContainsFunc(c.points, box.Inset(-c.stroke/2).Contains)
}

// labelRegardless is for a label that must show: it may cover other vertices,
// and is pulled inside the picture.
func (c *Cube) labelRegardless(s *render.Scene, word uint32, label render.Label) {
	half := label.Bounds().Max.Sub(label.Bounds().Centre()).Add(render.Pt(1, 1))
	vertex := render.Pt(c.points[word].X, clamp(c.points[word].Y, 0, s.Size.Y))
	for _, rows := range [...]float64{-1, 1, -2, 2, -3, 3} {
		at := vertex.Add(render.Pt(0, rows*(half.Y+c.markerRadius()+4)))
		label.At = render.Pt(clamp(at.X, half.X, s.Size.X-half.X), clamp(at.Y, half.Y, s.Size.Y-half.Y))
		if s.LabelIfFits(label) {
			return
		}
	}
}
