package view

import (
	"cmp"
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A spot is a place for a label. The lower its cost, the clearer it is.
type spot struct {
	box  render.Rect
	cost float64
}

// labelVertex sets a label beside its vertex, or else on a short leader, and reports whether there was room.
func (c *Cube) labelVertex(s *render.Scene, word uint32, label render.Label, clearance float64) bool {
	return c.labelBeside(s, word, label, clearance) || c.leadToVertex(s, word, label, clearance, shortLeader)
}

// labelBeside sets a label in the clearest spot where it is plainly its vertex's, and reports whether there was one.
func (c *Cube) labelBeside(s *render.Scene, word uint32, label render.Label, clearance float64) bool {
	const directions = 12
	vertex, size := c.points[word], label.Bounds()
	suits := func(box render.Rect) bool {
		return c.isFree(box) && c.isNearest(box, vertex, func(other uint32) bool { return other == word })
	}
	if c.ringShare() == 1 && c.visits(word) {
		clearance += c.rimWidth() / 2
		if box := beside(vertex, vertex.Sub(c.current.centre).Turns(), size, clearance); suits(box) {
			c.set(s, label, box)
			return true
		}
	}
	var buffer edgeTurns
	edges := c.edgesFrom(word, &buffer)
	c.spots = c.spots[:0]
	for i, start := range edges {
		gap := edges[0] + 1 - start
		if i+1 < len(edges) {
			gap = edges[i+1] - start
		}
		for _, share := range [...]float64{0.5, 0.25, 0.75} {
			c.spots = append(c.spots, spot{beside(vertex, start+gap*share, size, clearance), -gap * min(share, 1-share)})
			if gap < 0.2 {
				break
			}
		}
	}
	if c.setInBestSpot(s, label, suits) {
		return true
	}
	c.spots = c.spots[:0]
	for i := range directions {
		c.spots = append(c.spots, spot{box: beside(vertex, float64(i)/directions, size, clearance)})
	}
	return c.setInBestSpot(s, label, suits)
}

// setInBestSpot takes the cheapest spot that suits the label, counting the lines through it too, and reports whether any suits.
func (c *Cube) setInBestSpot(s *render.Scene, label render.Label, suits func(render.Rect) bool) bool {
	slices.SortStableFunc(c.spots, func(a, b spot) int { return cmp.Compare(a.cost, b.cost) })
	best := spot{cost: math.Inf(1)}
	for _, next := range c.spots {
		if next.cost < best.cost && suits(next.box) {
			if next.cost += c.linesThrough(next.box); next.cost < best.cost {
				best = next
			}
		}
	}
	if math.IsInf(best.cost, 1) {
		return false
	}
	c.set(s, label, best.box)
	return true
}

// An edgeTurns has room for the directions of all the edges at a vertex.
type edgeTurns [walk.MaxBits]float64

// edgesFrom returns the directions in which edges leave a vertex, in ascending order.
func (c *Cube) edgesFrom(word uint32, buffer *edgeTurns) []float64 {
	edges := buffer[:c.Walk.Bits]
	for b := range edges {
		edges[b] = c.points[word^1<<b].Sub(c.points[word]).Turns()
	}
	slices.Sort(edges)
	return edges
}

// beside returns a box of some size that starts at a distance from a point, in one direction, and reaches away from it.
func beside(from render.Point, turns float64, size render.Rect, distance float64) render.Rect {
	way := render.Point{}.Polar(1, turns)
	out := way.Mul(0.5 / max(math.Abs(way.X), math.Abs(way.Y)))
	return render.Around(from.Add(way.Mul(distance)).Add(render.Pt(out.X*size.Dx(), out.Y*size.Dy())), size.Dx(), size.Dy())
}

// linesThrough weighs the lines that a box would hide, in a cube small enough for a label to miss them.
// Every edge counts, whether or not a note has it, and a step counts again.
func (c *Cube) linesThrough(box render.Rect) (weight float64) {
	const grazed, hidden = 0.2, 0.6 // The latter is for a line at the front.
	if c.Walk.Bits >= detailedBits {
		return 0
	}
	around := box.Inset(-0.8 * c.stroke)
	weigh := func(from, to uint32) {
		if a, b := c.points[from], c.points[to]; crosses(a, b, around) {
			if weight += grazed; crosses(a, b, box) {
				weight += hidden * c.nearness(from, to)
			}
		}
	}
	for e := range c.edges {
		weigh(e.From, e.To)
	}
	if !c.hides(TheWalk) {
		from := c.Walk.At(-1)
		for _, word := range c.Walk.Words[:min(c.Walk.Len(), 2<<c.Walk.Bits)] {
			weigh(from, word)
			from = word
		}
	}
	return weight
}

// touchesArrowhead reports whether a box reaches one, which is far wider than its edge.
func (c *Cube) touchesArrowhead(box render.Rect) bool {
	touches := func(from, to uint32) bool {
		tip := anchor{at: c.points[to]}
		return isWithin(box, tip.towards(c.points[from], c.notedRadius(to)+4*c.stroke), 2*c.stroke)
	}
	for e, coat := range c.notedEdges {
		if coat.headUp && touches(e.From, e.To) || coat.headDown && touches(e.To, e.From) {
			return true
		}
	}
	return false
}

// edges yields each edge of the cube, from its lower vertex.
func (c *Cube) edges(yield func(walk.Edge) bool) {
	for from := range uint32(len(c.points)) {
		for b := range c.Walk.Bits {
			if from>>b&1 == 0 && !yield(walk.Edge{From: from, To: from | 1<<b}) {
				return
			}
		}
	}
}
