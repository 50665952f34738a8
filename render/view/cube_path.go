package view

import (
	"cmp"
	"math"
	"slices"

	"github.com/graywalk/graywalk/render"
)

// A pathStroke is a step of the walk, drawn a share of the way.
type pathStroke struct {
	from, to uint32
	share    float64
	near     float64
}

// stepsPerBlock returns the size of the fixed blocks in which a long walk is grouped.
// A step changes just one of them, so the SVG back end can leave the others be. A
// sketch is no more than one block's worth.
func (c *Cube) stepsPerBlock() int {
	if c.sketch {
		return c.Walk.Len()
	}
	return 1024
}

// drawWayAhead hints at the rest of the walk, and dashes its closing edge.
func (c *Cube) drawWayAhead(s *render.Scene) {
	for start, last := 0, c.Walk.Len()-1; start < last; start += c.stepsPerBlock() {
		s.Group("ahead")
		first, end := max(start, int(c.walked)), min(start+c.stepsPerBlock(), last)
		c.drawSteps(s, first, end, c.aheadPen())
	}
	if c.closes() {
		s.Group("closing")
		ink := stepInk(c.Walk.Changed(0))
		s.Dashes(c.points[c.Walk.At(-1)], c.points[c.Walk.At(0)], max(2, c.stroke/2), ink.Solid())
	}
}

// aheadPen is stronger for a walk that leaves much of its cube out.
func (c *Cube) aheadPen() pen {
	p := pen{max(1.25, c.stroke/2), 0.72 * c.thinning(0.97, c.lengthBits()), aheadTone}
	if c.Walk.Len() < 3<<c.Walk.Bits/4 {
		p.opacity = 0.85 * c.thinning(0.97, c.lengthBits())
	}
	return p
}

// drawSteps joins the words from first to last, one colour at a time, which lets
// the back ends batch them.
func (c *Cube) drawSteps(s *render.Scene, first, last int, p pen) {
	mostDashed := 128 // more would be too fine to dash
	if c.sketch {
		mostDashed = 32
	}
	words, jumps := c.Walk.Words, c.survey.jumps
	// A few jumps are faults, and must not be missed in a large cube.
	faintest := min(0.9, 1.5/math.Sqrt(float64(len(jumps))))
	every := c.sampling(len(jumps))
	paint := render.Alarm.Fade(max(p.among(c.crowd.steps/float64(every))*c.survey.jumpEmphasis, faintest))
	for step := range stepsWithin(jumps, first, last, every) {
		if from, to := c.points[words[step-1]], c.points[words[step]]; len(jumps) <= mostDashed {
			s.Dashes(from, to, max(1.25, 0.7*p.width), paint)
		} else {
			s.Line(from, to, 0.7*p.width, paint)
		}
	}
	for b := c.Walk.Bits - 1; b >= 0; b-- {
		every := c.sampling(len(c.survey.steps[b]))
		sampled := pen{p.width, p.opacity * math.Sqrt(float64(every)), p.tone}
		paint := render.Bit(b).Fade(sampled.among(c.crowd.steps/float64(every)) * c.survey.emphasis[b])
		for step := range stepsWithin(c.survey.steps[b], first, last, every) {
			s.Line(c.points[words[step-1]], c.points[words[step]], p.width, paint)
		}
	}
}

// sampling returns how many steps of a kind one line stands for. A very long walk has
// far more than the pixels can tell apart, until the reader zooms in.
func (c *Cube) sampling(steps int) int {
	const mostLines, rare = 1 << 14, 512
	lines, whole := mostLines*math.Exp2(max(0, c.Camera.Zoom)), steps <= rare
	if c.sketch {
		lines, whole = sketchLines, c.survey.stepsAsRare(steps) <= rare
	}
	if whole {
		return 1
	}
	return oneIn(c.Walk.Len(), lines)
}

// drawWalked draws the path up to the marker.
func (c *Cube) drawWalked(s *render.Scene) {
	reached := int(math.Ceil(c.walked))
	first := 1
	if c.Walk.Len() > 1<<detailedBits {
		const latest = 12 // steps, which alone stand out in a long walk
		first = max(1, reached-latest)
		for start := 0; start < first-1; {
			end := min(start+c.stepsPerBlock(), first-1)
			if start < c.broken && c.broken <= end {
				end = c.broken - 1
			}
			s.Group("walked")
			c.drawSteps(s, start, end, pen{c.stroke, 1.2 * c.thinning(0.985, c.lengthBits()), walkedTone})
			start = end
			if start+1 == c.broken {
				start++
			}
		}
	}
	c.strokes = c.strokes[:0]
	for i := first; i <= reached; i++ {
		if from, to := c.Walk.At(i-1), c.Walk.At(i); i != c.broken {
			share := min(1, c.walked-float64(i-1))
			c.strokes = append(c.strokes, pathStroke{from, to, share, c.nearness(from, to)})
		}
	}
	slices.SortStableFunc(c.strokes, func(a, b pathStroke) int { return cmp.Compare(a.near, b.near) })
	s.Group("path")
	for _, stroke := range c.strokes {
		c.drawStroke(s, stroke)
	}
}

// drawStroke clears a margin beside the step, so that it passes visibly in front
// of those drawn before it.
func (d *drawing) drawStroke(s *render.Scene, stroke pathStroke) {
	a := d.points[stroke.from]
	b := a.Lerp(d.points[stroke.to], stroke.share)
	width := max(2.5, d.stroke*(0.75+0.4*stroke.near))
	if trim := 2.5 * width / b.Sub(a).Len(); trim < 0.5 {
		s.Line(a.Lerp(b, trim), b.Lerp(a, trim), width+3, render.Paper.Solid())
	}
	if ink := stepInk(stroke.from ^ stroke.to); ink == render.Alarm {
		s.Dashes(a, b, 0.7*width, ink.Solid())
	} else {
		s.Line(a, b, width, ink.Solid())
	}
}
