package codes

import (
	"fmt"
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The ends of a walk between two corners.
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
		accepts := fmt.Sprintf("0 to %d on the %d-cube", last, s.N)
		return []state.Problem{{Pair: state.Pair{Name: k.Name, Text: state.Text(word)}, Accepts: accepts}}
	}
	return k
}

func between(s state.State, _ walk.Pace) (walk.Walk, error) {
	return walk.Between(s.N, uint32(From.Get(s)), uint32(To.Get(s))), nil
}

// nextEnd moves on to the next corner that a whole path can end at.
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
		return "A path needs two different ends, and both are " + from + "."
	case w.Len() == 1<<w.Bits:
		return from + " and " + to + " have different colours, so a path can visit every corner."
	}
	return fmt.Sprintf("There is no such path from %s to %s. Each step changes colour, and each colour has "+
		"%d corners, so a path through all ends on the other colour. The best leaves one corner out.",
		from, to, 1<<(w.Bits-1))
}
