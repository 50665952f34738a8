package view

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/render"
)

// A projector maps the vertices of a posed cube into a rectangle of the scene.
type projector struct {
	points []render.Point // by word
	near   []float64      // by word: 0 at the back, 1 at the front

	centre render.Point
	scale  render.Point // pixels to a unit, across and up
	extent render.Rect  // holds all the points

	pose         pose
	frame        render.Rect
	opening      pose
	openingReach vector
	vertices     []vector
}

// project fills points and near, unless they are up to date.
func (p *projector) project(pose pose, frame render.Rect) {
	if pose == p.pose && frame == p.frame {
		return
	}
	p.pose, p.frame = pose, frame
	count := 1 << pose.bits
	p.points, p.near = resized(p.points, count), resized(p.near, count)
	p.vertices = resized(p.vertices, count)

	opening := pose
	opening.camera = Camera{}
	if opening != p.opening && opening != pose {
		p.opening, p.openingReach = opening, p.placeCentred(opening)
	}
	reach := p.placeCentred(pose)
	if opening == pose {
		p.opening, p.openingReach = opening, reach
	}

	// The cube shrinks when a turn would take it out of the frame, but never
	// grows past its opening size, so that it does not pump as it spins.
	const least = 0.5
	openX, openY := max(p.openingReach.x, least), max(p.openingReach.y, least)
	widening := clamp(frame.Dx()/openX/(frame.Dy()/openY), 1/pose.mostStretch(), pose.mostStretch())
	up := min(frame.Dx()/2/max(reach.x, openX)/widening, frame.Dy()/2/max(reach.y, openY))
	centre, scale := frame.Centre(), render.Pt(widening, 1).Mul(up*math.Exp2(pose.camera.Zoom))
	p.centre, p.scale, p.extent = centre, scale, render.Around(centre, 2*reach.x*scale.X, 2*reach.y*scale.Y)
	// The flat projections have no depth until they are turned.
	depth := 1.0
	if pose.projection != Perspective {
		depth = min(1, 3*(math.Abs(math.Sin(pose.camera.Yaw))+math.Abs(math.Sin(pose.camera.Pitch))))
	}
	fade := depth / (2 * max(reach.z, least))
	for i, v := range p.vertices {
		p.points[i] = render.Pt(centre.X+v.x*scale.X, centre.Y-v.y*scale.Y)
		p.near[i] = 1 - fade*(reach.z-v.z)
	}
}

// depth returns how far a vertex is in front of the cube's middle, in pixels.
func (p *projector) depth(word uint32) float64 { return p.vertices[word].z * p.scale.Y }

// mostStretch is how far the picture may be pulled out of shape to fill its frame.
func (p pose) mostStretch() float64 {
	if p.split > 0 && p.projection == Perspective {
		return 1
	}
	switch p.projection {
	case Perspective: // A cube or a tesseract has a shape that the eye knows.
		return 1 + 0.5*clamp(p.dimensions()-4, 0, 1) + 0.1*clamp(p.dimensions()-7, 0, 4)
	case Layers:
		return 2
	}
	return 1
}

// placeCentred places the vertices with their bounding box about the origin, and
// returns that box's half size.
func (p *projector) placeCentred(pose pose) vector {
	if pose.projection == Ring {
		pose.ring.place(p.vertices, pose.camera.Yaw)
		return vector{x: 1, y: 1}
	}
	pose.place(p.vertices)
	low, high := p.vertices[0], p.vertices[0]
	for _, v := range p.vertices {
		stretch(&low.x, &high.x, v.x)
		stretch(&low.y, &high.y, v.y)
		stretch(&low.z, &high.z, v.z)
	}
	middle := vector{}.plus(low, 0.5).plus(high, 0.5)
	for i, v := range p.vertices {
		p.vertices[i] = v.plus(middle, -1)
	}
	return high.plus(middle, -1)
}

// stretch widens a range to take v. In WebAssembly, min and max of floats are calls.
func stretch(low, high *float64, v float64) {
	if v < *low {
		*low = v
	} else if v > *high {
		*high = v
	}
}

func resized[T any](s []T, length int) []T { return slices.Grow(s[:0], length)[:length] }
