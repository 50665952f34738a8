// Package mesh turns a scene's shapes into batches of quads for the shaders that
// compute each pixel's coverage. It is the half of the GPU back end that needs no
// display, and so can be tested natively.
package mesh

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// A Vertex has the layout of ebiten.Vertex. Src is the position in the shape's
// own frame; the meaning of the Custom values depends on the [Shader].
type Vertex struct {
	DstX, DstY                         float32
	SrcX, SrcY                         float32
	ColorR, ColorG, ColorB, ColorA     float32
	Custom0, Custom1, Custom2, Custom3 float32
}

// A Shader names the program that a batch needs.
type Shader int

const (
	// Rounded draws a rectangle grown by a radius, which makes lines, dots and
	// boxes. Custom holds its half width, half height and the radius.
	Rounded Shader = iota

	// Arc draws a sector that is symmetric about +Y. Custom holds its inner and
	// outer radius and the sine and cosine of its half angle, both 0 for a ring.
	Arc

	// Hairline draws a line one pixel wide, of which a large cube has thousands.
	Hairline

	// Lit draws a tube along X. Custom holds its half length, its radius at that vertex, how far
	// the lamp is along Y, and its tilt. A ball is a tube with no length that is seen end on.
	Lit
)

// MaxQuads is the size of the largest batch: small enough to stay in the cache
// while Ebitengine copies it.
const MaxQuads = 1024

// A Sink takes batches. Each quad is four vertices in the order of a triangle
// strip, and the slice is reused once the call returns.
type Sink interface {
	DrawQuads(shader Shader, vertices []Vertex)
}

// A Batcher holds the buffer that batches are built in.
type Batcher struct {
	vertices [4 * MaxQuads]Vertex
	used     int
	shader   Shader
	sink     Sink

	paint      render.Paint
	r, g, b, a float32 // paint, premultiplied
}

// Draw sends shapes to sink in order, scaled and then moved to origin, in pixels.
func (m *Batcher) Draw(
	sink Sink, shapes []render.Shape, origin render.Point, scale float64, palette render.Palette,
) {
	m.sink = sink
	for i := range shapes {
		s := &shapes[i]
		if i == 0 || s.Paint != m.paint {
			m.setPaint(s.Paint, palette)
		}
		a, b := origin.Add(s.A.Mul(scale)), origin.Add(s.B.Mul(scale))
		switch s.Kind {
		case render.Line:
			m.line(a, b, s.Width*scale/2)
		case render.Tube, render.Ball:
			m.lit(s, origin, scale, palette)
		case render.Dot:
			m.rounded(a, render.Pt(1, 0), 0, 0, s.Radius*scale)
		case render.Box:
			radius, half := max(0.5, s.Radius*scale), b.Sub(a).Mul(0.5)
			m.rounded(a.Add(half), render.Pt(1, 0), half.X-radius, half.Y-radius, radius)
		case render.Circle:
			m.sector(a, (s.Radius-s.Width/2)*scale, (s.Radius+s.Width/2)*scale, 0, 1)
		case render.Sector:
			m.sector(a, (s.Radius-s.Width)*scale, s.Radius*scale, s.B.X, s.B.Y)
		}
	}
	m.flush()
}

func (m *Batcher) setPaint(p render.Paint, palette render.Palette) {
	r, g, b := palette.Colour(p.Ink).Channels()
	a := float64(p.Alpha) / 255
	m.paint, m.r, m.g, m.b, m.a = p, float32(r*a), float32(g*a), float32(b*a), float32(a)
}

func (m *Batcher) flush() {
	if m.used > 0 {
		m.sink.DrawQuads(m.shader, m.vertices[:m.used])
		m.used = 0
	}
}

// quad returns room for the next quad.
func (m *Batcher) quad(shader Shader) *[4]Vertex {
	if shader != m.shader || m.used == len(m.vertices) {
		m.flush()
		m.shader = shader
	}
	m.used += 4
	return (*[4]Vertex)(m.vertices[m.used-4:])
}

func (m *Batcher) line(a, b render.Point, radius float64) {
	along := b.Sub(a)
	length := along.Len()
	if length < 1e-6 {
		along, length = render.Pt(1e-6, 0), 1e-6
	}
	if radius <= 0.5 {
		m.hairline(a, b, along.Mul(1/length), float32(2*radius))
		return
	}
	m.rounded(a.Lerp(b, 0.5), along.Mul(1/length), length/2, 0, radius)
}

// hairline draws what is thinner than a pixel fainter instead, or it would break up.
func (m *Batcher) hairline(from, to, unit render.Point, opacity float32) {
	r, g, b, a := m.r*opacity, m.g*opacity, m.b*opacity, m.a*opacity
	q := m.quad(Hairline)
	q[0] = Vertex{float32(from.X + unit.Y), float32(from.Y - unit.X), 0, -1, r, g, b, a, 0, 0, 0, 0}
	q[1] = Vertex{float32(from.X - unit.Y), float32(from.Y + unit.X), 0, 1, r, g, b, a, 0, 0, 0, 0}
	q[2] = Vertex{float32(to.X + unit.Y), float32(to.Y - unit.X), 0, -1, r, g, b, a, 0, 0, 0, 0}
	q[3] = Vertex{float32(to.X - unit.Y), float32(to.Y + unit.X), 0, 1, r, g, b, a, 0, 0, 0, 0}
}

// rounded adds a rectangle of the given half sizes, its X along a unit vector,
// grown by radius. The quad reaches half a pixel further, for the soft edge.
func (m *Batcher) rounded(centre, unit render.Point, halfX, halfY, radius float64) {
	x, y := float32(halfX+radius+0.5), float32(halfY+radius+0.5)
	cx, cy, ux, uy := float32(centre.X), float32(centre.Y), float32(unit.X), float32(unit.Y)
	r, g, b, a, hx, hy, round := m.r, m.g, m.b, m.a, float32(halfX), float32(halfY), float32(radius)
	q := m.quad(Rounded)
	q[0] = Vertex{cx - x*ux + y*uy, cy - x*uy - y*ux, -x, -y, r, g, b, a, hx, hy, round, 0}
	q[1] = Vertex{cx - x*ux - y*uy, cy - x*uy + y*ux, -x, y, r, g, b, a, hx, hy, round, 0}
	q[2] = Vertex{cx + x*ux + y*uy, cy + x*uy - y*ux, x, -y, r, g, b, a, hx, hy, round, 0}
	q[3] = Vertex{cx + x*ux - y*uy, cy + x*uy + y*ux, x, y, r, g, b, a, hx, hy, round, 0}
}

// sector covers the shape with a fan of quads; the shader makes the arcs true.
func (m *Batcher) sector(centre render.Point, inner, outer, from, to float64) {
	const piecesPerTurn = 48
	v := Vertex{ColorR: m.r, ColorG: m.g, ColorB: m.b, ColorA: m.a}
	v.Custom0, v.Custom1 = float32(inner), float32(outer)
	near, reach := max(0, inner-1), math.Pi
	if to-from < 1 {
		half := math.Pi * (to - from)
		sin, cos := math.Sincos(half)
		v.Custom2, v.Custom3 = float32(sin), float32(cos)
		reach = min(math.Pi, half+1/max(1, near))
	}
	pieces := math.Ceil(reach / math.Pi * piecesPerTurn)
	far := (outer + 1) / math.Cos(reach/pieces)
	midSin, midCos := math.Sincos(math.Pi * (from + to))
	spoke := func(i float64) (ends [2]Vertex) {
		sin, cos := math.Sincos(reach * (2*i/pieces - 1))
		for end, radius := range [2]float64{near, far} {
			x, y := radius*sin, radius*cos
			v.SrcX, v.SrcY = float32(x), float32(y)
			v.DstX, v.DstY = float32(centre.X+x*midCos+y*midSin), float32(centre.Y+x*midSin-y*midCos)
			ends[end] = v
		}
		return ends
	}
	last := spoke(0)
	for i := 1.0; i <= pieces; i++ {
		next := spoke(i)
		*m.quad(Arc) = [4]Vertex{last[0], last[1], next[0], next[1]}
		last = next
	}
}
