package view

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// MaxNoteBits is the largest cube that shows its notes.
const MaxNoteBits = 10

// mostNamedBits is the largest cube whose vertices can all be given names.
const mostNamedBits = 8

// A Note colours a part of the cube, and may label it. One whose part needs more bits than
// the cube has is left out.
type Note struct {
	Part  hypercube.Part
	Ink   render.Ink
	Text  string
	Style NoteStyle
}

// cue returns none for a note that has chosen its style, or whose own text tells it from the others.
func (n Note) cue(used *[]render.Ink) cue {
	if n.Style.isBroken() || n.Text != "" && n.Part.Kind < hypercube.Even && len(n.Part.Words) <= 2 {
		return 0
	}
	// A plain note still takes its turn, so that the colours after it have patterns.
	if own := cueFor(used, n.Ink); n.Style == Patterned {
		return own
	}
	return 0
}

// Elements is a set of the things that a picture of the cube is made of.
type Elements uint8

// The elements.
const (
	TheWalk Elements = 1 << iota
	TheCursor
	TheEdges // those that neither the walk nor a note has
	TheLegend
)

// hides reports whether an element is left out. A bare cube always leaves out the walk and the cursor.
func (c *Cube) hides(e Elements) bool {
	return c.Hidden&e != 0 || c.isBare() && e&(TheWalk|TheCursor) != 0
}

// A coat is how the last note on a vertex or an edge has it drawn.
type coat struct {
	set   bool
	ink   render.Ink
	cue   cue
	style NoteStyle

	stepped          bool // the walk is shown, and has this edge
	headUp, headDown bool // it has an arrowhead at its higher, or its lower, vertex
}

// coats has those of a whole cube. Both lists are empty if there are no notes.
type coats struct {
	vertices []coat // by word
	edges    []coat // by edgeIndex
	inks     [2][]render.Ink
	dashes   bool // a note has chosen to be dashed
}

func (c *Cube) showsNote(n Note) bool {
	return c.Walk.Bits <= MaxNoteBits && n.Part.Bits <= c.Walk.Bits
}

func (c *Cube) applyNotes() {
	all := &c.coats
	*all = coats{vertices: all.vertices[:0], edges: all.edges[:0], inks: [2][]render.Ink{all.inks[0][:0], all.inks[1][:0]}}
	if !slices.ContainsFunc(c.Notes, c.showsNote) {
		return
	}
	all.vertices, all.edges = resized(all.vertices, 1<<c.Walk.Bits), resized(all.edges, c.Walk.Bits<<c.Walk.Bits)
	clear(all.vertices)
	clear(all.edges)
	if !c.hides(TheWalk) { // Its steps are the plain lines.
		all.inks[1] = append(all.inks[1], render.Paper)
	}
	all.dashes = slices.ContainsFunc(c.Notes, func(n Note) bool { return n.Style == Dashed })
	for _, ofSets := range [...]bool{true, false} {
		for _, n := range c.Notes {
			if c.showsNote(n) && n.Part.Kind >= hypercube.Subcube == ofSets {
				c.applyNote(n)
			}
		}
	}
	if !c.hides(TheWalk) {
		c.findSteps()
	}
}

// isBand reports whether a coat is only a band behind a step.
func (c *Cube) isBand(coat coat) bool { return c.WalkOnTop && coat.stepped }

// findSteps tells the coats which edges the walk has.
func (c *Cube) findSteps() {
	steps := c.Walk.Len() - 1
	if c.closes() {
		steps++
	}
	for i := range steps {
		if from, to := c.Walk.At(i), c.Walk.At(i+1); isEdge(from, to) {
			c.coats.edges[c.edgeIndex(from, to)].stepped = true
		}
	}
}

func (c *Cube) applyNote(n Note) {
	all := &c.coats
	for word := range n.Part.Vertices(c.Walk.Bits) {
		all.vertices[word] = coat{set: true, ink: n.Ink, cue: n.cue(&all.inks[0]), style: n.Style}
	}
	for e := range n.Part.Edges() {
		edge := &all.edges[c.edgeIndex(e.From, e.To)]
		edge.set, edge.ink, edge.cue, edge.style = true, n.Ink, n.cue(&all.inks[1]), n.Style
		if all.dashes && edge.cue > 0 { // The first pattern could be taken for dashes.
			edge.cue++
		}
		if n.Part.Kind == hypercube.Arrows {
			edge.headUp, edge.headDown = edge.headUp || e.To > e.From, edge.headDown || e.To < e.From
		}
	}
}

func (d *drawing) vertexCoat(word uint32) coat {
	if len(d.coats.vertices) == 0 {
		return coat{}
	}
	return d.coats.vertices[word]
}

// edgeCoat returns the zero coat for two vertices that no edge joins.
func (c *Cube) edgeCoat(from, to uint32) coat {
	if len(c.coats.edges) == 0 || !isEdge(from, to) {
		return coat{}
	}
	return c.coats.edges[c.edgeIndex(from, to)]
}

// notedEdges yields each edge that has a coat, from its lower vertex.
func (c *Cube) notedEdges(yield func(walk.Edge, coat) bool) {
	for index, coat := range c.coats.edges {
		from := uint32(index) & (1<<c.Walk.Bits - 1)
		e := walk.Edge{From: from, To: from | 1<<(index>>c.Walk.Bits)}
		if coat.set && c.shows(e.From) && c.shows(e.To) && !yield(e, coat) {
			return
		}
	}
}

// drawFlatNotes draws the noted edges, which go under the vertices.
func (c *Cube) drawFlatNotes(s *render.Scene) {
	if len(c.coats.edges) == 0 {
		return
	}
	s.Group("noted-edges")
	for e, coat := range c.notedEdges {
		if coat.style.isBroken() && !c.isBand(coat) && (coat.stepped || c.ringShare() > 0) { // A step or a chord would show through.
			s.Line(c.points[e.From], c.points[e.To], max(2.5, 1.15*c.stroke)+1, render.Paper.Solid())
		}
	}
	for e, coat := range c.notedEdges {
		if !c.isBand(coat) {
			c.drawFlatNotedEdge(s, e, coat)
		}
	}
}

func (c *Cube) drawFlatNotedEdge(s *render.Scene, e walk.Edge, coat coat) {
	a, b, width := c.points[e.From], c.points[e.To], max(2.5, c.stroke*(0.75+0.3*c.nearness(e.From, e.To)))
	if coat.headUp || coat.headDown || coat.style == Dashed {
		width *= arrowShare
	}
	if coat.headUp {
		b = arrowhead(s, a, b, c.vertexRadius(e.To), width, coat.ink)
	}
	if coat.headDown {
		a = arrowhead(s, b, a, c.vertexRadius(e.From), width, coat.ink)
	}
	switch coat.style {
	case Dashed:
		s.Dashes(a, b, width, coat.ink.Solid())
	case Crossed:
		s.Line(a, b, max(1, width/3), coat.ink.Fade(crossedOpacity))
	default:
		s.Line(a, b, width, coat.ink.Solid())
		coat.cue.along(s, a, b, width)
	}
}

// drawBands draws the notes that the walk lies over.
func (c *Cube) drawBands(s *render.Scene) {
	if !c.WalkOnTop {
		return
	}
	s.Group("noted-bands")
	for e, coat := range c.notedEdges {
		if c.isBand(coat) {
			s.Line(c.points[e.From], c.points[e.To], 3.4*c.stroke+3, coat.ink.Fade(0.4))
		}
	}
}

// An arrow's shaft has this share of a noted edge's width. Its head is measured in widths of the shaft.
const arrowShare, headLength, headWidth = 0.8, 3.8, 3.0

// arrowhead points at a vertex from a gap away, and returns the middle of its base. A scene has no
// polygons, so it is a fan of lines.
func arrowhead(s *render.Scene, from, to render.Point, gap, shaft float64, ink render.Ink) render.Point {
	const rays = 3 // on each side
	length := to.Sub(from).Len()
	if length < gap+2*shaft {
		return to
	}
	unit, size := to.Sub(from).Mul(1/length), min(shaft, (length-gap)/headLength/1.5)
	tip := to.Sub(unit.Mul(gap + 1))
	base, side := tip.Sub(unit.Mul(headLength*size)), render.Pt(-unit.Y, unit.X).Mul(0.42*headWidth*size)
	for i := -rays; i <= rays; i++ {
		s.Line(tip, base.Add(side.Mul(float64(i)/rays)), size/2, ink.Solid())
	}
	s.Line(base.Sub(side), base.Add(side), size/2, ink.Solid())
	return base
}

func (c *Cube) drawFlatNotedVertices(s *render.Scene) {
	if len(c.coats.vertices) == 0 {
		return
	}
	s.Group("noted-vertices")
	for word, coat := range c.coats.vertices {
		if coat.set && c.shows(uint32(word)) {
			notedDot(s, c.points[word], c.vertexRadius(uint32(word)), coat)
		}
	}
}

func notedDot(s *render.Scene, at render.Point, radius float64, coat coat) {
	if coat.style.isBroken() {
		coat.style.drawVertex(s, at, radius, coat.ink)
		return
	}
	s.Dot(at, radius, coat.ink.Solid())
	coat.cue.within(s, at, radius)
}
