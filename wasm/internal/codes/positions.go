package codes

import (
	"cmp"
	"math/bits"
	"strconv"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Positions trims a code that can have any even length. It is 0 for all 2^n words.
const Positions state.Field[int] = "positions"

var evenCount = phrase.New("an even number from 2 to 65,536")

// positionsKey reports the length of any family's walk. So it reads any count, and
// derivePositions refuses those that are asked for and cannot be had.
func positionsKey() state.Key {
	k := state.NewKey(Positions, "", evenCount, parseCount)
	k.Value = func(s state.State) any { return cmp.Or(s.Length, trimmedLength(s)) }
	k.Write = func(s state.State) string { return strconv.Itoa(trimmedLength(s)) }
	return k
}

func trimmedLength(s state.State) int { return cmp.Or(Positions.Get(s), 1<<s.N) }

// parseCount allows a thousands separator, as in 1,000.
func parseCount(text string) (int, bool) {
	if at := len(text) - len(",000"); at > 0 && (text[at] == ',' || text[at] == ' ') {
		text = text[:at] + text[at+1:]
	}
	count, err := strconv.Atoi(text)
	return count, err == nil && 1 <= count && count <= encoder.MaxPositions
}

// derivePositions lets a count that is asked for set n. An old count, even one that
// comes back with the rest of a state, yields to a new n or to another family.
func derivePositions(s *state.State, c state.Change, f Family) (problems []state.Problem) {
	count := Positions.Get(*s)
	if count == 0 {
		return nil
	}
	trims, power := f.Takes(Positions.Name()), bits.OnesCount(uint(count)) == 1
	n, err := encoder.Sensors(count)
	possible := err == nil && (trims || power)

	switch asked := positionsAsked(count, c, f); {
	case asked && possible:
		s.N = n
	case asked:
		problems = []state.Problem{refusal(count, err)}
	}
	if !possible || power || n != s.N {
		Positions.Set(s, 0)
	}
	return problems
}

func positionsAsked(count int, c state.Change, f Family) bool {
	switch {
	case !c.Given(Positions.Name()):
		return false
	case c.IsLink():
		return true
	case c.Given("n") && f.Partial: // The count only says how long that walk is.
		return false
	}
	isNew := count != cmp.Or(c.Before.Length, trimmedLength(c.Before))
	return isNew || f.Takes(Positions.Name()) && !c.Given("n")
}

// refusal is given the reason, if there is one, why no cycle has that length.
func refusal(count int, reason error) state.Problem {
	p := state.Problem{Pair: state.Pair{Name: Positions.Name(), Text: strconv.Itoa(count)}}
	if reason == nil {
		p.Accepts = phrase.New("a power of two unless the code is reflected or binary")
	} else {
		p.Accepts, p.Why = evenCount, WhyNoCycle(encoder.PositionsError(count))
	}
	return p
}

// WhyNoCycle puts into words why no cyclic Gray code has some number of positions.
func WhyNoCycle(count encoder.PositionsError) phrase.Phrase {
	if !count.InRange() {
		return phrase.New("a disc has from 2 to {most} positions", encoder.MaxPositions)
	}
	return phrase.New("a cycle must flip each bit an even number of times to get back to its start, "+
		"so none has an odd length; the nearest counts are {fewer} and {more}", int(count-1), int(count+1))
}
