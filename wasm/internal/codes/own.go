package codes

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Own is the user's walk. It stays in the state while another family is chosen.
const Own state.Field[*Drawn] = "walk"

// Capture says that the user's walk was recorded from a shaft, which may rest and turn back.
const Capture state.Field[bool] = "capture"

// IsCapture reports whether the current walk is such a record.
func IsCapture(s state.State) bool { return s.Code == Custom && Capture.Get(s) }

// walkKey remembers the last walk written. Writing a link reads it back several
// times, and a long walk is slow to parse.
func walkKey() state.Key {
	accepts := phrase.New("up to 65,536 whole numbers from 0 to 65535, with commas")
	var last *Drawn
	k := state.NewKey(Own, "", accepts, func(text string) (*Drawn, bool) {
		if text == last.String() {
			return last, true
		}
		return ParseDrawn(text)
	})
	k.Value = func(s state.State) any { return Own.Get(s).Words() }
	k.Write = func(s state.State) string {
		last = Own.Get(s)
		return last.String()
	}
	return k
}

func ownWalk(s state.State, _ walk.Pace) (walk.Walk, error) { return Own.Get(s).On(s.N), nil }

func deriveOwnBits(s *state.State, c state.Change) {
	if c.Given(Own.Name()) || c.Given("code") {
		HoldOwn(s, c)
	}
}

// HoldOwn lets the cube grow to hold the user's walk, unless its size was given.
func HoldOwn(s *state.State, c state.Change) {
	if !c.Given("n") {
		s.N = max(s.N, Own.Get(*s).Bits())
	}
}

// Adopt makes d the user's walk, and pauses on the n-cube at one of its steps.
func Adopt(s *state.State, d *Drawn, n, step int) {
	Choose(s, Custom)
	Own.Set(s, d)
	s.N, s.Step, s.Play = n, step, false
}
