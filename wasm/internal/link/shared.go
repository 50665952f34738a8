package link

import (
	"math"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// Stored links rely on each key's name and default, so those can never change.

// BitsKey is the key for the number of bits.
var BitsKey = Whole(at("n", func(s *State) *int { return &s.N }), "4", codes.Bits)

// sharedKeys returns those of the cursor, the camera, the page's looks and a task.
func sharedKeys() Table {
	looks := Table{
		Flag(at("embed", func(s *State) *bool { return &s.Embed }), false),
		Flag(at("play", func(s *State) *bool { return &s.Play }), true),
		Flag(at("spin", func(s *State) *bool { return &s.Spin }), false),
		speedKey(),
		Indexed(at("projection", func(s *State) *view.Projection { return &s.Projection }), document.Projections),
		cameraKey,
		Choice(at("theme", func(s *State) *string { return &s.Theme }), document.Themes),
		Flag(at("controls", func(s *State) *bool { return &s.Controls }), true),
		Choice(at("renderer", func(s *State) *string { return &s.Renderer }), []string{"auto", "svg"}),
		enlargeKey(),
		languageKey(),
		Choice(at("style", func(s *State) *string { return &s.Style }), document.Styles),
		Choice(at("detail", func(s *State) *string { return &s.Detail }), []string{"auto", document.FullDetail}),
		Names(at("hide", func(s *State) *[]string { return &s.Hide }), "", document.Hideable),
		splitKey(),
		picturesKey(),
	}
	for i := range looks {
		looks[i].Role = Looks
	}
	return slices.Concat(Table{stepKey(), phaseKey()}, looks, taskKeys())
}

func languageKey() Key {
	var tags []string
	for _, offer := range lang.Offered {
		tags = append(tags, offer.Tag)
	}
	return Choice(at("lang", func(s *State) *string { return &s.Language }), tags)
}

func stepKey() Key {
	steps := plain.Range[int]{Max: 1<<walk.MaxBits - 1}
	k := Whole(at("step", func(s *State) *int { return &s.Step }), "0", steps)
	k.Accepts = phrase.New("the index of a word, counting from 0")
	k.Fit = func(s *State) (accepts phrase.Phrase) {
		last := max(0, s.Length-1)
		if !s.Built || s.Step <= last {
			return accepts
		}
		s.Step = last
		return phrase.New("0 to {last} for this list of words", last)
	}
	return k
}

func phaseKey() Key {
	k := Number(at("phase", func(s *State) *float64 { return &s.Phase }), "0.5", plain.Range[float64]{Max: 1})
	k.Value = func(s State) any { return math.Round(s.Phase*1e5) / 1e5 }
	return k
}

func speedKey() Key {
	k := Number(at("speed", func(s *State) *float64 { return &s.Speed }), "1", document.Speeds)
	k.Derive = func(s *State, c Change) []Problem {
		if c.Given(k.Name) && s.Speed != c.Before.Speed {
			s.Usual = 0
		}
		return nil
	}
	return k
}

const mostPictures = 99

func picturesKey() Key {
	field := at("pictures", func(s *State) *document.Pictures { return &s.Pictures })
	k := NewKey(field, "", phrase.New("all, or numbers from 1 with commas"), func(text string) (document.Pictures, bool) {
		if document.Pictures(plain.Tidy(text)) == document.AllPictures {
			return document.AllPictures, true
		}
		var numbers []float64
		for _, item := range plain.Items(text) {
			number, err := strconv.Atoi(item)
			if err != nil || number < 1 || number > mostPictures {
				return "", false
			}
			numbers = append(numbers, float64(number))
		}
		return document.Pictures(plain.Text(slices.Compact(slices.Sorted(slices.Values(numbers))))), true
	})
	k.Value = func(s State) any { return string(s.Pictures) }
	return k
}

func enlargeKey() Key {
	k := Whole(at("enlarge", func(s *State) *int { return &s.Enlarge }), "0", plain.Range[int]{Max: mostPictures})
	k.Derive = func(s *State, c Change) []Problem {
		// Among other views the number would mean another picture.
		if !c.Given(k.Name) && !slices.Equal(s.Views, c.Before.Views) {
			s.Enlarge = 0
		}
		return nil
	}
	return k
}

// splitKey has the bit itself, where the camera has 1 more.
func splitKey() Key {
	const none = "none"
	accepts := func(n int) phrase.Phrase {
		return phrase.New("none, or a bit from {range}", plain.Range[int]{Max: n - 1})
	}
	k := NewKey(at("split", func(s *State) *int { return &s.Split }), none, accepts(codes.Bits.Max), func(text string) (int, bool) {
		if text = plain.Tidy(text); text == none || text == "" {
			return 0, true
		}
		bit, err := strconv.Atoi(text)
		return bit + 1, err == nil && codes.Bits.Contains(bit+1)
	})
	k.Value = func(s State) any {
		if s.Split == 0 {
			return none
		}
		return s.Split - 1
	}
	k.Fit = func(s *State) (fits phrase.Phrase) {
		if s.Split <= s.N {
			return fits
		}
		s.Split = s.N
		return accepts(s.N)
	}
	return k
}
