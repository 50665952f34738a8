package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A Sensor is one that the pointer has hold of.
type Sensor struct {
	Bit     int
	inStrip bool
}

// SensorAt returns where the sensor of a bit was last drawn on the disc.
func (d *Disc) SensorAt(bit int) render.Point {
	inner, outer := d.trackRadii(bit % trackCount(d.Walk, d.SingleTrack))
	return d.centre.Polar((inner+outer)/2, d.home(bit)+d.skew(bit)/float64(d.Walk.Len()))
}

// SensorNear returns the nearest sensor to p, if one is within reach. Where there
// is a magnified strip, only its sensors count.
func (d *Disc) SensorNear(p render.Point, reach float64) (sensor Sensor, found bool) {
	for b := range d.Walk.Bits {
		at := d.SensorAt(b)
		if d.strip.cell > 0 {
			at = d.sensorInStrip(b)
		}
		if distance := at.Sub(p).Len(); distance <= reach {
			sensor, found, reach = Sensor{b, d.strip.cell > 0}, true, distance
		}
	}
	return sensor, found
}

// SkewAt returns the offset, in sectors, that would put a sensor at p.
func (d *Disc) SkewAt(sensor Sensor, p render.Point) float64 {
	if box := d.strip.box; sensor.inStrip && d.strip.cell > 0 {
		return (clamp(p.X, box.Min.X, box.Max.X) - box.Centre().X) / d.strip.cell
	}
	return math.Remainder(p.Sub(d.centre).Turns()-d.home(sensor.Bit), 1) * float64(d.Walk.Len())
}

// home is the direction of a sensor that has no offset.
func (d *Disc) home(bit int) float64 {
	if d.SingleTrack {
		return float64(bit) / float64(d.Walk.Bits)
	}
	return 0
}

func (d *Disc) skew(bit int) float64 {
	if bit < len(d.Skew) {
		return d.Skew[bit]
	}
	return 0
}

func (d *Disc) sensorInStrip(bit int) render.Point {
	box := d.strip.box
	x := clamp(box.Centre().X+d.skew(bit)*d.strip.cell, box.Min.X, box.Max.X)
	return render.Pt(x, box.Min.Y+(float64(bit)+0.43)*box.Dy()/float64(d.Walk.Bits))
}

// read returns the word that the sensors give.
func (d *Disc) read() uint32 {
	if d.Reading != nil {
		return d.Reading.Word
	}
	return d.Walk.Words[d.Cursor.nearest(d.Walk.Len())]
}

func (d *Disc) drawSensors(s *render.Scene) {
	s.Group("sensors")
	s.Line(d.centre.Polar(d.hub()-3, 0), d.centre.Polar(d.radius+4, 0), 2, render.Text.Solid())
	size := textSize(s)
	for b := range d.Walk.Bits {
		d.drawLamp(s, d.SensorAt(b), min(0.42*d.pitch, 0.95*size), b)
	}
	for b := 0; d.SingleTrack && b < d.Walk.Bits; b++ {
		name := render.Label{Size: size - 1, Ink: render.Bit(b), Halo: true}
		name.At, name.Text = d.centre.Polar(d.hub()-1.4*size, d.home(b)), d.texts.bit(s, b)
		s.LabelIfFits(name)
	}
}

func (d *Disc) drawLamp(s *render.Scene, at render.Point, radius float64, bit int) {
	if d.Unread || d.blurred>>bit&1 == 1 {
		s.Ring(at, 0.9*radius, 0.2*radius, render.Text.Solid())
	} else {
		drawSensor(s, at, radius, bit, d.read()>>bit&1 == 1)
	}
}

// drawSensor draws a lamp, lit in its bit's colour when it reads 1.
func drawSensor(s *render.Scene, at render.Point, radius float64, bit int, lit bool) {
	rim := clamp(radius/7, 0.8, 2)
	s.Dot(at, radius, render.Text.Solid())
	s.Dot(at, radius-rim, render.Paper.Solid())
	label := render.Label{At: at, Text: digit(lit), Size: 1.15 * radius, Mono: true, Bold: true}
	if lit {
		s.Dot(at, radius-1.8*rim, render.Bit(bit).Solid())
		label.Ink = render.Paper
	}
	if radius >= 7 {
		s.LabelIfFits(label)
	}
}
