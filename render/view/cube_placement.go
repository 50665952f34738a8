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
	c.spots = c.spots[:0]
	if c.ringShare() == 1 && c.visits(word) {
		clearance += c.rimWidth() / 2
		c.spots = append(c.spots, spot{beside(vertex, vertex.Sub(c.current.centre).Turns(), size, clearance), math.Inf(-1)})
	}
	offer := func(box render.Rect, cost float64) {
		c.spots = append(c.spots, spot{box, cost + c.linesThrough(box)})
	}
	var buffer edgeTurns
	edges := c.edgesFrom(word, &buffer)
	for i, start := range edges {
		gap := edges[0] + 1 - start
		if i+1 < len(edges) {
			gap = edges[i+1] - start
		}
		for _, share := range [...]float64{0.5, 0.25, 0.75} {
			offer(beside(vertex, start+gap*share, size, clearance), -gap*min(share, 1-share))
			if gap < 0.2 {
				break
			}
		}
	}
	for i := range directions {
		box, _ := hung(vertex, float64(i)/directions, size, clearance)
		offer(box, 0)
	}
	return c.setInBestSpot(s, label, suits)
}

// setInBestSpot takes the cheapest of the spots that suits the label, and reports whether any did.
func (d *drawing) setInBestSpot(s *render.Scene, label render.Label, suits func(render.Rect) bool) bool {
	slices.SortStableFunc(d.spots, func(a, b spot) int { return cmp.Compare(a.cost, b.cost) })
	for _, spot := range d.spots {
		if suits(spot.box) {
			d.set(s, label, spot.box)
			return true
		}
	}
	return false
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

// beside returns the nearest box of some size, with its middle in one direction, that clears a vertex.
func beside(vertex render.Point, turns float64, size render.Rect, clearance float64) render.Rect {
	way := render.Point{}.Polar(1, turns)
	distance := min((size.Dx()/2+clearance)/math.Abs(way.X), (size.Dy()/2+clearance)/math.Abs(way.Y))
	return render.Around(vertex.Add(way.Mul(distance)), size.Dx(), size.Dy())
}

// linesThrough counts the lines that cross a box, in a cube small enough for a label to miss them.
// A step counts in full. Any edge counts for half, whether or not a note has it.
func (c *Cube) linesThrough(box render.Rect) (count float64) {
	if c.Walk.Bits >= detailedBits {
		return 0
	}
	box = box.Inset(-c.stroke / 2)
	for e := range c.edges {
		if crosses(c.points[e.From], c.points[e.To], box) {
			count += 0.5
		}
	}
	if c.hides(TheWalk) {
		return count
	}
	from := c.points[c.Walk.At(-1)]
	for _, word := range c.Walk.Words[:min(c.Walk.Len(), 2<<c.Walk.Bits)] {
		to := c.points[word]
		if crosses(from, to, box) {
			count += 0.5
		}
		from = to
	}
	return count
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
