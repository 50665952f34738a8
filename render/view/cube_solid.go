package view

import (
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/depth"
)

// mostSolidWords bounds the work of sorting a long list's jumps by depth.
const mostSolidWords = 2 << MaxSolidBits

// A solid is the cube as balls and rods in space.
type solid struct {
	rods     []depth.Rod
	parts    []part // parallel to rods
	occupied []bool // by edgeIndex: the walk or a note has that edge
	sorter   depth.Sorter
}

// A part is how a rod of the solid looks.
type part struct {
	role      role
	ink       render.Ink
	far, near render.Section
	tilt      float64
	cue       cue
	style     NoteStyle
}

// A role is a kind of part. Where parts are equally deep, the later role is in front.
type role int

const (
	edgeRole     role = iota
	bareEdgeRole      // of a cube whose walk is hidden
	aheadRole
	closingRole
	pathRole
	crossedRole
	notedEdgeRole
	arrowRole // A dashed edge is as thin as a shaft.
	arrowheadRole
	unvisitedRole // This and the rest are balls.
	bareVertexRole
	visitedRole
	notedVertexRole
)

var roles = [...]struct {
	group             string
	size              float64 // the radius at the front, in strokes
	nearHaze, farHaze float64
}{
	edgeRole:        {"edges", 0.17, 0.42, 0.74},
	bareEdgeRole:    {"edges", 0.36, 0.1, 0.55},
	crossedRole:     {"noted-edges", 0.3, 0.3, 0.55},
	notedEdgeRole:   {"noted-edges", 1.08, 0, 0.3},
	arrowRole:       {"noted-edges", 0.72, 0, 0.3},
	arrowheadRole:   {"noted-edges", 1.9, 0, 0.3},
	bareVertexRole:  {"vertices", 1.45, 0.04, 0.46},
	notedVertexRole: {"noted-vertices", 2.3, 0, 0.25},
	aheadRole:       {"ahead", 0.52, 0.06, 0.46},
	closingRole:     {"closing", 0.34, 0, 0},
	pathRole:        {"path", 1.05, 0, 0.36},
	unvisitedRole:   {"vertices", 1.4, 0.35, 0.66},
	visitedRole:     {"vertices", 2.05, 0.04, 0.46},
}

// isSolid reports whether the cube is drawn as a solid. A ring has no depth to show.
func (c *Cube) isSolid() bool {
	return c.Solid && c.Walk.Bits <= MaxSolidBits && c.Walk.Len() <= mostSolidWords && c.ringShare() == 0
}

// perspective is how large a thing is at a nearness, as a share of its size at the front.
func perspective(near float64) float64 { return 0.48 + 0.52*near }

// section returns how a part looks at a point of the picture.
func (d *drawing) section(r role, at render.Point, near float64) render.Section {
	const thinnest = 0.5
	look := roles[r]
	radius := max(thinnest, look.size*d.stroke*perspective(near))
	return render.Section{At: at, Radius: radius, Haze: look.farHaze + near*(look.nearHaze-look.farHaze)}
}

// ballOf returns the outline of a vertex, which has no size if something else marks that vertex.
func (c *Cube) ballOf(word uint32) (render.Section, role) {
	r := unvisitedRole
	switch {
	case c.vertexCoat(word).set:
		r = notedVertexRole
	case c.hides(TheWalk):
		r = bareVertexRole
	case float64(c.survey.firstVisits[word]) <= c.walked:
		r = visitedRole
	}
	outline := c.section(r, c.points[word], c.current.near[word])
	if r != notedVertexRole && (c.trait() == Parity || c.ruledOut(word)) {
		outline.Radius = 0
	}
	return outline, r
}

// drawSolid draws the edges, the walk and the vertices, from the back to the front.
func (c *Cube) drawSolid(s *render.Scene, closing bool) {
	m := &c.solid
	m.rods, m.parts = m.rods[:0], m.parts[:0]
	m.occupied = resized(m.occupied, c.Walk.Bits<<c.Walk.Bits)
	clear(m.occupied)
	if !c.hides(TheWalk) {
		c.addWalk(closing)
	}
	for e, coat := range c.notedEdges {
		if !c.isBand(coat) {
			c.addNotedEdge(e, coat)
		}
	}
	for word := range uint32(len(c.points)) {
		c.addVertex(word)
	}
	group := ""
	for piece := range m.sorter.Sort(m.rods) {
		p := m.parts[piece.Rod]
		if name := roles[p.role].group; name != group {
			group = name
			s.Group(name)
		}
		p.draw(s, piece.From, piece.To)
	}
}

func (c *Cube) addWalk(closing bool) {
	for _, step := range c.survey.distinct {
		c.addStep(int(step))
	}
	if last, first := c.Walk.At(-1), c.Walk.At(0); closing && !c.isCovered(last, first) {
		look := coat{ink: stepInk(last ^ first)}
		c.addRod(closingRole, look, last, first, 0, 1)
		c.addRod(pathRole, look, last, first, 0, c.taken(c.Walk.Len()))
	}
}

// isCovered reports whether a note takes the place of the step between two vertices.
func (c *Cube) isCovered(from, to uint32) bool {
	coat := c.edgeCoat(from, to)
	return coat.set && !c.isBand(coat)
}

func (c *Cube) addNotedEdge(e walk.Edge, look coat) {
	c.solid.occupied[c.edgeIndex(e.From, e.To)] = true
	shaft := notedEdgeRole
	switch {
	case look.style == Crossed:
		shaft = crossedRole
	case look.headUp || look.headDown || look.style == Dashed:
		shaft = arrowRole
	}
	// head adds one, and returns the share of the edge that is left for the shaft.
	head := func(wanted bool, from, to uint32) float64 {
		if !wanted {
			return 1
		}
		base := max(0.55, 1-(c.vertexRadius(to)+4.6*c.stroke*perspective(c.current.near[to]))/c.lengthOf(from, to))
		c.addRod(arrowheadRole, coat{ink: look.ink}, from, to, base, 1)
		return base
	}
	c.addRod(shaft, look, e.From, e.To, 1-head(look.headDown, e.To, e.From), head(look.headUp, e.From, e.To))
}

func (c *Cube) addStep(step int) {
	from, to := c.Walk.Words[step-1], c.Walk.Words[step]
	look := coat{ink: stepInk(from ^ to)}
	if c.isCovered(from, to) {
		return
	}
	c.addRod(pathRole, look, from, to, 0, c.taken(step))
	if step != c.broken {
		c.addRod(aheadRole, look, from, to, c.taken(step), 1)
		if isEdge(from, to) {
			c.solid.occupied[c.edgeIndex(from, to)] = true
		}
	}
}

func (c *Cube) edgeIndex(a, b uint32) int { return bits.TrailingZeros32(a^b)<<c.Walk.Bits | int(a&b) }

// addVertex adds a ball, and the edges that lead up from it and that the walk does not use.
func (c *Cube) addVertex(word uint32) {
	edge := edgeRole
	if c.hides(TheWalk) {
		edge = bareEdgeRole
	}
	for b := 0; b < c.Walk.Bits && !c.hides(TheEdges); b++ {
		if above := word | 1<<b; above != word && !c.solid.occupied[c.edgeIndex(word, above)] {
			c.addRod(edge, coat{ink: render.Muted}, word, above, 0, 1)
		}
	}
	if outline, r := c.ballOf(word); outline.Radius > 0 {
		z, look := c.current.depth(word), c.vertexCoat(word) // The zero ink is that of text.
		if r == unvisitedRole {
			look.ink = render.Muted
		}
		c.solid.add(part{role: r, ink: look.ink, cue: look.cue, style: look.style, far: outline, near: outline}, z, z)
	}
}

// addRod adds the part of the line between two vertices that lies between two shares of the way.
// It stops at the surface of each ball, so that a rod which comes towards the viewer is seen to leave it.
func (c *Cube) addRod(r role, look coat, from, to uint32, start, end float64) {
	fromZ, toZ := c.current.depth(from), c.current.depth(to)
	length := c.lengthOf(from, to)
	at := func(share float64) (render.Section, float64) {
		near := c.current.near[from] + share*(c.current.near[to]-c.current.near[from])
		return c.section(r, c.points[from].Lerp(c.points[to], share), near), fromZ + share*(toZ-fromZ)
	}
	inside := func(word uint32) float64 {
		ball, _ := c.ballOf(word)
		rod := c.section(r, ball.At, c.current.near[word])
		if r == arrowheadRole {
			rod.Radius = 0
		}
		return math.Sqrt(max(0, ball.Radius*ball.Radius-rod.Radius*rod.Radius)) / length
	}
	if start, end = max(start, inside(from)), min(end, 1-inside(to)); !(start < end) {
		return
	}
	p := part{role: r, ink: look.ink, cue: look.cue, style: look.style, tilt: math.Abs(toZ-fromZ) / length}
	var farZ, nearZ float64
	p.far, farZ = at(start)
	if p.near, nearZ = at(end); r == arrowheadRole {
		p.near.Radius = 0.5
	}
	if nearZ < farZ {
		p.far, p.near, farZ, nearZ = p.near, p.far, nearZ, farZ
	}
	if r <= bareEdgeRole && c.joinsCubes(from^to) {
		p.far.Haze, p.near.Haze = (1+p.far.Haze)/2, (1+p.near.Haze)/2
	}
	c.solid.add(p, farZ, nearZ)
}

// joinsCubes reports whether the edges of a bit run between whole copies of a cube, whose shape they would hide.
func (c *Cube) joinsCubes(bit uint32) bool {
	return bit >= 1<<4 && c.Projection == Perspective || c.Split > 0 && bit == 1<<(c.Split-1)
}

func (m *solid) add(p part, farZ, nearZ float64) {
	lift := 0.01 * float64(p.role) // It decides in the flat projections.
	rod := depth.Rod{Far: p.far.At, Near: p.near.At, FarZ: farZ + lift, NearZ: nearZ + lift, Radius: max(p.far.Radius, p.near.Radius)}
	m.rods, m.parts = append(m.rods, rod), append(m.parts, p)
}

// draw draws a piece of the part. It starts a little early, so that no seam shows where a rod is cut.
func (p part) draw(s *render.Scene, from, to float64) {
	from = max(0, from-1/p.near.At.Sub(p.far.At).Len())
	switch a, b := p.far.Lerp(p.near, from), p.far.Lerp(p.near, to); {
	case p.role >= unvisitedRole && p.style.isBroken():
		p.style.drawVertex(s, p.near.At, p.near.Radius, p.ink)
	case p.role >= unvisitedRole:
		s.Ball(p.near, p.ink)
		p.cue.within(s, p.near.At, p.near.Radius)
	case p.style == Dashed:
		p.drawDashes(s, from, to)
	case p.role == closingRole || p.role <= pathRole && p.ink == render.Alarm:
		s.Dashes(a.At, b.At, clamp(a.Radius+b.Radius, 2, 6), p.ink.Solid())
	default:
		s.Tube(a, b, p.tilt, p.ink)
		p.cue.along(s, a.At, b.At, a.Radius+b.Radius)
	}
}

// drawDashes draws a piece of a dashed rod. The dashes are spaced along the whole rod, so they go on across a cut.
func (p part) drawDashes(s *render.Scene, from, to float64) {
	const most, inked = 64, 0.55 // The first bounds the work for a rod that is zoomed far off the scene.
	width := p.far.Radius + p.near.Radius
	gaps := clamp(math.Round(p.near.At.Sub(p.far.At).Len()/(2.5*width+6)-inked), 1, most)
	for i := 0.0; i <= gaps; i++ {
		if start, end := max(from, i/(gaps+inked)), min(to, (i+inked)/(gaps+inked)); start < end {
			s.Tube(p.far.Lerp(p.near, start), p.far.Lerp(p.near, end), p.tilt, p.ink)
		}
	}
}
