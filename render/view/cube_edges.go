package view

import (
	"math/bits"

	"github.com/graywalk/graywalk/render"
)

// edgeCount is how many of the cube's own edges are drawn.
func (c *Cube) edgeCount() int {
	if c.Walk.Bits > MaxEdgeBits || c.sketch && c.Walk.Bits > sketchedBits || c.ringShare() == 1 || c.hides(TheEdges) {
		return 0
	}
	return c.Walk.Bits << (c.Walk.Bits - 1)
}

func (c *Cube) drawEdges(s *render.Scene) {
	if c.edgeCount() == 0 {
		return
	}
	s.Group("edges")
	const faintest = 0.008 // that a screen can show
	p := pen{1, 0.66 * c.thinning(0.68, c.Walk.Bits) * (1 - c.ringShare()), edgeTone}
	if c.hides(TheWalk) { // They are what the picture is of.
		p.width, p.opacity, p.tone = max(1, c.stroke/3), 1.4*p.opacity, aheadTone
	}
	opacity := p.among(c.crowd.edges)
	if c.trait() == Partial || c.trait() == Levels && c.Walk.Bits > detailedBits { // They would hide it.
		opacity /= 2
	}
	opacity = max(faintest, opacity)
	paint, noted := render.Muted.Fade(opacity), len(c.coats.edges) > 0
	for b := range c.Walk.Bits {
		for v := range uint32(len(c.points)) {
			if v>>b&1 == 1 || noted && c.edgeCoat(v, v|1<<b).style.isBroken() {
				continue
			}
			if c.Walk.Bits <= detailedBits {
				paint = render.Muted.Fade(opacity * (0.7 + 0.4*c.nearness(v, v|1<<b)))
			}
			s.Line(c.points[v], c.points[v|1<<b], p.width, paint)
		}
	}
}

// mostLines is how many of one kind are drawn over the picture, before they are sampled.
func (d *drawing) mostLines() float64 {
	if d.sketch {
		return sketchLines / 2
	}
	return 2048
}

// drawPicked dims the picture, and draws the edges of the picked bits over it again.
func (c *Cube) drawPicked(s *render.Scene) {
	picked := c.Picked & (1<<c.Walk.Bits - 1)
	if picked == 0 {
		return
	}
	s.Group("picked")
	s.Box(s.Bounds(), 0, render.Paper.Fade(0.68))
	for ; picked != 0; picked &= picked - 1 {
		b := bits.TrailingZeros32(picked)
		if c.ringShare() == 1 {
			c.drawPickedOnRing(s, b)
		} else {
			c.drawPickedOnCube(s, b)
		}
	}
}

func (c *Cube) drawPickedOnCube(s *render.Scene, b int) {
	words, steps, n := c.Walk.Words, c.survey.steps[b], c.Walk.Bits
	if c.edgeCount() > 0 {
		p := pen{max(1, c.stroke/3), 0.8 * c.thinning(0.8, n), aheadTone}
		paint := render.Bit(b).Fade(p.among(c.crowd.edges / float64(n)))
		for v := range uint32(len(c.points)) {
			if v>>b&1 == 0 {
				s.Line(c.points[v], c.points[v|1<<b], p.width, paint)
			}
		}
	}
	every := oneIn(len(steps), c.mostLines())
	density := c.crowd.steps * float64(len(steps)/every) / float64(max(1, len(words)))
	p := pen{max(1.75, c.stroke), 1, walkedTone}
	paint := render.Bit(b).Fade(p.among(density))
	for step := range stepsWithin(steps, 0, len(words), every) {
		s.Line(c.points[words[step-1]], c.points[words[step]], p.width, paint)
	}
}

// drawHighlight puts the band inside a ring, whose rim would hide it.
func (c *Cube) drawHighlight(s *render.Scene) {
	if len(c.Highlight) == 0 {
		return
	}
	s.Group("highlight")
	every := oneIn(len(c.Highlight), c.mostLines())
	density := c.crowd.steps * float64(len(c.Highlight)/every) / float64(max(1, c.Walk.Len()))
	p, inwards := pen{1.9*c.stroke + 2.5, 0.3, aheadTone}, 0.0
	if c.ringShare() == 1 {
		p, inwards = pen{4, 1, walkedTone}, (c.rimWidth()/2+4)/c.current.scale.X
	}
	paint, centre := render.Muted.Fade(p.among(density)), c.current.centre
	for i := 0; i < len(c.Highlight); i += every {
		e := c.Highlight[i]
		s.Line(c.points[e.From].Lerp(centre, inwards), c.points[e.To].Lerp(centre, inwards), p.width, paint)
	}
}

// drawSubcube also rings one that would be too small to find.
func (c *Cube) drawSubcube(s *render.Scene) {
	if len(c.Subcube) == 0 {
		return
	}
	s.Group("subcube")
	const smallPatch = 30
	s.Box(s.Bounds(), 0, render.Paper.Fade(0.2))
	word, found := c.currentWord()
	if !found {
		word = c.Subcube[0].From
	}
	centre, reach := c.points[word], c.markerRadius()
	for _, e := range c.Subcube {
		if c.shows(e.From) && c.shows(e.To) {
			s.Line(c.points[e.From], c.points[e.To], max(1.5, c.stroke/2), render.Text.Solid())
			reach = max(reach, c.points[e.From].Sub(centre).Len(), c.points[e.To].Sub(centre).Len())
		}
	}
	if reach < smallPatch {
		s.Ring(centre, reach+12, 2, render.Text.Solid())
	}
}

func (c *Cube) drawProposal(s *render.Scene) {
	s.Group("proposal")
	width := max(2, 0.6*c.stroke)
	for _, e := range c.Added {
		s.Dashes(c.points[e.From], c.points[e.To], width, stepInk(e.From^e.To).Solid())
	}
	for _, e := range c.Dropped {
		middle := c.middle(e)
		s.Dot(middle, c.markerRadius(), render.Paper.Solid())
		cross(s, middle, 0.55*c.markerRadius(), 2.25, render.Text.Solid())
	}
}
