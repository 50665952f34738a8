package view

import (
	"math"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// VertexAt returns the word whose vertex is nearest to p, if one is within reach.
// Of vertices that coincide, it picks the one in front.
func (c *Cube) VertexAt(p render.Point, reach float64) (word uint32, found bool) {
	best := math.Inf(1)
	for v, at := range c.points {
		distance := at.Sub(p).Len()
		score := distance - 0.01*c.current.near[v]
		if distance <= reach && score < best && (c.shows(uint32(v)) || c.isMarked(uint32(v))) {
			word, found, best = uint32(v), true, score
		}
	}
	return word, found
}

// StepAt returns the step that passes nearest to p, if one is within reach. A step is
// named by the index of the word that it arrives at.
func (c *Cube) StepAt(p render.Point, reach float64) (step int, found bool) {
	words := c.survey.of.Words
	for _, i := range c.survey.distinct {
		if distance := p.DistanceToLine(c.points[words[i-1]], c.points[words[i]]); distance <= reach {
			step, found, reach = int(i), true, distance
		}
	}
	return step, found
}

// PointOf returns where the vertex of a word was last drawn.
func (c *Cube) PointOf(word uint32) render.Point { return c.points[word] }

// EdgeAt returns the edge of the cube that passes nearest to p, if one is within reach. Being off the line
// counts for much more than being far from its middle, which parts edges that cross.
func (c *Cube) EdgeAt(p render.Point, reach float64) (edge walk.Edge, found bool) {
	best := math.Inf(1)
	for from := range uint32(len(c.points)) {
		for b := range c.Walk.Bits {
			e := walk.Edge{From: from, To: from | 1<<b}
			if e.From == e.To || !c.shows(e.From) || !c.shows(e.To) {
				continue
			}
			across := p.DistanceToLine(c.points[e.From], c.points[e.To])
			score := across + 4*p.Sub(c.middle(e)).Len()/max(1, c.points[e.To].Sub(c.points[e.From]).Len())
			if across <= reach && score < best {
				edge, found, best = e, true, score
			}
		}
	}
	return edge, found
}
