package svg

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/render"
)

// linesPerPath bounds how many like lines share a path. Sharing keeps the
// document small, but within one path faint lines do not darken where they
// cross, and browsers are slow to fill a path that crosses itself often.
const linesPerPath = 48

// In a sketch, a run of this many like lines is one path and all others stand alone.
// Chromium is quick with lone lines and with a few paths, but not with many paths.
const longRun = 200

// AppendGroup appends shapes as a g element whose class is name.
func (o Options) AppendGroup(buf []byte, name string, shapes []render.Shape) []byte {
	w := writer{o, buf}
	w.openGroup(name)
	w.shapes(shapes)
	w.raw("</g>")
	return w.buf
}

func (w *writer) openGroup(name string) {
	w.raw(`<g class="`)
	w.text(name)
	if !w.Sketch {
		w.raw(`" stroke-linecap="round`)
	}
	w.raw(`">`)
}

func (w *writer) shapes(shapes []render.Shape) {
	for len(shapes) > 0 {
		used := 1
		switch s := shapes[0]; s.Kind {
		case render.Line:
			used = w.lines(shapes)
		case render.Dot, render.Circle:
			w.circle(s)
		case render.Box:
			w.box(s)
		case render.Sector:
			w.sector(s)
		case render.Tube, render.Ball:
			w.solid(s)
		}
		shapes = shapes[used:]
	}
}

// lines writes the leading lines that look alike, and counts them.
func (w *writer) lines(shapes []render.Shape) (count int) {
	first := shapes[0]
	count = slices.IndexFunc(shapes, func(s render.Shape) bool {
		return s.Kind != render.Line || s.Paint != first.Paint || s.Width != first.Width
	})
	if count < 0 {
		count = len(shapes)
	}
	perPath := linesPerPath
	if w.Sketch && count >= longRun {
		perPath = count
	} else if w.Sketch {
		perPath = 1
	}
	for lines := range slices.Chunk(shapes[:count], perPath) {
		w.path(lines)
	}
	return count
}

func (w *writer) path(lines []render.Shape) {
	w.raw(`<path d="`)
	for i, s := range lines {
		if i == 0 || s.A != lines[i-1].B {
			w.point("M", s.A)
		}
		w.point("L", s.B)
	}
	w.raw(`" fill="none" stroke-linejoin="round"`)
	w.paint("stroke", lines[0].Paint)
	w.attribute("stroke-width", lines[0].Width)
	w.raw("/>")
}

func (w *writer) openCircle(centre render.Point, radius float64) {
	w.raw("<circle")
	w.attribute("cx", centre.X)
	w.attribute("cy", centre.Y)
	w.attribute("r", radius)
}

func (w *writer) circle(s render.Shape) {
	w.openCircle(s.A, s.Radius)
	if s.Kind == render.Dot {
		w.paint("fill", s.Paint)
	} else {
		w.raw(` fill="none"`)
		w.paint("stroke", s.Paint)
		w.attribute("stroke-width", s.Width)
	}
	w.raw("/>")
}

func (w *writer) box(s render.Shape) {
	w.raw("<rect")
	w.attribute("x", s.A.X)
	w.attribute("y", s.A.Y)
	w.attribute("width", s.B.X-s.A.X)
	w.attribute("height", s.B.Y-s.A.Y)
	if s.Radius > 0 {
		w.attribute("rx", s.Radius)
	}
	w.paint("fill", s.Paint)
	w.raw("/>")
}

// sector writes a closed outline: the outer arc clockwise, the inner arc back.
func (w *writer) sector(s render.Shape) {
	from, to := s.B.X, min(s.B.Y, s.B.X+1)
	inner := s.Radius - s.Width
	if w.Sketch && w.strokedSector(s) {
		return
	}
	w.raw(`<path d="`)
	w.point("M", s.A.Polar(s.Radius, from))
	w.arc(s.A, s.Radius, from, to)
	if s.B.Y-s.B.X >= 1 {
		w.point("ZM", s.A.Polar(inner, to))
	} else {
		w.point("L", s.A.Polar(inner, to))
	}
	w.arc(s.A, inner, to, from)
	w.raw(`Z"`)
	w.paint("fill", s.Paint)
	w.raw("/>")
}

// strokedSector writes a sector as a thick arc, unless it is short enough for a quadrilateral.
// A few concave outlines are enough to make Chromium multisample the whole picture.
func (w *writer) strokedSector(s render.Shape) (written bool) {
	middle := s.Radius - s.Width/2
	switch turns := s.B.Y - s.B.X; {
	case turns >= 1:
		w.circle(render.Shape{Kind: render.Circle, Paint: s.Paint, A: s.A, Radius: middle, Width: s.Width})
	case looksStraight(s.Radius, turns):
		return false
	default:
		w.raw(`<path d="`)
		w.point("M", s.A.Polar(middle, s.B.X))
		w.arc(s.A, middle, s.B.X, s.B.Y)
		w.raw(`" fill="none"`)
		w.paint("stroke", s.Paint)
		w.attribute("stroke-width", s.Width)
		w.raw("/>")
	}
	return true
}

// looksStraight reports whether an arc stays within a quarter of a pixel of its chord.
func looksStraight(radius, turns float64) bool { return radius*(1-math.Cos(math.Pi*turns)) < 0.25 }

// arc goes by quarter turns at most. SVG finds an arc's centre from its ends, and
// near a half turn their rounding would move the centre visibly.
func (w *writer) arc(centre render.Point, radius, from, to float64) {
	if w.Sketch && looksStraight(radius, to-from) {
		w.point("L", centre.Polar(radius, to))
		return
	}
	flags := " 0 0 1 "
	if to < from {
		flags = " 0 0 0 "
	}
	pieces := math.Ceil(math.Abs(to-from) * 4)
	for i := 1.0; i <= pieces; i++ {
		w.point("A", render.Pt(radius, radius))
		w.point(flags, centre.Polar(radius, from+(to-from)*i/pieces))
	}
}
