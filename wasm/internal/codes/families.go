package codes

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
)

// Views have to name these families.
var (
	Reflected = &Family{
		Name: "reflected", Title: "Gray (reflected)", Most: walk.MaxBits, Build: reflected,
		Takes: Positions,
		About: "Frank Gray's code is made by mirroring the list and adding a bit. " +
			"It is the usual choice, because a few XOR gates convert it to plain binary.",
		Look: reflectedLook,
	}
	Binary = &Family{
		Name: "binary", Title: "Plain binary", Most: walk.MaxBits, Build: binary,
		Takes: Positions, NotGray: true,
		About: "This is ordinary counting, which is here for contrast. " +
			"Every carry flips several bits at once, so from 2 bits up it is not a Gray code.",
		Look: binaryLook,
	}
	SingleTrack = &Family{
		Name: "single-track", Title: "Single-track", Most: walk.MaxBits,
		Build: singleTrack, Partial: true, OneRing: true, Remark: singleTrackRemark,
		About: "Every bit follows the same pattern, each starting at a different place. " +
			"A disc then needs only one ring, however many sensors read it.",
		Sizes: []int{5, 9}, Picture: view.Ring, Trait: view.Periodic,
		Look: singleTrackLook,
	}
)

// Families is in the order of the menu.
var Families = []*Family{
	Reflected,
	Binary,
	{
		Name: "balanced", Title: "Balanced", Most: walk.MaxBits, Build: constructed(walk.Balanced),
		About: "The bits flip as nearly equally often as a cycle allows. " +
			"That spreads the wear over the switches or memory cells that hold a counter.",
		Picture: view.Ring, Trait: view.Tally,
		Look: balancedLook,
	},
	{
		Name: "monotone", Title: "Monotone", Most: walk.MaxBits, Build: constructed(walk.Monotone),
		About: "Savage and Winkler's path climbs from few ones to many, " +
			"and never falls back more than one layer. " +
			"It lists subsets roughly in order of size.",
		Picture: view.Layers, Trait: view.Levels,
		Look: monotoneLook,
	},
	{
		Name: "long-run", Title: "Long-run", Most: walk.MaxLongRunBits,
		Build: constructed(walk.LongRun), Noun: "a long-run code",
		About: "This code keeps each bit steady for as long as it can after a flip, though from 8 bits up there can be better ones. " +
			"Long runs make the marks on a disc wider, and so easier to make and to read.",
		Picture: view.Ring, Trait: view.Runs,
		Look: longRunLook,
	},
	{
		Name: "beckett", Title: "Beckett", Most: walk.MaxBeckettBits,
		Build: searched(walk.Beckett), Noun: "a Beckett code", Remark: beckettRemark, Sizes: []int{1, 2, 5, 6},
		About: "The bit that goes back to 0 is always the one that has been 1 for longest. " +
			"Samuel Beckett wanted this order for the actors leaving the stage in his play Quad, " +
			"but no such code exists for four actors.",
		Trait: view.Queue,
		Look:  beckettLook,
	},
	SingleTrack,
	{
		Name: "snake", Title: "Snake", Most: walk.MaxSearchBits, Build: searched(walk.Snake),
		Noun: "a snake", Partial: true, Remark: recordRemark(walk.SnakeGoal, 1),
		About: "A snake is a path in which two words are one bit apart only if one follows the other. " +
			"A single wrong bit then gives a neighbouring step or no word of the code, so it is either harmless or noticed.",
		Picture: view.Ring, Trait: view.Aloof,
		Look: inducedLook,
	},
	{
		Name: "coil", Title: "Coil", Most: walk.MaxSearchBits, Build: searched(walk.Coil),
		Noun: "a coil", Partial: true, Remark: recordRemark(walk.CoilGoal, 0),
		Sizes: []int{2, 3, 4, 5, 6, 7, 8},
		About: "A coil is a snake that closes into a cycle. It detects single errors in the same way, " +
			"and suits a shaft that goes all the way round.",
		Picture: view.Ring, Trait: view.Aloof,
		Look: inducedLook,
	},
	{
		Name: "random", Title: "Random", Most: walk.MaxRandomBits, Build: random,
		Noun: "a random cycle", Takes: Seed, Another: NextSeed,
		About: "This Hamiltonian cycle is drawn at random from a seed. " +
			"A large cube has so many cycles that a random one shows what a typical Gray code looks like.",
		Picture: view.Ring,
		Look:    randomLook,
	},
	{
		Name: "between", Title: "Two vertices", Most: walk.MaxBits, Build: between,
		Takes: Ends, Another: nextEnd, Remark: betweenRemark,
		Partial: true,
		About: "This path runs between two vertices of your choice. " +
			"It can be Hamiltonian exactly when their Hamming distance, the number of bits in which they differ, is odd.",
		Trait: view.Parity,
		Look:  betweenLook,
	},
	{
		Name: "middle-levels", Title: "Middle levels", Most: walk.MaxBits - 1, Build: middleLevels,
		Noun: "a middle-levels cycle", Sizes: []int{3, 5, 7, 9, 11, 13, 15}, Partial: true,
		About: "This cycle visits only the words whose numbers of ones and zeros differ by one. " +
			"Torsten Mütze proved that there is one for every odd number of bits from 3.",
		Picture: view.Layers, Trait: view.Levels,
		Look: middleLevelsLook,
	},
	{
		Name: "fibonacci", Title: "Fibonacci", Most: walk.MaxBits, Build: constructed(walk.Fibonacci),
		Partial: true,
		About: "This path visits the words that have no two ones side by side. " +
			"As the bits grow there are 2, 3, 5, 8, 13… of them, which are the Fibonacci numbers.",
		Trait: view.Partial,
		Look:  fibonacciLook,
	},
}
