package render

import (
	"cmp"
	"math"
)

// Bounds returns a rectangle that holds the shape.
func (s Shape) Bounds() Rect {
	if s.Kind != Line && s.Kind != Tube && s.Kind != Box {
		s.B = s.A
	}
	ends := Rect{s.A, s.A}.Union(Rect{s.B, s.B})
	switch s.Kind {
	case Box:
		return ends
	case Sector:
		return ends.Inset(-s.Radius)
	}
	return ends.Inset(-s.Width/2 - math.Abs(s.Radius))
}

// Keep widens the scene's frame to hold r.
func (s *Scene) Keep(r Rect) { s.Frame = cmp.Or(s.Frame, r).Union(r) }

// Extent returns the part of the scene's rectangle that its frame, its shapes and its labels take up.
func (s *Scene) Extent() Rect {
	extent := cmp.Or(s.Frame, Rect{Min: s.Size})
	for _, shape := range s.Shapes {
		extent = extent.Union(shape.Bounds())
	}
	for _, l := range s.Labels {
		extent = extent.Union(l.Bounds())
	}
	return Rect{Pt(max(0, extent.Min.X), max(0, extent.Min.Y)), Pt(min(s.Size.X, extent.Max.X), min(s.Size.Y, extent.Max.Y))}
}
