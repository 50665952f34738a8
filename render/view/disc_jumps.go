package view

import (
	"math"

	"github.com/graywalk/graywalk/render"
)

// jumps returns the sectors at whose start more than one track changes. A disc that shows
// its Reading has none, since they would suggest that only there can it misread.
func (d *Disc) jumps() []int {
	switch jumps := d.marks.jumps; {
	case d.Reading != nil:
		return nil
	case d.Unfinished && len(jumps) > 0 && jumps[0] == 0:
		return jumps[1:]
	default:
		return jumps
	}
}

// drawJumps dashes a line across the tracks at each jump. Where those would hide the tracks, it ticks the rim.
func (d *Disc) drawJumps(s *render.Scene) {
	const (
		mostDashed   = 8
		intoHub      = 4
		width        = 2.5
		clearedWidth = 6 // so that the dashes show against any track
	)
	jumps := d.jumps()
	if len(jumps) == 0 {
		return
	}
	s.Group("seam")
	last := math.Inf(-1) // in scene units round the rim
	for _, sector := range jumps {
		along := 2 * math.Pi * d.radius * float64(sector) / float64(d.Walk.Len())
		if along < last+width && len(jumps) > mostDashed {
			continue
		}
		last = along
		turns := d.turns(float64(sector))
		inner, outer := d.centre.Polar(d.hub()-intoHub, turns), d.centre.Polar(d.radius+tickEnd, turns)
		if len(jumps) > mostDashed {
			s.Line(d.centre.Polar(d.radius+tickStart, turns), outer, width, render.Alarm.Solid())
			continue
		}
		s.Line(inner, outer, clearedWidth, render.Paper.Solid())
		s.Dashes(inner, outer, width, render.Alarm.Solid())
	}
}
