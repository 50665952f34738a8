package state

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
)

// These fields say how a figure is laid out, in whichever view it is.
const (
	// Hide lists some of [Hideable].
	Hide Field[[]string] = "hide"
	// Split is 1 more than the bit along which a cube is pulled apart, or 0. Its key has the bit itself.
	Split Field[int] = "split"
)

// Hideable names the parts of the page that a link can leave out.
var Hideable = []string{"walk", "cursor", "edges", "legend", "caption", "headline"}

// Hides reports whether one of those is left out.
func (s State) Hides(part string) bool { return slices.Contains(Hide.Get(s), part) }

func splitKey() Key {
	const none = "none"
	accepts := func(n int) phrase.Phrase { return phrase.New("none, or a bit from {range}", Range[int]{0, n - 1}) }
	k := NewKey(Split, none, accepts(Bits.Max), func(text string) (int, bool) {
		if text = Tidy(text); text == none || text == "" {
			return 0, true
		}
		bit, err := strconv.Atoi(text)
		return bit + 1, err == nil && Bits.Contains(bit+1)
	})
	k.Value = func(s State) any {
		if Split.Get(s) == 0 {
			return none
		}
		return Split.Get(s) - 1
	}
	k.Fit = func(s *State) (fits phrase.Phrase) {
		if Split.Get(*s) <= s.N {
			return fits
		}
		Split.Set(s, s.N)
		return accepts(s.N)
	}
	return k
}
