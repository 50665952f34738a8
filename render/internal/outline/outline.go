// Package outline turns the shapes that are more than a line or a circle into filled outlines,
// for the back ends that write vectors.
package outline

import (
	"iter"
	"math"

	"github.com/graywalk/graywalk/render"
)

// A Path is a closed outline. It starts where its first arc does, and straight lines join one arc to the next.
type Path []Arc

// An Arc is a part of the ellipse Centre + U cos t + V sin t, whose axes U and V are at right angles.
// Without axes it is only a corner.
type Arc struct {
	Centre, U, V render.Point
	From, To     float64 // values of t, in radians
}

// At returns the point of the ellipse for a value of t.
func (a Arc) At(t float64) render.Point {
	sin, cos := math.Sincos(t)
	return a.Centre.Add(a.U.Mul(cos)).Add(a.V.Mul(sin))
}

// Curves yields the two control points and the end of each cubic Bézier curve that the arc is made of.
func (a Arc) Curves() iter.Seq[[3]render.Point] {
	return func(yield func([3]render.Point) bool) {
		pieces := math.Ceil(math.Abs(a.To-a.From) / (math.Pi / 2))
		step := (a.To - a.From) / pieces
		handle := func(t float64) render.Point { return a.At(t + math.Pi/2).Sub(a.Centre).Mul(4.0 / 3 * math.Tan(step/4)) }
		for i := 0.0; i < pieces; i++ {
			from, to := a.From+i*step, a.From+(i+1)*step
			if !yield([3]render.Point{a.At(from).Add(handle(from)), a.At(to).Sub(handle(to)), a.At(to)}) {
				return
			}
		}
	}
}

// Sector returns the outline of a [render.Sector]: the outer arc clockwise, and the inner arc back.
func Sector(s render.Shape) Path {
	from, to := 2*math.Pi*s.B.X, 2*math.Pi*min(s.B.Y, s.B.X+1)
	arc := func(radius, from, to float64) Arc {
		return Arc{s.A, render.Pt(0, -radius), render.Pt(radius, 0), from, to}
	}
	return Path{arc(s.Radius, from, to), arc(s.Radius-s.Width, to, from)}
}

// Box returns the outline of a [render.Box].
func Box(s render.Shape) (path Path) {
	inner := render.Rect{Min: s.A, Max: s.B}.Inset(s.Radius)
	for i, corner := range [...]render.Point{inner.Max, {X: inner.Min.X, Y: inner.Max.Y}, inner.Min, {X: inner.Max.X, Y: inner.Min.Y}} {
		arc := Arc{Centre: corner}
		if s.Radius > 0 {
			arc = Arc{corner, render.Pt(s.Radius, 0), render.Pt(0, s.Radius), float64(i) * math.Pi / 2, float64(i+1) * math.Pi / 2}
		}
		path = append(path, arc)
	}
	return path
}
