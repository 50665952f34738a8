package uses

import (
	"slices"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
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

var counter = &document.Kind{
	Name: "counter", Title: "your counter",
	Content: []state.Part{delays, trim},
	Begun: func(s state.State, c state.Change) bool {
		return c.Given(codes.Positions.Name()) && codes.RecipeOf(s) != codes.RecipeOf(c.Before)
	},
}

func delaysKey() state.Key {
	accepts := phrase.New("up to {limit} numbers from {range}, with commas", mostWires, delayRange)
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

func countsOf(s state.State) int {
	if codes.Of(s).Takes(codes.Positions.Name()) {
		return s.Length
	}
	return 1 << s.N
}

func newCounter(s state.State, side int) *encoder.Counter {
	count, late := countsOf(s), delaysOf(s, s.N)
	if side == binarySide {
		return encoder.NewCounter(codes.Counting(s.N, count), late, func(word uint64) uint64 { return word })
	}
	w, _ := encoder.Excess(count) // The count is even.
	if trim.Get(s) == lastWords {
		w.Words = gray.Code(s.N)[:count]
	}
	return encoder.NewCounter(w, late, gray.Rank)
}
