package uses

import (
	"errors"

	"github.com/graywalk/graywalk/gray/hanoi"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
)

// The moves of a game make a walk, since each move of a disc flips its bit.
type moves []hanoi.Move

const mostMoves = 2000

func (m moves) Identity() any {
	pegs := make([]byte, 0, 2*len(m))
	for _, move := range m {
		pegs = append(pegs, byte(move.From), byte(move.To))
	}
	return string(pegs)
}

func (m moves) IsBlank() bool { return len(m) == 0 }

var played = &codes.Family{
	Name: "played", Title: "Your moves", Most: walk.MaxBits, Sample: true, Partial: true, NotGray: true,
	About: "This is the walk that your moves in the Tower of Hanoi make. Each move of a disc flips its bit.",
	Check: func(s codes.Source) error {
		_, _, err := hanoi.Walk(s.N, s.Work.(moves))
		return err
	},
	Build: func(s codes.Source, _ walk.Pace) (walk.Walk, error) {
		w, _, err := hanoi.Walk(s.N, s.Work.(moves))
		if fault, is := errors.AsType[*hanoi.MoveError](err); is {
			err = phrase.Error("in move {number}, {fault}", w.Len(), brokenRule(fault))
		}
		return w, err
	},
}

// brokenRule puts a move that is not allowed into words.
func brokenRule(fault *hanoi.MoveError) error {
	switch {
	case fault.Stays():
		return phrase.Error("a disc must go to one of the other two pegs")
	case fault.Disc < 0:
		return phrase.Error("peg {peg} is empty", fault.From)
	}
	return phrase.Error("disc {disc} cannot go on disc {below}, which is smaller", fault.Disc, fault.Below)
}
