package codes

import "github.com/graywalk/graywalk/gray/walk"

// Custom is the family of the walks that are given word by word. Its work is [Words].
var Custom = &Family{
	Name: "custom", Title: "Your own", Most: walk.MaxBits, Partial: true, NotGray: true, Fallible: true,
	About: "This is a walk that you drew or checked. It stays in the link while you look at the others.",
	Build: func(s Source, _ walk.Pace) (walk.Walk, error) { return s.Words().On(s.N), nil },
}

// Words are a walk that the user has drawn or listed.
type Words struct {
	*Drawn
	// Capture says that they were recorded from a shaft, which may rest and turn back.
	Capture bool
}

// Identity implements [Work].
func (w Words) Identity() any { return [...]any{w.String(), w.Capture} }

// IsBlank implements [Work]. One word alone is only a place to start from.
func (w Words) IsBlank() bool { return len(w.Words()) <= 1 }

// Words returns the user's own words, which are none unless s is of the family [Custom].
func (s Source) Words() Words {
	words, _ := s.Work.(Words)
	return words
}
