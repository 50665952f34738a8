package view

import "math"

// An opening is how a cube stands in perspective until it is turned.
type opening struct {
	yaw, pitch float64 // of each tesseract
	across, up vector  // the axes of bits 4 and 5
}

// openings is indexed by the number of bits. A line and a square are face on. The others
// come from a search for the pose that keeps vertices furthest from edges that they are not on.
var openings = [...]opening{
	3: {yaw: -0.52, pitch: 0.32},
	4: {-0.52, 0.185, vector{2.119, 0.33, 1}, vector{}},
	5: {-0.2, 0.499, vector{2.119, 0.33, 1}, vector{0.531, 2.091, -1}},
	6: {-0.512, 0.226, vector{2.481, 0.337, 1}, vector{0.531, 2.091, -1}},
}

// openingAt passes from one size's opening to the next, for a cube that is unfolding.
func openingAt(dimensions float64) opening {
	last := len(openings) - 1
	whole, t := math.Modf(dimensions)
	from, to := openings[min(int(whole), last)], openings[min(int(whole)+1, last)]
	between := func(a, b vector) vector { return a.plus(a, -t).plus(b, t) }
	return opening{
		from.yaw + t*(to.yaw-from.yaw), from.pitch + t*(to.pitch-from.pitch),
		between(from.across, to.across), between(from.up, to.up),
	}
}

func (o opening) axis(bit int) axis {
	if bit < 6 {
		return [...]axis{
			{inner: vector{x: 1}}, {inner: vector{y: 1}}, {inner: vector{z: -1}}, {w: 1},
			{outer: o.across}, {outer: o.up},
		}[bit]
	}
	// Each two more bits put copies of all that went before at the corners of a
	// larger square. It is askew, so that its edges do not run along smaller ones.
	level := (bit - 4) / 2
	v := [...]vector{{2.6, 0.4, 1}, {-0.45, 2.1, -1}}[bit%2]
	sin, cos := math.Sincos([...]float64{1: -0.22, -0.08, -0.22, -0.12, -0.18}[level])
	v = vector{v.x*cos - v.y*sin, v.x*sin + v.y*cos, v.z * float64(1-level%2*2)}
	return axis{outer: vector{}.plus(v, math.Pow(2.45, float64(level)))}
}

// petrieNudges move axes off their even spacing, as shares of it. At these sizes the
// regular figure has vertices on each other, or on edges.
var petrieNudges = map[int][]float64{
	3: {-0.3, 0.3, 0},
	5: {-0.299, 0.3, 0.168, 0.156, -0.177},
	6: {0.123, 0.168, -0.255, -0.218, -0.181, 0.089},
}

func petrieAxis(bit, n int) vector {
	place := float64(bit) + 0.5
	if nudges := petrieNudges[n]; nudges != nil {
		place += nudges[bit]
	}
	angle := math.Pi * place / float64(n)
	v := vector{x: math.Cos(angle), y: math.Sin(angle)}
	if n > 2 {
		v.z = math.Sin(3*angle) / math.Sqrt2 // orthogonal to both, so the cube turns as a solid
	}
	return v
}
