package walk

import (
	"errors"
	"math/bits"
)

// CutOff returns the vertices that a cycle or a path still has to visit, but can no
// longer reach from the end of w. A snake or a coil has none, since it needs no one vertex.
func (g Goal) CutOff(w Walk) []uint32 {
	checkBits(w.Bits, 1, MaxSearchBits)
	if !g.hamiltonian() || w.Len() == 0 {
		return nil
	}
	free := g.freeVertices(w)
	return free.without(free.reachable(w.At(-1), w.Bits)).words()
}

// Retreat returns how many words of w to keep so that [Goal.Finish] succeeds: as many as
// it can, and 0 if not even the first will do. If a search gave up on the way, so that
// more might be kept, the count comes with [ErrGaveUp].
func (g Goal) Retreat(w Walk, pace Pace) (keep int, err error) {
	searches := bits.Len(uint(w.Len()))
	for search, most := 0, w.Len(); keep < most; search++ {
		part := func(done float64) bool { return pace.proceed((float64(search) + done) / float64(searches)) }
		try := (keep + most + 1) / 2
		_, outcome := g.Finish(Walk{Bits: w.Bits, Words: w.Words[:try]}, part)
		switch {
		case outcome == nil:
			keep = try
		case errors.Is(outcome, ErrStopped):
			return 0, outcome
		case errors.Is(outcome, ErrGaveUp):
			most, err = try-1, outcome
		default:
			most, err = try-1, nil // which also settles every longer start
		}
	}
	return keep, err
}
