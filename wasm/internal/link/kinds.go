package link

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// NewKey returns the key of a place whose values parse reads.
func NewKey[T any](p Place[T], fallback string, accepts phrase.Phrase, parse func(string) (T, bool)) Key {
	return Key{
		Name: p.Name(), Accepts: accepts, Default: fallback,
		Value: func(s State) any { return p.Get(s) },
		Read: func(s *State, text string) bool {
			v, ok := parse(text)
			if ok {
				p.Set(s, v)
			}
			return ok
		},
	}
}

// Flag returns a key that is on or off.
func Flag(p Place[bool], fallback bool) Key {
	return NewKey(p, plain.Text(fallback), phrase.Or("1", "0", "true", "false"), func(text string) (on, ok bool) {
		text = plain.Tidy(text)
		on = text == "1" || text == "true"
		return on, on || text == "0" || text == "false"
	})
}

// Whole returns a key for a whole number.
func Whole(p Place[int], fallback string, r plain.Range[int]) Key {
	return NewKey(p, fallback, phrase.New("a whole number from {range}", r), func(text string) (int, bool) {
		v, err := strconv.Atoi(text)
		return v, err == nil && r.Contains(v)
	})
}

// Number returns a key for any number.
func Number(p Place[float64], fallback string, r plain.Range[float64]) Key {
	return NewKey(p, fallback, phrase.New("a number from {range}", r), func(text string) (float64, bool) {
		v, ok := plain.ParseNumber(text)
		return v, ok && r.Contains(v)
	})
}

// Choice returns a key for one of the options. The first is the default.
func Choice(p Place[string], options []string) Key {
	return NewKey(p, options[0], phrase.Or(options...), func(text string) (string, bool) {
		return plain.Tidy(text), slices.Contains(options, plain.Tidy(text))
	})
}

// Indexed returns a key for one of the options, whose place holds its index. The first is the default.
func Indexed[T ~int](p Place[T], options []string) Key {
	k := NewKey(p, options[0], phrase.Or(options...), func(text string) (T, bool) {
		i := slices.Index(options, plain.Tidy(text))
		return T(i), i >= 0
	})
	k.Value = func(s State) any { return options[p.Get(s)] }
	return k
}

// Names returns a key for some of the options, and for none only if that is the default.
// A repeat is dropped.
func Names(p Place[[]string], fallback string, options []string) Key {
	accepts := phrase.New("a list of {options}", phrase.Or(options...))
	return NewKey(p, fallback, accepts, func(text string) (list []string, ok bool) {
		for _, item := range plain.Items(plain.Tidy(text)) {
			if !slices.Contains(options, item) {
				return nil, false
			}
			if !slices.Contains(list, item) {
				list = append(list, item)
			}
		}
		return list, len(list) > 0 || fallback == ""
	})
}
