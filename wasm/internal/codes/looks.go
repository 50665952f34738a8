package codes

import (
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

var say = lang.Say

// Caption points out what defines the family in one of its walks, as far as a projection shows that.
// Its claims come from the walk's own facts, since at small sizes most families are the reflected code.
func (f *Family) Caption(facts *Facts, projection view.Projection) string {
	const leastTelling = 3 // bits, below which there is only one cycle and one path to see
	if f.Look == nil || facts.Walk.Bits < leastTelling {
		return ""
	}
	look := f.Look(facts, projection)
	if f != Reflected && facts.Reflected() {
		return lang.Join(say("This walk is the reflected code, up to a symmetry of the cube."), look)
	}
	return look
}

func reflectedLook(f *Facts, projection view.Projection) string {
	switch {
	case projection == view.Ring && !f.Induced():
		return say("The chords fall into parallel sets, since each half of the code mirrors the other.")
	case !f.Complete():
		return say("The second half of the walk is the first half backwards, with the top bit set.")
	}
	return say("The second half of the walk is the first half backwards, with the top bit set. Each half is made in the same way.")
}

func binaryLook(*Facts, view.Projection) string {
	return say("Every second step flips several bits, and is drawn as a red jump.")
}

func balancedLook(f *Facts, _ view.Projection) string {
	least, most := slices.Min(f.Flips()), slices.Max(f.Flips())
	if least == most {
		return lang.Count(most, "Every bit flips once.", "Every bit flips {count} times.")
	}
	return say("Each bit flips {least} or {most} times. In a cycle the counts must be even, so they can be no closer.",
		lang.Number(least), lang.Number(most))
}

func monotoneLook(_ *Facts, projection view.Projection) string {
	if projection != view.Layers {
		return ""
	}
	return say("The walk zigzags between two neighbouring layers, then climbs to the next pair, and never comes back.")
}

func longRunLook(f *Facts, _ view.Projection) string {
	return lang.Count(f.MinRun(), "A bit may flip again in the very next step.", "Two flips of the same bit are at least {count} steps apart.")
}

func beckettLook(*Facts, view.Projection) string {
	return say("The bits that are 1 form a queue, and only the one at its head may go back to 0.")
}

func singleTrackLook(_ *Facts, projection view.Projection) string {
	if projection != view.Ring {
		return ""
	}
	return say("The ring has one slice for each bit, and the same figure fills them all with only its colours changed.")
}

func inducedLook(_ *Facts, projection view.Projection) string {
	ruledOut := say("Each step rules out the other neighbours of the vertex that it leaves, and their crosses turn red.")
	if projection == view.Ring {
		return lang.Join(say("The ring has no chords, because the walk never touches itself."), ruledOut)
	}
	return ruledOut
}

func randomLook(f *Facts, _ view.Projection) string {
	if f.Reflected() {
		return ""
	}
	return say("No symmetry of the cube turns this cycle into the reflected code.")
}

func betweenLook(*Facts, view.Projection) string {
	return say("The cube is bipartite: every edge joins an even vertex, which has an even number of ones, to an odd vertex.")
}

func middleLevelsLook(_ *Facts, projection view.Projection) string {
	if projection != view.Layers {
		return ""
	}
	return say("The walk never leaves the two middle layers, and visits every vertex in them.")
}

func fibonacciLook(_ *Facts, projection view.Projection) string {
	if projection == view.Ring {
		return say("Only the words without two ones side by side are on the ring.")
	}
	return say("The walk leaves out every vertex that has two ones side by side, and visits all the rest.")
}
