// Package render describes pictures as plain data. A view fills a [Scene]; a back
// end turns it into pixels or text, taking the colours from a [Palette].
package render

import "github.com/graywalk/graywalk/gray/phrase"

// A Kind says which of a [Shape]'s fields apply.
type Kind uint8

// The kinds of shape.
const (
	Line   Kind = iota // from A to B, Width thick, with round ends
	Dot                // filled circle about A, of the given Radius
	Box                // filled rectangle from A to B, corners rounded by Radius
	Sector             // part of a ring about A: Width thick inside Radius, from turn B.X to turn B.Y
	Circle             // outline about A, of the given Radius, Width thick
	Tube               // lit rod from A to B, Width thick in the middle; Radius is how much its radius grows from there to B
	Ball               // lit sphere about A, of the given Radius
)

// A Shape is one mark. It is one flat value for all kinds, so that a scene of
// tens of thousands can be refilled each frame without allocating.
type Shape struct {
	Kind          Kind
	Paint         Paint
	Relief        Relief // of a Tube or a Ball
	A, B          Point
	Width, Radius float64
}

// A Group names the shapes from index Start up to the next group.
type Group struct {
	Name  string
	Start int
}

// A Landmark is a point with a name.
type Landmark struct {
	Name string
	At   Point
}

// A Scene is a picture: shapes painted in order, then labels on top. The zero
// Scene is empty and has no size.
type Scene struct {
	Size   Point
	Shapes []Shape
	Groups []Group
	Labels []Label

	// Landmarks are not drawn, but a back end may name them for whoever draws over the picture.
	Landmarks []Landmark

	// Frame is room that a view keeps even where it draws nothing, so that pictures which differ
	// only in what lies within it have the same [Scene.Extent]. The zero Rect keeps none.
	Frame Rect

	// Sketch asks for a picture that is quick to show. A view that would add
	// thousands of shapes then leaves out those that tell the least.
	Sketch bool

	// Crowded is set by a view that had no room for something that it was asked to draw. A larger scene may have room.
	Crowded bool

	// Language is the one that views write their labels in. It is nil for English.
	Language phrase.Language
}

// Reset empties the scene and gives it a size, keeping only its buffers and its language.
func (s *Scene) Reset(size Point) {
	*s = Scene{
		Size: size, Shapes: s.Shapes[:0], Groups: s.Groups[:0], Labels: s.Labels[:0],
		Landmarks: s.Landmarks[:0], Language: s.Language,
	}
}

// Bounds returns the scene's rectangle. Back ends clip to it.
func (s *Scene) Bounds() Rect { return Rect{Max: s.Size} }

// Group starts a named group, which lasts until the next one.
func (s *Scene) Group(name string) {
	s.Groups = append(s.Groups, Group{name, len(s.Shapes)})
}

// EachGroup calls visit for each group that has shapes, in order. Shapes added
// before the first group come under the empty name.
func (s *Scene) EachGroup(visit func(name string, shapes []Shape)) {
	open := Group{}
	for i := 0; i <= len(s.Groups); i++ {
		next := Group{Start: len(s.Shapes)}
		if i < len(s.Groups) {
			next = s.Groups[i]
		}
		if next.Start > open.Start {
			visit(open.Name, s.Shapes[open.Start:next.Start])
		}
		open = next
	}
}

// Add copies another scene into s, with its top left corner at the given point.
func (s *Scene) Add(other *Scene, at Point) {
	s.Crowded = s.Crowded || other.Crowded
	if other.Frame != (Rect{}) {
		s.Keep(Rect{other.Frame.Min.Add(at), other.Frame.Max.Add(at)})
	}
	for _, g := range other.Groups {
		s.Groups = append(s.Groups, Group{g.Name, len(s.Shapes) + g.Start})
	}
	for _, shape := range other.Shapes {
		shape.A = shape.A.Add(at)
		if shape.Kind == Line || shape.Kind == Box || shape.Kind == Tube {
			shape.B = shape.B.Add(at)
		}
		s.Shapes = append(s.Shapes, shape)
	}
	for _, l := range other.Labels {
		l.At = l.At.Add(at)
		s.Label(l)
	}
	for _, l := range other.Landmarks {
		s.Landmarks = append(s.Landmarks, Landmark{l.Name, l.At.Add(at)})
	}
}

// Line adds a straight stroke with round ends.
func (s *Scene) Line(a, b Point, width float64, p Paint) {
	s.Shapes = append(s.Shapes, Shape{Kind: Line, Paint: p, A: a, B: b, Width: width})
}

// Dashes adds a dashed stroke that begins and ends with a dash.
func (s *Scene) Dashes(a, b Point, width float64, p Paint) {
	const most = 64 // bounds the work for a line that is zoomed far off the scene
	count := min(most, 1+int(b.Sub(a).Len()/(2.5*width+6)))
	period := 1 / (float64(count) + 0.4)
	for i := range count + 1 {
		t := float64(i) * period
		s.Line(a.Lerp(b, t), a.Lerp(b, t+0.4*period), width, p)
	}
}

// Curve adds a stroke from a to b that bends towards control, as short lines.
func (s *Scene) Curve(a, control, b Point, width float64, p Paint) {
	const pieces = 12
	for i, from := 1.0, a; i <= pieces; i++ {
		to := a.Lerp(control, i/pieces).Lerp(control.Lerp(b, i/pieces), i/pieces)
		s.Line(from, to, width, p)
		from = to
	}
}

// Dot adds a filled circle, unless it would have no size.
func (s *Scene) Dot(centre Point, radius float64, p Paint) {
	if radius > 0 {
		s.Shapes = append(s.Shapes, Shape{Kind: Dot, Paint: p, A: centre, Radius: radius})
	}
}

// Box adds a filled rectangle with corners of the given radius, unless it would
// have no size.
func (s *Scene) Box(r Rect, corner float64, p Paint) {
	if r.Dx() > 0 && r.Dy() > 0 {
		radius := max(0, min(corner, r.Dx()/2, r.Dy()/2))
		s.Shapes = append(s.Shapes, Shape{Kind: Box, Paint: p, A: r.Min, B: r.Max, Radius: radius})
	}
}

// Sector adds the part of a ring between two directions, which are measured as
// by [Point.Polar] with from < to. A full turn or more is the whole ring.
func (s *Scene) Sector(centre Point, inner, outer, from, to float64, p Paint) {
	turns, width := Point{from, to}, outer-inner
	sector := Shape{Kind: Sector, Paint: p, A: centre, B: turns, Width: width, Radius: outer}
	s.Shapes = append(s.Shapes, sector)
}

// Ring adds the outline of a circle, centred on the given radius.
func (s *Scene) Ring(centre Point, radius, width float64, p Paint) {
	s.Shapes = append(s.Shapes, Shape{Kind: Circle, Paint: p, A: centre, Width: width, Radius: radius})
}

// Label adds text.
func (s *Scene) Label(l Label) { s.Labels = append(s.Labels, l) }
