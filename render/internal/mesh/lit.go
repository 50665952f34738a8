package mesh

import (
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/light"
)

// lit adds a tube or a ball. The radius and the haze change from one end of the quad to the other.
func (m *Batcher) lit(s *render.Shape, origin render.Point, scale float64, palette render.Palette) {
	a, b := s.Ends()
	centre, reach := origin.Add(a.At.Lerp(b.At, 0.5).Mul(scale)), b.At.Sub(a.At).Len()*scale/2
	unit, tilt := render.Pt(1, 0), 1.0
	if reach > 0 {
		unit, tilt = b.At.Sub(a.At).Mul(scale/2/reach), float64(s.Relief.Tilt)/255
	}
	paperR, paperG, paperB := palette.Colour(render.Paper).Channels()
	widest := max(a.Radius, b.Radius) * scale
	size := render.Pt(reach+tilt*widest+1, widest+0.5)
	q := m.quad(Lit)
	for i := range q {
		end, x, y := a, -size.X, float64(i%2*2-1)*size.Y
		if i >= 2 {
			end, x = b, size.X
		}
		hazed := func(ink float32, paper float64) float32 { return ink + (float32(paper)-ink)*float32(end.Haze) }
		q[i] = Vertex{
			float32(centre.X + x*unit.X - y*unit.Y), float32(centre.Y + x*unit.Y + y*unit.X), float32(x), float32(y),
			hazed(m.r, paperR), hazed(m.g, paperG), hazed(m.b, paperB), float32(1 - end.Haze),
			float32(reach), float32(end.Radius * scale), float32(light.Across(unit)), float32(tilt),
		}
	}
}
