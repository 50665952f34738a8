package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A Table shows rows of text under their headings. A long one goes on in blocks, side by side.
type Table struct {
	Headings []string
	Rows     [][]render.Label // which need no place or size
	Current  int              // the row that is picked out, or -1

	corner render.Point // of the table in its scene
}

// Lengths are in scene units.
const (
	tableText, tableRow, cellGap, blockGap = 13, 21, 16, 28
	rowsInBlock                            = 32
)

func (t *Table) heading(column int) render.Label {
	return render.Label{Text: t.Headings[column], Size: tableText - 1, Ink: render.Muted, Bold: true}
}

// edges returns where each column starts in a block, and where the last ends.
func (t *Table) edges() []float64 {
	edges := []float64{0}
	for column := range t.Headings {
		width := t.heading(column).Bounds().Dx()
		for _, row := range t.Rows {
			cell := row[column]
			cell.Size = tableText
			width = max(width, cell.Bounds().Dx())
		}
		edges = append(edges, edges[column]+math.Ceil(width)+cellGap)
	}
	return edges
}

// Size returns the room that the table needs.
func (t *Table) Size() render.Point {
	blocks := float64((len(t.Rows) + rowsInBlock - 1) / rowsInBlock)
	return render.Pt(blocks*(t.edges()[len(t.Headings)]+blockGap)-blockGap, float64(min(len(t.Rows), rowsInBlock)+1)*tableRow+2)
}

// Draw adds the picture to the middle of s.
func (t *Table) Draw(s *render.Scene) {
	size, edges := t.Size(), t.edges()
	s.Crowded = s.Crowded || size.X > s.Size.X+1 || size.Y > s.Size.Y+1
	t.corner = s.Size.Sub(size).Mul(0.5).Add(render.Pt(0, 1))
	width := edges[len(t.Headings)]
	put := func(cell render.Label, column int, row render.Point) {
		cell.At = row.Add(render.Pt((edges[column]+edges[column+1])/2, tableRow/2))
		s.Label(cell)
	}
	rule := func(at render.Point, weight float64) {
		s.Line(at, at.Add(render.Pt(width, 0)), weight, render.Text.Solid())
	}
	s.Group("table")
	for i, row := range t.Rows {
		top := t.corner.Add(render.Pt(float64(i/rowsInBlock)*(width+blockGap), 0))
		at := top.Add(render.Pt(0, float64(i%rowsInBlock+1)*tableRow))
		if i == t.Current {
			s.Box(render.XYWH(at.X, at.Y+1, width, tableRow-2), 3, render.Text.Fade(0.1))
		}
		if i%rowsInBlock == 0 {
			rule(top, 1.2)
			rule(at, 0.6)
			for column := range t.Headings {
				put(t.heading(column), column, top)
			}
		}
		for column, cell := range row {
			cell.Size = tableText
			put(cell, column, at)
		}
		if i == len(t.Rows)-1 || i%rowsInBlock == rowsInBlock-1 {
			rule(at.Add(render.Pt(0, tableRow)), 1.2)
		}
	}
}

// RowAt returns the row that p was in when the table was last drawn, if any.
func (t *Table) RowAt(p render.Point) (row int, found bool) {
	p = p.Sub(t.corner)
	block, line := int(math.Floor(p.X/(t.edges()[len(t.Headings)]+blockGap))), int(math.Floor(p.Y/tableRow))-1
	row = block*rowsInBlock + line
	return row, block >= 0 && 0 <= line && line < rowsInBlock && row < len(t.Rows)
}
