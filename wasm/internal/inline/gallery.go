// Package inline keeps the figures that stand bare in someone else's page. One program has them all.
// It touches no browser: events go in, and SVG comes out.
package inline

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// MostAlive is how many figures keep their app, besides any that are moving or working.
const MostAlive = 3

// A Gallery is all the figures of one page.
type Gallery struct {
	Views     ui.Catalogue
	SiteURL   string
	Rasterise app.Rasteriser
	// Speak puts the program into a language, since each figure has its own.
	Speak func(tag string)
	// Send gives a message to the page.
	Send func(Message)

	ReducedMotion bool

	figures map[int]*Figure
	alive   []*Figure // the one that was used last comes last
}

// A Message is a figure's picture, its failure, or one of the API's events. It is sent as JSON.
type Message = map[string]any

// Figure returns the one that the page knows by a number.
func (g *Gallery) Figure(id int) *Figure {
	if g.figures == nil {
		g.figures = map[int]*Figure{}
	}
	if g.figures[id] == nil {
		g.figures[id] = &Figure{gallery: g, id: id}
	}
	return g.figures[id]
}

// Alive returns how many figures have an app.
func (g *Gallery) Alive() int { return len(g.alive) }

// Advance lets some seconds pass for the figures that are moving.
func (g *Gallery) Advance(seconds float64) {
	for _, f := range g.alive {
		if f.isMoving() || f.sketched {
			f.speak()
			f.advance(seconds)
		}
	}
}

// Work does a slice of some figure's long work.
func (g *Gallery) Work() {
	if i := slices.IndexFunc(g.alive, (*Figure).isWorking); i >= 0 {
		g.alive[i].speak()
		g.alive[i].page.App.Jobs.Work()
	}
}

// Show sends each picture that has changed, and then lets the figures that were used least recently go back to stills.
// It reports whether any needs time to pass, and whether any has long work to do.
func (g *Gallery) Show() (moving, working bool) {
	for _, f := range g.alive {
		f.speak()
		f.show()
		moving, working = moving || f.isMoving() || f.sketched, working || f.isWorking()
	}
	spare := len(g.alive) - MostAlive
	g.alive = slices.DeleteFunc(g.alive, func(f *Figure) bool {
		rests := spare > 0 && !f.isMoving() && !f.sketched && !f.isWorking()
		if rests {
			spare--
			f.rest()
		}
		return rests
	})
	return moving, working
}
