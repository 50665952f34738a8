package raster_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/raster"
)

func TestEachShapeCoversItsArea(t *testing.T) {
	ink, centre := render.Text.Solid(), render.Pt(50, 50)
	a, b := render.Pt(20, 15), render.Pt(56, 63) // 60 apart
	for name, c := range map[string]struct {
		draw func(*render.Scene)
		area float64
	}{
		"a line":        {func(s *render.Scene) { s.Line(a, b, 6, ink) }, 60*6 + 9*math.Pi},
		"a hairline":    {func(s *render.Scene) { s.Line(a, b, 0.25, ink) }, 15},
		"a faint dot":   {func(s *render.Scene) { s.Dot(centre, 20, render.Text.Fade(0.5)) }, 200 * math.Pi},
		"a rounded box": {func(s *render.Scene) { s.Box(render.Rect{Min: a, Max: b}, 10, ink) }, 36*48 - 400 + 100*math.Pi},
		"a ring":        {func(s *render.Scene) { s.Ring(centre, 30, 4, ink) }, 240 * math.Pi},
		"a sector":      {func(s *render.Scene) { s.Sector(centre, 20, 40, 0.9, 1.65, ink) }, 900 * math.Pi},
		"a ball":        {func(s *render.Scene) { s.Ball(render.Section{At: centre, Radius: 20, Haze: 0.5}, render.Text) }, 400 * math.Pi},
		"a tapering tube": {func(s *render.Scene) {
			s.Tube(render.Section{At: a, Radius: 4}, render.Section{At: b, Radius: 8}, 1, render.Text)
		}, 60*12 + 40*math.Pi},
		"a dot that is half outside": {func(s *render.Scene) { s.Dot(render.Pt(0, 50), 20, ink) }, 200 * math.Pi},
	} {
		var s render.Scene
		c.draw(&s)
		canvas := raster.New(render.Pt(100, 100), 2, render.Light)
		canvas.Draw(s.Shapes)
		covered := 0.0
		for i := 3; i < len(canvas.Image.Pix); i += 4 {
			covered += float64(canvas.Image.Pix[i]) / 255 / 4
		}
		assert.InEpsilon(t, c.area, covered, 0.02, name)
	}
}

func TestABallIsLitFromTheTopLeft(t *testing.T) {
	var s render.Scene
	s.Ball(render.Section{At: render.Pt(20, 20), Radius: 18}, render.Bit(0))
	canvas := raster.New(render.Pt(40, 40), 1, render.Light)
	canvas.Draw(s.Shapes)
	assert.Greater(t, int(canvas.Image.RGBAAt(15, 14).B), int(canvas.Image.RGBAAt(30, 31).B)+60)
}
