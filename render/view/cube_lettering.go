package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A lettering is the room that the labels of a cube have, and what has been put there so far.
// None of it depends on the notes until their own texts are set.
type lettering struct {
	room    render.Rect
	boxes   []render.Rect // of the labels
	leaders []leader

	dots  []dot                    // none if the cube is too large to have its vertices drawn
	named [1 << mostNamedBits]bool // by word

	// sparesDots is false where the vertices are too many to avoid, and few of them have labels.
	sparesDots bool
	care       care // that is taken over the label being set
}

// A care is how much of the picture a label and its leader must leave clear.
type care int

const (
	usualCare care = iota // Neither may cover a vertex or a label.
	fullCare              // The label may not cover an edge, a step or an arrowhead either.
	leastCare             // The leader may pass behind labels, and over vertices.
)

// A dot is a vertex in the picture, at the largest that it can be drawn.
type dot struct {
	word   uint32
	at     render.Point
	radius float64
}

func (c *Cube) startLettering(s *render.Scene) {
	c.lettering = lettering{
		room:  render.Rect{Max: render.Pt(s.Size.X, c.legendTop(s))},
		boxes: c.boxes[:0], leaders: c.leaders[:0], dots: c.dots[:0],
		sparesDots: c.Walk.Bits <= detailedBits || c.namesAll(),
	}
	for _, l := range s.Labels {
		c.boxes = append(c.boxes, l.Bounds())
	}
}

// vertexDots returns the dots. They are found when they are first needed, since a view that is built
// on a cube may move its points.
func (c *Cube) vertexDots() []dot {
	if len(c.dots) == 0 && c.Walk.Bits <= mostNamedBits {
		for word := range uint32(len(c.points)) {
			if c.shows(word) {
				c.dots = append(c.dots, dot{word, c.points[word], c.notedRadius(word)})
			}
		}
	}
	return c.dots
}

func (l *lettering) setNamed(word uint32) {
	if int(word) < len(l.named) {
		l.named[word] = true
	}
}

// set adds a label with its middle at that of a box, which is its bounds there.
func (l *lettering) set(s *render.Scene, label render.Label, box render.Rect) {
	label.At = box.Centre()
	s.Label(label)
	l.boxes = append(l.boxes, box)
}

// isVacant reports whether a box is within the room, and clear of every label and leader.
func (l *lettering) isVacant(box render.Rect) bool {
	if !l.room.Encloses(box) {
		return false
	}
	box = box.Inset(-1.5)
	for _, other := range l.boxes {
		if other.Overlaps(box) {
			return false
		}
	}
	for _, line := range l.leaders {
		if crosses(line.from, line.to, box) {
			return false
		}
	}
	return true
}

// isFree reports whether a box is vacant, and covers neither the marker, nor the rim of a ring, nor anything else that is being spared.
func (c *Cube) isFree(box render.Rect) bool {
	current, _ := c.currentWord()
	if !c.hides(TheCursor) && gapTo(box, c.points[current]) < c.markerRadius()+3.5 || c.coversRim(box) || !c.isVacant(box) {
		return false
	}
	if c.sparesDots {
		for _, d := range c.vertexDots() {
			if isWithin(box, d.at, d.radius) {
				return false
			}
		}
	}
	return c.care != fullCare || c.linesThrough(box) == 0 && !c.touchesArrowhead(box)
}

// coversRim reports whether a box lies on the circle of a ring.
func (c *Cube) coversRim(box render.Rect) bool {
	if c.ringShare() < 1 || c.ring.slots < leastArcs {
		return false
	}
	centre, radius, half := c.current.centre, c.current.scale.X, c.rimWidth()/2
	offset := box.Centre().Sub(centre)
	farthest := render.Pt(math.Abs(offset.X)+box.Dx()/2, math.Abs(offset.Y)+box.Dy()/2).Len()
	return farthest > radius-half && gapTo(box, centre) < radius+half
}

// beyond returns how far a rival must be from a label, given how far the label's own part is, for a reader to be in no doubt.
func beyond(own float64) float64 { return 1.2*own + 1.5 }

// isNearest reports whether a box is plainly nearer to one of its own vertices than to any other.
// That must hold of its middle too, or a long label would reach past its vertex to the next.
func (c *Cube) isNearest(box render.Rect, own render.Point, isOwn func(word uint32) bool) bool {
	const samePlace = 0.5 // No label could tell vertices this close apart.
	middle := box.Centre()
	edgeways, centrally := beyond(gapTo(box, own)), own.Sub(middle).Len()+1
	for _, d := range c.vertexDots() {
		rivals := isWithin(box, d.at, edgeways) || isWithin(render.Rect{Min: middle, Max: middle}, d.at, centrally)
		if rivals && !isOwn(d.word) && d.at.Sub(own).Len() > samePlace {
			return false
		}
	}
	return true
}

// gapTo returns the distance from a box to a point, which is 0 for one inside it.
func gapTo(box render.Rect, p render.Point) float64 {
	return render.Pt(clamp(p.X, box.Min.X, box.Max.X), clamp(p.Y, box.Min.Y, box.Max.Y)).Sub(p).Len()
}

// isWithin reports whether a point is less than a distance from a box. It is quick to say no.
func isWithin(box render.Rect, p render.Point, distance float64) bool {
	return box.Inset(-distance).Contains(p) && gapTo(box, p) < distance
}

// gapToLine returns the distance from a box to the line between two points.
func gapToLine(box render.Rect, a, b render.Point) float64 {
	if crosses(a, b, box) {
		return 0
	}
	gap := min(gapTo(box, a), gapTo(box, b))
	for _, corner := range [...]render.Point{box.Min, box.Max, {X: box.Min.X, Y: box.Max.Y}, {X: box.Max.X, Y: box.Min.Y}} {
		gap = min(gap, corner.DistanceToLine(a, b))
	}
	return gap
}

// crosses looks for a separating axis: the box's two, and the line's normal.
func crosses(a, b render.Point, box render.Rect) bool {
	if a.Y <= box.Min.Y && b.Y <= box.Min.Y || a.Y >= box.Max.Y && b.Y >= box.Max.Y ||
		a.X <= box.Min.X && b.X <= box.Min.X || a.X >= box.Max.X && b.X >= box.Max.X {
		return false
	}
	along, offset := b.Sub(a), a.Sub(box.Centre())
	return 2*math.Abs(offset.X*along.Y-offset.Y*along.X) < box.Dx()*math.Abs(along.Y)+box.Dy()*math.Abs(along.X)
}
