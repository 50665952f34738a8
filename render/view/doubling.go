package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A Doubling shows one round of the reflect-and-add method on the cube, whose
// Walk is the code as that round leaves it. The Cursor may be beyond its end.
type Doubling struct {
	Cube

	// Progress runs from 0 to 3. Up to 1 a copy of the smaller cube slides out
	// along the new axis; up to 2 it is walked backwards; up to 3 it is joined on.
	Progress float64
}

// Draw adds the picture to s.
func (d *Doubling) Draw(s *render.Scene) {
	c, half := &d.Cube, d.Walk.Len()/2
	cursor := c.Cursor
	defer func() { c.Cursor, c.folded = cursor, 0 }()

	c.folded = 1 - min(1, d.Progress)
	c.prepare(s, c.frame(s))
	c.walked, c.broken = float64(half-1), half
	if d.Progress > 1 {
		c.walked = float64(half) + float64(half-1)*min(1, d.Progress-1)
	}
	// The marker is the pen while the copy is walked, and otherwise the cursor, if
	// that is on a word that has been made.
	if 1 < d.Progress && d.Progress < 2 || float64(cursor.Step) > c.walked {
		c.Cursor = Cursor{Step: int(math.Ceil(c.walked)), Lag: math.Ceil(c.walked) - c.walked}
	} else if cursor.position(d.Walk.Len()) > c.walked {
		c.Cursor.Lag = 0
	}

	c.joined = max(0, d.Progress-2)
	if c.isSolid() {
		c.drawSolid(s, false)
	} else {
		d.drawFlatCopies(s)
	}
	c.drawVertices(s)
	c.drawMarker(s)
	if c.folded == 0 {
		c.drawLabels(s)
	}
}

func (d *Doubling) drawFlatCopies(s *render.Scene) {
	c, half := &d.Cube, d.Walk.Len()/2
	c.drawEdges(s)
	s.Group("copy")
	c.drawSteps(s, half, d.Walk.Len()-1, c.aheadPen())
	c.drawWalked(s)
	if c.joined > 0 {
		s.Group("join")
		c.drawStroke(s, pathStroke{c.Walk.Words[half-1], c.Walk.Words[half], c.joined, 1})
	}
}
