package view

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A Timing diagram shows a counter whose wires arrive late, and what another clock samples
// from them. Times are in counts, from the start of the first word.
type Timing struct {
	NoCursor bool // the sample at Edge is drawn as the others are

	Walk   walk.Walk
	Delays []float64 // by bit, from 0 up to 1

	// Read returns what the wires say at a time, and whether that is neither the old count nor the new.
	Read func(at float64) (r encoder.Reading, never bool)

	From, To     float64 // on show
	Edge, Period float64 // of the sampling clock

	lanes render.Rect
	row   float64
	texts texts
}

// The rows above and below the wires.
const countRow, clockRow, rowsAbove, rowsBelow = 0, 1, 2, 2

const (
	countName  phrase.Text = "row of a timing diagram::count"
	clockName  phrase.Text = "row of a timing diagram::clock"
	wiresName  phrase.Text = "row of a timing diagram::wires"
	sampleName phrase.Text = "row of a timing diagram::sample"
)

// Draw adds the picture to s.
func (t *Timing) Draw(s *render.Scene) {
	const nameEms, tallestRow = 4.2, 4.5
	size, rows := textSize(s), float64(t.Walk.Bits+rowsAbove+rowsBelow)
	t.row = min(s.Size.Y/rows, tallestRow*size)
	names := widthOf(size-1, say(s, countName), say(s, clockName), say(s, wiresName), say(s, sampleName), t.texts.bit(s, t.Walk.Bits-1))
	left := max(nameEms*size, names+8)
	t.lanes = render.XYWH(left, (s.Size.Y-rows*t.row)/2, s.Size.X-left-2, rows*t.row)
	if t.lanes.Dx() <= 0 {
		return
	}
	t.drawCounts(s)
	t.drawWires(s)
	t.drawBus(s)
	t.drawClock(s)
}

// TimeAt returns the time at p, within what is on show.
func (t *Timing) TimeAt(p render.Point) float64 {
	return t.From + (t.To-t.From)*clamp((p.X-t.lanes.Min.X)/max(1, t.lanes.Dx()), 0, 0.9999)
}

// ChangeNear returns the wire that changes within reach of p, and the count that makes it.
func (t *Timing) ChangeNear(p render.Point, reach float64) (bit int, count float64, found bool) {
	for bit := range t.Walk.Bits {
		for count := math.Floor(t.From); count < t.To; count++ {
			at := render.Pt(t.x(count+t.Delays[bit]), t.lane(t.rowOf(bit)).Centre().Y)
			near := math.Abs(at.X-p.X) <= reach && math.Abs(at.Y-p.Y) <= t.row/2
			if near && t.flips(count, bit) {
				return bit, count, true
			}
		}
	}
	return 0, 0, false
}

func (t *Timing) flips(count float64, bit int) bool {
	return (t.Walk.At(int(count))^t.Walk.At(int(count)-1))>>bit&1 == 1
}

func (t *Timing) x(time float64) float64 {
	return t.lanes.Min.X + t.lanes.Dx()*clamp((time-t.From)/(t.To-t.From), 0, 1)
}

func (t *Timing) rowOf(bit int) int { return rowsAbove + t.Walk.Bits - 1 - bit }

func (t *Timing) lane(row int) render.Rect {
	return render.XYWH(t.lanes.Min.X, t.lanes.Min.Y+(float64(row)+0.18)*t.row, t.lanes.Dx(), 0.64*t.row)
}

func (t *Timing) textSize(s *render.Scene) float64 { return min(textSize(s), 0.8*t.row) }

func (t *Timing) name(s *render.Scene, row int, text string, ink render.Ink) render.Rect {
	lane := t.lane(row)
	at := render.Pt(lane.Min.X-6, lane.Centre().Y)
	s.Label(render.Label{At: at, Text: text, Size: t.textSize(s) - 1, Ink: ink, Anchor: render.End})
	return lane
}

func (t *Timing) drawCounts(s *render.Scene) {
	s.Group("counts")
	lane, floor := t.name(s, countRow, say(s, countName), render.Muted), t.lane(t.rowOf(0)).Max.Y+0.18*t.row
	for count := math.Floor(t.From); count < t.To; count++ {
		s.Line(render.Pt(t.x(count), lane.Min.Y), render.Pt(t.x(count), floor), 1, render.Rule.Solid())
		index := int(Cursor{Step: int(count)}.position(t.Walk.Len()))
		at := render.Pt((t.x(count)+t.x(count+1))/2, lane.Centre().Y)
		s.LabelIfFits(render.Label{At: at, Text: t.texts.number("", index), Size: t.textSize(s)})
	}
}

// drawWave draws a level that changes at each of the times.
func (t *Timing) drawWave(s *render.Scene, lane render.Rect, high bool, changes []float64, ink render.Ink) {
	x := lane.Min.X
	for i, time := range append(changes, t.To) {
		y := lane.Max.Y
		if high {
			y = lane.Min.Y
			s.Box(render.XYWH(x, y, t.x(time)-x, lane.Dy()), 0, ink.Fade(0.13))
		}
		s.Line(render.Pt(x, y), render.Pt(t.x(time), y), 2, ink.Solid())
		x, high = t.x(time), !high
		if i < len(changes) {
			s.Line(render.Pt(x, lane.Min.Y), render.Pt(x, lane.Max.Y), 2, ink.Solid())
		}
	}
}

func (t *Timing) drawWires(s *render.Scene) {
	for bit := range t.Walk.Bits {
		s.Group(t.texts.number("wire-", bit))
		lane := t.name(s, t.rowOf(bit), t.texts.bit(s, bit), render.Bit(bit))
		var changes []float64
		for count := math.Floor(t.From); count < t.To; count++ {
			if t.flips(count, bit) {
				changes = append(changes, count+t.Delays[bit])
			}
		}
		t.drawWave(s, lane, t.Walk.At(int(t.From)-1)>>bit&1 == 1, changes, render.Bit(bit))
		for _, time := range changes { // These can be dragged.
			s.Dot(render.Pt(t.x(time), lane.Centre().Y), min(5, t.row/5), render.Bit(bit).Solid())
		}
	}
}

// drawBus shows what the wires say together.
func (t *Timing) drawBus(s *render.Scene) {
	s.Group("bus")
	lane := t.name(s, t.rowOf(0)+1, say(s, wiresName), render.Muted)
	times := []float64{t.From, t.To}
	for count := math.Floor(t.From); count < t.To; count++ {
		for bit, delay := range t.Delays {
			if t.flips(count, bit) {
				times = append(times, count+delay)
			}
		}
	}
	slices.Sort(times)
	times = slices.Compact(times)
	for i := 1; i < len(times); i++ {
		r, never := t.Read((times[i-1] + times[i]) / 2)
		box := lane
		box.Min.X, box.Max.X = t.x(times[i-1])+0.5, t.x(times[i])-0.5
		label := render.Label{At: box.Centre(), Text: t.texts.number("", r.Position), Size: t.textSize(s) - 1}
		paint := render.Muted.Fade(0.16)
		if never {
			paint, label.Ink, label.Bold = render.Alarm.Solid(), render.Paper, true
		}
		s.Box(box, 3, paint)
		if label.Bounds().Dx() < box.Dx() {
			s.Label(label)
		}
	}
}

// drawClock samples at each rising edge. The one at Edge is the cursor.
func (t *Timing) drawClock(s *render.Scene) {
	s.Group("clock")
	lane, samples := t.name(s, clockRow, say(s, clockName), render.Muted), t.name(s, t.rowOf(0)+2, say(s, sampleName), render.Text)
	first := int(math.Ceil(2 * (t.From - t.Edge) / t.Period))
	var changes []float64
	for half := first; t.Edge+float64(half)*t.Period/2 < t.To; half++ {
		time := t.Edge + float64(half)*t.Period/2
		changes = append(changes, time)
		if half%2 != 0 {
			continue
		}
		r, never := t.Read(time)
		top, foot := render.Pt(t.x(time), lane.Centre().Y), render.Pt(t.x(time), samples.Min.Y-2)
		label := render.Label{Text: t.texts.number("", r.Position), Size: t.textSize(s), Ink: render.Muted}
		if half == 0 && !t.NoCursor {
			s.Line(top, foot, 2, render.Text.Solid())
			s.Dot(top, min(8, t.row/3), render.Text.Solid())
			label.Size, label.Ink, label.Bold = min(1.5*label.Size, 0.85*t.row), render.Text, true
		} else {
			s.Dashes(top, foot, 1, render.Muted.Solid())
		}
		if never {
			label.Text, label.Ink = t.texts.number("✗ ", r.Position), render.Alarm
		}
		label.At = render.Pt(min(foot.X, s.Size.X-label.Bounds().Dx()/2), samples.Centre().Y)
		label.At.X = max(label.At.X, samples.Min.X+label.Bounds().Dx()/2)
		s.Label(label)
	}
	t.drawWave(s, lane, first%2 != 0, changes, render.Muted)
}
