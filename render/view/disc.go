package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// Lengths are in scene units.
const (
	// Stripes with a shorter period than this beat against the pixels as moire.
	finestPeriod = 6
	// Sectors narrower than this at the rim get the magnified strip.
	finestSector = 6
	// How far outside its rim the disc can still be gripped.
	gripReach = 20

	blankOpacity   = 0.11 // of a track where it holds 0
	blendedOpacity = 0.5  // of a track too fine or too fast, as the eye would blend it
	midSector      = 0.5  // in sectors, from a sector's start
)

// A Disc shows a walk as an encoder disc that turns under a row of sensors at the
// top. Bit 0 is the outermost track. The walk must have at least one word.
type Disc struct {
	Walk   walk.Walk
	Cursor Cursor

	// SingleTrack shows only the track of bit 0, with the sensors evenly round it,
	// as for the codes of [encoder.SingleTrack].
	SingleTrack bool

	// Unfinished says that more words are to come, so the last need not meet the first.
	Unfinished bool

	// For imperfect sensors: their offsets in sectors, and what they now read.
	Skew    []float64
	Reading *encoder.Reading

	// Unread keeps back the Reading, for the viewer to work out.
	Unread bool

	marks   marks
	centre  render.Point
	radius  float64
	pitch   float64 // from one track to the next
	strip   window  // the zero window if there is none
	flicker flicker
	blurred uint32 // bits
	texts   texts
}

// Draw adds the picture to s.
func (d *Disc) Draw(s *render.Scene) {
	d.marks.update(d.Walk)
	d.blurred = d.flicker.blurred(d.Walk, d.Cursor)
	readout, strip := d.layOut(s)
	d.drawTracks(s)
	d.drawShaft(s)
	d.drawJumps(s)
	if !d.Cursor.Hidden {
		d.drawSensors(s)
	}
	if readout.Dx() > 0 {
		d.drawReadout(s, readout)
	}
	d.strip = window{}
	if strip.Dy() > 0 {
		d.drawStrip(s, strip)
	}
	d.drawRim(s)
}

func trackCount(w walk.Walk, singleTrack bool) int {
	if singleTrack {
		return 1
	}
	return w.Bits
}

// tooFine reports whether that many marks round a circle would make moire.
func tooFine(radius float64, marks int) bool {
	return 2*math.Pi*radius < finestPeriod*float64(marks)
}

// Grip returns the direction of p from the shaft, in turns clockwise from the
// sensors, and whether p is on the disc.
func (d *Disc) Grip(p render.Point) (turns float64, onDisc bool) {
	offset := p.Sub(d.centre)
	return offset.Turns(), offset.Len() <= d.radius+gripReach
}

// turns returns the direction of a place on the disc, given in sectors from the
// start of sector 0. At rest the sensors are over the middle of a sector.
func (d *Disc) turns(sectors float64) float64 {
	return (sectors - midSector - d.Cursor.position(d.Walk.Len())) / float64(d.Walk.Len())
}

func (d *Disc) drawTracks(s *render.Scene) {
	for b := range trackCount(d.Walk, d.SingleTrack) {
		s.Group(d.texts.number("track-", b))
		inner, outer := d.trackRadii(b)
		ink := render.Bit(b)
		if d.SingleTrack {
			ink = render.Muted // the ring belongs to every bit
		}
		if tooFine(inner, d.marks.counts[b]) || d.blurred>>b&1 == 1 {
			s.Sector(d.centre, inner, outer, 0, 1, ink.Fade(blendedOpacity))
			continue
		}
		s.Sector(d.centre, inner, outer, 0, 1, ink.Fade(blankOpacity))
		for _, run := range d.marks.runs(b) {
			from, to := d.turns(float64(run.Start)), d.turns(float64(run.Start+run.Length))
			s.Sector(d.centre, inner, outer, from, to, ink.Solid())
		}
	}
}

// drawShaft draws the shaft, with a pointer to sector 0.
func (d *Disc) drawShaft(s *render.Scene) {
	const (
		shaftShare      = 0.4      // of the hub's radius
		pointerShare    = 0.28     // likewise
		pointerWidth    = 1.0 / 16 // likewise
		thinnestPointer = 1.5
	)
	s.Group("shaft")
	hub := min(d.hub(), d.radius/2)
	s.Dot(d.centre, shaftShare*hub, render.Rule.Solid())
	tip := d.centre.Polar(pointerShare*hub, d.turns(midSector))
	s.Line(d.centre, tip, max(thinnestPointer, pointerWidth*hub), render.Muted.Solid())
}
