package link

import (
	"math"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

const degree = math.Pi / 180

// cameraKey lets a link show the cube as its author left it. Numbers left off the
// end are 0.
var cameraKey = Key{
	Name: "camera",
	Accepts: phrase.New("up to seven numbers: four turns in degrees, a zoom in doublings from {zooms}, and two pans from {pans}",
		document.Zooms, document.Pans),
	Read:  readCamera,
	Value: func(s State) any { return cameraNumbers(s.Pose) },
}

func readCamera(s *State, text string) bool {
	var v [7]float64
	numbers, ok := plain.ParseNumbers(text)
	copy(v[:], numbers)
	radians := func(degrees float64) float64 { return math.Remainder(degrees, 360) * degree }
	c := view.Camera{
		Yaw: radians(v[0]), Pitch: radians(v[1]), TwistX: radians(v[2]), TwistY: radians(v[3]),
		Zoom: v[4], Pan: render.Pt(v[5], v[6]),
	}
	inRange := document.Zooms.Contains(c.Zoom) && document.Pans.Contains(c.Pan.X) && document.Pans.Contains(c.Pan.Y)
	if !ok || len(numbers) > len(v) || !inRange {
		return false
	}
	s.Pose = c
	return true
}

func cameraNumbers(c view.Camera) []float64 {
	degrees := func(radians float64) float64 {
		return math.Round(math.Remainder(radians/degree, 360)*10) / 10
	}
	fine := func(v float64) float64 { return math.Round(v*1000) / 1000 }
	v := []float64{
		degrees(c.Yaw), degrees(c.Pitch), degrees(c.TwistX), degrees(c.TwistY),
		fine(c.Zoom), fine(c.Pan.X), fine(c.Pan.Y),
	}
	for len(v) > 0 && v[len(v)-1] == 0 {
		v = v[:len(v)-1]
	}
	return v
}
