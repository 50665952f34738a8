package render

// A Relief says how a [Tube] or a [Ball] lies in space, in 255ths. Both are opaque, and
// both are lit from the top left.
type Relief struct {
	HazeA, HazeB uint8 // how far each end is faded into the paper
	Tilt         uint8 // the ends of a Tube are ellipses, from flat at 0 to round at 255
}

// A Section is a circle in space as the viewer sees it: the end of a tube, or the outline of a ball.
type Section struct {
	At     Point
	Radius float64
	Haze   float64 // 0 is the ink's own colour, and 1 is the paper's
}

// Lerp returns the section that is a share of the way to another.
func (a Section) Lerp(b Section, share float64) Section {
	return Section{a.At.Lerp(b.At, share), a.Radius + share*(b.Radius-a.Radius), a.Haze + share*(b.Haze-a.Haze)}
}

// Tube adds a lit rod. Its tilt is 0 when it is seen from the side, and 1 when it is seen end on.
func (s *Scene) Tube(a, b Section, tilt float64, ink Ink) {
	s.Shapes = append(s.Shapes, Shape{
		Kind: Tube, Paint: ink.Solid(), Relief: Relief{toByte(a.Haze), toByte(b.Haze), toByte(tilt)},
		A: a.At, B: b.At, Width: a.Radius + b.Radius, Radius: (b.Radius - a.Radius) / 2,
	})
}

// Ball adds a lit sphere.
func (s *Scene) Ball(outline Section, ink Ink) {
	relief := Relief{HazeA: toByte(outline.Haze), HazeB: toByte(outline.Haze)}
	s.Shapes = append(s.Shapes, Shape{Kind: Ball, Paint: ink.Solid(), Relief: relief, A: outline.At, Radius: outline.Radius})
}

// Ends returns the two ends of a [Tube], or the outline of a [Ball] twice.
func (s Shape) Ends() (a, b Section) {
	a = Section{s.A, s.Width/2 - s.Radius, float64(s.Relief.HazeA) / 255}
	b = Section{s.B, s.Width/2 + s.Radius, float64(s.Relief.HazeB) / 255}
	if s.Kind == Ball {
		a.Radius = s.Radius
		return a, a
	}
	return a, b
}

// toByte takes a share from 0 to 1.
func toByte(share float64) uint8 { return uint8(255*max(0, min(1, share)) + 0.5) }
