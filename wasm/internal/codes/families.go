package codes

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The families that views have to name.
const (
	Reflected   = "reflected"
	SingleTrack = "single-track"
	Custom      = "custom" // its one walk is the user's own
	Cycle       = "cycle"
	Path        = "path"
)

// Families is in the order of the menu. The first is the default.
var Families = []Family{
	{
		Name: Reflected, Title: "Gray (reflected)", Most: walk.MaxBits, build: reflected,
		Params: []state.Key{positionsKey()},
		About: "Frank Gray's code, made by mirroring the list and adding a bit. " +
			"It is the usual choice, because a few XOR gates turn it into a number.",
	},
	{
		Name: "binary", Title: "Plain binary", Most: walk.MaxBits, build: binary,
		Params: []state.Key{positionsKey()}, NotGray: true,
		About: "Ordinary counting, which is not a Gray code. " +
			"It is here for contrast: every carry flips several bits at once.",
	},
	{
		Name: "balanced", Title: "Balanced", Most: walk.MaxBits, build: constructed(walk.Balanced),
		About: "Every bit flips about equally often. " +
			"That spreads the wear over the switches or memory cells that hold a counter.",
	},
	{
		Name: "monotone", Title: "Monotone", Most: walk.MaxBits, build: constructed(walk.Monotone),
		About: "Savage and Winkler's path climbs from few ones to many, " +
			"and never falls back more than one layer. " +
			"It lists subsets roughly in order of size, and is best seen in the Layers projection.",
	},
	{
		Name: "long-run", Title: "Long-run", Most: walk.MaxLongRunBits,
		build: constructed(walk.LongRun), noun: "a long-run code",
		About: "A bit that has just flipped holds still for many steps, " +
			"though from 8 bits up there can be codes with longer runs. " +
			"The marks on a disc are then wider, and so easier to make and to read.",
	},
	{
		Name: "beckett", Title: "Beckett", Most: walk.MaxBeckettBits,
		build: searched(walk.Beckett), noun: "a Beckett code", Remark: beckettRemark,
		About: "The bit that clears is always the one that has been set longest. " +
			"Samuel Beckett wanted this order for the actors leaving the stage in Quad, " +
			"but there is none for four.",
	},
	{
		Name: SingleTrack, Title: "Single-track", Most: walk.MaxBits,
		build: singleTrack, Partial: true, OneRing: true, Remark: singleTrackRemark,
		About: "Every bit follows the same pattern, each starting at a different place. " +
			"A disc then needs only one ring, however many sensors read it.",
	},
	{
		Name: "snake", Title: "Snake", Most: walk.MaxSearchBits, build: searched(walk.Snake),
		noun: "the snake search", Partial: true, Remark: recordRemark(walk.SnakeGoal, 1),
		About: "A path that never comes within one bit of itself. A single wrong bit then gives " +
			"either a neighbouring step or no word of the code, so it is harmless or noticed.",
	},
	{
		Name: "coil", Title: "Coil", Most: walk.MaxSearchBits, build: searched(walk.Coil),
		noun: "a coil", Partial: true, Remark: recordRemark(walk.CoilGoal, 0),
		About: "A snake that closes into a ring. It detects single errors in the same way, " +
			"and suits a shaft that goes all the way round.",
	},
	{
		Name: "random", Title: "Random", Most: walk.MaxRandomBits, build: random,
		noun: "a random cycle", Params: []state.Key{seedKey()}, Another: nextSeed,
		About: "A cycle through every word, shuffled from a seed. " +
			"It shows what a typical Gray code looks like, with none of the reflected code's order.",
	},
	{
		Name: Custom, Title: "Your own", Most: walk.MaxBits, build: ownWalk,
		Params:  []state.Key{walkKey(), state.Flag(Capture, false)},
		Partial: true, NotGray: true, Derive: deriveOwnBits,
		About: "The walk that you made under Draw, or last gave to Check. " +
			"It stays in the link while you look at the others.",
	},
	sample(Cycle, walk.Cycles),
	sample(Path, walk.Paths),
}

// IsReflected reports whether s names the whole reflected code.
func IsReflected(s state.State) bool { return s.Code == Reflected && Positions.Get(s) == 0 }

// Choose makes s name the whole walk of a family.
func Choose(s *state.State, family string) {
	s.Code = family
	Positions.Set(s, 0)
}
