package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

const (
	// A tick's ends, in scene units outside the rim.
	tickStart, tickEnd = 3, 8
	tickOpacity        = 0.7

	rimLabelOffset = 1.15 // ems from the rim to the middle of a label
	rimNumberPitch = 2.4  // the fewest ems from one number to the next
	mostNumbered   = 128  // with more sectors, only the current one is numbered
)

// drawRim ticks off the sectors and numbers as many as fit, the current one first.
func (d *Disc) drawRim(s *render.Scene) {
	s.Group("rim")
	count, size := d.Walk.Len(), textSize(s)
	arc := 2 * math.Pi * d.radius / float64(count)
	if arc >= finestSector {
		d.drawTicks(s)
	}
	current := -1
	if !d.Cursor.Hidden {
		current = d.Cursor.nearest(count)
		d.numberSector(s, current, render.Label{Size: size + 1, Bold: true})
	}
	if jumps := d.jumps(); len(jumps) > 0 {
		d.labelJump(s, jumps[0])
	}
	if count > mostNumbered || d.blurred != 0 {
		return
	}
	every := stride(arc, rimNumberPitch*size)
	for i := 0; i < count; i += every {
		if i != current {
			d.numberSector(s, i, render.Label{Size: size - 1, Ink: render.Muted})
		}
	}
}

func (d *Disc) drawTicks(s *render.Scene) {
	for i := range d.Walk.Len() {
		turns := d.turns(float64(i))
		inner := d.centre.Polar(d.radius+tickStart, turns)
		outer := d.centre.Polar(d.radius+tickEnd, turns)
		s.Line(inner, outer, 1, render.Muted.Fade(tickOpacity))
	}
}

func (d *Disc) numberSector(s *render.Scene, sector int, label render.Label) {
	label.Text = d.texts.number("", sector)
	label.At = d.rimPlace(label, d.turns(float64(sector)+midSector), textSize(s))
	s.LabelIfFits(label)
}

// labelJump sets the warning as near to the start of a sector as the current number lets it.
func (d *Disc) labelJump(s *render.Scene, sector int) {
	size, circumference := textSize(s), 2*math.Pi*d.radius
	label := render.Label{Text: say(s, "jump"), Size: size, Ink: render.Alarm, Bold: true, Halo: true}
	for _, emsAside := range [...]float64{0, -1, 1, -2.5, 2.5, -4, 4} {
		label.At = d.rimPlace(label, d.turns(float64(sector))+emsAside*size/circumference, size)
		if s.LabelIfFits(label) {
			return
		}
	}
}

// rimPlace returns where a label stands outside the rim. At the sides a wide one
// stands further out, to clear the disc.
func (d *Disc) rimPlace(label render.Label, turns, size float64) render.Point {
	width := label.Bounds().Dx()
	sideways := math.Abs(math.Sin(2*math.Pi*turns)) * max(0, width-size) / 2
	at := d.centre.Polar(d.radius+rimLabelOffset*size+sideways, turns)
	at.X = max(at.X, width/2+1) // inside the scene's left edge
	return at
}
