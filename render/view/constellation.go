package view

import (
	"math"
	"math/bits"
	"math/cmplx"

	"github.com/graywalk/graywalk/gray/modulation"
	"github.com/graywalk/graywalk/render"
)

// A Constellation shows the points of a scheme with their labels and regions, and symbols
// that noise has scattered. One that loses a bit has that bit's colour, and one that loses
// several is a cross.
type Constellation struct {
	Scheme    modulation.Scheme
	Labelling modulation.Labelling
	Symbols   []modulation.Symbol
	Current   int  // the point whose neighbours are picked out
	NoCursor  bool // none is

	frame render.Rect
	scale float64
	texts texts
}

// Draw adds the picture to s.
func (c *Constellation) Draw(s *render.Scene) {
	side, reach := min(s.Size.X, s.Size.Y)-2, 1.6
	if points := float64(c.Scheme.Side()); points > 0 {
		reach = -real(c.Scheme.Point(0)) * (points + 0.3) / (points - 1)
	}
	c.frame, c.scale = render.Around(s.Bounds().Centre(), side, side), side/2/reach
	c.drawRegions(s)
	c.drawSymbols(s)
	c.drawPoints(s)
}

// PointAt returns the point whose region p is in, if it is within the picture.
func (c *Constellation) PointAt(p render.Point) (index int, found bool) {
	if c.scale <= 0 || !c.frame.Contains(p) {
		return 0, false
	}
	offset := p.Sub(c.frame.Centre()).Mul(1 / c.scale)
	return c.Scheme.Nearest(complex(offset.X, -offset.Y)), true
}

func (c *Constellation) place(z complex128) render.Point {
	return c.frame.Centre().Add(render.Pt(real(z), -imag(z)).Mul(c.scale))
}

// gap is the distance between neighbours.
func (c *Constellation) gap() float64 { return cmplx.Abs(c.Scheme.Point(0) - c.Scheme.Point(1)) }

func (c *Constellation) drawRegions(s *render.Scene) {
	s.Group("regions")
	f, paint := c.frame, render.Muted.Fade(0.6)
	outline(s, f, 4, sides{}, 1, render.Rule.Solid())
	for i := 1; i < c.Scheme.Side(); i++ {
		along := c.place((c.Scheme.Point(i-1)+c.Scheme.Point(i))/2).X - f.Min.X
		s.Line(f.Min.Add(render.Pt(along, 0)), render.Pt(f.Min.X+along, f.Max.Y), 1, paint)
		s.Line(f.Min.Add(render.Pt(0, along)), render.Pt(f.Max.X, f.Min.Y+along), 1, paint)
	}
	for i := 0; c.Scheme.Side() == 0 && i < c.Scheme.Len(); i++ {
		way := render.Point{}.Polar(1, float64(i)/float64(c.Scheme.Len())+0.25)
		s.Line(f.Centre(), f.Centre().Add(way.Mul(f.Dx()/2/max(math.Abs(way.X), math.Abs(way.Y)))), 1, paint)
	}
}

func (c *Constellation) drawSymbols(s *render.Scene) {
	radius := clamp(c.frame.Dx()/170, 1.4, 3.2)
	// The worst come last, to lie on top.
	for lost, name := range [...]string{"right", "one-wrong", "more-wrong"} {
		s.Group(name)
		for _, symbol := range c.Symbols {
			at, wrong := c.place(symbol.At), c.Scheme.WrongBits(c.Labelling, symbol)
			switch {
			case min(2, bits.OnesCount32(wrong)) != lost || !c.frame.Inset(radius).Contains(at):
			case lost == 0:
				s.Dot(at, 0.55*radius, render.Muted.Fade(0.4))
			case lost == 1:
				s.Dot(at, radius, stepInk(wrong).Solid())
			default:
				cross(s, at, 1.4*radius, 0.75*radius, render.Alarm.Solid())
			}
		}
	}
}

func (c *Constellation) drawPoints(s *render.Scene) {
	s.Group("points")
	n, gap := c.Scheme.Bits(), c.gap()
	here, word := c.Scheme.Point(c.Current), c.Scheme.Label(c.Labelling, c.Current)
	radius := clamp(gap*c.scale/14, 2, 4)
	label := render.Label{Size: textSize(s), Mono: true, Bold: true, Halo: true}
	roomy := true // for every label, and not only the current point's and its neighbours'
	if c.Scheme.Side() > 0 {
		const leastSize = 9
		fitting := gap * c.scale / (0.64*float64(n) + 0.6)
		label.Size, roomy = clamp(fitting, leastSize, label.Size), fitting >= leastSize
	}
	for i := range c.Scheme.Len() {
		index := (c.Current + i) % c.Scheme.Len() // The current one is sure of its label.
		z, other := c.Scheme.Point(index), c.Scheme.Label(c.Labelling, index)
		label.Text, label.Marked = c.texts.word(other, n), 0
		if index != c.Current && !c.NoCursor && cmplx.Abs(z-here) < 1.01*gap {
			label.Marked = word ^ other
			s.Line(c.place(here), c.place(z), radius, stepInk(label.Marked).Solid())
		}
		s.Dot(c.place(z), radius, render.Text.Solid())
		label.At = c.place(z).Sub(render.Pt(0, radius+0.85*label.Size))
		if c.Scheme.Side() == 0 {
			label.At = c.place(z * 1.33)
		}
		if half := label.Bounds().Dx()/2 + 1; roomy || index == c.Current || label.Marked != 0 {
			label.At.X, label.At.Y = clamp(label.At.X, half, s.Size.X-half), max(label.At.Y, 0.6*label.Size)
			s.LabelIfFits(label)
		}
	}
	if c.NoCursor {
		return
	}
	s.Group("marker")
	s.Dot(c.place(here), radius+4, render.Text.Solid())
	s.Dot(c.place(here), radius+1.5, render.Paper.Solid())
}
