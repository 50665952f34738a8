package walk

import (
	"math/bits"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A Goal is a kind of walk to draw by hand, from any vertex. Its methods panic
// unless the dimension is from 1 to [MaxSearchBits].
type Goal int

// The goals. A cycle or a coil does not repeat its first word: it ends next to it.
const (
	CycleGoal Goal = iota // visit every vertex, and end next to the start
	PathGoal              // visit every vertex
	SnakeGoal             // a path that never touches itself, as long as the record
	CoilGoal              // a cycle that never touches itself, as long as the record
)

// The edges of the longest snake (OEIS A099155) and coil (OEIS A000937), by dimension.
var (
	snakeRecords = [MaxSearchBits + 1]int{1: 1, 2, 4, 7, 13, 26, 50, 98}
	coilRecords  = [MaxSearchBits + 1]int{1: 0, 4, 6, 8, 14, 26, 48, 96}
)

// Words returns how many words a walk on the n-cube has when it reaches the goal.
// For snakes and coils these are the published records, OEIS A099155 (which counts
// edges, one fewer) and A000937. It is 0 for a coil at n = 1, where there is none.
func (g Goal) Words(n int) int {
	checkBits(n, 1, MaxSearchBits)
	switch g {
	case CycleGoal, PathGoal:
		return 1 << n
	case SnakeGoal:
		return snakeRecords[n] + 1
	case CoilGoal:
		return coilRecords[n]
	}
	panic("walk: unknown goal " + strconv.Itoa(int(g)))
}

// Reached reports whether w is a walk of the kind and the length that g asks for.
func (g Goal) Reached(w Walk) bool {
	if w.Len() != g.Words(w.Bits) || g.mustClose() && !w.Closes() {
		return false
	}
	_, refusal := g.firstRefusal(w)
	return refusal.IsZero()
}

// Refusal returns "" if the rules of g allow next to follow w, and otherwise a
// phrase that says why not. It judges that move alone, so w may have faults. A
// coil's move to a neighbour of its start is allowed, and closes it.
func (g Goal) Refusal(w Walk, next uint32) string { return g.WhyNot(w, next).String() }

// WhyNot is like [Goal.Refusal], for any language. It returns the zero Phrase if the move is allowed.
func (g Goal) WhyNot(w Walk, next uint32) phrase.Phrase {
	checkBits(w.Bits, 1, MaxSearchBits)
	switch {
	case next>>w.Bits != 0:
		return phrase.New("{word} is not a vertex of the {n}-cube", strconv.FormatUint(uint64(next), 2), w.Bits)
	case w.Len() == 0:
		return phrase.Phrase{}
	case g.closedCoil(w):
		return phrase.New("the coil is already closed")
	}
	if i := slices.Index(w.Words, next); i >= 0 {
		return phrase.New("{word} was already visited at step {step}", w.Format(next), i)
	}
	if head := w.At(-1); bits.OnesCount32(head^next) != 1 {
		jump := Walk{Bits: w.Bits, Words: []uint32{head, next}}
		return phrase.New("not a neighbour: {fault}", jump.Describe(Fault{Index: 1, Kind: Distance}))
	}
	for _, word := range g.untouchable(w) {
		switch {
		case bits.OnesCount32(word^next) != 1:
		case g == CoilGoal:
			return phrase.New("{word} would touch the coil at {neighbour}", w.Format(next), w.Format(word))
		default:
			return phrase.New("{word} would touch the snake at {neighbour}", w.Format(next), w.Format(word))
		}
	}
	return phrase.Phrase{}
}

// firstRefusal returns the first word of w that breaks the rules and why, or the zero Phrase.
func (g Goal) firstRefusal(w Walk) (index int, refusal phrase.Phrase) {
	for i, word := range w.Words {
		if refusal := g.WhyNot(Walk{Bits: w.Bits, Words: w.Words[:i]}, word); !refusal.IsZero() {
			return i, refusal
		}
	}
	return 0, phrase.Phrase{}
}

// untouchable returns the words of w that no later word may be next to.
func (g Goal) untouchable(w Walk) []uint32 {
	switch last := w.Len() - 1; {
	case g == SnakeGoal:
		return w.Words[:last]
	case g == CoilGoal && last > 0:
		return w.Words[1:last]
	}
	return nil
}

// freeVertices returns the vertices that w may still visit.
func (g Goal) freeVertices(w Walk) vertexSet {
	free := cubeVertices(w.Bits).without(vertexSetOf(w.Words...))
	for _, word := range g.untouchable(w) {
		free = free.without(verticesAround(word, w.Bits))
	}
	return free
}

// finalVertices returns where a cycle or path that begins as w does can end. Each
// step changes the parity of the number of ones, and there are 2ⁿ-1 steps.
func (g Goal) finalVertices(w Walk) (final vertexSet) {
	if g == CycleGoal {
		return verticesAround(w.Words[0], w.Bits)
	}
	for v := range uint32(1) << w.Bits {
		if bits.OnesCount32(v^w.Words[0])%2 == 1 {
			final.add(v)
		}
	}
	return final
}

func (g Goal) closedCoil(w Walk) bool { return g == CoilGoal && w.Len() > 2 && w.Closes() }
func (g Goal) mustClose() bool        { return g == CycleGoal || g == CoilGoal }
func (g Goal) hamiltonian() bool      { return g == CycleGoal || g == PathGoal }
