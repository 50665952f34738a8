package view

import (
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render"
)

// A FunctionCube shows a function on the vertices of the n-cube, where each group is an
// edge, a face or a smaller cube.
type FunctionCube struct {
	Grouping
	Cube Cube // for its camera and projection, and its hit test; the rest is set by Draw
}

// Draw adds the picture to s.
func (f *FunctionCube) Draw(s *render.Scene) {
	c := &f.Cube
	c.Solid = false                                 // Its faces are hatched, and have no depth order.
	if c.Projection == Ring || c.Previous == Ring { // which has no place for a vertex off the walk
		c.Projection, c.Previous, c.Morph = Perspective, Perspective, 0
	}
	if n := f.Function.Variables(); f.Current != nil && *f.Current != c.first() || c.Walk.Bits != n {
		c.Walk.Bits, c.Walk.Words = n, []uint32{0}
		if f.Current != nil {
			c.Walk.Words[0] = *f.Current
		}
	}
	c.prepare(s, c.frame(s))
	c.drawEdges(s)
	s.Group("groups")
	f.eachLook(func(look groupLook) { f.drawGroup(s, look) })
	if f.Pending != nil {
		f.drawGroup(s, groupLook{*f.Pending, 0, render.Text, lit})
	}
	f.drawValues(s)
	if f.Current != nil {
		s.Group("marker")
		s.Ring(c.points[*f.Current], c.markerRadius()+3, 2, render.Text.Solid())
	}
	c.drawLabels(s)
}

func (c *Cube) first() uint32 {
	if c.Walk.Len() == 0 {
		return 0
	}
	return c.Walk.Words[0]
}

func (f *FunctionCube) drawGroup(s *render.Scene, look groupLook) {
	const mostHatched = 3 // free variables
	c, n := &f.Cube, f.Cube.Walk.Bits
	free := (1<<n - 1) &^ look.Mask
	width := max(1.5, c.stroke*look.strength*(1.5-0.3*float64(look.index%3)))
	if free == 0 {
		s.Dot(c.points[look.Value], 2*c.markerRadius(), look.ink.Fade(0.5*look.strength))
	}
	for vertex := range look.Inputs(n) {
		for rest := free &^ vertex; rest != 0; rest &= rest - 1 {
			along := rest & -rest
			s.Line(c.points[vertex], c.points[vertex|along], width, look.ink.Fade(0.9*look.strength))
			for more := rest &^ along; more != 0 && bits.OnesCount32(free) <= mostHatched; more &= more - 1 {
				f.hatch(s, vertex, along, more&-more,
					look.ink.Fade(0.5*look.strength/float64(bits.OnesCount32(free)-1)))
			}
		}
	}
}

// hatch shades the face that two bits span.
func (f *FunctionCube) hatch(s *render.Scene, vertex, along, across uint32, p render.Paint) {
	const spacing, most = 6, 48
	at := f.Cube.points
	count := min(most, math.Ceil(at[vertex|across].Sub(at[vertex]).Len()/spacing))
	for i := 1.0; i < count; i++ {
		s.Line(at[vertex].Lerp(at[vertex|across], i/count),
			at[vertex|along].Lerp(at[vertex|along|across], i/count), 1, p)
	}
}

// drawValues has a dot for 1, a hoop for 0 and a cross for a don't-care.
func (f *FunctionCube) drawValues(s *render.Scene) {
	s.Group("vertices")
	for input, v := range f.Function {
		at, radius := f.Cube.points[input], f.Cube.vertexRadius(uint32(input))
		switch v {
		case logic.One:
			s.Dot(at, 1.5*radius, render.Text.Solid())
		case logic.Either:
			s.Dot(at, 1.6*radius, render.Paper.Solid())
			cross(s, at, 1.1*radius, max(1, radius/2), render.Text.Solid())
		default:
			s.Dot(at, 0.9*radius, render.Muted.Solid())
			s.Dot(at, 0.9*radius-1.1, render.Paper.Solid())
		}
	}
}
