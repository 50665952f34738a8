package outline

import (
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/light"
)

// A Layer is one of the flat pieces that make a tube or a ball look lit. Gradients would look
// smoother, but in SVG they need ids, which clash when a page has several pictures.
type Layer struct {
	Path   Path // if it is nil, the layer is a circle
	Centre render.Point
	Radius float64

	Paint render.Paint
	Tint  Tint // takes the place of the paint's ink
}

// A Tint is a colour that is the same in every palette.
type Tint int

// The tints.
const (
	NoTint Tint = iota
	Black
	White
)

// Plain returns a tube as a line, or a ball as a dot. It reports whether that is all that the shape's size can show.
func Plain(s render.Shape) (plain render.Shape, enough bool) {
	const thinnestLit = 2.6 // pixels
	a, b := s.Ends()
	plain = render.Shape{Kind: render.Dot, Paint: s.Paint.Ink.Fade(1 - (a.Haze+b.Haze)/2), A: s.A, Radius: s.Radius}
	if s.Kind == render.Ball {
		return plain, false
	}
	plain.Kind, plain.B, plain.Width, plain.Radius = render.Line, s.B, s.Width, 0
	return plain, s.Width < thinnestLit || s.A == s.B
}

// Layers returns those of a tube or a ball, from the bottom up. Paper goes under a faded ink, to keep it opaque.
func Layers(s render.Shape) (layers []Layer) {
	a, b := s.Ends()
	clarity := 1 - (a.Haze+b.Haze)/2
	body := Layer{Centre: s.A, Radius: s.Radius, Paint: render.Paper.Solid()}
	if s.Kind == render.Tube {
		body.Path = band(s, -1, 1)
	}
	if clarity < 1 {
		layers = append(layers, body)
	}
	body.Paint = s.Paint.Ink.Fade(clarity)
	layers = append(layers, body)
	add := func(l Layer, tint Tint, opacity float64) {
		l.Tint, l.Paint = tint, render.Text.Fade(opacity*clarity)
		layers = append(layers, l)
	}

	if s.Kind == render.Tube {
		lamp := light.Across(s.B.Sub(s.A).Mul(1 / s.B.Sub(s.A).Len()))
		for _, side := range [...]float64{-1, 1} {
			add(Layer{Path: band(s, side*min(0.85, 0.55+0.6*side*lamp), side)}, Black, 0.2-0.14*side*lamp)
		}
		add(Layer{Path: band(s, 0.55*lamp-0.22, 0.55*lamp+0.22)}, White, 0.36)
		return layers
	}
	away := light.Towards.Mul(-s.Radius / light.Towards.Len())
	horn := render.Pt(away.Y, -away.X)
	add(Layer{Path: Path{{s.A, horn, away, 0, math.Pi}, {s.A, horn, away.Mul(0.57), math.Pi, 0}}}, Black, 0.28)
	for _, size := range [...]float64{0.46, 0.22} {
		add(Layer{Centre: s.A.Add(light.Towards.Mul(0.55 * s.Radius)), Radius: size * s.Radius}, White, 0.52-0.8*size)
	}
	return layers
}

// band returns a strip along a tube. Its sides are given as shares of the radius, from -1 to 1.
func band(s render.Shape, from, to float64) Path {
	a, b := s.Ends()
	unit := s.B.Sub(s.A).Mul(1 / s.B.Sub(s.A).Len())
	end := func(at render.Section, outwards, from, to float64) Arc {
		bulge := unit.Mul(outwards * at.Radius * float64(s.Relief.Tilt) / 255)
		return Arc{at.At, bulge, render.Pt(-unit.Y, unit.X).Mul(at.Radius), math.Asin(from), math.Asin(to)}
	}
	near, far := end(b, 1, from, to), end(a, -1, to, from)
	if math.Abs(to-from) < 1 { // The end of a narrow strip is as good as straight.
		return Path{{Centre: near.At(near.From)}, {Centre: near.At(near.To)}, {Centre: far.At(far.From)}, {Centre: far.At(far.To)}}
	}
	return Path{near, far}
}
