// Package view draws Graywalk's pictures: values in, a [render.Scene] out.
//
// Each view is a struct. Set its exported fields and call Draw with a scene that
// has been reset to the size wanted. A view keeps buffers between calls, so reuse
// it from frame to frame; its hit tests answer for the last picture drawn. The
// words of a walk must not be changed once a view has seen them.
package view

import (
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A Cursor is the current place in a walk.
type Cursor struct {
	Step  int     // the index of the current word
	Lag   float64 // how many steps the moving marker is behind Step, or ahead if negative
	Speed float64 // steps a second; what would flash at this rate is drawn blurred
	Glow  float64 // how brightly the way behind the marker glows, up to 1; negative after a move back

	// Hidden leaves out what points at the place, and NoReadout what states its word or its number.
	Hidden, NoReadout bool
}

// position returns where the marker is on a ring of count words, in [0, count).
func (c Cursor) position(count int) float64 {
	at := float64(c.Step) - c.Lag
	at -= float64(count) * math.Floor(at/float64(count))
	if at >= float64(count) { // a tiny lag at step 0 rounds up
		return 0
	}
	return at
}

// nearest returns the index of the word that the marker is closest to.
func (c Cursor) nearest(count int) int { return int(c.position(count)+0.5) % count }

// stepInk returns the colour of a step that changes the given bits.
func stepInk(changed uint32) render.Ink {
	if bits.OnesCount32(changed) != 1 {
		return render.Alarm
	}
	return render.Bit(bits.TrailingZeros32(changed))
}

// sameWalk reports whether a and b are the very same list, not merely equal.
func sameWalk(a, b walk.Walk) bool {
	return a.Bits == b.Bits && a.Len() == b.Len() && (a.Len() == 0 || &a.Words[0] == &b.Words[0])
}

func clamp(v, least, most float64) float64 { return max(least, min(most, v)) }

// textSize returns the size of ordinary labels, which grow with the picture so
// that they can be read from a projector.
func textSize(s *render.Scene) float64 {
	return math.Round(clamp(min(s.Size.X, s.Size.Y)/31, 11, 22))
}

func digit(set bool) string {
	if set {
		return "1"
	}
	return "0"
}

// stride returns the least power of two of cells that spans the given room.
func stride(cell, room float64) int {
	every := 1
	for float64(every)*cell < room && every < 1<<walk.MaxBits {
		every *= 2
	}
	return every
}
