package uses

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const (
	// delays has how late each wire is, in counts, by bit.
	delays state.Field[[]float64] = "delays"
	// trim is where words are left out of a code whose length is no power of two.
	trim state.Field[string] = "trim"
)

const bothEnds, lastWords = "both", "end"

// A wire must settle before the next count, or no code could help.
var delayRange = state.Range[float64]{Max: 0.95}

const mostWires = 8

func delaysKey() state.Key {
	accepts := "up to 8 numbers from " + delayRange.String() + ", with commas"
	return state.NewKey(delays, "0.15,0.55,0.3,0.65,0.4,0.2,0.1,0.45", accepts,
		func(text string) ([]float64, bool) {
			list, ok := state.ParseNumbers(text)
			outside := slices.ContainsFunc(list, func(v float64) bool { return !delayRange.Contains(v) })
			return list, ok && !outside && len(list) <= mostWires
		})
}

// delaysOf returns a copy with that many numbers.
func delaysOf(s state.State, count int) []float64 {
	list := make([]float64, count)
	copy(list, delays.Get(s))
	return list
}

// A counter is an encoder in time: a late wire is a sensor that is set back.
type counter struct {
	walk    walk.Walk
	encoder *encoder.Encoder
	decode  func(word uint64) uint64
}

func countsOf(s state.State) int {
	if codes.Of(s).Takes(codes.Positions.Name()) {
		return s.Length
	}
	return 1 << s.N
}

func newCounter(s state.State, side int) counter {
	count := countsOf(s)
	c := counter{walk: codes.Counting(s.N, count), decode: func(word uint64) uint64 { return word }}
	if side == graySide {
		c.walk, _ = encoder.Excess(count) // The count is even.
		if trim.Get(s) == lastWords {
			c.walk.Words = gray.Code(s.N)[:count]
		}
		c.decode = gray.Rank
	}
	skew := delaysOf(s, s.N)
	for bit := range skew {
		skew[bit] = -skew[bit]
	}
	c.encoder = encoder.New(c.walk, skew)
	return c
}

// counts returns the one before a time's, and its own.
func (c counter) counts(at float64) (old, now int) {
	count := c.walk.Len()
	now = (int(math.Floor(at))%count + count) % count
	return (now + count - 1) % count, now
}

func (c counter) read(at float64) (r encoder.Reading, never bool) { return c.judge(c.encoder.At(at)) }

// judge gives a word that is in no count the position that a receiver would decode it as.
func (c counter) judge(r encoder.Reading) (decoded encoder.Reading, never bool) {
	if r.Position < 0 {
		r.Position = int(c.decode(uint64(r.Word)))
	}
	old, now := c.counts(r.From)
	return r, r.Position != old && r.Position != now
}

// falseShare returns the part of a lap in which the wires say a count that never was, and
// the middle of the first such time from a given one on.
func (c counter) falseShare(from float64) (share, next float64) {
	lap := float64(c.walk.Len())
	next = math.Inf(1)
	for r := range c.encoder.Readings() {
		middle := (r.From + r.To) / 2
		if _, never := c.judge(r); never {
			share += (r.To - r.From) / lap
			if r.From <= from {
				middle += lap
			}
			next = min(next, middle)
		}
	}
	return share, next
}
