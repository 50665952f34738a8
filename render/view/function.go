package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render"
)

// A Grouping is a Boolean function with some of its groups, for a [FunctionMap] and a
// [FunctionCube] to show alike.
type Grouping struct {
	Function logic.Partial // of at least two variables
	Names    []string      // of the variables, by bit
	Groups   []logic.Group
	Picked   *logic.Group // it stands out and the others fade; it need not be among them
	Pending  *logic.Group // it is still being drawn
	Current  *uint32      // the input that has the cursor
}

// GroupInk returns the colour of one of a [Grouping]'s groups, which is that of no variable.
func GroupInk(index int) render.Ink {
	unusedBits := [...]int{11, 8, 12, 9, 10, 13, 14, 15}
	return render.Bit(unusedBits[index%len(unusedBits)])
}

// GroupLetter returns the name of one of a [Grouping]'s groups, or "" for a late one.
func GroupLetter(index int) string {
	const letters = "PQRSTUVW"
	return letters[min(index, len(letters)):min(index+1, len(letters))]
}

// A groupLook is how one group is drawn.
type groupLook struct {
	logic.Group
	index    int // past the last for one that is only picked
	ink      render.Ink
	strength float64
}

// The strengths of a group.
const faded, plain, lit = 0.22, 0.7, 1.0

func (g Grouping) eachLook(visit func(groupLook)) {
	listed := false
	for i, group := range g.Groups {
		look := groupLook{group, i, GroupInk(i), plain}
		switch {
		case g.Picked != nil && *g.Picked == group:
			look.strength, listed = lit, true
		case g.Picked != nil:
			look.strength = faded
		case g.Current != nil && group.Contains(*g.Current):
			look.strength = lit
		}
		visit(look)
	}
	if g.Picked != nil && !listed {
		visit(groupLook{*g.Picked, math.MaxInt16, render.Text, lit})
	}
}

// A FunctionMap shows a function and its groups on a Karnaugh map.
type FunctionMap struct {
	Grouping

	grid KMap
}

// Draw adds the picture to s.
func (m *FunctionMap) Draw(s *render.Scene) {
	k := &m.grid
	k.Walk.Bits, k.names = m.Function.Variables(), m.Names
	k.layout = logic.NewMap(k.Walk.Bits)
	k.drawAxes(s)
	if k.cell <= 0 {
		return
	}
	k.drawGrid(s)
	if m.Current != nil {
		k.Current = *m.Current
		k.drawCurrent(s)
	}
	m.drawCells(s)
	s.Group("groups")
	m.eachLook(func(look groupLook) { m.drawGroup(s, look) })
	if m.Pending != nil {
		s.Group("pending")
		m.drawGroup(s, groupLook{*m.Pending, math.MaxInt16, render.Text, lit})
	}
}

// InputAt returns the cell that p is in, if any.
func (m *FunctionMap) InputAt(p render.Point) (input uint32, found bool) { return m.grid.MintermAt(p) }

func (m *FunctionMap) drawCells(s *render.Scene) {
	const leastNumbered = 34
	k := &m.grid
	for input, v := range m.Function {
		cell := k.cellOf(uint32(input))
		value := render.Label{At: cell.Centre(), Text: "01×"[v:][:1+v/2], Ink: render.Muted, Mono: true}
		value.Size = min(0.72*k.cell, max(13, k.cell/2.8))
		if k.cell >= leastNumbered {
			value.At.Y += k.cell / 14
		}
		if v == logic.One {
			value.Ink, value.Bold = render.Text, true
		}
		s.Label(value)
		if k.cell >= leastNumbered {
			size := clamp(k.cell/6, 9, 14)
			at := cell.Min.Add(render.Pt(k.cell/6, k.cell/9+size/2))
			text := k.texts.number("", input)
			s.Label(render.Label{At: at, Text: text, Size: size, Ink: render.Muted, Anchor: render.Start})
		}
	}
}

// drawGroup leaves a piece open where it wraps. Groups stand in by different amounts, so
// that their outlines do not hide each other.
func (m *FunctionMap) drawGroup(s *render.Scene, look groupLook) {
	const leastLettered = 30
	k := &m.grid
	inset, width := k.cell*(0.045+0.04*float64(look.index%3)), clamp(look.strength*k.cell/24, 1.2, 3.5)
	k.eachPiece(look.Group, func(box render.Rect, open sides) {
		margin := func(side int) float64 {
			if open[side] {
				return -2
			}
			return inset
		}
		box.Min = box.Min.Add(render.Pt(margin(3), margin(0)))
		box.Max = box.Max.Sub(render.Pt(margin(1), margin(2)))
		s.Box(box, k.cell/6, look.ink.Fade(0.16*look.strength*look.strength))
		outline(s, box, k.cell/6, open, width, look.ink.Fade(min(1, 1.5*look.strength)))
		letter := render.Label{
			Text: GroupLetter(look.index), Size: clamp(k.cell/5.5, 9, 15),
			Ink: look.ink, Bold: true,
		}
		if letter.Text != "" && look.strength > faded && k.cell >= leastLettered {
			inner := box.Inset(0.85 * letter.Size)
			left, top := render.Pt(inner.Min.X, inner.Max.Y), render.Pt(inner.Max.X, inner.Min.Y)
			for _, letter.At = range [...]render.Point{inner.Max, left, top} {
				if s.LabelIfFits(letter) {
					break
				}
			}
		}
	})
}

// outline draws the sides of a box that are not open, rounding the corners between them.
func outline(s *render.Scene, box render.Rect, corner float64, open sides, width float64, p render.Paint) {
	corners := [...]render.Point{box.Min, {X: box.Max.X, Y: box.Min.Y}, box.Max, {X: box.Min.X, Y: box.Max.Y}}
	for side := range open {
		if open[side] {
			continue
		}
		outwards := float64(side) / 4 // in turns
		from, to := corners[side], corners[(side+1)%4]
		if !open[(side+3)%4] {
			from = from.Polar(corner, outwards+0.25)
		}
		if !open[(side+1)%4] {
			to = to.Polar(-corner, outwards+0.25)
			s.Sector(to.Polar(-corner, outwards), corner-width/2, corner+width/2, outwards, outwards+0.25, p)
		}
		s.Line(from, to, width, p)
	}
}
