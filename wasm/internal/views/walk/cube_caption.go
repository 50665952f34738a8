package walk

import (
	"fmt"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
)

// caption says how to read the picture, and what to look for in it. The first screen
// has no room for the second, and no need.
func caption(a *app.App) string {
	s, projection := a.State(), a.Camera.Projection()
	look := codes.Of(s).Caption(s.N, projection)
	if look == "" || s.N < 3 || s.Code == codes.Reflected && projection != view.Ring && !s.Shows("families") {
		return aboutCube(s.N, projection)
	}
	return look + " " + briefly[projection]
}

// briefly has the least that explains each projection.
var briefly = [...]string{
	view.Perspective: "Each corner is a word, and a step has the colour of the bit that it flips.",
	view.Petrie:      "In this flat view each bit has its own direction, and its own colour.",
	view.Layers:      "Words with equally many ones share a layer.",
	view.Ring:        "The walk runs clockwise, and a chord is an edge between its words that it does not use.",
}

// aboutCube says how to read the cube of n bits in one projection.
func aboutCube(n int, projection view.Projection) string {
	if projection == view.Ring {
		return "The list is pulled out into a ring, and each step has its bit's colour. " + briefly[view.Ring]
	}
	about := "Each corner is a word, and each edge flips one bit; a step has that bit's colour. "
	if n == 1 {
		about = "With one bit the cube is a single edge, which flips that bit. "
	}
	switch projection {
	case view.Petrie:
		about += aboutFlat(n)
	case view.Layers:
		about += aboutLayers(n)
	default:
		about += aboutPerspective(n)
	}
	if n > view.MaxEdgeBits {
		about += fmt.Sprintf(" Above %d bits only the walk is drawn.", view.MaxEdgeBits)
	}
	return about
}

// Places are given for the opening pose. A caption that changed during a drag would
// resize the picture under the pointer.
const unturned = "Until you turn it, "

func aboutPerspective(n int) string {
	const holds = " holds the words that start with 1."
	switch n {
	case 1:
		return unturned + "0 is on the left and 1 on the right."
	case 2:
		return "Two bits make a square. " + unturned + "the top edge" + holds
	case 3:
		return "Three bits make a cube. " + unturned + "the back face" + holds
	case 4:
		return "The fourth dimension is only one more bit, which joins two cubes corner to corner. " +
			unturned + "the inner cube" + holds
	}
	place := "the upper one"
	if n%2 == 1 {
		place = "the one on the right"
	}
	return fmt.Sprintf("Bit %d joins two %d-cubes corner to corner. ", n-1, n-1) +
		unturned + place + holds
}

func aboutFlat(n int) string {
	const flat = "This flat view, named after John Petrie, "
	if n == 1 {
		return flat + "stands it on end. " + unturned + "1 is above 0."
	}
	return flat + "gives each bit its own direction and all edges one length. " +
		unturned + "the words that start with 1 are a copy of the rest, moved up and to the left."
}

func aboutLayers(n int) string {
	if n == 1 {
		return "Each layer has one word. " + unturned + "1 is above 0."
	}
	return "Words with equally many ones share a layer, so each flip goes one layer up or down. " +
		unturned + "all zeros is at the bottom, and the words that start with 1 are at the left of each layer."
}
