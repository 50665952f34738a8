package link

import (
	"cmp"
	"math/bits"
	"strconv"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
)

// Positions trims a code that can have any even length. It is 0 for all 2^n words.
const Positions Field[int] = "positions"

var evenCount = phrase.New("an even number from 2 to 65,536")

// positionsKey reports the length of any family's walk. So it reads any count, and
// derivePositions refuses those that are asked for and cannot be had.
func positionsKey() Key {
	k := NewKey(Positions, "", evenCount, parseCount)
	k.Value = func(s State) any { return lengthOf(s) }
	k.Write = func(s State) string { return strconv.Itoa(trimmedLength(s)) }
	return k
}

func trimmedLength(s State) int { return cmp.Or(Positions.Get(s), 1<<s.N) }

func lengthOf(s State) int {
	if s.Built {
		return s.Length
	}
	return trimmedLength(s)
}

// ParsePositions reads a number of positions as a user types it.
func ParsePositions(text string) (int, error) {
	s, err := positionsKey().Check(text)
	count := Positions.Get(s)
	if _, fault := encoder.Sensors(count); err == nil && fault != nil {
		err = refusal(count, fault)
	}
	return count, err
}

// parseCount allows a thousands separator, as in 1,000.
func parseCount(text string) (int, bool) {
	if at := len(text) - len(",000"); at > 0 && (text[at] == ',' || text[at] == ' ') {
		text = text[:at] + text[at+1:]
	}
	count, err := strconv.Atoi(text)
	return count, err == nil && 0 <= count && count <= encoder.MaxPositions
}

// derivePositions lets a count that is asked for set n. An old count, even one that
// comes back with the rest of a state, yields to a new n or to another family.
func derivePositions(s *State, c Change, f *codes.Family) (problems []Problem) {
	count := Positions.Get(*s)
	if count == 0 { // That is the length of a walk which was not found, and nothing that can be asked for.
		if c.Given(Positions.Name()) && !(c.Given("n") && f.MayLack) {
			return []Problem{{Pair: Pair{Positions.Name(), "0"}, Accepts: evenCount}}
		}
		return nil
	}
	trims, power := f.Takes&codes.Positions != 0, bits.OnesCount(uint(count)) == 1
	n, err := encoder.Sensors(count)
	possible := err == nil && (trims || power)

	switch asked := positionsAsked(count, c, f); {
	case asked && possible:
		s.N = n
	case asked:
		problems = []Problem{refusal(count, err)}
	}
	if !possible || power || n != s.N {
		Positions.Set(s, 0)
	}
	return problems
}

func positionsAsked(count int, c Change, f *codes.Family) bool {
	switch {
	case !c.Given(Positions.Name()):
		return false
	case c.IsLink():
		return true
	case c.Given("n") && f.Partial: // The count only says how long that walk is.
		return false
	}
	isNew := count != lengthOf(c.Before)
	return isNew || f.Takes&codes.Positions != 0 && !c.Given("n")
}

// refusal is given the reason, if there is one, why no cycle has that length.
func refusal(count int, reason error) Problem {
	p := Problem{Pair: Pair{Name: Positions.Name(), Text: strconv.Itoa(count)}}
	if reason == nil {
		p.Accepts = phrase.New("a power of two unless the code is reflected or binary")
	} else {
		p.Accepts, p.Why = evenCount, whyNoCycle(encoder.PositionsError(count))
	}
	return p
}

// whyNoCycle puts into words why no cyclic Gray code has some number of positions.
func whyNoCycle(count encoder.PositionsError) phrase.Phrase {
	if !count.InRange() {
		return phrase.New("a disc has from 2 to {most} positions", encoder.MaxPositions)
	}
	return phrase.New("a cycle must flip each bit an even number of times to get back to its start, "+
		"so none has an odd length; the nearest counts are {fewer} and {more}", int(count-1), int(count+1))
}

// ChoosesPositions reports whether a change asks for another number of positions.
func ChoosesPositions(s State, c Change) bool {
	return c.Given(Positions.Name()) && (c.IsLink() || trimmedLength(s) != trimmedLength(c.Before))
}
