package raster

import (
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/light"
)

func scaled(s render.Shape, scale float64) render.Shape {
	s.A, s.Width, s.Radius = s.A.Mul(scale), s.Width*scale, s.Radius*scale
	if s.Kind != render.Sector {
		s.B = s.B.Mul(scale)
	}
	return s
}

// span narrows one row of a shape's bounds, which a slanting line hardly fills.
func span(s render.Shape, area render.Rect, y float64) (left, right float64) {
	along := s.B.Sub(s.A)
	if s.Kind != render.Line && s.Kind != render.Tube || math.Abs(along.Y) < 1 {
		return area.Min.X, area.Max.X
	}
	middle, half := s.A.X+along.X*(y-s.A.Y)/along.Y, (s.Width/2+math.Abs(s.Radius)+1)*along.Len()/math.Abs(along.Y)
	return max(area.Min.X, middle-half), min(area.Max.X, middle+half)
}

// outside returns how far p is beyond the edge of a shape. It is negative within.
func outside(s render.Shape, p render.Point) float64 {
	distance := p.Sub(s.A).Len()
	switch s.Kind {
	case render.Line:
		return p.DistanceToLine(s.A, s.B) - s.Width/2
	case render.Box:
		corner, offset := max(0.5, s.Radius), p.Sub(s.A.Lerp(s.B, 0.5))
		x, y := math.Abs(offset.X)-(s.B.X-s.A.X)/2+corner, math.Abs(offset.Y)-(s.B.Y-s.A.Y)/2+corner
		return render.Pt(max(x, 0), max(y, 0)).Len() - corner
	case render.Circle:
		return math.Abs(distance-s.Radius) - s.Width/2
	case render.Sector:
		radial := math.Abs(distance-s.Radius+s.Width/2) - s.Width/2
		if s.B.Y-s.B.X >= 1 || radial >= 0.5 {
			return radial
		}
		turns := math.Abs(math.Remainder(p.Sub(s.A).Turns()-(s.B.X+s.B.Y)/2, 1)) - (s.B.Y-s.B.X)/2
		return max(radial, 2*math.Pi*turns*distance)
	case render.Tube:
		at, section, _ := onTube(s, p)
		past := max(0, math.Abs(at.X)-s.B.Sub(s.A).Len()/2)
		return render.Pt(past*section.Radius/(float64(s.Relief.Tilt)/255*section.Radius+0.5), at.Y).Len() - section.Radius
	}
	return distance - s.Radius
}

// onTube returns where p is from the middle of a tube whose direction is X, and what the tube is like there.
func onTube(s render.Shape, p render.Point) (at render.Point, section render.Section, unit render.Point) {
	a, b := s.Ends()
	length := b.At.Sub(a.At).Len()
	offset, share := p.Sub(a.At.Lerp(b.At, 0.5)), 0.5
	at, unit = offset, render.Pt(1, 0)
	if length > 0 {
		unit = b.At.Sub(a.At).Mul(1 / length)
		at = render.Pt(offset.X*unit.X+offset.Y*unit.Y, offset.Y*unit.X-offset.X*unit.Y)
		share = max(0, min(1, 0.5+at.X/length))
	}
	return at, a.Lerp(b, share), unit
}

// lit returns the colour of a point on a tube or a ball. It follows lit.kage in package gpu.
func lit(s render.Shape, p render.Point, ink, paper rgb) (colour rgb) {
	at, section, unit := onTube(s, p)
	slope, lamp := at.Mul(1/section.Radius), light.Towards
	if s.Kind == render.Tube {
		slope.X, lamp = 0, render.Pt(0, light.Across(unit))
	}
	height := math.Sqrt(max(0, 1-slope.X*slope.X-slope.Y*slope.Y))
	facing := func(z float64) float64 {
		return max(0, slope.X*lamp.X+slope.Y*lamp.Y+height*z) / math.Hypot(lamp.Len(), z)
	}
	diffuse, gloss := facing(light.Height), math.Pow(facing(light.Height+math.Hypot(lamp.Len(), light.Height)), 26)
	strength := (1 - section.Haze) * max(0, min(1, section.Radius-0.7))
	for i := range colour {
		shaded := (ink[i] + (paper[i]-ink[i])*section.Haze) * (1 + strength*(0.5*diffuse-0.44))
		colour[i] = shaded + (1-shaded)*0.5*strength*gloss
	}
	return colour
}
