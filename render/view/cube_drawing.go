package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A drawing holds all that a [Cube] keeps besides its options. It lasts from one frame to
// the next, for the hit tests and to save allocating. The zero drawing is ready for use.
type drawing struct {
	// These are worked out for each frame.
	points []render.Point // by word
	stroke float64        // the width of the walked path
	walked float64        // how many steps are drawn as walked
	sketch bool           // as the scene asks
	crowd  crowding
	coats  coats
	lettering

	// These are set by the views that are built on a cube.
	folded float64 // collapses the highest axis: at 1 the cube's two halves coincide
	broken int     // a step to leave out of those walked, or 0
	joined float64 // how much of that step is drawn all the same
	inLens bool    // where it has all its labels, and no key

	// These are caches, which are renewed when what they were made from changes.
	survey            survey
	ring              *ring // nil until that projection is needed
	current, previous projector
	texts             texts

	// These are kept only so that their memory can be used again.
	blended []render.Point
	solid   solid
	strokes []pathStroke
	cells   []cell
	spots   []spot
	key     render.Scene
}

// blend puts the points a share of the way from the current projection back to the previous one.
func (d *drawing) blend(share float64) {
	d.blended = resized(d.blended, len(d.current.points))
	for v, p := range d.current.points {
		d.blended[v] = p.Lerp(d.previous.points[v], share)
	}
	d.points = d.blended
}

// ringOf returns the ring of a walk, and keeps it for as long as the walk stays the same.
func (d *drawing) ringOf(w walk.Walk, closed bool) *ring {
	if d.ring == nil || !sameWalk(d.ring.of, w) || d.ring.closed != closed {
		d.ring = newRing(w, closed)
	}
	return d.ring
}

// visits reports whether the walk has the word.
func (d *drawing) visits(word uint32) bool { return d.survey.firstVisits[word] != neverVisited }

// nearness returns that of the middle of the line between two vertices.
func (d *drawing) nearness(from, to uint32) float64 {
	return (d.current.near[from] + d.current.near[to]) / 2
}

// middle returns the point halfway along an edge.
func (d *drawing) middle(e walk.Edge) render.Point { return d.points[e.From].Lerp(d.points[e.To], 0.5) }

// lengthOf returns the distance in space between two vertices.
func (d *drawing) lengthOf(from, to uint32) float64 {
	return math.Hypot(d.points[to].Sub(d.points[from]).Len(), d.current.depth(to)-d.current.depth(from))
}

// taken returns how much of a step is drawn as walked.
func (d *drawing) taken(step int) float64 {
	if step == d.broken {
		return d.joined
	}
	return clamp(d.walked-float64(step-1), 0, 1)
}
