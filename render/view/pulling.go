package view

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A Pulling shows how the 4-cube is made from two copies of the cube.
type Pulling struct {
	// Progress runs from 0 to 2. Up to 1 a copy slides out of the cube; up to 2 it
	// shrinks and moves inside, which leaves the picture that a [Cube] gives.
	Progress float64

	cube   Cube // the 4-cube, at the end
	single projector
	points []render.Point
}

const (
	pulledBit  = 3
	pulledHalf = 1 << pulledBit
)

var pulledCube = walk.Walk{Bits: pulledBit + 1, Words: []uint32{0}}

// Draw adds the picture to s.
func (p *Pulling) Draw(s *render.Scene) {
	c := &p.cube
	c.Walk = pulledCube
	frame := c.frame(s)
	c.prepare(s, frame)
	p.place(frame)
	c.points = p.points
	p.drawEdges(s)
	s.Group("vertices")
	for v, at := range p.points {
		if v < pulledHalf {
			s.Dot(at, c.stroke, render.Text.Solid())
		} else if p.Progress > 0 {
			s.Dot(at, c.stroke, render.Bit(pulledBit).Solid())
		}
	}
	p.drawLabels(s)
}

func (p *Pulling) place(frame render.Rect) {
	// Shares of the frame. The copy goes up too, so that no new edge runs along an old one.
	const shrunkWidth, shrunkHeight, across, up = 0.42, 0.72, 0.58, 0.26
	out, inside := clamp(p.Progress, 0, 1), clamp(p.Progress-1, 0, 1)
	width, height := frame.Dx()*(1-(1-shrunkWidth)*out), frame.Dy()*(1-(1-shrunkHeight)*out)
	p.single.project(pose{bits: pulledBit}, render.Around(frame.Centre(), width, height))
	shift := render.Pt(across*frame.Dx(), -up*min(frame.Dx(), frame.Dy())).Mul(out)
	p.points = resized(p.points, 2*pulledHalf)
	for v := range p.points {
		side := float64(v/pulledHalf) - 0.5
		p.points[v] = p.single.points[v%pulledHalf].Add(shift.Mul(side)).Lerp(p.cube.points[v], inside)
	}
}

// drawEdges has the new ones behind the two cubes, which would be lost among them otherwise.
func (p *Pulling) drawEdges(s *render.Scene) {
	s.Group("edges")
	for b := pulledBit; b >= 0; b-- {
		width, paint := 0.55*p.cube.stroke, render.Muted.Solid()
		if b == pulledBit {
			width, paint = 0.4*p.cube.stroke, render.Bit(b).Fade(0.8)
		}
		for v, from := range p.points {
			if v>>b&1 == 0 {
				s.Line(from, p.points[v|1<<b], width, paint)
			}
		}
	}
}

// drawLabels gives the words their new bit once the two cubes can be told apart.
func (p *Pulling) drawLabels(s *render.Scene) {
	const apart = 0.3
	c, bits := &p.cube, pulledBit
	if p.Progress > apart {
		bits++
	}
	for v := range uint32(1) << bits {
		label := render.Label{Text: c.texts.word(v, bits), Size: textSize(s), Mono: true, Halo: true}
		label.Marked = v & pulledHalf
		c.labelVertex(s, v, label, c.markerRadius()+3)
	}
}
