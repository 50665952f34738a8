// Package svg writes a [render.Scene] as SVG. It uses presentation attributes
// only, which a strict Content-Security-Policy allows.
package svg

import (
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/graywalk/graywalk/render"
)

// Options say how a scene is written. The zero Options give the light palette.
type Options struct {
	Palette render.Palette

	// Themed takes the colours from the custom properties of
	// [render.StyleSheet] instead, for SVG inside a page.
	Themed bool

	// Decimals is the precision of coordinates; 0 means 2.
	Decimals int

	// Sketch writes shapes in the forms that browsers draw quickest. Lines have flat
	// ends and may not darken where they cross, and short arcs are straight.
	Sketch bool
}

// AppendScene appends the content of an svg element that shows s: a g element
// for each group, then one for the labels.
func (o Options) AppendScene(buf []byte, s *render.Scene) []byte {
	s.EachGroup(func(name string, shapes []render.Shape) {
		buf = o.AppendGroup(buf, name, shapes)
	})
	return o.AppendLabels(buf, s.Labels)
}

// A writer is a buffer that knows the options.
type writer struct {
	Options
	buf []byte
}

func (w *writer) raw(s string) { w.buf = append(w.buf, s...) }

// text writes s so that it stays text, in content or in a quoted attribute.
func (w *writer) text(s string) {
	for _, r := range s {
		switch {
		case r == '<', r == '>', r == '&', r == '"':
			w.raw("&#" + strconv.Itoa(int(r)) + ";")
		case r < ' ', r == 0xfffe, r == 0xffff: // XML has no way to write these
			w.raw(" ")
		default:
			w.buf = utf8.AppendRune(w.buf, r)
		}
	}
}

// number formats by integer arithmetic, which in WebAssembly is several times
// quicker than strconv.AppendFloat; a large cube has a quarter of a million.
func (w *writer) number(v float64) {
	unit := int64(100)
	if w.Decimals > 0 {
		unit = int64(math.Pow10(w.Decimals))
	}
	scaled := int64(math.Abs(v)*float64(unit) + 0.5)
	if v < 0 && scaled > 0 {
		w.raw("-")
	}
	w.buf = strconv.AppendInt(w.buf, scaled/unit, 10)
	scaled %= unit
	if scaled > 0 {
		w.raw(".")
	}
	for scaled > 0 {
		unit /= 10
		w.buf = append(w.buf, '0'+byte(scaled/unit))
		scaled %= unit
	}
}

func (w *writer) attribute(name string, v float64) {
	w.raw(" ")
	w.raw(name)
	w.raw(`="`)
	w.number(v)
	w.raw(`"`)
}

func (w *writer) point(command string, p render.Point) {
	w.raw(command)
	w.number(p.X)
	w.raw(" ")
	w.number(p.Y)
}

// paint writes the "fill" or "stroke" attribute with its opacity.
func (w *writer) paint(name string, p render.Paint) {
	if w.Themed {
		w.raw(" " + name + `="var(--` + p.Ink.String() + `)"`)
	} else {
		w.raw(" " + name + `="` + w.Palette.Colour(p.Ink).String() + `"`)
	}
	if p.Alpha < 255 {
		w.attribute(name+"-opacity", float64(p.Alpha)/255)
	}
}
