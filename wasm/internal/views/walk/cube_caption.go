package walk

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// caption says what kind of walk is on show, how to read the picture, and what to look for in it.
// The first screen has no room for the last, and no need.
func caption(a *app.Scope) string {
	s, projection := a.Setting(), a.Camera.Projection()
	if s.Hides("walk") {
		return lang.Join(say("Each vertex is a word, and an edge joins two words that differ in one bit."), aboutSplit(a))
	}
	if split := aboutSplit(a); split != "" {
		return lang.Join(kindOfWalk(a.Facts()), briefly(a.Facts(), projection), split)
	}
	look := s.Code.Family.Caption(a.Facts(), projection)
	if look == "" || s.Code.Family == codes.Reflected && projection != view.Ring && !a.Workspace().Shows("families") {
		return lang.Join(kindOfWalk(a.Facts()), aboutCube(a.Facts(), projection))
	}
	return lang.Join(look, briefly(a.Facts(), projection))
}

func kindOfWalk(f *codes.Facts) string {
	switch {
	case !f.Gray || f.Walk.Bits < 2 || !f.Complete():
		return ""
	case f.Cyclic:
		return say("The walk is a Hamiltonian cycle: it visits every vertex once and returns to its start.")
	}
	return say("The walk is a Hamiltonian path: it visits every vertex once.")
}

// briefly returns the least that explains a projection.
func briefly(f *codes.Facts, projection view.Projection) string {
	switch {
	case projection == view.Petrie:
		return say("In this flat view each bit has its own direction and its own colour.")
	case projection == view.Layers:
		return say("Words with the same number of ones share a layer.")
	case projection == view.Ring && f.Gray && !f.Induced():
		return say("The walk runs clockwise, and a chord is an edge of the cube that it does not use.")
	case projection == view.Ring:
		return say("The walk runs clockwise.")
	}
	return say("Each vertex is a word, and each step has the colour of the bit that it flips.")
}

// aboutCube says how to read the cube of a walk in one projection. Places are given for the opening
// pose, since a caption that changed during a drag would resize the picture under the pointer.
func aboutCube(f *codes.Facts, projection view.Projection) string {
	w := f.Walk
	about := briefly(f, view.Perspective)
	if w.Bits == 1 {
		about = say("With one bit the cube is a single edge, which flips that bit.")
	}
	switch projection {
	case view.Ring:
		return lang.Join(say("The list is pulled out into a ring, and each step has the colour of its bit."),
			aboutJumps(f), briefly(f, view.Ring))
	case view.Petrie:
		about = lang.Join(about, aboutFlat(w.Bits))
	case view.Layers:
		about = lang.Join(about, aboutLayers(w.Bits))
	default:
		about = lang.Join(about, aboutPerspective(w.Bits))
	}
	if w.Bits > view.MaxEdgeBits {
		return lang.Join(about, say("Above {bits} only the walk is drawn.", lang.Bits(view.MaxEdgeBits)))
	}
	return about
}

func aboutJumps(f *codes.Facts) string {
	if !hasJumps(f) {
		return ""
	}
	return say("A red step is a jump, which flips several bits at once.")
}

func hasJumps(f *codes.Facts) bool {
	return slices.ContainsFunc(f.Faults, func(fault walk.Fault) bool { return fault.Kind == walk.Distance })
}

func aboutPerspective(n int) string {
	switch {
	case n == 1:
		return say("Until you turn it, 0 is on the left and 1 on the right.")
	case n == 2:
		return say("Two bits make a square. Until you turn it, the top edge holds the words that start with 1.")
	case n == 3:
		return say("Three bits make a cube. Until you turn it, the back face holds the words that start with 1.")
	case n == 4:
		return say("A fourth bit joins two cubes into a hypercube. " +
			"Until you turn it, the inner cube holds the words that start with 1.")
	case n%2 == 1:
		return say("Bit {bit} joins two {bit}-cubes vertex to vertex. "+
			"Until you turn it, the one on the right holds the words that start with 1.", n-1)
	}
	return say("Bit {bit} joins two {bit}-cubes vertex to vertex. "+
		"Until you turn it, the upper one holds the words that start with 1.", n-1)
}

func aboutFlat(n int) string {
	if n == 1 {
		return say("This flat view, named after John Petrie, draws the edge upright. Until you turn it, 1 is above 0.")
	}
	return say("This flat view, named after John Petrie, gives each bit its own direction and all edges one length. " +
		"Until you turn it, the words that start with 1 are a copy of the rest, moved up and to the left.")
}

func aboutLayers(n int) string {
	if n == 1 {
		return say("Each layer has one word. Until you turn it, 1 is above 0.")
	}
	return say("Words with the same number of ones share a layer, so each edge goes one layer up or down. " +
		"Until you turn it, the word of all zeros is at the bottom, and the words that start with 1 are at the left of each layer.")
}
