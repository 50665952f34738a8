package codes

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The ends of a walk between two vertices.
const (
	From state.Field[int] = "from"
	To   state.Field[int] = "to"
)

const betweenName = "between"

// endKey refuses an end that is asked for and is off the cube. One that a smaller cube
// has left behind loses its high bits.
func endKey(end state.Field[int], fallback int) state.Key {
	k := state.Whole(end, state.Text(fallback), state.Range[int]{Max: 1<<walk.MaxBits - 1})
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		word, last := end.Get(*s), 1<<s.N-1
		if s.Code != betweenName || word <= last {
			return nil
		}
		if !c.Given(k.Name) {
			end.Set(s, word&last)
			if From.Get(*s)&last == To.Get(*s)&last {
				end.Set(s, word&last^1)
			}
			return nil
		}
		end.Set(s, fallback)
		accepts := phrase.New("0 to {last} on the {n}-cube", last, s.N)
		return []state.Problem{{Pair: state.Pair{Name: k.Name, Text: state.Text(word)}, Accepts: accepts}}
	}
	return k
}

func between(s state.State, _ walk.Pace) (walk.Walk, error) {
	return walk.Between(s.N, uint32(From.Get(s)), uint32(To.Get(s))), nil
}

// nextEnd moves on to the next vertex that a whole path can end at.
func nextEnd(s *state.State) {
	to := To.Get(*s)
	for ok := false; !ok; ok = bits.OnesCount(uint(From.Get(*s)^to))%2 == 1 {
		to = (to + 1) % (1 << s.N)
	}
	To.Set(s, to)
}

func betweenRemark(w walk.Walk) string {
	from, to := w.Format(w.Words[0]), w.Format(w.At(-1))
	switch {
	case w.Len() == 1:
		return say("A path needs two different ends, and both are {word}.", from)
	case w.Len() == 1<<w.Bits:
		return say("{from} and {to} differ in an odd number of bits, so a Hamiltonian path joins them.", from, to)
	}
	return say("No Hamiltonian path joins {from} and {to}. Each step goes between an even vertex and an odd one, "+
		"and there are equally many of each, so a path through them all has one even end and one odd end. "+
		"The best path leaves one vertex out.", from, to)
}
