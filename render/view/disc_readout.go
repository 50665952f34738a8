package view

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
)

// drawReadout states what the sensors read: in a column, in a row, or with the
// word above the other two, as the shape of the box allows.
func (d *Disc) drawReadout(s *render.Scene, box render.Rect) {
	size, w, h := textSize(s), box.Dx(), box.Dy()
	cells := [3]render.Rect{
		render.XYWH(0, 0, w, h/3),
		render.XYWH(0, h/3, w, h/3),
		render.XYWH(0, 2*h/3, w, h/3),
	}
	anchor := render.Start
	if h < 5*size {
		word := w * max(1.0/3, float64(d.Walk.Bits)/32)
		rest := (w - word) / 2
		cells = [3]render.Rect{
			render.XYWH(0, 0, word, h),
			render.XYWH(word, 0, rest, h),
			render.XYWH(word+rest, 0, rest, h),
		}
		anchor = render.Middle
	} else if h < 9.5*size {
		cells = [3]render.Rect{
			render.XYWH(0, 0, w, h/2),
			render.XYWH(0, h/2, w/2, h/2),
			render.XYWH(w/2, h/2, w/2, h/2),
		}
	}
	captions, values := d.readout(s)
	for i, caption := range captions {
		at := box.Min.Add(cells[i].Centre())
		if anchor == render.Start {
			at.X -= cells[i].Dx() / 2
		}
		heading := fitted(render.Label{Text: say(s, caption), Size: size - 1, Ink: render.Muted, Anchor: anchor}, cells[i].Dx()-2)
		heading.At = at.Sub(render.Pt(0, 0.85*size))
		s.LabelIfFits(heading)
		value := values[i]
		value.At, value.Anchor, value.Size = at.Add(render.Pt(0, 0.7*size)), anchor, 1.5*size
		s.Label(fitted(value, cells[i].Dx()-4))
	}
}

func (d *Disc) readout(s *render.Scene) (captions [3]phrase.Text, values [3]render.Label) {
	index := d.Cursor.nearest(d.Walk.Len())
	word := render.Label{Text: d.texts.word(d.read(), d.Walk.Bits), Mono: true, Bold: true}
	word.Marked = d.Cursor.marked(d.Walk, index)
	position := render.Label{Text: d.texts.number("", index)}
	if d.Reading == nil {
		angle := render.Label{Text: d.texts.degrees(index, d.Walk.Len())}
		return [3]phrase.Text{"sensors read", "position", "angle"}, [3]render.Label{word, position, angle}
	}
	if d.Unread {
		unknown := render.Label{Text: "?"}
		captions = [3]phrase.Text{"sensors read", "taken as", "true position"}
		return captions, [3]render.Label{unknown, unknown, position}
	}
	word.Marked = d.read() ^ d.Walk.Words[index]
	caption, taken := phrase.Text("taken as"), render.Label{Text: d.texts.number("", d.Reading.Position)}
	if d.Reading.Error == 1 {
		caption, taken.Bold = "off by one", true
	} else if d.Reading.Wrong() {
		caption, taken.Ink, taken.Bold = "misread as", render.Alarm, true
	}
	if d.Reading.Position < 0 {
		taken.Text = say(s, "invalid")
	}
	return [3]phrase.Text{"sensors read", caption, "true position"}, [3]render.Label{word, taken, position}
}

// drawStrip magnifies the sectors about the sensors, unrolled.
func (d *Disc) drawStrip(s *render.Scene, box render.Rect) {
	s.Group("strip")
	size := textSize(s)
	title := render.Label{Size: size - 1, Ink: render.Muted, Anchor: render.Start}
	title.At, title.Text = box.Min.Add(render.Pt(0, 0.7*size)), say(s, "magnified at the sensors")
	s.LabelIfFits(fitted(title, 0.9*box.Dx()))
	box.Min.Y += 1.7 * size
	if box.Dy() < float64(d.Walk.Bits) {
		return
	}
	cell := 1.4 * size
	if d.Reading != nil {
		cell *= 2 // room to see and set a fraction of a sector
	}
	d.strip = windowAround(d.Cursor.position(d.Walk.Len()), box, cell)
	row := box.Dy() / float64(d.Walk.Bits)
	for b := range d.Walk.Bits {
		top := box.Min.Y + float64(b)*row
		if d.blurred>>b&1 == 1 {
			band := render.XYWH(box.Min.X, top, box.Dx(), row*0.86)
			s.Box(band, 0, render.Bit(b).Fade(blendedOpacity))
			continue
		}
		d.strip.eachLevel(d.Walk, b, func(left, right float64, set bool) {
			paint := render.Bit(b).Fade(blankOpacity)
			if set {
				paint = render.Bit(b).Solid()
			}
			s.Box(render.XYWH(left, top, right-left, row*0.86), 0, paint)
		})
	}
	middle := box.Centre().X
	s.Line(render.Pt(middle, box.Min.Y-2), render.Pt(middle, box.Max.Y-1), 1.5, render.Text.Solid())
	for b := range d.Walk.Bits {
		d.drawLamp(s, d.sensorInStrip(b), min(0.46*row, 0.62*size), b)
	}
}
