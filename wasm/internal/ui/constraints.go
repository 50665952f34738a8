package ui

import (
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
)

// ShowConstraints strikes out what a cube's walk must avoid. A required edge is heavy until the
// walk has it, and then only has a band, so that its bit's colour shows.
func ShowConstraints(c *view.Cube, required, forbidden []hypercube.Part) {
	c.Barred, c.Highlight = forbidden, nil
	if len(required) == 0 {
		return
	}
	used := map[walk.Edge]bool{}
	for _, e := range c.Walk.Edges() {
		used[e], used[walk.Edge{From: e.To, To: e.From}] = true, true
	}
	note := func(kind hypercube.Kind, words ...uint32) {
		c.Notes = append(c.Notes, view.Note{Part: hypercube.Part{Kind: kind, Bits: c.Walk.Bits, Words: words}})
	}
	for _, p := range required {
		if p.Kind != hypercube.Chain { // A subcube stands for its vertices, and not for its edges.
			for word := range p.Vertices(c.Walk.Bits) {
				note(hypercube.Vertex, word)
			}
			continue
		}
		for e := range p.Edges() {
			if used[e] {
				c.Highlight = append(c.Highlight, e)
			} else {
				note(hypercube.Chain, e.From, e.To)
			}
		}
	}
}
