package view

import (
	"strconv"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/render"
)

// Slivers of a turn in which a fine disc's readings are gathered.
const responseColumns = 512

// A Response plots the position that an encoder reads against its true angle.
type Response struct {
	NoCursor bool // the shaft is not marked

	Shaft float64 // in sectors

	positions int
	plot      Plot
	near      []stroke // misreads as a neighbour
	wrong     []stroke // worse ones
	invalid   []stroke
}

// A stroke is a line in a plot's units.
type stroke struct{ a, b render.Point }

// NewResponse traces one turn of an encoder whose disc has that many positions.
func NewResponse(e *encoder.Encoder, positions int) *Response {
	count := float64(positions)
	r := &Response{positions: positions}
	r.plot.X = Axis{Max: count}
	r.plot.Y = Axis{Min: -max(2, count/16), Max: count}
	for quarter := range 5 {
		angle := Tick{count * float64(quarter) / 4, strconv.Itoa(90*quarter) + "°"}
		r.plot.X.Ticks = append(r.plot.X.Ticks, angle)
		position := min(positions-1, positions*quarter/4)
		if quarter == 0 || position > positions*(quarter-1)/4 {
			r.plot.Y.Ticks = append(r.plot.Y.Ticks, Tick{float64(position), strconv.Itoa(position)})
		}
	}
	if positions <= responseColumns/4 {
		r.traceSteps(e)
	} else {
		r.traceColumns(e)
	}
	return r
}

// height is the position read, but goes one past an end of the axis for a neighbour
// across position 0, which would otherwise look like the largest of errors.
func (r *Response) height(reading encoder.Reading) int {
	switch off := reading.Position - int(reading.From); {
	case reading.Error == 1 && off > 1:
		return -1
	case reading.Error == 1 && off < -1:
		return r.positions
	}
	return reading.Position
}

func (r *Response) traceSteps(e *encoder.Encoder) {
	var stairs []render.Point
	for reading := range e.Readings() {
		y := float64(r.height(reading))
		if reading.Position < 0 {
			y = r.plot.Y.Min
		}
		step := stroke{render.Pt(reading.From, y), render.Pt(reading.To, y)}
		if last := len(stairs) - 1; last > 0 && stairs[last].Y == y {
			stairs[last] = step.b
		} else {
			stairs = append(stairs, step.a, step.b)
		}
		if reading.Position < 0 {
			r.invalid = append(r.invalid, step)
		} else if reading.Error == 1 {
			r.near = append(r.near, step)
		} else if reading.Wrong() {
			r.wrong = append(r.wrong, step)
		}
	}
	r.plot.Series = []Series{{Points: stairs, Width: 1.25}}
}

// traceColumns keeps the extremes of each sliver, so that no spike is lost.
func (r *Response) traceColumns(e *encoder.Encoder) {
	count := float64(r.positions)
	var columns [responseColumns]struct {
		below, above int // the furthest misreads, in positions
		invalid      bool
	}
	for reading := range e.Readings() {
		if c := &columns[int(reading.From*responseColumns/count)]; reading.Position < 0 {
			c.invalid = true
		} else {
			off := r.height(reading) - int(reading.From)
			c.below, c.above = min(c.below, off), max(c.above, off)
		}
	}
	line := []render.Point{{}}
	for i, c := range columns {
		x := (float64(i) + 0.5) * count / responseColumns
		if c.above-c.below > 2 {
			low, high := max(0, x+float64(c.below)), min(count-1, x+float64(c.above))
			line = append(line, render.Pt(x, x), render.Pt(x, low), render.Pt(x, high), render.Pt(x, x))
		}
		if c.invalid {
			r.invalid = append(r.invalid, stroke{render.Pt(x, r.plot.Y.Min), render.Pt(x, r.plot.Y.Min)})
		}
	}
	r.plot.Series = []Series{{Points: append(line, render.Pt(count, count-1)), Width: 1}}
}

// Draw adds the picture to s.
func (r *Response) Draw(s *render.Scene) {
	r.plot.X.Title, r.plot.Y.Title = say(s, "true angle"), say(s, "Position read")
	r.plot.Draw(s)
	frame := r.plot.frame
	if frame.Dx() <= 0 || frame.Dy() <= 0 {
		return
	}
	s.Group("misreads")
	for _, m := range r.near {
		s.Line(r.plot.Place(m.a), r.plot.Place(m.b), 3.5, render.Muted.Solid())
	}
	for _, strokes := range [...][]stroke{r.wrong, r.invalid} {
		for _, m := range strokes {
			s.Line(r.plot.Place(m.a), r.plot.Place(m.b), 4, render.Alarm.Solid())
		}
	}
	size := plotTextSize(s)
	key := render.Label{Size: size, Ink: render.Alarm, Anchor: render.End}
	key.At, key.Text = render.Pt(s.Size.X-2, 0.7*size), say(s, "● wrong by more than one")
	if len(r.invalid) > 0 {
		key.Text = say(s, "● on the axis: no valid word")
	}
	if len(r.wrong)+len(r.invalid) > 0 {
		s.LabelIfFits(key)
	}
	if r.NoCursor {
		return
	}
	s.Group("shaft")
	x := r.plot.Place(render.Pt(r.Shaft, 0)).X
	s.Line(render.Pt(x, frame.Min.Y), render.Pt(x, frame.Max.Y), 5, render.Text.Fade(0.18))
}

// ShaftAt returns the place of the shaft, in sectors, in the column of p.
func (r *Response) ShaftAt(p render.Point) float64 {
	frame := r.plot.frame
	return clamp((p.X-frame.Min.X)/max(1, frame.Dx()), 0, 0.999999) * float64(r.positions)
}
