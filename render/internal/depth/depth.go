// Package depth puts rods in space into the order in which to paint them, so that wherever two
// cross in the picture the nearer one is painted later.
//
// No order of whole rods can do that when they are woven, with each of three over the next.
// So a rod is painted from its far end, and is cut where another has to go between. Whatever
// lies behind a point is further away than that point, so this always comes to an end.
package depth

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/graywalk/graywalk/render"
)

// A Rod is a straight piece of a picture, or a ball if its ends are one point.
type Rod struct {
	Far, Near   render.Point
	FarZ, NearZ float64 // towards the viewer, so FarZ <= NearZ
	Radius      float64
}

// A Piece is a part of a rod. It is measured from 0 at the far end to 1 at the near end.
type Piece struct {
	Rod      int
	From, To float64
}

// A Sorter keeps its buffers from one picture to the next.
type Sorter struct {
	states []state
	order  []int
	pieces []Piece
}

type state struct {
	bounds  render.Rect
	covered []crossing // where the rod is in front of another, from its far end on
	settled int        // how many of those have been dealt with
	painted float64
}

// A crossing begins at a place on the front rod, and hides the other up to a place on that.
type crossing struct {
	from  float64
	other int
	upTo  float64
}

// Sort returns pieces that make up all the rods, in the order in which to paint them.
func (s *Sorter) Sort(rods []Rod) iter.Seq[Piece] {
	s.states = slices.Grow(s.states[:0], len(rods))[:len(rods)]
	s.order, s.pieces = s.order[:0], s.pieces[:0]
	for i, r := range rods {
		s.states[i] = state{bounds: r.bounds(), covered: s.states[i].covered[:0]}
		s.order = append(s.order, i)
		for j := range i {
			if s.states[i].bounds.Overlaps(s.states[j].bounds) {
				s.cross(rods, i, j)
			}
		}
	}
	for i := range s.states {
		slices.SortFunc(s.states[i].covered, func(a, b crossing) int { return cmp.Compare(a.from, b.from) })
	}
	// This order is nearly right, so that few rods are cut.
	slices.SortStableFunc(s.order, func(a, b int) int { return cmp.Compare(rods[a].z(0.5), rods[b].z(0.5)) })
	for _, i := range s.order {
		s.paint(i, 1)
	}
	return slices.Values(s.pieces)
}

// paint paints a rod up to a place, after all that lies behind that much of it.
func (s *Sorter) paint(i int, upTo float64) {
	rod := &s.states[i]
	for rod.settled < len(rod.covered) && rod.covered[rod.settled].from < upTo {
		c := rod.covered[rod.settled]
		rod.settled++
		if s.isFree(c.other) {
			c.upTo = 1
		}
		s.paint(c.other, c.upTo)
	}
	if rod.painted < upTo {
		s.pieces, rod.painted = append(s.pieces, Piece{i, rod.painted, upTo}), upTo
	}
}

// isFree reports whether all that lies behind a rod has been painted, so that it need not be cut.
func (s *Sorter) isFree(i int) bool {
	return !slices.ContainsFunc(s.states[i].covered, func(c crossing) bool { return s.states[c.other].painted < c.upTo })
}

// cross notes which of two rods is in front, if they overlap in the picture.
func (s *Sorter) cross(rods []Rod, front, back int) {
	onFront, onBack := closest(rods[front], rods[back])
	reach := rods[front].Radius + rods[back].Radius
	if rods[front].at(onFront).Sub(rods[back].at(onBack)).Len() >= reach {
		return
	}
	if rods[front].z(onFront) < rods[back].z(onBack) {
		front, back, onFront, onBack = back, front, onBack, onFront
	}
	f, b := rods[front].Near.Sub(rods[front].Far), rods[back].Near.Sub(rods[back].Far)
	if area := math.Abs(cross(f, b)); f.Len() > 0 && b.Len() > 0 {
		reach *= f.Len() * b.Len() / area // Rods that cross at a slant overlap for longer.
	}
	c := crossing{max(0, onFront-reach/f.Len()), back, min(1, onBack+reach/b.Len())}
	s.states[front].covered = append(s.states[front].covered, c)
}

// closest returns the places on two rods that are nearest to each other in the picture.
func closest(a, b Rod) (onA, onB float64) {
	alongA, alongB, apart := a.Near.Sub(a.Far), b.Near.Sub(b.Far), b.Far.Sub(a.Far)
	if area := cross(alongA, alongB); area != 0 {
		onA = within(cross(apart, alongB) / area)
	}
	onB = b.nearest(a.at(onA))
	return a.nearest(b.at(onB)), onB
}

func (r Rod) at(place float64) render.Point { return r.Far.Lerp(r.Near, place) }

func (r Rod) z(place float64) float64 { return r.FarZ + place*(r.NearZ-r.FarZ) }

// nearest returns the place that is nearest to a point of the picture.
func (r Rod) nearest(p render.Point) float64 {
	along, offset := r.Near.Sub(r.Far), p.Sub(r.Far)
	return within((offset.X*along.X + offset.Y*along.Y) / (along.X*along.X + along.Y*along.Y))
}

func (r Rod) bounds() render.Rect {
	size := r.Near.Sub(r.Far)
	return render.Around(r.at(0.5), math.Abs(size.X), math.Abs(size.Y)).Inset(-r.Radius)
}

func cross(a, b render.Point) float64 { return a.X*b.Y - a.Y*b.X }

// within keeps a place on its rod. It gives 0 for the NaN that a ball leads to.
func within(place float64) float64 {
	switch {
	case place > 1:
		return 1
	case place > 0:
		return place
	}
	return 0
}
