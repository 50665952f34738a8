package view

import (
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
)

// legendHeight is the room that the cube gives up to the legend. A note may ask for one at any time,
// so the room is kept even while it is empty. A small picture gives up none.
func (c *Cube) legendHeight(s *render.Scene) float64 {
	switch {
	case !c.hasLegend(s, leastForLegend):
		return 0
	case !c.hides(TheWalk) && (c.trait() == Queue || c.trait() == Runs || c.trait() == Tally):
		return 3.3 * textSize(s)
	}
	return 1.5 * textSize(s)
}

// legendTop is the level that other labels stay above. In a small picture the legend is in the cube's margin.
func (c *Cube) legendTop(s *render.Scene) float64 {
	if !c.hasLegend(s, leastForNotes) {
		return s.Size.Y
	}
	return s.Size.Y - max(c.legendHeight(s), 1.35*textSize(s))
}

// These are the least heights of a picture with a legend. Notes get one sooner, since they have no other place.
const leastForLegend, leastForNotes = 220, 150

func (c *Cube) hasLegend(s *render.Scene, leastHeight float64) bool {
	return !c.inLens && !c.hides(TheLegend) && s.Size.Y >= leastHeight && s.Size.X >= 240
}

// drawLegend draws that of the notes, or else that of the walk. The latter keeps its room either way.
func (c *Cube) drawLegend(s *render.Scene) {
	c.key.Language = s.Language
	c.key.Reset(s.Size)
	if c.legendHeight(s) > 0 && !c.hides(TheWalk) {
		c.drawWalkLegend(&c.key)
	}
	if len(c.key.Labels) > 0 {
		s.Keep(c.key.Extent())
	}
	if c.hasNotesInLegend(s) {
		c.drawNotesLegend(s)
	} else {
		s.Add(&c.key, render.Point{})
	}
}

// isInLegend reports whether the legend has a note's text.
func (c *Cube) isInLegend(s *render.Scene, n Note) bool {
	return c.suitsLegend(n) && c.hasLegend(s, leastForNotes)
}

// suitsLegend reports whether a note's text is about vertices all over the cube, and so has no place on it.
func (c *Cube) suitsLegend(n Note) bool {
	return n.Text != "" && n.Part.Kind >= hypercube.Even && c.showsNote(n) && !c.hides(TheLegend)
}

func (c *Cube) hasNotesInLegend(s *render.Scene) bool {
	return slices.ContainsFunc(c.Notes, func(n Note) bool { return c.isInLegend(s, n) })
}

// drawNotesLegend sets a row of samples, each with its text, within the width of the scene's frame.
func (c *Cube) drawNotesLegend(s *render.Scene) {
	const leastSize, sampleEms = 7, 2.6
	s.Group("key")
	ems := 0.0
	for _, n := range c.Notes {
		if c.isInLegend(s, n) {
			ems += widthOf(1, n.Text) + sampleEms
		}
	}
	size := min(textSize(s), s.Frame.Dx()/ems)
	s.Crowded = s.Crowded || size < leastSize
	at := render.Pt(s.Frame.Centre().X-ems*size/2+size, s.Size.Y-0.75*textSize(s))
	for _, n := range c.Notes {
		if c.isInLegend(s, n) {
			notedDot(s, at, 0.5*size, coat{ink: n.Ink, cue: n.cue(&c.coats.inks[0]), style: n.Style})
			s.Label(render.Label{At: at.Add(render.Pt(size, 0)), Text: n.Text, Size: size, Anchor: render.Start})
			at.X += widthOf(size, n.Text) + sampleEms*size
		}
	}
}

// drawWalkLegend shows the trait, or else explains the dashes.
func (c *Cube) drawWalkLegend(s *render.Scene) {
	s.Group("key")
	dashes := func(text phrase.Text, ink render.Ink) {
		const sample = 27
		at := c.legend(s, text, sample)
		s.Dashes(at, at.Add(render.Pt(sample, 0)), 2.5, ink.Solid())
	}
	switch crossed := c.Walk.Bits <= mostCrossedBits && c.Walk.Len() < len(c.points); {
	case c.trait() == Queue:
		c.drawCells(s, "the bits that are 1, in the order they will clear", c.queue())
	case c.trait() == Runs:
		c.drawCells(s, "the latest flips, which are all of different bits", c.latestFlips())
	case c.trait() == Tally:
		c.drawCells(s, "how often each bit flips in the whole cycle", c.tally())
	case c.trait() == Parity:
		at := c.legend(s, "filled: even number of ones; hollow: odd", 24)
		parityDot(s, at.Add(render.Pt(5, 0)), 5, false)
		parityDot(s, at.Add(render.Pt(19, 0)), 5, true)
	case c.trait() == Aloof && crossed:
		text := phrase.Text("red crosses are ruled out now, and grey ones later")
		if c.Unfinished {
			text = "ruled out, since it is next to the walk"
		}
		cross(s, c.legend(s, text, 4), 4, 2, render.Alarm.Solid())
	case c.trait() == Partial && crossed && c.ringShare() == 0:
		cross(s, c.legend(s, "not a word of this code", 4), 4, 1.5, render.Muted.Solid())
	case c.trait() == Periodic && c.ringShare() == 1:
		c.legend(s, "one figure, repeated once for each bit", -legendGap)
	case c.ringShare() == 1 && c.ring.chordCount > 0:
		at := c.legend(s, "a chord is an edge that the walk does not use", 27)
		s.Line(at, at.Add(render.Pt(27, 0)), 1.25, render.Muted.Solid())
	case c.ringShare() == 1:
	case len(c.survey.jumps) > 0:
		dashes("a jump, which is not an edge of the cube", render.Alarm)
	case c.closes() && !c.survey.repeats:
		dashes("the edge that closes the cycle", stepInk(c.Walk.Changed(0)))
	}
}

const legendGap = 9

// legend sets a line of text after the room for a sample, and returns where that starts.
func (c *Cube) legend(s *render.Scene, text phrase.Text, sample float64) render.Point {
	label := render.Label{Text: say(s, text), Size: textSize(s) - 1, Ink: render.Muted, Anchor: render.Start, Halo: true}
	label = fitted(label, s.Size.X-sample-legendGap-4)
	label.At = render.Pt((s.Size.X-label.Bounds().Dx()+sample+legendGap)/2, s.Size.Y-0.75*textSize(s))
	s.Label(label)
	return label.At.Sub(render.Pt(sample+legendGap, 0))
}

// A cell of the legend is about one bit.
type cell struct {
	bit, number int
	filled      float64 // the share of its bar
}

// drawCells sets a row of cells above a caption. Numbers that would not fit are left out.
func (c *Cube) drawCells(s *render.Scene, caption phrase.Text, cells []cell) {
	c.legend(s, caption, -legendGap)
	text := textSize(s)
	width := min(3*text, (s.Size.X-8)/float64(max(1, len(cells))))
	left := (s.Size.X - width*float64(len(cells))) / 2
	for i, cell := range cells {
		box := render.XYWH(left+width*float64(i), s.Size.Y-c.legendHeight(s), width, 1.8*text).Inset(1.5)
		s.Box(box, 2, render.Bit(cell.bit).Fade(0.3))
		bar := render.XYWH(box.Min.X, box.Max.Y-0.4*text, cell.filled*box.Dx(), 0.4*text)
		s.Box(bar, 0, render.Bit(cell.bit).Solid())
		label := render.Label{Text: c.texts.number("", cell.number), Size: text - 1, Bold: true}
		label.At = box.Centre().Sub(render.Pt(0, 0.17*text))
		if label.Bounds().Dx() <= box.Dx() {
			s.Label(label)
		}
	}
	c.cells = cells
}

// queue goes back through the walk for the step that set each bit.
func (c *Cube) queue() []cell {
	cells, step := c.cells[:0], c.Cursor.nearest(c.Walk.Len())
	for set := c.Walk.Words[step]; set != 0 && step > 0; step-- {
		if flip := c.Walk.Changed(step) & set; flip != 0 {
			b := bits.TrailingZeros32(flip)
			cells, set = append(cells, cell{b, b, 1}), set&^flip
		}
	}
	slices.Reverse(cells)
	return cells
}

func (c *Cube) latestFlips() []cell {
	cells, step := c.cells[:0], c.Cursor.nearest(c.Walk.Len())
	for seen := uint32(0); isEdge(0, c.Walk.Changed(step)&^seen); step-- {
		b := bits.TrailingZeros32(c.Walk.Changed(step) &^ seen)
		cells, seen = append(cells, cell{b, b, 1}), seen|1<<b
	}
	slices.Reverse(cells)
	return cells
}

// tally has the highest bit first, as a word does.
func (c *Cube) tally() []cell {
	cells := c.cells[:0]
	for b := c.Walk.Bits - 1; b >= 0; b-- {
		made, _ := slices.BinarySearch(c.survey.steps[b], int32(c.walked)+1)
		all := len(c.survey.steps[b])
		if c.Walk.Closes() && c.Walk.Changed(0) == 1<<b {
			all++
		}
		cells = append(cells, cell{b, all, float64(made) / float64(max(1, all))})
	}
	return cells
}
