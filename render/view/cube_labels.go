package view

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render"
)

// drawLabels names the current vertex, the marked ones, and as many others as a reader can take in.
// The notes' texts come last, so that they move none of those.
func (c *Cube) drawLabels(s *render.Scene) {
	c.nameCurrent(s)
	c.nameMarked(s)
	c.labelLayers(s)
	if c.namesAll() || c.Naming == Unobtrusive && c.hasEaseForNames(s) {
		c.nameTheRest(s)
	}
	s.Crowded = s.Crowded || c.asksForNames() && !c.namesAll()
	c.keepFrame(s)
	c.labelNotes(s)
}

func (c *Cube) nameCurrent(s *render.Scene) {
	current, _ := c.currentWord()
	label := render.Label{Text: c.nameOf(current), Size: textSize(s) + 3, Mono: true, Bold: true, Halo: true}
	if c.hides(TheCursor) || label.Text == "" {
		return
	}
	if c.Naming <= Binary {
		label.Marked = c.Cursor.marked(c.Walk, c.Cursor.nearest(c.Walk.Len()))
	}
	if c.labelVertex(s, current, label, c.markerRadius()+5) || c.labelRegardless(s, current, label) {
		c.setNamed(current)
	}
}

// nameMarked labels the first of the marked vertices, and of the barred ones.
func (c *Cube) nameMarked(s *render.Scene) {
	label := render.Label{Size: textSize(s), Mono: true, Bold: true, Halo: true}
	current, _ := c.currentWord()
	for i, m := range c.Marks[:min(len(c.Marks), c.mostMarkLabels())] {
		if !c.hides(TheCursor) && m.Word == current && m.Text == "" {
			continue // it is named already
		}
		label.Text, label.Ink = cmp.Or(m.Text, c.texts.word(m.Word, c.Walk.Bits)), m.Ink
		if c.labelVertex(s, m.Word, label, c.markerRadius()+4) || i == 0 && c.labelRegardless(s, m.Word, label) {
			c.setNamed(m.Word)
		}
	}
	for _, p := range c.Barred[:min(len(c.Barred), c.mostMarkLabels())] {
		if p.Kind != hypercube.Vertex || p.Bits != c.Walk.Bits || c.isMarked(p.Words[0]) {
			continue
		}
		label.Text, label.Ink = c.texts.word(p.Words[0], p.Bits), render.Alarm
		if c.labelVertex(s, p.Words[0], label, c.markerRadius()+6) {
			c.setNamed(p.Words[0])
		}
	}
}

// hasEaseForNames reports whether a name on every vertex would leave the picture easy to read.
func (c *Cube) hasEaseForNames(s *render.Scene) bool {
	const areaPerLabel = 33 // in square ems
	area := min(s.Size.X, 1.4*s.Size.Y) * min(s.Size.Y, 1.4*s.Size.X) * math.Exp2(2*c.Camera.Zoom)
	count := len(c.points)
	if c.ringShare() == 1 {
		count = c.ring.slots
	}
	return c.Walk.Bits <= detailedBits && (c.inLens || area >= areaPerLabel*textSize(s)*textSize(s)*float64(count))
}

// nameTheRest names each vertex that has no label yet. Its neighbours' names can shut a vertex in,
// so if only a few are left out, it starts again with those.
func (c *Cube) nameTheRest(s *render.Scene) {
	const mostTries = 4
	var buffer [mostTries * mostFailures]uint32
	shutIn, scene, lettering := buffer[:0], *s, c.lettering
	for try := 1; ; try++ {
		before := len(shutIn)
		shutIn = c.tryNames(s, shutIn)
		if failures := len(shutIn) - before; failures == 0 || !c.namesAll() {
			return
		} else if failures == mostFailures || try == mostTries {
			s.Crowded = true
			return
		}
		*s, c.lettering = scene, lettering
	}
}

// tryNames sets the urgent names, then those that fit beside their vertices, and then the rest on leaders.
// It returns the urgent words, followed by those that found no room.
func (c *Cube) tryNames(s *render.Scene, urgent []uint32) []uint32 {
	label, reach := render.Label{Size: c.nameSize(s), Ink: render.Muted, Mono: true, Halo: true}, shortLeader
	if c.hides(TheWalk) {
		label.Ink = render.Text
	}
	if c.namesAll() {
		reach = longLeader
	}
	named := c.named
	lacksName := func(word uint32) bool {
		label.Text = c.nameOf(word)
		return label.Text != "" && !named[word] && c.shows(word) && s.Bounds().Contains(c.points[word])
	}
	for _, word := range slices.Backward(urgent) {
		if lacksName(word) {
			named[word] = c.labelBeside(s, word, label, c.clearance(word)) || c.leadToVertex(s, word, label, c.clearance(word), reach)
		}
	}
	for word := range uint32(len(c.points)) {
		if lacksName(word) {
			named[word] = c.labelBeside(s, word, label, c.clearance(word))
		}
	}
	for word, limit := uint32(0), len(urgent)+mostFailures; int(word) < len(c.points) && len(urgent) < limit; word++ {
		if lacksName(word) && !c.leadToVertex(s, word, label, c.clearance(word), reach) {
			urgent = append(urgent, word)
		}
	}
	return urgent
}

// nameSize returns the size of a plain name. In a large cube that stops growing early, so that a larger scene has room for more.
func (c *Cube) nameSize(s *render.Scene) float64 {
	const largestOfMany = 13
	size := textSize(s) - float64(max(0, min(c.Walk.Bits-4, 2)))
	if c.Walk.Bits >= detailedBits && c.namesAll() {
		return min(size, largestOfMany)
	}
	return size
}

// clearance is how far a label stands from a vertex. It has room for a note, whether or not there is one.
func (c *Cube) clearance(word uint32) float64 { return c.notedRadius(word) + 2 }

// keepFrame has the scene keep the room round the vertices and their names, and holds later labels to
// that room and what is below it.
func (c *Cube) keepFrame(s *render.Scene) {
	const leastWidth, leastHeight = 18, 8 // in ems, so that even a cube that is seen edge on has room for texts
	text := textSize(s)
	frame := c.current.extent.Inset(-max(2*text, c.markerRadius()+6))
	frame = frame.Union(render.Around(frame.Centre(), leastWidth*text, leastHeight*text))
	for _, box := range c.boxes {
		frame = frame.Union(box)
	}
	c.room.Min = render.Pt(clamp(frame.Min.X, 0, s.Size.X), clamp(frame.Min.Y, 0, s.Size.Y))
	c.room.Max.X = clamp(frame.Max.X, 0, s.Size.X)
	s.Keep(render.Rect{Min: c.room.Min, Max: render.Pt(c.room.Max.X, clamp(frame.Max.Y, 0, s.Size.Y))})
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
		if box := label.Bounds(); c.isFree(box) {
			c.boxes = append(c.boxes, box)
			s.Label(label)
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
