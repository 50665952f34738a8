package render

import (
	"math"
	"slices"
)

// DistanceToLine returns how far p is from the nearest point between a and b.
func (p Point) DistanceToLine(a, b Point) float64 {
	along, offset := b.Sub(a), p.Sub(a)
	share := (offset.X*along.X + offset.Y*along.Y) / (along.X*along.X + along.Y*along.Y)
	switch {
	case share >= 1:
		return p.Sub(b).Len()
	case share > 0:
		return offset.Sub(along.Mul(share)).Len()
	}
	return offset.Len() // also if a and b are one point
}

// BitAt returns the bit whose ink is uppermost at p, among the shapes that have a bit's.
// A thin line counts from a few pixels away.
func (s *Scene) BitAt(p Point) (bit int, found bool) {
	for _, shape := range slices.Backward(s.Shapes) {
		if shape.Paint.Ink >= firstBit && shape.covers(p) {
			return int(shape.Paint.Ink - firstBit), true
		}
	}
	return 0, false
}

func (s Shape) covers(p Point) bool {
	const slack = 3
	distance := p.Sub(s.A).Len()
	switch s.Kind {
	case Line, Tube:
		return p.DistanceToLine(s.A, s.B) <= s.Width/2+slack
	case Box:
		return Rect{s.A, s.B}.Contains(p)
	case Sector:
		past := p.Sub(s.A).Turns() - s.B.X
		return s.Radius-s.Width <= distance && distance <= s.Radius && past-math.Floor(past) <= s.B.Y-s.B.X
	case Circle:
		return math.Abs(distance-s.Radius) <= s.Width/2+slack
	}
	return distance <= s.Radius
}
