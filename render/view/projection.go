package view

import (
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A Projection is a way to flatten the n-cube.
type Projection int

// The projections.
const (
	Perspective Projection = iota // a cube, a cube within a cube, then squares of those
	Petrie                        // all axes equally long, fanned over half a turn
	Layers                        // one row for each number of ones
	Ring                          // the walk round a circle, with the cube's other edges as chords
)

// A Camera says how the cube is turned away from its opening pose, which is the
// zero Camera. Angles are in radians.
type Camera struct {
	Yaw, Pitch     float64      // turns in three dimensions
	TwistX, TwistY float64      // turns that trade the first three axes for the higher ones
	Zoom           float64      // in doublings
	Pan            render.Point // as a share of the picture's size
}

// A vector is a point in space: X to the right, Y up, Z towards the viewer.
type vector struct{ x, y, z float64 }

func (v vector) plus(u vector, k float64) vector {
	return vector{v.x + k*u.x, v.y + k*u.y, v.z + k*u.z}
}

// A turn is a yaw followed by a pitch.
type turn struct{ sinYaw, cosYaw, sinPitch, cosPitch float64 }

func newTurn(yaw, pitch float64) (t turn) {
	t.sinYaw, t.cosYaw = math.Sincos(yaw)
	t.sinPitch, t.cosPitch = math.Sincos(pitch)
	return t
}

func (t turn) apply(v vector) vector {
	x, z := v.x*t.cosYaw+v.z*t.sinYaw, v.z*t.cosYaw-v.x*t.sinYaw
	return vector{x, v.y*t.cosPitch - z*t.sinPitch, z*t.cosPitch + v.y*t.sinPitch}
}

// A pose is all that decides where the vertices lie in space.
type pose struct {
	bits       int
	folded     float64 // how far the highest axis is collapsed, 0 to 1
	projection Projection
	camera     Camera
	split      int   // as in a [Cube]
	ring       *ring // for that projection
}

// dimensions is the number of bits, less any part of the last that is folded away.
func (p pose) dimensions() float64 { return float64(p.bits) - p.folded }

// An axis is what setting one bit adds to a vertex: a move within the smallest
// cube, a move in the fourth dimension, and a move of the whole tesseract.
type axis struct {
	inner vector
	w     float64
	outer vector
}

func (a axis) plus(b axis, k float64) axis {
	return axis{a.inner.plus(b.inner, k), a.w + k*b.w, a.outer.plus(b.outer, k)}
}

// place writes the position of each of the 2^bits vertices, centred on the origin.
func (p pose) place(vertices []vector) {
	if p.split > 0 {
		p.placeApart(vertices)
		return
	}
	if p.projection == Layers {
		p.placeInLayers(vertices)
		return
	}
	axes := p.axes()
	// A vertex is a sum for its low byte plus one for its high byte.
	var low, high [256]axis
	reachW := 0.0
	for _, a := range axes[:p.bits] {
		low[0] = low[0].plus(a, -0.5)
		reachW += math.Abs(a.w)
	}
	sumAxes(&low, axes[:min(p.bits, 8)])
	sumAxes(&high, axes[min(p.bits, 8):p.bits])
	// Dividing by the reach keeps the eye outside the cube however it is twisted.
	const eyeW, eyeZ = 1.3, 9
	perW := 1 / (eyeW * max(1, reachW))
	for v := range vertices {
		l, h := &low[v&255], &high[v>>8]
		k := 1 / (1 + (l.w+h.w)*perW)
		z := (l.inner.z + h.inner.z) * k
		k /= 1 - z/eyeZ
		vertices[v] = vector{
			l.outer.x + h.outer.x + (l.inner.x+h.inner.x)*k,
			l.outer.y + h.outer.y + (l.inner.y+h.inner.y)*k,
			l.outer.z + h.outer.z + z,
		}
	}
}

// placeApart puts two copies of the next smaller cube side by side. The second is raised, so that the
// edges between them do not run through vertices.
func (p pose) placeApart(vertices []vector) {
	bit, half := p.split-1, vertices[:len(vertices)/2]
	smaller := pose{bits: p.bits - 1, projection: p.projection, camera: p.camera}
	half[0] = vector{}
	if smaller.bits > 0 {
		smaller.place(half)
	}
	if smaller.bits == 1 && p.projection == Perspective { // Two level edges would lie on one line.
		half[0], half[1] = vector{y: -0.5}, vector{y: 0.5}
	}
	var reach vector
	for _, v := range half {
		reach.x, reach.y = max(reach.x, math.Abs(v.x)), max(reach.y, math.Abs(v.y))
	}
	apart := vector{x: max(1, 2.9*reach.x), y: 0.3 * reach.y}
	switch {
	case p.projection == Layers && smaller.bits > 0:
		apart.y = 1.5 / float64(smaller.bits) // Each layer is still that of its number of ones.
	case smaller.bits == 1, p.projection == Perspective && smaller.bits == 3:
		apart.y = 0 // No two of its vertices are level as it is.
	}
	// From the top down, no vertex of the smaller cube is overwritten before it has been copied.
	for v := len(vertices) - 1; v >= 0; v-- {
		within := v>>(bit+1)<<bit | v&(1<<bit-1)
		vertices[v] = half[within].plus(apart, float64(v>>bit&1)*(1-p.folded))
	}
}

// sumAxes adds to sums[0] the axes of each byte's bits. It doubles, like the code
// itself: each sum is an earlier one plus an axis.
func sumAxes(sums *[256]axis, axes []axis) {
	for b, a := range axes {
		for v := range 1 << b {
			sums[v|1<<b] = sums[v].plus(a, 1)
		}
	}
}

// axes returns each bit's axis as the camera sees it.
func (p pose) axes() (axes [walk.MaxBits]axis) {
	opening := openingAt(p.dimensions())
	for b := range p.bits {
		if p.projection == Petrie {
			axes[b].outer = petrieAxis(b, p.bits)
		} else {
			axes[b] = opening.axis(b)
		}
	}
	for b := 3; b < p.bits; b++ {
		rotate(&axes[b%3], &axes[b], p.camera.TwistX)
		rotate(&axes[(b+1)%3], &axes[b], p.camera.TwistY)
	}
	axes[p.bits-1] = axis{}.plus(axes[p.bits-1], 1-p.folded)

	inner := newTurn(p.camera.Yaw+opening.yaw, p.camera.Pitch+opening.pitch)
	outer := newTurn(p.camera.Yaw, p.camera.Pitch)
	for b, a := range axes[:p.bits] {
		axes[b] = axis{inner.apply(a.inner), a.w, outer.apply(a.outer)}
	}
	return axes
}

// rotate turns the cube in the plane of two axes.
func rotate(a, b *axis, angle float64) {
	sin, cos := math.Sincos(angle)
	*a, *b = axis{}.plus(*a, cos).plus(*b, sin), axis{}.plus(*b, cos).plus(*a, -sin)
}

// placeInLayers puts each layer on a level circle, evenly spaced as seen from the
// front, with the words in descending order so that bit 0 is on the right.
func (p pose) placeInLayers(vertices []vector) {
	var size, placed [walk.MaxBits + 1]float64
	size[0] = 1
	for ones := 1; ones <= p.bits; ones++ {
		size[ones] = size[ones-1] * float64(p.bits-ones+1) / float64(ones)
	}
	t := newTurn(p.camera.Yaw+p.camera.TwistX, p.camera.Pitch+p.camera.TwistY)
	for v := range vertices {
		ones := bits.OnesCount(uint(v))
		radius := math.Sqrt((size[ones] - 1) / size[p.bits/2])
		across := 1 - 2*placed[ones]/max(1, size[ones]-1)
		depth := math.Sqrt(max(0, 1-across*across)) * float64(int(placed[ones])%2*2-1)
		placed[ones]++
		height := 1.5 * (float64(ones)/float64(p.bits) - 0.5)
		vertices[v] = t.apply(vector{radius * across, height, radius * depth})
	}
}
