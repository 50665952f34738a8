package codes

import (
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Open goes to a family as the user would want to find it: at its nearest size, and in
// the picture that shows what defines it. A link or a call says those things for itself.
func Open(s *state.State, family string) {
	f := Named(family)
	s.Code, s.N = family, NearestSize(s.N, f)
	if picture := state.Projections[f.PictureAt(s.N)]; picture != s.Projection {
		s.Projection, s.Camera = picture, view.Camera{}
	}
}

// Switch is like [Open], but keeps a projection that the user has chosen.
func Switch(s *state.State, family string) {
	before := *s
	Open(s, family)
	usual := []string{state.Projections[view.Perspective], state.Projections[Of(before).PictureAt(before.N)]}
	if !slices.Contains(usual, before.Projection) {
		s.Projection, s.Camera = before.Projection, before.Camera
	}
}

// PictureAt returns the projection that the family opens in.
func (f Family) PictureAt(n int) view.Projection {
	const mostUntangled = 5 // bits, up to which a walk can be followed in its cube
	if f.Trait == view.Aloof && n <= mostUntangled {
		return view.Perspective
	}
	return f.Picture
}
