package encoder

import (
	"math"

	"github.com/graywalk/graywalk/gray/walk"
)

// A Counter goes round a walk, one word for each count, on wires that change late. It is
// an [Encoder] in time rather than in angle: a late wire is a sensor that is set back.
type Counter struct {
	walk    walk.Walk
	encoder *Encoder
	decode  func(word uint64) uint64
}

// NewCounter returns the counter of a walk of at least one word. The wire of bit b changes
// delays[b] counts late, and any wire past the end of delays is on time. A word that is not
// in the walk is taken for the count that decode gives, as it would be by a receiver.
//
// NewCounter panics unless every delay is at least 0 and less than 1. No code can help a
// wire that has not settled by the next count.
func NewCounter(w walk.Walk, delays []float64, decode func(word uint64) uint64) *Counter {
	skew := make([]float64, len(delays))
	for b, delay := range delays {
		if !(0 <= delay && delay < 1) {
			panic("encoder: a wire's delay is out of range")
		}
		skew[b] = -delay
	}
	return &Counter{w, New(w, skew), decode}
}

// Walk returns the words that the counter goes round.
func (c *Counter) Walk() walk.Walk { return c.walk }

// Counts returns the count that the counter is leaving at a time, and the one that it is
// going to. Times are in counts, and may be any number of laps on.
func (c *Counter) Counts(at float64) (old, next int) {
	count := c.walk.Len()
	next = (int(math.Floor(at))%count + count) % count
	return (next + count - 1) % count, next
}

// Sample returns what the wires say at a time. The reading's Position is the count that a
// receiver takes it for, and so is never -1. It is false if that is neither of the [Counter.Counts].
func (c *Counter) Sample(at float64) (r Reading, isFalse bool) { return c.judge(c.encoder.At(at)) }

func (c *Counter) judge(r Reading) (decoded Reading, isFalse bool) {
	if r.Position < 0 {
		r.Position = int(c.decode(uint64(r.Word)))
	}
	old, next := c.Counts(r.From)
	return r, r.Position != old && r.Position != next
}

// FalseShare returns the part of a lap, from 0 to 1, in which a sample is false.
func (c *Counter) FalseShare() (share float64) {
	for r := range c.encoder.Readings() {
		if _, isFalse := c.judge(r); isFalse {
			share += (r.To - r.From) / float64(c.walk.Len())
		}
	}
	return share
}

// NextFalse returns the middle of the first false reading that begins after a time in the
// first lap. That may be in the second lap. It reports false if no sample is ever false.
func (c *Counter) NextFalse(after float64) (at float64, found bool) {
	for r := range c.encoder.Readings() {
		if _, isFalse := c.judge(r); !isFalse {
			continue
		}
		middle := (r.From + r.To) / 2
		if r.From > after {
			return middle, true
		}
		if !found {
			at, found = middle+float64(c.walk.Len()), true
		}
	}
	return at, found
}
