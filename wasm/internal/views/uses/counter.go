package uses

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A counter is one whose wires settle at different times. Its code says how many counts it has.
type counter struct {
	document.Setting
	delays []float64 // how late each wire is, in counts, by bit
	trim   string    // where words are left out of a code whose length is no power of two
}

const (
	delays link.Field[[]float64] = "delays"
	trim   link.Field[string]    = "trim"
)

var usualDelays = []float64{0.15, 0.55, 0.3, 0.65, 0.4, 0.2, 0.1, 0.45}

const bothEnds, lastWords = "both", "end"

// A wire must settle before the next count, or no code could help.
var delayRange = plain.Range[float64]{Max: 0.95}

const mostWires = 8

var counterKeys = &link.Document[counter]{
	Kind: &document.Kind[counter]{
		Name: "counter", Title: "your counter", Initial: counter{delays: usualDelays, trim: bothEnds},
		Follow: func(c *counter) { putGameAside(&c.Setting) },
	},
	Content: []link.Binding[counter]{
		link.Bind(delays, func(c *counter) *[]float64 { return &c.delays }),
		link.Bind(trim, func(c *counter) *string { return &c.trim }),
	},
	Rules: link.Rules{Begun: link.ChoosesPositions},
}

func delaysKey() link.Key {
	accepts := phrase.New("up to {limit} numbers from {range}, with commas", mostWires, delayRange)
	return link.NewKey(delays, plain.Text(usualDelays), accepts,
		func(text string) ([]float64, bool) {
			list, ok := plain.ParseNumbers(text)
			outside := slices.ContainsFunc(list, func(v float64) bool { return !delayRange.Contains(v) })
			return list, ok && !outside && len(list) <= mostWires
		})
}

// delaysOf returns a copy with that many numbers.
func (c counter) delaysOf(count int) []float64 {
	list := make([]float64, count)
	copy(list, c.delays)
	return list
}

func (c counter) counts() int { return cmp.Or(c.Code.Positions, 1<<c.Code.N) }

func (c counter) side(side int) *encoder.Counter {
	count, late := c.counts(), c.delaysOf(c.Code.N)
	if side == binarySide {
		return encoder.NewCounter(codes.Counting(c.Code.N, count), late, func(word uint64) uint64 { return word })
	}
	w, _ := encoder.Excess(count) // The count is even.
	if c.trim == lastWords {
		w.Words = gray.Code(c.Code.N)[:count]
	}
	return encoder.NewCounter(w, late, gray.Rank)
}
