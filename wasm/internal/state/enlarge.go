package state

import "slices"

// Enlarge counts, from 1, to the picture on show that fills the page. It is 0 for none.
const Enlarge Field[int] = "enlarge"

const mostPictures = 99

func enlargeKey() Key {
	k := Whole(Enlarge, "0", Range[int]{0, mostPictures})
	k.Derive = func(s *State, c Change) []Problem {
		// Among other views the number would mean another picture.
		if !c.Given(k.Name) && !slices.Equal(s.Views, c.Before.Views) {
			Enlarge.Set(s, 0)
		}
		return nil
	}
	return k
}
