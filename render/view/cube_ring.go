package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

const (
	mostBeads   = 64  // slots, up to which a ring's vertices are drawn
	mostArcs    = 720 // of the rim; beyond that, one stands for several steps
	leastArcs   = 12  // with fewer slots a ring is a polygon
	shortestArc = 2.5 // pixels
)

// ringProjector is whichever has the ring, during a change of projection too.
func (c *Cube) ringProjector() *projector {
	if c.Projection == Ring {
		return &c.current
	}
	return &c.previous
}

func (c *Cube) rimWidth() float64 {
	return math.Round(clamp(c.ringProjector().frame.Dy()/50, 4, 12))
}

func (c *Cube) chordPen() pen {
	return pen{clamp(c.stroke/3, 1, 2), 0.75 * c.ringShare(), chordTone}
}

func (c *Cube) drawChords(s *render.Scene) {
	if c.ringShare() == 0 {
		return
	}
	most := 3000 * math.Exp2(clamp(c.Camera.Zoom, 0, 2))
	if c.sketch {
		most = sketchLines
	}
	every, p := oneIn(c.ring.chordCount, most), c.chordPen()
	s.Group("chords")
	for b := range c.Walk.Bits {
		c.drawChordsOf(s, b, every, p.width, p.among(c.crowd.chords/float64(every)))
	}
	if c.ringShare() == 1 && !c.Cursor.hurried() {
		c.drawChordsAtMarker(s)
	}
}

func (c *Cube) drawChordsOf(s *render.Scene, b, every int, width, opacity float64) {
	words, paint := c.ring.chords[b], render.Bit(b).Fade(opacity)
	for i := 0; i < len(words); i += every {
		s.Line(c.points[words[i]], c.points[uint32(words[i])|1<<b], width, paint)
	}
}

// drawChordsAtMarker shows where else the walk could have gone from here.
func (c *Cube) drawChordsAtMarker(s *render.Scene) {
	s.Group("choices")
	step := c.Cursor.nearest(c.Walk.Len())
	word := c.Walk.Words[step]
	for b := range c.Walk.Bits {
		if c.ring.hasChord(word, b) {
			s.Line(c.points[word], c.points[word^1<<b], c.chordPen().width+1.25, render.Bit(b).Solid())
		}
	}
}

// drawRim draws the whole walk, and outside it how much has been walked. It comes in only
// as the words reach the circle.
func (c *Cube) drawRim(s *render.Scene) {
	opacity := math.Pow(c.ringShare(), 12)
	if opacity < 0.05 {
		return
	}
	s.Group("rim")
	c.drawArcs(s, render.Alarm, opacity)
	for b := range c.Walk.Bits {
		c.drawArcs(s, render.Bit(b), opacity)
	}
	if c.survey.repeats || c.ring.slots < leastArcs || c.walked == 0 {
		return
	}
	s.Group("progress")
	p, from := c.ringProjector(), c.slotTurns(0)
	outside := p.scale.X + c.rimWidth()/2 + 3
	s.Sector(p.centre, outside, outside+2, from, c.slotTurns(c.walked), render.Text.Fade(opacity))
}

func (c *Cube) slotTurns(slot float64) float64 {
	return c.Camera.Yaw/(2*math.Pi) + c.ring.first + slot*c.ring.each
}

// drawArcs draws the steps of one ink.
func (c *Cube) drawArcs(s *render.Scene, ink render.Ink, opacity float64) {
	w, p, half := c.Walk, c.ringProjector(), c.rimWidth()/2
	steps := w.Len() - 1
	if c.closes() {
		steps++
	}
	// The words of a list with repeats are not in the order of their slots.
	straight := c.survey.repeats || c.ring.slots < leastArcs
	every := c.stepsPerArc(steps)
	inSight := s.Bounds().Inset(-2 * math.Pi * p.scale.X * c.ring.each * float64(every+1))
	for i := 0; i < steps; i += every {
		from, to := w.Words[i], w.At(i+1)
		switch {
		case from == to || stepInk(from^to) != ink:
		case straight && ink == render.Alarm:
			s.Dashes(p.points[from], p.points[to], half, ink.Fade(opacity))
		case straight:
			s.Line(p.points[from], p.points[to], 1.5*half, ink.Fade(opacity))
		case inSight.Contains(p.points[from]):
			start, end := c.slotTurns(float64(i)), c.slotTurns(float64(min(i+every, steps)))
			inner, outer := p.scale.X-half, p.scale.X+half
			if ink == render.Alarm { // A jump is told by more than its colour.
				inner, outer = p.scale.X-half/3, p.scale.X+half/3
			}
			s.Sector(p.centre, inner, outer, start, end, ink.Fade(opacity))
		}
	}
}

func (c *Cube) stepsPerArc(steps int) int {
	most := max(mostArcs, 2*math.Pi*c.ringProjector().scale.X/shortestArc)
	if c.survey.repeats || c.sketch && c.Camera.Zoom <= 0 {
		most = mostArcs
	}
	return oneIn(steps, most)
}

func (c *Cube) drawPickedOnRing(s *render.Scene, b int) {
	chords := len(c.ring.chords[b])
	every, p := oneIn(chords, c.mostLines()), pen{c.chordPen().width, 1, walkedTone}
	density := c.crowd.chords * float64(chords/every) / float64(max(1, c.ring.chordCount))
	c.drawChordsOf(s, b, every, p.width, p.among(density))
	c.drawArcs(s, render.Bit(b), 1)
}
