// Package codes builds the walks that the page can show. It has the families that need nothing but a
// size and a few numbers. A view declares any family whose walks come from the user's work in it.
package codes

import (
	"errors"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Family is a way to make a walk.
type Family struct {
	Name  string       // in links
	Title lang.Message // in menus
	About lang.Message // two sentences on what it is for
	Noun  lang.Message // one of its walks, in a message on why that cannot be had
	Most  int          // bits that it is offered for
	Sizes []int        // the only ones, if it lacks some up to that
	Takes Parameter    // those of a [Source] that decide its walk

	// These show what defines it.
	Picture view.Projection // that it opens in
	Trait   view.Trait
	Look    func(*Facts, view.Projection) string // says what to look for in a walk of 3 bits or more; it may be nil

	Partial   bool // its walks may leave words of the cube out
	NotGray   bool // its walks need not be Gray codes
	Fallible  bool // a fault in one of its walks is the user's slip, and worth pointing out
	OneRing   bool // its disc has a single track
	Sample    bool // it is one of a list that a view offers, and does not hold the size back
	EverySize bool // the user's work has a walk at every size
	MayLack   bool // that there is no such walk is a result: see [ErrNoWalk]

	Build func(Source, walk.Pace) (walk.Walk, error)

	// The other functions are optional.
	Check   func(Source) error     // finds fault with the user's work, without a search
	Remark  func(walk.Walk) string // says something about one of its walks
	Another func(*Source)          // moves on to the next of its walks
}

// A Parameter is a set of the numbers in a [Source].
type Parameter uint8

// The parameters.
const (
	Positions Parameter = 1 << iota
	Seed
	Ends
	Index
)

// ErrNoWalk matches the error of a family that has looked for a walk and found none. The page
// then shows that result, where any other error refuses the change that led to it.
var ErrNoWalk = errors.New("there is no such walk")

// ShortTitle returns a title without any part in brackets, to stand before a noun.
func ShortTitle(title lang.Message) string {
	short, _, _ := strings.Cut(title.String(), " (")
	return short
}

// PictureAt returns the projection that the family opens in.
func (f *Family) PictureAt(n int) view.Projection {
	const mostUntangled = 5 // bits, up to which a walk can be followed in its cube
	if f.Trait == view.Aloof && n <= mostUntangled {
		return view.Perspective
	}
	return f.Picture
}
