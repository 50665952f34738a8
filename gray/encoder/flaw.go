package encoder

import "fmt"

// A Flaw is what is wrong with a [Geometry].
type Flaw int

// The flaws.
const (
	BadDiameter  Flaw = iota // It is not a positive number.
	BadBore                  // It is negative, or no number.
	BadGap                   // It is negative, or no number.
	HubTooLarge              // It reaches the rim.
	BoreTooLarge             // It reaches the tracks.
	GapTooLarge              // It leaves the tracks no width.
)

// A GeometryError says why no disc of a shape can have so many tracks.
type GeometryError struct {
	Flaw     Flaw
	Geometry Geometry
	Tracks   int
}

// WidestGap returns the gap at which the tracks have no width.
func (e *GeometryError) WidestGap() float64 { return e.Geometry.Gap + e.Geometry.TrackWidth(e.Tracks) }

func (e *GeometryError) Error() string {
	switch g := e.Geometry; e.Flaw {
	case BadDiameter:
		return fmt.Sprintf("the outer diameter must be more than 0 mm, not %g mm", g.Diameter)
	case BadBore:
		return fmt.Sprintf("the bore cannot be %g mm", g.Bore)
	case BadGap:
		return fmt.Sprintf("the track gap cannot be %g mm", g.Gap)
	case HubTooLarge:
		return fmt.Sprintf("the hub (%g mm) must be smaller than the outer diameter (%g mm)", g.Hub, g.Diameter)
	case BoreTooLarge:
		return fmt.Sprintf("the bore (%g mm) must be smaller than the hub (%g mm)", g.Bore, g.Hub)
	}
	return fmt.Sprintf("the track gap (%g mm) leaves no room for the tracks: it must be under %.3g mm", e.Geometry.Gap, e.WidestGap())
}
