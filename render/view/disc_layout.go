package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A discLayout shares a scene among the parts of a [Disc]. A part whose rectangle
// has no area is left out.
type discLayout struct {
	face    render.Rect // the square of the disc and the numbers round it
	readout render.Rect
	strip   render.Rect
}

// stripExtra is the ems that the strip wants beyond its rows, for its title.
const stripExtra = 3

// layOut places the disc, and returns the room beside or below it.
func (d *Disc) layOut(s *render.Scene) (readout, strip render.Rect) {
	const (
		tinySide   = 240  // a scene under this both ways has room for the disc alone
		wideAspect = 1.12 // a wider scene has the readout beside the disc
		usualShare = 0.8  // of the shorter side: the diameter, guessed before there is one
	)
	w, h := s.Size.X, s.Size.Y
	fine := math.Pi*min(w, h)*usualShare/float64(d.Walk.Len()) < finestSector
	var layout discLayout
	switch {
	case w < tinySide && h < tinySide, d.Cursor.NoReadout:
		layout.face = render.Around(s.Bounds().Centre(), min(w, h), min(w, h))
	case w > wideAspect*h && fine:
		layout = layOutWideWithStrip(s, d.Walk.Bits)
	case w > wideAspect*h:
		layout = layOutWide(s, d.Walk.Bits)
	default:
		layout = layOutTall(s, d.Walk.Bits, fine)
	}
	d.fitTracks(layout.face, textSize(s))
	return layout.readout, layout.strip
}

// layOutWide puts the readout beside the disc, level with its middle.
func layOutWide(s *render.Scene, bits int) discLayout {
	const (
		columnShare = 0.36 // of the scene's width, at most
		columnEms   = 8    // or an em for each bit, if that is more
		readoutEms  = 12   // high
	)
	em, h := textSize(s), s.Size.Y
	column := min(columnShare*s.Size.X, em*max(columnEms, float64(bits)))
	face, _ := faceBeside(s, column)
	top := max(0, h/2-readoutEms/2*em)
	readout := render.XYWH(face.Max.X+em, top, column, min(h, readoutEms*em))
	return discLayout{face: face, readout: readout}
}

// layOutWideWithStrip puts the readout beside the disc, and the strip under that.
func layOutWideWithStrip(s *render.Scene, bits int) discLayout {
	const (
		columnShare = 0.4 // of the scene's width, at most
		columnEms   = 17
		readoutEms  = 7   // high
		gapEms      = 0.5 // above the strip
		rowEms      = 2   // for each bit of the strip
	)
	em := textSize(s)
	column := min(columnShare*s.Size.X, columnEms*em)
	face, side := faceBeside(s, column)
	readout := render.XYWH(face.Max.X+em, face.Min.Y, column, readoutEms*em)
	height := min(side-(readoutEms+gapEms)*em, em*float64(stripExtra+rowEms*bits))
	strip := render.XYWH(readout.Min.X, readout.Max.Y+gapEms*em, column, height)
	return discLayout{face, readout, strip}
}

// faceBeside centres the face together with a column one em to its right.
func faceBeside(s *render.Scene, column float64) (face render.Rect, side float64) {
	em, w, h := textSize(s), s.Size.X, s.Size.Y
	side = min(h, w-column-em)
	return render.XYWH((w-side-column-em)/2, (h-side)/2, side, side), side
}

// layOutTall stacks the disc, the readout and, if wanted, the strip.
func layOutTall(s *render.Scene, bits int, withStrip bool) discLayout {
	const (
		readoutEms = 3.6  // high
		stripShare = 0.34 // of the scene's height, at most
	)
	em, w, h := textSize(s), s.Size.X, s.Size.Y
	below := readoutEms * em
	if withStrip {
		below += min(stripShare*h, em*float64(stripExtra+bits))
	}
	side := min(w, h-below)
	face := render.XYWH((w-side)/2, (h-below-side)/2, side, side)
	readout := render.XYWH(0, face.Max.Y, w, readoutEms*em)
	strip := render.XYWH(0, readout.Max.Y, w, below-readoutEms*em)
	return discLayout{face, readout, strip}
}

// fitTracks sizes the disc and its tracks to the face.
func (d *Disc) fitTracks(face render.Rect, em float64) {
	const (
		marginEms   = 1.9 // for the numbers round the rim
		leastRadius = 1   // in a face too small even for its margin

		// These are shares of the radius. The hub gives way as tracks are added.
		fullHub, hubLossPerBit, leastHub = 0.56, 0.07, 0.2
		singleTrackPitch                 = 0.27
	)
	d.centre, d.radius = face.Centre(), max(leastRadius, face.Dx()/2-marginEms*em)
	if d.SingleTrack {
		d.pitch = singleTrackPitch * d.radius
		return
	}
	bits := float64(d.Walk.Bits)
	hub := max(leastHub, fullHub-hubLossPerBit*bits)
	d.pitch = d.radius * (1 - hub) / bits
}

func (d *Disc) trackRadii(bit int) (inner, outer float64) {
	const (
		gapShare  = 1.0 / 8 // of the pitch
		widestGap = 3
	)
	outer = d.radius - float64(bit)*d.pitch
	return outer - d.pitch + min(widestGap, gapShare*d.pitch), outer
}

func (d *Disc) hub() float64 {
	inner, _ := d.trackRadii(trackCount(d.Walk, d.SingleTrack) - 1)
	return inner
}
