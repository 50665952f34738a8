package document

import (
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Setting is a walk as it is pictured: its size and code, the cursor in it, and the look of its
// cube. The page has one, and so has each document, which embeds it.
type Setting struct {
	Code   codes.Source
	Step   int
	Phase  float64 // how far through its sector the shaft is, in a view where it may rest anywhere
	Camera Camera
	Hide   []string // some of [Hideable]
	Labels view.Naming
}

// A Camera is the way in which a cube is seen.
type Camera struct {
	Projection view.Projection
	Pose       view.Camera
	Split      int // 1 more than the bit along which the cube is pulled apart, or 0
	Spin       bool
}

// The controls share these limits and choices with the link.
var (
	Zooms = plain.Range[float64]{Min: -2, Max: 6}
	Pans  = plain.Range[float64]{Min: -40, Max: 40}

	// Projections is indexed by [view.Projection], and Namings by [view.Naming].
	Projections = []string{"perspective", "petrie", "layers", "ring"}
	Namings     = []string{"auto", "binary", "decimal", "subset", "step", "none"}

	// Hideable names the parts of the page that can be left out.
	Hideable = []string{"walk", "cursor", "edges", "legend", "caption", "headline", "readout", "frame"}
)

// Hides reports whether a part of the page is left out.
func (s Setting) Hides(part string) bool { return slices.Contains(s.Hide, part) }

// Equal reports whether two settings give the same pictures.
func (s Setting) Equal(other Setting) bool {
	return s.Code.Same(other.Code) && s.Code.Seed == other.Code.Seed && s.Step == other.Step && s.Phase == other.Phase &&
		s.Camera == other.Camera && slices.Equal(s.Hide, other.Hide) && s.Labels == other.Labels
}

func (s *Setting) keepSplitOnCube() { s.Camera.Split = min(s.Camera.Split, s.Code.N) }

// setting is promoted to each document that embeds a Setting, which is how a [Kind] finds that.
func (s *Setting) setting() *Setting { return s }
