package view

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render"
)

// labelNotes sets the text of each note as near to its part as there is room.
func (c *Cube) labelNotes(s *render.Scene) {
	for _, n := range c.Notes {
		if n.Text == "" || !c.showsNote(n) || c.isInLegend(s, n) {
			continue
		}
		label := render.Label{Text: n.Text, Size: textSize(s) + 1, Ink: n.Ink, Bold: true, Halo: true}
		words := n.Part.Words
		switch n.Part.Kind {
		case hypercube.Chain, hypercube.Arrows:
			a, b := c.points[words[len(words)/2-1]], c.points[words[len(words)/2]]
			c.labelNear(s, label, a.Lerp(b, 0.5), b.Sub(a).Turns()-0.25, c.stroke/2+2)
		case hypercube.Subcube:
			c.labelSubcube(s, label, n.Part)
		default:
			for word := range n.Part.Vertices(c.Walk.Bits) {
				if clearance := c.vertexRadius(word) + 3; !c.labelVertex(s, word, label, clearance) {
					c.labelNear(s, label, c.points[word], 0, clearance)
				}
				break
			}
		}
	}
}

// labelSubcube puts the label under the subcube, or over it, if that is clear of the rest of the cube.
func (c *Cube) labelSubcube(s *render.Scene, label render.Label, part hypercube.Part) {
	first := c.points[part.Words[0]]
	box := render.Rect{Min: first, Max: first}
	for word := range part.Vertices(c.Walk.Bits) {
		box = box.Union(render.Rect{Min: c.points[word], Max: c.points[word]})
	}
	gap, all := 3.3*textSize(s), c.current.extent.Inset(0.5-textSize(s))
	for _, y := range [...]float64{box.Max.Y + gap, box.Min.Y - gap} {
		if label.At = render.Pt(box.Centre().X, y); (c.Split > 0 || !all.Contains(label.At)) && !c.coversVertex(label.Bounds()) &&
			s.LabelIfFits(label) {
			return
		}
	}
	if label.At = box.Centre(); part.Free&(part.Free-1) == 0 || c.coversVertex(label.Bounds()) || !s.LabelIfFits(label) {
		c.labelNear(s, label, box.Centre(), 0, c.stroke)
	}
}

// labelNear tries ever wider circles round a point, starting in one direction and then its opposite.
// A label that has to stand off gets a leader.
func (c *Cube) labelNear(s *render.Scene, label render.Label, at render.Point, turns, clearance float64) {
	const circles = 6
	for circle := range circles {
		distance := clearance + 1.2*label.Size*float64(circle)
		for _, turn := range [...]float64{0, 0.5, 0.08, 0.58, -0.08, 0.42, 0.17, 0.67, -0.17, 0.33, 0.25, 0.75} {
			label.At = beside(at, turns+turn, label.Bounds(), distance)
			if c.coversVertex(label.Bounds()) || !s.LabelIfFits(label) {
				continue
			}
			if circle > 0 {
				s.Line(at, beside(label.At, turns+turn+0.5, label.Bounds(), 1), 1, label.Ink.Solid())
			}
			return
		}
	}
}

// isInLegend reports whether a note's text is about vertices all over the cube, and so has no place on it.
func (c *Cube) isInLegend(s *render.Scene, n Note) bool {
	return n.Text != "" && n.Part.Kind >= hypercube.Even && c.showsNote(n) && c.hasLegend(s, leastForNotes)
}

func (c *Cube) hasNotesInLegend(s *render.Scene) bool {
	return slices.ContainsFunc(c.Notes, func(n Note) bool { return c.isInLegend(s, n) })
}

// drawNotesLegend sets a row of samples, each with its text.
func (c *Cube) drawNotesLegend(s *render.Scene) {
	size := textSize(s)
	width := 0.0
	for _, n := range c.Notes {
		if c.isInLegend(s, n) {
			width += widthOf(size, n.Text) + 3*size
		}
	}
	size *= min(1, s.Size.X/width)
	at := render.Pt(max(0, s.Size.X-width)/2+size, s.Size.Y-0.75*textSize(s))
	for _, n := range c.Notes {
		if c.isInLegend(s, n) {
			notedDot(s, at, 0.5*size, coat{ink: n.Ink, cue: cueFor(&c.coats.inks[0], n.Ink)})
			s.Label(render.Label{At: at.Add(render.Pt(size, 0)), Text: n.Text, Size: size, Anchor: render.Start})
			at.X += widthOf(size, n.Text) + 3*size
		}
	}
}
