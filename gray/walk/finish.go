package walk

import "slices"

// Finish searches for a walk that begins with w and reaches the goal; an empty w
// begins at 0. It returns [ErrImpossible] if it proves that there is none, and
// [ErrGaveUp] after a fixed amount of work, at most about a second's worth.
//
// With either error, a legal snake or coil comes back extended as far as the search
// got: for a coil, to the longest that closes if any does. In every other case an
// error comes with the zero Walk. The result never shares memory with w.
func (g Goal) Finish(w Walk, pace Pace) (Walk, error) {
	w.Words = slices.Clone(w.Words)
	if w.Len() == 0 {
		w.Words = []uint32{0}
	}
	if _, refusal := g.firstRefusal(w); !refusal.IsZero() {
		return Walk{}, ErrImpossible
	}
	if w.Len() == 1 {
		w.Words = append(w.Words, w.Words[0]^1) // all first moves are alike
	}
	if g.Reached(w) {
		return w, nil
	}
	obstacle, _ := g.Obstacle(w)
	switch {
	case !g.hamiltonian():
		longest, err := g.finishInduced(w, pace)
		if err == ErrGaveUp && obstacle != "" {
			err = ErrImpossible
		}
		return longest, err
	case obstacle != "":
		return Walk{}, ErrImpossible
	}
	return finishTour(w, g.finalVertices(w), tourBudget, pace)
}

// finishInduced extends a snake or coil with ever wider beams, so that an easy
// case is quick.
func (g Goal) finishInduced(w Walk, pace Pace) (Walk, error) {
	if g.closedCoil(w) {
		return w, ErrImpossible
	}
	s := newSnakeSearch(g, w, pace, snakeBeamWidth*9/8)
	for _, width := range []int{snakeBeamWidth / 512, snakeBeamWidth / 8, snakeBeamWidth} {
		exhaustive, err := s.sweep(width)
		if err != nil {
			return Walk{}, err
		}
		switch longest := s.longest(); {
		case g.Reached(longest):
			return longest, nil
		case exhaustive:
			return longest, ErrImpossible
		}
	}
	return s.longest(), ErrGaveUp
}
