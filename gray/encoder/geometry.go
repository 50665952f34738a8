package encoder

import (
	"math"

	"github.com/graywalk/graywalk/gray/walk"
)

// A Geometry is the shape of a disc to be made. Lengths are in millimetres. The
// tracks share the ring between the hub and the rim, each with a gap outside it.
type Geometry struct {
	Diameter, Hub, Bore float64 // diameters; a Bore of 0 is no hole
	Gap                 float64

	LowBitInside  bool // bit 0 is the innermost track, not the outermost
	Anticlockwise bool // positions rise anticlockwise from the top, not clockwise
	Inverted      bool // the zeros are marked, not the ones
}

// Check returns a [*GeometryError] if no disc of this shape can have that many tracks.
func (g Geometry) Check(tracks int) error {
	fault := &GeometryError{Geometry: g, Tracks: tracks}
	switch {
	case !(g.Diameter > 0) || math.IsInf(g.Diameter, 0):
		fault.Flaw = BadDiameter
	case !(g.Bore >= 0):
		fault.Flaw = BadBore
	case !(g.Gap >= 0):
		fault.Flaw = BadGap
	case !(g.Hub < g.Diameter):
		fault.Flaw = HubTooLarge
	case g.Bore >= g.Hub:
		fault.Flaw = BoreTooLarge
	case g.TrackWidth(tracks) <= 0:
		fault.Flaw = GapTooLarge
	default:
		return nil
	}
	return fault
}

// TrackWidth returns the width of each of that many tracks.
func (g Geometry) TrackWidth(tracks int) float64 {
	return (g.Diameter-g.Hub)/2/float64(tracks) - g.Gap
}

// Radii returns the edges of one bit's track.
func (g Geometry) Radii(bit, tracks int) (inner, outer float64) {
	fromHub := tracks - 1 - bit
	if g.LowBitInside {
		fromHub = bit
	}
	width := g.TrackWidth(tracks)
	inner = g.Hub/2 + float64(fromHub)*(width+g.Gap)
	return inner, inner + width
}

// Marks returns the stretches of a bit's track that are printed or cut, with their
// sectors counted clockwise from the top.
func (g Geometry) Marks(w walk.Walk, bit int) []Run {
	track := walk.Walk{Bits: 1, Words: make([]uint32, w.Len())}
	for i, word := range w.Words {
		if g.Anticlockwise {
			i = w.Len() - 1 - i
		}
		if g.Inverted {
			word = ^word
		}
		track.Words[i] = word >> bit & 1
	}
	return Runs(track, 0)
}

// Narrowest returns the least width of any mark or space on the first tracks of w,
// across the track or along its inner edge, and the bit whose track has it.
func (g Geometry) Narrowest(w walk.Walk, tracks int) (width float64, bit int) {
	width = g.TrackWidth(tracks)
	for b := range tracks {
		inner, _ := g.Radii(b, tracks)
		runs := Runs(w, b)
		for i, run := range runs {
			if run.Length == w.Len() {
				break // a plain ring
			}
			space := (runs[(i+1)%len(runs)].Start - run.Start - run.Length + w.Len()) % w.Len()
			if arc := 2 * math.Pi * inner * float64(min(run.Length, space)) / float64(w.Len()); arc < width {
				width, bit = arc, b
			}
		}
	}
	return width, bit
}
