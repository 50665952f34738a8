package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// labelNotes sets the text of each note where it is plainly that of its part, or else on a leader.
func (c *Cube) labelNotes(s *render.Scene) {
	failures := 0
	for _, n := range c.Notes {
		if n.Text == "" || !c.showsNote(n) || c.isInLegend(s, n) {
			continue
		}
		label := fitted(render.Label{Text: n.Text, Size: textSize(s) + 1, Ink: n.Ink, Bold: true, Halo: true}, c.room.Dx()-2)
		if failures < mostFailures && !c.labelNote(s, label, n) {
			failures++
		}
		s.Crowded = s.Crowded || failures > 0 || c.suitsLegend(n)
	}
}

// labelNote reports false if there is no room for the label. A part that is out of the picture needs none.
func (c *Cube) labelNote(s *render.Scene, label render.Label, n Note) bool {
	try := func(care care, reach float64) bool {
		c.care = care
		return c.labelPart(s, label, n, reach)
	}
	// A short leader is better than a label that hides a line, and any leader is better than no label.
	return try(fullCare, shortLeader) || try(usualCare, longLeader) || try(leastCare, longLeader)
}

func (c *Cube) labelPart(s *render.Scene, label render.Label, n Note, reach float64) bool {
	switch n.Part.Kind {
	case hypercube.Chain, hypercube.Arrows:
		return c.labelAlong(s, label, n, func(box render.Rect) bool { return c.isNearestChain(box, n.Part) }) || c.leadToEdge(s, label, n, reach)
	case hypercube.Subcube:
		suits := func(box render.Rect) bool { return c.isNearestSubcube(box, n.Part) }
		return c.captionSubcube(s, label, n.Part, suits) || c.labelAlong(s, label, n, suits) || c.leadToEdge(s, label, n, reach)
	}
	for word := range n.Part.Vertices(c.Walk.Bits) {
		if s.Bounds().Contains(c.points[word]) {
			clearance := max(c.clearance(word), c.leaderStart(word)+2)
			return c.Walk.Bits <= mostNamedBits && c.labelBeside(s, word, label, clearance) ||
				c.leadToVertex(s, word, label, clearance, reach)
		}
	}
	return true
}

// captionSubcube puts the label under a subcube or over it, if that is outside the rest of the cube, or else in its middle.
func (c *Cube) captionSubcube(s *render.Scene, label render.Label, part hypercube.Part, suits func(render.Rect) bool) bool {
	first, size, text := c.points[part.Words[0]], label.Bounds(), textSize(s)
	extent := render.Rect{Min: first, Max: first}
	for word := range part.Vertices(c.Walk.Bits) {
		extent = extent.Union(render.Rect{Min: c.points[word], Max: c.points[word]})
	}
	c.spots = c.spots[:0]
	offer := func(y float64) {
		c.spots = append(c.spots, spot{box: render.Around(render.Pt(extent.Centre().X, y), size.Dx(), size.Dy())})
	}
	for _, y := range [...]float64{extent.Max.Y + 3*text, extent.Max.Y + 1.3*text, extent.Min.Y - 3*text, extent.Min.Y - 1.3*text} {
		if c.Split > 0 || y < c.current.extent.Min.Y || y > c.current.extent.Max.Y {
			offer(y)
		}
	}
	if part.Free&(part.Free-1) != 0 { // The middle of a single edge is on it.
		offer(extent.Centre().Y)
	}
	return c.setInBestSpot(s, label, func(box render.Rect) bool { return c.isFree(box) && suits(box) })
}

// A station is a point on an edge that a label could stand by. The lower its cost, the more central it is.
type station struct {
	edge walk.Edge
	at   render.Point
	cost float64
}

// stationShares say how far along an edge its stations are, from the middle outwards.
var stationShares = [...]float64{0.5, 0.38, 0.62, 0.26, 0.74}

// eachStation visits those of a part. A large part has them on only some of its edges.
func (c *Cube) eachStation(part hypercube.Part, visit func(station)) {
	const mostEdges = 12
	count, i := 0, 0
	for range part.Edges() {
		count++
	}
	for e := range part.Edges() {
		if offCentre := math.Abs(float64(i - (count-1)/2)); offCentre <= mostEdges/2 {
			for _, share := range stationShares {
				visit(station{e, c.points[e.From].Lerp(c.points[e.To], share), 0.05*offCentre + math.Abs(share-0.5)})
			}
		}
		i++
	}
}

// edgeClearance is how far a note's text stands from the middle of its edges.
func (c *Cube) edgeClearance(n Note) float64 {
	if n.Style == Crossed {
		return 0.85*c.crossReach() + 2
	}
	return max(1.5, c.stroke) + 2
}

// labelAlong sets a label beside one of a note's edges, and reports whether any spot there suits it.
func (c *Cube) labelAlong(s *render.Scene, label render.Label, n Note, suits func(render.Rect) bool) bool {
	size := label.Bounds()
	c.spots = c.spots[:0]
	c.eachStation(n.Part, func(st station) {
		normal := render.Point{}.Polar(1, c.points[st.edge.To].Sub(c.points[st.edge.From]).Turns()-0.25)
		distance := (math.Abs(normal.X)*size.Dx()+math.Abs(normal.Y)*size.Dy())/2 + c.edgeClearance(n)
		for _, side := range [...]float64{distance, -distance} {
			box := render.Around(st.at.Add(normal.Mul(side)), size.Dx(), size.Dy())
			c.spots = append(c.spots, spot{box, st.cost})
		}
	})
	return c.Walk.Bits <= mostNamedBits && c.setInBestSpot(s, label, func(box render.Rect) bool { return c.isFree(box) && suits(box) })
}

// leadToEdge sets a label on a leader from one of a note's edges, at a point that no other edge is near, if there is one.
func (c *Cube) leadToEdge(s *render.Scene, label render.Label, n Note, reach float64) bool {
	const ample = 12 // pixels from other edges
	best := station{cost: math.Inf(1)}
	c.eachStation(n.Part, func(st station) {
		if !s.Bounds().Contains(st.at) || st.cost >= best.cost {
			return
		}
		if c.Walk.Bits <= detailedBits {
			st.cost += ample - min(ample, c.gapToOtherEdges(st))
		}
		if !c.isVacant(render.Rect{Min: st.at, Max: st.at}) { // A name lies over it.
			st.cost += ample
		}
		if st.cost < best.cost {
			best = st
		}
	})
	if math.IsInf(best.cost, 1) {
		return true
	}
	along := c.points[best.edge.To].Sub(c.points[best.edge.From]).Turns()
	from := anchor{at: best.at, clearance: c.edgeClearance(n), outwards: along - 0.25, edges: []float64{along, along + 0.5}}
	return c.lead(s, from, label, reach)
}

func (c *Cube) gapToOtherEdges(st station) float64 {
	gap := math.Inf(1)
	for e := range c.edges {
		if c.edgeIndex(e.From, e.To) != c.edgeIndex(st.edge.From, st.edge.To) {
			gap = min(gap, st.at.DistanceToLine(c.points[e.From], c.points[e.To]))
		}
	}
	return gap
}

// isNearestChain reports whether a box, and its middle, are plainly nearer to a chain than to any other edge.
func (c *Cube) isNearestChain(box render.Rect, chain hypercube.Part) bool {
	middle, edgeways, centrally := box.Centre(), math.Inf(1), math.Inf(1)
	for e := range chain.Edges() {
		a, b := c.points[e.From], c.points[e.To]
		edgeways, centrally = min(edgeways, beyond(gapToLine(box, a, b))), min(centrally, middle.DistanceToLine(a, b)+1)
	}
	around := box.Inset(-max(edgeways, centrally))
	for e := range c.edges {
		a, b := c.points[e.From], c.points[e.To]
		rivals := crosses(a, b, around) && (gapToLine(box, a, b) < edgeways || middle.DistanceToLine(a, b) < centrally)
		if rivals && c.shows(e.From) && c.shows(e.To) && !chain.HasEdge(e) {
			return false
		}
	}
	return true
}

// isNearestSubcube judges by vertices, since other edges leave a subcube at every one of those.
func (c *Cube) isNearestSubcube(box render.Rect, part hypercube.Part) bool {
	nearest := c.points[part.Words[0]]
	for word := range part.Vertices(c.Walk.Bits) {
		if gapTo(box, c.points[word]) < gapTo(box, nearest) {
			nearest = c.points[word]
		}
	}
	return c.Walk.Bits <= mostNamedBits && c.isNearest(box, nearest, part.HasVertex)
}
