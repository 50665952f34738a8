// Package hanoi is the Tower of Hanoi as a walk on the cube: each move of disc b flips
// bit b, so the shortest solution is the reflected code. Disc 0 is the smallest.
package hanoi

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

// A Peg is one of the three.
type Peg uint8

// The tower starts on A, and is to be moved to C.
const (
	A Peg = iota
	B
	C
)

func (p Peg) String() string { return string(rune('A' + p)) }

// A Move takes the top disc of one peg to another.
type Move struct{ From, To Peg }

// A Position has the peg of each disc. That decides their order too.
type Position []Peg

// Start returns the tower of n discs. It panics unless 1 <= n <= [walk.MaxBits].
func Start(n int) Position {
	if n < 1 || n > walk.MaxBits {
		panic("hanoi: the number of discs is out of range")
	}
	return make(Position, n)
}

// Top returns the smallest disc on a peg, or -1 if it is empty.
func (p Position) Top(peg Peg) int { return slices.Index(p, peg) }

// A MoveError is a move that breaks a rule. It either goes to no other peg, or comes from an
// empty one, or puts a disc on a smaller one.
type MoveError struct {
	Move
	Disc, Below int // the discs on top of its two pegs, or -1 for an empty peg
}

// Stays reports whether the move goes to no other peg.
func (e *MoveError) Stays() bool { return e.To > C || e.From == e.To }

func (e *MoveError) Error() string {
	switch {
	case e.Stays():
		return "a disc must go to one of the other two pegs"
	case e.Disc < 0:
		return fmt.Sprintf("peg %v is empty", e.From)
	}
	return fmt.Sprintf("disc %d cannot go on disc %d, which is smaller", e.Disc, e.Below)
}

// Play makes a move and returns its disc. Any error is a [*MoveError].
func (p Position) Play(m Move) (disc int, err error) {
	disc, below := p.Top(m.From), p.Top(m.To)
	if fault := (MoveError{m, disc, below}); fault.Stays() || disc < 0 || 0 <= below && below < disc {
		return 0, &fault
	}
	p[disc] = m.To
	return disc, nil
}

// Remaining returns the fewest moves that bring every disc to C.
func (p Position) Remaining() (moves int) {
	target := C
	for disc, peg := range slices.Backward(p) {
		if peg != target {
			// The smaller ones must first go to the third peg, and then come back as a tower.
			moves, target = moves+1<<disc, A+B+C-peg-target
		}
	}
	return moves
}

// Solution returns the 2^n - 1 moves of the shortest way. It panics as [Start] does.
func Solution(n int) []Move {
	p, moves := Start(n), make([]Move, 0, 1<<n-1)
	for step := uint(1); step < 1<<n; step++ {
		// Each disc keeps going round the pegs one way: the largest backwards, the next forwards.
		disc := bits.TrailingZeros(step)
		m := Move{p[disc], (p[disc] + 1 + Peg((n-disc)%2)) % 3}
		p[disc], moves = m.To, append(moves, m)
	}
	return moves
}

// Walk returns the words that the moves go through, from 0, and where they leave the discs.
// It stops before a move that breaks a rule, and wraps its [*MoveError]. It panics as [Start] does.
func Walk(n int, moves []Move) (walk.Walk, Position, error) {
	p, w := Start(n), walk.Walk{Bits: n, Words: []uint32{0}}
	for i, m := range moves {
		disc, err := p.Play(m)
		if err != nil {
			return w, p, fmt.Errorf("in move %d, %w", i+1, err)
		}
		w.Words = append(w.Words, w.At(-1)^1<<disc)
	}
	return w, p, nil
}
