package encoder

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

// A web is sound if it is at least this wide, and no longer than this many widths.
// These are a rule of thumb for sheet some millimetres thick, not a law of any material.
const (
	leastWebWidth  = 1
	mostWebSlender = 20
)

// A WebPlace says where on a disc a [Web] is.
type WebPlace int

// The places.
const (
	AtRim         WebPlace = iota // outside the outermost track
	BetweenTracks                 // outside the bit's track, up to the next
	BetweenMarks                  // across the bit's track
	AtBore                        // inside the innermost track
)

// A Web is a piece of what holds a disc together once its marks have been cut out.
// It has a hole on each side all along its length. Lengths are in millimetres.
type Web struct {
	Place         WebPlace
	Bit           int
	Width, Length float64 // with no Width, the disc falls apart
}

// Sound reports whether the web should survive handling, and is no narrower than the
// least that its maker can cut. It must be 1 mm wide, and no more than 20 times as long.
func (w Web) Sound(least float64) bool {
	return w.Width >= max(least, leastWebWidth) && w.Length <= mostWebSlender*w.Width
}

// Webs returns the weakest web of each place, for the first tracks of w, from the hub
// outwards. The geometry must pass [Geometry.Check].
func (g Geometry) Webs(w walk.Walk, tracks int) []Web { return g.webs(g.spans(w, tracks)) }

// Sturdy returns g with the least track gap, in tenths of a millimetre, that makes all
// its webs sound and leaves the tracks half as wide as the gap. If none does, it tries
// diameter and hub up to ten times as large, and then a hub that takes more of the disc. It reports false if nothing helps.
func (g Geometry) Sturdy(w walk.Walk, tracks int, least float64) (Geometry, bool) {
	const growths, growth = 25, 1.1
	spans, first := g.spans(w, tracks), g
	for _, hubShares := range [][]float64{{0}, {0.5, 0.6, 0.7, 0.8, 0.9}} {
		for i := range growths {
			scale := math.Pow(growth, float64(i))
			for _, share := range hubShares {
				if g = first; i > 0 {
					g.Diameter, g.Hub = math.Ceil(scale*first.Diameter), math.Ceil(scale*first.Hub)
				}
				g.Hub = max(g.Hub, math.Floor(share*g.Diameter))
				if sturdy, found := g.withSoundGap(spans, least); found {
					return sturdy, true
				}
			}
		}
	}
	return Geometry{}, false
}

func (g Geometry) withSoundGap(spans []span, least float64) (Geometry, bool) {
	const mostTenths = 2000
	for tenths := 1; tenths <= mostTenths; tenths++ {
		if g.Gap = float64(tenths) / 10; 2*g.TrackWidth(len(spans)) < g.Gap {
			break
		}
		if g.sound(spans, least) {
			return g, true
		}
	}
	return Geometry{}, false
}

func (g Geometry) sound(spans []span, least float64) bool {
	for _, web := range g.webs(spans) {
		if !web.Sound(least) {
			return false
		}
	}
	return true
}

// A span is what a track's webs owe to the code alone, in turns.
type span struct {
	bit           int
	longestMark   float64
	shortestSpace float64 // of a track that has marks
	longestShared float64 // of its marks, with those of the next track out or with the rim
}

// spans goes from the hub outwards.
func (g Geometry) spans(w walk.Walk, tracks int) []span {
	spans := make([]span, tracks)
	outside := func(uint32) bool { return true } // Beyond the rim there is nothing.
	for i := tracks - 1; i >= 0; i-- {
		bit := tracks - 1 - i
		if g.LowBitInside {
			bit = i
		}
		cut := func(word uint32) bool { return (word>>bit&1 == 1) != g.Inverted }
		s := span{bit: bit}
		_, s.longestMark = extremeRuns(w, cut)
		s.shortestSpace, _ = extremeRuns(w, func(word uint32) bool { return !cut(word) })
		_, s.longestShared = extremeRuns(w, func(word uint32) bool { return cut(word) && outside(word) })
		spans[i], outside = s, cut
	}
	return spans
}

// extremeRuns measures the stretches of words that pass a test, in turns. Both results
// are 0 if there is none.
func extremeRuns(w walk.Walk, passes func(word uint32) bool) (shortest, longest float64) {
	// Starting after a word that fails, no stretch is split by the end of the list.
	start := slices.IndexFunc(w.Words, func(word uint32) bool { return !passes(word) })
	if start < 0 {
		return 1, 1
	}
	least, most, length := w.Len(), 0, 0
	for i := range w.Len() {
		if passes(w.Words[(start+1+i)%w.Len()]) {
			length++
		} else if length > 0 {
			least, most, length = min(least, length), max(most, length), 0
		}
	}
	return float64(min(least, most)) / float64(w.Len()), float64(most) / float64(w.Len())
}

func (g Geometry) webs(spans []span) (webs []Web) {
	arc := func(radius, turns float64) float64 { return 2 * math.Pi * radius * turns }
	for i, s := range spans {
		if s.longestMark == 0 {
			continue
		}
		inner, outer := g.Radii(s.bit, len(spans))
		if wall := inner - g.Bore/2; i == 0 && g.Bore > 0 {
			webs = append(webs, Web{AtBore, s.bit, wall, arc(inner-wall/2, s.longestMark)})
		}
		webs = append(webs, Web{BetweenMarks, s.bit, arc(inner, s.shortestSpace), outer - inner})
		place := BetweenTracks
		if i == len(spans)-1 {
			place = AtRim
		} else if spans[i+1].longestMark == 0 {
			continue
		}
		webs = append(webs, Web{place, s.bit, g.Gap, arc(outer+g.Gap/2, s.longestShared)})
	}
	return webs
}
