package codes

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The families that views have to name.
const (
	Reflected   = "reflected"
	Binary      = "binary"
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
		Look:   "The second half of the walk is the first half backwards, and so it is within each half.",
		OnRing: "The chords fall into parallel sets, since each half of the code mirrors the other.",
	},
	{
		Name: Binary, Title: "Plain binary", Most: walk.MaxBits, build: binary,
		Params: []state.Key{positionsKey()}, NotGray: true,
		About: "Ordinary counting, which is not a Gray code. " +
			"It is here for contrast: every carry flips several bits at once.",
		Look:   "Every other step is a red jump.",
		OnRing: "Every other step is a thin red jump.",
	},
	{
		Name: "balanced", Title: "Balanced", Most: walk.MaxBits, build: constructed(walk.Balanced),
		About: "Every bit flips about equally often. " +
			"That spreads the wear over the switches or memory cells that hold a counter.",
		Picture: view.Ring, Trait: view.Tally,
		Look: "Every colour has nearly the same share of the walk, as the counts under the picture show.",
	},
	{
		Name: "monotone", Title: "Monotone", Most: walk.MaxBits, build: constructed(walk.Monotone),
		About: "Savage and Winkler's path climbs from few ones to many, " +
			"and never falls back more than one layer. " +
			"It lists subsets roughly in order of size.",
		Picture: view.Layers, Trait: view.Levels,
		Look: "The walk zigzags between the two shaded layers, then climbs, and never comes back.",
	},
	{
		Name: "long-run", Title: "Long-run", Most: walk.MaxLongRunBits,
		build: constructed(walk.LongRun), noun: "a long-run code",
		About: "A bit that has just flipped holds still for many steps, " +
			"though from 8 bits up there can be codes with longer runs. " +
			"The marks on a disc are then wider, and so easier to make and to read.",
		Picture: view.Ring, Trait: view.Runs,
		Look: "Each colour waits its turn: the row under the picture has the latest flips, " +
			"all of different bits.",
	},
	{
		Name: "beckett", Title: "Beckett", Most: walk.MaxBeckettBits,
		build: searched(walk.Beckett), noun: "a Beckett code", Remark: beckettRemark, Sizes: []int{1, 2, 5, 6},
		About: "The bit that clears is always the one that has been set longest. " +
			"Samuel Beckett wanted this order for the actors leaving the stage in Quad, " +
			"but there is none for four.",
		Trait: view.Queue,
		Look: "The bits that are set wait in the queue under the picture: " +
			"they join on the right and leave on the left.",
	},
	{
		Name: SingleTrack, Title: "Single-track", Most: walk.MaxBits,
		build: singleTrack, Partial: true, OneRing: true, Remark: singleTrackRemark,
		About: "Every bit follows the same pattern, each starting at a different place. " +
			"A disc then needs only one ring, however many sensors read it.",
		Sizes: []int{5, 9}, Picture: view.Ring, Trait: view.Periodic,
		OnRing: "The same figure fills each slice, one for each bit, with only its colours changed.",
	},
	{
		Name: "snake", Title: "Snake", Most: walk.MaxSearchBits, build: searched(walk.Snake),
		noun: "the snake search", Partial: true, Remark: recordRemark(walk.SnakeGoal, 1),
		About: "A path that never comes within one bit of itself. A single wrong bit then gives " +
			"either a neighbouring step or no word of the code, so it is harmless or noticed.",
		Picture: view.Ring, Trait: view.Aloof,
		Look: "Each step rules out the corners beside the one that it left, whose crosses turn red.",
		OnRing: "A snake has no chords at all: each step rules out the corners beside it, " +
			"whose crosses turn red.",
	},
	{
		Name: "coil", Title: "Coil", Most: walk.MaxSearchBits, build: searched(walk.Coil),
		noun: "a coil", Partial: true, Remark: recordRemark(walk.CoilGoal, 0),
		Sizes: []int{2, 3, 4, 5, 6, 7, 8},
		About: "A snake that closes into a ring. It detects single errors in the same way, " +
			"and suits a shaft that goes all the way round.",
		Picture: view.Ring, Trait: view.Aloof,
		Look: "Each step rules out the corners beside it, whose crosses turn red, and yet the walk closes.",
		OnRing: "A coil has no chords and no gap: each step rules out the corners beside it, " +
			"whose crosses turn red.",
	},
	{
		Name: "random", Title: "Random", Most: walk.MaxRandomBits, build: random,
		noun: "a random cycle", Params: []state.Key{seedKey()}, Another: NextSeed,
		About: "A cycle through every word, shuffled from a seed. " +
			"It shows what a typical Gray code looks like, with none of the reflected code's order.",
		Picture: view.Ring,
		OnRing:  "Neither the colours nor the chords keep to any pattern.",
	},
	{
		Name: betweenName, Title: "Two corners", Most: walk.MaxBits, build: between,
		Params: []state.Key{endKey(From, 0), endKey(To, 1)}, Another: nextEnd, Remark: betweenRemark,
		Partial: true,
		About: "A path through every word, from one corner of your choice to another. " +
			"There is one exactly when the two differ in an odd number of bits.",
		Trait: view.Parity,
		Look: "A corner's colour says whether it has an even or an odd number of ones, " +
			"so every step changes it.",
	},
	{
		Name: "middle-levels", Title: "Middle levels", Most: walk.MaxBits - 1, build: middleLevels,
		noun: "a middle-levels cycle", Sizes: []int{3, 5, 7, 9, 11, 13, 15}, Partial: true,
		About: "A cycle through just the words whose ones and zeros are as near to equal as can be. " +
			"Torsten Mütze proved that every cube of an odd size from 3 has one.",
		Picture: view.Layers, Trait: view.Levels,
		Look: "The walk never leaves the two shaded layers in the middle, and visits every word in them.",
	},
	{
		Name: "fibonacci", Title: "Fibonacci", Most: walk.MaxBits, build: constructed(walk.Fibonacci),
		Partial: true,
		About: "A path through the words that have no two ones side by side. " +
			"There are 2, 3, 5, 8, 13… of them as the bits grow: the Fibonacci numbers.",
		Trait:  view.Partial,
		Look:   "The walk leaves out every corner that has two ones side by side, and visits all the rest.",
		OnRing: "Only the words without two ones side by side are on the ring.",
	},
	{
		Name: Custom, Title: "Your own", Most: walk.MaxBits, build: ownWalk,
		Params:  []state.Key{walkKey(), state.Flag(Capture, false)},
		Partial: true, NotGray: true, Derive: deriveOwnBits,
		Blank: func(s state.State) bool { return len(Own.Get(s).Words()) <= 1 },
		About: "The walk that you made under Draw, or last gave to Check. " +
			"It stays in the link while you look at the others.",
	},
	sample(Cycle, walk.Cycles),
	sample(Path, walk.Paths),
	played,
}

// IsReflected reports whether s names the whole reflected code.
func IsReflected(s state.State) bool { return s.Code == Reflected && Positions.Get(s) == 0 }

// Choose makes s name the whole walk of a family.
func Choose(s *state.State, family string) {
	s.Code = family
	Positions.Set(s, 0)
}
