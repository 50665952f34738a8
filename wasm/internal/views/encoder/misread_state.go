package encoder

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/plainjson"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	// skew has each sensor's offset in sectors, by bit. Those of bits beyond n are kept,
	// for when n grows again.
	skew state.Field[[]float64] = "skew"
	// stray is the disc whose reading the cube shows.
	stray state.Field[string] = "stray"

	exampleSkew state.Field[bool]    = "example skew" // the user has not set the offsets
	usualSpeed  state.Field[float64] = "speed before slow motion"
)

// The values of stray.
const (
	binaryDisc = "binary"
	codedDisc  = "coded"
)

const slowMotion = 0.15 // sectors a second

var skews = state.Range[float64]{Min: -encoder.MaxSkew, Max: encoder.MaxSkew}

// offsets returns a copy of the skew with one number for each bit.
func offsets(s state.State) []float64 {
	offsets := make([]float64, s.N)
	copy(offsets, skew.Get(s))
	return offsets
}

func skewKey() state.Key {
	accepts := phrase.New("up to {limit} numbers from {range}, with commas", walk.MaxBits, skews)
	k := state.NewKey(skew, "", accepts, func(text string) ([]float64, bool) {
		list, ok := state.ParseNumbers(text)
		outside := slices.ContainsFunc(list, func(v float64) bool { return !skews.Contains(v) })
		return list, ok && !outside && len(list) <= walk.MaxBits
	})
	k.Value = func(s state.State) any { return offsets(s) }
	k.Write = func(s state.State) string {
		list := skew.Get(s)
		for len(list) > 1 && list[len(list)-1] == 0 {
			list = list[:len(list)-1]
		}
		return state.Text(list)
	}
	k.Derive = followBits
	return k
}

// followBits keeps the example offsets fit for n until the user sets others.
func followBits(s *state.State, c state.Change) []state.Problem {
	switch {
	case c.Given(skew.Name()) && s.N > 2 && slices.Equal(skew.Get(*s), tellingSkew(s.N)):
		exampleSkew.Set(s, true) // It has come back from a link.
	case !exampleSkew.Get(*s):
	case c.Given(skew.Name()) && !slices.Equal(skew.Get(*s), skew.Get(c.Before)):
		exampleSkew.Set(s, false)
	case len(skew.Get(*s)) != s.N:
		skew.Set(s, tellingSkew(s.N))
	}
	return nil
}

// tellingSkew puts the top bit furthest out of line, which costs binary half a turn.
func tellingSkew(n int) []float64 {
	return append(slices.Repeat([]float64{0.15, -0.2, 0.05, -0.1}, walk.MaxBits/4)[:n-1], 0.3)
}

// openMisreads sets the sensors out of line, since there is nothing to see otherwise.
func openMisreads(s *state.State, c state.Change) {
	if skew.Get(*s) == nil && !c.Given(skew.Name()) {
		exampleSkew.Set(s, true)
	}
}

// closeMisreads ends slow motion, in which any other view would look frozen.
func closeMisreads(s *state.State, c state.Change) {
	if s.Speed == slowMotion && c.Before.Speed == slowMotion {
		endSlowMotion(s)
	}
}

func toggleSlowMotion(s *state.State) {
	if s.Speed == slowMotion {
		endSlowMotion(s)
		return
	}
	usualSpeed.Set(s, s.Speed)
	s.Speed, s.Play = slowMotion, true
}

// endSlowMotion goes to one step a second if the page was opened in slow motion.
func endSlowMotion(s *state.State) { s.Speed = cmp.Or(usualSpeed.Get(*s), 1) }

func misreadsCall(a *app.App, _ ui.Args, reply func(plainjson.Text, error)) {
	summary := encoder.New(a.Walk(), skew.Get(a.State())).Misreads()
	reply(plainjson.Encode(map[string]any{"worst": summary.Worst, "fraction": summary.Fraction}), nil)
}
