package view

import (
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/depth"
)

// mostSolidWords bounds the work of sorting a long list's jumps by depth.
const mostSolidWords = 2 << MaxSolidBits

// A solid is the cube as balls and rods in space.
type solid struct {
	rods   []depth.Rod
	parts  []part // parallel to rods
	onWalk []bool // by bit, then by the edge's lower vertex
	sorter depth.Sorter
}

// A part is how a rod of the solid looks.
type part struct {
	role      role
	ink       render.Ink
	far, near render.Section
	tilt      float64
}

// A role is a kind of part. Where parts are equally deep, the later role is in front.
type role int

const (
	edgeRole role = iota
	aheadRole
	closingRole
	pathRole
	unvisitedRole
	visitedRole
)

var roles = [...]struct {
	group             string
	size              float64 // the radius at the front, in strokes
	nearHaze, farHaze float64
}{
	edgeRole:      {"edges", 0.17, 0.42, 0.74},
	aheadRole:     {"ahead", 0.52, 0.06, 0.46},
	closingRole:   {"closing", 0.34, 0, 0},
	pathRole:      {"path", 1.05, 0, 0.36},
	unvisitedRole: {"vertices", 1.4, 0.35, 0.66},
	visitedRole:   {"vertices", 2.05, 0.04, 0.46},
}

// isSolid reports whether the cube is drawn as a solid. A ring has no depth to show.
func (c *Cube) isSolid() bool {
	return c.Solid && c.Walk.Bits <= MaxSolidBits && c.Walk.Len() <= mostSolidWords && c.ringShare() == 0
}

// perspective is how large a thing is at a nearness, as a share of its size at the front.
func perspective(near float64) float64 { return 0.48 + 0.52*near }

// section returns how a part looks at a point of the picture.
func (c *Cube) section(r role, at render.Point, near float64) render.Section {
	const thinnest = 0.5
	look := roles[r]
	radius := max(thinnest, look.size*c.stroke*perspective(near))
	return render.Section{At: at, Radius: radius, Haze: look.farHaze + near*(look.nearHaze-look.farHaze)}
}

// ballOf returns the outline of a vertex, which has no size if something else marks that vertex.
func (c *Cube) ballOf(word uint32) (render.Section, role) {
	r := unvisitedRole
	if float64(c.survey.firstVisits[word]) <= c.walked {
		r = visitedRole
	}
	outline := c.section(r, c.points[word], c.current.near[word])
	if c.Trait == Parity || c.ruledOut(word) {
		outline.Radius = 0
	}
	return outline, r
}

// drawSolid draws the edges, the walk and the vertices, from the back to the front.
func (c *Cube) drawSolid(s *render.Scene, closing bool) {
	m := &c.solid
	m.rods, m.parts = m.rods[:0], m.parts[:0]
	m.onWalk = resized(m.onWalk, c.Walk.Bits<<c.Walk.Bits)
	clear(m.onWalk)
	for _, step := range c.survey.distinct {
		c.addStep(int(step))
	}
	if last, first := c.Walk.At(-1), c.Walk.At(0); closing {
		c.addRod(closingRole, last, first, 0, 1)
		c.addRod(pathRole, last, first, 0, c.taken(c.Walk.Len()))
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

// taken returns how much of a step is drawn as walked.
func (c *Cube) taken(step int) float64 {
	if step == c.broken {
		return c.joined
	}
	return clamp(c.walked-float64(step-1), 0, 1)
}

func (c *Cube) addStep(step int) {
	from, to := c.Walk.Words[step-1], c.Walk.Words[step]
	c.addRod(pathRole, from, to, 0, c.taken(step))
	if step != c.broken {
		c.addRod(aheadRole, from, to, c.taken(step), 1)
		if isEdge(from, to) {
			c.solid.onWalk[c.edgeIndex(from, to)] = true
		}
	}
}

func (c *Cube) edgeIndex(a, b uint32) int { return bits.TrailingZeros32(a^b)<<c.Walk.Bits | int(a&b) }

// addVertex adds a ball, and the edges that lead up from it and that the walk does not use.
func (c *Cube) addVertex(word uint32) {
	for b := range c.Walk.Bits {
		if above := word | 1<<b; above != word && !c.solid.onWalk[c.edgeIndex(word, above)] {
			c.addRod(edgeRole, word, above, 0, 1)
		}
	}
	if outline, r := c.ballOf(word); outline.Radius > 0 {
		z := c.current.depth(word)
		c.solid.add(part{role: r, ink: ballInk(r), far: outline, near: outline}, z, z)
	}
}

func ballInk(r role) render.Ink {
	if r == visitedRole {
		return render.Text
	}
	return render.Muted
}

// addRod adds the part of the line between two vertices that lies between two shares of the way.
// It stops at the surface of each ball, so that a rod which comes towards the viewer is seen to leave it.
func (c *Cube) addRod(r role, from, to uint32, start, end float64) {
	fromZ, toZ := c.current.depth(from), c.current.depth(to)
	length := math.Hypot(c.points[to].Sub(c.points[from]).Len(), toZ-fromZ)
	at := func(share float64) (render.Section, float64) {
		near := c.current.near[from] + share*(c.current.near[to]-c.current.near[from])
		return c.section(r, c.points[from].Lerp(c.points[to], share), near), fromZ + share*(toZ-fromZ)
	}
	inside := func(word uint32) float64 {
		ball, _ := c.ballOf(word)
		rod := c.section(r, ball.At, c.current.near[word])
		return math.Sqrt(max(0, ball.Radius*ball.Radius-rod.Radius*rod.Radius)) / length
	}
	if start, end = max(start, inside(from)), min(end, 1-inside(to)); !(start < end) {
		return
	}
	p := part{role: r, ink: stepInk(from ^ to), tilt: math.Abs(toZ-fromZ) / length}
	if r == edgeRole {
		p.ink = render.Muted
	}
	if toZ < fromZ {
		start, end = end, start
	}
	var farZ, nearZ float64
	p.far, farZ = at(start)
	p.near, nearZ = at(end)
	if r == edgeRole && from^to >= 1<<4 { // These join whole 4-cubes, and would hide their shape.
		p.far.Haze, p.near.Haze = (1+p.far.Haze)/2, (1+p.near.Haze)/2
	}
	c.solid.add(p, farZ, nearZ)
}

func (m *solid) add(p part, farZ, nearZ float64) {
	lift := 0.01 * float64(p.role) // It decides in the flat projections.
	rod := depth.Rod{Far: p.far.At, Near: p.near.At, FarZ: farZ + lift, NearZ: nearZ + lift, Radius: p.near.Radius}
	m.rods, m.parts = append(m.rods, rod), append(m.parts, p)
}

// draw draws a piece of the part. It starts a little early, so that no seam shows where a rod is cut.
func (p part) draw(s *render.Scene, from, to float64) {
	if p.role >= unvisitedRole {
		s.Ball(p.near, p.ink)
		return
	}
	a, b := p.far.Lerp(p.near, max(0, from-1/p.near.At.Sub(p.far.At).Len())), p.far.Lerp(p.near, to)
	if p.role == closingRole || p.ink == render.Alarm {
		s.Dashes(a.At, b.At, clamp(a.Radius+b.Radius, 2, 6), p.ink.Solid())
	} else {
		s.Tube(a, b, p.tilt, p.ink)
	}
}
