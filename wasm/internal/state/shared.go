package state

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// The limits and choices that the controls share with the link.
var (
	Bits   = Range[int]{1, walk.MaxBits}
	Speeds = Range[float64]{0.01, 10000}
	Zooms  = Range[float64]{-2, 6}
	Pans   = Range[float64]{-40, 40}

	// Projections is indexed by [view.Projection].
	Projections = []string{"perspective", "petrie", "layers", "ring"}
	Themes      = []string{"auto", "light", "dark"}
	Styles      = []string{Solid, Flat}
)

// Values of the keys style and detail.
const (
	Solid, Flat = "solid", "flat"
	FullDetail  = "full"
)

// Stored links rely on each key's name and default, so those can never change.

// ViewKey returns the key that chooses among the given views.
func ViewKey(fallback string, views []string) Key {
	return Names(at("view", func(s *State) *[]string { return &s.Views }), fallback, views)
}

// BitsKey returns the key for the number of bits.
func BitsKey() Key {
	k := Whole(at("n", func(s *State) *int { return &s.N }), "4", Bits)
	k.Locked = "the number of bits"
	return k
}

// CodeKey returns the key that chooses among the given families; the first is the default.
func CodeKey(families []string) Key {
	return Choice(at("code", func(s *State) *string { return &s.Code }), families)
}

// SharedKeys returns those of the cursor, the page's looks and a task.
func SharedKeys() Table {
	looks := Table{
		Flag(at("embed", func(s *State) *bool { return &s.Embed }), false),
		Flag(at("play", func(s *State) *bool { return &s.Play }), true),
		Flag(at("spin", func(s *State) *bool { return &s.Spin }), false),
		Number(at("speed", func(s *State) *float64 { return &s.Speed }), "1", Speeds),
		Choice(at("projection", func(s *State) *string { return &s.Projection }), Projections),
		cameraKey,
		Choice(at("theme", func(s *State) *string { return &s.Theme }), Themes),
		Flag(at("controls", func(s *State) *bool { return &s.Controls }), true),
		Choice(at("renderer", func(s *State) *string { return &s.Renderer }), []string{"auto", "svg"}),
		enlargeKey(),
		languageKey(),
		Choice(at("style", func(s *State) *string { return &s.Style }), Styles),
		Choice(at("detail", func(s *State) *string { return &s.Detail }), []string{"auto", FullDetail}),
		Names(Hide, "", Hideable),
		splitKey(),
	}
	for i := range looks {
		looks[i].Role = Looks
	}
	task := Table{lockKey(), Flag(Hints, true), helpedKey(), promptKey()}
	return slices.Concat(Table{stepKey(), phaseKey()}, looks, task)
}

func languageKey() Key {
	var tags []string
	for _, offer := range lang.Offered {
		tags = append(tags, offer.Tag)
	}
	return Choice(at("lang", func(s *State) *string { return &s.Language }), tags)
}

func stepKey() Key {
	steps := Range[int]{0, 1<<walk.MaxBits - 1}
	k := Whole(at("step", func(s *State) *int { return &s.Step }), "0", steps)
	k.Accepts = phrase.New("the index of a word, counting from 0")
	k.Fit = func(s *State) (accepts phrase.Phrase) {
		last := s.Length - 1
		if s.Step <= last {
			return accepts
		}
		s.Step = last
		return phrase.New("0 to {last} for this list of words", last)
	}
	return k
}

func phaseKey() Key {
	k := Number(at("phase", func(s *State) *float64 { return &s.Phase }), "0.5", Range[float64]{0, 1})
	k.Value = func(s State) any { return math.Round(s.Phase*1e5) / 1e5 }
	return k
}
