package view

import (
	"slices"

	"github.com/graywalk/graywalk/render"
)

// A cue is a pattern, in the colour of the paper, that tells one colour of note from another without
// the colour. A picture's first colour has none, so that a figure with only one stays plain.
type cue int

// cueFor returns that of an ink, and adds the ink to those in use if it is new.
func cueFor(used *[]render.Ink, ink render.Ink) cue {
	if !slices.Contains(*used, ink) {
		*used = append(*used, ink)
	}
	return cue(slices.Index(*used, ink))
}

// within draws the cue on a vertex.
func (c cue) within(s *render.Scene, at render.Point, radius float64) {
	paper, reach := render.Paper.Solid(), 0.48*radius
	bar := func(turns float64) { s.Line(at.Polar(reach, turns), at.Polar(reach, turns+0.5), 0.3*radius, paper) }
	switch c {
	case 0:
	case 1:
		s.Dot(at, 0.52*radius, paper)
	case 2:
		bar(0.25)
	case 3:
		bar(0.125)
		bar(0.375)
	case 4:
		bar(0)
		bar(0.25)
	case 5:
		s.Box(render.Around(at, 2*reach, 2*reach), 0, paper)
	default:
		bar(0)
	}
}

// linePatterns are measured in widths of the line. A pattern either lies along its middle, or cuts across it.
var linePatterns = [...]struct {
	dash, period float64
	across       bool
}{
	1: {period: 3, across: true},
	2: {dash: 3, period: 3},
	3: {period: 1.3},
	4: {period: 1.3, across: true},
	5: {dash: 1.8, period: 3.6},
	6: {period: 6, across: true},
}

// along draws the cue on a line.
func (c cue) along(s *render.Scene, a, b render.Point, width float64) {
	const most = 64 // bounds the work for a line that is zoomed far off the scene
	pattern, length := linePatterns[min(int(c), len(linePatterns)-1)], b.Sub(a).Len()
	if c == 0 || length < 3*width {
		return
	}
	unit, count := b.Sub(a).Mul(width/length), max(1, min(most, int(length/width/pattern.period)-1))
	side, dash := render.Pt(-unit.Y, unit.X).Mul(0.4), unit.Mul(pattern.dash/2)
	for i := range count {
		middle := a.Lerp(b, float64(i+1)/float64(count+1))
		switch {
		case pattern.across:
			s.Line(middle.Sub(side), middle.Add(side), 0.55*width, render.Paper.Solid())
		case pattern.dash == pattern.period:
			s.Line(a.Add(unit), b.Sub(unit), 0.36*width, render.Paper.Solid())
			return
		case pattern.dash == 0:
			s.Dot(middle, 0.27*width, render.Paper.Solid())
		default:
			s.Line(middle.Sub(dash), middle.Add(dash), 0.4*width, render.Paper.Solid())
		}
	}
}
