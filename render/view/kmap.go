package view

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A KMap shows a Karnaugh map: with the path of Walk through its cells, or, if
// Groups is not empty, with the function that is their sum.
type KMap struct {
	Walk    walk.Walk // of 2 to [logic.MaxVariables] bits
	Cursor  Cursor
	Current uint32 // the min-term to pick out

	Groups   []logic.Group
	Ink      render.Ink // of the groups
	Variable string     // the letter of the inputs

	names  []string // by bit, in place of Variable
	survey survey
	layout logic.Map
	grid   render.Rect
	cell   float64
	texts  texts
}

// Draw adds the picture to s.
func (k *KMap) Draw(s *render.Scene) {
	k.layout = logic.NewMap(k.Walk.Bits)
	k.drawAxes(s)
	if k.cell <= 0 {
		return
	}
	k.drawGrid(s)
	if len(k.Groups) > 0 {
		k.drawGroups(s)
		k.drawCurrent(s)
	} else {
		k.drawCurrent(s)
		k.drawPath(s)
	}
	k.drawNumbers(s)
}

// MintermAt returns the cell that p is in, if any.
func (k *KMap) MintermAt(p render.Point) (minterm uint32, found bool) {
	if k.cell <= 0 || !k.grid.Inset(0.01).Contains(p) {
		return 0, false
	}
	offset := p.Sub(k.grid.Min)
	return k.layout.Minterm(int(offset.Y/k.cell), int(offset.X/k.cell)), true
}

func (k *KMap) cellOf(minterm uint32) render.Rect {
	row, column := k.layout.Cell(minterm)
	return render.XYWH(k.grid.Min.X+float64(column)*k.cell, k.grid.Min.Y+float64(row)*k.cell, k.cell, k.cell)
}

// drawAxes makes room for the grid, and heads it with one line of digits for each variable.
func (k *KMap) drawAxes(s *render.Scene) {
	rows, columns := k.layout.Size()
	size := textSize(s)
	if k.names != nil { // They are what the reader has to read a group from.
		size = max(size, min(16, min(s.Size.X, s.Size.Y)/float64(10+3*k.Walk.Bits)))
	}
	line, pitch, foot := 1.2*size, 1.35*size, 1.4*size
	for _, name := range k.names {
		pitch = max(pitch, render.Label{Text: name, Size: size, Bold: true}.Bounds().Dx()+2)
	}
	margin := render.Pt(pitch*float64(k.layout.RowBits)+size/2, line*float64(k.layout.ColumnBits)+size/3)
	room := render.Pt(s.Size.X-margin.X-2, s.Size.Y-margin.Y-foot)
	k.cell = math.Floor(min(room.X/float64(columns), room.Y/float64(rows), 8*size))
	w, h := k.cell*float64(columns), k.cell*float64(rows)
	k.grid = render.XYWH(math.Round((s.Size.X-w+margin.X)/2), math.Round((s.Size.Y-h+margin.Y-foot)/2), w, h)

	for bit := range k.Walk.Bits {
		variable := k.texts.subscripted(k.Variable, bit)
		if k.names != nil {
			variable = k.names[bit]
		}
		name := render.Label{Text: variable, Size: size, Ink: render.Bit(bit), Bold: true}
		value := render.Label{Size: min(size, 0.8*k.cell), Ink: render.Bit(bit), Mono: true}
		count, along := columns, render.Pt(k.cell, 0)
		start := k.grid.Min.Sub(render.Pt(0, size/3+line*(float64(bit)+0.5)))
		name.At = start.Sub(render.Pt(pitch/2+size/8, 0))
		if high := bit - k.layout.ColumnBits; high >= 0 {
			count, along = rows, render.Pt(0, k.cell)
			start = k.grid.Min.Sub(render.Pt(pitch*(float64(high)+0.5), 0))
			name.At = render.Pt(start.X, k.grid.Max.Y+foot/2)
		}
		s.Label(name)
		for i := 0; i < count && value.Size >= 7; i++ {
			minterm := k.layout.Minterm(i%rows, i)
			value.At, value.Text = start.Add(along.Mul(float64(i)+0.5)), digit(minterm>>bit&1 == 1)
			s.Label(value)
		}
	}
}

func (k *KMap) drawGrid(s *render.Scene) {
	s.Group("grid")
	for x := k.grid.Min.X; x <= k.grid.Max.X; x += k.cell {
		s.Line(render.Pt(x, k.grid.Min.Y), render.Pt(x, k.grid.Max.Y), 1, render.Rule.Solid())
	}
	for y := k.grid.Min.Y; y <= k.grid.Max.Y; y += k.cell {
		s.Line(render.Pt(k.grid.Min.X, y), render.Pt(k.grid.Max.X, y), 1, render.Rule.Solid())
	}
}

func (k *KMap) drawCurrent(s *render.Scene) {
	if k.Cursor.Hidden {
		return
	}
	s.Group("current")
	cell := k.cellOf(k.Current)
	s.Box(cell, 0, render.Text.Fade(0.07))
	topRight, bottomLeft := render.Pt(cell.Max.X, cell.Min.Y), render.Pt(cell.Min.X, cell.Max.Y)
	corners := [...]render.Point{cell.Min, topRight, cell.Max, bottomLeft}
	for i, corner := range corners {
		s.Line(corner, corners[(i+1)%len(corners)], 2, render.Text.Solid())
	}
}

// node is where the path passes through a cell: below its number.
func (k *KMap) node(minterm uint32) render.Point {
	return k.cellOf(minterm).Centre().Add(render.Pt(0.12*k.cell, 0.2*k.cell))
}

func (k *KMap) drawPath(s *render.Scene) {
	s.Group("path")
	width := clamp(k.cell/13, 1.5, 6)
	at, walked := k.Cursor.position(k.Walk.Len()), k.Cursor.walked(k.Walk.Len())
	k.survey.update(k.Walk)
	for _, step := range k.survey.distinct {
		i := int(step)
		from, to := k.Walk.Words[i-1], k.Walk.Words[i]
		a, b, paint, stroke := k.node(from), k.node(to), stepInk(from^to).Solid(), width
		if float64(i) > walked+0.5 {
			paint, stroke = stepInk(from^to).Fade(0.55), max(1, width/2.5)
		}
		switch along := b.Sub(a); {
		case !isEdge(from, to) && len(k.survey.jumps) > 256: // too many to dash
			s.Line(a, b, 1, paint)
		case !isEdge(from, to):
			s.Dashes(a, b, 0.7*stroke, paint)
		case along.Len() < 1.5*k.cell:
			s.Line(a, b, stroke, paint)
		default: // cells can differ in one bit and not touch; a straight line would seem to stop between
			bulge := render.Pt(-along.Y, along.X).Mul(0.5 * k.cell / along.Len())
			s.Curve(a, a.Lerp(b, 0.5).Add(bulge), b, stroke, paint)
		}
	}
	for word, first := range k.survey.firstVisits {
		if float64(first) <= walked {
			s.Dot(k.node(uint32(word)), 0.9*width, render.Text.Solid())
		}
	}
	if k.Cursor.Hidden {
		return
	}
	s.Group("marker")
	p := k.node(k.Walk.At(int(at))).Lerp(k.node(k.Walk.At(int(at)+1)), at-math.Floor(at))
	s.Dot(p, 1.3*width+2, render.Text.Solid())
	s.Dot(p, 1.3*width, render.Paper.Solid())
}

// drawGroups outlines each group. One that wraps round an edge, or mirrors about
// the middle, comes in pieces that share a letter.
func (k *KMap) drawGroups(s *render.Scene) {
	s.Group("groups")
	for index, g := range k.Groups {
		k.eachPiece(g, func(box render.Rect, _ sides) { k.drawPiece(s, box, index) })
	}
}

// The sides of a box are its top, right, bottom and left.
type sides [4]bool

// eachPiece visits a group's rectangles, with the sides on which each goes on round the
// edge of the map.
func (k *KMap) eachPiece(g logic.Group, visit func(box render.Rect, open sides)) {
	rows, columns := k.layout.Size()
	inside := func(row, column int) bool {
		onMap := 0 <= row && row < rows && 0 <= column && column < columns
		return onMap && g.Contains(k.layout.Minterm(row, column))
	}
	for minterm := range g.Inputs(k.Walk.Bits) {
		top, left := k.layout.Cell(minterm)
		if inside(top-1, left) || inside(top, left-1) {
			continue
		}
		bottom, right := top, left
		for inside(bottom+1, left) {
			bottom++
		}
		for inside(top, right+1) {
			right++
		}
		down := bottom-top < rows-1 && inside(0, left) && inside(rows-1, left)
		across := right-left < columns-1 && inside(top, 0) && inside(top, columns-1)
		box := render.Rect{Min: k.cellOf(minterm).Min, Max: k.cellOf(k.layout.Minterm(bottom, right)).Max}
		visit(box, sides{down && top == 0, across && right == columns-1, down && bottom == rows-1, across && left == 0})
	}
}

func (k *KMap) drawPiece(s *render.Scene, box render.Rect, group int) {
	box = box.Inset(clamp(k.cell/16, 2, 5))
	corner, opacity := k.cell/6, 0.1
	if k.Groups[group].Contains(k.Current) && !k.Cursor.Hidden {
		opacity = 0.24
	}
	s.Box(box, corner, k.Ink.Solid())
	s.Box(box.Inset(1.5), corner-1.5, render.Paper.Solid())
	s.Box(box, corner, k.Ink.Fade(opacity))
	if name := GroupName(group, len(k.Groups)); name != "" && k.cell >= 40 {
		size := clamp(k.cell/6, 10, 15)
		at := box.Max.Sub(render.Pt(0.75*size, 0.8*size))
		s.Label(render.Label{At: at, Text: name, Size: size, Bold: true})
	}
}

// GroupName returns the letter that a [KMap] gives one of count groups, or "" if
// there are too many to letter.
func GroupName(index, count int) string {
	const letters = "ABCDEFGH"
	if count > len(letters) {
		return ""
	}
	return letters[index : index+1]
}

// drawNumbers gives each cell its min-term, and its value if there is a function.
// Where the cells are too small, only the current one is numbered.
func (k *KMap) drawNumbers(s *render.Scene) {
	size := clamp(k.cell/4.5, 9, textSize(s))
	widest := render.Label{Text: k.texts.number("", 1<<k.Walk.Bits-1), Size: size}
	if widest.Bounds().Dx()+2 > k.cell || k.cell < 1.3*size {
		at, text := k.cellOf(k.Current).Centre(), k.texts.number("", int(k.Current))
		if !k.Cursor.Hidden {
			s.LabelIfFits(render.Label{At: at, Text: text, Size: 11, Bold: true, Halo: true})
		}
		return
	}
	for minterm := range uint32(1) << k.Walk.Bits {
		cell := k.cellOf(minterm)
		text := k.texts.number("", int(minterm))
		number := render.Label{Text: text, Size: size, Ink: render.Muted, Anchor: render.Start}
		number.At = cell.Min.Add(render.Pt(k.cell/8, k.cell/10+size/2))
		if minterm == k.Current && !k.Cursor.Hidden {
			number.Ink = render.Text
		}
		if k.cell < 28 {
			number.At, number.Anchor = render.Pt(cell.Centre().X, cell.Min.Y+0.62*size), render.Middle
		}
		isOne := slices.ContainsFunc(k.Groups, func(g logic.Group) bool { return g.Contains(minterm) })
		switch {
		case len(k.Groups) > 0 && k.cell >= 40:
			value := render.Label{Text: digit(isOne), Size: k.cell / 3.2, Ink: render.Muted, Mono: true}
			value.At = cell.Centre().Add(render.Pt(0, k.cell/8))
			if isOne {
				value.Ink, value.Bold = render.Text, true
			}
			s.Label(value)
		case len(k.Groups) > 0:
			number.At, number.Anchor = cell.Centre(), render.Middle
		}
		s.Label(number)
	}
}
