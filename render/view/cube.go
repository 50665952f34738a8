package view

import (
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

const (
	// MaxEdgeBits is the largest cube that is drawn with all its edges. Above it
	// only the walk is.
	MaxEdgeBits = 12

	// MaxSolidBits is the largest cube that can be drawn as a solid.
	MaxSolidBits = 6

	// Up to this size single edges can be followed by eye, so they get depth cues.
	detailedBits = 6

	// A sketch has the cube's edges up to this size, and its vertices below it.
	sketchedBits = 8
	// It samples this many of the commonest steps, beside all of the rarest.
	sketchLines = 1024
)

// A Cube shows a walk on the n-cube.
//
// If the walk has Bits but no words, the cube is bare: it has its marks, notes and barred
// parts, but no walk, no cursor and no trait other than [Parity]. A [Ring] is laid out along
// a walk, so a bare cube is drawn in the [Petrie] projection instead, which is the roundest.
type Cube struct {
	Walk       walk.Walk
	Cursor     Cursor
	Camera     Camera
	Projection Projection
	Marks      []Mark // in order of importance
	Unfinished bool   // the walk is still being drawn, so it has no closing edge
	Trait      Trait  // of the walk, to be pointed out
	Solid      bool   // a small cube is made of lit tubes and balls, and not of lines and dots

	Notes  []Note           // those of vertices and edges cover those of sets, and later ones cover earlier ones
	Barred []hypercube.Part // vertices, subcubes and chains that a walk must avoid
	Naming Naming
	Hidden Elements

	// WalkOnTop keeps each step in sight. The note on its edge is then a band behind it.
	WalkOnTop bool

	// Split is 1 more than the bit along which the cube is pulled apart into two copies, or 0.
	Split int

	Picked    uint32      // the bits whose edges stand out, while the rest is dimmed
	Highlight []walk.Edge // edges that have a band behind them
	Subcube   []walk.Edge // those of a small cube round the marker, which are drawn over the rest

	// A change to the walk is shown before it is made by the steps that it would add and drop.
	Added, Dropped []walk.Edge

	// During a change of projection the vertices are a share Morph of the way
	// back to where Previous and PreviousSplit put them.
	Previous      Projection
	PreviousSplit int
	Morph         float64

	drawing // the scratch data and caches of the last frame
}

// Draw adds the picture to s. Notes move neither the vertices nor their names, and they stay within
// the scene's frame or below it. The scene is crowded if it lacks a name that the Naming asks for, or a note's text.
func (c *Cube) Draw(s *render.Scene) {
	c.prepare(s, c.frame(s))
	c.drawLevels(s)
	c.drawHighlight(s)
	c.drawBands(s)
	if c.isSolid() {
		c.drawSolid(s, c.closes())
	} else {
		c.drawFlat(s)
	}
	c.drawSubcube(s)
	c.drawPicked(s)
	c.drawProposal(s)
	c.drawVertices(s)
	if !c.isSolid() {
		c.drawFlatNotedVertices(s)
	}
	c.drawRuledOut(s)
	c.drawBarred(s)
	c.drawCrossings(s)
	c.drawMarks(s)
	c.drawMarker(s)
	c.drawLabels(s)
	c.drawLegend(s)
	c.addLandmarks(s)
}

func (c *Cube) drawFlat(s *render.Scene) {
	c.drawEdges(s)
	c.drawChords(s)
	c.drawPeriods(s)
	if c.ringShare() < 1 && !c.hides(TheWalk) {
		c.drawWayAhead(s)
		c.drawWalked(s)
	}
	c.drawRim(s)
	c.drawFlatNotes(s)
}

// addLandmarks names each vertex by its word, for an author to draw over.
func (c *Cube) addLandmarks(s *render.Scene) {
	for word := uint32(0); int(word) < len(c.points) && c.Walk.Bits <= mostNamedBits; word++ {
		if c.shows(word) {
			s.Landmarks = append(s.Landmarks, render.Landmark{Name: c.texts.word(word, c.Walk.Bits), At: c.points[word]})
		}
	}
}

// DrawThumbnail adds a picture of the whole walk, too small for a cursor or labels.
func (c *Cube) DrawThumbnail(s *render.Scene) {
	c.prepare(s, s.Bounds().Inset(4))
	c.walked = float64(max(0, c.Walk.Len()-1))
	if c.Walk.Closes() {
		c.walked++
	}
	c.drawEdges(s)
	c.drawWalked(s)
}

func (c *Cube) prepare(s *render.Scene, frame render.Rect) {
	c.survey.update(c.Walk)
	c.applyNotes()
	c.sketch = s.Sketch
	// Growing a large scene bit by bit would copy it dozens of times.
	s.Shapes = slices.Grow(s.Shapes, min(2<<c.Walk.Bits, 20_000)+c.edgeCount())
	pan := render.Pt(c.Camera.Pan.X*s.Size.X, c.Camera.Pan.Y*s.Size.Y)
	c.project(render.Rect{Min: frame.Min.Add(pan), Max: frame.Max.Add(pan)})
	size := min(s.Size.X, s.Size.Y) * math.Exp2(c.Camera.Zoom/2)
	c.stroke = clamp(size/85, 2.5, 10) * math.Pow(0.76, float64(max(0, (c.Walk.Bits+c.lengthBits())/2-4)))
	if c.isSolid() { // A tube needs some width to look round.
		c.stroke = 0.85*c.stroke + 1.1*c.thinning(0.8, c.Walk.Bits)
	}
	c.stroke = max(1, math.Round(4*c.stroke)/4)
	c.walked, c.broken = 0, 0
	if !c.isBare() {
		c.walked = c.Cursor.walked(c.Walk.Len())
	}
	c.measureCrowding()
	c.startLettering(s)
}

// frame leaves room round the vertices for their labels, and for the legend. It is the same whatever the notes are.
func (c *Cube) frame(s *render.Scene) render.Rect {
	text := textSize(s)
	margin := render.Pt(min(s.Size.X/6, text*(1.4+0.6*float64(c.nameLength()))), 2*text)
	if c.Walk.Bits > detailedBits && !c.namesAll() { // Only a few are named, and those may lie on the picture.
		margin = render.Pt(1.4*text, 1.4*text)
	}
	frame := render.Rect{Min: margin, Max: s.Size.Sub(margin).Sub(render.Pt(0, c.legendHeight(s)))}
	frame.Min.X += c.share(Layers) * max(0, min(layerNames*text, s.Size.X/6)-margin.X)
	return frame
}

func (c *Cube) project(frame render.Rect) {
	c.current.project(c.poseFor(c.Projection, c.Split), frame)
	c.points = c.current.points
	if c.Morph > 0 {
		c.previous.project(c.poseFor(c.Previous, c.PreviousSplit), frame)
		c.blend(c.Morph)
	}
}

func (c *Cube) poseFor(projection Projection, split int) pose {
	p := pose{bits: c.Walk.Bits, folded: c.folded, projection: c.drawnAs(projection), camera: c.Camera}
	if split <= p.bits && p.projection != Ring {
		p.split = split
	}
	if p.projection == Ring {
		p.ring = c.ringOf(c.Walk, c.closes())
	}
	return p
}

// isBare reports whether the walk has no words, which leaves only the cube to draw.
func (c *Cube) isBare() bool { return c.Walk.Len() == 0 }

// drawnAs returns the projection that is used when p is asked for. It is p itself, unless a
// bare cube is asked for a ring.
func (c *Cube) drawnAs(p Projection) Projection {
	if p == Ring && c.isBare() {
		return Petrie
	}
	return p
}

// share says how much of the picture is in a projection, from 0 to 1.
func (c *Cube) share(of Projection) float64 {
	switch current, previous := c.drawnAs(c.Projection), c.drawnAs(c.Previous); {
	case current == of && previous == of:
		return 1
	case current == of:
		return 1 - c.Morph
	case previous == of:
		return c.Morph
	}
	return 0
}

func (c *Cube) ringShare() float64 { return c.share(Ring) }

// shows reports whether a word has a vertex in the picture. A ring has only the walk's.
func (c *Cube) shows(word uint32) bool { return c.ringShare() < 0.5 || c.visits(word) }

// thinning fades what there are 2^n of, to keep the picture from filling in.
// Zooming in makes room again.
func (c *Cube) thinning(perBit float64, n int) float64 {
	return math.Pow(perBit, max(0, float64(n-4)-max(0, c.Camera.Zoom)))
}

// lengthBits is the size of the cube that the walk would fill. A bare cube counts as full.
func (c *Cube) lengthBits() int {
	if c.isBare() {
		return c.Walk.Bits
	}
	return min(c.Walk.Bits, bits.Len(uint(c.Walk.Len()-1)))
}

// currentWord returns the word that the marker is nearest to. A bare cube has none.
func (c *Cube) currentWord() (word uint32, found bool) {
	if c.isBare() {
		return 0, false
	}
	return c.Walk.Words[c.Cursor.nearest(c.Walk.Len())], true
}

func (c *Cube) closes() bool { return c.Walk.Closes() && c.Walk.Len() > 2 && !c.Unfinished }

func isEdge(from, to uint32) bool { return hypercube.Distance(from, to) == 1 }
