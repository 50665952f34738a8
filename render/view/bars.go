package view

import "github.com/graywalk/graywalk/render"

// Bars is a chart with one bar for each bit.
type Bars struct {
	Counts []int // by bit

	texts texts
}

// Draw adds the picture to s.
func (b *Bars) Draw(s *render.Scene) {
	s.Group("bars")
	row, most := s.Size.Y/float64(len(b.Counts)), 1
	for _, count := range b.Counts {
		most = max(most, count)
	}
	size := min(row/1.2, max(13, textSize(s)))
	value := render.Label{Text: b.texts.number("", most), Size: size, Anchor: render.Start}
	left := max(3.2*size, widthOf(size, b.texts.bit(s, len(b.Counts)-1))+4)
	room := s.Size.X - left - value.Bounds().Dx() - 8
	for bit, count := range b.Counts {
		y, length := (float64(bit)+0.5)*row, max(1, room*float64(count)/float64(most))
		name := render.Label{Size: size, Ink: render.Bit(bit), Anchor: render.Start}
		name.At, name.Text = render.Pt(1, y), b.texts.bit(s, bit)
		s.Label(name)
		s.Box(render.XYWH(left, y-0.34*row, length, 0.68*row), 1.5, render.Bit(bit).Solid())
		value.At, value.Text = render.Pt(left+length+6, y), b.texts.number("", count)
		s.Label(value)
	}
}
