package view

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// Tracks shows a walk as a timing diagram, bit 0 on top as under the disc's
// sensors. A walk too long for the width scrolls with the cursor. The walk must
// have at least one word.
type Tracks struct {
	Walk   walk.Walk
	Cursor Cursor

	// Whole fits any walk into the width. A track that changes too often for that becomes a band, as on
	// the disc. That crowds the scene, unless the walk has more than [MostWholeTracks] words.
	Whole bool

	window  window
	flicker flicker
	texts   texts
}

// MostWholeTracks is the longest walk of which a figure has room for every step.
const MostWholeTracks = 1024

// finestLevel is the least width of a stretch in which a bit holds still.
const finestLevel = 3

// WidthOfTracks returns the width at which [Tracks] has room for each of so many words.
func WidthOfTracks(words int) float64 {
	const margins = 140
	return margins + finestLevel*float64(min(words, MostWholeTracks))
}

// Draw adds the picture to s.
func (t *Tracks) Draw(s *render.Scene) {
	size, count := textSize(s), float64(t.Walk.Len())
	left := max(3.8*size, widthOf(size, t.texts.bit(s, t.Walk.Bits-1))+10)
	box := render.Rect{Min: render.Pt(left, 0), Max: s.Size.Sub(render.Pt(1.8*size, 0))}
	height := min(s.Size.Y-4*size, 5*size*float64(t.Walk.Bits))
	box.Min.Y = (s.Size.Y - height) / 2
	box.Max.Y = box.Min.Y + height
	if box.Dx() <= 0 || height <= 0 {
		return
	}
	narrowest := 8.0
	if t.Whole {
		narrowest = 0
	}
	at := t.Cursor.position(t.Walk.Len())
	if at > count-0.5 { // past the middle of the step that wraps round
		at -= count
	}
	t.window = windowAround(at, box, max(narrowest, box.Dx()/count))
	t.window.first = clamp(t.window.first, 0, count-box.Dx()/t.window.cell)

	s.Crowded = s.Crowded || t.window.cell < finestLevel && count <= MostWholeTracks
	if !t.Cursor.Hidden {
		t.drawCursor(s, at)
	}
	t.drawAxis(s)
	for b := range t.Walk.Bits {
		t.drawTrack(s, b)
	}
}

// StepAt returns the index of the word in the column nearest to p.
func (t *Tracks) StepAt(p render.Point) int {
	if t.window.cell == 0 {
		return t.Cursor.Step
	}
	first, end := t.window.words()
	return int(clamp(t.window.place(p.X), float64(first), float64(end-1)))
}

// Dragged returns how many steps a drag moves the cursor. It pulls the cursor
// along a diagram that shows the whole walk, and otherwise pulls the diagram.
func (t *Tracks) Dragged(from, to render.Point) float64 {
	if t.window.cell == 0 {
		return 0
	}
	if t.scrolls() {
		return (from.X - to.X) / t.window.cell
	}
	target := clamp(t.window.place(to.X)-0.5, 0, float64(t.Walk.Len()-1))
	return target - (float64(t.Cursor.Step) - t.Cursor.Lag)
}

func (t *Tracks) drawCursor(s *render.Scene, at float64) {
	s.Group("cursor")
	box, size := t.window.box, textSize(s)
	x := t.window.x(clamp(at, 0, float64(t.Walk.Len()-1)) + 0.5)
	s.Box(render.Around(render.Pt(x, box.Centre().Y), t.window.cell, box.Dy()+6), 3, render.Text.Fade(0.1))
	s.Line(render.Pt(x, box.Min.Y-3), render.Pt(x, box.Max.Y+3), 1.5, render.Text.Solid())
	if t.Cursor.NoReadout {
		return
	}
	index := t.Cursor.nearest(t.Walk.Len())
	word := render.Label{At: render.Pt(x, box.Min.Y-1.1*size), Mono: true}
	word.Text = t.texts.word(t.Walk.Words[index], t.Walk.Bits)
	word.Marked = t.Cursor.marked(t.Walk, index)
	step := render.Label{At: render.Pt(x, box.Max.Y+1.1*size), Text: t.texts.number("", index)}
	for _, label := range [...]render.Label{word, step} {
		label.Size, label.Bold = size+1, true
		half := label.Bounds().Dx()/2 + 1
		label.At.X = clamp(x, half, s.Size.X-half)
		s.Label(label)
	}
}

// drawAxis numbers the steps, and dashes each one that changes several bits.
func (t *Tracks) drawAxis(s *render.Scene) {
	s.Group("axis")
	box, size := t.window.box, textSize(s)
	first, end := t.window.words()
	every := stride(t.window.cell, size*(1+0.6*float64(len(t.texts.number("", t.Walk.Len()-1)))))
	for i := first; i < end; i++ {
		x := t.window.x(float64(i))
		top, bottom := render.Pt(x, box.Min.Y), render.Pt(x, box.Max.Y)
		switch {
		case x < box.Min.X:
			continue
		case i > 0 && t.window.cell >= finestLevel && bits.OnesCount32(t.Walk.Changed(i)) > 1:
			s.Dashes(top, bottom, 1, render.Alarm.Fade(0.8))
		case i%every == 0:
			s.Line(top, bottom, 1, render.Rule.Fade(0.6))
		}
		if i%every == 0 {
			at := bottom.Add(render.Pt(t.window.cell/2, 1.1*size))
			number := t.texts.number("", i)
			s.LabelIfFits(render.Label{At: at, Text: number, Size: size - 1, Ink: render.Muted})
		}
	}
}

func (t *Tracks) drawTrack(s *render.Scene, bit int) {
	s.Group(t.texts.number("track-", bit))
	box, ink := t.window.box, render.Bit(bit)
	row := box.Dy() / float64(t.Walk.Bits)
	high := box.Min.Y + (float64(bit)+0.2)*row
	low, width := high+0.6*row, clamp(row/14, 1.25, 3)
	if t.scrolls() && t.flicker.blurred(t.Walk, t.Cursor)>>bit&1 == 1 || t.tooFine(bit) {
		s.Box(render.XYWH(box.Min.X, high, box.Dx(), low-high), 0, ink.Fade(0.3))
	} else {
		t.drawSignal(s, bit, high, low, width)
	}
	size, middle := clamp(0.72*row, 9, textSize(s)), (high+low)/2
	name := render.Label{Text: t.texts.bit(s, bit), Size: size, Ink: ink, Anchor: render.End}
	name.At = render.Pt(box.Min.X-8, middle)
	s.LabelIfFits(name)
	if t.Cursor.Hidden || t.Cursor.NoReadout {
		return
	}
	word := t.Walk.Words[t.Cursor.nearest(t.Walk.Len())]
	value := render.Label{Text: digit(word>>bit&1 == 1), Size: size, Ink: ink, Mono: true, Bold: true}
	value.At = render.Pt(box.Max.X+textSize(s), middle)
	s.LabelIfFits(value)
}

func (t *Tracks) drawSignal(s *render.Scene, bit int, high, low, width float64) {
	ink := render.Bit(bit)
	t.window.eachLevel(t.Walk, bit, func(left, right float64, set bool) {
		y := low
		if set {
			y = high
			s.Box(render.XYWH(left, high, right-left, low-high), 0, ink.Fade(0.22))
		}
		if left > t.window.box.Min.X {
			s.Line(render.Pt(left, high), render.Pt(left, low), width, ink.Solid())
		}
		s.Line(render.Pt(left, y), render.Pt(right, y), width, ink.Solid())
	})
}

func (t *Tracks) tooFine(bit int) bool {
	levels := 0
	if t.window.cell < finestLevel {
		t.window.eachLevel(t.Walk, bit, func(_, _ float64, _ bool) { levels++ })
	}
	return finestLevel*float64(levels) > t.window.box.Dx()
}

func (t *Tracks) scrolls() bool {
	first, end := t.window.words()
	return end-first < t.Walk.Len()
}
