package learn

import (
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The places of the copy, as [view.Pulling] counts them.
const together, aside, inside = 0, 1, 2

const pullTime = 1.2 // seconds

const pulledGlide = "tour pull"

type pull struct{ at, furthest float64 }

var pulling = exhibit{
	newDisplay: func() display { return new(pullDisplay) },
	goals: map[string]func(tour) bool{
		"pull": func(t tour) bool { return t.pulled.furthest >= aside },
		"nest": func(t tour) bool { return t.pulled.furthest >= inside },
	},
}

func pullTo(a *app.Handle[tour], to, seconds float64) {
	by := to - a.Get().pulled.at
	edit(a, func(t *tour) { t.pulled = pull{to, max(t.pulled.furthest, to)} })
	a.Glide(pulledGlide, by, seconds)
}

type pullDisplay struct {
	view    view.Pulling
	tracker ui.Tracker
}

func (d *pullDisplay) show(a *app.Handle[tour]) shown {
	stage := int(a.Get().pulled.at)
	description := [...]lang.Message{
		together: "A cube, with a 3-bit word on each vertex.",
		aside:    "Two cubes side by side, with each vertex joined to its twin.",
		inside:   "A cube within a cube, with each vertex joined to its twin.",
	}[stage]
	label := [...]lang.Message{together: "Pull out a copy", aside: "Put it inside", inside: "Start again"}[stage]
	next := func() { pullTo(a, float64((stage+1)%(inside+1)), pullTime) }
	draw := func(s *render.Scene) {
		d.view.Progress = a.Get().pulled.at - a.Behind(pulledGlide)
		d.view.Draw(s)
	}
	return shown{
		picture: ui.Picture(description.String(), &html.Picture{Draw: draw},
			html.If(stage < inside, html.Class("grabbable")), d.tracker.Handlers(pullGestures(a))),
		actions: []*html.Node{ui.Button("tour-pull", label.String(), next, ui.Primary)},
	}
}

func pullGestures(a *app.Handle[tour]) ui.Gestures {
	const wholePull = 0.3 // of the picture's shorter side
	at := func() float64 { return a.Get().pulled.at }
	return ui.Gestures{
		Grab: func(*html.Event) bool { return at() <= aside },
		Drag: func(from render.Point, e *html.Event) {
			by := (e.At.X - from.X) / (wholePull * min(e.Size.X, e.Size.Y))
			pullTo(a, max(together, min(aside, at()+by)), 0)
		},
		Release: func() { pullTo(a, math.Round(at()), stepTime) },
	}
}
