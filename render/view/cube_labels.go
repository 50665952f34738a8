package view

import (
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render"
)

// drawLabels names the current vertex, the marked ones, and as many others as a
// reader can take in.
func (c *Cube) drawLabels(s *render.Scene) {
	size, n := textSize(s), c.Walk.Bits
	current, _ := c.currentWord()
	named := !c.hides(TheCursor)
	label := render.Label{Size: size + 3, Mono: true, Bold: true, Halo: true}
	if label.Text = c.nameOf(current); named && c.Naming <= Binary {
		label.Marked = c.Cursor.marked(c.Walk, c.Cursor.nearest(c.Walk.Len()))
	}
	if named && label.Text != "" && !c.labelVertex(s, current, label, c.markerRadius()+5) {
		c.labelRegardless(s, current, label)
	}
	label.Size, label.Marked = size, 0
	for _, m := range c.Marks[:min(len(c.Marks), c.mostMarkLabels())] {
		if named && m.Word == current && m.Text == "" {
			continue // it is named already
		}
		label.Text, label.Ink = m.Text, m.Ink
		if m.Text == "" {
			label.Text = c.texts.word(m.Word, n)
		}
		placed := c.labelVertex(s, m.Word, label, c.markerRadius()+4)
		if !placed && m == c.Marks[0] {
			c.labelRegardless(s, m.Word, label)
		}
	}
	for _, p := range c.Barred[:min(len(c.Barred), c.mostMarkLabels())] {
		if p.Kind == hypercube.Vertex && p.Bits == n && !c.isMarked(p.Words[0]) {
			label.Text, label.Ink = c.texts.word(p.Words[0], n), render.Alarm
			c.labelVertex(s, p.Words[0], label, c.markerRadius()+6)
		}
	}
	c.labelNotes(s)
	c.labelLayers(s)

	const areaPerLabel = 33 // in square ems
	area := min(s.Size.X, 1.4*s.Size.Y) * min(s.Size.Y, 1.4*s.Size.X) * math.Exp2(2*c.Camera.Zoom)
	count := len(c.points)
	if c.ringShare() == 1 {
		count = c.ring.slots
	}
	crowded := n > detailedBits || area < areaPerLabel*size*size*float64(count) && !c.inLens
	if crowded && c.Naming == Unobtrusive || n > mostNamedBits {
		return
	}
	label = render.Label{Size: size - float64(max(0, min(n-4, 2))), Ink: render.Muted, Mono: true, Halo: true}
	if c.hides(TheWalk) {
		label.Ink = render.Text
	}
	for v := range uint32(len(c.points)) {
		if label.Text = c.nameOf(v); label.Text != "" && !(named && v == current) && c.shows(v) && !c.isMarked(v) && !c.isBarred(v) {
			c.labelVertex(s, v, label, c.vertexRadius(v)+3)
		}
	}
}

// layerNames is the room, in ems, for the names of the layers.
const layerNames = 4.5

// labelLayers gives each level row its number of ones.
func (c *Cube) labelLayers(s *render.Scene) {
	if !c.hasLevelLayers() {
		return
	}
	label := render.Label{Size: textSize(s) - 1, Ink: render.Muted, Anchor: render.Start, Halo: true}
	for word := uint32(0); int(word) < len(c.points); word = word<<1 | 1 {
		label.At = render.Pt(2, c.points[word].Y)
		label.Text = c.texts.say(s, "ones: {number}", bits.OnesCount32(word))
		if c.Naming == Subset {
			label.Text = c.texts.say(s, "of a subset::size {number}", bits.OnesCount32(word))
		}
		if !c.coversVertex(label.Bounds()) {
			s.LabelIfFits(label)
		}
	}
}

// mostMarkLabels keeps the names of marks from hiding a large cube.
func (c *Cube) mostMarkLabels() int {
	if c.Walk.Bits <= 4 {
		return 16
	}
	return max(2, 11-c.Walk.Bits)
}
