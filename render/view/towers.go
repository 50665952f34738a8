package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/hanoi"
	"github.com/graywalk/graywalk/render"
)

// Towers shows the Tower of Hanoi, with each disc in the colour of its bit.
type Towers struct {
	Discs  int
	Moves  []hanoi.Move // which keep the rules
	Cursor Cursor       // its step is the number of moves made

	Held *hanoi.Peg    // the one whose top disc has been lifted
	Hand *render.Point // where that disc is, if it is being dragged

	stage     render.Rect // from the top of a lifted disc to the floor
	thickness float64
	texts     texts
}

// Draw adds the picture to s.
func (t *Towers) Draw(s *render.Scene) {
	const headroom = 2.6 // in discs: the bare end of a peg, and a disc above that
	size := textSize(s)
	t.thickness = max(1, min((s.Size.Y-2.4*size)/(float64(t.Discs)+headroom), s.Size.X/13))
	height := t.thickness * (float64(t.Discs) + headroom)
	t.stage = render.XYWH(0, (s.Size.Y-2.4*size-height)/2, s.Size.X, height)
	t.drawPegs(s)

	made, part := math.Modf(t.Cursor.position(len(t.Moves) + 1))
	if int(made) == len(t.Moves) && part > 0.5 { // on the way round to the start
		made, part = 0, 0
	}
	_, position, _ := hanoi.Walk(t.Discs, t.Moves[:int(made)])
	s.Group("discs")
	var heights [3]int
	for disc := t.Discs - 1; disc >= 0; disc-- {
		peg := position[disc]
		at, top := t.place(peg, heights[peg]), position.Top(peg) == disc
		heights[peg]++
		switch {
		case top && part > 0 && int(made) < len(t.Moves) && t.Moves[int(made)].From == peg:
			at = t.onItsWay(at, position, t.Moves[int(made)].To, part)
		case top && t.Held != nil && *t.Held == peg && t.Hand != nil:
			at = *t.Hand
		case top && t.Held != nil && *t.Held == peg:
			at.Y = t.stage.Min.Y + t.thickness/2
		}
		t.drawDisc(s, disc, at)
	}
}

// PegAt returns the one that is nearest to p.
func (t *Towers) PegAt(p render.Point) hanoi.Peg {
	return hanoi.Peg(clamp(3*p.X/max(1, t.stage.Dx()), 0, 2))
}

// place returns the middle of a disc that has so many below it.
func (t *Towers) place(peg hanoi.Peg, below int) render.Point {
	return render.Pt(t.stage.Dx()*(float64(peg)+0.5)/3, t.stage.Max.Y-(float64(below)+0.5)*t.thickness)
}

// onItsWay goes up, across and down, each in a third of the time.
func (t *Towers) onItsWay(from render.Point, p hanoi.Position, peg hanoi.Peg, part float64) render.Point {
	below := 0
	for _, on := range p {
		if on == peg {
			below++
		}
	}
	to, above := t.place(peg, below), t.stage.Min.Y+t.thickness/2
	stops := [...]render.Point{from, {X: from.X, Y: above}, {X: to.X, Y: above}, to}
	leg, along := math.Modf(3 * part)
	return stops[int(leg)].Lerp(stops[int(leg)+1], along)
}

func (t *Towers) drawPegs(s *render.Scene) {
	s.Group("pegs")
	size, floor := textSize(s), t.stage.Max.Y
	for peg, name := range [...]string{say(s, "A: start"), "B", say(s, "C: goal")} {
		x := t.place(hanoi.Peg(peg), 0).X
		s.Line(render.Pt(x, t.stage.Min.Y+1.6*t.thickness), render.Pt(x, floor),
			clamp(t.thickness/5, 2, 8), render.Rule.Solid())
		s.Label(render.Label{At: render.Pt(x, floor+1.4*size), Text: name, Size: size, Ink: render.Muted})
	}
	s.Line(render.Pt(3, floor+2), render.Pt(t.stage.Max.X-3, floor+2), 3, render.Muted.Solid())
}

func (t *Towers) drawDisc(s *render.Scene, disc int, at render.Point) {
	const smallest, largest = 0.1, 0.31 // of the picture's width
	width := t.stage.Dx() * (smallest + (largest-smallest)*float64(disc+1)/float64(t.Discs+1))
	s.Box(render.Around(at, width, t.thickness-1.5), t.thickness/3, render.Bit(disc).Solid())
	if size := min(0.62*t.thickness, 1.4*textSize(s)); size >= 8 {
		s.Label(render.Label{At: at, Text: t.texts.number("", disc), Size: size, Ink: render.Paper, Bold: true})
	}
}
