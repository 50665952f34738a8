package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// The room round a template's disc, in millimetres.
const (
	templateMargin   = 8
	templateFoot     = 14 // for the scale bar
	templateMinWidth = 66
)

// A Template is the drawing from which a disc is printed or cut. Its Geometry must
// pass Check for its Tracks.
type Template struct {
	Walk        walk.Walk
	Geometry    encoder.Geometry
	SingleTrack bool // as for a [Disc]
	Preview     bool // it is for a screen, where tracks too fine to show are blended
	CutsOnly    bool // leave out the centre mark, the sensor marks and the scale bar

	scale  float64 // scene units to a millimetre
	centre render.Point
	texts  texts
}

// Tracks returns the number of rings.
func (t *Template) Tracks() int { return trackCount(t.Walk, t.SingleTrack) }

// Sheet returns the size, in millimetres, at which Draw is true to scale.
func (t *Template) Sheet() render.Point {
	side := t.Geometry.Diameter + 2*templateMargin
	return render.Pt(max(side, templateMinWidth), side+templateFoot)
}

// Centre returns where the shaft was last drawn.
func (t *Template) Centre() render.Point { return t.centre }

// Draw adds the picture to s, scaled to fit.
func (t *Template) Draw(s *render.Scene) {
	g, sheet := t.Geometry, t.Sheet()
	t.scale = min(s.Size.X/sheet.X, s.Size.Y/sheet.Y)
	t.centre = s.Bounds().Centre().Sub(render.Pt(0, t.scale*templateFoot/2))
	for b := range t.Tracks() {
		t.drawTrack(s, b)
	}
	s.Group("outline")
	s.Ring(t.centre, t.scale*g.Diameter/2, t.hairline(), render.Text.Solid())
	if g.Bore > 0 {
		s.Group("bore")
		s.Ring(t.centre, t.scale*g.Bore/2, t.hairline(), render.Text.Solid())
	}
	if !t.CutsOnly {
		t.drawCentreMark(s)
		t.drawSensorMarks(s)
		t.drawScaleBar(s)
	}
}

func (t *Template) drawCentreMark(s *render.Scene) {
	s.Group("centre")
	for _, turns := range [...]float64{0, 0.25} {
		arm := t.scale * min(3, t.Geometry.Hub/3)
		s.Line(t.centre.Polar(arm, turns), t.centre.Polar(-arm, turns), t.hairline(), render.Text.Solid())
	}
}

func (t *Template) hairline() float64 {
	if t.Preview {
		return 1
	}
	return 0.1 * t.scale
}

func (t *Template) label(s *render.Scene, at render.Point, text string) {
	label := render.Label{At: at, Text: text, Size: 3 * t.scale}
	if t.Preview {
		label.Size = clamp(label.Size, 10, 16)
	}
	s.LabelIfFits(label)
}

func (t *Template) drawTrack(s *render.Scene, bit int) {
	s.Group(t.texts.number("track-", bit))
	inner, outer := t.Geometry.Radii(bit, t.Tracks())
	inner, outer = inner*t.scale, outer*t.scale
	marks, count := t.Geometry.Marks(t.Walk, bit), float64(t.Walk.Len())
	if t.Preview && tooFine(inner, len(marks)) {
		s.Sector(t.centre, inner, outer, 0, 1, render.Bit(bit).Fade(0.5))
		return
	}
	for _, m := range marks {
		from, to := float64(m.Start)/count, float64(m.Start+m.Length)/count
		s.Sector(t.centre, inner, outer, from, to, render.Bit(bit).Solid())
	}
}

// drawSensorMarks shows where the sensors stand as position 0 begins.
func (t *Template) drawSensorMarks(s *render.Scene) {
	s.Group("sensors")
	rim := t.Geometry.Diameter / 2
	for b := range t.Walk.Bits - t.Tracks() + 1 {
		turns := float64(b) / float64(t.Walk.Bits)
		if t.Geometry.Anticlockwise {
			turns = -turns
		}
		pastRim := func(mm float64) render.Point { return t.centre.Polar(t.scale*(rim+mm), turns) }
		s.Line(pastRim(0.8), pastRim(3), 2*t.hairline(), render.Text.Solid())
		t.label(s, pastRim(5.4), t.texts.number("", b))
	}
}

func (t *Template) drawScaleBar(s *render.Scene) {
	s.Group("scale")
	length := 50 * math.Pow(10, math.Floor(math.Log10(t.Sheet().X/templateMinWidth)))
	middle := t.centre.Add(render.Pt(0, t.scale*(t.Geometry.Diameter/2+templateMargin+4)))
	at := func(share, rise float64) render.Point {
		return middle.Add(render.Pt((share-0.5)*length, -rise).Mul(t.scale))
	}
	s.Line(at(0, 0), at(1, 0), 2*t.hairline(), render.Text.Solid())
	for tick := range 6 {
		s.Line(at(float64(tick)/5, 0), at(float64(tick)/5, 2), 2*t.hairline(), render.Text.Solid())
	}
	t.label(s, at(0.5, -4.5), t.texts.say(s, "{length} mm", int(length)))
}
