package svg

import (
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/light"
)

// Tubes and balls are lit by a few flat bands of black and white. Gradients would need ids,
// which clash when a page has several pictures.
const (
	shadow, shine = "#000", "#fff"

	thinnestLit = 2.6 // pixels; a thinner tube is a plain line
)

func (w *writer) tube(s render.Shape) {
	a, b := s.Ends()
	clarity := 1 - (a.Haze+b.Haze)/2
	along := b.At.Sub(a.At)
	if s.Width < thinnestLit || w.Sketch || along.Len() == 0 {
		s.Paint = s.Paint.Ink.Fade(clarity)
		w.path([]render.Shape{s})
		return
	}
	t := tube{a, b, along.Mul(1 / along.Len()), float64(s.Relief.Tilt) / 255}
	w.body(s.Paint.Ink, clarity, func() { w.band(t, -1, 1) })

	lamp := light.Across(t.unit)
	for _, side := range [...]float64{-1, 1} {
		w.band(t, side*min(0.85, 0.55+0.6*side*lamp), side)
		w.tint(shadow, clarity*(0.2-0.14*side*lamp))
	}
	w.band(t, 0.55*lamp-0.22, 0.55*lamp+0.22)
	w.tint(shine, 0.36*clarity)
}

type tube struct {
	a, b render.Section
	unit render.Point // from a to b
	tilt float64
}

// band opens the outline of a strip along a tube. Its sides are given as shares of the radius, from -1 to 1.
func (w *writer) band(t tube, from, to float64) {
	from, to = min(from, to), max(from, to)
	rim := func(end render.Section, outwards, across float64) render.Point {
		bulge := outwards * t.tilt * math.Sqrt(1-across*across)
		return end.At.Add(t.unit.Mul(bulge * end.Radius)).Add(render.Pt(-t.unit.Y, t.unit.X).Mul(across * end.Radius))
	}
	round := func(end render.Section, outwards, across float64) {
		if to-from < 1 { // The end of a narrow strip is as good as straight.
			w.point("L", rim(end, outwards, across))
			return
		}
		w.point("A", render.Pt(t.tilt*end.Radius, end.Radius))
		w.raw(" ")
		w.number(math.Atan2(t.unit.Y, t.unit.X) * 180 / math.Pi)
		w.point(" 0 1 ", rim(end, outwards, across))
	}
	w.point(`<path d="M`, rim(t.a, -1, from))
	w.point("L", rim(t.b, 1, from))
	round(t.b, 1, to)
	w.point("L", rim(t.a, -1, to))
	round(t.a, -1, from)
	w.raw(`"`)
}

func (w *writer) ball(s render.Shape) {
	outline, _ := s.Ends()
	clarity := 1 - outline.Haze
	if w.Sketch {
		w.openCircle(s.A, s.Radius)
		w.paint("fill", s.Paint.Ink.Fade(clarity))
		w.raw("/>")
		return
	}
	w.body(s.Paint.Ink, clarity, func() { w.openCircle(s.A, s.Radius) })

	// The side away from the lamp is a crescent.
	horn := render.Pt(-light.Towards.Y, light.Towards.X).Mul(s.Radius / light.Towards.Len())
	w.point(`<path d="M`, s.A.Add(horn))
	w.point("A", render.Pt(s.Radius, s.Radius))
	w.point(" 0 0 1 ", s.A.Sub(horn))
	w.point("A", render.Pt(s.Radius, s.Radius).Mul(1.16))
	w.point(" 0 0 0 ", s.A.Add(horn))
	w.raw(`"`)
	w.tint(shadow, 0.28*clarity)
	for _, size := range [...]float64{0.46, 0.22} {
		w.openCircle(s.A.Add(light.Towards.Mul(0.55*s.Radius)), size*s.Radius)
		w.tint(shine, (0.52-0.8*size)*clarity)
	}
}

// body fills an outline that open starts. Paper goes under a faded ink, to keep it opaque.
func (w *writer) body(ink render.Ink, clarity float64, open func()) {
	if clarity < 1 {
		open()
		w.paint("fill", render.Paper.Solid())
		w.raw("/>")
	}
	open()
	w.paint("fill", ink.Fade(clarity))
	w.raw("/>")
}

// tint closes an element that has been opened.
func (w *writer) tint(colour string, opacity float64) {
	w.raw(` fill="` + colour + `"`)
	w.attribute("fill-opacity", opacity)
	w.raw("/>")
}
