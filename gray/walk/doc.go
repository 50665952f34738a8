// Package walk treats a list of binary words as a walk on the n-cube, whose
// vertices are the n-bit words and whose edges join words one bit apart.
//
// # The type and its properties
//
// A [Walk] (walk.go) is any such list. [Walk.IsGray], [Walk.Faults] and their kin
// judge it (properties.go). [Walk.Transitions] and [FromTransitions] go between
// its words and the bits that flip (transitions.go).
//
// # Families
//
// [Reflected] and [Counting] (walk.go), [Balanced] (balanced.go), [Monotone]
// (monotone.go), [LongRun] (longrun.go), [Fibonacci] (fibonacci.go) and [MiddleLevels]
// (middlelevels.go) need only a dimension, and [Between] (between.go) two ends.
//
// # Searches
//
// [Random] (random.go), [Beckett] (beckett.go), and [Snake] and [Coil] (snake.go,
// snakebeam.go) may take long, so a [Pace] can follow and stop them (pace.go). The
// searches' limits and errors are in search.go, their vertex sets in searchset.go.
//
// # Goals and finishing
//
// A [Goal] holds the rules for a walk drawn by hand (goal.go). [Goal.Obstacle] looks
// quickly for a reason why it cannot be reached (goalobstacle.go), and [Goal.Finish]
// searches for the rest of the walk (finish.go, finishtour.go). [Goal.Retreat] finds
// the way back from a dead end (goalretreat.go). [Walk.ReverseTail] and [Walk.Swap]
// reshape a walk (reshape.go).
//
// # Counting and symmetry
//
// [Paths] and [Cycles] list the Hamiltonian walks of a small cube (enumerate.go).
// [Classes] groups cycles by the cube's symmetries, and [Walk.IsReflected] knows
// the reflected code in disguise (symmetry.go). [Walk.Match] and [SharedEdges] compare
// any two walks (compare.go).
package walk
