package codes

import (
	"errors"
	"strings"

	"github.com/graywalk/graywalk/gray/hanoi"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Played is the family of walks that moves in the Tower of Hanoi make.
const Played = "played"

// Moves are those of such a walk.
const Moves state.Field[[]hanoi.Move] = "moves"

// MostMoves is the limit of Moves.
const MostMoves = 2000

var played = Family{
	Name: Played, Title: "Your moves", Most: walk.MaxBits, Sample: true, Partial: true, NotGray: true,
	About:  "This is the walk that your moves in the Tower of Hanoi make. Each move of a disc flips its bit.",
	Params: []state.Key{movesKey()},
	Derive: func(s *state.State, c state.Change) {
		if c.Given("n") && !c.Given("code") && s.N != c.Before.N {
			s.Code = Reflected // The moves were for another tower.
		}
	},
	Blank: func(s state.State) bool { return len(Moves.Get(s)) == 0 },
	check: func(s state.State) error {
		_, _, err := hanoi.Walk(s.N, Moves.Get(s))
		return err
	},
	build: func(s state.State, _ walk.Pace) (walk.Walk, error) {
		w, _, err := hanoi.Walk(s.N, Moves.Get(s))
		if fault, is := errors.AsType[*hanoi.MoveError](err); is {
			err = phrase.Error("in move {number}, {fault}", w.Len(), BrokenRule(fault))
		}
		return w, err
	},
}

// BrokenRule puts a move that is not allowed into words.
func BrokenRule(fault *hanoi.MoveError) error {
	switch {
	case fault.Stays():
		return phrase.Error("a disc must go to one of the other two pegs")
	case fault.Disc < 0:
		return phrase.Error("peg {peg} is empty", fault.From)
	}
	return phrase.Error("disc {disc} cannot go on disc {below}, which is smaller", fault.Disc, fault.Below)
}

func movesKey() state.Key {
	accepts := phrase.New("up to {limit} moves between the pegs a, b and c, such as ab,ac", MostMoves)
	k := state.NewKey(Moves, "", accepts, func(text string) (moves []hanoi.Move, ok bool) {
		for _, item := range state.Items(state.Tidy(text)) {
			if len(item) != 2 || strings.Trim(item, "abc") != "" || len(moves) == MostMoves {
				return nil, false
			}
			moves = append(moves, hanoi.Move{From: hanoi.Peg(item[0] - 'a'), To: hanoi.Peg(item[1] - 'a')})
		}
		return moves, true
	})
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		if c.Given(k.Name) && !c.Given("code") && Moves.Get(*s) != nil {
			Choose(s, Played)
		}
		return nil
	}
	k.Value = func(s state.State) any {
		var items []string
		for _, m := range Moves.Get(s) {
			items = append(items, string([]byte{'a' + byte(m.From), 'a' + byte(m.To)}))
		}
		return items
	}
	return k
}
