package learn

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	squareVertices = 1 << squareBits
	lastVertex     = squareVertices + 1<<cubeBits - 1
	stepTime       = 0.4 // seconds
)

const walkedGlide = "tour walk"

// A stroll goes round the square and then the cube, whose vertices are counted on from
// the square's.
type stroll struct {
	at, furthest int
	strayed      note
}

var walking = exhibit{
	newDisplay: func() display { return new(walkDisplay) },
	goals: map[string]func(tour) bool{
		"square": func(t tour) bool { return t.walked.furthest >= squareVertices-1 },
		"cube":   func(t tour) bool { return t.walked.furthest == lastVertex },
	},
	notes: []string{"wrong-vertex"},
}

// strolling returns the order that is being followed, and the place in it.
func strolling(t tour) (w walk.Walk, step int) {
	at := t.walked.at
	if at < squareVertices {
		return t.ordered.finished(squareBits), at
	}
	return t.ordered.finished(cubeBits), at - squareVertices
}

func stepOn(a *app.Handle[tour]) {
	edit(a, func(t *tour) {
		s := &t.walked
		s.at = (s.at + 1) % (lastVertex + 1)
		s.furthest, s.strayed = max(s.furthest, s.at), note{}
	})
	_, step := strolling(a.Get())
	a.Glide(walkedGlide, float64(min(1, step)), stepTime)
}

type walkDisplay struct {
	cube    view.Cube
	tracker ui.Tracker
}

func (d *walkDisplay) show(a *app.Handle[tour]) shown {
	w, step := strolling(a.Get())
	var marks []view.Mark
	label := say("verb::Step")
	switch {
	case step < w.Len()-1:
		marks = []view.Mark{{Word: w.Words[step+1], Ink: render.Text}}
	case w.Bits == squareBits:
		label = say("Add a third bit")
	default:
		label = say("Start again")
	}
	draw := func(s *render.Scene) {
		d.cube.Walk, d.cube.Marks, d.cube.Unfinished = w, marks, true
		d.cube.Cursor = view.Cursor{Step: step, Lag: a.Behind(walkedGlide)}
		d.cube.Solid = a.Camera.Solid()
		d.cube.Draw(s)
	}
	where := say("At {word}, vertex {number} of {all}.", w.Format(w.Words[step]), step+1, w.Len())
	shape := map[int]lang.Message{squareBits: "A square with a word on each vertex.", cubeBits: "A cube with a word on each vertex."}[w.Bits]
	tap := ui.Gestures{Tap: func(e *html.Event) { d.tap(a, e) }}
	return shown{
		picture: ui.Picture(lang.Join(shape.String(), where), &html.Picture{Draw: draw},
			html.Class("pointing"), d.tracker.Handlers(tap)),
		work: el("div", wordList("tour-order", "The order", w, step),
			el("span.unseen", ui.ScreenOnly, set("role", "status"), where)),
		actions: []*html.Node{ui.Button("tour-step", label, func() { stepOn(a) }, ui.Primary)},
		note:    a.Get().walked.strayed,
	}
}

func (d *walkDisplay) tap(a *app.Handle[tour], e *html.Event) {
	w, step := strolling(a.Get())
	word, found := d.cube.VertexAt(e.At, 2*ui.Reach(e))
	if !found || d.cube.Walk.Bits != w.Bits || step == w.Len()-1 {
		return
	}
	next := w.Words[step+1]
	if word == next {
		stepOn(a)
		return
	}
	strayed := note{name: "wrong-vertex", values: map[string]any{"to": w.Format(word), "next": w.Format(next)}}
	edit(a, func(t *tour) { t.walked.strayed = strayed })
}
