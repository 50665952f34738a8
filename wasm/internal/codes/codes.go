// Package codes builds the walks that the page can show. Each family declares its
// own parameters, so nothing else has to know of it.
package codes

import (
	"errors"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A Family is one value of the link's code key.
type Family struct {
	Name  string       // in links
	Title lang.Message // in menus
	About lang.Message // two sentences on what it is for
	Most  int          // bits that it is offered for
	Sizes []int        // the only ones, if it lacks some up to that

	// These show what defines it.
	Picture view.Projection // that it opens in
	Trait   view.Trait
	Look    func(*Facts, view.Projection) string // says what to look for in a walk of 3 bits or more; it may be nil

	// Params are the keys, beside n, that decide its walk.
	Params []state.Key

	// Fields are those of the Params that are worth typing.
	Fields []Field

	Partial bool // its walks may leave words of the cube out
	NotGray bool // its walks need not be Gray codes
	OneRing bool // its disc has a single track
	Sample  bool // it is one of a list that a view offers, and so in no menu

	// The functions are optional.
	Remark  func(walk.Walk) string           // says something about one of its walks
	Another func(*state.State)               // moves on to the next, where there are Fields
	Derive  func(*state.State, state.Change) // runs in each change that ends on this family

	// Blank is only for a family whose walks the user makes. It reports whether they have none.
	Blank func(state.State) bool

	check func(state.State) error  // finds fault with the parameters, without building
	noun  lang.Message             // one of its walks, in a message
	reads func(state.State) string // whatever decides its walk, beside the Params
	build builder
}

// A Field is a parameter as the user types it.
type Field struct {
	Key   string
	Label lang.Message
	Word  bool // it is a vertex, which is typed in binary although a link has it in decimal
}

type builder = func(state.State, walk.Pace) (walk.Walk, error)

// ShortTitle returns the title without any part in brackets, to stand before a noun.
func (f Family) ShortTitle() string {
	short, _, _ := strings.Cut(f.Title.String(), " (")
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
	if reads := Of(s).reads; reads != nil {
		texts = append(texts, reads(s))
	}
	return Recipe{s.Code, s.N, strings.Join(texts, "&")}
}

// Build makes the walk that s names. An error says whether there is no such walk or
// it is only not offered, or else is [walk.ErrStopped].
func Build(s state.State, pace walk.Pace) (walk.Walk, error) {
	f := Of(s)
	if s.N > f.Most {
		return walk.Walk{}, phrase.Error("{code} is not offered for n = {n}: Graywalk goes up to n = {most} for this code",
			f.noun, s.N, f.Most)
	}
	w, err := f.build(s, pace)
	if errors.Is(err, walk.ErrImpossible) {
		err = phrase.Error("{code} does not exist for n = {n}: the search tried every possibility", f.noun, s.N)
	} else if errors.Is(err, walk.ErrGaveUp) {
		err = phrase.Error("the search for {code} gave up at n = {n}", f.noun, s.N)
	}
	return w, err
}
