package render

import "math"

// A Point is a position or an offset in a scene. Y grows downwards.
type Point struct{ X, Y float64 }

// Pt is shorthand for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Add returns p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p-q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Len returns the distance of p from the origin.
func (p Point) Len() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Lerp returns the point a share t of the way from p to q.
func (p Point) Lerp(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }

// Polar returns the point at the given distance from p, in a direction measured
// in turns, clockwise from straight up.
func (p Point) Polar(radius, turns float64) Point {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return Point{p.X + radius*sin, p.Y - radius*cos}
}

// Turns returns the direction of the offset p as [Point.Polar] measures it, from
// -0.5 to 0.5.
func (p Point) Turns() float64 { return math.Atan2(p.X, -p.Y) / (2 * math.Pi) }

// A Rect is an upright rectangle with Min at its top left.
type Rect struct{ Min, Max Point }

// XYWH returns the rectangle with the given top left corner and size.
func XYWH(x, y, w, h float64) Rect { return Rect{Point{x, y}, Point{x + w, y + h}} }

// Around returns the rectangle of the given size with c at its centre.
func Around(c Point, w, h float64) Rect { return XYWH(c.X-w/2, c.Y-h/2, w, h) }

// Dx returns the width of r.
func (r Rect) Dx() float64 { return r.Max.X - r.Min.X }

// Dy returns the height of r.
func (r Rect) Dy() float64 { return r.Max.Y - r.Min.Y }

// Centre returns the middle of r.
func (r Rect) Centre() Point { return r.Min.Lerp(r.Max, 0.5) }

// Inset returns r with each side moved inwards by d, or outwards if d < 0.
func (r Rect) Inset(d float64) Rect { return Rect{r.Min.Add(Point{d, d}), r.Max.Sub(Point{d, d})} }

// Union returns the smallest rectangle that holds two others.
func (r Rect) Union(s Rect) Rect {
	return Rect{Pt(min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y)), Pt(max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y))}
}

// Contains reports whether p is inside r or on its edge.
func (r Rect) Contains(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Encloses reports whether all of s is within r.
func (r Rect) Encloses(s Rect) bool { return r.Contains(s.Min) && r.Contains(s.Max) }

// Overlaps reports whether r and s share more than an edge.
func (r Rect) Overlaps(s Rect) bool {
	return r.Min.X < s.Max.X && s.Min.X < r.Max.X && r.Min.Y < s.Max.Y && s.Min.Y < r.Max.Y
}
