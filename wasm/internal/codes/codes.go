// Package codes builds the walks that the page can show. Each family declares its
// own parameters, so nothing else has to know of it.
package codes

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A Family is one value of the link's code key.
type Family struct {
	Name  string // in links
	Title string // in menus
	About string // two sentences on what it is for
	Most  int    // bits that it is offered for
	Sizes []int  // the only ones, if it lacks some up to that

	// These show what defines it.
	Picture view.Projection // that it opens in
	Trait   view.Trait
	Look    string // a sentence on what to look for
	OnRing  string // the same for the ring, if that differs

	// Params are the keys, beside n, that decide its walk.
	Params []state.Key

	Partial bool // its walks may leave words of the cube out
	NotGray bool // its walks need not be Gray codes
	OneRing bool // its disc has a single track
	Sample  bool // it is one of a list that a view offers, and so in no menu

	// The functions are optional.
	Remark  func(walk.Walk) string           // says something about one of its walks
	Another func(*state.State)               // moves on to the next, where Params are worth typing
	Derive  func(*state.State, state.Change) // runs in each change that ends on this family

	// Blank is only for a family whose walks the user makes. It reports whether they have none.
	Blank func(state.State) bool

	check func(state.State) error // finds fault with the parameters, without building
	noun  string                  // one of its walks, in a message
	build builder
}

type builder = func(state.State, walk.Pace) (walk.Walk, error)

// ShortTitle returns the title without any part in brackets, to stand before a noun.
func (f Family) ShortTitle() string {
	short, _, _ := strings.Cut(f.Title, " (")
	return short
}

// Takes reports whether a key is among the family's parameters.
func (f Family) Takes(key string) bool {
	_, found := state.Table(f.Params).Find(key)
	return found
}

// Of returns the family that s has chosen.
func Of(s state.State) Family { return Named(s.Code) }

// Named returns a family. It panics if there is none of that name.
func Named(name string) Family {
	return Families[slices.IndexFunc(Families, func(f Family) bool { return f.Name == name })]
}

// Names returns that of each family.
func Names() (names []string) {
	for _, f := range Families {
		names = append(names, f.Name)
	}
	return names
}

// Beside returns s with another family in place of its own, on the same cube.
func Beside(s state.State, family string) state.State {
	s.Code = family
	for _, k := range Of(s).Params {
		if k.Derive != nil {
			k.Derive(&s, state.Change{Before: s})
		}
	}
	return s
}

// Keys returns the key that chooses a family, and then all their parameters.
func Keys() state.Table {
	var params state.Table
	for _, f := range Families {
		for _, k := range f.Params {
			if _, listed := params.Find(k.Name); !listed {
				params = append(params, k)
			}
		}
	}
	code := state.CodeKey(Names())
	code.Derive = derive
	return append(state.Table{code}, params...)
}

func derive(s *state.State, c state.Change) []state.Problem {
	if f := Of(*s); f.Derive != nil {
		f.Derive(s, c)
	}
	return derivePositions(s, c, Of(*s))
}

// A Recipe is all that decides a walk. The same recipe gives the same walk in
// every release, since links store only this.
type Recipe struct {
	family string
	n      int
	params string
}

// RecipeOf returns the part of s that decides its walk. The zero State has the zero Recipe.
func RecipeOf(s state.State) Recipe {
	if s.Code == "" {
		return Recipe{}
	}
	var texts []string
	for _, k := range Of(s).Params {
		texts = append(texts, k.Text(s))
	}
	return Recipe{s.Code, s.N, strings.Join(texts, "&")}
}

// Build makes the walk that s names. An error says whether there is no such walk or
// it is only not offered, or else is [walk.ErrStopped].
func Build(s state.State, pace walk.Pace) (walk.Walk, error) {
	f := Of(s)
	if s.N > f.Most {
		const format = "%s is not offered for n = %d: Graywalk goes up to n = %d for this code"
		return walk.Walk{}, fmt.Errorf(format, f.noun, s.N, f.Most)
	}
	w, err := f.build(s, pace)
	if errors.Is(err, walk.ErrImpossible) {
		const format = "%s does not exist for n = %d: the search tried every possibility"
		err = fmt.Errorf(format, f.noun, s.N)
	}
	return w, err
}
