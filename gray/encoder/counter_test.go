package encoder_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
)

func asBinary(word uint64) uint64 { return word }

// onWires is what wires with these delays say, some way through a count.
func onWires(words []uint32, delays []float64, count int, phase float64) (word uint32) {
	for bit, delay := range delays {
		source := words[count]
		if phase < delay {
			source = words[(count+len(words)-1)%len(words)]
		}
		word |= source & (1 << bit)
	}
	return word
}

func TestACounterAgreesWithANaiveOneAllRoundTheLap(t *testing.T) {
	delays := []float64{0.6, 0.1, 0.3}
	for name, c := range map[string]struct {
		words  []uint32
		decode func(uint64) uint64
		sound  bool
	}{
		"binary":                  {[]uint32{0, 1, 2, 3, 4, 5, 6, 7}, asBinary, false},
		"binary that stops early": {[]uint32{0, 1, 2, 3, 4, 5}, asBinary, false},
		"Gray":                    {[]uint32{0, 1, 3, 2, 6, 7, 5, 4}, gray.Rank, true},
		"Gray without its end":    {[]uint32{0, 1, 3, 2, 6, 7}, gray.Rank, false},
	} {
		counter, lap := encoder.NewCounter(walk.Walk{Bits: 3, Words: c.words}, delays, c.decode), len(c.words)
		falseTenths := 0
		for tenth := range 10 * lap {
			count, phase := tenth/10, (float64(tenth%10)+0.5)/10
			want := int(c.decode(uint64(onWires(c.words, delays, count, phase))))
			wantFalse := want != count && want != (count+lap-1)%lap
			for _, laps := range []int{-1, 0, 2} {
				r, isFalse := counter.Sample(float64(laps*lap+count) + phase)
				require.Equal(t, want, r.Position, "%s at tenth %d", name, tenth)
				require.Equal(t, wantFalse, isFalse, "%s at tenth %d", name, tenth)
			}
			if wantFalse {
				falseTenths++
			}
		}
		assert.InDelta(t, float64(falseTenths)/float64(10*lap), counter.FalseShare(), 1e-9, name)
		_, found := counter.NextFalse(0)
		assert.Equal(t, c.sound, !found, name)
	}
}

func TestTheNextFalseCountIsFoundRoundTheLap(t *testing.T) {
	// With bit 1 late by half a count, 01 to 10 passes through 00, and 11 to 00 through 10.
	counter := encoder.NewCounter(walk.Counting(2), []float64{0, 0.5}, asBinary)
	for after, want := range map[float64]float64{0.25: 2.25, 1.9: 2.25, 2.25: 4.25, 3.9: 4.25} {
		at, _ := counter.NextFalse(after)
		assert.Equal(t, want, at, after)
	}
}

func TestAWireThatDoesNotSettleIsAProgrammersError(t *testing.T) {
	for _, delay := range []float64{-0.1, 1, math.NaN()} {
		assert.Panics(t, func() { encoder.NewCounter(walk.Counting(1), []float64{delay}, asBinary) })
	}
}
